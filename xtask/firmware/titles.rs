//! The titles whose scrolling is timed. The firmware and the xtask both have this list.

use sce578x::{Font, Marquee, font};

/// How many steps of each title are timed.
pub const STEPS: usize = 40;

/// No font has these.
pub const KANJI: &str = "明日天気予報東京大阪名古屋";

/// `xtask/src/bench/scrolling.rs` makes its rows from their places in this list.
pub const TITLES: [(&Font, &str); 12] = [
    (&font::LATIN_5X7, "Another one down"),
    (&font::LATIN_5X7, "“Don’t” – 7℃ dry"),
    (&font::LATIN_5X7, KANJI),
    (&font::LATIN_5X7, "Radio 1                                                         "),
    // Each font, with text that it must respell.
    (&font::ASCII_5X7, "Ｆｕｌｌ　ｗｉｄｔｈ　ｆｏｒｍｓ"),
    (&font::LATIN_5X7, "Příliš žluťoučký kůň"),
    (&font::EUROPEAN_5X7, "Đường về quê mẹ ở Huế"),
    (&font::GREEK_5X7, "Ἐν ἀρχῇ ἦν ὁ λόγος"),
    (&font::CYRILLIC_5X7, "Ӓӓ Ӧӧ Ӱӱ Ӹӹ Ӣӣ Ӯӯ"),
    (&font::KATAKANA_5X7, "がんばってください、どうぞ"),
    // Czech and polytonic Greek, typed with combining accents.
    (
        &font::EUROPEAN_5X7,
        "Pr\u{30C}i\u{301}lis\u{30C} z\u{30C}lut\u{30C}ouc\u{30C}ky\u{301} ku\u{30A}n\u{30C}",
    ),
    (
        &font::GREEK_5X7,
        "Ε\u{313}ν α\u{313}ρχη\u{342}\u{345} η\u{313}\u{342}ν ο\u{314} λο\u{301}γος",
    ),
];

pub fn marquee(title: &str) -> Marquee<&str> {
    Marquee::by_pixel(title).when_too_long().with_pause(2).looping()
}

/// A text with a live value, which changes from one to the other before each step.
pub const LIVE_TEXTS: [&str; 2] =
    ["Out 21.4 C, wind 12 km/h, rain 0.0 mm/h", "Out 21.5 C, wind 12 km/h, rain 0.0 mm/h"];

/// Enough steps for the live text's tail to come into view, which is when a step reads the most.
pub const LIVE_STEPS: usize = 190;
