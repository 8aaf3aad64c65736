//! An SCE578x that a timer interrupt keeps up to date, a byte at a time. The main loop only draws.

#![no_std]
#![no_main]

use core::cell::RefCell;

use critical_section::Mutex;
use embedded_hal::delay::DelayNs;
use rp2040_hal::fugit::ExtU32;
use rp2040_hal::gpio::bank0::{Gpio2, Gpio3, Gpio5, Gpio6};
use rp2040_hal::gpio::{FunctionSioOutput, Pin, PinState, PullDown};
use rp2040_hal::pac::{self, interrupt};
use rp2040_hal::timer::{Alarm, Alarm0};
use sce578x::{BitBang, Number, Sce578x, SpinDelay};
use sce578x_rp2040_example::{Board, CPU_HZ};

type Output<GPIO> = Pin<GPIO, FunctionSioOutput, PullDown>;
type Display = Sce578x<BitBang<Output<Gpio2>, Output<Gpio3>>, Output<Gpio5>, Output<Gpio6>>;

static DISPLAY: Mutex<RefCell<Option<Display>>> = Mutex::new(RefCell::new(None));
static ALARM: Mutex<RefCell<Option<Alarm0>>> = Mutex::new(RefCell::new(None));

/// A full frame is 64 bytes, so it takes about 7 ms.
const POLL_PERIOD_US: u32 = 100;

#[rp2040_hal::entry]
fn main() -> ! {
    let mut board = Board::start();
    let load = board.pins.gpio5.into_push_pull_output_in_state(PinState::High);
    let reset = board.pins.gpio6.into_push_pull_output_in_state(PinState::High);
    let sdclk = board.pins.gpio2.into_push_pull_output();
    let data = board.pins.gpio3.into_push_pull_output();

    let delay = SpinDelay::new(CPU_HZ);
    let mut display = Sce578x::new_bitbang(sdclk, data, load, delay).with_reset(reset);
    display.init().unwrap();
    display.frame_mut().field(..4).write_text("IRQ");

    let mut alarm = board.timer.alarm_0().unwrap();
    alarm.enable_interrupt();
    alarm.schedule(POLL_PERIOD_US.micros()).unwrap();
    critical_section::with(|cs| {
        DISPLAY.replace(cs, Some(display));
        ALARM.replace(cs, Some(alarm));
    });
    // SAFETY: this is outside any critical section, so unmasking cannot break one.
    unsafe { pac::NVIC::unmask(pac::Interrupt::TIMER_IRQ_0) };

    loop {
        for count in 0..10_000 {
            // One critical section for the whole drawing, so that no poll sees half of it.
            critical_section::with(|cs| {
                if let Some(display) = DISPLAY.borrow_ref_mut(cs).as_mut() {
                    display.frame_mut().field(4..).write_number(Number::new(count).zero_padded(4));
                }
            });
            board.timer.delay_ms(100);
        }
    }
}

#[interrupt]
fn TIMER_IRQ_0() {
    critical_section::with(|cs| {
        if let Some(alarm) = ALARM.borrow_ref_mut(cs).as_mut() {
            alarm.clear_interrupt();
            alarm.schedule(POLL_PERIOD_US.micros()).unwrap();
        }
        if let Some(display) = DISPLAY.borrow_ref_mut(cs).as_mut() {
            // After an error, the next poll starts the whole picture again, dimmed. So a bus that
            // is shared with this handler needs a device that locks.
            let _ = display.poll_flush();
        }
    });
}
