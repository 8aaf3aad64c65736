//! What a file seems to be if it cannot be read, and what to export in its place.

use anyhow::{Error, anyhow};

use super::csv::cells;

const HOW_TO_EXPORT: &str = "\
In PulseView, save the session as a .sr file. With sigrok-cli, use `-o capture.sr`, not `-O vcd`.
In Logic 2, choose \"Export Raw Data\", with only digital channels, as CSV. Wokwi saves a VCD.";

pub const UNKNOWN: &str = "is not a capture in a supported format";

pub const DSVIEW: &str =
    "seems to be from DSView, whose CSV and session files are not supported. Export a VCD there";

pub const ROUNDED: &str = "has times that are rounded too far to resolve its signals. A spreadsheet \
    does that when it saves a file, so use the file that the analyser wrote";

pub const NOT_LEVELS: &str =
    "seems to hold voltages or decoded bytes, and not the logic levels 0 and 1";

const ONLY_LEVELS: &str = "has levels, but no column of times. If it has a row for each sample, make \
    a session of it, with your sample rate in place of 25000000:\n  \
    sigrok-cli -I csv:samplerate=25000000:header=true -i capture.csv -o capture.sr\n\
    Otherwise, export it again";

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

/// What a file is, if a line at its top shows it to be of a kind that is not read.
pub fn unsupported_kind(line: &str) -> Option<&'static str> {
    KINDS.iter().find(|(starts, _)| starts_with(line, starts)).map(|&(_, kind)| kind)
}

/// What a file is whose first `lines` name no column of times in seconds.
pub fn kind_without_seconds(lines: &[String]) -> &'static str {
    let (first_line, second_line) = (&lines[0], lines.get(1).map_or("", String::as_str));
    let splits = cells::SEPARATORS.map(|separator| cells::of_line(second_line, separator));
    let has_other_figures = |row: &Vec<String>| match &row[..] {
        [time, values @ ..] if cells::number(time).is_some() => {
            values.iter().any(|cell| cells::is_other_figure(cell))
        }
        _ => false,
    };
    let has_only_levels =
        |row: &Vec<String>| row.len() > 1 && row.iter().all(|cell| cells::level(cell).is_some());

    if first_line.is_empty() {
        "is empty"
    } else if splits.iter().any(has_other_figures) {
        NOT_LEVELS
    } else if starts_with(first_line, &[";", "logic,", "time,"]) {
        "has no column of times in seconds, like the CSV that PulseView saves"
    } else if starts_with(first_line, &["time"]) {
        "has no column of times in seconds, which must be named \"Time [s]\""
    } else if splits.iter().any(has_only_levels) {
        ONLY_LEVELS
    } else {
        UNKNOWN
    }
}

fn starts_with(line: &str, starts: &[&str]) -> bool {
    let plain = line.replace([' ', '"'], "").to_lowercase();
    starts.iter().any(|start| plain.starts_with(start))
}
