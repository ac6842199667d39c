//! The argument `file`.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use collate_compiler::RuleFile;
use quote::quote;

use crate::arguments::Text;
use crate::messages::Messages;

pub fn read(Text { value: path, span }: &Text, messages: &mut Messages) -> Option<RuleFile> {
    let is_absolute = Path::new(path).is_absolute();
    let manifest = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
    if manifest.is_none() && !is_absolute {
        let cause = "`file` is relative to the crate's manifest, but CARGO_MANIFEST_DIR is not set";
        messages.error(*span, format!("{cause}\nhelp: set it, or give an absolute path"));
        return None;
    }
    let full = manifest.unwrap_or_default().join(path);
    match fs::read(&full) {
        Ok(bytes) => {
            // Including the file makes cargo watch it. The constant is never linked.
            let included = match is_absolute {
                true => quote!(#path),
                false => quote!(::core::concat!(::core::env!("CARGO_MANIFEST_DIR"), "/", #path)),
            };
            messages.keep(quote!(
                const _: &[::core::primitive::u8] = ::core::include_bytes!(#included);
            ));
            Some(RuleFile { path: path.clone(), bytes })
        }
        Err(error) => {
            let cause = match error.kind() {
                io::ErrorKind::NotFound => "there is no such file".into(),
                _ if full.is_dir() => "it is a folder".into(),
                _ => error.to_string(),
            };
            let help = match is_absolute {
                true => "",
                false => "\nhelp: the path starts at the folder of the crate's Cargo.toml",
            };
            messages.error(*span, format!("cannot read {path:?}: {cause}{help}"));
            None
        }
    }
}
