//! The wires, the virtual clock, and the displays on them.

use std::collections::VecDeque;
use std::vec::Vec;

use super::Model;
use super::display::Display;
use super::history::History;

/// A wire to the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Line {
    /// The serial clock.
    Sdclk,
    /// The serial data.
    Data,
    /// The LOAD of the module with this number.
    Load(usize),
    /// RESET.
    Reset,
}

/// A line of the board. Each display has LOAD lines of its own, and shares the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Wire {
    pub(super) line: Line,
    /// The one display that it leads to, or `None` if it leads to all.
    display: Option<usize>,
}

impl Wire {
    /// The wire that `display` knows as `line`.
    pub(super) fn new(display: usize, line: Line) -> Self {
        match line {
            Line::Load(_) => Self { line, display: Some(display) },
            _ => Self::shared(line),
        }
    }

    fn shared(line: Line) -> Self {
        Self { line, display: None }
    }

    fn starts_high(self) -> bool {
        matches!(self.line, Line::Load(_) | Line::Reset)
    }
}

#[derive(Clone, Copy, Debug)]
struct Edge {
    time_ns: u64,
    line: Line,
    high: bool,
}

#[derive(Debug)]
pub(super) struct Board {
    pub(super) now_ns: u64,
    pub(super) displays: Vec<Display>,
    /// The wires that lead somewhere. `history` knows them by their index in this list.
    pub(super) wires: Vec<Wire>,
    pub(super) history: History,
    /// Edges that the SPI peripheral has yet to make.
    queued: VecDeque<Edge>,
    /// The wires that are not at their power-up level.
    flipped: Vec<Wire>,
}

impl Board {
    pub(super) fn new(models: &[Model], modules_each: usize) -> Self {
        let mut displays = Vec::new();
        let mut wires = Vec::from([Line::Sdclk, Line::Data].map(Wire::shared));
        for (display, &model) in models.iter().enumerate() {
            displays.push(Display::new(model, modules_each));
            wires.extend((0..modules_each).map(|module| Wire::new(display, Line::Load(module))));
        }
        wires.push(Wire::shared(Line::Reset));

        let history = History::new(wires.iter().map(|wire| wire.starts_high()).collect());
        Self { now_ns: 0, displays, wires, history, queued: VecDeque::new(), flipped: Vec::new() }
    }

    pub(super) fn is_high(&self, wire: Wire) -> bool {
        wire.starts_high() != self.flipped.contains(&wire)
    }

    pub(super) fn set(&mut self, wire: Wire, high: bool) {
        if self.is_high(wire) == high {
            return;
        }
        if high == wire.starts_high() {
            self.flipped.retain(|&flipped| flipped != wire);
        } else {
            self.flipped.push(wire);
        }
        if let Some(index) = self.wires.iter().position(|&listed| listed == wire) {
            self.history.record(self.now_ns, index);
        }
        for (number, display) in self.displays.iter_mut().enumerate() {
            if wire.display.is_none_or(|only| only == number) {
                display.on_edge(wire.line, high, self.now_ns);
            }
        }
    }

    /// Queues a byte of SPI mode 0, most significant bit first, behind any still queued.
    pub(super) fn queue_spi(&mut self, byte: u8, half_period_ns: u64) {
        for bit in (0..8).rev() {
            self.queue_edge(0, Line::Data, (byte >> bit) & 1 != 0);
            self.queue_edge(half_period_ns, Line::Sdclk, true);
            self.queue_edge(half_period_ns, Line::Sdclk, false);
        }
    }

    fn queue_edge(&mut self, after_ns: u64, line: Line, high: bool) {
        let time_ns = self.spi_idle_ns().saturating_add(after_ns);
        self.queued.push_back(Edge { time_ns, line, high });
    }

    /// When the SPI peripheral will have sent all that is queued.
    pub(super) fn spi_idle_ns(&self) -> u64 {
        self.queued.back().map_or(self.now_ns, |edge| edge.time_ns)
    }

    pub(super) fn run_until(&mut self, time_ns: u64) {
        while let Some(&edge) = self.queued.front().filter(|edge| edge.time_ns <= time_ns) {
            self.queued.pop_front();
            self.now_ns = edge.time_ns;
            self.set(Wire::shared(edge.line), edge.high);
        }
        self.now_ns = self.now_ns.max(time_ns);
    }
}
