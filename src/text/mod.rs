//! Turns characters, as people type and paste them, into glyphs on a run of cells.
//!
//! The [`Typesetter`](typesetter::Typesetter) asks the font what each character does, and hands out
//! edits. A [`Writer`] applies them to cells. [`Glyphs`] hands out finished glyphs instead.

mod digits;
mod glyphs;
mod layout;
mod typesetter;
mod writer;

pub(crate) use glyphs::Glyphs;
pub use layout::{Align, Fit, Overflow};
pub(crate) use writer::{Cursor, Writer};
