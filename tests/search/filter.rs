//! The box above a list.

use collate_naive::Settings;
use collate_naive::check::{assert_filters_soundly, assert_prefixes_filter};
use collate_naive::random::{self, Alphabet, Rng};
use collation::{Collator, Tailoring, collation};
use unicode_normalization::UnicodeNormalization;

use crate::{rounds, text_and_pattern, under_any_rules};

const ROOT: Collator = collation!();

/// Asserts which of the queries between `|` find `row`, in both normal forms and under any settings.
#[track_caller]
fn assert_finds(tag: &str, row: &str, found: &str, missed: &str) {
    let tailoring = Tailoring::from_locale(tag).unwrap();
    let odd = Settings::nth(Settings::COUNT - 1).apply(tailoring.collator());
    let queries = |list, expected| str::split_terminator(list, '|').map(move |one| (one, expected));
    let forms = |text: &str| [String::from_iter(text.nfc()), String::from_iter(text.nfd())];
    for (typed, expected) in queries(found, true).chain(queries(missed, false)) {
        for collator in [tailoring.collator(), odd] {
            for filter in forms(typed).map(|typed| collator.filter(&typed)) {
                for row in forms(row) {
                    assert_eq!(filter.matches(&row), expected, "{typed:?} in {row:?}, {tag}");
                    assert_eq!(filter.highlights(&row).is_empty(), !expected, "{typed:?}, {tag}");
                }
            }
        }
    }
}

/// The row with its highlights in brackets.
fn marked(collator: Collator, row: &str, typed: &str) -> String {
    let mut marked = row.to_owned();
    for part in collator.filter(typed).highlights(row).into_iter().rev() {
        marked.insert(part.end, ']');
        marked.insert(part.start, '[');
    }
    marked
}

#[test]
fn each_word_is_found_at_the_start_of_one_in_any_order() {
    for tag in ["en", "C", "sv", "th"] {
        assert_finds(tag, "The Beatles", "beat the|THE| b  t |ｂｅａｔ", "eat|beat x|thebeat");
        assert_finds(tag, "Let It Be", "it|be let", "ti|letit|et");
        assert_finds(tag, "Jean-Luc O’Brien (AC/DC)", "luc|brien|ac|dc", "uc|rien|c");
        assert_finds(tag, "Ré\u{AD}sumé", "resume|RÉSUMÉ|rèsu", "sume");
    }
}

#[test]
fn nothing_typed_matches_every_row() {
    for typed in ["", " \t\u{3000}", "\u{200B}", "\u{301}"] {
        assert!(["", "ABBA"].iter().all(|row| ROOT.filter(typed).matches(row)), "{typed:?}");
        assert_eq!(ROOT.filter(typed).highlights("ABBA"), []);
    }
    assert!(!ROOT.filter("a").matches(""));
}

#[test]
fn scripts_without_spaces_are_searched_anywhere() {
    assert_finds("zh", "北京大学iPhone", "京大|学|iph|北 学", "京北|phone");
    assert_finds("ja", "東京タワー", "タワ|たわー|ﾀﾜｰ|ー|たわあ", "ワタ");
    assert_finds("th", "กรุงเทพมหานคร", "เทพ|เ|นคร|กรุงเ", "เพ");
    assert_finds("ko", "김철수", "철수|처|ㅊ", "ㅓ|수철");
}

#[test]
fn a_plain_letter_finds_the_locale_s_own_but_not_the_reverse() {
    assert_finds("sv", "Motörhead", "mot|moto|motor|MOTÖR|motør", "motår");
    assert_finds("sv", "Motorpsycho", "motor|mótor", "motö");
    assert_finds("sv", "Ångström", "angstrom|ångstrom|angström", "ängstrom");
    assert_finds("cs", "Dvořák Chalupa", "dvorak|dvořak|c|CH|cha", "h|ča|ca");
    assert_finds("es", "Peña", "pena|peña", "");
    assert_finds("es", "Pena", "pena", "peña");
    assert_finds("pl", "Łódź", "lodz|łodz", "lodż");
    assert_finds("da", "Søren Kierkegaard", "soren|kierkegård", "sören kierkegærd");
    assert_finds("ru", "Толстой Фёдор", "толстои|федор", "");
    assert_finds("ru", "Мои", "мои", "мой");
    assert_finds("vi", "Nguyễn Đức", "nguyen duc|nguyên đưc", "ngưyen");
}

#[test]
fn i_finds_the_dotless_one() {
    for tag in ["tr", "en", "az"] {
        assert_finds(tag, "IRON MAIDEN", "iron|IRON|İRON|ıron|maiden", "");
        assert_finds(tag, "Işık", "isik|ışık|ISIK|işık", "");
    }
    assert_finds("tr", "İnci", "inci|INCI", "ınci|incı");
}

#[test]
fn the_locale_s_other_spellings_work_in_any_mix() {
    let row = "Müller-Lüdenscheidt";
    assert_finds("de-u-co-phonebk", row, "mueller|muller|muellerluden|mullerlueden", "mul1");
    assert_finds("de-u-co-phonebk", "Mueller säen", "müller|saen|saeen", "muller");
    assert_finds("de", "Müller Straße", "muller|stras|strasse", "mueller");
}

#[test]
fn punctuation_may_be_left_out_and_the_spaces_in_a_number() {
    for tag in ["en", "en-u-kn", "C"] {
        assert_finds(tag, "+1 555 0123", "5550123|+15550|555-01|0123|1", "550|123");
        assert_finds(tag, "O’Brien, Anna-Lena", "obrien|o'b|annalena|brien,", "brienanna");
        assert_finds(tag, "Anna Lena 2 B", "anna-lena", "annalena|lena2|2b");
        assert_finds(tag, "Hawaiʻi ʿAlī", "hawaiʻi|ali", "li");
    }
}

#[test]
fn a_word_of_punctuation_is_looked_for_as_it_is() {
    for tag in ["en", "C", "th"] {
        assert_finds(tag, "ABBA", "", "!!!|-|abba &");
        assert_finds(tag, "Wow!!! & Co", "!!!|!|！|wow &", "!!!!|?|!&");
    }
}

#[test]
fn marks_with_primary_weights_are_found_in_the_order_of_typing() {
    for row in ["\u{F74}\u{103A}\u{F80}", "ཀ\u{F72}\u{F71}", "\u{F76}\u{F71}", "ก\u{E38}\u{E3A}"]
    {
        assert_prefixes_filter(ROOT, row);
    }
    for (row, typed) in [
        ("\u{93C}\u{94D}", "\u{94D}"),
        ("\u{94D}\u{F80}", "\u{F80}"),
        ("\u{F72}\u{F71}", "\u{F72}"),
    ] {
        assert_filters_soundly(ROOT, row, typed);
    }
}

#[test]
fn highlights_are_ascending_merged_and_whole() {
    let czech = collation!(locale = "cs");
    assert_eq!(marked(ROOT, "The Beatles beat", "beat b the"), "[The] [Beat]les [beat]");
    assert_eq!(marked(ROOT, "Straße", "stras"), "[Straß]e");
    assert_eq!(marked(ROOT, "Re\u{301}ne", "re"), "[Re\u{301}]ne");
    assert_eq!(marked(ROOT, "+1 555 0123", "55501"), "+1 [555 01]23");
    assert_eq!(marked(ROOT, "大大大学生", "学 大大"), "[大大大学]生");
    assert_eq!(marked(ROOT, "किताब", "क"), "[कि]ताब");
    assert_eq!(marked(czech, "Chata", "c"), "[Ch]ata");
    assert_eq!(marked(ROOT, "The Beatles", "the who"), "The Beatles");
}

fn assert_sound(name: &str, collator: Collator, alphabet: &Alphabet, rng: &mut Rng) -> bool {
    let input = (Settings::of(collator), text_and_pattern(alphabet, rng));
    random::check(name, input, |(settings, (row, typed))| {
        let collator = settings.apply(collator);
        assert_prefixes_filter(collator, &row);
        // Without its marks, the text is in the plain spelling.
        let plain = String::from_iter(row.nfd().filter(|c| !matches!(c, '\u{300}'..='\u{36F}')));
        let [has_match, _] = [typed, plain].map(|typed| {
            let filter = collator.filter(&typed);
            let allocations = allocation_counter::measure(|| _ = filter.matches(&row));
            assert_eq!(allocations.count_total, 0, "{typed:?}");
            assert_filters_soundly(collator, &row, &typed)
        });
        has_match
    })
}

#[test]
fn every_prefix_finds_its_row_and_the_prefilter_loses_none() {
    let mut hits = 0;
    for mut round in rounds(600) {
        let (name, collator) = (&round.name, round.collator);
        hits += usize::from(assert_sound(name, collator, &round.alphabet, &mut round.rng));
    }
    assert!(hits > random::length(150), "only {hits} cases had a match");
    under_any_rules(20, |name, collator, alphabet, _, rng| {
        assert_sound(name, collator, alphabet, rng);
    });
}
