//! Each step of `bring_up` on a simulated SCE578x, to compare a real display with.
//!
//! `cargo run --example bring_up`

use sce578x::Sce578x;
use sce578x::sim::{Model, Simulator};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    // Firmware logs `expected` here, and waits for two seconds.
    display.bring_up(|expected| println!("{expected}\n{}\n", sim.picture()))?;
    Ok(())
}
