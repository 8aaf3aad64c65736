//! The built-in fonts, and users' own.

use std::collections::HashSet;

use sce578x::font::*;
use sce578x::part::Sce574xPart;
use sce578x::{Frame, Glyph};

use crate::support::{FONTS_5X5, FONTS_5X7, Small, assert_art, assert_reads, square, tall};

fn distinct(characters: &str, draw: impl Fn(&str) -> String) -> bool {
    let characters: Vec<char> = characters.chars().chain(['\u{FFFD}']).collect();
    let pictures: HashSet<String> = characters.iter().map(|c| draw(&c.to_string())).collect();
    pictures.len() == characters.len()
}

#[test]
fn every_ascii_glyph_differs() {
    let ascii: String = (' '..='~').collect();
    assert!(distinct(&ascii, |text| tall(&ASCII_5X7, text)));
    assert!(distinct(&ascii, |text| square(&ASCII_5X5, text)));
}

#[test]
fn every_font_has_the_same_ascii() {
    for c in (' '..='~').map(String::from) {
        assert!(FONTS_5X7.iter().all(|font| tall(font, &c) == tall(&ASCII_5X7, &c)));
        assert!(FONTS_5X5.iter().all(|font| square(font, &c) == square(&ASCII_5X5, &c)));
    }
}

#[test]
fn the_default_fonts_have_the_signs_of_instruments() {
    let signs = "°µΩ±×÷²³€£¥←↑→↓…uO+x23ELY";
    assert!(distinct(signs, |text| tall(&LATIN_5X7, text)));
    assert!(distinct(signs, |text| square(&LATIN_5X5, text)));

    let mut frame = Frame::<Sce574xPart>::new();
    frame.write_text("±°µΩ");
    assert_art(
        &frame,
        "..#.. .##.. ..... .###.
         ..#.. #..#. ..... #...#
         ##### #..#. #..#. #...#
         ..#.. .##.. #..#. #...#
         ..#.. ..... #..#. .#.#.
         ..... ..... ###.# .#.#.
         ##### ..... #.... ##.##",
    );
}

#[test]
fn latin_1_letters_differ_in_5x7_and_all_show_in_5x5() {
    let letters: String = ('A'..='z').chain('À'..='ÿ').collect();
    assert!(distinct(&letters, |text| tall(&LATIN_5X7, text)));
    assert!(letters.chars().all(|c| distinct(&c.to_string(), |text| square(&LATIN_5X5, text))));
    assert_eq!(square(&LATIN_5X5, "ÉÅé"), square(&LATIN_5X5, "EAe"));
}

#[test]
fn each_script_has_its_alphabet() {
    let greek: String = ('Α'..='Ρ').chain('Σ'..='Ω').collect();
    let katakana = "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン";
    for (font, alphabet) in [
        (2, greek),
        (2, ('α'..='ω').collect()),
        (3, ('А'..='Я').collect()),
        (3, ('а'..='я').collect()),
        (4, katakana.into()),
    ] {
        assert!(distinct(&alphabet, |text| tall(FONTS_5X7[font], text)), "{alphabet}");
        assert!(distinct(&alphabet, |text| square(FONTS_5X5[font], text)), "{alphabet}");
    }
}

const BATTERY: Glyph<5> = Glyph::from_art([b".###.", b"#...#", b"#####", b"#####", b"#####"]);
const DOT: Glyph<5> = Glyph::from_rows([0, 0, 0x04, 0, 0]);

fn in_font(font: &'static Font<Glyph<5>>, text: &str) -> Small {
    let mut frame = Small::new();
    frame.set_font(font);
    frame.write_text(text);
    frame
}

#[test]
fn glyphs_can_be_added_and_replaced() {
    static FONT: Font<Glyph<5>> =
        ASCII_5X5.with_glyphs(&[('\u{E000}', BATTERY), ('🔋', BATTERY), ('0', DOT)]);
    assert_art(
        &in_font(&FONT, "\u{E000}１０🔋\u{FE0F}"),
        ".###. ..#.. ..... .###.
         #...# .##.. ..... #...#
         ##### ..#.. ..#.. #####
         ##### ..#.. ..... #####
         ##### .###. ..... #####",
    );
}

#[test]
fn an_added_letter_can_be_typed_with_a_combining_accent() {
    static FONT: Font<Glyph<5>> = LATIN_5X5.with_glyphs(&[('č', DOT)]);
    assert_eq!(in_font(&FONT, "c\u{30C}").glyph(0), Some(DOT));
    assert_reads(&in_font(&FONT, "s\u{30C}u\u{308}"), "sü");
}

#[test]
fn a_whole_font_of_ones_own() {
    static FONT: Font<Glyph<5>> = Font::new(&[('e', DOT)]);
    assert_art(
        &in_font(&FONT, "e\u{A0}éx"),
        "..... ..... ..... #.#.#
         ..... ..... ..... .#.#.
         ..#.. ..... ..#.. #.#.#
         ..... ..... ..... .#.#.
         ..... ..... ..... #.#.#",
    );
}

#[test]
fn added_glyphs_leave_the_rules_of_text_alone() {
    // The low 16 bits of these are "u" and a line feed.
    static FONT: Font<Glyph<5>> = LATIN_5X5.with_glyphs(&[('\u{10075}', DOT), ('\u{1000A}', DOT)]);
    let frame = in_font(&FONT, "\u{10075}\u{308}\u{1000A}\u{10075}");
    assert_eq!([0, 1, 2].map(|position| frame.glyph(position)), [Some(DOT); 3]);
    assert_reads(&in_font(&FONT, "a\u{85}b"), "a b");
}

#[test]
fn each_script_shows_beside_latin() {
    for (font, text, letter) in [
        (&GREEK_5X5, "Σ1", ["#####", ".#...", "..#..", ".#...", "#####"]),
        (&CYRILLIC_5X5, "Ж1", ["#.#.#", "#.#.#", ".###.", "#.#.#", "#.#.#"]),
        (&KATAKANA_5X5, "ア1", ["#####", "....#", "..##.", "..#..", ".#..."]),
    ] {
        let one = ["..#..", ".##..", "..#..", "..#..", ".###."];
        let rows = [0, 1, 2, 3, 4].map(|y| format!("{} {} ..... .....", letter[y], one[y]));
        assert_art(&in_font(font, text), &rows.join("\n"));
    }
}

#[test]
fn the_european_font_tells_each_languages_letters_apart() {
    for letters in [
        "ąćęłńóśżź",
        "áčďéěíňóřšťúůýž",
        "áäčďéíĺľňóôŕšťúýž",
        "áéíóöőúüű",
        "çğıöşü",
        "ăâîșț",
        "čćđšž",
        "āčēģīķļņšūž",
        "ąčęėįšųūž",
        "äöõšüž",
    ] {
        let capitals = letters.replace('ı', "").to_uppercase();
        let alphabet: String = ('A'..='z').chain(letters.chars()).chain(capitals.chars()).collect();
        assert!(distinct(&alphabet, |text| tall(&EUROPEAN_5X7, text)), "{letters}");
        let shows = |c: char| distinct(&c.to_string(), |text| square(&EUROPEAN_5X5, text));
        assert!(alphabet.chars().all(shows), "{letters}");
    }
    assert!(distinct("Iİi", |text| tall(&EUROPEAN_5X7, text)));
    assert!(distinct("↖↗↘↙♥✓♪≤≥█<>", |text| tall(&EUROPEAN_5X7, text)));
    assert!(distinct("↖↗↘↙♥✓♪≤≥█<>", |text| square(&EUROPEAN_5X5, text)));
    assert!(distinct("¼½¾", |text| tall(&LATIN_5X7, text)));
}

#[test]
fn bar_graph_blocks_never_shrink() {
    for blocks in [" ▁▂▃▄▅▆▇█", " ▏▎▍▌▋▊▉█"] {
        let lit = |c: char| {
            let pictures =
                [tall(&EUROPEAN_5X7, &c.to_string()), square(&EUROPEAN_5X5, &c.to_string())];
            pictures.map(|picture| picture.matches('#').count())
        };
        let (big, little): (Vec<_>, Vec<_>) = blocks.chars().map(lit).map(|[a, b]| (a, b)).unzip();
        assert!(big.is_sorted() && little.is_sorted(), "{big:?} {little:?}");
        assert!(big[1] > 0 && little[1] > 0);
        assert_eq!([big[8], little[8]], [35, 25]);
    }
}

#[test]
fn a_classic_column_table_is_a_font() {
    // The dots below the fifth row are dropped.
    const F: [u8; 5] = [0xFF, 0x05, 0x05, 0x05, 0x01];
    assert_eq!(Glyph::from_columns(F), Glyph::from_rows([0x1F, 0x10, 0x1E, 0x10, 0x10]));
    static FONT: Font<Glyph<5>> = Font::from_columns('E', &[0, 0, 4, 0, 0, 0xFF, 5, 5, 5, 1]);
    let frame = in_font(&FONT, "ÉF G");
    assert_eq!(frame.glyph(1), Some(Glyph::from_columns(F)));
    assert_art(
        &frame,
        "..... ##### ..... #.#.#
         ..... #.... ..... .#.#.
         ..#.. ####. ..... #.#.#
         ..... #.... ..... .#.#.
         ..... #.... ..... #.#.#",
    );
}

#[test]
fn a_letter_of_a_column_table_can_be_typed_with_a_combining_accent() {
    // The table has "¿" and "À".
    static FONT: Font<Glyph<5>> = Font::from_columns('¿', &[0, 0, 4, 0, 0, 1, 2, 3, 4, 5]);
    assert_eq!(in_font(&FONT, "A\u{300}").glyph(0), Some(Glyph::from_columns([1, 2, 3, 4, 5])));
}
