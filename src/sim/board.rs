//! The wires, the virtual clock, and the modules on them.

use std::collections::VecDeque;
use std::vec::Vec;

use super::chip::Chip;
use super::history::History;
use super::port::Port;
use super::{Model, Rule, Violation};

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

/// The first ones show the cause, and a wrong delay would otherwise fill the memory.
const MOST_VIOLATIONS: usize = 1_000_000;

#[derive(Clone, Copy, Debug)]
struct Edge {
    time_ns: u64,
    line: Line,
    high: bool,
}

#[derive(Debug)]
pub(super) struct Module {
    port: Port,
    pub(super) chip: Chip,
    pub(super) bytes: Vec<u8>,
    /// The highest load of the states that the chip has left since the peak was last taken.
    pub(super) past_peak_load: u32,
}

#[derive(Debug)]
pub(super) struct Board {
    pub(super) model: Model,
    pub(super) now_ns: u64,
    pub(super) modules: Vec<Module>,
    pub(super) violations: Vec<Violation>,
    /// The lines that lead somewhere. `history` knows them by their place in this list.
    pub(super) wires: Vec<Line>,
    pub(super) history: History,
    /// Edges that the SPI peripheral has yet to make.
    queued: VecDeque<Edge>,
    /// The lines that are not at their power-up level.
    flipped: Vec<Line>,
    junk: u32,
}

impl Module {
    pub(super) fn peak_load(&self) -> u32 {
        self.past_peak_load.max(self.chip.load())
    }
}

impl Line {
    fn starts_high(self) -> bool {
        matches!(self, Self::Load(_) | Self::Reset)
    }
}

impl Board {
    pub(super) fn new(model: Model, modules: usize) -> Self {
        let module = |number| Module {
            port: Port::new(number, model.limits_clock_duty()),
            chip: Chip::new(model),
            bytes: Vec::new(),
            past_peak_load: 0,
        };
        let loads = (0..modules).map(Line::Load);
        let wires = [Line::Sdclk, Line::Data].into_iter().chain(loads).chain([Line::Reset]);
        let mut board = Self {
            model,
            now_ns: 0,
            modules: (0..modules).map(module).collect(),
            violations: Vec::new(),
            history: History::new(wires.clone().map(Line::starts_high).collect()),
            wires: wires.collect(),
            queued: VecDeque::new(),
            flipped: Vec::new(),
            junk: 578,
        };
        board.scramble();
        board
    }

    /// The junk is the same on every run, so that a failing test fails again.
    pub(super) fn scramble(&mut self) {
        for module in &mut self.modules {
            module.past_peak_load = module.peak_load();
            module.chip.scramble(|| {
                self.junk = self.junk.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
                self.junk.to_be_bytes()[0]
            });
        }
    }

    pub(super) fn is_high(&self, line: Line) -> bool {
        line.starts_high() != self.flipped.contains(&line)
    }

    pub(super) fn set(&mut self, line: Line, high: bool) {
        if self.is_high(line) == high {
            return;
        }
        self.flipped.retain(|&flipped| flipped != line);
        self.flipped.extend((high != line.starts_high()).then_some(line));
        let time_ns = self.now_ns;
        if let Some(wire) = self.wires.iter().position(|&wire| wire == line) {
            self.history.record(time_ns, wire);
        }

        for (number, module) in self.modules.iter_mut().enumerate() {
            if line == Line::Reset || (line == Line::Load(number) && high) {
                module.past_peak_load = module.peak_load();
            }
            let Module { port, chip, bytes, .. } = module;
            match line {
                Line::Sdclk => port.sdclk(high, time_ns),
                Line::Data => port.data(high, time_ns),
                Line::Load(selected) if selected == number => {
                    if let Some(byte) = port.load(high, time_ns) {
                        bytes.push(byte);
                        if !chip.decode(byte) {
                            port.report(Rule::UndocumentedByte(byte), time_ns);
                        }
                    }
                }
                Line::Reset if self.model != Model::Scdq554x => {
                    port.reset(high, time_ns);
                    chip.reset();
                }
                Line::Load(_) | Line::Reset => {}
            }
            self.violations.append(&mut port.broken);
        }
        self.violations.truncate(MOST_VIOLATIONS);
    }

    /// Queues a byte of SPI mode 0, most significant bit first, behind any still queued.
    pub(super) fn queue_spi(&mut self, byte: u8, half_period_ns: u64) {
        let mut time_ns = self.spi_idle_ns();
        for bit in (0..8).rev() {
            let data = (0, Line::Data, (byte >> bit) & 1 != 0);
            let clock = [true, false].map(|high| (half_period_ns, Line::Sdclk, high));
            for (after_ns, line, high) in [data, clock[0], clock[1]] {
                time_ns = time_ns.saturating_add(after_ns);
                self.queued.push_back(Edge { time_ns, line, high });
            }
        }
    }

    /// When the SPI peripheral will have sent all that is queued.
    pub(super) fn spi_idle_ns(&self) -> u64 {
        self.queued.back().map_or(self.now_ns, |edge| edge.time_ns)
    }

    pub(super) fn run_until(&mut self, time_ns: u64) {
        while let Some(&edge) = self.queued.front().filter(|edge| edge.time_ns <= time_ns) {
            self.queued.pop_front();
            self.now_ns = edge.time_ns;
            self.set(edge.line, edge.high);
        }
        self.now_ns = self.now_ns.max(time_ns);
    }
}
