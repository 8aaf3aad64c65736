//! Must fail to link, which shows that the check can fail.

#![no_std]
#![no_main]

use core::hint::black_box;

use sce578x_link_checks as _;

#[unsafe(no_mangle)]
extern "C" fn _start() -> u8 {
    black_box(1) / black_box(1)
}
