//! Users store these bytes, so they can never change.

use std::cmp::Reverse;
use std::time::{Duration, UNIX_EPOCH};

use collation::orders::{Caseless, Natural, Root};
use collation::{Collated, Order, Raw};

macro_rules! assert_keys {
    ($($value:expr => $released:literal,)*) => {$({
        let key = Root::COLLATOR.sort_key_of(&$value);
        let bytes = Vec::from_iter(key.iter().map(|byte| format!("{byte:02X}")));
        assert_eq!(bytes.join(" "), $released, "{}", stringify!($value));
    })*};
}

#[test]
fn the_keys_of_values_are_as_released() {
    assert_keys! {
        Raw([0_u8, 1, 2, 255]) => "01 01 01 02 02 FF 00",
        Raw([0x1234_u16, 5]) => "12 34 01 01 05 00",
        (Raw("é"), Reverse(Raw(b""))) => "C3 A9 00 FF",
        (0.0, -0.0) => "80 7F",
        1.0 => "88 3F F0 00 00 00 00 00 00",
        -1.0_f32 => "7B C0 7F FF FF",
        f32::from_bits(0x7FC0_0001) => "84 7F C0 00 01",
        'a' => "2B",
        ['a', 'b'] => "01 2B 00 01 2D 00 00",
        Duration::new(1, 1) => "84 3B 9A CA 01",
        UNIX_EPOCH + Duration::from_micros(1) => "82 03 E8",
        UNIX_EPOCH - Duration::from_micros(1) => "7D FC 18",
        ((), Collated::<_, Caseless>::new("Ab")) => "2B 2D 00",
    }
}

#[test]
fn the_fingerprints_of_the_orders_are_as_released() {
    let orders = [Root::COLLATOR, Caseless::COLLATOR, Natural::COLLATOR];
    assert_eq!(
        orders.map(|order| format!("{:016x}", order.fingerprint())),
        ["3e1ceb913e6249ca", "4ee7d9be109602f2", "ed7d5f434d08fd18"]
    );
}
