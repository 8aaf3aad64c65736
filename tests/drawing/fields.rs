//! Fields, bytes and measuring.

use std::fmt::Write;
use std::ops::Bound;

use sce578x::{Align, Fit, Overflow, decode_bytes, font};

use crate::support::{Eight, Tall, assert_reads};

fn eight(text: &str) -> Eight {
    let mut frame = Eight::new();
    frame.write_text(text);
    frame
}

#[test]
fn a_colon_blinks_in_right_aligned_text() {
    let mut frame = Eight::new();
    frame.set_align(Align::Right);
    frame.write_text("12:34");
    frame.field(5..6).write_text(" ");
    assert_reads(&frame, "   12 34");
    frame.field(5..=5).write_text(":");
    assert_reads(&frame, "   12:34");
}

#[test]
fn a_label_and_a_value_are_the_same_on_every_pass() {
    let mut frame = Eight::new();
    for _ in 0..2 {
        frame.clear();
        frame.field(..3).write_text("Vol");
        assert_eq!(frame.field(3..).with_align(Align::Right).write_number(-12), Fit::Whole);
        assert_reads(&frame, "Vol  -12");
    }
}

#[test]
fn the_first_row_does_not_run_into_the_second() {
    let mut frame = Tall::new();
    frame.field(8..).write_text("21°C");
    assert_eq!(frame.field(..8).write_text("Temperature"), Fit::Cut);
    assert_eq!(frame.glyph(7), eight("Temperature").glyph(7));
    assert_eq!(frame.field(..8).with_overflow(Overflow::Clip).write_text("Temperature"), Fit::Cut);
    assert_reads(&frame, "Temperat21°C");
}

#[test]
fn it_starts_blank_and_ignores_the_frames_layout() {
    let mut frame = eight("ABCDEFGH");
    frame.set_align(Align::Right);
    frame.set_overflow(Overflow::Clip);
    frame.field(1..5).write_text("x");
    assert_reads(&frame, "Ax   FGH");
    frame.field(..).write_text("123456789");
    assert_reads(&frame, "123456789");
    frame.field(1..6).with_align(Align::Center).write_text("ab");
    assert_reads(&frame, "1 ab  789");
}

#[test]
fn it_leaves_the_frames_own_text_running() {
    let mut frame = eight("AB");
    frame.field(6..).write_text("too long");
    assert_eq!(frame.write_text("C"), Fit::Whole);
    frame.field(6..).write_text("\u{308}z");
    assert_reads(&frame, "ABC   z");
}

#[test]
fn a_range_is_cut_to_the_display() {
    use Bound::{Excluded, Included, Unbounded};
    for (range, characters, text) in [
        ((Included(6), Excluded(99)), 2, "ABCDEFxy"),
        ((Excluded(5), Included(usize::MAX)), 2, "ABCDEFxy"),
        ((Included(8), Unbounded), 0, "ABCDEFGH"),
        ((Excluded(usize::MAX), Unbounded), 0, "ABCDEFGH"),
        ((Included(5), Excluded(2)), 0, "ABCDEFGH"),
        ((Included(3), Excluded(3)), 0, "ABCDEFGH"),
    ] {
        let mut frame = eight("ABCDEFGH");
        let mut field = frame.field(range).with_align(Align::Right);
        assert_eq!(field.characters(), characters);
        assert_eq!(field.write_text("xy"), if characters == 0 { Fit::Cut } else { Fit::Whole });
        assert_reads(&frame, text);
    }
}

#[test]
fn nothing_outside_a_field_ever_changes() {
    let pieces = ["a", " ", "ü", "\u{308}", "\n", "℃", "😀", "\u{338}", "12345"];
    let (mut rng, before) = (fastrand::Rng::with_seed(5), eight("ABCDEFGH"));
    for _ in 0..2000 {
        let (mut frame, range) = (before.clone(), rng.usize(..10)..rng.usize(..10));
        let align = [Align::Left, Align::Center, Align::Right][rng.usize(..3)];
        let mut field = frame.field(range.clone()).with_align(align);
        for _ in 0..rng.usize(..6) {
            field.write_text(pieces[rng.usize(..pieces.len())]);
        }
        for outside in (0..8).filter(|position| !range.contains(position)) {
            assert_eq!(frame.glyph(outside), before.glyph(outside));
        }
    }
}

#[test]
fn it_takes_both_kinds_of_formatting() {
    let (mut frame, minutes) = (Eight::new(), 5);
    write!(frame.field(3..5), "{minutes:02}").unwrap();
    ufmt::uwrite!(frame.field(5..).with_align(Align::Right), "{}V", 3_u8).unwrap();
    assert_reads(&frame, "   05 3V");

    let mut field = frame.field(..2);
    write!(field, "{minutes:03}").unwrap();
    assert_eq!(format!("{field:?}"), "Field { characters: 2, fit: Cut, .. }");
}

#[test]
fn bytes_are_utf_8_or_else_windows_1252() {
    for (bytes, text) in [
        (&b"27\xB0C"[..], "27°C"),
        ("27°C\r\n".as_bytes(), "27°C"),
        (b"\xE4\xF6\xC3\xBC\xC3", "äöüÃ"),
        (b"\xEF\xBB\xBFa\0\x80b", "a€b"),
        (b"\x965\xB0C", "-5°C"),
        (b"10\x9620", "10-20"),
        (b"5 \x80", "5 €"),
        (b"it\x92s", "it's"),
        (b"\x81\x8D\x8F\x90\x9D", "\u{FFFD}\u{FFFD}\u{FFFD}\u{FFFD}\u{FFFD}"),
    ] {
        let mut frame = Eight::new();
        assert_eq!(frame.write_bytes(bytes), Fit::Whole);
        assert_reads(&frame, text);
        assert_eq!(frame.field(1..).write_bytes(bytes), Fit::Whole);
        frame.field(..1);
        assert_reads(&frame, &format!(" {text}"));
    }
    assert_eq!(Eight::new().write_bytes(&[0xFF; 9]), Fit::Cut);
}

#[test]
fn measuring_counts_cells_in_the_frames_font() {
    let mut frame = Eight::new();
    let texts = ["21℃", "", "u\u{308}\u{FEFF}", "a\r\nb\n", "ab ", "ﬃ", &"x".repeat(300)];
    assert_eq!(texts.map(|text| frame.measure(text)), [4, 0, 1, 3, 3, 3, 300]);
    frame.set_font(&font::ASCII_5X7);
    assert_eq!(frame.measure("ﬃ"), 1);
}

#[test]
fn each_lone_byte_decodes_as_in_code_page_1252() {
    let from_0x80 = [
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178,
    ];
    let expected = (0..0x80).chain(from_0x80).chain(0xA0..=0xFF);
    for (byte, code) in (0..=0xFF).zip(expected) {
        assert_eq!(Vec::from_iter(decode_bytes(&[byte]).map(u32::from)), [code], "{byte:#X}");
    }
}

#[test]
fn decoding_keeps_utf_8_whole_beside_other_bytes() {
    let decoded = |bytes| decode_bytes(bytes).collect::<String>();
    assert_eq!(decoded("5 €, 字😀\u{80}".as_bytes()), "5 €, 字😀\u{80}");
    assert_eq!(decoded(b"\x93\xE2\x82\xAC\x94\xE2\x82"), "“€”â‚");
    assert_eq!(decoded(b""), "");
}
