//! How numbers, rates and lists are written.

/// A number with at most so many decimals.
pub fn rounded(number: f64, decimals: i32) -> f64 {
    let scale = 10_f64.powi(decimals);
    (number * scale).round() / scale
}

/// The frequency of something that happens every `period_ns`.
pub fn frequency(period_ns: f64) -> String {
    match 1e3 / period_ns {
        // Near the display's limit, the second decimal matters.
        megahertz @ 4.9..5.1 => format!("{} MHz", rounded(megahertz, 2)),
        megahertz @ 0.999.. => format!("{} MHz", rounded(megahertz, 1)),
        megahertz => format!("{} kHz", rounded(megahertz * 1e3, 3)),
    }
}

/// Such as "SDCLK, DATA and LOAD".
pub fn listed(names: impl IntoIterator<Item = String>) -> String {
    let mut names: Vec<String> = names.into_iter().collect();
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last } else { format!("{} and {last}", names.join(", ")) }
}
