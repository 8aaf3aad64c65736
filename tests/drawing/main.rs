//! From text, glyphs and pixels to the frame, checked as pictures.

mod support;

mod effects;
mod fields;
mod fonts;
mod graphics;
mod habits;
mod layout;
mod marquee;
mod marquee_live;
mod marquee_messages;
mod marquee_options;
mod numbers;
mod own_fonts;
mod pixels;
mod polled_recipes;
mod reading;
mod recipes;
mod rotation;
mod transitions;
mod unicode;
