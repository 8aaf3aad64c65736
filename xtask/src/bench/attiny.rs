//! The figures for the ATtiny85. Each is for a whole program in the ASCII font.

use sce578x::sim::{Model, Simulator};
use xtask::Result;
use xtask::cross::{AVR, build};
use xtask::emulate::{Board, replay};

use super::Table;

/// A program, and its ceilings.
struct Program {
    binary: &'static str,
    work: &'static str,
    /// A picture that it must show, so that a program which overran its RAM is not measured.
    shows: &'static str,
    flash: usize,
    ram: usize,
}

#[rustfmt::skip]
const PROGRAMS: [Program; 4] = [
    Program { binary: "attiny_print", work: "`init` and `print`", shows: "Hello   ", flash: 5900, ram: 310 },
    Program { binary: "attiny_clock", work: "A clock", shows: "  9 59  ", flash: 7900, ram: 400 },
    Program { binary: "attiny_scroller", work: "A marquee", shows: "til nine", flash: 7950, ram: 460 },
    // The chip's RAM, less 32 B for the user.
    Program { binary: "attiny_scroller_folds", work: "A marquee with \"é\" and \"–\"", shows: "Cafe - u", flash: 7950, ram: 480 },
];

/// Every program stops at a breakpoint before this.
const MILLISECONDS: u32 = 2000;

pub fn rows(table: &mut Table) -> Result {
    for Program { binary, work, shows, flash, ram } in PROGRAMS {
        let elf = build("xtask/firmware/attiny", AVR, binary)?;
        let edges = Board::Attiny85.emulate_with_reset_tied_high(&elf, MILLISECONDS)?;
        let sim = Simulator::new(Model::Sce578x);
        let mut has_shown = false;
        // Drawing takes longer than any gap within a flush.
        for burst in edges.chunk_by(|a, b| b.time_ns - a.time_ns < 200_000) {
            replay(&sim, burst)?;
            has_shown = has_shown || sim.text() == shows;
        }
        assert!(has_shown, "{binary} shows {shows:?}");

        table.size(&format!("{work}: flash"), elf.flash(), flash, "the chip has 8192 B");
        let used = elf.static_ram() + Board::Attiny85.deepest_stack(&elf, MILLISECONDS)?;
        table.size("Its RAM, with the stack", used, ram, "the chip has 512 B");
    }
    Ok(())
}
