//! The table of habits in docs/text.md: what each does, and what to write instead.

use std::ffi::CStr;
use std::fmt::Write;

use embedded_graphics::{draw_target::DrawTarget, pixelcolor::BinaryColor};
use sce578x::sim::{Model, Simulator};
use sce578x::{Align, Glyph, Marquee, Rotation, Sce578x, font};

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

#[test]
fn clear_and_fill_do_what_the_draw_target_s_clear_does() {
    let [mut ours, mut theirs] = [(); 2].map(|()| Eight::new());
    ours.fill(true);
    DrawTarget::clear(&mut theirs, BinaryColor::On).unwrap();
    assert_eq!([&ours, &theirs].map(|it| it.to_string().matches('#').count()), [280; 2]);
    ours.clear();
    DrawTarget::clear(&mut theirs, BinaryColor::Off).unwrap();
    assert_eq!([&ours, &theirs].map(|it| it.to_string().matches('#').count()), [0; 2]);
}

#[test]
fn a_new_frame_replaces_the_driver_s_settings_and_a_clone_keeps_them() {
    let shown = |change: fn(&mut Eight), has_settings: bool| {
        let sim = Simulator::new(Model::Sce578x);
        let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
        if has_settings {
            display = display.with_rotation(Rotation::DEG_180).with_align(Align::Right);
            display = display.with_font(&font::GREEK_5X7);
        }
        change(display.frame_mut());
        display.print("λ1").unwrap();
        sim.picture()
    };
    let (plain, turned) = (shown(|_| (), false), shown(|_| (), true));
    assert_ne!(plain, turned);
    assert_eq!(shown(|frame| *frame = Eight::new(), true), plain);
    assert_eq!(shown(|frame| *frame = frame.clone(), true), turned);
}
