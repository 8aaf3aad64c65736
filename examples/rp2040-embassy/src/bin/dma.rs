//! Shows a count on an SCE578x, through a PIO program that is fed by DMA.
//!
//! SDCLK GP2, DATA GP3, LOAD GP5, RESET GP6, all through a level shifter: see README.md.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, PIO0};
use embassy_rp::pio::{self, Pio};
use embassy_rp::{bind_interrupts, dma};
use embassy_time::{Duration, Ticker};
use panic_halt as _;
use sce578x::Number;
use sce578x::asynch::Driver;
use sce578x::part::Sce578xPart;
use sce578x_rp2040_embassy_example::dma_link::DmaLink;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
    PIO0_IRQ_0 => pio::InterruptHandler<PIO0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = embassy_rp::init(Default::default());
    let Pio { mut common, sm0, .. } = Pio::new(board.PIO0, Irqs);
    let channel = dma::Channel::new(board.DMA_CH0, Irqs);
    let pins = (board.PIN_2, board.PIN_3, board.PIN_5);
    // Low, so that the display stays blank until `init`.
    let reset = Output::new(board.PIN_6, Level::Low);
    let link: DmaLink = DmaLink::new(&mut common, sm0, channel, pins, reset);

    let mut display = Driver::new(Sce578xPart, link);
    display.init().await.unwrap();

    let mut ticker = Ticker::every(Duration::from_millis(100));
    for count in (0..10_000_u16).cycle() {
        let mut field = display.frame_mut().field(..);
        field.write_text("DMA ");
        field.write_number(Number::new(count).zero_padded(4));
        display.flush().await.unwrap();
        ticker.next().await;
    }
}
