//! Imports go one way: a module of the crate names only those before it in this list.

#[path = "support/imports.rs"]
mod imports;

use imports::{assert_each_imports_only_from_those_before_it, code, imports};

const LAYERS: [&str; 16] = [
    "delay", "error", "glyph", "index", "settings", "table", "part", "unicode", "font", "text",
    "frame", "protocol", "link", "driver", "aliases", "asynch",
];

#[test]
fn each_layer_imports_only_from_those_before_it() {
    assert!(imports("frame").contains(&"text".into()));
    assert_each_imports_only_from_those_before_it(&LAYERS);
}

#[test]
fn the_simulator_uses_only_the_fonts_and_only_to_read_text() {
    let code = code("sim");
    let imports: Vec<&str> = code.lines().filter(|line| line.contains("crate::")).collect();
    assert_eq!(
        imports,
        ["use crate::font::{Font, character_in, character_with};", "use crate::glyph::AnyGlyph;"]
    );
}
