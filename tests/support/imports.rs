//! Finds what the top-level modules of a crate import from each other. `replay/` uses this too.

use std::fs;
use std::path::Path;

/// The code of a layer, with `crate::` in place of each `super::` that reaches the crate's root.
pub fn code(layer: &str) -> String {
    read_module(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer), 1)
}

/// Reads a module that is `depth` levels below the crate's root, and all beneath it.
fn read_module(path: &Path, depth: usize) -> String {
    let Ok(entries) = fs::read_dir(path) else {
        return from_the_root(&fs::read_to_string(path.with_extension("rs")).unwrap(), depth);
    };
    let mut code = String::new();
    for entry in entries {
        let path = entry.unwrap().path();
        let depth = if path.ends_with("mod.rs") { depth } else { depth + 1 };
        code += &read_module(&path, depth);
    }
    code
}

/// Drops the comments of a file, and rewrites its paths to the root.
fn from_the_root(file: &str, depth: usize) -> String {
    let mut code = String::new();
    let mut is_in_inline_module = false;
    for line in file.lines().filter(|line| !line.trim_start().starts_with("//")) {
        // rustfmt puts both ends of an inline module, such as `mod tests`, at the margin.
        if line.starts_with("mod ") && line.ends_with('{') {
            is_in_inline_module = true;
        } else if line == "}" {
            is_in_inline_module = false;
        }
        let to_the_root = "super::".repeat(depth + usize::from(is_in_inline_module));
        code += &line.replace(&to_the_root, "crate::");
        code.push('\n');
    }
    code
}

/// The first name after each `crate::`. That of a list or a glob is empty, and is no layer.
fn names_at_the_root(code: &str) -> Vec<String> {
    let first_name = |path: &str| path.chars().take_while(|c| c.is_alphanumeric()).collect();
    code.split("crate::").skip(1).map(first_name).collect()
}

pub fn imports(layer: &str) -> Vec<String> {
    let mut names = names_at_the_root(&code(layer));
    names.retain(|name| name != layer);
    names
}

pub fn assert_each_imports_only_from_those_before_it(layers: &[&str]) {
    for (place, layer) in layers.iter().enumerate() {
        for import in imports(layer) {
            assert!(layers[..place].contains(&&*import), "{layer} imports {import:?}");
        }
    }
}

#[test]
fn an_import_counts_however_it_reaches_the_root() {
    let found = |file, depth| names_at_the_root(&from_the_root(file, depth));
    assert_eq!(found("use crate::driver::Driver;", 2), ["driver"]);
    assert_eq!(found("use super::driver::Driver;", 1), ["driver"]);
    assert_eq!(found("use super::super::driver::Driver;", 2), ["driver"]);
    assert_eq!(found("mod tests {\n    use super::super::driver::Driver;\n}", 1), ["driver"]);
    assert_eq!(found("use super::{driver, link};", 1), [""]);
    assert_eq!(found("use super::sibling::Item;", 2), [""; 0]);
    assert_eq!(found("mod tests {\n    use super::*;\n}", 1), [""; 0]);
}
