//! A full flush over the DMA example's link.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use sce578x_embassy_firmware::{halt, start_dma, time_full_flush};

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let (mut display, mut marker) = start_dma::<132>();
    time_full_flush(&mut marker, &mut display).await;
    halt()
}
