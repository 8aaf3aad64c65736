//! Counts what some bytes would be to a part.

use sce578x::sim::Simulator;

use crate::decoder::{Decoder, Meaning};
use crate::event::{Event, Input};
use crate::report::Reading;

/// How many bytes of each kind a reading finds.
#[derive(Default)]
pub struct Counts {
    pub addresses: usize,
    pub clears: usize,
    pub controls: usize,
    pub rows: usize,
    /// Those that no sensible program would send.
    pub odd: usize,
}

impl Counts {
    pub fn of(events: &[Event], reading: Reading) -> Self {
        let mut decoder = Decoder::new(&Simulator::new(reading.part.model), 0, reading.part);
        let mut counts = Self::default();
        for event in events {
            let input = match event.input {
                Input::Byte(byte) if reading.reversed => Input::Byte(byte.reverse_bits()),
                Input::StalledByte(byte) if reading.reversed => {
                    Input::StalledByte(byte.reverse_bits())
                }
                input => input,
            };
            match decoder.play(event.time, input) {
                Some(Meaning::Address) => counts.addresses += 1,
                Some(Meaning::Clear) => counts.clears += 1,
                Some(Meaning::Control) => counts.controls += 1,
                Some(Meaning::Row | Meaning::UnaddressedRow) => counts.rows += 1,
                Some(Meaning::RepeatedRow | Meaning::Invalid) => counts.odd += 1,
                None => {}
            }
        }
        counts
    }
}
