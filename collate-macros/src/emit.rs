//! Tables → tokens.

use collate_compiler::index::{IndexCompilation, Tabs};
use collate_compiler::recipe::RootKind;
use collate_compiler::{Compiled, Table, reverse_table};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// Writes the expressions of one macro call, and gathers the tables that they refer to.
pub struct Emitter {
    /// The path of the `collation` crate.
    facade: TokenStream,
    tables: Vec<Vec<u8>>,
}

impl Emitter {
    pub fn new(facade: TokenStream) -> Self {
        Self { facade, tables: Vec::new() }
    }

    /// The tables. As `const` data they would be linked once for each crate that uses them, and as
    /// arrays of numbers they would compile several times slower.
    pub fn into_statics(self) -> TokenStream {
        let statics = self.tables.iter().enumerate().map(|(index, bytes)| {
            let (name, length) = (format_ident!("TABLE_{index}"), bytes.len());
            let bytes = Literal::byte_string(bytes);
            quote!(static #name: [::core::primitive::u8; #length] = *#bytes;)
        });
        statics.collect()
    }

    /// A `Collator`: the root's, if there was an error.
    pub fn collator(&mut self, compiled: Option<&Compiled>) -> TokenStream {
        let (parts, facade) = (self.parts(compiled), &self.facade);
        quote!(#facade::Collator::from_parts(#parts))
    }

    /// The arguments that make that collator.
    pub fn parts(&mut self, compiled: Option<&Compiled>) -> TokenStream {
        let stand_in = std::cell::LazyCell::new(|| RootKind::Cldr.untailored(Default::default()));
        let Compiled { tailoring, root, han, fast_table, root_fast_table, ideographs, settings } =
            compiled.unwrap_or_else(|| &stand_in);
        let tables = [tailoring, root, han].map(|table| self.table(table));
        let [fast_table, root_fast_table, ideographs] =
            [fast_table, root_fast_table, ideographs].map(|table| self.table(table));
        let facade = &self.facade;
        let fast = quote!(#facade::__private::FastTables { own: #fast_table, root: #root_fast_table, ideographs: #ideographs });
        let variant = |value: &dyn std::fmt::Debug| format_ident!("{}", format!("{value:?}"));
        let (strength, alternate) = (variant(&settings.strength), variant(&settings.alternate));
        let (max_variable, case_first) =
            (variant(&settings.max_variable), variant(&settings.case_first));
        let (case_level, backwards) = (settings.case_level, settings.backwards);
        let (numeric, tie_break) = (settings.numeric, settings.tie_break);
        quote!(#(#tables,)* #fast, #facade::__private::Settings {
            strength: #facade::Strength::#strength,
            alternate: #facade::Alternate::#alternate,
            max_variable: #facade::MaxVariable::#max_variable,
            case_first: #facade::CaseFirst::#case_first,
            case_level: #case_level,
            backwards: #backwards,
            numeric: #numeric,
            tie_break: #tie_break,
        })
    }

    /// The path of the `collation` crate.
    pub fn facade(&self) -> &TokenStream {
        &self.facade
    }

    /// An `Index`: one without labels, if there was an error.
    pub fn index(&mut self, index: Option<&IndexCompilation>) -> TokenStream {
        let collator = self.collator(index.map(|index| &index.order.compiled));
        let facade = &self.facade;
        let tabs = tabs(facade, index.map_or(&Tabs::default(), |index| &index.tabs));
        quote! {
            static TABS: #facade::__private::Tabs<'static> = #tabs;
            #facade::Index::from_parts(#collator, TABS)
        }
    }

    /// A `Folding`: one without a reverse table, if there was an error.
    pub fn folding(&mut self, compiled: Option<&Compiled>) -> TokenStream {
        let reverse = compiled.map(|compiled| reverse_table(&compiled.collator()));
        let table = self.table(&Table::Own(reverse.unwrap_or_default()));
        let collator = self.collator(compiled);
        let facade = &self.facade;
        quote!(#facade::Folding::from_parts(#collator, #table))
    }

    fn table(&mut self, table: &Table) -> TokenStream {
        match table {
            Table::Shared { name, .. } => {
                let (facade, name) = (&self.facade, format_ident!("{name}"));
                quote!(&#facade::__private::roots::#name)
            }
            Table::Own(bytes) if bytes.is_empty() => quote!(&[]),
            Table::Own(bytes) => {
                let index =
                    self.tables.iter().position(|table| table == bytes).unwrap_or_else(|| {
                        self.tables.push(bytes.clone());
                        self.tables.len() - 1
                    });
                let name = format_ident!("TABLE_{index}");
                quote!(&#name)
            }
        }
    }
}

pub fn tabs(facade: &TokenStream, Tabs { text, ends, buckets }: &Tabs) -> TokenStream {
    let [ends, buckets] = [ends, buckets].map(|words| Literal::byte_string(words));
    quote!(#facade::__private::Tabs { text: #text, ends: #ends, buckets: #buckets })
}

pub fn option(value: Option<impl ToTokens>) -> TokenStream {
    match value {
        Some(value) => quote!(::core::option::Option::Some(#value)),
        None => quote!(::core::option::Option::None),
    }
}
