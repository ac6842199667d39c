//! UTS #10 step by step: the plain engine, which reads any text and takes no shortcut.
//!
//! | Step | Module | UTS #10 |
//! |---|---|---|
//! | Decode | `text` | 7.1.1 |
//! | Read as NFD | `normalize` | 4.1 |
//! | Find the longest match | `matcher` | S2.1 |
//! | Produce elements | `stream`, `numeric` | 4.2 |
//! | Weigh them by level | `levels`, `identical`, under `settings` | 3.2.2, 4.3 |
//! | Compare | `compare` | 4.4 |
//! | Compress them for keys | `compress` | 6.1 |
//! | Match parts of a text | `boundary`, `needle`, `weights` | 8 |

pub mod boundary;
mod chars;
pub mod compare;
pub mod compress;
pub mod identical;
pub mod levels;
mod matcher;
pub mod needle;
pub mod normalize;
pub mod numeric;
pub mod settings;
pub mod stream;
pub mod text;
pub mod weights;
