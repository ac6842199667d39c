//! Rules → the tables of `collation::orders`, by the compiler that the macros use.

use std::fmt::Write;

use anyhow::{Result, anyhow};
use collate_compiler::{Compiled, Request, Table, compile};

use super::Output;

/// Each order's name and rules. `collate-core` adds the settings.
///
/// The root takes `ß`, `ſ` and the subscript iota for accented letters. These rules make them forms
/// of their capitals' letters, which secondary strength does not tell apart.
const ORDERS: [(&str, &str); 2] =
    [("ROOT", ""), ("CASELESS", r"&ss<<<ß<<<ẞ &s<<<ſ &st<<<ﬅ &ι<<<\u0345")];

pub fn generate() -> Result<Vec<Output>> {
    let mut outputs = Vec::new();
    let mut source = String::from("// Written by `cargo xtask generate`. See LICENSE-UNICODE.\n");
    for (order, rules) in ORDERS {
        let request = Request { rules: vec![rules.into()], ..Request::default() };
        let built = compile(&request).map_err(|errors| anyhow!("{order}: {}", errors[0]))?;
        let Compiled { tailoring, root, han, fast_table, root_fast_table, ideographs, settings: _ } =
            built.compiled;
        let tables = [
            ("tailoring", tailoring),
            ("root", root),
            ("han", han),
            ("fast_table", fast_table),
            ("root_fast_table", root_fast_table),
            ("ideographs", ideographs),
        ];
        let mut fields = String::new();
        for (field, table) in tables {
            let path = match table {
                Table::Shared { name, .. } => format!("crate::roots::{name}"),
                Table::Own(bytes) => {
                    let name = format!("{order}_{}", field.to_uppercase());
                    let (file, len) = (format!("orders/{}.bin", name.to_lowercase()), bytes.len());
                    writeln!(source, "\nstatic {name}: [u8; {len}] = *include_bytes!({file:?});")?;
                    outputs.push(Output { name: file, bytes });
                    name
                }
            };
            writeln!(fields, "    {field}: &{path},")?;
        }
        let doc = format!("/// The tables of the {} order.", order.to_lowercase());
        writeln!(source, "\n{doc}\npub const {order}: OrderData = OrderData {{\n{fields}}};")?;
    }
    outputs.push(Output { name: "orders.rs".into(), bytes: source.into() });
    Ok(outputs)
}
