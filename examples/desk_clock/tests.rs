//! A test for each screen.

use sce578x::part::Sce578xPart;
use sce578x::sim::{Model, Simulator};
use sce578x::{Brightness, Effect, Frame, Marquee, Sce578x};

use crate::screens::{clock, fade_out, now_playing, setting_minutes, temperature, transition_to};

/// Draws over a lit frame, so that a character which a screen forgets shows up.
fn shown(draw: impl FnOnce(&mut Frame<Sce578xPart>)) -> String {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.frame_mut().fill(true);
    draw(display.frame_mut());
    display.flush().unwrap();
    sim.text()
}

#[test]
fn the_colon_blinks() {
    assert_eq!(shown(|frame| clock(frame, 9, 5, true)), "  9:05  ");
    assert_eq!(shown(|frame| clock(frame, 12, 34, false)), " 12 34  ");
}

#[test]
fn the_minutes_blink_while_they_are_set() {
    assert_eq!(shown(|frame| setting_minutes(frame, 12, 34, true)), " 12:34  ");
    assert_eq!(shown(|frame| setting_minutes(frame, 12, 34, false)), " 12:    ");
}

#[test]
fn a_temperature_is_rounded_and_a_failed_one_is_dashes() {
    assert_eq!(shown(|frame| temperature(frame, -0.46)), "  -0.5°C");
    assert_eq!(shown(|frame| temperature(frame, f32::NAN)), "    --°C");
}

#[test]
fn the_title_scrolls_and_its_label_stays() {
    let mut title = Marquee::by_character("Morning news").when_too_long();
    assert_eq!(shown(|frame| now_playing(frame, &mut title)), "♪ Mornin");
    assert_eq!(shown(|frame| now_playing(frame, &mut title)), "♪ orning");
}

#[test]
fn only_the_digit_that_changes_rolls() {
    let after = |steps| {
        shown(|frame| {
            clock(frame, 12, 34, true);
            let mut roll = transition_to(Effect::RollUp, frame, |next| clock(next, 12, 35, true));
            for _ in 0..steps {
                roll.step(frame);
            }
        })
    };
    assert_eq!([after(4), after(8)], [" 12:3\u{FFFD}  ", " 12:35  "]);
}

#[test]
fn the_fade_takes_every_level_down_to_dark() {
    let levels = fade_out().map(Brightness::per_mille);
    assert!(levels.eq([1000, 530, 400, 270, 200, 130, 66, 0]));
}
