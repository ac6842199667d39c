//! The SQL function `collation_key(text, tag)`. This file is all that a program of your own needs.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use collation::{Collator, SortKeys, Tailoring};
use datafusion::arrow::array::{Array, ArrayRef, AsArray, LargeBinaryArray};
use datafusion::arrow::buffer::OffsetBuffer;
use datafusion::arrow::compute::{cast, take};
use datafusion::arrow::datatypes::{DataType, Field, FieldRef};
use datafusion::common::{Result, ScalarValue, exec_err, plan_datafusion_err, plan_err};
use datafusion::logical_expr::{
    ColumnarValue, ReturnFieldArgs, ScalarFunctionArgs, ScalarUDF, ScalarUDFImpl, Signature,
    Volatility,
};

/// The function, to register with a session.
pub fn collation_key() -> ScalarUDF {
    CollationKey { signature: Signature::any(2, Volatility::Immutable) }.into()
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct CollationKey {
    signature: Signature,
}

impl ScalarUDFImpl for CollationKey {
    fn name(&self) -> &str {
        "collation_key"
    }

    fn signature(&self) -> &Signature {
        &self.signature
    }

    fn return_type(&self, arguments: &[DataType]) -> Result<DataType> {
        match arguments {
            [text, _] if is_text(text) => Ok(DataType::LargeBinary),
            _ => plan_err!("collation_key takes a string and a locale tag, not {arguments:?}"),
        }
    }

    /// Checks the tag while the query is planned, before any row is read.
    fn return_field_from_args(&self, arguments: ReturnFieldArgs) -> Result<FieldRef> {
        let types = arguments.arg_fields.iter().map(|field| field.data_type().clone());
        let key_type = self.return_type(&Vec::from_iter(types))?;
        tailoring(arguments.scalar_arguments[1])?;
        Ok(Arc::new(Field::new(self.name(), key_type, true)))
    }

    fn invoke_with_args(&self, arguments: ScalarFunctionArgs) -> Result<ColumnarValue> {
        let [texts, ColumnarValue::Scalar(tag)] = &arguments.args[..] else {
            return exec_err!("collation_key takes a string and a constant locale tag");
        };
        let tailoring = tailoring(Some(tag))?;
        let keys = |texts: &ArrayRef| keys(tailoring.collator(), texts);
        Ok(match texts {
            ColumnarValue::Array(texts) => ColumnarValue::Array(keys(texts)?),
            ColumnarValue::Scalar(text) => {
                ColumnarValue::Scalar(ScalarValue::try_from_array(&keys(&text.to_array()?)?, 0)?)
            }
        })
    }
}

fn is_text(column: &DataType) -> bool {
    match column {
        DataType::Dictionary(_, values) => is_text(values),
        DataType::RunEndEncoded(_, values) => is_text(values.data_type()),
        _ => column.is_string() || column.is_null(),
    }
}

/// The rules for a tag, which are compiled once in each process.
fn tailoring(tag: Option<&ScalarValue>) -> Result<Arc<Tailoring>> {
    static COMPILED: Mutex<BTreeMap<String, Arc<Tailoring>>> = Mutex::new(BTreeMap::new());
    let Some(tag) = tag.and_then(ScalarValue::try_as_str).flatten() else {
        return plan_err!(
            "the second argument of collation_key is a locale tag in quotes, as in 'sv'"
        );
    };
    let mut compiled = COMPILED.lock().unwrap_or_else(PoisonError::into_inner);
    if !compiled.contains_key(tag) {
        let tailoring = Tailoring::from_locale(tag)
            .map_err(|error| plan_datafusion_err!("collation_key has a bad locale tag: {error}"))?;
        compiled.insert(tag.to_owned(), Arc::new(tailoring));
    }
    Ok(Arc::clone(&compiled[tag]))
}

/// The key of each text, and a null for each null.
fn keys(collator: Collator<'_>, texts: &ArrayRef) -> Result<ArrayRef> {
    let mut own = SortKeys::<i64>::default();
    let or_empty = Option::unwrap_or_default;
    match texts.data_type() {
        DataType::Utf8 => {
            collator.append_sort_keys(texts.as_string::<i32>().iter().map(or_empty), &mut own);
        }
        DataType::LargeUtf8 => {
            collator.append_sort_keys(texts.as_string::<i64>().iter().map(or_empty), &mut own);
        }
        DataType::Utf8View => {
            collator.append_sort_keys(texts.as_string_view().iter().map(or_empty), &mut own);
        }
        // Many batches may share one dictionary, which is then longer than each.
        DataType::Dictionary(..) if texts.as_any_dictionary().values().len() <= texts.len() => {
            let dictionary = texts.as_any_dictionary();
            return Ok(take(&keys(collator, dictionary.values())?, dictionary.keys(), None)?);
        }
        _ => return keys(collator, &cast(texts, &DataType::LargeUtf8)?),
    }
    // Arrow takes both vectors as they are.
    let (bytes, offsets) = own.into_parts();
    let (offsets, nulls) = (OffsetBuffer::new(offsets.into()), texts.nulls().cloned());
    Ok(Arc::new(LargeBinaryArray::try_new(offsets, bytes.into(), nulls)?))
}

#[cfg(test)]
mod tests {
    use datafusion::arrow::array::{RecordBatch, StringArray};
    use datafusion::prelude::SessionContext;

    use super::*;

    const NAMES: [Option<&str>; 5] = [Some("Öberg"), None, Some(""), Some("Zorn"), Some("Öberg")];

    async fn query(names: ArrayRef, sql: &str) -> Result<Vec<Option<Vec<u8>>>> {
        let context = SessionContext::new();
        context.register_udf(collation_key());
        context.register_batch("people", RecordBatch::try_from_iter([("name", names)])?)?;
        let batches = context.sql(sql).await?.collect().await?;
        let keys = batches.iter().flat_map(|batch| batch.column(0).as_binary::<i64>());
        Ok(keys.map(|key| key.map(Vec::from)).collect())
    }

    fn names() -> ArrayRef {
        Arc::new(StringArray::from_iter(NAMES))
    }

    fn swedish_key(name: Option<&str>) -> Option<Vec<u8>> {
        name.map(|name| collation::collation!(locale = "sv").sort_key(name))
    }

    #[tokio::test]
    async fn every_string_type_gives_the_same_keys_and_keeps_its_nulls() {
        use DataType::*;
        let ends = Arc::new(Field::new("run_ends", Int32, false));
        let runs = RunEndEncoded(ends, Arc::new(Field::new("values", Utf8, true)));
        let dictionary = |values| Dictionary(Box::new(Int8), Box::new(values));
        for kind in [Utf8, LargeUtf8, Utf8View, dictionary(Utf8), dictionary(Utf8View), runs] {
            for rows in [0..5, 1..3] {
                let names = cast(&names(), &kind).unwrap().slice(rows.start, rows.len());
                let keys = query(names, "SELECT collation_key(name, 'sv') FROM people").await;
                assert_eq!(keys.unwrap(), NAMES.map(swedish_key)[rows], "{kind}");
            }
        }
    }

    #[tokio::test]
    async fn a_constant_has_a_key_too() {
        for (constant, name) in [("'Åsa'", Some("Åsa")), ("NULL", None)] {
            let keys = query(names(), &format!("SELECT collation_key({constant}, 'sv')")).await;
            assert_eq!(keys.unwrap(), [swedish_key(name)]);
        }
    }

    #[tokio::test]
    async fn a_wrong_argument_is_named_even_if_there_is_no_row() {
        for (arguments, cause) in [
            ("name, 'swedish'", "`swedish`"),
            ("name, 'sv-u-ks-level9'", "level9"),
            ("name, name", "a locale tag in quotes"),
            ("name, NULL", "a locale tag in quotes"),
            ("7, 'sv'", "takes a string"),
        ] {
            let sql = format!("SELECT collation_key({arguments}) FROM people WHERE false");
            let error = query(names(), &sql).await.unwrap_err().to_string();
            assert!(error.contains(cause), "{arguments}: {error}");
        }
    }
}
