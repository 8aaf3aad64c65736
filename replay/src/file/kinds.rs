//! What a file seems to be if it cannot be read, and what to export in its place.

use anyhow::{Error, anyhow};

use super::csv;

const HOW_TO_EXPORT: &str = "\
In PulseView, save the session as a .sr file. With sigrok-cli, use `-o capture.sr`, not `-O vcd`.
In Logic 2, choose \"Export Raw Data\", with only digital channels, as CSV. Wokwi saves a VCD.";

pub const UNKNOWN: &str = "is not a capture in a supported format";

pub const DSVIEW: &str =
    "seems to be from DSView, whose CSV and session files are not supported. Export a VCD there";

pub const ROUNDED: &str = "has times that are rounded too far to resolve its signals. A spreadsheet \
    does that when it saves a file, so use the file that the analyser wrote";

pub fn unsupported(name: &str, kind: &str) -> Error {
    anyhow!("{name} {kind}.\n{HOW_TO_EXPORT}")
}

pub fn damaged(name: &str, position: &str, error: impl std::fmt::Display) -> Error {
    unsupported(name, &format!("is damaged {position}: {error}. Export it again"))
}

/// How the first line of each kind of file starts, in lower case and without spaces or quotes.
const KINDS: [(&[&str], &str); 5] = [
    (&["\u{FFFD}\u{FFFD}"], "seems to be UTF-16, which PowerShell's `>` saves"),
    (&["<saleae>"], "seems to be a binary export from Logic 2"),
    (&[";csv,generatedbylibsigrok4dsl", ";csv,generatedbydsview"], DSVIEW),
    (&["time[s],data["], "seems to have all its channels in one number"),
    (&["name,type,", "time[s],packet"], "seems to be a list of decoded bytes"),
];

/// What a file with these first two lines is, or `None` for a CSV of times in seconds and levels.
pub fn unsupported_kind(first_line: &str, first_row: Option<&str>) -> Option<&'static str> {
    if first_line.is_empty() {
        return Some("is empty");
    }
    let separator = csv::separator(first_line);
    let plain = first_line.replace([' ', '"'], "").to_lowercase();
    let starts_with = |starts: &[&str]| starts.iter().any(|start| plain.starts_with(start));
    if let Some((_, kind)) = KINDS.iter().find(|(starts, _)| starts_with(starts)) {
        Some(kind)
    } else if first_row.is_some_and(|row| csv::has_other_values(row, separator)) {
        Some("seems to hold voltages or decoded bytes, and not the logic levels 0 and 1")
    } else if starts_with(&[&format!("time[s]{separator}"), &format!("time(s){separator}")]) {
        None
    } else if starts_with(&[";", "logic,", "time,"]) {
        Some("has no column of times in seconds, like the CSV that PulseView saves")
    } else {
        Some(UNKNOWN)
    }
}
