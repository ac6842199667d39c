//! Sorts a contact list in Czech order on a Cortex-M, with no allocator.
//!
//! `cargo run --release` runs it under QEMU, which exits with 0 if the order is right.

#![no_std]
#![no_main]

use core::hint::black_box;
use core::panic::PanicInfo;

use collation::{Collator, collation};
use cortex_m_semihosting::{debug, heprintln, hprintln};

/// With a repertoire the tables stand alone, and the root table stays out of flash.
static CZECH: Collator = collation!(locale = "cs", repertoire = "locales");

struct Contact {
    name: &'static str,
    extension: u16,
}

/// The extensions ascend in the right order of the names.
const CONTACTS: [Contact; 12] = [
    Contact { name: "Žáková", extension: 111 },
    Contact { name: "Chalupa", extension: 106 },
    Contact { name: "de Vries", extension: 103 },
    // Outside the repertoire, so after everything inside it.
    Contact { name: "Шевченко", extension: 112 },
    Contact { name: "Čapek", extension: 102 },
    // A phone may send Š as S and a combining caron.
    Contact { name: "S\u{30C}imek", extension: 109 },
    Contact { name: "Hrubý", extension: 105 },
    Contact { name: "Zeman", extension: 110 },
    Contact { name: "Svoboda", extension: 108 },
    Contact { name: "Cvrček", extension: 101 },
    Contact { name: "Řezníček", extension: 107 },
    Contact { name: "Dvořák", extension: 104 },
];

#[cortex_m_rt::entry]
fn main() -> ! {
    // As if read from storage, so that the device sorts and the optimizer does not.
    let mut contacts = black_box(CONTACTS);
    contacts.sort_unstable_by(|a, b| CZECH.compare(a.name, b.name));

    for contact in &contacts {
        hprintln!("{} {}", contact.extension, contact.name);
    }
    let in_order = contacts.is_sorted_by_key(|contact| contact.extension);
    exit(if in_order { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE })
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    heprintln!("{}", info);
    exit(debug::EXIT_FAILURE)
}

#[cortex_m_rt::exception]
unsafe fn HardFault(frame: &cortex_m_rt::ExceptionFrame) -> ! {
    panic!("hard fault at {:#x}", frame.pc())
}

fn exit(status: debug::ExitStatus) -> ! {
    // A debugger may resume the program.
    loop {
        debug::exit(status);
    }
}
