//! The programs that readers copy must work on a board that is wired as the manual says.

use std::fs;
use std::path::{Path, PathBuf};

/// The pages and source files in `path`.
fn files(path: &Path) -> Vec<PathBuf> {
    if path.is_dir() && !path.ends_with("target") {
        return fs::read_dir(path).unwrap().flat_map(|it| files(&it.unwrap().path())).collect();
    }
    let is_text = path.extension().is_some_and(|it| it == "md" || it == "rs");
    is_text.then(|| path.to_owned()).into_iter().collect()
}

/// Each block of code in a page or in doc comments, without the lines that rustdoc hides.
fn snippets(text: &str) -> Vec<String> {
    let lines = text.lines().map(|line| line.trim_start_matches([' ', '/', '!']));
    let visible: Vec<&str> = lines.filter(|line| !line.starts_with("# ")).collect();
    visible.join("\n").split("```").skip(1).step_by(2).map(String::from).collect()
}

/// The wiring tables pull RESET down, so a driver that lacks the pin leaves the display dark.
#[test]
fn each_driver_that_a_snippet_builds_for_a_board_has_its_reset_pin() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (mut checked, mut dark) = (0, Vec::new());
    for path in ["README.md", "docs", "examples", "src"].iter().flat_map(|it| files(&root.join(it)))
    {
        for snippet in snippets(&fs::read_to_string(&path).unwrap()) {
            let builds = snippet.contains("let mut display = ") && snippet.contains("x::new_");
            let is_for_a_test = snippet.contains("Simulator::") || snippet.contains("_mock::");
            if builds && !is_for_a_test {
                checked += 1;
                dark.extend((!snippet.contains(".with_reset(")).then(|| path.clone()));
            }
        }
    }
    assert!(checked >= 5, "only {checked} snippets were found");
    assert_eq!(dark, [""; 0].map(PathBuf::from));
}

/// The datasheet's peak is 645 mA, which the manual shares out among the 40 dots of a row.
#[test]
fn the_table_of_peaks_counts_the_dots_of_the_default_font() {
    let page = include_str!("../docs/wiring.md");
    let (_, table) = page.split_once("| Dots in its fullest row | Peak |").unwrap();
    let rows: Vec<&str> = table.lines().skip(2).take_while(|row| !row.is_empty()).collect();
    assert_eq!(rows.len(), 5);
    for row in rows {
        let text = row.split('`').nth(1).unwrap();
        let mut frame = sce578x::Frame::<sce578x::part::Sce578xPart>::new();
        frame.write_text(text);
        let dots = frame.to_string().lines().map(|line| line.matches('#').count()).max().unwrap();
        assert_eq!(row, format!("| `{text}` | {dots} | {} mA |", dots * 645 / 40));
    }
}
