//! The fonts to choose from, and which of them suits a text.

use sce578x::font::*;
use sce578x::{Frame, Glyph, Part};

pub const NAMES: [&str; 6] = ["latin", "ascii", "european", "greek", "cyrillic", "katakana"];

/// In the order of `NAMES`.
pub type Fonts<G> = [&'static Font<G>; 6];
pub const TALL: Fonts<Glyph<7>> =
    [&LATIN_5X7, &ASCII_5X7, &EUROPEAN_5X7, &GREEK_5X7, &CYRILLIC_5X7, &KATAKANA_5X7];
pub const SQUARE: Fonts<Glyph<5>> =
    [&LATIN_5X5, &ASCII_5X5, &EUROPEAN_5X5, &GREEK_5X5, &CYRILLIC_5X5, &KATAKANA_5X5];

/// What to tell the user if the chosen font lacks some of the text.
pub fn advice<P: Part>(fonts: Fonts<P::Glyph>, chosen: usize, text: &str) -> Option<String> {
    let draw = |font: usize, text: &str| {
        let mut frame = Frame::<P>::new();
        frame.set_font(fonts[font]);
        frame.write_text(text);
        frame.to_string()
    };
    // Each letter is drawn together with the accents that follow it.
    let chars: Vec<char> = text.chars().collect();
    let letters = chars.chunk_by(|_, next| ('\u{300}'..='\u{36F}').contains(next));
    let letters: Vec<String> = letters.map(String::from_iter).collect();

    let ascii = 1;
    let detail = |font: usize, letter: &str| match draw(font, letter) {
        dots if dots == draw(font, "\u{FFFD}") => Detail::Missing,
        dots if dots == draw(ascii, letter) => Detail::Plain,
        dots if ('A'..='z').any(|base| dots == draw(ascii, &base.to_string())) => Detail::Plain,
        _ => Detail::Own,
    };
    let score = |font: usize| letters.iter().map(|letter| detail(font, letter) as usize).sum();
    let best = (0..NAMES.len()).rev().max_by_key::<usize, _>(|&font| score(font))?;
    let name = NAMES[chosen];
    if score(best) > score(chosen) {
        return Some(format!(
            "The {name} font lacks some of this text. Try --font {}.",
            NAMES[best]
        ));
    }
    let missing = letters.iter().find(|letter| detail(chosen, letter) == Detail::Missing)?;
    Some(format!("The {name} font lacks \"{missing}\", and shows a chequered glyph for it."))
}

/// How well a font shows a letter.
#[derive(PartialEq)]
enum Detail {
    Missing,
    /// As in ASCII, and so with no accent.
    Plain,
    Own,
}
