//! Plays the screens of a desk clock on a simulated SCE578x. They are in `screens.rs`, which is
//! the file to copy. This one runs only in the driver's folder.
//!
//! `cargo run --example desk_clock`

mod screens;
#[path = "../simulate/terminal.rs"]
mod terminal;
#[cfg(test)]
mod tests;

#[cfg(test)]
#[path = "../../tests/support/pictures.rs"]
mod pictures;

use std::error::Error;

use sce578x::sim::{Model, Picture, Simulator};
use sce578x::{Effect, Marquee, Sce578x};

/// Runs the clock. Returns each picture, and the milliseconds for which it stands.
fn record() -> Result<Vec<(Picture, u32)>, Box<dyn Error>> {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    let mut pictures_shown = Vec::new();
    // Firmware waits on a timer here.
    let mut wait = |milliseconds| pictures_shown.push((sim.picture(), milliseconds));
    display.init()?;

    for half_second in 0..3 {
        screens::clock(display.frame_mut(), 12, 59, half_second % 2 == 0);
        display.flush()?;
        wait(500);
    }
    let one_o_clock = |frame: &mut _| screens::clock(frame, 13, 0, true);
    let mut roll = screens::transition_to(Effect::RollUp, display.frame(), one_o_clock);
    while roll.step(display.frame_mut()) {
        display.flush()?;
        wait(60);
    }
    for half_second in 0..3 {
        screens::clock(display.frame_mut(), 13, 0, half_second % 2 == 0);
        display.flush()?;
        wait(500);
    }
    for quarter_second in 0..9 {
        let minutes = quarter_second / 2;
        screens::setting_minutes(display.frame_mut(), 13, minutes, quarter_second % 2 == 0);
        display.flush()?;
        wait(250);
    }
    let mut title = Marquee::by_pixel("Dvořák, No. 9").when_too_long().with_pause(20);
    while title.laps() == 0 {
        screens::now_playing(display.frame_mut(), &mut title);
        display.flush()?;
        wait(40);
    }
    let temperature = |frame: &mut _| screens::temperature(frame, 21.456);
    let mut wipe = screens::transition_to(Effect::Wipe, display.frame(), temperature);
    while wipe.step(display.frame_mut()) {
        display.flush()?;
        wait(30);
    }
    wait(1_500);
    for level in screens::fade_out() {
        display.set_brightness(level)?;
        wait(150);
    }

    assert_eq!(sim.violations(), []);
    Ok(pictures_shown)
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut terminal = terminal::Terminal::default();
    for (picture, milliseconds) in record()? {
        terminal.show(&[picture], milliseconds)?;
    }
    Ok(())
}

#[test]
fn the_readmes_picture_is_current() {
    pictures::assert_current("desk-clock.svg", &Picture::animate(&record().unwrap()));
}
