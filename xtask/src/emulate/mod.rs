//! Running firmware in rp2040js and avr8js, which count cycles, and in QEMU, which does not.

pub mod qemu;

use std::process::Command;
use std::sync::Mutex;

use sce578x::sim::{Line, Model, Simulator};

use crate::elf::Elf;
use crate::tools::{NODE, NPM, output, run};
use crate::{Result, root};

/// An emulated board, wired as in the examples.
#[derive(Clone, Copy)]
pub enum Board {
    Pico,
    Uno,
    Attiny85,
}

/// A change of level on a pin.
#[derive(Clone, Copy)]
pub struct Edge {
    pub time_ns: u64,
    pub pin: usize,
    /// The display's line on this pin, if any.
    pub line: Option<Line>,
    pub high: bool,
}

impl Board {
    fn line(self, pin: usize) -> Option<Line> {
        match (self, pin) {
            (Self::Pico, 2) | (Self::Uno, 13) | (Self::Attiny85, 2) => Some(Line::Sdclk),
            (Self::Pico, 3) | (Self::Uno, 11) | (Self::Attiny85, 1) => Some(Line::Data),
            (Self::Pico, 5) | (Self::Uno, 10) | (Self::Attiny85, 0) => Some(Line::Load(0)),
            (_, pin) if pin == self.reset_pin() => Some(Line::Reset),
            (Self::Uno, 12) => Some(Line::Load(1)),
            // It is the marker in the benchmark, whose Uno has one module.
            (Self::Uno, 8) => Some(Line::Load(2)),
            (Self::Pico, 7..=21) => Some(Line::Load(pin - 6)),
            _ => None,
        }
    }

    fn reset_pin(self) -> usize {
        match self {
            Self::Pico => 6,
            Self::Uno => 9,
            Self::Attiny85 => 4,
        }
    }

    /// The spans in which the benchmark's marker pin was high. Each starts and ends with the
    /// marker's own edges.
    pub fn spans(self, edges: &[Edge]) -> Vec<&[Edge]> {
        let marker = match self {
            Self::Pico => 26,
            Self::Uno => 8,
            Self::Attiny85 => 3,
        };
        let marks = (0..edges.len()).filter(|&n| edges[n].pin == marker);
        let marks: Vec<usize> = marks.skip_while(|&n| !edges[n].high).collect();
        marks.chunks_exact(2).map(|pair| &edges[pair[0]..=pair[1]]).collect()
    }

    /// The command that runs `elf` for `milliseconds`, or up to a breakpoint.
    pub fn command(self, elf: &Elf, milliseconds: u32) -> Result<Command> {
        fetch_emulators()?;
        let mut node = NODE.command()?;
        match self {
            Self::Pico => node.arg(root("xtask/emulators/rp2040.js")).arg(&elf.0),
            Self::Uno | Self::Attiny85 => {
                let image = elf.0.with_extension("bin");
                std::fs::write(&image, elf.image())?;
                let chip = if let Self::Uno = self { "uno" } else { "attiny85" };
                node.arg(root("xtask/emulators/avr.js")).arg(chip).arg(image)
            }
        };
        node.arg(milliseconds.to_string());
        Ok(node)
    }

    /// The edges of the first `milliseconds` after boot, or up to a breakpoint.
    pub fn emulate(self, elf: &Elf, milliseconds: u32) -> Result<Vec<Edge>> {
        self.edges(&output(&mut self.command(elf, milliseconds)?)?)
    }

    /// The same, on a board that ties RESET high, for firmware that has no pin for it.
    pub fn emulate_with_reset_tied_high(self, elf: &Elf, milliseconds: u32) -> Result<Vec<Edge>> {
        let mut edges = self.emulate(elf, milliseconds)?;
        // This board lacks the pull-down resistor that makes the first edge.
        edges.remove(0);
        if edges.iter().any(|edge| edge.line == Some(Line::Reset)) {
            return Err(format!("{} drives RESET", elf.0.display()).into());
        }
        Ok(edges)
    }

    /// The maximum size of an AVR's stack in that time, in bytes.
    pub fn deepest_stack(self, elf: &Elf, milliseconds: u32) -> Result<usize> {
        let printed = output(self.command(elf, milliseconds)?.arg("--stack"))?;
        Ok(printed.trim().parse()?)
    }

    /// Reads what an emulator printed. The first edge is that of the wiring tables' resistor, which
    /// holds RESET low until the firmware raises it.
    pub fn edges(self, printed: &str) -> Result<Vec<Edge>> {
        let parse = |text: &str| {
            let [time_ns, pin, level] = text.split(' ').collect::<Vec<_>>()[..] else {
                return Err(format!("the emulator printed {text:?}").into());
            };
            let pin = pin.parse()?;
            Ok(Edge { time_ns: time_ns.parse()?, pin, line: self.line(pin), high: level == "1" })
        };
        let pull_down = format!("0 {} 0", self.reset_pin());
        [&*pull_down].into_iter().chain(printed.lines()).map(parse).collect()
    }
}

/// Downloads the emulators into the checkout, as cargo does with crates.
fn fetch_emulators() -> Result {
    static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());
    let _lock = ONE_AT_A_TIME.lock();
    let folder = root("xtask/emulators");
    if ["avr8js", "rp2040js"].iter().all(|name| folder.join("node_modules").join(name).is_dir()) {
        return Ok(());
    }
    run(NPM.command()?.args(["ci", "--silent"]).current_dir(folder))
}

/// Plays edges to the simulator, which must find no fault in them.
pub fn replay(sim: &Simulator, edges: &[Edge]) -> Result {
    for edge in edges {
        if let Some(line) = edge.line {
            sim.drive(edge.time_ns, line, edge.high);
        }
    }
    let violations = sim.violations();
    match violations.first() {
        Some(first) => Err(format!("{} violations, first {first}", violations.len()).into()),
        None => Ok(()),
    }
}

/// Each picture that stood on SCE578x modules for a millisecond or more, and when it was complete.
pub fn pictures(edges: &[Edge], modules: usize) -> Vec<(u64, String)> {
    let sim = Simulator::cascade(Model::Sce578x, modules);
    let wired: Vec<Edge> = edges.iter().copied().filter(|edge| edge.line.is_some()).collect();
    let mut pictures = Vec::new();
    for burst in wired.chunk_by(|a, b| b.time_ns - a.time_ns < 1_000_000) {
        replay(&sim, burst).unwrap();
        let picture = sim.picture().to_string();
        let bytes = sim.take_bytes(0);
        // Before its first byte, the display shows the junk of power-up. `init` then blanks it.
        let is_drawn = !bytes.is_empty() && picture.contains('#');
        if is_drawn || !pictures.is_empty() {
            pictures.push((sim.now_ns(), picture));
        }
    }
    pictures
}

/// From the first edge to the last.
pub fn duration_ns(edges: &[Edge]) -> u64 {
    edges.last().zip(edges.first()).map_or(0, |(last, first)| last.time_ns - first.time_ns)
}

/// How long the Pico's CPU sleeps in `edges`, which start and end while it is awake.
pub fn sleep_ns(edges: &[Edge]) -> u64 {
    // The emulator raises this pin, which the chip lacks, while the CPU sleeps.
    const ASLEEP: usize = 30;
    let changes: Vec<Edge> = edges.iter().filter(|edge| edge.pin == ASLEEP).copied().collect();
    changes.chunks_exact(2).map(duration_ns).sum()
}
