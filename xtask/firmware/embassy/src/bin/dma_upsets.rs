//! The DMA example's link with a buffer that is smaller than a frame, and with futures that are
//! dropped at later and later times. After each of those, it shows that time.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_futures::select::select;
use embassy_time::Timer;
use sce578x_embassy_firmware::{halt, start_dma};

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let (mut display, _) = start_dma::<27>();
    display.init().await.unwrap();
    for micros in (0..400).step_by(10) {
        select(display.print("DDDDDDDD"), Timer::after_micros(micros)).await;
        display.print_number(micros).await.unwrap();
        Timer::after_millis(2).await;
    }
    halt()
}
