//! Prints, for each of twelve languages and each way to pick it, its tag and names in its order.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_semihosting::{hprint, hprintln};

static LANGUAGES: collation::Collations = probes::twelve_languages!();

/// The tags as a phone may send them, in the order of the list.
const TAGS: &str =
    "en_US.UTF-8 de-AT fra_CAN es-419 IT pl_PL@euro cs-rCZ sv-FI tr hu-HU_technl el ru_RU";

const NAMES: &str = "Zoe \u{FEFF}Anna \u{202A}Berg O’Brien Ozzy Öberg Åsa Ñandú Nuria Łukasz Lutz \
    Chalupa Hrubý Čapek Csaba Cukor Işık İnce Irmak Œuvre Ωμέγα άλφα Ёлка Жуков Ель";

#[cortex_m_rt::entry]
fn main() -> ! {
    probes::run(|_, _| {
        for (position, ((listed, _), tag)) in LANGUAGES.iter().zip(TAGS.split(' ')).enumerate() {
            let (position, tag) = black_box((position, tag));
            for language in
                [LANGUAGES.get(tag), LANGUAGES.get_index(position), LANGUAGES.get_listed(listed)]
            {
                let (language, mut words) = (language.unwrap(), black_box(NAMES).split(' '));
                let mut names = [(); 25].map(|()| words.next().unwrap());
                names.sort_unstable_by(|a, b| language.compare(a, b));
                hprint!("{}", listed);
                names.iter().for_each(|name| hprint!(" {}", name));
                hprintln!();
            }
        }
    })
}
