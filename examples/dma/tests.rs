//! The link, with buffers of several sizes and at two clocks.

use embassy_futures::block_on;
use embassy_futures::select::select;
use embedded_hal::digital::OutputPin;
use sce578x::asynch::{Driver, Link};
use sce578x::part::Sce578xPart;
use sce578x::sim::{Model, Rule, Simulator};

use crate::link::DmaLink;
use crate::peripheral::Peripheral;

/// A display after `init`, on a board that pulls RESET down.
fn start<const SIZE: usize>(hz: u32) -> (Simulator, Peripheral, Driver<Sce578xPart, impl Link>) {
    let sim = Simulator::new(Model::Sce578x);
    sim.reset().set_low().unwrap();
    let spi = Peripheral::new(&sim, hz);
    let link: DmaLink<_, _, _, SIZE> = DmaLink::new(spi.clone(), sim.reset(), sim.delay());
    let mut display = Driver::new(Sce578xPart, link);
    block_on(display.init()).unwrap();
    spi.take_transfers();
    (sim, spi, display)
}

/// Each of these digits has dots in its bottom row, so the frame is 64 bytes.
fn transfers_for_a_frame<const SIZE: usize>() -> usize {
    let (sim, spi, mut display) = start::<SIZE>(1_600_000);
    block_on(display.print("12345678")).unwrap();
    block_on(display.flush()).unwrap();
    assert_eq!(sim.text(), "12345678");
    assert_eq!(sim.violations(), []);
    spi.take_transfers()
}

#[test]
fn a_flush_takes_one_transfer_if_it_fits_and_else_several() {
    assert_eq!(transfers_for_a_frame::<200>(), 1);
    assert_eq!(transfers_for_a_frame::<64>(), 1);
    assert_eq!(transfers_for_a_frame::<63>(), 2);
    assert_eq!(transfers_for_a_frame::<7>(), 10);
    assert_eq!(transfers_for_a_frame::<1>(), 64);
}

#[test]
fn a_quicker_clock_makes_the_gap_too_short() {
    let (sim, ..) = start::<66>(1_700_000);
    assert_eq!(sim.violations()[0].rule, Rule::LoadGap);
}

#[test]
fn a_cancelled_flush_leaves_no_bytes_for_the_next() {
    let (sim, _, mut display) = start::<5>(1_600_000);
    block_on(select(display.print("12345678"), async {}));
    sim.take_bytes(0);
    block_on(display.print("OK")).unwrap();
    // It starts again with a control word, which dims for a display that may be all lit.
    assert_eq!(sim.take_bytes(0)[..2], [0xE1, 0xA0]);
    assert_eq!(sim.text(), "OK      ");
    assert_eq!(sim.violations(), []);
}
