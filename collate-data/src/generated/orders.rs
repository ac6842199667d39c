// Written by `cargo xtask generate`. See LICENSE-UNICODE.

static ROOT_TAILORING: [u8; 176] = *include_bytes!("orders/root_tailoring.bin");

/// The tables of the root order.
pub const ROOT: OrderData = OrderData {
    tailoring: &ROOT_TAILORING,
    root: &crate::roots::CLDR_TABLE,
    han: &crate::roots::HAN_RANKS,
    sheet: &crate::roots::CLDR_SHEET,
    root_sheet: &crate::roots::CLDR_SHEET,
    ideographs: &crate::roots::RANKED_IDEOGRAPHS,
};

static CASELESS_TAILORING: [u8; 744] = *include_bytes!("orders/caseless_tailoring.bin");

static CASELESS_SHEET: [u8; 6741] = *include_bytes!("orders/caseless_sheet.bin");

/// The tables of the caseless order.
pub const CASELESS: OrderData = OrderData {
    tailoring: &CASELESS_TAILORING,
    root: &crate::roots::CLDR_TABLE,
    han: &crate::roots::HAN_RANKS,
    sheet: &CASELESS_SHEET,
    root_sheet: &crate::roots::CLDR_SHEET,
    ideographs: &crate::roots::RANKED_IDEOGRAPHS,
};
