//! Every link between the project's pages leads to a file, and to a heading in it.

use std::fs;
use std::path::{Path, PathBuf};

use xtask::root;

fn pages(path: &Path) -> Vec<PathBuf> {
    let is_made_by_a_tool = ["target", "node_modules", ".git"].iter().any(|it| path.ends_with(it));
    if path.is_dir() && !is_made_by_a_tool {
        return fs::read_dir(path).unwrap().flat_map(|it| pages(&it.unwrap().path())).collect();
    }
    let is_page = path.extension().is_some_and(|it| it == "md");
    is_page.then(|| path.to_owned()).into_iter().collect()
}

/// A page without its blocks of code.
fn prose(page: &Path) -> String {
    fs::read_to_string(page).unwrap().split("```").step_by(2).collect()
}

/// What GitHub calls a heading, in a link to it.
fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    words.chars().filter(|&c| c.is_alphanumeric() || c == '-' || c == '_').collect()
}

fn resolves(page: &Path, link: &str) -> bool {
    let (file, heading) = link.split_once('#').unwrap_or((link, ""));
    let target = if file.is_empty() { page.to_owned() } else { page.with_file_name(file) };
    let is_that_heading = |line: &str| line.starts_with('#') && anchor(line) == heading;
    target.exists() && (heading.is_empty() || prose(&target).lines().any(is_that_heading))
}

#[test]
fn every_link_in_a_page_resolves() {
    let (mut checked, mut broken) = (0, Vec::new());
    for page in pages(&root("")) {
        let text = prose(&page);
        let links = text.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for link in links.filter(|link| !link.starts_with("https://")) {
            checked += 1;
            if !resolves(&page, link) {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert!(checked > 100, "only {checked} links were found");
    assert_eq!(broken, [""; 0]);
}
