//! The newest edges on the wires, at about three bytes each.

use std::collections::VecDeque;
use std::vec::Vec;

const MAX_EDGES: usize = 4_000_000;

/// Wires are known by their number. Each edge is stored as the time since the edge before it, and
/// its wire, which changes to the other level.
#[derive(Debug)]
pub(super) struct History {
    /// The levels before the oldest edge that is kept.
    pub(super) start: Snapshot,
    pub(super) is_cut: bool,
    packed: VecDeque<u8>,
    edges: usize,
    last_ns: u64,
}

/// A time, and whether each wire is high then.
#[derive(Clone, Debug)]
pub(super) struct Snapshot {
    pub(super) time_ns: u64,
    pub(super) levels: Vec<bool>,
}

impl Snapshot {
    /// Moves on past the next edge in `packed`, and returns its wire.
    pub(super) fn apply_next_edge(
        &mut self,
        packed: &mut impl Iterator<Item = u8>,
    ) -> Option<usize> {
        self.time_ns += unpack(packed)?;
        let wire = unpack(packed)? as usize;
        let level = self.levels.get_mut(wire)?;
        *level = !*level;
        Some(wire)
    }
}

impl History {
    pub(super) fn new(levels: Vec<bool>) -> Self {
        let start = Snapshot { time_ns: 0, levels };
        Self { start, is_cut: false, packed: VecDeque::new(), edges: 0, last_ns: 0 }
    }

    pub(super) fn record(&mut self, time_ns: u64, wire: usize) {
        if self.edges == MAX_EDGES {
            let mut oldest = core::iter::from_fn(|| self.packed.pop_front());
            self.start.apply_next_edge(&mut oldest);
            self.is_cut = true;
        } else {
            self.edges += 1;
        }
        self.pack(time_ns - self.last_ns);
        self.pack(wire as u64);
        self.last_ns = time_ns;
    }

    /// The edges, for [`Snapshot::apply_next_edge`].
    pub(super) fn packed(&self) -> impl Iterator<Item = u8> {
        self.packed.iter().copied()
    }

    /// Stores a number as LEB128: seven bits to a byte, and an eighth that says that more follow.
    fn pack(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.packed.push_back(number as u8 | 0x80);
            number >>= 7;
        }
        self.packed.push_back(number as u8);
    }
}

fn unpack(packed: &mut impl Iterator<Item = u8>) -> Option<u64> {
    let mut number = 0;
    for (shift, byte) in (0..u64::BITS).step_by(7).zip(packed) {
        number |= u64::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            return Some(number);
        }
    }
    None
}

#[test]
fn it_stops_growing() {
    let mut history = History::new([false].into());
    for edge in 0..2 * MAX_EDGES as u64 {
        history.record(edge * 600, 0);
    }
    assert_eq!(history.packed.len(), 3 * MAX_EDGES);
}
