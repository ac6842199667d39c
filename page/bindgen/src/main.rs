//! Writes a module's JavaScript bindings: `collate-page-bindgen MODULE FOLDER`.
//!
//! This is the one step of `wasm-bindgen-cli` that the page needs, and builds in a fraction of its
//! time.

use std::env;

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let [_, module, folder] = &Vec::from_iter(env::args_os())[..] else {
        bail!("usage: collate-page-bindgen MODULE FOLDER");
    };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).web(true)?.typescript(true).remove_name_section(true);
    bindgen.generate(folder)
}
