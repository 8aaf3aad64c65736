//! Makes the async calls on each wiring. The compiler gives every `async fn` a panic for being
//! polled after its end, so this links only with a stand-in for the missing symbol.

#![no_std]
#![no_main]

use core::hint::black_box as any;
use core::task::{Context, Waker};

use embedded_hal::spi::{self, ErrorKind, Operation};
use embedded_hal_async::spi::{SpiBus, SpiDevice};
use sce578x::asynch::{Driver, Link, Sce578x};
use sce578x::part::Sce578xPart;
use sce578x::{Brightness, LedLimit, PeakCurrent, Prescaler, SpinDelay};
use sce578x_link_checks::Hardware as Hw;

#[unsafe(no_mangle)]
extern "C" fn _start() {
    let delay = SpinDelay::new(any(0));
    let calls = core::pin::pin!(async {
        use_fully(Sce578x::new_bitbang(Hw, Hw, Hw, delay).with_reset(Hw)).await;
        use_fully(Sce578x::new_spi_cascade(Spi, [Hw, Hw], delay)).await;
        use_fully(Sce578x::new_spi_device(Spi, delay)).await;
    });
    let _ = any(calls).poll(&mut Context::from_waker(Waker::noop()));
}

async fn use_fully<L: Link<MODULES>, const MODULES: usize>(
    mut display: Driver<Sce578xPart, L, MODULES>,
) {
    let display = any(&mut display);
    let _ = display.reset().await;
    let _ = display.print(any("")).await;
    let _ = display.print_int(any(0)).await;
    let _ = display.print_number(any(0_u8)).await;
    let _ = display.bring_up(async |step| _ = any(step)).await;
    let _ = display.print_fmt(any(format_args!(""))).await;
    let _ = display.set_brightness(any(Brightness::Off)).await;
    let _ = display.set_led_limit(any(LedLimit::Off)).await;
    let _ = display.set_peak_current(any(PeakCurrent::Full)).await;
    let _ = display.set_prescaler(any(Prescaler::Div1)).await;
    let _ = display.power_down().await;
    let _ = display.wake().await;
    let _ = display.refresh().await;
    let _ = display.clear().await;
}

struct Spi;

impl spi::ErrorType for Spi {
    type Error = ErrorKind;
}

impl SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        spi::SpiDevice::transaction(&mut Hw, operations)
    }
}

impl SpiBus for Spi {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), ErrorKind> {
        spi::SpiBus::read(&mut Hw, words)
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), ErrorKind> {
        spi::SpiBus::write(&mut Hw, words)
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), ErrorKind> {
        spi::SpiBus::transfer(&mut Hw, read, write)
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), ErrorKind> {
        spi::SpiBus::transfer_in_place(&mut Hw, words)
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        spi::SpiBus::flush(&mut Hw)
    }
}
