//! The specimen sheets in docs/fonts are current.

#[path = "support/pictures.rs"]
mod pictures;

use std::fmt::Write;

use pictures::assert_current;
use sce578x::font::*;
use sce578x::part::{Scd558xPart, Sce578xPart};
use sce578x::{Frame, Part};

const PER_LINE: usize = 16;

fn ascii() -> String {
    (' '..='~').collect()
}

fn latin() -> String {
    ('¡'..='ÿ').filter(|&c| c != '\u{AD}').chain("Ω€←↑→↓…".chars()).collect()
}

const EUROPEAN: &str = "ĀāĂăĄąĆćČčĎďĐđĒēĖėĘęĚěĞğĢģĪīĮįİıĶķĹĺĻļĽľŁłŃń\
                        ŅņŇňŌōŐőŔŕŖŗŘřŚśŞşŠšŢţŤťŪūŮůŰűŲųŹźŻżŽž\
                        óȘșȚț↖↗↘↙≤≥♥♪✓▁▂▃▄▅▆▇█▏▎▍▌▋▊▉";
const GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΐΰ";
const CYRILLIC: &str = "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЂЃЄЅІЇЈЉЊЋЌЎЏҐ\
                        абвгдеёжзийклмнопрстуфхцчшщъыьэюяђѓєѕіїјљњћќўџґ";
const KATAKANA: &str = "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨ\
                        ラリルレロワヲンァィゥェォッャュョー゛゜、。「」・";

/// Each character as the font draws it, with its name under it.
fn sheet<P: Part>(font: &'static Font<P::Glyph>, characters: &str) -> String {
    let mut frame = Frame::<P>::new();
    frame.set_font(font);
    let rows = frame.height();
    let (mut cells, mut dots, mut names) = (String::new(), String::new(), String::new());
    for (n, c) in characters.chars().enumerate() {
        let (left, top) = (2 + n % PER_LINE * 7, 2 + n / PER_LINE * (rows + 5));
        frame.clear();
        frame.write_text(&c.to_string());
        write!(cells, "M{left} {top}h5v{rows}h-5z").unwrap();
        for (x, y) in (0..rows).flat_map(|y| (0..5).map(move |x| (x, y))) {
            if frame.pixel(x, y).unwrap() {
                write!(dots, "M{} {}h0", left + x, top + y).unwrap();
            }
        }
        let (x, y, code) = (left + 2, top + rows + 2, c as u32);
        write!(names, "<text x=\"{x}.5\" y=\"{y}.6\">&#{code};</text>").unwrap();
    }
    let width = 2 + PER_LINE * 7;
    let height = 1 + characters.chars().count().div_ceil(PER_LINE) * (rows + 5);
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{}" viewBox="0 0 {width} {height}">
<rect width="{width}" height="{height}" fill="#140a0a"/>
<path fill="#281412" d="{cells}"/>
<path stroke="#ff5030" stroke-width=".85" stroke-linecap="round" transform="translate(.5 .5)" d="{dots}"/>
<g fill="#aaa" font-family="sans-serif" font-size="2.2" text-anchor="middle">{names}</g>
</svg>
"##,
        width * 7
    )
}

#[test]
fn specimen_sheets_are_current() {
    for (name, tall, square, characters) in [
        ("ascii", &ASCII_5X7, &ASCII_5X5, ascii()),
        ("latin", &LATIN_5X7, &LATIN_5X5, latin()),
        ("european", &EUROPEAN_5X7, &EUROPEAN_5X5, EUROPEAN.into()),
        ("greek", &GREEK_5X7, &GREEK_5X5, GREEK.into()),
        ("cyrillic", &CYRILLIC_5X7, &CYRILLIC_5X5, CYRILLIC.into()),
        ("katakana", &KATAKANA_5X7, &KATAKANA_5X5, KATAKANA.into()),
    ] {
        assert_current(&format!("fonts/{name}-5x7.svg"), &sheet::<Sce578xPart>(tall, &characters));
        assert_current(
            &format!("fonts/{name}-5x5.svg"),
            &sheet::<Scd558xPart>(square, &characters),
        );
    }
}
