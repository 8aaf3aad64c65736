//! The screens of a desk clock. This is firmware code: it needs no `std`, and no `core::fmt`.

use sce578x::part::Sce578xPart;
use sce578x::{Align, Brightness, Frame, Marquee, Number};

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
    frame.field(..2).write_text("♪");
    title.step_in(&mut frame.field(2..));
}

/// The levels of a fade to dark.
pub fn fade_out() -> impl Iterator<Item = Brightness> {
    Brightness::ALL.into_iter().rev()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Draws over a lit frame, so that a character which a screen forgets shows up.
    #[track_caller]
    fn assert_shows(draw: impl FnOnce(&mut Screen), text: &str) {
        let [mut drawn, mut expected] = [Screen::new(), Screen::new()];
        drawn.set_font(&sce578x::font::EUROPEAN_5X7);
        drawn.fill(true);
        draw(&mut drawn);
        expected.set_font(&sce578x::font::EUROPEAN_5X7);
        expected.write_text(text);
        assert!(drawn.to_string() == expected.to_string(), "this is not {text:?}:\n{drawn}");
    }

    #[test]
    fn the_colon_blinks() {
        assert_shows(|frame| clock(frame, 9, 5, true), "  9:05");
        assert_shows(|frame| clock(frame, 12, 34, false), " 12 34");
    }

    #[test]
    fn the_minutes_blink_while_they_are_set() {
        assert_shows(|frame| setting_minutes(frame, 12, 34, true), " 12:34");
        assert_shows(|frame| setting_minutes(frame, 12, 34, false), " 12:");
    }

    #[test]
    fn a_temperature_is_rounded_and_a_failed_one_is_dashes() {
        assert_shows(|frame| temperature(frame, -0.46), "  -0.5°C");
        assert_shows(|frame| temperature(frame, f32::NAN), "    --°C");
    }

    #[test]
    fn the_title_scrolls_and_its_label_stays() {
        let mut title = Marquee::by_character("Morning news").when_too_long();
        assert_shows(|frame| now_playing(frame, &mut title), "♪ Mornin");
        assert_shows(|frame| now_playing(frame, &mut title), "♪ orning");
    }

    #[test]
    fn the_fade_takes_every_level_down_to_dark() {
        let levels = fade_out().map(Brightness::per_mille);
        assert!(levels.eq([1000, 530, 400, 270, 200, 130, 66, 0]));
    }
}
