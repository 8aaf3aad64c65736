//! What the test firmware on Embassy shares. The xtask times the spans in which GP26 is high.

#![no_std]

use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, PIO0};
use embassy_rp::pio::{self, Pio};
use embassy_rp::{bind_interrupts, dma};
use panic_halt as _;
use sce578x::asynch::{Driver, Link};
use sce578x::part::Sce578xPart;
use sce578x_rp2040_embassy_example::dma_link::DmaLink;

bind_interrupts!(pub struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
    PIO0_IRQ_0 => pio::InterruptHandler<PIO0>;
});

/// Starts the board as the DMA example does. Returns the marker's pin too.
pub fn start_dma<const SIZE: usize>()
-> (Driver<Sce578xPart, DmaLink<'static, SIZE>>, Output<'static>) {
    let board = embassy_rp::init(Default::default());
    let Pio { mut common, sm0, .. } = Pio::new(board.PIO0, Irqs);
    let channel = dma::Channel::new(board.DMA_CH0, Irqs);
    let pins = (board.PIN_2, board.PIN_3, board.PIN_5);
    let reset = Output::new(board.PIN_6, Level::Low);
    let link = DmaLink::new(&mut common, sm0, channel, pins, reset);
    (Driver::new(Sce578xPart, link), Output::new(board.PIN_26, Level::Low))
}

/// Times the flush of a frame in which every row has changed. It is the blocking benchmark's frame.
pub async fn time_full_flush(
    marker: &mut Output<'_>,
    display: &mut Driver<Sce578xPart, impl Link>,
) {
    display.init().await.unwrap();
    display.frame_mut().write_text("DDDDDDDD");
    marker.set_high();
    display.flush().await.unwrap();
    marker.set_low();
}

/// Ends the emulation.
pub fn halt() -> ! {
    loop {
        cortex_m::asm::bkpt();
    }
}
