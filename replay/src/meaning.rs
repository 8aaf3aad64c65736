//! Tries other readings of bytes that make no sense to the part.

use sce578x::sim::Model;

use crate::bus::Event;
use crate::display::{Display, Meaning};

/// Between them, these take the bytes of every part.
const LARGEST_PARTS: [Model; 3] = [Model::Sce578x, Model::Scd558x, Model::Scd5510x];

#[derive(Clone, Copy, PartialEq)]
pub struct Reading {
    pub model: Model,
    pub reversed: bool,
}

/// Another reading in which `events` make sense. Reversing comes first, because reversed 5x7 bytes
/// are valid on a 5x5 part.
pub fn better_reading(model: Model, modules: usize, events: &[Event]) -> Option<Reading> {
    let others = LARGEST_PARTS.into_iter().filter(|&other| other != model);
    let others = |reversed| others.clone().map(move |model| Reading { model, reversed });
    let readings =
        [Reading { model, reversed: true }].into_iter().chain(others(false)).chain(others(true));
    let own = Sense::of(Reading { model, reversed: false }, modules, events)?;
    // One stray byte must not hide the cause of a hundred.
    let makes_sense = |it: Sense| it.is_a_picture && it.nonsense <= own.nonsense / 10;
    readings
        .into_iter()
        .find(|&reading| Sense::of(reading, modules, events).is_some_and(makes_sense))
}

struct Sense {
    nonsense: usize,
    /// Whether it has more than single bytes that happen to be valid.
    is_a_picture: bool,
}

impl Sense {
    fn of(reading: Reading, modules: usize, events: &[Event]) -> Option<Self> {
        let mut display = Display::new(reading.model, modules).ok()?;
        let mut meanings = Vec::new();
        for &event in events {
            match event {
                Event::Byte { module, byte } => {
                    let byte = if reading.reversed { byte.reverse_bits() } else { byte };
                    meanings.push(display.send(module, byte));
                }
                Event::Junk { module, .. } | Event::Gap { module } => display.lose_track(module),
                Event::Reset => display.reset(),
            }
        }
        let nonsense = meanings.iter().filter(|&&it| it == Meaning::Nonsense).count();
        let is_a_picture = meanings.windows(2).any(|pair| pair == [Meaning::Command, Meaning::Row]);
        Some(Self { nonsense, is_a_picture })
    }
}
