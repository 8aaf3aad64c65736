//! The benchmark. Prints the tables in docs/performance.md, and fails if a ceiling is broken.

mod attiny;
mod pico;
mod scrolling;
mod table;
mod uno;

use sce578x::sim::{Line, Model, Simulator};
use xtask::Result;
use xtask::cross::{AVR, RP2040, Toolchain};
use xtask::elf::Elf;
use xtask::emulate::{Board, Edge, duration_ns, replay, sleep_ns};

use table::Table;

/// One timed piece of work.
#[derive(Clone, Copy)]
struct Span {
    call_us: f64,
    /// The part of the call in which the CPU does not sleep.
    busy_us: f64,
    /// From the first fall of LOAD to its last rise.
    wire_us: f64,
    bytes: usize,
}

fn slowest_us(spans: &[Span]) -> f64 {
    spans.iter().map(|span| span.call_us).fold(0.0, f64::max)
}

/// Runs firmware that has no RESET pin, and returns the work that it timed.
fn measure(board: Board, elf: &Elf, modules: usize) -> Result<Vec<Span>> {
    timed_work(board, &board.emulate_with_reset_tied_high(elf, 500)?, modules)
}

/// The timed work in `edges`, which must break no rule.
fn timed_work(board: Board, edges: &[Edge], modules: usize) -> Result<Vec<Span>> {
    replay(&Simulator::cascade(Model::Sce578x, modules), edges)?;
    let span = |edges: &[Edge]| {
        let is_load = |edge: &&Edge| matches!(edge.line, Some(Line::Load(n)) if n < modules);
        let loads: Vec<Edge> = edges.iter().filter(is_load).copied().collect();
        Span {
            call_us: duration_ns(edges) as f64 / 1e3,
            busy_us: (duration_ns(edges) - sleep_ns(edges)) as f64 / 1e3,
            wire_us: duration_ns(&loads) as f64 / 1e3,
            bytes: loads.len() / 2,
        }
    };
    Ok(board.spans(edges).into_iter().map(span).collect())
}

pub fn run() -> Result {
    let mut table = Table::default();
    table.heading(&format!(
        "Emulated RP2040, built by Rust {}",
        Toolchain::find(RP2040)?.version()?
    ));
    pico::rows(&mut table)?;
    table.heading(&format!(
        "Emulated Arduino Uno, built by Rust {}",
        Toolchain::find(AVR)?.version()?
    ));
    uno::rows(&mut table)?;
    table.heading("Emulated ATtiny85, built by the same Rust");
    attiny::rows(&mut table)?;
    table.finish()
}
