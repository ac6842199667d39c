//! Prints words in the order of the last collator, each with whether it contains "ch", whether a
//! filter of "c" finds it, and its order beside a name in Latin-1.

#![no_std]
#![no_main]

use core::hint::black_box;

use collation::EncodedText;
use cortex_m_semihosting::hprintln;

/// Those beyond Latin are in the order of their code points, which a repertoire gives them.
const WORDS: &str = "žába Ω chata Zeman ångström hrad 中 cs cz Čapek ccs dzsem Müller muller \
    Mueller c\u{30C}aj CH ж aarhus łódź lody nachový résumé resume 10 9 a-b ab Æsir 一";

#[cortex_m_rt::entry]
fn main() -> ! {
    probes::run(|_, _| {
        let [.., collator] = &probes::COLLATORS;
        let (mut words, mut len) = ([""; 32], 0);
        for word in black_box(WORDS).split(' ') {
            (words[len], len) = (word, len + 1);
        }
        words[..len].sort_unstable_by(|a, b| collator.compare(a, b));
        for word in &words[..len] {
            let (contains, matches) =
                (collator.contains(word, "ch"), collator.filter("c").matches(word));
            let order = collator.compare_encoded((*word).into(), EncodedText::latin1(b"M\xFCller"));
            hprintln!("{} {} {} {}", word, contains, matches, order as i8);
        }
    })
}
