//! The overlay that firmware links gives the same order as the one with the fast path's tables.

use collate_compiler::{Compiled, Request, compile};
use collate_naive::random::{self, Alphabet, Rng};

/// The strings get the same keys, which stand for the same order.
fn assert_same_keys(request: &Request, alphabet: &Alphabet, rng: &mut Rng) -> bool {
    let Ok(compilation) = compile(request) else { return false };
    let full = compilation.compiled;
    let lean = Compiled { tailoring: full.lean.clone(), ..full.clone() };
    let settings = random::settings(rng);
    let [full, lean] = [&full, &lean].map(|tables| settings.apply(tables.collator()));
    assert_eq!(full.fingerprint(), lean.fingerprint());
    let strings = alphabet.strings(rng, 40);
    for text in &strings {
        assert_eq!(full.sort_key(text), lean.sort_key(text), "{text:?}, {:?}", request.rules);
    }
    collate_naive::check::assert_consistent(lean, strings, &format!("{:?}", request.rules));
    true
}

#[test]
fn random_rules_give_the_same_keys() {
    let built = (0..60).map(Rng::with_seed).map(|mut rng| {
        let alphabet = Alphabet::new(&mut rng);
        let rules = alphabet.rules(&mut rng);
        let request = Request { rules: vec![rules.to_string()], ..Request::default() };
        assert_same_keys(&request, &alphabet.with(rules.strings()), &mut rng)
    });
    assert!(built.filter(|&built| built).count() > 40);
}

#[test]
fn locales_give_the_same_keys() {
    let pieces = "a|aa|å|c|ch|č|dzs|ü|ậ|й|я|เ|ก|1|-".split('|').map(String::from);
    for (seed, locale) in (0..).zip(["und", "cs", "da", "hu", "ru", "th", "vi", "und-u-co-ducet"]) {
        let mut rng = Rng::with_seed(seed);
        let request = Request { locale: Some(locale.into()), ..Request::default() };
        let alphabet = Alphabet::new(&mut rng).with(pieces.clone());
        assert!(assert_same_keys(&request, &alphabet, &mut rng), "{locale}");
    }
}
