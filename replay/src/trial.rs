//! Finds a fault by trial. If a module's signals make no sense as they are, this reads them with the
//! bits reversed, as other parts would, and with the lines in other orders or inverted.
//!
//! It changes the reading or the wiring, and never both, because enough changes fit any signal.

use sce578x::sim::Simulator;

use crate::bus::{Bus, Event, Input};
use crate::channels::{Line, Wiring};
use crate::decoder::{Decoder, Meaning};
use crate::parts::{PARTS, Part};
use crate::report::{Misplaced, Reading, Rewiring, Traffic, Trial};
use crate::survey::Survey;
use crate::symptom::Symptom;

/// Fewer bytes can be valid by chance, unless a clear is among them.
const MIN_BYTES: usize = 6;
/// A board may restart in mid-byte.
const MAX_BROKEN_PULSES: u64 = 1;
/// One stray byte must not hide the cause of a hundred, so a change may leave one flaw in so many.
const FLAWS_FOR_EACH_ONE_LEFT: usize = 10;
/// One level shifter inverts all three lines, so that is no less likely than two.
const MAX_COST_OF_INVERSIONS: usize = 2;

const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [2, 1, 0], [1, 2, 0], [2, 0, 1]];

pub fn run(survey: &Survey, part: &'static Part, module: usize) -> Option<Trial> {
    let own_reading = Reading { part, reversed: false };
    let as_wired = Playback::of(survey, part, module, &Rewiring::default());
    let meanings = as_wired.meanings(own_reading);
    let lacks_address =
        meanings.contains(&Meaning::UnaddressedRow) && !meanings.contains(&Meaning::Address);
    if as_wired.is_framed() && odd_bytes(&meanings) == 0 && !lacks_address {
        return None;
    }
    let flaws = odd_bytes(&meanings) + as_wired.traffic.broken_pulses() as usize;

    if let Some(reading) = readings(part).find(|&reading| as_wired.makes_sense(reading, flaws)) {
        return (reading != own_reading).then_some(Trial::Reread(reading));
    }

    let mut sensible = Vec::new();
    for rewiring in rewirings(module) {
        let playback = Playback::of(survey, part, module, &rewiring);
        if playback.makes_sense(own_reading, flaws) {
            let changes =
                rewiring.misplaced.len() + rewiring.inverted.len().min(MAX_COST_OF_INVERSIONS);
            // On pins, both edges of SDCLK often give the same bytes. Most boards idle it low.
            let cost = changes + usize::from(playback.traffic.symptoms.has(Symptom::IdlesHigh));
            sensible.push(((cost, changes), rewiring));
        }
    }
    let (_, best) = sensible.into_iter().min_by_key(|(cost, _)| *cost)?;
    let is_only_the_clock = best.misplaced.is_empty() && best.inverted == [Line::Sdclk];
    Some(if is_only_the_clock { Trial::OtherClockEdge } else { Trial::Rewired(best) })
}

/// Each part with each bit order, from the module's own part on.
fn readings(own: &'static Part) -> impl Iterator<Item = Reading> {
    let parts = [own].into_iter().chain(&PARTS);
    parts.flat_map(|part| [false, true].map(|reversed| Reading { part, reversed }))
}

/// Every order of a module's lines, with every choice of inverted ones.
fn rewirings(module: usize) -> Vec<Rewiring> {
    let lines = [Line::Sdclk, Line::Data, Line::Load(module)];
    let mut rewirings = Vec::new();
    for order in ORDERS {
        for inverted_bits in 0..8 {
            let mut rewiring = Rewiring::default();
            for (index, line) in lines.into_iter().enumerate() {
                if order[index] != index {
                    rewiring.misplaced.push(Misplaced { line, found_on: lines[order[index]] });
                }
                if inverted_bits & (1 << index) != 0 {
                    rewiring.inverted.push(line);
                }
            }
            rewirings.push(rewiring);
        }
    }
    rewirings
}

/// What one module gets from the survey's excerpt.
struct Playback {
    events: Vec<Event>,
    traffic: Traffic,
}

impl Playback {
    fn of(survey: &Survey, part: &'static Part, module: usize, rewiring: &Rewiring) -> Self {
        let channel_of = |line: Line| {
            let misplaced = rewiring.misplaced.iter().find(|it| it.line == line);
            let found_on = misplaced.map_or(line, |it| it.found_on);
            let found = survey.wiring.lines().find(|&(it, _)| it == found_on);
            found.expect("a rewiring has only the survey's lines").1
        };
        let wiring = Wiring {
            sdclk: channel_of(Line::Sdclk),
            data: channel_of(Line::Data),
            loads: vec![channel_of(Line::Load(module))],
            reset: survey.wiring.reset,
        };
        let inverted: Vec<usize> = rewiring.inverted.iter().copied().map(channel_of).collect();

        let mut bus = Bus::new(survey, &wiring, &[part]);
        let mut events = Vec::new();
        for mut sample in survey.excerpt.iter().cloned() {
            for &channel in &inverted {
                let state = &mut sample.channels[channel];
                state.level = state.level.map(|high| !high);
            }
            events.extend(bus.play(&sample));
        }
        Self { events, traffic: bus.finish().traffic.remove(0) }
    }

    /// Whether its pulses have eight clocks.
    fn is_framed(&self) -> bool {
        self.traffic.bytes > 0 && self.traffic.broken_pulses() <= MAX_BROKEN_PULSES
    }

    fn meanings(&self, reading: Reading) -> Vec<Meaning> {
        let mut decoder = Decoder::new(&Simulator::new(reading.part.model), 0, reading.part);
        let mut meanings = Vec::new();
        for event in &self.events {
            let input = match event.input {
                Input::Byte(byte) if reading.reversed => Input::Byte(byte.reverse_bits()),
                input => input,
            };
            meanings.extend(decoder.play(event.time, input));
        }
        meanings
    }

    /// `flaws` are the odd bytes and the broken pulses of the capture as it is.
    fn makes_sense(&self, reading: Reading, flaws: usize) -> bool {
        if !self.is_framed() {
            return false;
        }
        let meanings = self.meanings(reading);
        meanings.contains(&Meaning::Address)
            && (meanings.len() >= MIN_BYTES || meanings.contains(&Meaning::Clear))
            && odd_bytes(&meanings) <= flaws.min(meanings.len()) / FLAWS_FOR_EACH_ONE_LEFT
    }
}

/// How many of these bytes no sensible program would send.
fn odd_bytes(meanings: &[Meaning]) -> usize {
    meanings.iter().filter(|it| matches!(it, Meaning::Invalid | Meaning::RepeatedRow)).count()
}
