//! The first pass over a capture, which finds out what the second must know beforehand.

use anyhow::{Result, bail};

use crate::channels::{Activity, GivenChannels, Line, Names, Wiring, guess};
use crate::file::{Capture, Header, Sample};
use crate::parts::MIN_CLOCK_WIDTH_NS;
use crate::report::LineReport;
use crate::sampling::{Intervals, Sampling};
use crate::text;
use crate::time::Time;

/// The excerpt is played once for each other wiring. This many samples have some 200 bytes.
const EXCERPT_SAMPLES: usize = 4096;
/// The edges that six bytes give LOAD.
const MIN_EDGES_OF_A_BUSY_LINE: u64 = 12;
/// Separate lines may move together as a board is switched on, restarted and switched off.
const MIN_JOINED_EDGES: u64 = 6;

pub struct Survey {
    pub header: Header,
    pub wiring: Wiring,
    pub sampling: Sampling,
    pub start: Time,
    /// The first samples that have the display's bytes.
    pub excerpt: Vec<Sample>,
    /// How many edges each channel has.
    edges: Vec<u64>,
}

impl Survey {
    pub fn of(capture: Capture<'_>, given: &GivenChannels) -> Result<Self> {
        let file_name = capture.name;
        let header = capture.header.clone();
        let names = Names::new(&header.channels, given);
        let wiring = match names.wiring() {
            Ok(wiring) => wiring,
            Err(error) => bail!("{error} in {file_name}. {}", advise(capture, &names)?),
        };

        let mut start = None;
        let mut last_edge = None;
        let mut steps = Intervals::default();
        let mut excerpt = Vec::new();
        let mut activity = Activity::new(header.channels.len());
        capture.play(&wiring.channels(), |sample| {
            start.get_or_insert(sample.time);
            if sample.channels.iter().any(|channel| channel.changes_now > 0 && channel.edges > 0) {
                steps.add(last_edge.unwrap_or(sample.time), sample.time);
                last_edge = Some(sample.time);
            }
            extend_excerpt(&mut excerpt, sample, &wiring);
            activity.add(sample);
            Ok(())
        })?;

        let sampling = Sampling::new(&header, &steps);
        let start = start.unwrap_or_default();
        Ok(Self { header, wiring, sampling, start, excerpt, edges: activity.edges })
    }

    pub fn line_report(&self, channel: usize) -> LineReport {
        let middle = self.excerpt.get(self.excerpt.len() / 2);
        let usual_level = middle.and_then(|sample| sample.channels[channel].level);
        LineReport { edges: self.edges[channel], usual_level }
    }

    /// The first two lines that always have the same level.
    pub fn joined_lines(&self) -> Option<[Line; 2]> {
        for (first, a) in self.wiring.lines() {
            for (second, b) in self.wiring.lines() {
                if a != b && self.are_joined(a, b) {
                    return Some([first, second]);
                }
            }
        }
        None
    }

    fn are_joined(&self, a: usize, b: usize) -> bool {
        let agree = |pair: &[Sample]| {
            let levels = pair[0].channels[a].level.zip(pair[0].channels[b].level);
            // An analyser may see one edge on two channels a sample apart.
            let is_brief = pair[1].time.ns_since(pair[0].time) < MIN_CLOCK_WIDTH_NS;
            is_brief || levels.is_none_or(|(a, b)| a == b)
        };
        self.edges[a] >= MIN_JOINED_EDGES
            && self.edges[a].abs_diff(self.edges[b]) <= 1
            && self.excerpt.windows(2).all(agree)
    }
}

/// Lists the channels, and guesses which is which.
fn advise(capture: Capture<'_>, names: &Names<'_>) -> Result<String> {
    let channels: Vec<usize> = (0..names.labels.len()).collect();
    let mut activity = Activity::new(channels.len());
    capture.play(&channels, |sample| {
        activity.add(sample);
        Ok(())
    })?;
    Ok(text::channel_advice(&names.labels, &activity.edges, guess(names, &activity)))
}

fn extend_excerpt(excerpt: &mut Vec<Sample>, sample: &Sample, wiring: &Wiring) {
    if excerpt.len() == EXCERPT_SAMPLES {
        let is_busy = |channel: usize| sample.channels[channel].edges >= MIN_EDGES_OF_A_BUSY_LINE;
        let has_busy_load = wiring.loads.iter().any(|&load| is_busy(load));
        if is_busy(wiring.sdclk) && is_busy(wiring.data) && has_busy_load {
            return;
        }
        // So far, the traffic may all be another device's.
        excerpt.drain(..EXCERPT_SAMPLES / 2);
    }
    if wiring.lines().any(|(_, channel)| sample.channels[channel].changes_now > 0) {
        excerpt.push(sample.clone());
    }
}
