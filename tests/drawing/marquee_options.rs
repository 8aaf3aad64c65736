//! Pauses, gaps, fields and new text in a marquee.

use sce578x::part::{Scdv554xPart, Sce574xPart};
use sce578x::{Align, Frame, Marquee, Part};

use crate::support::{Eight, Small, assert_reads};

/// The next steps show these texts, on four characters. A bar separates them.
#[track_caller]
pub fn assert_steps(marquee: &mut Marquee<&str>, texts: &str) {
    let mut frame = Small::new();
    for text in texts.split('|') {
        assert!(marquee.step(&mut frame), "it ended before {text:?}");
        assert_reads(&frame, text);
    }
}

pub fn has_ended(marquee: &mut Marquee<&str>) -> bool {
    !marquee.step(&mut Small::new())
}

#[test]
fn when_too_long_it_goes_from_head_to_tail() {
    let mut marquee = Marquee::by_character("123456").when_too_long();
    assert_steps(&mut marquee, "1234|2345");
    assert_eq!(marquee.laps(), 0);
    assert_steps(&mut marquee, "3456");
    assert!(has_ended(&mut marquee));
    assert_eq!(marquee.laps(), 1);

    let mut frame = Eight::new();
    Marquee::by_pixel("Living room").when_too_long().step(&mut frame);
    assert_reads(&frame, "Living r");
}

#[test]
fn text_that_fits_stands_still() {
    for text in ["OK", "FULL", ""] {
        let mut once = Marquee::by_pixel(text).when_too_long();
        assert_steps(&mut once, text);
        assert!(has_ended(&mut once));

        let mut ring = Marquee::by_pixel(text).when_too_long().with_gap(0).with_pause(2).looping();
        assert_steps(&mut ring, &[text; 30].join("|"));
        assert_eq!(ring.laps(), 10);
    }
}

#[test]
fn it_pauses_at_each_end() {
    let mut marquee = Marquee::by_character("123456").when_too_long().with_pause(2).looping();
    assert_steps(&mut marquee, "1234|1234|1234|2345|3456|3456|3456|1234|1234|1234|2345");
    assert_eq!(marquee.laps(), 1);

    let mut marquee = Marquee::by_character("12345").with_pause(1);
    assert_steps(&mut marquee, "   1|  12| 123|1234|1234|2345|2345|345|45|5|");
    assert!(has_ended(&mut marquee));
}

#[test]
fn with_a_gap_the_head_follows_the_tail() {
    let mut marquee = Marquee::by_character("12345").when_too_long().with_gap(2).looping();
    assert_steps(&mut marquee, "1234|2345|345|45|5  1|  12| 123");
    assert_eq!(marquee.laps(), 0);
    assert_steps(&mut marquee, "1234|2345");
    assert_eq!(marquee.laps(), 1);

    let mut short = Marquee::by_character("12").with_gap(0).looping();
    assert_steps(&mut short, "   1|  12| 121|1212|2121|1212");

    let mut once = Marquee::by_character("1").with_gap(1);
    assert_steps(&mut once, "   1|  1| 1|1|");
    assert!(has_ended(&mut once));
}

#[test]
fn a_plain_loop_counts_its_laps() {
    let mut marquee = Marquee::by_character("7").looping();
    for laps in 1..=3 {
        assert_steps(&mut marquee, "   7|  7| 7|7|");
        assert_eq!(marquee.laps(), laps);
    }
}

#[test]
fn in_a_field_the_label_stays_and_so_does_the_last_picture() {
    let (mut frame, mut marquee) = (Small::new(), Marquee::by_character("abc").when_too_long());
    frame.write_text("1:");
    for (moved, text) in [(true, "1:ab"), (true, "1:bc"), (false, "1:bc")] {
        assert_eq!(marquee.step_in(&mut frame.field(2..)), moved);
        assert_reads(&frame, text);
    }
}

#[test]
fn a_field_aligns_still_text_and_serves_for_many_steps() {
    let (mut frame, mut marquee) =
        (Small::new(), Marquee::by_pixel("OK").when_too_long().looping());
    let mut field = frame.field(1..).with_align(Align::Right);
    assert!((0..3).all(|_| marquee.step_in(&mut field)));
    assert_reads(&frame, "  OK");
}

#[test]
fn new_text_keeps_the_place_in_cells() {
    let mut frame = Eight::new();
    let mut marquee = Marquee::by_character("Out 10°C, wind 5 km/h");
    for _ in 0..14 {
        marquee.step(&mut frame);
    }
    assert_reads(&frame, "°C, wind");
    marquee.set_text("Out 9°C, calm");
    marquee.step(&mut frame);
    assert_reads(&frame, ", calm");
}

#[test]
fn shorter_text_takes_the_nearest_place() {
    let mut marquee = Marquee::by_character("123456789").when_too_long().looping();
    assert_steps(&mut marquee, "1234|2345|3456|4567");
    marquee.set_text("abcde");
    assert_steps(&mut marquee, "bcde|abcd");
    marquee.set_text("OK");
    assert_steps(&mut marquee, "OK|OK");
    marquee.set_text("uvwxyz");
    assert_steps(&mut marquee, "uvwx|vwxy");
}

#[test]
fn new_text_restarts_only_a_marquee_that_has_ended() {
    let mut marquee = Marquee::by_character("12345").when_too_long();
    assert_steps(&mut marquee, "1234|2345");
    marquee.set_text("123456");
    assert_steps(&mut marquee, "3456");
    assert!(has_ended(&mut marquee));
    assert_eq!(marquee.laps(), 1);
    marquee.set_text("123456");
    assert!(has_ended(&mut marquee));
    marquee.set_text("abcde");
    assert_steps(&mut marquee, "abcd|bcde");
}

/// Every combination of the options but the pause.
pub fn combinations(start: Marquee<&str>) -> impl Iterator<Item = Marquee<&str>> {
    let lengths = [start.clone(), start.when_too_long()].into_iter();
    let gaps = lengths.flat_map(|m| [m.clone().with_gap(0), m.clone().with_gap(3), m]);
    gaps.flat_map(|m| [m.clone().looping(), m])
}

fn pictures<P: Part>(mut marquee: Marquee<&str>, most: usize) -> Vec<String> {
    let mut frame = Frame::<P>::new();
    std::iter::from_fn(|| marquee.step(&mut frame).then(|| frame.to_string())).take(most).collect()
}

fn assert_pixels_line_up_with_characters<P: Part>(text: &str) {
    let pairs =
        combinations(Marquee::by_pixel(text)).zip(combinations(Marquee::by_character(text)));
    for (by_pixel, by_character) in pairs {
        let (mut fine, mut coarse) =
            (pictures::<P>(by_pixel, 400), pictures::<P>(by_character, 30));
        fine.dedup();
        coarse.dedup();
        let mut fine = fine.iter();
        assert!(coarse.iter().all(|picture| fine.any(|shown| shown == picture)), "{text:?}");
    }
}

#[test]
fn by_pixel_every_combination_passes_through_its_steps_by_character() {
    for text in ["", "OK", "FULL", "Living room"] {
        assert_pixels_line_up_with_characters::<Sce574xPart>(text);
        assert_pixels_line_up_with_characters::<Scdv554xPart>(text);
    }
}

#[test]
fn a_pause_only_repeats_pictures() {
    for marquee in combinations(Marquee::by_pixel("Living room")) {
        let [mut plain, mut paused] =
            [0, 3].map(|steps| pictures::<Scdv554xPart>(marquee.clone().with_pause(steps), 300));
        assert_ne!(plain, paused);
        plain.dedup();
        paused.dedup();
        assert!(plain.starts_with(&paused));
    }
}

#[test]
fn new_text_of_the_same_length_carries_on_from_the_same_pixel() {
    let [old, new] = ["Out 10°", "Out 11°"].map(|text| combinations(Marquee::by_pixel(text)));
    for (mut marquee, fresh) in old.zip(new) {
        let mut frame = Frame::<Sce574xPart>::new();
        for picture in pictures::<Sce574xPart>(fresh, 100) {
            let mut changed = marquee.clone();
            changed.set_text("Out 11°");
            changed.step(&mut frame);
            assert_eq!(frame.to_string(), picture);
            marquee.step(&mut frame);
        }
    }
}

#[test]
fn after_new_text_at_any_step_it_shows_only_pictures_of_that_text() {
    let texts = ["Out 10°C, wind 5 km/h", "Out 9°C, calm", "é℃\nﬃ", "OK", ""];
    for (old, new) in texts.iter().flat_map(|old| texts.map(|new| (old, new))) {
        let pairs = combinations(Marquee::by_pixel(old)).zip(combinations(Marquee::by_pixel(new)));
        for (mut marquee, fresh) in pairs {
            let (allowed, mut frame) = (pictures::<Sce574xPart>(fresh, 340), Frame::new());
            for _ in 0..32 {
                let mut changed = marquee.clone();
                changed.set_text(new);
                for _ in 0..3 {
                    if changed.step::<Sce574xPart, 1>(&mut frame) {
                        assert!(
                            allowed.contains(&frame.to_string()),
                            "{old:?} to {new:?}\n{frame}"
                        );
                    }
                }
                (0..5).for_each(|_| _ = marquee.step(&mut frame));
            }
        }
    }
}

#[test]
fn a_looping_marquee_never_ends_whatever_its_field() {
    for text in ["", "OK", "Living room"] {
        for marquee in combinations(Marquee::by_pixel(text)) {
            let (mut frame, mut marquee) = (Small::new(), marquee.looping());
            assert!((0..300).all(|step| marquee.step_in(&mut frame.field(step / 7 % 6..))));
            assert!(marquee.laps() > 0);
        }
    }
    let mut endless =
        Marquee::by_character("1").with_gap(usize::MAX).with_pause(usize::MAX).looping();
    assert_steps(&mut endless, "   1|   1");
}

#[test]
fn a_wider_field_that_holds_the_tail_ends_the_pass_where_it_is() {
    let (mut frame, mut marquee) = (Eight::new(), Marquee::by_character("123456").when_too_long());
    for (width, text) in [(4, "1234"), (4, "2345"), (5, "23456")] {
        assert!(marquee.step_in(&mut frame.field(..width)));
        assert_reads(&frame, text);
    }
    assert_eq!(marquee.laps(), 1);
}

#[test]
fn a_new_font_in_which_the_text_fits_makes_it_stand_still() {
    let (mut frame, mut marquee) = (Small::new(), Marquee::by_character("1№34").when_too_long());
    marquee.step(&mut frame);
    assert_reads(&frame, "1No3");
    frame.set_font(&sce578x::font::ASCII_5X5);
    marquee.step(&mut frame);
    assert_reads(&frame, "1\u{FFFD}34");
    assert_eq!(marquee.laps(), 1);
}

#[test]
fn spaces_are_padding_only_if_nothing_follows_them() {
    let spaces = " ".repeat(300);
    for (end, laps) in [("", 1), ("\t \u{301} \n", 1), ("x", 0), ("\tx  ", 0)] {
        let mut marquee = Marquee::by_pixel(format!("OK{spaces}{end}")).when_too_long();
        let mut frame = Small::new();
        marquee.step_in(&mut frame.field(..).with_align(Align::Right));
        assert_reads(&frame, "OK");
        assert_eq!(marquee.laps(), laps, "{end:?}");
    }
}
