//! LDML part 5, section 3.16.

use collation::{Index, index};

/// The labels between spaces, with `…` for the buckets that have none.
fn labels(index: &Index) -> String {
    let labels = (0..index.len()).map(|bucket| index.label(bucket).unwrap_or("…"));
    labels.collect::<Vec<_>>().join(" ")
}

fn tab<'t>(index: &Index<'t>, name: &str) -> Option<&'t str> {
    index.label(index.bucket(name))
}

#[test]
fn s3_16_1_a_label_may_be_a_contraction() {
    let labels = labels(&index!(locale = "cs"));
    assert!(labels.starts_with("… A B C ") && labels.ends_with(" …"), "{labels}");
    assert!(labels.contains(" H CH I "), "{labels}");
}

#[test]
fn s3_16_1_labels_adapt_to_the_collation() {
    assert_eq!(tab(&index!(locale = "ru", labels = "Е Ё Ж"), "Ёлка"), Some("Е"));
    assert_eq!(tab(&index!(locale = "ru", labels = "Е Ё Ж", "&е < ё <<< Ё"), "Ёлка"), Some("Ё"));
    assert_eq!(tab(&index!(locale = "ru", "&б < β"), "βeta"), Some("Б"));
}

#[test]
fn s3_16_1_a_label_of_several_letters_takes_only_names_that_start_with_it() {
    let index = index!(labels = "[A Æ B R S {Sch*} {St*} T]");
    for (label, names) in [
        ("A", "Adelbert Afrika"),
        ("Æ", "Æsculap Aesthet"),
        ("S", "Sacher Seiler Sultan"),
        ("Sch", "Schiller"),
        ("St", "Steiff"),
        ("T", "Thomas"),
    ] {
        for name in names.split(' ') {
            assert_eq!(tab(&index, name), Some(label), "{name}");
        }
    }
}

#[test]
fn s3_16_1_scripts_without_labels_share_a_bucket_between_those_with() {
    assert_eq!(labels(&index!(labels = "A Α А")), "… A Α … А …");
    let greek = index!(locale = "el");
    assert_eq!([greek.bucket("9"), greek.bucket("Zoe")], [0, greek.len() - 1]);
}

#[test]
fn s3_16_2_chinese_labels_come_from_the_markers() {
    assert_eq!(tab(&index!(locale = "zh"), "阿"), Some("A"));
    assert_eq!(tab(&index!(locale = "zh-u-co-stroke"), "正"), Some("5劃"));
    assert_eq!(tab(&index!(locale = "zh-u-co-zhuyin"), "八"), Some("ㄅ"));
    assert_eq!(tab(&index!(locale = "zh-u-co-unihan"), "丁"), Some("一"));
}
