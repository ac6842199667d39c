//! Compares two strings with ICU4X's default data, in Czech order.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    probes::run(|a, b| {
        let czech = icu_locale_core::locale!("cs").into();
        let collator = icu_collator::Collator::try_new(czech, Default::default()).ok()?;
        Some(collator.compare(a, b))
    })
}
