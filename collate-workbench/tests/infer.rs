//! Rules from lists of made-up words, which known rules have sorted.

use collate_compiler::{Compiled, Request, compile};
use collate_workbench::infer::{Inference, infer};

const WORDS: usize = 500;

fn build(rules: &str) -> Compiled {
    let request = Request { rules: vec![rules.into()], ..Request::default() };
    compile(&request).unwrap_or_else(|errors| panic!("{}", errors[0])).compiled
}

/// Numbers below a bound, always the same for one seed.
fn random(mut state: u64) -> impl FnMut(usize) -> usize {
    move |bound| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    }
}

/// Words of the `letters` between spaces, as `rules` sort them. Every fifth is capitalized.
fn list(rules: &str, letters: &str, seed: u64) -> Vec<String> {
    let (letters, mut below) = (Vec::from_iter(letters.split(' ')), random(seed));
    let mut word = |number: usize| {
        let word: String = (0..2 + below(4)).map(|_| letters[below(letters.len())]).collect();
        let (first, rest) = word.split_at(word.chars().next().unwrap().len_utf8());
        if number.is_multiple_of(5) { first.to_uppercase() + rest } else { word }
    };
    let mut words = Vec::from_iter((0..WORDS).map(&mut word));
    build(rules).collator().sort(&mut words);
    words
}

fn infer_from(words: &[String]) -> Inference {
    infer(&Vec::from_iter(words.iter().map(String::as_str)))
}

#[test]
fn the_rules_that_sorted_a_list_are_found_again() {
    for (rules, letters) in [
        ("&c < č <<< Č\n&h < ch <<< Ch <<< CH\n", "a á c č ch d e ě h i k"),
        ("&z < å <<< Å\n  < ä <<< Ä\n  < ö <<< Ö\n", "a e é o s z å ä ö"),
        ("&g < ng <<< Ng <<< NG\n&l < ll <<< Ll <<< LL\n", "a e g ng h l ll m n o"),
        (
            "&d < dl <<< Dl <<< DL\n  < dr <<< Dr <<< DR\n  < dz <<< Dz <<< DZ\n",
            "a d dl dr dz e l o r u z",
        ),
        ("&ae << ä <<< Ä\n", "a ä b d e f u"),
        ("&s < sz <<< Sz <<< SZ\n&szsz << ssz <<< Ssz <<< SSZ\n", "a e s sz ssz t u"),
        ("&a < ă <<< Ă\n  < â <<< Â\n", "a ạ ă ặ â ậ ấ b n"),
        ("&[before 1]a < ʔ\n", "ʔ a b k m"),
        ("&k < '' = ’\n", "a e k ' m u"),
        ("&я < ь <<< Ь\n", "а и й к ь ю я"),
        ("[reorder Grek]\n", "a b c α β γ"),
        ("[numericOrdering on]\n", "a b 1 2 9"),
        ("[alternate shifted]\n", "a b c d -"),
        ("[caseFirst upper]\n", "a b c"),
        ("[backwards 2]\n", "e é è t"),
    ] {
        let found = infer_from(&list(rules, letters, 1));
        assert_eq!((&*found.rules, &*found.misplaced), (rules, &[][..]));
    }
}

#[test]
fn other_words_sort_as_wanted_too() {
    for (rules, letters) in [
        ("[import tr]", "a c ç g ğ h ı i İ j o ö"),
        ("[import da]", "a b e y ü z æ ø å aa"),
        ("[import lt]", "a ą c č i į y j z ž"),
        ("[import vi]", "a à ả ã á ạ b"),
        (
            "&[last regular] <* uoieaptkmn &u <<< U &o <<< O &i <<< I &e <<< E &a <<< A &p <<< P \
          &t <<< T &k <<< K &m <<< M &n <<< N",
            "a e i o u p t k m n",
        ),
        ("&9 < A < B < C < D", "a b c d"),
    ] {
        let found = infer_from(&list(rules, letters, 1));
        assert_eq!(found.misplaced, [], "{rules}\n{}", found.rules);
        let (compiled, others) = (build(&found.rules), list(rules, letters, 2));
        let wrong =
            others.windows(2).filter(|it| compiled.collator().compare(&it[0], &it[1]).is_gt());
        assert!(wrong.count() <= WORDS / 100, "{rules}\n{}", found.rules);
    }
}

#[test]
fn misplaced_lines_are_named_and_leave_the_rules_as_they_are() {
    let rules = "&c < č <<< Č\n&h < ch <<< Ch <<< CH\n";
    let mut words = list(rules, "a á c č ch d e ě h i k", 3);
    for (from, to) in [(400, 20), (450, 200), (100, 470)] {
        let word = words.remove(from);
        words.insert(to, word);
    }
    let found = infer_from(&words);
    assert_eq!((&*found.rules, &*found.misplaced), (rules, &[20, 199, 470][..]));
}

#[test]
fn a_heading_gets_no_rule() {
    let found = infer(&["word", "apple", "pear", "water", "wet", "yew"]);
    assert_eq!((&*found.rules, &*found.misplaced), ("", &[0][..]));
}

#[test]
fn any_lines_give_rules_that_build() {
    let long = "a\u{301}".repeat(500);
    let odd = [
        "",
        "\u{301}",
        "\u{FFFD}",
        "\u{FFFF}a",
        "\0",
        "\u{E000}",
        "'",
        "\\",
        "가",
        "ǅ",
        "ß",
        &long,
    ];
    for (a, b) in odd.iter().flat_map(|a| odd.iter().map(move |b| (a, b))) {
        let words = ["z".into(), format!("{a}{b}"), format!("{b}z"), (*a).into(), "b".into()];
        assert_the_rest_is_sorted(&words);
    }
}

#[test]
fn letters_may_sort_as_letters_that_expand_too() {
    for list in [
        "b b c bb bb bc cb cbb bcb cc cbbb ccb ccc bbcc ca cacb caba bacc baba a a a ab abcc aba abac aa aacc",
        "aac ab ac abbb b b ca ca caa caaa cac ba cb cb cc baa ccc cbc bac baca bacb cbcc bb bca bba bcc bbca bbba",
    ] {
        assert_the_rest_is_sorted(&Vec::from_iter(list.split(' ').map(String::from)));
    }
}

#[test]
fn a_digraph_is_found_that_only_helps_together_with_another() {
    let rules = "&c < ch <<< Ch <<< CH < c''h <<< C''h <<< C''H";
    let mut words = list(rules, "a b ch c'h d e l", 1);
    words.extend(["CLI", "CML"].map(String::from));
    build(rules).collator().sort(&mut words);
    let found = infer_from(&words);
    assert_eq!(found.misplaced, [], "{}", found.rules);
}

#[track_caller]
fn assert_the_rest_is_sorted(words: &[String]) {
    let found = infer_from(words);
    let kept = (0..words.len()).filter(|at| !found.misplaced.contains(at));
    let kept = Vec::from_iter(kept.map(|at| &*words[at]));
    assert!(build(&found.rules).collator().is_sorted(&kept), "{words:?}");
}
