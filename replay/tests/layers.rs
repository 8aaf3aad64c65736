//! Imports go one way: a module names only those before it among the stages in `lib.rs`.

#[path = "../../tests/support/imports.rs"]
mod imports;

use imports::{assert_each_imports_only_from_those_before_it, imports};

const LIB: &str = include_str!("../src/lib.rs");

/// The modules, in the order in which the numbered list in `lib.rs` names them.
fn stages() -> Vec<&'static str> {
    let (_, list) = LIB.split_once("//! 1. ").unwrap();
    let (list, _) = list.split_once("\nmod ").unwrap();
    list.split('`').skip(1).step_by(2).collect()
}

#[test]
fn each_module_is_named_once_among_the_stages() {
    let declared = LIB.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'));
    let mut stages = stages();
    stages.sort();
    assert_eq!(stages, declared.collect::<Vec<_>>());
}

#[test]
fn each_stage_imports_only_from_those_before_it() {
    assert!(imports("bus").contains(&"start".into()));
    assert_each_imports_only_from_those_before_it(&stages());
}
