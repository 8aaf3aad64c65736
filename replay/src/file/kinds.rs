//! What a file seems to be if it cannot be read, and what to export in its place.

use anyhow::{Error, anyhow};

use super::csv;

const HOW_TO_EXPORT: &str = "\
In PulseView, save the session as a .sr file. With sigrok-cli, use `-o capture.sr`, not `-O vcd`.
In Logic 2, choose \"Export Raw Data\", with only digital channels, as CSV. Wokwi saves a VCD.";

pub const UNKNOWN: &str = "is not a capture in a supported format";

pub const DSVIEW: &str =
    "seems to be from DSView, whose CSV and session files are not supported. Export a VCD there";

pub fn unsupported(name: &str, kind: &str) -> Error {
    anyhow!("{name} {kind}.\n{HOW_TO_EXPORT}")
}

pub fn damaged(name: &str, position: &str, error: impl std::fmt::Display) -> Error {
    unsupported(name, &format!("is damaged {position}: {error}. Export it again"))
}

/// How the first line of each kind of file starts, in lower case and without spaces or quotes.
const KINDS: [(&[&str], &str); 7] = [
    (&["\u{FFFD}\u{FFFD}"], "seems to be UTF-16, which PowerShell's `>` saves"),
    (&["<saleae>"], "seems to be a binary export from Logic 2"),
    (&[";csv,generatedbylibsigrok4dsl", ";csv,generatedbydsview", "time(s),"], DSVIEW),
    (&[";", "logic,", "time,"], "seems to be a CSV such as PulseView saves"),
    (&["time[s];", "time[s]\t"], "seems to have been saved by a spreadsheet"),
    (&["time[s],data["], "seems to have all its channels in one number"),
    (&["name,type,", "time[s],packet"], "seems to be a list of decoded bytes"),
];

/// What a file with these first two lines is, or `None` for Logic 2's CSV of levels.
pub fn unsupported_kind(first_line: &str, first_row: Option<&str>) -> Option<&'static str> {
    if first_line.is_empty() {
        return Some("is empty");
    }
    let plain = first_line.replace([' ', '"'], "").to_lowercase();
    for (starts, kind) in KINDS {
        if starts.iter().any(|start| plain.starts_with(start)) {
            return Some(kind);
        }
    }
    if !plain.starts_with("time[s],") {
        Some(UNKNOWN)
    } else if first_row.is_some_and(|row| !csv::has_only_levels(row)) {
        Some("seems to have values other than logic levels, such as voltages or decoded bytes")
    } else {
        None
    }
}
