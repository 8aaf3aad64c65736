//! Runs the panel of `examples/radio_panel` with inputs that the optimiser cannot see, and must link.

#![no_std]
#![no_main]

use core::hint::black_box as any;

use sce578x::{Brightness, NoReset, SpinDelay};
use sce578x_link_checks::Hardware as Hw;
use sce578x_link_checks::panel::{Panel, Readings};

#[unsafe(no_mangle)]
extern "C" fn _start() {
    let mut panel = Panel::new([Hw, Hw, Hw], NoReset, SpinDelay::new(any(0)));
    let _ = any(&mut panel).start();
    any(&mut panel).set_power_save(any(false));
    let readings = Readings { active_khz: 0, standby_khz: 0, code: 0, edited: None };
    let _ = any(&mut panel).tick(any(readings), any(Brightness::Off));
}
