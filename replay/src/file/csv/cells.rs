//! Splits a CSV into cells, and reads one cell.

use std::io::Read;

use csv::{Reader, ReaderBuilder, StringRecord};

pub const SEPARATORS: [u8; 3] = [b',', b';', b'\t'];

pub fn reader<R: Read>(input: R, separator: u8) -> Reader<R> {
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(input)
}

/// The cells of a line that stands by itself.
pub fn of_line(line: &str, separator: u8) -> Vec<String> {
    let record = reader(line.as_bytes(), separator).into_records().next();
    let record = record.and_then(Result::ok).unwrap_or_default();
    of_record(&record).map(String::from).collect()
}

/// The cells up to the last one that is not empty.
pub fn of_record(record: &StringRecord) -> impl ExactSizeIterator<Item = &str> {
    let empty_at_the_end = record.iter().rev().take_while(|cell| trimmed(cell).is_empty()).count();
    (0..record.len() - empty_at_the_end).map(|column| trimmed(&record[column]))
}

/// The csv crate leaves the quotes on a cell that has a space before them.
pub fn trimmed(cell: &str) -> &str {
    let cell = cell.trim_ascii();
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell)
}

/// Whether a channel is high, or `Some(None)` if the cell says that there is no data.
pub fn level(cell: &str) -> Option<Option<bool>> {
    match cell {
        "0" | "1" => Some(Some(cell == "1")),
        "X" | "x" => Some(None),
        _ => None,
    }
}

/// Reads "-0.000001250", "2e-05" or "1,25E-06".
pub fn number(cell: &str) -> Option<f64> {
    cell.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

/// Whether a cell has a figure that is no level, such as a voltage or a decoded byte.
pub fn is_other_figure(cell: &str) -> bool {
    level(cell).is_none() && (number(cell).is_some() || cell.starts_with("0x"))
}
