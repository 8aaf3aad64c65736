//! The words for which channel is which.

use super::format::{frequency, line_name, listed, quoted, rounded};
use crate::channels::Wiring;
use crate::file::Rate;
use crate::parts::Layout;
use crate::sampling::Sampling;
use crate::survey::Survey;

/// What the program takes the capture to be.
pub fn introduction(survey: &Survey, layout: &Layout) -> String {
    let mut probes = Vec::new();
    for (line, channel) in survey.wiring.lines() {
        let name = quoted(&survey.header.channels[channel]);
        probes.push(format!("{} is {name}", line_name(line, layout.parts.len())));
    }
    let sampling = describe_sampling(&survey.sampling);
    format!("{} {}.\n{sampling}", describe_parts(layout), probes.join(", "))
}

fn describe_parts(layout: &Layout) -> String {
    if layout.is_one_display {
        return format!("The part is an {}.", layout.parts[0].name());
    }
    let parts = layout.parts.iter().enumerate();
    let places = parts.map(|(module, part)| format!("an {} on LOAD{module}", part.name()));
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

/// The channels with their counts of edges, and the options for a guess at them.
pub fn channel_advice(labels: &[String], edges: &[u64], guess: Option<Wiring>) -> String {
    let mut text = String::from("Its channels are:\n");
    for (label, edges) in labels.iter().zip(edges) {
        text += &format!("  {} with {edges} edges\n", quoted(label));
    }
    let Some(guess) = guess else {
        return text + "Capture all three, and name them with --sdclk, --data and --load.";
    };

    text += "SDCLK has eight times the edges of all LOAD lines together. Check this guess against \
        your probes, and use it:\n";
    text += &format!("  --sdclk {}", as_argument(&labels[guess.sdclk]));
    text += &format!(" --data {}", as_argument(&labels[guess.data]));
    for load in guess.loads {
        text += &format!(" --load {}", as_argument(&labels[load]));
    }
    text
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
