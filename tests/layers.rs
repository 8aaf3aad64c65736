//! Imports go one way: a module of the crate names only those before it in this list.

use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 16] = [
    "delay", "error", "glyph", "index", "settings", "table", "part", "unicode", "font", "text",
    "frame", "protocol", "link", "driver", "aliases", "asynch",
];

/// The code of a module and all beneath it, without comments.
fn code(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| code(&entry.unwrap().path())).collect(),
        Err(_) => {
            let text = fs::read_to_string(path.with_extension("rs")).unwrap();
            text.lines().filter(|line| !line.trim_start().starts_with("//")).collect()
        }
    }
}

fn source(module: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module)
}

fn imports(module: &str) -> Vec<String> {
    let code = code(&source(module));
    let first_name = |path: &str| path.chars().take_while(|c| c.is_alphanumeric()).collect();
    code.split("crate::").skip(1).map(first_name).filter(|name| name != module).collect()
}

#[test]
fn each_layer_imports_only_from_those_below_it() {
    assert!(imports("frame").contains(&"text".into()));
    for (height, layer) in LAYERS.into_iter().enumerate() {
        for import in imports(layer) {
            assert!(LAYERS[..height].contains(&&*import), "{layer} imports {import}");
        }
    }
}

#[test]
fn the_simulator_uses_only_one_function_of_the_fonts() {
    assert_eq!(imports("sim"), ["font"]);
    assert!(code(&source("sim")).contains("crate::font::character_with("));
}
