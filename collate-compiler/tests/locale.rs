//! Tags find the right rules, and wrong tags get the right words.

use collate_compiler::locale::{BuiltIn, Cjk, Locale, import};
use collate_compiler::recipe::RootKind;
use collate_compiler::{Diagnostic, SourceId, Span};
use collate_core::internal::Settings;
use collate_core::{Alternate, CaseFirst, MaxVariable, Strength};

fn resolve(tag: &str) -> Result<Locale, Vec<Diagnostic>> {
    Locale::resolve(tag, SourceId(0), Cjk::Short)
}

fn locale(tag: &str) -> Locale {
    resolve(tag).unwrap_or_else(|errors| panic!("{tag}: {errors:?}"))
}

fn assert_finds(cases: &[(&str, &str)]) {
    for (tags, actual) in cases {
        for tag in tags.split(' ') {
            assert_eq!(locale(tag).actual.tag(), *actual, "{tag}");
        }
    }
}

#[test]
fn every_built_in_tag_names_its_own_collation() {
    assert_eq!(BuiltIn::all().count(), 155, "CLDR's 154 and the DUCET");
    for tag in BuiltIn::all().map(|collation| collation.tag()) {
        let found = locale(&tag);
        assert_eq!(found.actual.tag(), tag);
        assert_eq!(found.fallback, None);
    }
}

#[test]
fn tags_reach_rules_through_parents_aliases_and_likely_scripts() {
    assert_finds(&[
        ("nb nn nb-NO no-NO nob no-bok no_NO_NY no_NO_nynorsk", "no"),
        ("iw he-IL heb", "he"),
        ("sr-ME sh sr-Latn-RS cnr", "sr-Latn"),
        ("sr-Cyrl-ME sr-RS sr-YU", "sr"),
        ("zh-TW zh-HK zh-MO zh-Hant zh-158 yue yue-HK yue-Hant-CN zh-yue zh-CHT", "zh-u-co-stroke"),
        ("zh-CN zh-Hans-TW yue-Hans yue-CN cmn zh-cmn-Hans", "zh"),
        ("fr-Latn-CA", "fr-CA"),
        ("prs fa-AF", "fa-AF"),
        ("kk-CN", "kk-Arab"),
        ("hi-Latn en-GB de-1996 tlh und-TW root", "und"),
    ]);
}

#[test]
fn posix_and_old_icu_spellings_work() {
    assert_finds(&[
        ("sv_SE.UTF-8 sv_FI.utf8@euro SV-se sv-SE-x-icu sv-t-en-u-ca-gregory", "sv"),
        ("sr_RS@latin sr_RS.UTF-8@latin sr_RS@latin.UTF-8", "sr-Latn"),
        ("de@collation=phonebook de__PHONEBOOK de-DE_phoneb de-u-co-phonebook", "de-u-co-phonebk"),
        ("C POSIX C.UTF-8 en_US_POSIX en-US-u-co-standard-va-posix", "en-US-u-va-posix"),
        ("@collation=search", "und-u-co-search"),
        ("CS_u_CO_digits_after", "cs-u-co-digits-after"),
    ]);
}

#[test]
fn windows_sort_names_give_the_type_that_means_the_same() {
    assert_finds(&[
        ("zh-TW_pronun", "zh-u-co-zhuyin"),
        ("zh-CN_stroke zh-SG_stroke zh-MO_stroke", "zh-u-co-stroke"),
        ("zh-TW_radstr zh-HK_radstr zh-MO_radstr", "zh-u-co-unihan"),
        ("zh-CN_phoneb zh-SG_phoneb zh-CN_pronun", "zh"),
        ("ja-JP_radstr", "ja-u-co-unihan"),
        ("es-ES_tradnl", "es-u-co-trad"),
        ("hu-HU_technl", "hu"),
        ("ka-GE_modern", "ka"),
        ("ja-JP_unicod", "ja"),
        ("ko-KR_unicod", "ko"),
        ("x-IV_mathan", "und"),
    ]);
}

#[test]
fn java_spellings_work() {
    assert_finds(&[
        ("sr_RS_#Latn sr__#Latn sr_RS_#Latn_x-java sr_RS_#Latn-x-java", "sr-Latn"),
        ("zh_TW_#Hant zh_CN_#Hant", "zh-u-co-stroke"),
        ("zh_TW_#Hant_u-co-pinyin", "zh"),
        ("ja_JP_JP ja_JP_JP_#u-ca-japanese ja-JP-u-ca-japanese-x-lvariant-JP", "ja"),
        ("th_TH_TH th_TH_TH_#u-nu-thai", "th"),
        ("de_DE_#u-co-phonebk de__#u-co-phonebk", "de-u-co-phonebk"),
        ("sv_SE_WIN sv__MAC sv_FI_EURO sv_FI_PREEURO", "sv"),
        ("_SE", "und"),
    ]);
    for wrong in ["sr_RS_#", "#Latn", "sr_Cyrl_RS_#Latn", "sr_RS_#Latn_#Latn", "de_DE_JP", "_"] {
        assert!(resolve(wrong).is_err(), "{wrong}");
    }
}

#[test]
fn a_region_may_have_three_letters_or_android_s_r() {
    assert_finds(&[
        ("zh_CHN zh_Hans_TWN zh-swe zh-rCN zh-cmn-SGP zh__MAC b+zh+CN", "zh"),
        ("zh_TWN zh_twn zh_HKG zh_MAC zh_Hant_CHN zh-rTW zh-rtw ZH_RHK", "zh-u-co-stroke"),
        ("b+zh+Hant+TW zh_TWN.UTF-8 zh_TWN_#Hant zh-yue-HKG", "zh-u-co-stroke"),
        ("lv_LVA lv-rLV lv-lvs", "lv"),
        ("ar_EGY ar_SAU ar_ARE ar-rEG ar-arb", "ar"),
        ("fr_CAN fr-rCA", "fr-CA"),
        ("sr_Latn_SRB sr_MNE sr-rME b+sr+Latn", "sr-Latn"),
        ("sv-rSE sv_SWE sv_WIN", "sv"),
        ("ru_RUS ru-rRU ru_rus", "ru"),
        ("uz_UZB", "uz"),
        ("kok_IND", "kok"),
        ("en-rUS-posix en_USA_POSIX", "en-US-u-va-posix"),
        ("ms_MYS sw_KEN sgn_SWE sgn-ase sgn-ase-US ar-arz lv-ltg zh-wuu en_RUS_POSIX", "und"),
    ]);
    for wrong in ["zh_XYZ", "fr_XYZ", "sv-rEN", "fr_CAN_USA", "sv+SE", "b+", "zh-eng-EN"] {
        assert_eq!(resolve(wrong).expect_err(wrong).len(), 1, "{wrong}");
    }
}

#[test]
fn a_modifier_is_ignored_unless_it_seems_to_be_about_collation() {
    for tag in ["en_US.UTF-8@cjknarrow", "en@quot", "en@boldquot", "en@shaw", "de@translit"] {
        assert_eq!((locale(tag).actual.tag(), locale(tag).doubt), ("und".into(), None), "{tag}");
    }
    assert_finds(&[("be@tarask", "be"), ("sr@ije;latin", "sr-Latn")]);
    for wrong in ["sr@cyrl", "de@phonebok", "zh@zhuyin", "en@colNumeric", "en@a b"] {
        assert!(resolve(wrong).is_err(), "{wrong}");
    }
}

#[test]
fn a_database_s_name_gets_the_nearest_tag() {
    for (names, nearest) in [
        ("de_CI_AI de-ci-ai utf8mb4_german_ci German_CI_AI", "de-u-ks-level1"),
        ("utf8mb4_0900_ai_ci utf8mb4_unicode_520_ci UNICODE_CI_AI", "und-u-ks-level1"),
        ("Latin1_General_100_CI_AS SQL_Latin1_General_CP1_CI_AS", "und-u-ks-level2"),
        ("Latin1_General_100_CI_AS_SC_UTF8 UTF8_LCASE NOCASE und:ci", "und-u-ks-level2"),
        ("utf8mb4_0900_as_cs Latin1_General_CS_AS", "und"),
        ("utf8mb4_cs_0900_as_cs cs_CS_AS", "cs"),
        ("latin1_swedish_ci utf8mb4_sv_0900_ai_ci", "sv-u-ks-level1"),
        ("utf8mb4_de_pb_0900_ai_ci German_PhoneBook_CI_AI", "de-u-co-phonebk-ks-level1"),
        ("Traditional_Spanish_CS_AI", "es-u-co-trad-kc-ks-level1"),
        ("Chinese_Taiwan_Stroke_CI_AS", "zh-Hant-u-co-stroke-ks-level2"),
        ("sr_Cyrl_SRB_CI_RTRIM", "sr-Cyrl-RS-u-ks-level2"),
        ("en-ci-pi", "en-u-ka-shifted-ks-level2"),
    ] {
        assert_eq!(locale(nearest).doubt, None);
        for name in names.split(' ') {
            let errors = resolve(name).expect_err(name);
            let is_named = errors[0].message.ends_with(&format!("`{nearest}`"));
            assert!(errors.len() == 1 && is_named, "{errors:?}");
        }
    }
    for name in ["utf8mb4_bin", "UTF8_BINARY", "Latin1_General_BIN2"] {
        assert!(resolve(name).unwrap_err()[0].message.contains("code point order"), "{name}");
    }
}

#[test]
fn a_valid_tag_that_seems_to_mean_something_else_is_doubted() {
    for (tag, help) in [
        ("UNICODE_CI", "`und-u-ks-level2`"),
        ("UNICODE_AI", "`und-u-kc-ks-level1`"),
        ("de_CI", "`de-u-ks-level2`"),
        ("en-ci", "`en-u-ks-level2`"),
        ("zh-eng", "start the tag"),
        ("zh@pinyn", "`pinyin`"),
    ] {
        assert!(locale(tag).doubt.expect(tag).help.unwrap().contains(help), "{tag}");
    }
    for tag in ["fr_CI", "en_AI", "de-CI", "de_CI.UTF-8", "sr_CS", "zh_CHN", "zh-rTW", "sgn-ase"] {
        assert_eq!(locale(tag).doubt, None, "{tag}");
    }
}

#[test]
fn a_long_word_is_cut_short_in_the_message() {
    let long = "a".repeat(100_000);
    for tag in
        ["", "en-", "en-US-é-", "en-u-co-", "en-u-ks-", "en@lat"].map(|it| it.to_owned() + &long)
    {
        assert!(resolve(&tag).unwrap_err().iter().all(|error| error.message.len() < 200));
    }
}

#[test]
fn every_grandfathered_tag_is_read() {
    assert_finds(&[
        (
            "en-GB-oed i-ami i-bnn i-default i-enochian i-hak i-klingon i-lux i-mingo i-navajo",
            "und",
        ),
        ("i-pwn i-tao i-tay i-tsu sgn-BE-FR sgn-BE-NL sgn-CH-DE art-lojban cel-gaulish", "und"),
        ("zh-hakka zh-min zh-min-nan zh-xiang ZH_Hakka zh-Hant-hakka", "und"),
        ("no-bok no-nyn nb-bokmal nn-NO-nynorsk", "no"),
        ("zh-guoyu", "zh"),
        ("i-klingon-u-co-emoji en-GB-oed-u-co-emoji x-private@collation=emoji", "und-u-co-emoji"),
        ("x-private X-a-b x-u-co-emoji", "und"),
    ]);
    for wrong in ["i-elvish", "i", "x", "x-", "i-klingons", "sv-SE-oed"] {
        assert!(resolve(wrong).is_err(), "{wrong}");
    }
}

#[test]
fn attributes_before_keywords_are_passed_over() {
    assert_finds(&[
        ("de-u-attr-co-phonebk de-u-foo-bar-co-phonebk", "de-u-co-phonebk"),
        ("sv-u-attr", "sv"),
    ]);
}

#[test]
fn postgresql_s_code_point_orders_are_refused_by_name() {
    assert_finds(&[("unicode pg_catalog.unicode und-x-icu", "und")]);
    for name in ["ucs_basic", "UCS_BASIC", "pg_c_utf8", "pg_unicode_fast", "pg_catalog.ucs_basic"] {
        let errors = resolve(name).expect_err(name);
        assert!(errors.len() == 1 && errors[0].message.contains("code point order"), "{errors:?}");
    }
}

#[test]
fn types_fall_back_as_in_ldml() {
    for (tag, actual, is_reported) in [
        ("da-u-co-phonebk", "da", true),
        ("zh-u-co-standard", "und", false),
        ("zh-Hant-u-co-phonebk", "zh-u-co-stroke", true),
        ("da-u-co-searchjl", "da-u-co-search", true),
        ("el-u-co-search", "und-u-co-search", false),
        ("de-CH-u-co-phonebk", "de-u-co-phonebk", false),
        ("sv-u-co-reformed", "sv", true),
    ] {
        let found = locale(tag);
        assert_eq!(
            (&*found.actual.tag(), found.fallback.is_some()),
            (actual, is_reported),
            "{tag}"
        );
    }
}

#[test]
fn keywords_override_settings_in_both_spellings() {
    let expected = Settings {
        strength: Strength::Quaternary,
        alternate: Alternate::Shifted,
        max_variable: MaxVariable::Space,
        case_first: CaseFirst::Upper,
        case_level: true,
        numeric: true,
        ..Settings::default()
    };
    for tag in [
        "de-u-kv-sPace-ka-shifTed-kn-kk-falsE-kf-Upper-kc-tRue-ks-leVel4-kb-false-kh-false",
        "de@kv=space;colAlternate=shifted;colNumeric=yes;colCaseFirst=upper;colcaselevel=yes;\
         ColStrength=Quaternary;colBackwards=no",
    ] {
        let backwards = Settings { backwards: true, ..Settings::default() };
        assert_eq!(locale(tag).overrides.apply(backwards), expected, "{tag}");
    }
    let codes = locale("el-u-kr-kana-SYMBOL-zzzz").reorder.unwrap();
    assert_eq!(
        codes.iter().map(|code| &*code.name).collect::<Vec<_>>(),
        ["Kana", "symbol", "others"]
    );
}

#[test]
fn the_ducet_is_a_root_whose_symbols_are_variable() {
    let ducet = locale("und-u-co-ducet");
    assert_eq!((ducet.root, ducet.rules), (RootKind::Ducet, ""));
    assert_eq!(ducet.default_settings().max_variable, MaxVariable::Symbol);
}

#[test]
fn chinese_is_short_unless_asked() {
    let full = Locale::resolve("zh", SourceId(0), Cjk::Full).unwrap();
    assert!(locale("zh").rules.len() < full.rules.len());
}

#[test]
fn the_alphabet_is_that_of_the_likely_script() {
    let has = |tag, c| locale(tag).alphabet().contains(c);
    assert!(has("sv-FI", 'å') && has("sv", 'Å') && has("nb", 'ø'));
    assert!(has("sr", 'ђ') && has("sr-ME", 'đ') && !has("sr-ME", 'ђ'));
    assert!(has("ja", 'あ') && !has("ja", '一') && !has("ko", '가') && !has("ru-Latn", 'я'));
    assert_eq!(locale("und").alphabet().chars().count(), 0);
}

#[test]
fn an_error_points_at_the_subtag_and_says_what_to_write() {
    for (tag, at, help) in [
        ("cz", "cz", "`cs` (Czech)"),
        ("jp-JP", "jp", "`ja`"),
        ("Swedish", "Swedish", "`sv`"),
        ("zh-Hnat", "Hnat", "`Hant`"),
        ("de-ks-level1", "ks", "`de-u-ks`"),
        ("de-u-co-phonebok", "phonebok", "`phonebk`"),
        ("de-u-phonebk", "phonebk", "-u-co-phonebk"),
        ("de-u-co", "co", "standard"),
        ("de-u-", "de-u-", "add a keyword"),
        ("de--DE", "de--DE", "a tag is"),
        ("de DE", "de DE", "a tag is"),
        ("", "", "`und`"),
        ("en-u-ks-level9", "level9", "identic"),
        ("en-u-kn-kn", "kn", "keep one"),
        ("en-u-kz-true", "kz", "kv"),
        ("en-u-vt-0020", "vt", "`kv` takes"),
        ("ja-u-kh", "kh", "level4"),
        ("en-u-kr-latm", "latm", "`Latn`"),
        ("en-u-kr-zzzz-others", "others", "once"),
        ("ja-u-co-private-kana", "private-kana", "unihan"),
        ("en@colStrenght=primary", "colStrenght", "`colStrength`"),
        ("sr@latn", "latn", "`latin`"),
    ] {
        let errors = resolve(tag).expect_err(tag);
        let error = &errors[0];
        assert_eq!(&tag[error.span.start..error.span.end], at, "{errors:?}");
        assert!(error.help.as_ref().unwrap().contains(help), "{errors:?}");
    }
}

#[test]
fn one_tag_reports_all_its_errors() {
    assert_eq!(resolve("cz-u-ks-level9-kf-first").unwrap_err().len(), 3);
}

#[test]
fn imports_take_private_types_and_never_fall_back_to_another() {
    let import = |tag: &str| import(tag, Span { end: tag.len(), ..Span::default() }, Cjk::Short);
    assert_eq!(import("nb"), Ok(locale("no").rules));
    assert_eq!(import("zh"), Ok(""), "the type is `standard`, not the locale's default");
    assert!(import("ja-u-co-private-kana").unwrap().contains('ー'));
    for wrong in ["de-u-co-pinyin", "de-u-kn", "und-u-co-ducet", "cz"] {
        assert!(import(wrong).is_err(), "{wrong}");
    }
}
