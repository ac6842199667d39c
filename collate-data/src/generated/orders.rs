// Written by `cargo xtask generate`. See LICENSE-UNICODE.

static ROOT_TAILORING: [u8; 176] = *include_bytes!("orders/root_tailoring.bin");

/// The tables of the root order.
pub const ROOT: OrderData = OrderData {
    tailoring: &ROOT_TAILORING,
    root: &crate::roots::CLDR_TABLE,
    han: &crate::roots::HAN_RANKS,
    fast_table: &crate::roots::CLDR_FAST_TABLE,
    root_fast_table: &crate::roots::CLDR_FAST_TABLE,
    ideographs: &crate::roots::RANKED_IDEOGRAPHS,
};

static CASELESS_TAILORING: [u8; 744] = *include_bytes!("orders/caseless_tailoring.bin");

static CASELESS_FAST_TABLE: [u8; 8484] = *include_bytes!("orders/caseless_fast_table.bin");

/// The tables of the caseless order.
pub const CASELESS: OrderData = OrderData {
    tailoring: &CASELESS_TAILORING,
    root: &crate::roots::CLDR_TABLE,
    han: &crate::roots::HAN_RANKS,
    fast_table: &CASELESS_FAST_TABLE,
    root_fast_table: &crate::roots::CLDR_FAST_TABLE,
    ideographs: &crate::roots::RANKED_IDEOGRAPHS,
};
