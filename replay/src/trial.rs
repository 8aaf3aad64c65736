//! Finds a fault by trial. If a module's signals make no sense as they are, this reads them with the
//! bits reversed, as other parts would, and with the lines in other orders or inverted.
//!
//! It changes the reading or the wiring, and never both, because enough changes fit any signal.

use std::cmp::Reverse;

use crate::bus::Bus;
use crate::channels::{Line, Wiring};
use crate::counts::Counts;
use crate::event::Event;
use crate::parts::{PARTS, Part};
use crate::report::{Misplaced, Reading, Rewiring, Traffic, Trial};
use crate::survey::Survey;
use crate::symptom::Symptom;

/// How many of a module's first events are read in other ways.
pub const MAX_EVENTS: usize = 256;
/// Fewer bytes can be valid by chance, unless a clear is among them.
const MIN_BYTES: usize = 6;
/// A board may restart in mid-byte, just before the excerpt ends.
const MAX_BROKEN_PULSES: u64 = 1;
/// A change need not cure every flaw, or one stray byte would hide the cause of a hundred others.
/// It must divide their number by this.
const MIN_FLAW_REDUCTION: usize = 10;
/// One level shifter inverts all the lines, so that is no less likely than two.
const MAX_COST_OF_INVERSIONS: usize = 2;
/// SDCLK has eight times the edges of LOAD. This leaves room for those of a board's start.
const MIN_CLOCK_EDGES_FOR_EACH_OF_LOAD: u64 = 3;

/// `events` are the module's first ones, and `traffic` is all that it has had.
pub fn run(
    survey: &Survey,
    module: usize,
    part: &'static Part,
    events: &[Event],
    traffic: &Traffic,
) -> Option<Trial> {
    let own_reading = Reading { part, reversed: false };
    let as_read = Counts::of(events, own_reading);
    let flaws = as_read.odd
        + traffic.broken_pulses() as usize
        + traffic.symptoms.count(Symptom::InReset) as usize
        + usize::from(traffic.bytes == 0);
    let lacks_address = as_read.rows > 0 && as_read.addresses == 0;
    if flaws == 0 && !lacks_address {
        return None;
    }

    if traffic.has_mostly_bytes() {
        match best_reading(events, part, flaws) {
            Some(reading) if reading == own_reading => return None,
            Some(reading) => return Some(Trial::Reread(reading)),
            None => {}
        }
    }
    let rewiring = best_rewiring(survey, module, part, flaws)?;
    match (&rewiring.misplaced[..], &rewiring.inverted[..]) {
        ([], []) => None,
        ([], [Line::Sdclk]) => Some(Trial::OtherClockEdge),
        _ => Some(Trial::Rewired(rewiring)),
    }
}

/// Whether `events` could be a program's bytes for `part`.
pub fn could_be_for(events: &[Event], part: &'static Part) -> bool {
    Counts::of(events, Reading { part, reversed: false }).makes_sense(events.len())
}

/// Of the parts and bit orders that make sense of `events`, the one that fits best.
fn best_reading(events: &[Event], own: &'static Part, flaws: usize) -> Option<Reading> {
    let mut sensible = Vec::new();
    for part in [own].into_iter().chain(&PARTS) {
        for reversed in [false, true] {
            let reading = Reading { part, reversed };
            let counts = Counts::of(events, reading);
            if counts.makes_sense(flaws) {
                // Rows and control words are often valid by chance, and these are not.
                let commands = counts.addresses + counts.clears;
                sensible.push(((counts.odd, Reverse(commands)), reading));
            }
        }
    }
    sensible.into_iter().min_by_key(|(rank, _)| *rank).map(|(_, reading)| reading)
}

/// Of the wirings that make sense of the survey's excerpt, the one with the fewest changes.
fn best_rewiring(
    survey: &Survey,
    module: usize,
    part: &'static Part,
    flaws: usize,
) -> Option<Rewiring> {
    let mut sensible = Vec::new();
    for rewiring in rewirings(module, survey.wiring.reset.is_some()) {
        let Some((events, traffic)) = play_excerpt(survey, module, part, &rewiring) else {
            continue;
        };
        let is_framed = traffic.bytes > 0 && traffic.broken_pulses() <= MAX_BROKEN_PULSES;
        if is_framed && Counts::of(&events, Reading { part, reversed: false }).makes_sense(flaws) {
            let changes =
                rewiring.misplaced.len() + rewiring.inverted.len().min(MAX_COST_OF_INVERSIONS);
            // On pins, both edges of SDCLK often give the same bytes. Most boards idle it low.
            let cost = changes + usize::from(traffic.symptoms.has(Symptom::IdlesHigh));
            sensible.push(((cost, changes), rewiring));
        }
    }
    sensible.into_iter().min_by_key(|(cost, _)| *cost).map(|(_, rewiring)| rewiring)
}

/// Every order of a module's lines, with every choice of inverted ones. RESET is not inverted,
/// because the bytes are read without it.
fn rewirings(module: usize, has_reset: bool) -> Vec<Rewiring> {
    let signals = [Line::Sdclk, Line::Data, Line::Load(module)];
    let mut lines = signals.to_vec();
    if has_reset {
        lines.push(Line::Reset);
    }

    let mut rewirings = Vec::new();
    for order in permutations(&lines) {
        let places = lines.iter().zip(order).map(|(&line, found_on)| Misplaced { line, found_on });
        let misplaced: Vec<Misplaced> =
            places.filter(|entry| entry.line != entry.found_on).collect();
        for bits in 0..1 << signals.len() {
            let chosen = (0..signals.len()).filter(|index| bits & (1 << index) != 0);
            let inverted = chosen.map(|index| signals[index]).collect();
            rewirings.push(Rewiring { misplaced: misplaced.clone(), inverted });
        }
    }
    rewirings
}

fn permutations(lines: &[Line]) -> Vec<Vec<Line>> {
    if lines.is_empty() {
        return vec![Vec::new()];
    }
    let mut orders = Vec::new();
    for (index, &first) in lines.iter().enumerate() {
        let mut others = lines.to_vec();
        others.remove(index);
        for mut order in permutations(&others) {
            order.insert(0, first);
            orders.push(order);
        }
    }
    orders
}

/// What the module gets from the excerpt with this wiring, or `None` if the edges rule it out.
fn play_excerpt(
    survey: &Survey,
    module: usize,
    part: &'static Part,
    rewiring: &Rewiring,
) -> Option<(Vec<Event>, Traffic)> {
    let channel_of = |line: Line| {
        let misplaced = rewiring.misplaced.iter().find(|entry| entry.line == line);
        survey.wiring.channel(misplaced.map_or(line, |entry| entry.found_on))
    };
    let sdclk = channel_of(Line::Sdclk)?;
    let load = channel_of(Line::Load(module))?;
    let edges = |channel| survey.line_report(channel).edges;
    if edges(load) == 0 || edges(sdclk) < MIN_CLOCK_EDGES_FOR_EACH_OF_LOAD * edges(load) {
        return None;
    }

    let wiring = Wiring { sdclk, data: channel_of(Line::Data)?, loads: vec![load], reset: None };
    let inverted: Vec<usize> =
        rewiring.inverted.iter().filter_map(|&line| channel_of(line)).collect();
    let mut bus = Bus::new(survey, &wiring, &[part]);
    let mut events = Vec::new();
    for mut sample in survey.excerpt.iter().cloned() {
        for &channel in &inverted {
            let state = &mut sample.channels[channel];
            state.level = state.level.map(|high| !high);
        }
        events.extend(bus.play(&sample));
    }
    let (_, mut traffic) = bus.finish();
    Some((events, traffic.pop()?))
}

impl Counts {
    /// `flaws` are those of the capture as it is.
    fn makes_sense(&self, flaws: usize) -> bool {
        let bytes = self.addresses + self.clears + self.controls + self.rows + self.odd;
        let draws = self.addresses > 0 && (bytes >= MIN_BYTES || self.clears > 0);
        // A module with no text gets only these. They are too few to overrule a flawless capture.
        let only_starts = self.clears > 0 && self.controls > 0 && self.rows == 0 && flaws > 0;
        (draws || only_starts) && self.odd <= flaws.min(bytes) / MIN_FLAW_REDUCTION
    }
}
