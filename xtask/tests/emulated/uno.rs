//! The Uno example, and the tables in an AVR's flash, in avr8js.

#[path = "../../firmware/uno/src/bin/read_fonts/draw.rs"]
mod draw;

use std::path::Path;

use unicode_normalization::UnicodeNormalization;
use xtask::cross::{AVR, Toolchain, UNO_FIRMWARE, build};
use xtask::emulate::{Board, pictures};
use xtask::root;
use xtask::tools::output;

use crate::{MS, picture};

#[test]
fn it_says_hello_and_then_counts_seconds() {
    for rust in Toolchain::all(AVR).unwrap() {
        let elf = rust.build("examples/uno", "sce578x-uno-example", &[]).unwrap();
        let edges = Board::Uno.emulate(&elf, 1_250).unwrap();
        let (times, shown): (Vec<_>, Vec<_>) = pictures(&edges, 1).into_iter().unzip();
        assert_eq!(shown, ["Hello →", "   1.0 s", "   1.1 s", "   1.2 s"].map(picture::<1>));
        let tenths: Vec<u64> = times.iter().map(|time_ns| time_ns / (100 * MS)).collect();
        assert_eq!(tenths, [0, 10, 11, 12]);
    }
}

#[test]
fn with_the_examples_flag_only_equal_values_are_equal() {
    for rust in Toolchain::all(AVR).unwrap() {
        // With 64-bit floats, it is too large for a real Uno.
        let room = "-Clink-arg=-Wl,--defsym=__TEXT_REGION_LENGTH__=64K";
        let elf = rust.build(UNO_FIRMWARE, "comparisons", &[room]).unwrap();
        let no_input = Path::new(env!("CARGO_TARGET_TMPDIR")).join("no-input");
        std::fs::write(&no_input, "").unwrap();
        let printed = output(Board::Uno.command(&elf, 1_000).unwrap().arg(no_input)).unwrap();
        let report: String =
            printed.lines().map(|byte| byte.parse::<u8>().unwrap() as char).collect();
        let right =
            "strings ok, order ok, arrays ok, glyphs ok, numbers ok, min ok, remainder ok, ";
        assert_eq!(report, right, "Rust {}", rust.version().unwrap());
    }
}

#[test]
fn the_examples_flag_is_the_same_wherever_it_is_given() {
    let read = |path: &str| std::fs::read_to_string(root(path)).unwrap();
    let config = read("examples/uno/.cargo/config.toml");
    let flag = config.split('"').find(|text| text.starts_with("-Zpre-link-args")).unwrap();
    for path in ["examples/uno/README.md", "xtask/firmware/attiny/.cargo/config.toml"] {
        assert!(read(path).contains(&format!("\"{flag}\"")), "{path} lacks {flag}");
    }
}

fn on_the_host(font: u8, text: &str) -> Vec<u8> {
    let mut rows = Vec::new();
    draw::draw(font, text.as_bytes(), &mut |row| rows.push(row));
    rows
}

/// Each character for which a font has a glyph or a rule, and its decomposed form. A font that
/// builds on the default one is asked only for what it adds.
fn requests(font: u8) -> Vec<String> {
    let unknown = on_the_host(font, "a\u{FFFD}b");
    let is_new = |text: &String| {
        let rows = on_the_host(font, text);
        rows != unknown && (font < 4 || rows != on_the_host(2 + font % 2, text))
    };
    let known = ('\0'..='\u{FFFF}').map(|c| format!("a{c}b")).filter(is_new);
    let mut texts: Vec<String> = known.flat_map(|text| [text.nfd().collect(), text]).collect();
    texts.dedup();
    texts.extend(["字😀\u{E0067}", "too long"].map(String::from));
    texts
}

#[test]
fn every_glyph_and_fold_in_flash_equals_the_hosts() {
    let elf = build(UNO_FIRMWARE, AVR, "read_fonts").unwrap();
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("font-requests");
    for font in 0..draw::FONTS {
        let texts = requests(font);
        assert!(texts.len() > 3, "font {font} has something of its own");
        let request = |text: &String| [&[font, text.len() as u8], text.as_bytes()].concat();
        std::fs::write(&path, texts.iter().flat_map(request).collect::<Vec<u8>>()).unwrap();

        let printed = output(Board::Uno.command(&elf, 60_000).unwrap().arg(&path)).unwrap();
        let mut rows = printed.lines().map(|row| row.parse::<u8>().unwrap());
        for text in texts {
            let expected = on_the_host(font, &text);
            let read: Vec<u8> = rows.by_ref().take(expected.len()).collect();
            assert_eq!(read, expected, "{text:?} in font {font}");
        }
    }
}
