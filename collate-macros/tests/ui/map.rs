use collation::orders::Caseless;
use collation::{Map, Order, map};

static KEYWORDS: Map<u8> = map!(Caseless::COLLATOR; "select" => 1, "from" => 2, "SELECT" => 3);

fn main() {}
