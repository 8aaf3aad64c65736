//! The screens of a desk clock. This is firmware code: it needs no `std`, and no `core::fmt`.
//! You can copy this file alone into your project.

use sce578x::part::Sce578xPart;
use sce578x::{Align, Brightness, Effect, Frame, Marquee, Number, Transition, font};

type Screen = Frame<Sce578xPart>;

/// The time, with a colon that shows only while `blink` is on.
pub fn clock(frame: &mut Screen, hours: u8, minutes: u8, blink: bool) {
    frame.field(..3).with_align(Align::Right).write_number(hours);
    frame.field(3..4).write_text(if blink { ":" } else { "" });
    frame.field(4..).write_number(Number::new(minutes).zero_padded(2));
}

/// The time while its minutes are being set. Taking a field blanks it, which makes them blink.
pub fn setting_minutes(frame: &mut Screen, hours: u8, minutes: u8, blink: bool) {
    clock(frame, hours, minutes, true);
    if !blink {
        frame.field(4..);
    }
}

/// A sensor's reading. One that has failed gives NaN, which shows as dashes.
pub fn temperature(frame: &mut Screen, celsius: f32) {
    let mut field = frame.field(..).with_align(Align::Right);
    field.write_number(Number::from_f32(celsius, 1));
    field.write_text("°C");
}

/// A label that stands still, beside a text that scrolls.
pub fn now_playing(frame: &mut Screen, title: &mut Marquee<&str>) {
    // The default font has no "♪".
    frame.set_font(&font::EUROPEAN_5X7);
    frame.field(..2).write_text("♪");
    title.step_in(&mut frame.field(2..));
}

/// A transition from the picture in `frame` to the screen that `draw` makes.
pub fn transition_to(
    effect: Effect,
    frame: &Screen,
    draw: impl FnOnce(&mut Screen),
) -> Transition<Sce578xPart> {
    let mut next = frame.clone();
    draw(&mut next);
    Transition::new(effect, frame, &next)
}

/// The levels of a fade to dark.
pub fn fade_out() -> impl Iterator<Item = Brightness> {
    Brightness::ALL.into_iter().rev()
}
