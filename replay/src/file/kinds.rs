//! What a file seems to be if it cannot be read, and what to export in its place.

use super::csv;

const HOW_TO_EXPORT: &str = "\
In PulseView, save the session as a .sr file. With sigrok-cli, use `-o capture.sr`, not `-O vcd`.
In Logic 2, choose \"Export Raw Data\", with only digital channels, as CSV. Wokwi saves a VCD.";

pub const UNKNOWN: &str = "is no capture that can be read";

pub fn refusal(name: &str, kind: &str) -> String {
    format!("{name} {kind}.\n{HOW_TO_EXPORT}")
}

pub fn damaged(name: &str, place: &str, error: impl std::fmt::Display) -> String {
    refusal(name, &format!("is damaged {place}: {error}. Export it again"))
}

/// What a file is that starts with these lines, unless it is Logic 2's CSV of levels.
pub fn other_than_levels(first: &str, row: Option<&str>) -> Option<&'static str> {
    let plain = first.replace([' ', '"'], "").to_lowercase();
    let starts = |starts: &[&str]| starts.iter().any(|start| plain.starts_with(start));
    Some(match first {
        "" => "is empty",
        _ if starts(&["\u{FFFD}\u{FFFD}"]) => "seems to be UTF-16, which PowerShell's `>` saves",
        _ if starts(&["<saleae>"]) => "seems to be a binary export from Logic 2",
        _ if starts(&[";", "logic,", "time,"]) => "seems to be a CSV such as PulseView saves",
        _ if starts(&["time[s];", "time[s]\t"]) => "seems to have been saved by a spreadsheet",
        _ if starts(&["time[s],data["]) => "seems to have all its channels in one number",
        _ if starts(&["name,type,", "time[s],packet"]) => "seems to be a list of decoded bytes",
        _ if !starts(&["time[s],"]) => UNKNOWN,
        _ if row.is_none_or(csv::has_only_levels) => return None,
        _ => "seems to have other values than levels, such as voltages or decoded bytes",
    })
}
