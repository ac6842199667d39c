//! Tests of the built program. It is two crates, linked without LTO.

use std::process::Command;

use collate_compiler::{Compiled, Request, Table};

const PROGRAM: &str = env!("CARGO_BIN_EXE_find-town");

fn tables_of(locale: &str) -> Compiled {
    let request = Request { locale: Some(locale.to_owned()), ..Request::default() };
    collate_compiler::compile(&request).unwrap().compiled
}

fn copies(table: &Table) -> usize {
    assert!(table.bytes().len() > 100, "so short a table could be found by chance");
    memchr::memmem::find_iter(&std::fs::read(PROGRAM).unwrap(), table.bytes()).count()
}

#[test]
fn the_program_finds_towns_in_the_order_of_the_library() {
    let output = Command::new(PROGRAM).args(["malmö", "Malmo", "Name", "LÄN"]).output();
    assert_eq!(
        String::from_utf8(output.unwrap().stdout).unwrap(),
        "German: Ängelholm Åmål Göteborg Malmö Örebro Ystad\n\
         Addresses: 3\n\
         Malmö is in Skåne\n\
         Malmo is not listed\n\
         By Name: Göteborg Malmö Ystad Åmål Ängelholm Örebro\n\
         By LÄN: Malmö Ängelholm Ystad Göteborg Åmål Örebro\n"
    );
}

#[test]
fn the_root_is_linked_once_for_the_collators_of_both_crates() {
    let swedish = tables_of("sv");
    assert_eq!(copies(&swedish.root), 1);
    assert_eq!(copies(&swedish.han), 1);
}

#[test]
fn a_tailoring_is_linked_once_however_many_crates_use_it() {
    assert_eq!(copies(&tables_of("sv").tailoring), 1);
    assert_eq!(copies(&tables_of("de-u-co-phonebk").tailoring), 1);
}

#[test]
fn unused_tables_are_absent() {
    assert_eq!(copies(&tables_of("se").tailoring), 0, "exported, but not used");
    assert_eq!(copies(&tables_of("cs").tailoring), 0, "never named");
}

#[test]
fn only_the_ready_made_order_that_is_used_is_linked() {
    use collate_data::orders::{CASELESS, ROOT};
    let overlays = [CASELESS, ROOT].map(|order| Table::Own(order.tailoring.into()));
    assert_eq!(overlays.each_ref().map(copies), [1, 0]);
}
