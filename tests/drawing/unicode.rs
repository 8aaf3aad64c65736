//! Text as people type and paste it gives the dots of its clean form.

use sce578x::part::*;
use sce578x::sim::{Model, Simulator};
use sce578x::{Frame, Glyph};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::support::{FONTS_5X5, FONTS_5X7, Tall, assert_art, display, small, square, tall};

/// Typed and clean, in every font.
const COMMON: &[(&str, &str)] = &[
    ("e\u{301}u\u{308}A\u{30A}c\u{327}", "éüÅç"),
    ("−5 ‐‑‒–—―", "-5 ------"),
    ("‘a’ “b” ‚„ 5′6″", "'a' \"b\" '\" 5'6\""),
    ("1\u{A0}2\u{202F}3\u{2009}4\u{3000}5\t6", "1 2 3 4 5 6"),
    ("Hi\r\n", "Hi"),
    ("\n\r\na\r\n\r\nb\u{2028}c\n", "a b c"),
    ("a\né", "a é"),
    ("\u{FEFF}a\u{200B}b\u{200D}c\u{FE0F}d\u{AD}e\u{202A}f\u{2060}", "abcdef"),
    ("a\0b\x1Bc\x7Fd\u{9F}", "abcd"),
    ("\u{301}a", "a"),
    ("０９Ａｚ！～", "09Az!~"),
];

/// The same, in all but the ASCII fonts.
const MORE: &[(&str, &str)] = &[
    ("Việt Ŵ", "Viet W"),
    ("\u{2126}\u{3BC}", "\u{3A9}\u{B5}"),
    ("ﬁ ﬃ œ № ™", "fi ffi oe No TM"),
    ("it´s itʼs", "it's it's"),
    ("\u{212A}\u{212B}˚", "KÅ°"),
    ("a\u{E0067}\u{E0100}\u{180E}\u{3164}\u{20E3}b\u{85}c", "ab c"),
    ("e\u{302}\u{301}x\u{301}", "ex"),
    ("21℃\n℉", "21°C °F"),
    ("CO₂ 1⁄2", "CO2 1/2"),
    ("a \u{301}b \u{338}c", "a b c"),
];

#[track_caller]
fn assert_alike(font: usize, typed: &str, clean: &str) {
    let (big, little) = (FONTS_5X7[font], FONTS_5X5[font]);
    assert!(tall(big, typed) == tall(big, clean), "{typed:?} in 5x7 font {font}");
    assert!(square(little, typed) == square(little, clean), "{typed:?} in 5x5 font {font}");
}

/// Two texts would also look alike if the font had neither.
#[test]
fn no_clean_form_needs_the_replacement_glyph() {
    for font in 0..6 {
        let cases = COMMON.iter().chain(MORE.iter().filter(|_| font > 0));
        for c in cases.flat_map(|(_, clean)| clean.chars()).map(String::from) {
            let (big, little) = (FONTS_5X7[font], FONTS_5X5[font]);
            assert!(tall(big, &c) != tall(big, "\u{FFFD}"), "{c:?} in 5x7 font {font}");
            assert!(square(little, &c) != square(little, "\u{FFFD}"), "{c:?} in 5x5 font {font}");
        }
    }
}

#[test]
fn a_sign_that_the_font_lacks_takes_one_cell_however_it_is_typed() {
    assert_alike(0, "\u{2126}\u{3BC}21℃℉", "\u{FFFD}\u{FFFD}21\u{FFFD}C\u{FFFD}F");
    for font in 1..6 {
        assert_alike(font, "1=\u{338}≠😀2", "1\u{FFFD}\u{FFFD}\u{FFFD}2");
    }
}

#[test]
fn each_kind_of_typed_text() {
    for font in 0..6 {
        for (typed, clean) in COMMON.iter().chain(MORE.iter().filter(|_| font > 0)) {
            assert_alike(font, typed, clean);
        }
    }
    (1..5).for_each(|font| assert_alike(font, "Łódź Čech Ță", "Lódz Cech Ta"));
    assert_alike(0, "Àéîõüÿ", "Aeiouy");
    assert_alike(2, "ἀϐΆ", "αβΑ");
    assert_alike(3, "Ӂѐ", "Же");
    assert_alike(4, "ｶﾞぱヴ", "カ゛ハ゜ウ゛");
}

#[test]
fn anything_else_takes_one_visible_cell() {
    assert_art(
        &small("字u\u{308}😀\u{FE0F}ř"),
        "#.#.# .#.#. #.#.# .....
         .#.#. ..... .#.#. #.###
         #.#.# #...# #.#.# ##...
         .#.#. #...# .#.#. #....
         #.#.# .#### #.#.# #....",
    );
}

#[test]
fn it_does_not_matter_where_text_is_split() {
    for font in FONTS_5X7 {
        for (typed, _) in COMMON.iter().chain(MORE) {
            let mut frame = Tall::new();
            frame.set_font(font);
            for c in typed.chars() {
                frame.write_text(&c.to_string());
                frame.write_text("");
            }
            assert_eq!(frame.to_string(), tall(font, typed), "{typed:?}");
        }
    }
}

/// The letters and signs that Unicode also spells another way, from `first` to `last`.
fn decomposable(first: char, last: char) -> impl Iterator<Item = (String, String)> {
    let forms = (first..=last).map(|c| (c.to_string(), c.nfd().collect::<String>()));
    forms.filter(|(composed, decomposed)| composed != decomposed)
}

#[test]
fn composed_and_decomposed_letters_look_alike() {
    for (fonts, first, last) in [
        (0..6, 'À', 'ÿ'),
        (1..6, 'Ā', 'ȳ'),
        (1..6, 'Ḁ', 'ỹ'),
        (1..6, '\u{2126}', '\u{22ED}'),
        (2..3, 'Ά', 'ώ'),
        (2..3, 'ἀ', 'ᾼ'),
        (3..4, 'Ѐ', 'ӹ'),
        (4..5, 'ぁ', 'ヾ'),
    ] {
        for (composed, decomposed) in decomposable(first, last) {
            fonts.clone().for_each(|font| assert_alike(font, &decomposed, &composed));
        }
    }
}

#[test]
fn a_latin_letter_that_the_font_lacks_is_its_base_letter() {
    for (letter, decomposed) in decomposable('Ā', 'ȳ').chain(decomposable('Ḁ', 'ỹ')) {
        let base: String = decomposed.chars().filter(|&c| !is_combining_mark(c)).collect();
        assert_alike(1, &letter, &base.replace('ſ', "s"));
    }
}

#[test]
fn every_full_width_form_and_space_is_its_plain_one() {
    let spaces = ('\u{A0}'..='\u{3000}').filter(|c| c.is_whitespace() && c.nfkc().eq([' ']));
    for c in ('！'..='～').chain(spaces) {
        (0..6).for_each(|font| assert_alike(font, &format!("{c}x"), &format!("{}x", c.nfkc())));
    }
}

fn print_everything<P: Part>(model: Model) {
    let sim = Simulator::new(model);
    let mut display = display::<P, 1>(&sim);
    let mut text = [0; 4];
    for c in '\0'..=char::MAX {
        display.print(c.encode_utf8(&mut text)).unwrap();
    }
    assert_eq!(sim.violations(), []);
    assert_art(&sim.picture(), &display.frame().to_string());
}

#[test]
fn every_scalar_value_is_safe_on_every_5x7_part() {
    print_everything::<Sce578xPart>(Model::Sce578x);
    print_everything::<Sce574xPart>(Model::Sce574x);
    print_everything::<Scf574xPart>(Model::Scf574x);
    print_everything::<Sda5708Part>(Model::Sda5708);
}

#[test]
fn every_scalar_value_is_safe_on_every_5x5_part() {
    print_everything::<Scd558xPart>(Model::Scd558x);
    print_everything::<Scd5510xPart>(Model::Scd5510x);
    print_everything::<Scdv554xPart>(Model::Scdv554x);
    print_everything::<Scdq554xPart>(Model::Scdq554x);
}

#[test]
fn no_letter_or_digit_vanishes_in_any_font() {
    // Hangul's vowels and fillers join the cell before them.
    let joins = |c| matches!(c, '\u{115F}'..='\u{11FF}' | '\u{3164}' | '\u{FFA0}');
    let visible = |&c: &char| c.is_alphanumeric() && !is_combining_mark(c) && !joins(c);
    let mut frame = Frame::<Sce574xPart>::new();
    for font in FONTS_5X7 {
        frame.set_font(font);
        for c in ('\0'..='\u{1FFFF}').filter(visible) {
            frame.clear();
            frame.write_text(c.encode_utf8(&mut [0; 4]));
            assert_ne!(frame.glyph(0), Some(Glyph::BLANK), "{c:?}");
        }
    }
}
