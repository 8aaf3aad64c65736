//! The table of habits in docs/getting-started.md: what each does, and what to write instead.

use std::ffi::CStr;
use std::fmt::Write;

use sce578x::{Align, Glyph, Marquee};

use crate::support::{Eight, assert_reads};

#[test]
fn writing_on_the_frame_appends_and_a_field_replaces() {
    let [mut appended, mut at_cursor, mut in_field] = [(); 3].map(|()| Eight::new());
    for value in [100, 99, 9] {
        write!(appended, "{value}").unwrap();
        at_cursor.set_cursor(0).unwrap();
        at_cursor.write_number(value);
        write!(in_field.field(..3), "{value}").unwrap();
    }
    assert_reads(&appended, "100999");
    assert_reads(&at_cursor, "990");
    assert_reads(&in_field, "9");
}

#[test]
fn a_c_string_must_be_cut_at_its_nul() {
    let (buffer, mut frame) = (b"OK\0old", Eight::new());
    frame.field(..).write_bytes(buffer);
    assert_reads(&frame, "OKold");
    frame.field(..).write_bytes(CStr::from_bytes_until_nul(buffer).unwrap().to_bytes());
    assert_reads(&frame, "OK");
}

#[test]
fn rows_from_the_left_of_the_byte_must_be_shifted() {
    let rows = [0xF8, 0x80, 0x80, 0xF0, 0x80, 0x80, 0x80];
    let f = Glyph::from_columns([0x7F, 0x09, 0x09, 0x09, 0x01]);
    assert_ne!(Glyph::from_rows(rows), f);
    assert_eq!(Glyph::from_rows(rows.map(|row| row >> 3)), f);
}

#[test]
fn only_a_field_aligns_a_marquee() {
    let (mut frame, mut marquee) =
        (Eight::new(), Marquee::by_pixel("OK").when_too_long().looping());
    frame.set_align(Align::Right);
    marquee.step(&mut frame);
    assert_reads(&frame, "OK");
    marquee.step_in(&mut frame.field(..).with_align(Align::Right));
    assert_reads(&frame, "      OK");
}
