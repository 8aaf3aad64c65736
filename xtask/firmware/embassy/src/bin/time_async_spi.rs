//! A full flush over async SPI, which is set up as in the marquee example.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::clocks;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::spi::{self, Spi};
use sce578x::SpinDelay;
use sce578x::asynch::Sce578x;
use sce578x_embassy_firmware::{Irqs, halt, time_full_flush};

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = embassy_rp::init(Default::default());
    let mut marker = Output::new(board.PIN_26, Level::Low);
    let load = Output::new(board.PIN_5, Level::High);
    let reset = Output::new(board.PIN_6, Level::Low);
    let mut config = spi::Config::default();
    config.frequency = 5_000_000;
    let spi = Spi::new_txonly(board.SPI0, board.PIN_2, board.PIN_3, board.DMA_CH0, Irqs, config);

    let delay = SpinDelay::new(clocks::clk_sys_freq());
    let mut display = Sce578x::new_spi(spi, load, delay).with_reset(reset);
    time_full_flush(&mut marker, &mut display).await;
    halt()
}
