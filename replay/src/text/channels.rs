//! The words for which channel is which.

use super::LoadNames;
use super::format::{frequency, listed, rounded};
use crate::channels::{Line, Wiring};
use crate::file::Rate;
use crate::parts::Layout;
use crate::quoting::quoted;
use crate::report::UnusedChannel;
use crate::sampling::Sampling;
use crate::survey::{Guess, Overview, Survey};

const NO_GUESS: &str = "Capture all three, and name them with --sdclk, --data and --load.";

/// An analyser may have many open probes, so a list of channels has no more entries than this.
const MAX_LISTED: usize = 6;

/// What the program takes the capture to be.
pub fn introduction(survey: &Survey, layout: &Layout, loads: &LoadNames) -> String {
    let mut probes = Vec::new();
    for (line, channel) in survey.wiring.lines() {
        let name = quoted(&survey.header.channels[channel]);
        probes.push(format!("{} is {name}", loads.short(line)));
    }
    let sampling = describe_sampling(&survey.sampling);
    format!("{} {}.\n{sampling}", describe_parts(layout, loads), probes.join(", "))
}

fn describe_parts(layout: &Layout, loads: &LoadNames) -> String {
    if layout.is_one_display {
        return format!("The part is an {}.", layout.parts[0].name());
    }
    let parts = layout.parts.iter().enumerate();
    let places = parts
        .map(|(module, part)| format!("an {} on {}", part.name(), loads.short(Line::Load(module))));
    format!("The parts are {}.", listed(places))
}

fn describe_sampling(sampling: &Sampling) -> String {
    let period = rounded(sampling.period_ns, 1);
    let basis = match sampling.rate {
        Rate::Hertz(_) => "as the file says",
        Rate::Unstated => "to judge by the edges",
        Rate::Wokwi | Rate::Simulator => {
            return format!("The times are simulated, and so exact to {period} ns.");
        }
    };
    format!("The sample period is {period} ns, or {}, {basis}.", frequency(sampling.period_ns))
}

/// Lists the channels, and says how to name them.
pub fn advice(overview: &Overview) -> String {
    let advice = match &overview.guess {
        Some(guess) => guess_advice(overview, guess),
        None => NO_GUESS.into(),
    };
    channel_list(overview) + &advice
}

/// The channels with their counts of edges, and the vectors that are no channels.
fn channel_list(Overview { labels, edges, vectors, .. }: &Overview) -> String {
    let mut text = String::new();
    if !vectors.is_empty() {
        let names = short_list(vectors.iter().map(|name| quoted(name)).collect());
        let are_vectors = if vectors.len() == 1 { "is a vector" } else { "are vectors" };
        text += &format!("{names} {are_vectors}. Only single wires are read.\n");
    }
    if !labels.is_empty() {
        text += "Its channels are:\n";
    }
    for (label, edges) in labels.iter().zip(edges) {
        text += &format!("  {} with {edges} edges\n", quoted(label));
    }
    text
}

/// What a guess leaves out, and its options.
fn guess_advice(overview: &Overview, Guess { wiring: guess, unused }: &Guess) -> String {
    let labels = &overview.labels;
    let mut text = String::new();
    if !unused.is_empty() {
        text += &format!("In the guess below, {}\n", describe_unused(unused));
    }
    text += &describe_ratio(&overview.edges, guess);
    text += " Check this guess against your probes, and use it:\n";
    text += &format!("  --sdclk {}", as_argument(&labels[guess.sdclk]));
    text += &format!(" --data {}", as_argument(&labels[guess.data]));
    for &load in &guess.loads {
        text += &format!(" --load {}", as_argument(&labels[load]));
    }
    if let Some(reset) = guess.reset {
        text += &format!(" --reset {}", as_argument(&labels[reset]));
    }
    text
}

fn describe_ratio(edges: &[u64], wiring: &Wiring) -> String {
    const RULE: &str = "eight times the edges of all LOAD lines together";
    let load_edges: u64 = wiring.loads.iter().map(|&load| edges[load]).sum();
    if load_edges == 0 {
        return format!("SDCLK should have {RULE}, but in this guess no LOAD moves.");
    }
    match rounded(edges[wiring.sdclk] as f64 / load_edges as f64, 1) {
        8.0 => format!("SDCLK has {RULE}."),
        ratio => {
            format!("SDCLK should have {RULE}, and in this guess it has {ratio} times as many.")
        }
    }
}

pub fn describe_unused(unused: &[UnusedChannel]) -> String {
    let (are, one) = if unused.len() == 1 { ("is", "it") } else { ("are", "one of them") };
    let mut text = format!(
        "{} {are} not used. If {one} goes to the display, name it with --reset or --load.",
        channel_ranges(unused)
    );
    let low: Vec<UnusedChannel> = unused.iter().filter(|it| it.stays_low).cloned().collect();
    if !low.is_empty() {
        let (stay, one) = if low.len() == 1 { ("stays", "it") } else { ("stay", "one") };
        text += &format!(
            " {} {stay} low. If {one} is RESET, the display ignores every byte. If {one} is a LOAD, \
             its module gets none.",
            channel_ranges(&low)
        );
    }
    text
}

/// Such as `"D3" and "D5" to "D15"`.
fn channel_ranges(channels: &[UnusedChannel]) -> String {
    let mut entries = Vec::new();
    for run in channels.chunk_by(|a, b| a.number + 1 == b.number) {
        match run {
            [first, _, _, .., last] => {
                entries.push(format!("{} to {}", quoted(&first.name), quoted(&last.name)));
            }
            _ => entries.extend(run.iter().map(|channel| quoted(&channel.name))),
        }
    }
    short_list(entries)
}

fn short_list(mut entries: Vec<String>) -> String {
    if entries.len() > MAX_LISTED {
        entries.truncate(MAX_LISTED - 1);
        entries.push("more".into());
    }
    listed(entries)
}

/// A name as it is typed in a shell. Readers paste this, so it must have nothing that a shell
/// obeys.
fn as_argument(name: &str) -> String {
    let is_plain = |c: char| c.is_alphanumeric() || "_-.".contains(c);
    if !name.is_empty() && name.chars().all(is_plain) {
        name.into()
    } else if name.chars().all(|c| is_plain(c) || " #/,()[]".contains(c)) {
        format!("\"{name}\"")
    } else {
        "CHANNEL".into()
    }
}
