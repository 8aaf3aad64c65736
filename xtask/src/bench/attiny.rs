//! The figures for the ATtiny85.

use sce578x::sim::{Model, Simulator};
use xtask::Result;
use xtask::cross::{AVR, build};
use xtask::emulate::{Board, replay};

use super::Table;

pub fn rows(table: &mut Table) -> Result {
    let elf = build("xtask/firmware/attiny", AVR, "attiny_ascii")?;
    let sim = Simulator::new(Model::Sce578x);
    replay(&sim, &Board::Attiny85.emulate_with_reset_tied_high(&elf, 50)?)?;
    assert_eq!(sim.text(), "Hello   ", "the program ran to its end");

    let work = "Flash of a whole program with `init` and `print`, ASCII font";
    table.size(work, elf.flash(), 5900, "the chip has 8192 B");
    let ram = elf.static_ram() + Board::Attiny85.deepest_stack(&elf, 50)?;
    table.size("Its RAM, with the stack", ram, 415, "the chip has 512 B");
    Ok(())
}
