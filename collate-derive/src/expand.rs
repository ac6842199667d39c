//! A type's definition → its `columns`.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Data, DataEnum, DeriveInput, Error, Field, Fields, Type};

use crate::attributes::{self, FieldOptions};

/// The longest tuple that has an order.
const LONGEST_TUPLE: usize = 12;

/// The impl. After an error there still is one, or each use of the type would add another error.
pub fn derive(input: &DeriveInput) -> TokenStream {
    let mut messages = TokenStream::new();
    let path = attributes::crate_path(&input.attrs).unwrap_or_else(|error| {
        messages.extend(error.into_compile_error());
        None
    });
    let facade = path.map_or(quote!(::collation), ToTokens::into_token_stream);
    let mut expansion = Expansion { input, facade, bounds: Vec::new(), messages };
    let columns = match &input.data {
        Data::Struct(data) => {
            let (pattern, columns) = expansion.fields(&data.fields);
            quote!(let Self #pattern = self; #columns)
        }
        Data::Enum(data) => expansion.variants(data),
        Data::Union(data) => {
            let message = "a union has no order of fields\nhelp: implement `Collate` by hand";
            expansion.report(Error::new(data.union_token.span, message));
            quote!()
        }
    };

    let Expansion { facade, bounds, messages, .. } = expansion;
    let (name, (generics, arguments, clause)) = (&input.ident, input.generics.split_for_impl());
    let predicates = clause.iter().flat_map(|clause| &clause.predicates);
    quote! {
        const _: () = { #messages };

        #[automatically_derived]
        impl #generics #facade::Collate for #name #arguments where #(#predicates,)* #(#bounds,)* {
            #[inline]
            #[allow(clippy::unused_unit)]
            fn columns(&self) -> impl #facade::Collate {
                #columns
            }
        }
    }
}

struct Expansion<'a> {
    input: &'a DeriveInput,
    /// The path of the `collation` crate.
    facade: TokenStream,
    bounds: Vec<TokenStream>,
    /// Errors and warnings, as statements.
    messages: TokenStream,
}

impl Expansion<'_> {
    /// The variant's position, and then a column for each variant that has fields.
    fn variants(&mut self, data: &DataEnum) -> TokenStream {
        let (mut arms, mut columns) = (Vec::new(), Vec::new());
        for (position, variant) in (0_u32..).zip(&data.variants) {
            attributes::refuse_on_variant(&variant.attrs)
                .unwrap_or_else(|error| self.report(error));
            let name = &variant.ident;
            arms.push(quote!(Self::#name { .. } => #position));
            if !variant.fields.is_empty() {
                let ((pattern, fields), facade) = (self.fields(&variant.fields), &self.facade);
                let others =
                    (data.variants.len() > 1).then(|| quote!(_ => ::core::option::Option::None,));
                columns.push(quote!(#facade::__private::VariantFields(match self {
                    Self::#name #pattern => ::core::option::Option::Some(#fields),
                    #others
                })));
            }
        }
        if !arms.is_empty() {
            columns.insert(0, quote!(match self { #(#arms,)* }));
        }
        tuple(&columns)
    }

    /// A pattern that binds the fields, and the tuple of their columns.
    fn fields(&mut self, fields: &Fields) -> (TokenStream, TokenStream) {
        let (mut bindings, mut columns) = (Vec::new(), Vec::new());
        for (position, (member, field)) in fields.members().zip(fields).enumerate() {
            let options = FieldOptions::parse(&field.attrs).map_err(|error| self.report(error));
            if let Some(options) = options.ok().filter(|options| !options.skip) {
                // An error about this name points at the field's type.
                let span = Span::mixed_site().located_at(field.ty.span());
                let binding = format_ident!("__field_{position}", span = span);
                bindings.push(quote!(#member: #binding));
                columns.push(self.column(field, &options, &binding));
            }
        }
        (quote!({ #(#bindings,)* .. }), tuple(&columns))
    }

    fn column(&mut self, field: &Field, options: &FieldOptions, binding: &Ident) -> TokenStream {
        if !options.raw && !options.text && holds_code_units(&field.ty) {
            self.warn_of_text(field.ty.span());
        }
        let facade = &self.facade;
        let (function, bound) = match options.raw {
            true => (quote!(raw_column), quote!(#facade::__private::CodeUnits)),
            false => (quote!(column), quote!(#facade::Collate)),
        };
        if let Some(bounded) = self.type_to_bound(&field.ty) {
            self.bounds.push(quote!(#bounded: #bound));
        }
        let path = relocate(quote!(#facade::__private::#function), binding.span());
        let column = quote_spanned!(binding.span()=> #path(#binding));
        if options.reverse { quote!(::core::cmp::Reverse(#column)) } else { column }
    }

    /// What must have an order for a field of this type to have one, if a parameter decides that.
    fn type_to_bound<'t>(&self, field: &'t Type) -> Option<&'t Type> {
        // Bounds on two references to one type would be ambiguous.
        if let Type::Reference(reference) = field {
            return self.type_to_bound(&reference.elem);
        }
        let words = words(field.to_token_stream());
        let names = |name: &Ident| words.contains(&name.to_string());
        let is_generic = self.input.generics.type_params().any(|parameter| names(&parameter.ident));
        // A bound on the type itself would be a cycle. `T::Item` in a type named `Item` is none.
        let own = self.input.ident.to_string();
        let is_recursive = words.windows(2).any(|pair| pair[0] == own && pair[1] == "<");
        (is_generic && !is_recursive).then_some(field)
    }

    /// Stable Rust gives a macro no warnings of its own, but using a deprecated item makes one.
    fn warn_of_text(&mut self, span: Span) {
        let name = Ident::new("BYTES_AS_TEXT", span);
        self.messages.extend(quote!({
            #[deprecated = "this field is read as text, so different values of it can be equal\n\
                help: mark it `#[collate(raw)]` if it is binary, or else `#[collate(text)]`"]
            const #name: () = ();
            let () = #name;
        }));
    }

    fn report(&mut self, error: Error) {
        self.messages.extend(error.into_compile_error());
    }
}

/// Nesting changes no order and no key.
fn tuple(columns: &[TokenStream]) -> TokenStream {
    if columns.len() <= LONGEST_TUPLE {
        return quote!((#(#columns,)*));
    }
    tuple(&Vec::from_iter(columns.chunks(LONGEST_TUPLE).map(tuple)))
}

/// Whether a type is written with a slice, an array or a vector of `u8` or `u16`, and without `Raw`.
fn holds_code_units(field: &Type) -> bool {
    let words = words(field.to_token_stream());
    let words = Vec::from_iter(words.iter().map(String::as_str));
    let opens_units =
        |at| matches!(words[at..], ["[", "u8" | "u16", ..] | ["Vec", "<", "u8" | "u16", ..]);
    !words.contains(&"Raw") && (0..words.len()).any(opens_units)
}

/// Each token as text. A bracketed group starts with `[`, and other groups with nothing.
fn words(tokens: TokenStream) -> Vec<String> {
    let of_token = |token| match token {
        TokenTree::Group(group) => {
            let bracket =
                (group.delimiter() == proc_macro2::Delimiter::Bracket).then(|| "[".into());
            bracket.into_iter().chain(words(group.stream())).collect()
        }
        token => vec![token.to_string()],
    };
    tokens.into_iter().flat_map(of_token).collect()
}

/// The same path, which errors show at `place`.
fn relocate(path: TokenStream, place: Span) -> TokenStream {
    let relocated = |mut token: TokenTree| {
        token.set_span(token.span().located_at(place));
        token
    };
    path.into_iter().map(relocated).collect()
}
