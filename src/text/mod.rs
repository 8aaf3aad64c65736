//! Turns characters, as people type and paste them, into glyphs on a run of cells.
//!
//! The [`Typesetter`](typesetter::Typesetter) asks the font what each character does, and hands out
//! actions. A [`Writer`] applies them to cells. A [`Bookmark`] reads them from a stored text,
//! and a [`Length`] counts their cells.

mod bookmark;
mod digits;
mod layout;
mod length;
mod number;
mod typesetter;
mod writer;

pub(crate) use bookmark::Bookmark;
pub use layout::{Align, Fit, Overflow};
pub(crate) use length::Length;
pub use number::Number;
pub(crate) use writer::{Cursor, Writer};
