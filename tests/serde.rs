//! The `serde` feature.

use std::fmt::Debug;

use collation::orders::{Caseless, Natural};
use collation::{Alternate, CaseFirst, Collated, MatchBoundary, MatchStyle, MaxVariable, Strength};
use serde::de::value::{self, MapDeserializer};
use serde::de::{DeserializeOwned, IntoDeserializer, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{from_str, to_string};

fn assert_names<T>(names: &str, values: &[T])
where
    T: Serialize + DeserializeOwned + PartialEq + Debug,
{
    assert_eq!(names.split(' ').count(), values.len());
    for (name, value) in names.split(' ').zip(values) {
        let json = format!("{name:?}");
        assert_eq!((&to_string(value).unwrap(), &from_str::<T>(&json).unwrap()), (&json, value));
    }
}

#[test]
fn settings_go_by_their_ldml_names() {
    use {Alternate::*, CaseFirst::*, MaxVariable::*, Strength::*};
    assert_names(
        "primary secondary tertiary quaternary identical",
        &[Primary, Secondary, Tertiary, Quaternary, Identical],
    );
    assert_names(
        "non-ignorable shifted blanked shift-trimmed",
        &[NonIgnorable, Shifted, Blanked, ShiftTrimmed],
    );
    assert_names("off lower upper", &[Off, Lower, Upper]);
    assert_names("space punct symbol currency", &[Space, Punctuation, Symbol, Currency]);
    let from_tags: (Strength, Alternate) = from_str(r#"["level2", "noignore"]"#).unwrap();
    assert_eq!(from_tags, (Secondary, NonIgnorable));
}

#[test]
fn search_options_go_by_name() {
    use {MatchBoundary::*, MatchStyle::*};
    assert_names("minimal medial maximal", &[Minimal, Medial, Maximal]);
    assert_names("none whole-character whole-word", &[None, WholeCharacter, WholeWord]);
}

#[test]
fn a_strength_may_be_a_number() {
    use Strength::*;
    for json in [r#"[1, 2, 3, 4, "I"]"#, r#"["1", "2", "3", "4", "I"]"#] {
        let strengths: [Strength; 5] = from_str(json).unwrap();
        assert_eq!(strengths, [Primary, Secondary, Tertiary, Quaternary, Identical]);
    }
    // TOML's integers are signed.
    let signed: value::I64Deserializer<value::Error> = 2_i64.into_deserializer();
    assert_eq!(Strength::deserialize(signed), Ok(Secondary));
    for wrong in ["0", "5", "-1", "1.5", r#"{"level": "primary"}"#] {
        let error = from_str::<Strength>(wrong).unwrap_err().to_string();
        assert!(error.contains("expected one of `primary`"), "{wrong}: {error}");
    }
}

#[test]
fn a_strength_is_read_from_the_text_of_an_xml_element() {
    let element = MapDeserializer::<_, value::Error>::new([("$text", "primary")].into_iter());
    assert_eq!(Strength::deserialize(element), Ok(Strength::Primary));
}

#[test]
fn a_format_that_does_not_describe_itself_is_asked_for_a_string() {
    struct Binary;
    impl<'de> Deserializer<'de> for Binary {
        type Error = value::Error;

        fn is_human_readable(&self) -> bool {
            false
        }

        fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Self::Error> {
            Err(serde::de::Error::custom("the type must be named"))
        }

        fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Self::Error> {
            visitor.visit_str("identical")
        }

        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char string bytes byte_buf option unit
            unit_struct newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
        }
    }
    assert_eq!(Strength::deserialize(Binary), Ok(Strength::Identical));
}

#[test]
fn a_wrong_name_is_answered_with_the_right_ones() {
    let error = from_str::<CaseFirst>(r#""title""#).unwrap_err().to_string();
    assert!(error.contains("one of `upper`, `lower`, `off`"), "{error}");
}

#[test]
fn a_collated_value_is_its_value() {
    let name: Collated<&str, Caseless> = from_str(r#""Åsa""#).unwrap();
    let row: Collated<(String, u8), Natural> = from_str(r#"["v10", 7]"#).unwrap();
    assert_eq!(to_string(&(name, row)).unwrap(), r#"["Åsa",["v10",7]]"#);
}
