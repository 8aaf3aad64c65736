//! Glyphs and pixels.

use sce578x::part::{Scdv554xPart, Sce574xPart};
use sce578x::sim::{Model, Simulator};
use sce578x::{Frame, Glyph, OutOfRange};

use crate::support::{Small, Square, assert_art, assert_reads, display, small};

#[test]
fn glyphs_and_pixels_are_not_mirrored() {
    const HOOK: Glyph = Glyph::from_rows([0x1C, 0x10, 0x10, 0, 0, 0, 0x01]);
    let sim = Simulator::new(Model::Sce574x);
    let mut display = display::<Sce574xPart, 1>(&sim);
    let frame = display.frame_mut();
    frame.set_glyph(1, HOOK).unwrap();
    for (x, y, on) in [(0, 0, true), (19, 6, true), (10, 1, true), (6, 0, false), (7, 0, true)] {
        frame.set_pixel(x, y, on).unwrap();
        assert_eq!(frame.pixel(x, y), Some(on));
    }
    display.flush().unwrap();
    assert_art(
        &sim.picture(),
        "#.... #.#.. ..... .....
         ..... #.... #.... .....
         ..... #.... ..... .....
         ..... ..... ..... .....
         ..... ..... ..... .....
         ..... ..... ..... .....
         ..... ....# ..... ....#",
    );
}

#[test]
fn the_vertical_strip_is_five_pixels_wide() {
    let sim = Simulator::new(Model::Scdv554x);
    let mut display = display::<Scdv554xPart, 1>(&sim);
    let frame = display.frame_mut();
    assert_eq!((frame.width(), frame.height(), frame.characters()), (5, 20, 4));
    frame.write_text("F");
    frame.set_pixel(1, 7, true).unwrap();
    frame.set_pixel(4, 19, true).unwrap();
    assert_eq!(frame.set_pixel(5, 0, true), Err(OutOfRange::Pixel { x: 5, y: 0 }));
    display.flush().unwrap();
    let art = "##### #.... ###.. #.... #....  ..... ..... .#... ..... .....  \
               ..... ..... ..... ..... .....  ..... ..... ..... ..... ....#";
    assert_art(&sim.picture(), &art.replace(' ', "\n"));
    assert_art(display.frame(), &art.replace(' ', "\n"));
}

#[test]
fn out_of_range_names_the_place_and_changes_nothing() {
    let mut frame = small("1234");
    for position in [4, 256, usize::MAX] {
        assert_eq!(frame.set_glyph(position, Glyph::BLANK), Err(OutOfRange::Position(position)));
        assert_eq!(frame.set_cursor(position), Err(OutOfRange::Position(position)));
        assert_eq!(frame.glyph(position), None);
    }
    for (x, y) in [(20, 0), (0, 5), (usize::MAX, usize::MAX)] {
        assert_eq!(frame.set_pixel(x, y, true), Err(OutOfRange::Pixel { x, y }));
        assert_eq!(frame.pixel(x, y), None);
    }
    assert_reads(&frame, "1234");
    assert_eq!(OutOfRange::Position(9).to_string(), "position 9 is beyond the display");
    assert_eq!(OutOfRange::Pixel { x: 1, y: 7 }.to_string(), "pixel (1, 7) is beyond the display");
}

#[test]
fn rows_keep_their_low_five_bits() {
    let glyph = Glyph::from_rows([0xFF, 0xC0, 0xA1, 0xE0, 0x30]);
    assert_eq!(glyph.rows(), [0x1F, 0x00, 0x01, 0x00, 0x10]);
    assert_eq!(glyph, Glyph::from_art([b"#X*o#", b"     ", b"....#", b".. ..", b"#...."]));
    assert_eq!(format!("{glyph:?}"), "Glyph([1F, 00, 01, 00, 10])");
}

#[test]
fn fill_lights_only_the_rows_that_a_part_has() {
    let mut frame = Small::default();
    frame.fill(true);
    assert_eq!(frame.glyph(3), Some(Glyph::from_rows([0x1F; 5])));
    let mut frame = Frame::<Sce574xPart>::default();
    frame.fill(true);
    assert_eq!(frame.glyph(3), Some(Glyph::from_rows([0x1F; 7])));
}

#[test]
fn inverting_changes_only_its_range_and_twice_changes_nothing() {
    let mut frame = Frame::<Sce574xPart>::new();
    frame.write_text("T-L");
    frame.invert(1..=2);
    assert_art(
        &frame,
        "##### ##### .#### .....
         ..#.. ##### .#### .....
         ..#.. ##### .#### .....
         ..#.. ..... .#### .....
         ..#.. ##### .#### .....
         ..#.. ##### .#### .....
         ..#.. ##### ..... .....",
    );
    frame.invert(1..3);
    assert_reads(&frame, "T-L");
}

#[test]
fn inverting_cuts_any_range_as_a_field_does() {
    use std::ops::Bound::{Excluded, Included, Unbounded};
    let ends = [0, 1, 9, 10, 19, 20, 21, usize::MAX];
    let bounds = ends.into_iter().flat_map(|end| [Included(end), Excluded(end)]).chain([Unbounded]);
    for start in bounds.clone() {
        for end in bounds.clone() {
            let mut inverted = Square::new();
            inverted.fill(true);
            let mut blanked = inverted.clone();
            inverted.invert((start, end));
            blanked.field((start, end));
            // The glyphs are compared, and not the art, which would hide a sixth row.
            let is_same = |position| inverted.glyph(position) == blanked.glyph(position);
            assert!((0..20).all(is_same), "{start:?} to {end:?}");
        }
    }
}
