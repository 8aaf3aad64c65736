//! Turns characters, as people type and paste them, into glyphs on a run of cells.
//!
//! The [`Typesetter`](typesetter::Typesetter) asks the font what each character does, and hands out
//! actions. A [`Writer`] applies them to cells. [`Glyphs`] hands out finished glyphs instead.

mod digits;
mod glyphs;
mod layout;
mod number;
mod typesetter;
mod writer;

pub(crate) use glyphs::Glyphs;
pub use layout::{Align, Fit, Overflow};
pub use number::Number;
pub(crate) use writer::{Cursor, Writer};
