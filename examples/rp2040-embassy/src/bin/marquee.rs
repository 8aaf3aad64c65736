//! Scrolls text on an SCE578x over async SPI, while a second task blinks the Pico's LED.
//!
//! SDCLK GP2, DATA GP3, LOAD GP5, RESET GP6, all through a level shifter: see README.md.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::DMA_CH0;
use embassy_rp::spi::{self, Spi};
use embassy_rp::{bind_interrupts, clocks, dma};
use embassy_time::{Duration, Ticker};
use panic_halt as _;
use sce578x::asynch::Sce578x;
use sce578x::{Marquee, SpinDelay};

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let board = embassy_rp::init(Default::default());
    spawner.spawn(blink(Output::new(board.PIN_25, Level::Low)).unwrap());

    let load = Output::new(board.PIN_5, Level::High);
    let reset = Output::new(board.PIN_6, Level::High);
    let mut config = spi::Config::default(); // mode 0
    config.frequency = 5_000_000;
    let spi = Spi::new_txonly(board.SPI0, board.PIN_2, board.PIN_3, board.DMA_CH0, Irqs, config);

    let delay = SpinDelay::new(clocks::clk_sys_freq());
    let mut display = Sce578x::new_spi(spi, load, delay).with_reset(reset);
    display.init().await.unwrap();

    let mut marquee = Marquee::by_pixel("Hello from Embassy → 21.5°C").looping();
    let mut ticker = Ticker::every(Duration::from_millis(20));
    // The text starts beyond the display. Begin with its first word already in view.
    for _ in 0..5 * 6 - 1 {
        marquee.step(display.frame_mut());
    }
    loop {
        marquee.step(display.frame_mut());
        display.flush().await.unwrap();
        ticker.next().await;
    }
}

#[embassy_executor::task]
async fn blink(mut led: Output<'static>) {
    let mut ticker = Ticker::every(Duration::from_millis(100));
    loop {
        led.toggle();
        ticker.next().await;
    }
}
