//! An outsider can implement `Link`, blocking and async.

use std::convert::Infallible;

use embassy_futures::block_on;
use sce578x::part::{Scd558xPart, Scdq554xPart};
use sce578x::{Align, Driver, Fit, LedLimit, Link, Overflow, Rotation, asynch, font};

/// Logs each call, as if for two modules behind a decoder and a queue.
#[derive(Default)]
struct Log(Vec<String>);

impl Log {
    fn add(&mut self, call: impl Into<String>) -> Result<(), Infallible> {
        self.0.push(call.into());
        Ok(())
    }
}

macro_rules! link {
    ($link:path $(, $async:tt)?) => {
        impl $link for Log {
            type Error = Infallible;

            $($async)? fn idle(&mut self) -> Result<(), Infallible> {
                self.add("idle")
            }

            $($async)? fn reset(&mut self) -> Result<(), Infallible> {
                self.add("reset")
            }

            $($async)? fn send(&mut self, module: usize, bytes: &[u8]) -> Result<(), Infallible> {
                self.add(format!("{module}: {bytes:02X?}"))
            }

            $($async)? fn drain(&mut self) -> Result<(), Infallible> {
                self.add("drain")
            }
        }
    };
}
link!(Link<2>);
link!(asynch::Link<2>, async);

const INIT: [&str; 7] = ["idle", "reset", "0: [C0]", "0: [F0]", "1: [C0]", "1: [F0]", "drain"];

/// Every option shows: "_" goes right, turns to the top left and dims, and "°" is cut unmarked.
macro_rules! with_options {
    ($display:expr) => {
        $display
            .with_font(&font::ASCII_5X5)
            .with_align(Align::Right)
            .with_overflow(Overflow::Clip)
            .with_rotation(Rotation::DEG_180)
            .with_led_limit(LedLimit::Count(4))
    };
}
const PRINTS: [&str; 5] = ["0: [F1]", "0: [A0, 1F]", "drain", "drain", "0: [F3]"];

#[test]
fn a_blocking_link_gets_whole_commands_and_a_drain() {
    let mut display = with_options!(Driver::new(Scdq554xPart, Log::default()));
    display.init().unwrap();
    assert_eq!(display.print("_"), Ok(Fit::Whole));
    assert_eq!(display.print("       _°"), Ok(Fit::Cut));
    display.print("°").unwrap();
    assert!(format!("{display:?}").starts_with("Driver { brightness: Percent100, frame: [Glyph("));
    assert_eq!(display.release().0[..12], [&INIT[..], &PRINTS].concat());
}

#[test]
fn an_async_link_gets_the_same() {
    let mut display = with_options!(asynch::Driver::new(Scdq554xPart, Log::default()));
    block_on(display.init()).unwrap();
    assert_eq!(block_on(display.print("_")), Ok(Fit::Whole));
    assert_eq!(block_on(display.print("       _°")), Ok(Fit::Cut));
    block_on(display.print("°")).unwrap();
    assert!(format!("{display:?}").starts_with("Driver { brightness: Percent100, frame: [Glyph("));
    assert_eq!(display.release().0[..12], [&INIT[..], &PRINTS].concat());
}

#[test]
fn the_last_poll_drains() {
    let mut display = Driver::new(Scdq554xPart, Log::default());
    display.init().unwrap();
    display.frame_mut().set_pixel(20, 0, true).unwrap();
    nb::block!(display.poll_flush()).unwrap();
    assert_eq!(display.release().0[INIT.len()..], ["1: [A0]", "1: [10]", "drain"]);
}

#[test]
fn each_init_and_reset_pulses_reset_again() {
    let mut display = Driver::new(Scd558xPart, Log::default());
    display.init().unwrap();
    display.init().unwrap();
    display.reset().unwrap();
    assert_eq!(display.release().0, [&INIT[..], &INIT, &INIT, &["drain"]].concat());
}
