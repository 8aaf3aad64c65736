//! From text, glyphs and pixels to the frame, checked as pictures.

mod support;

mod fonts;
mod graphics;
mod layout;
mod marquee;
mod pixels;
mod rotation;
mod unicode;
