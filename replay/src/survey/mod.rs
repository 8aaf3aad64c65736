//! The first pass over a capture, which finds out what the second must know beforehand.

mod channel_stats;
mod joined;
mod overview;

use anyhow::Result;
use channel_stats::ChannelStats;
use joined::JoinedLines;
pub use overview::{Guess, Overview};

use crate::channels::{Line, Wiring};
use crate::file::{Capture, Header, Sample};
use crate::parts::MIN_GAP_NS;
use crate::report::{JoinedPair, LineReport, UnusedChannel};
use crate::sampling::{Intervals, ONE_SAMPLE, Sampling};
use crate::time::Time;

/// The excerpt is played once for each other wiring. This many samples have some 200 bytes.
const MIN_EXCERPT_SAMPLES: usize = 4096;
/// Firmware may send each module a whole frame before the next gets a byte.
const SAMPLES_IN_A_FRAME: usize = 1600;
/// The edges that six bytes give LOAD.
const MIN_EDGES_OF_A_BUSY_LINE: u64 = 12;
/// Another device's traffic keeps only SDCLK and DATA busy.
const MIN_BUSY_LINES: usize = 3;
/// Traffic is far slower than the samples if at most one level in ten is shorter than this.
const SHORT_LEVEL_SAMPLES: f64 = 2.5;
const LEVELS_FOR_EACH_SHORT_ONE: u64 = 10;

pub struct Survey {
    pub header: Header,
    /// The channels' names, with a number after each that several share.
    pub labels: Vec<String>,
    pub wiring: Wiring,
    pub sampling: Sampling,
    pub start: Time,
    /// The first samples that have the display's bytes.
    pub excerpt: Vec<Sample>,
    /// The pairs of lines that always have the same level.
    pub joined: Vec<JoinedPair>,
    channels: Vec<ChannelStats>,
}

impl Survey {
    pub fn of(capture: Capture<'_>, labels: Vec<String>, wiring: Wiring) -> Result<Self> {
        let header = capture.header.clone();
        let mut start = None;
        let mut last_edge = None;
        let mut steps = Intervals::default();
        let mut excerpt = Vec::new();
        let mut channels = vec![ChannelStats::default(); header.channels.len()];
        let mut joined = JoinedLines::new(&wiring);
        capture.play(&wiring.channels(), |sample| {
            start.get_or_insert(sample.time);
            if sample.channels.iter().any(|channel| channel.changes_now > 0 && channel.edges > 0) {
                steps.add(last_edge.unwrap_or(sample.time), sample.time);
                last_edge = Some(sample.time);
            }
            extend_excerpt(&mut excerpt, sample, &wiring);
            joined.add(sample);
            add_to_stats(&mut channels, sample);
            Ok(())
        })?;

        Ok(Self {
            sampling: Sampling::new(&header, &steps),
            start: start.unwrap_or_default(),
            joined: joined.finish(&channels),
            labels,
            header,
            wiring,
            excerpt,
            channels,
        })
    }

    pub fn line_report(&self, channel: usize) -> LineReport {
        self.channels[channel].report()
    }

    pub fn unused_channels(&self) -> Vec<UnusedChannel> {
        unused_channels(&self.labels, &self.channels, &self.wiring)
    }

    /// The lines whose traffic is so slow that a level of one sample can only be noise.
    pub fn slow_lines(&self) -> Vec<Line> {
        let lines = self.wiring.lines().map(|(line, _)| line);
        lines.filter(|&line| self.is_far_slower_than_the_samples(line)).collect()
    }

    /// Whether the bits on DATA last for more than one sample.
    pub fn has_long_bits(&self) -> bool {
        !self.sampling.is_exact() && self.has_few_levels_under(ONE_SAMPLE, &[self.wiring.data])
    }

    fn is_far_slower_than_the_samples(&self, line: Line) -> bool {
        // With long samples, most short levels are lost, so those that are left look rare.
        let sampling = &self.sampling;
        if sampling.is_exact() || !sampling.is_surely_under(sampling.period_ns, MIN_GAP_NS) {
            return false;
        }
        let Wiring { sdclk, data, ref loads, .. } = self.wiring;
        match line {
            Line::Sdclk | Line::Data => {
                self.has_few_short_levels(&[sdclk]) && self.has_few_short_levels(&[data])
            }
            // One LOAD or RESET may have too few levels to tell by itself.
            Line::Load(_) | Line::Reset => self.has_few_short_levels(loads),
        }
    }

    fn has_few_short_levels(&self, channels: &[usize]) -> bool {
        self.has_few_levels_under(SHORT_LEVEL_SAMPLES, channels)
    }

    fn has_few_levels_under(&self, samples: f64, channels: &[usize]) -> bool {
        let short_ns = samples * self.sampling.period_ns;
        let stats = || channels.iter().map(|&channel| &self.channels[channel]);
        let levels: u64 = stats().map(|channel| channel.edges).sum();
        let short_levels: u64 = stats().map(|channel| channel.levels.count_under(short_ns)).sum();
        short_levels * LEVELS_FOR_EACH_SHORT_ONE <= levels
    }
}

fn add_to_stats(stats: &mut [ChannelStats], sample: &Sample) {
    for (stats, &state) in stats.iter_mut().zip(&sample.channels) {
        stats.add(sample.time, state);
    }
}

fn unused_channels(
    labels: &[String],
    stats: &[ChannelStats],
    wiring: &Wiring,
) -> Vec<UnusedChannel> {
    let used = wiring.channels();
    let mut unused = Vec::new();
    for number in (0..labels.len()).filter(|number| !used.contains(number)) {
        let LineReport { edges, usual_level, .. } = stats[number].report();
        // Another chip's select may be low for all the traffic too, but it rises afterwards.
        let is_low = usual_level == Some(false) && stats[number].last_level == Some(false);
        let stays_low = is_low && edges < MIN_EDGES_OF_A_BUSY_LINE;
        unused.push(UnusedChannel { number, name: labels[number].clone(), stays_low });
    }
    unused
}

fn extend_excerpt(excerpt: &mut Vec<Sample>, sample: &Sample, wiring: &Wiring) {
    let max_len = MIN_EXCERPT_SAMPLES.max(wiring.loads.len() * SAMPLES_IN_A_FRAME);
    if excerpt.len() == max_len {
        let is_busy = |channel: usize| sample.channels[channel].edges >= MIN_EDGES_OF_A_BUSY_LINE;
        if wiring.lines().filter(|&(_, channel)| is_busy(channel)).count() >= MIN_BUSY_LINES {
            return;
        }
        // So far, the traffic may all be another device's.
        excerpt.drain(..max_len / 2);
    }
    if wiring.lines().any(|(_, channel)| sample.channels[channel].changes_now > 0) {
        excerpt.push(sample.clone());
    }
}
