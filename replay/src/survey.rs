//! The first reading of a capture, which finds out what the second must know beforehand.

use crate::Outcome;
use crate::file::Capture;
use crate::options::Options;
use crate::sampling::{Intervals, Sampling};
use crate::wiring::{self, Wiring};
use crate::words::Time;

pub struct Survey {
    pub wiring: Wiring,
    pub sampling: Sampling,
    pub channels: Vec<Channel>,
    pub start: Time,
}

#[derive(Clone, Default)]
pub struct Channel {
    pub edges: u64,
    /// Its last level, if it ever had one.
    pub high: Option<bool>,
    last_edge: Option<Time>,
}

impl Survey {
    pub fn of(mut capture: Capture<'_>, options: &Options) -> Outcome<Self> {
        let names = capture.header.channels.clone();
        let wiring = Wiring::find(&names, options);
        let mut channels = vec![Channel::default(); names.len()];
        let (mut steps, mut pulses) = (Intervals::default(), Intervals::default());
        let (mut start, mut last_edge) = (None, None);

        while let Some(moment) = capture.next_moment()? {
            start = start.or(Some(moment.time));
            for (number, (channel, &level)) in channels.iter_mut().zip(&moment.levels).enumerate() {
                let Some(high) = level else { continue };
                if channel.high.replace(high) != Some(!high) {
                    continue;
                }
                channel.edges += 1;
                steps.add(last_edge.replace(moment.time), moment.time);
                let pulse_start = channel.last_edge.replace(moment.time);
                let ends_pulse = |it: &Wiring| {
                    if high { it.loads.contains(&number) } else { it.sdclk == number }
                };
                if wiring.as_ref().is_ok_and(ends_pulse) {
                    pulses.add(pulse_start, moment.time);
                }
            }
        }

        let wiring = wiring.map_err(|error| {
            let edges: Vec<u64> = channels.iter().map(|channel| channel.edges).collect();
            format!("{error} in {}. {}", capture.name, wiring::advice(&names, &edges))
        })?;
        let sampling = Sampling::new(&capture.header, &steps, &pulses);
        Ok(Self { wiring, sampling, channels, start: start.unwrap_or_default() })
    }
}
