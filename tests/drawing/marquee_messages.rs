//! One marquee for many messages, and messages that come padded.

use sce578x::{Fit, Marquee};

use crate::marquee_options::{assert_steps, combinations, has_ended};
use crate::support::{Eight, assert_reads};

#[test]
fn padding_does_not_make_a_text_too_long() {
    for padding in ["         ", "\u{A0}\t  \0\0", "\r\n   \n"] {
        let (text, mut frame) = (format!("Radio 1{padding}"), Eight::new());
        assert_eq!(frame.write_text(&text), Fit::Whole);
        for marquee in combinations(Marquee::by_pixel(&*text).when_too_long()) {
            let (mut whole, mut in_field, mut other) = (marquee.clone(), marquee, Eight::new());
            for _ in 0..100 {
                whole.step(&mut frame);
                assert_reads(&frame, "Radio 1");
                in_field.step_in(&mut other.field(1..));
                assert_reads(&other, " Radio 1");
            }
        }
    }
}

#[test]
fn a_text_that_is_too_long_keeps_its_spaces() {
    for (text, steps) in [("12345  ", "1234|2345|345|45"), ("1     7", "1|||   7")] {
        let mut marquee = Marquee::by_character(text).when_too_long();
        assert_steps(&mut marquee, steps);
        assert!(has_ended(&mut marquee));
    }
}

#[test]
fn a_padded_text_stands_still_after_set_text_too() {
    let mut marquee = Marquee::by_character("123456789").when_too_long().looping();
    assert_steps(&mut marquee, "1234|2345|3456");
    marquee.set_text("OK       ");
    assert_steps(&mut marquee, "OK|OK|OK");
}

fn film(marquee: &mut Marquee<&str>) -> Vec<(bool, u32, String)> {
    let mut frame = Eight::new();
    (0..150).map(|_| (marquee.step(&mut frame), marquee.laps(), frame.to_string())).collect()
}

#[test]
fn a_new_message_or_a_restart_at_any_step_is_a_new_marquee() {
    const TITLE: &str = "Stairway to Heaven";
    for old in ["OK", "Whole Lotta Love", TITLE] {
        let [olds, news] =
            [old, TITLE].map(|it| combinations(Marquee::by_pixel(it).with_pause(20)));
        for (mut marquee, mut fresh) in olds.zip(news) {
            let expected = film(&mut fresh);
            for _ in 0..30 {
                let mut changed = marquee.clone();
                if old == TITLE {
                    changed.restart()
                } else {
                    changed.set_message(TITLE)
                }
                assert_eq!(changed.laps(), 0);
                assert!(film(&mut changed) == expected, "after {old:?}");
                (0..7).for_each(|_| _ = marquee.step(&mut Eight::new()));
            }
        }
    }
}

#[test]
fn the_same_message_changes_nothing_until_a_restart() {
    let mut marquee = Marquee::by_character("123456").when_too_long();
    for steps in ["1234", "2345|3456"] {
        marquee.set_message("123456");
        assert_steps(&mut marquee, steps);
    }
    marquee.set_message("123456");
    assert!(has_ended(&mut marquee) && marquee.laps() == 1);
    marquee.restart();
    assert_steps(&mut marquee, "1234|2345|3456");
}
