//! Alignment, overflow, numbers and the cursor.

use std::fmt::{self, Write};

use sce578x::part::{Scdq554xPart, Sce574xPart};
use sce578x::sim::{Model, Simulator};
use sce578x::{Align, Fit, Frame, OutOfRange, Overflow};

use crate::support::{Small, Tall, assert_art, assert_reads, display, small};

#[test]
fn text_that_does_not_fit_ends_in_a_mark() {
    let sim = Simulator::new(Model::Sce574x);
    let mut display = display::<Sce574xPart, 1>(&sim);
    assert_eq!(display.print("1234").unwrap(), Fit::Whole);
    assert_eq!(display.print("12345").unwrap(), Fit::Cut);
    assert_art(
        &sim.picture(),
        "..#.. .###. .###. .....
         .##.. #...# #...# ..#..
         #.#.. ....# ....# ..##.
         ..#.. ..##. ..##. ..###
         ..#.. .#... ....# ..##.
         ..#.. #.... #...# ..#..
         ##### ##### .###. .....",
    );
    assert_eq!(display.print_int(-1234).unwrap(), Fit::Cut);
    assert_eq!(display.print_fmt(format_args!("{:5}", 1)).unwrap(), Fit::Cut);
    assert_eq!(display.print("1").unwrap(), Fit::Whole);
}

#[test]
fn a_late_accent_does_not_replace_the_mark() {
    let mut frame = small("123ou\u{308}");
    assert_art(
        &frame,
        "..#.. ####. ####. ..#..
         .##.. ....# ....# ..##.
         ..#.. .###. ..##. ..###
         ..#.. #.... ....# ..##.
         .###. ##### ####. ..#..",
    );
    frame.clear();
    assert_eq!(frame.write_text("123u\u{308}"), Fit::Whole);
    assert_reads(&frame, "123ü");
}

#[test]
fn clipping_drops_the_rest_and_still_says_so() {
    let mut frame = Small::new();
    frame.set_overflow(Overflow::Clip);
    assert_eq!(frame.write_text("12345"), Fit::Cut);
    assert_reads(&frame, "1234");
}

#[test]
fn blanks_beyond_the_end_are_no_overflow() {
    for text in ["1234  ", "1234\r\n", "1234\u{FEFF}", "1234 \u{301}"] {
        assert_eq!(small(text).fit(), Fit::Whole);
        assert_reads(&small(text), "1234");
    }
    assert_eq!(small("1234 5").fit(), Fit::Cut);
}

#[test]
fn right_and_centre() {
    let aligned = |align, text| {
        let mut frame = Small::new();
        frame.set_align(align);
        frame.write_text(text);
        frame
    };
    assert_art(
        &aligned(Align::Right, "-1"),
        "..... ..... ..... ..#..
         ..... ..... ..... .##..
         ..... ..... ##### ..#..
         ..... ..... ..... ..#..
         ..... ..... ..... .###.",
    );
    assert_art(
        &aligned(Align::Center, "-1"),
        "..... ..... ..#.. .....
         ..... ..... .##.. .....
         ..... ##### ..#.. .....
         ..... ..... ..#.. .....
         ..... ..... .###. .....",
    );
    for text in ["", "1", "12", "123", "1234", "12345", "1℃", "u\u{308}\n"] {
        let clean = text.replace('℃', "°C").replace("u\u{308}\n", "ü");
        assert_reads(&aligned(Align::Left, text), &clean);
        assert_reads(&aligned(Align::Center, text), &format!("{clean:^4}"));
        assert_reads(&aligned(Align::Right, text), &format!("{clean:>4}"));
    }
}

#[test]
fn a_label_on_the_left_and_a_value_on_the_right() {
    let mut frame = Tall::new();
    frame.write_text("Flow");
    frame.set_align(Align::Right);
    write!(frame, "{} l/s", 12).unwrap();
    assert_reads(&frame, "Flow      12 l/s");
}

#[test]
fn the_cursor_starts_a_text_without_erasing() {
    let mut frame = small("12345");
    frame.set_cursor(1).unwrap();
    assert_eq!(frame.write_text("x"), Fit::Whole);
    assert_eq!(frame.set_cursor(4), Err(OutOfRange::Position(4)));
    frame.write_text("yz");
    assert_reads(&frame, "1xyz");

    frame.set_align(Align::Right);
    frame.set_cursor(1).unwrap();
    frame.write_text("78");
    assert_reads(&frame, "1x78");
}

#[test]
fn integers_read_as_core_fmt_writes_them() {
    let mut random = fastrand::Rng::with_seed(578);
    let edges = (0..10).flat_map(|power| [-1, 0, 1].map(|step| 10_i32.pow(power) + step));
    let any = (0..2_000).map(|_| random.i32(..) >> random.u32(0..32));
    for number in edges.flat_map(|n| [n, -n]).chain([i32::MIN, i32::MAX]).chain(any) {
        let mut frame = Tall::new();
        frame.set_align(Align::Right);
        assert_eq!(frame.write_int(number), Fit::Whole);
        assert_reads(&frame, &format!("{number:>16}"));
    }
}

#[test]
fn ufmt_writes_to_the_frame() {
    let mut frame = Small::new();
    ufmt::uwrite!(frame, "{}°C", -5).unwrap();
    assert_reads(&frame, "-5°C");
}

#[test]
fn a_value_that_fails_to_format_shows() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    let sim = Simulator::new(Model::Scdq554x);
    let mut display = display::<Scdq554xPart, 1>(&sim);
    assert_eq!(display.print_fmt(format_args!("1{Broken}2")).unwrap(), Fit::Cut);
    assert_reads(display.frame(), "1\u{FFFD}");
}

#[test]
fn the_longest_cascade_aligns_and_overflows() {
    let mut frame = Frame::<sce578x::part::Scd5510xPart, 16>::new();
    frame.set_align(Align::Right);
    frame.write_text("end");
    assert_reads(&frame, &format!("{:>160}", "end"));
    assert_eq!(frame.write_text(&"x".repeat(157)), Fit::Whole);
    assert_eq!(frame.write_text(&"x".repeat(1_000)), Fit::Cut);
}

#[test]
fn a_new_text_owes_nothing_to_the_one_before() {
    let mut frame = small("a\n");
    frame.clear();
    frame.write_text("bu");
    frame.set_cursor(2).unwrap();
    frame.write_text("\u{308}\u{338}c");
    // The accent is dropped, and the negating stroke takes a cell. Neither changes the "u".
    assert_reads(&frame, "bu\u{FFFD}c");
}
