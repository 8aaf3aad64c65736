//! Fonts from tables of rows, and `Simulator::text_in`, which reads any font back.

use sce578x::part::{Scdq554xPart, Sce574xPart};
use sce578x::sim::{Model, Simulator};
use sce578x::{Font, Glyph, font};

use crate::support::display;

const UNKNOWN: &str = "\u{FFFD}";

fn on_5x7(font: &'static Font, text: &str) -> Simulator {
    let sim = Simulator::new(Model::Sce574x);
    display::<Sce574xPart, 1>(&sim).with_font(font).print(text).unwrap();
    sim
}

fn on_5x5(font: &'static Font<Glyph<5>>, text: &str) -> Simulator {
    let sim = Simulator::new(Model::Scdq554x);
    display::<Scdq554xPart, 1>(&sim).with_font(font).print(text).unwrap();
    sim
}

#[test]
fn seven_rows_read_the_same_from_bit_4_and_from_bit_7() {
    const FROM_BIT_4: [u8; 3 * 7] = [
        0x03, 0x01, 0x01, 0x01, 0x01, 0x11, 0x1F, // J
        0x12, 0x12, 0x12, 0x1F, 0x11, 0x11, 0x11, // K
        0x18, 0x08, 0x08, 0x08, 0x08, 0x09, 0x0F, // L
    ];
    // The three lowest bits of the "L" are set, and must be dropped.
    const FROM_BIT_7: [u8; 3 * 7] = [
        0x18, 0x08, 0x08, 0x08, 0x08, 0x88, 0xF8, // J
        0x90, 0x90, 0x90, 0xF8, 0x88, 0x88, 0x88, // K
        0xC7, 0x47, 0x47, 0x47, 0x47, 0x4F, 0x7F, // L
    ];
    static LOW: [u8; 3 * 5] = Glyph::<7>::columns_from_rows(&FROM_BIT_4, 0);
    static HIGH: [u8; 3 * 5] = Glyph::<7>::columns_from_rows(&FROM_BIT_7, 3);
    static FONTS: [Font; 2] = [Font::from_columns('J', &LOW), Font::from_columns('J', &HIGH)];

    for font in &FONTS {
        let sim = on_5x7(font, "LJ K");
        assert_eq!(
            sim.picture(),
            "##... ...## ..... #..#.
             .#... ....# ..... #..#.
             .#... ....# ..... #..#.
             .#... ....# ..... #####
             .#... ....# ..... #...#
             .#..# #...# ..... #...#
             .#### ##### ..... #...#"
        );
        assert_eq!(sim.text_in(font), "LJ K");
    }
}

#[test]
fn five_rows_may_have_their_numbers_above_them() {
    const NUMBERED: [u8; 2 * 5] = [
        0x1F, 0x21, 0x47, 0x64, 0x84, // 7
        0x0E, 0x2A, 0x5F, 0x71, 0x9F, // 8
    ];
    static COLUMNS: [u8; 2 * 5] = Glyph::<5>::columns_from_rows(&NUMBERED, 0);
    static FONT: Font<Glyph<5>> = Font::from_columns('7', &COLUMNS);

    let sim = on_5x5(&FONT, "878");
    assert_eq!(
        sim.picture(),
        ".###. ##### .###. .....
         .#.#. ....# .#.#. .....
         ##### ..### ##### .....
         #...# ..#.. #...# .....
         ##### ..#.. ##### ....."
    );
    assert_eq!(sim.text_in(&FONT), "878 ");
}

#[test]
fn no_shift_panics() {
    for shift in 0..=u8::MAX {
        let columns: [u8; 5] = Glyph::<7>::columns_from_rows(&[0xFF; 7], shift);
        let lit_columns = 8_usize.saturating_sub(shift.into()).min(5);
        assert_eq!(columns.to_vec(), [vec![0; 5 - lit_columns], vec![0x7F; lit_columns]].concat());
    }
}

#[test]
fn a_table_of_256_characters_is_turned_at_compile_time() {
    static COLUMNS: [u8; 256 * 5] = Glyph::<7>::columns_from_rows(&[0x10; 256 * 7], 0);
    assert_eq!(COLUMNS.to_vec(), [0x7F, 0, 0, 0, 0].repeat(256));
}

const BOX: Glyph = Glyph::from_rows([0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F]);

#[test]
fn it_knows_the_fonts_that_a_font_builds_on_and_no_other() {
    static FONT: Font = font::GREEK_5X7.with_glyphs(&[('\u{E000}', BOX)]);
    assert_eq!(on_5x7(&FONT, "\u{E000}λ°a").text_in(&FONT), "\u{E000}λ°a");
    assert_eq!(on_5x7(&font::CYRILLIC_5X7, "Ж1").text_in(&FONT), format!("{UNKNOWN}1  "));
    assert_eq!(on_5x7(&FONT, "字2345").text_in(&FONT), format!("{UNKNOWN}23▶"));
}

#[test]
fn a_glyph_that_has_been_replaced_no_longer_reads_as_its_character() {
    static FONT: Font = font::LATIN_5X7.with_glyphs(&[('7', BOX)]);
    assert_eq!(on_5x7(&FONT, "17").text_in(&FONT), "17  ");
    assert_eq!(on_5x7(&font::LATIN_5X7, "17").text_in(&FONT), format!("1{UNKNOWN}  "));
}

#[test]
fn of_characters_that_look_alike_it_takes_the_first() {
    static FONT: Font = Font::new(&[('O', BOX), ('0', BOX)]);
    assert_eq!(on_5x7(&FONT, "O0").text_in(&FONT), "00  ");
}

#[test]
fn a_dark_character_is_a_space_and_bits_below_the_last_row_do_not_count() {
    // The blank is U+001F, the space is blank too, and the "!" has eight rows.
    const TABLE: [u8; 15] = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xFF, 0, 0];
    static FONT: Font<Glyph<5>> = Font::from_columns('\u{1F}', &TABLE);
    assert_eq!(on_5x5(&FONT, "! !").text_in(&FONT), "! ! ");
}

#[test]
fn a_font_of_the_wrong_height_reads_nothing() {
    assert_eq!(on_5x7(&font::ASCII_5X7, "-").text_in(&font::ASCII_5X5), UNKNOWN.repeat(4));
    assert_eq!(on_5x5(&font::ASCII_5X5, "-").text_in(&font::ASCII_5X7), UNKNOWN.repeat(4));
}
