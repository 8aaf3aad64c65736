//! Running firmware in rp2040js.

use std::process::Command;

use sce578x::sim::{Line, Simulator};

use crate::build::Elf;
use crate::{root, run};

#[derive(Clone, Copy)]
pub struct Edge {
    pub time_ns: u64,
    pub gpio: usize,
    pub high: bool,
}

impl Edge {
    /// The display's line on this GPIO, if any.
    pub fn line(&self) -> Option<Line> {
        match self.gpio {
            2 => Some(Line::Sdclk),
            3 => Some(Line::Data),
            5 => Some(Line::Load(0)),
            6 => Some(Line::Reset),
            7..=21 => Some(Line::Load(self.gpio - 6)),
            _ => None,
        }
    }
}

/// The edges of the first `milliseconds` after boot, or up to a breakpoint.
pub fn emulate(elf: &Elf, milliseconds: u32) -> Vec<Edge> {
    let mut node = Command::new("node");
    node.arg(root(".ci/rp2040js/run.js")).arg(&elf.0).arg(milliseconds.to_string());
    let parse = |line: &str| {
        let mut fields = line.split(' ').map(|field| field.parse::<u64>().expect("a number"));
        let mut field = || fields.next().expect("three fields");
        Edge { time_ns: field(), gpio: field() as usize, high: field() == 1 }
    };
    run(&mut node).lines().map(parse).collect()
}

/// Plays edges to the simulator, which must find no fault in them.
pub fn replay(sim: &Simulator, edges: &[Edge]) {
    for edge in edges {
        if let Some(line) = edge.line() {
            sim.drive(edge.time_ns, line, edge.high);
        }
    }
    let violations = sim.violations();
    assert!(violations.is_empty(), "{} violations, first {}", violations.len(), violations[0]);
}

/// The spans in which the benchmark's marker pin was high, as ranges of `edges` that start and end
/// with the marker's own.
pub fn spans(edges: &[Edge]) -> Vec<std::ops::RangeInclusive<usize>> {
    let marks = (0..edges.len()).filter(|&n| edges[n].gpio == 26);
    let marks: Vec<usize> = marks.skip_while(|&n| !edges[n].high).collect();
    marks.chunks_exact(2).map(|pair| pair[0]..=pair[1]).collect()
}

/// From the first edge to the last.
pub fn duration_ns(edges: &[Edge]) -> u64 {
    edges.last().zip(edges.first()).map_or(0, |(last, first)| last.time_ns - first.time_ns)
}
