//! The first reading of a capture, which finds out what the second must know beforehand.

use crate::Outcome;
use crate::file::{Capture, Header, Moment};
use crate::options::Options;
use crate::sampling::{Intervals, Sampling};
use crate::wiring::{Names, Wiring};
use crate::words::Time;

/// The opening is played once for each other wiring. This many moments have some 200 bytes.
const OPENING_MOMENTS: usize = 4096;
/// Until each line has had the edges that six bytes give LOAD, the bus may be another device's.
const EDGES_TO_OPEN: u64 = 12;

pub struct Survey {
    pub header: Header,
    pub wiring: Wiring,
    pub sampling: Sampling,
    /// How many each channel has.
    pub edges: Vec<u64>,
    /// The first moments that have the display's bytes.
    pub opening: Vec<Moment>,
    pub start: Time,
}

impl Survey {
    pub fn of(capture: Capture<'_>, options: &Options) -> Outcome<Self> {
        let (name, header) = (capture.name, capture.header.clone());
        let names = Names::new(&header.channels, options);
        let wiring = match names.wiring() {
            Ok(wiring) => wiring,
            Err(error) => {
                let edges = capture.play(&Vec::from_iter(0..header.channels.len()), |_| Ok(()))?;
                return Err(format!("{error} in {name}. {}", names.advice(&edges)).into());
            }
        };
        let (mut steps, mut opening) = (Intervals::default(), Vec::new());
        let (mut start, mut last_edge) = (None, None);
        let edges = capture.play(&Vec::from_iter(wiring.channels()), |moment| {
            let Moment { time, ref levels } = *moment;
            start = start.or(Some(time));
            if levels.iter().any(|level| level.changes > 0 && level.edges > 0) {
                steps.add(last_edge.replace(time), time);
            }
            let is_quiet = |&channel: &usize| levels[channel].edges < EDGES_TO_OPEN;
            let is_early = [wiring.sdclk, wiring.data].iter().any(is_quiet);
            if opening.len() == OPENING_MOMENTS && (is_early || wiring.loads.iter().all(is_quiet)) {
                opening.drain(..OPENING_MOMENTS / 2);
            }
            let has_change = wiring.channels().any(|channel| levels[channel].changes > 0);
            opening.extend((has_change && opening.len() < OPENING_MOMENTS).then(|| moment.clone()));
            Ok(())
        })?;
        let sampling = Sampling::new(&header, &steps);
        Ok(Self { header, wiring, sampling, edges, opening, start: start.unwrap_or_default() })
    }
}
