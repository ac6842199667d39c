//! What is there for libraries: ready-made orders, maps, wrapped values and the derive.

mod collated;
mod derive;
mod keys;
mod map;
mod orders;
