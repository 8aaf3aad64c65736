//! Sends a whole frame to a simulated SCE578x in one SPI transfer, as DMA would. The link is in
//! `link.rs`, which is the file to copy.
//!
//! `cargo run --example dma`

mod link;
mod peripheral;
#[cfg(test)]
mod tests;

use embassy_futures::block_on;
use link::DmaLink;
use peripheral::Peripheral;
use sce578x::asynch::Driver;
use sce578x::part::Sce578xPart;
use sce578x::sim::{Model, Simulator};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sim = Simulator::new(Model::Sce578x);
    // The chip select is high for one clock, which must last 600 ns.
    let spi = Peripheral::new(&sim, 1_600_000);
    let link: DmaLink<_, _, _, 66> = DmaLink::new(spi.clone(), sim.reset(), sim.delay());
    let mut display = Driver::new(Sce578xPart, link);

    block_on(display.print("DMA 1234"))?;

    println!("{}\n", sim.picture());
    println!("{} bytes in {} transfer", sim.take_bytes(0).len(), spi.take_transfers());
    assert_eq!(sim.violations(), []);
    Ok(())
}
