//! The LED limit holds whatever comes between two polls. These are cases of the search in
//! `src/driver/search`, on the real parts.

use sce578x::sim::{Model, Simulator};
use sce578x::{Brightness, LedLimit, Scdq554x, Sce574x, Sce578x};

use crate::support::{Call, FrontEnd, PARTS, Setup, pulse_reset};

#[test]
fn a_new_level_is_safe_for_the_picture_that_a_module_still_shows() {
    let sim = Simulator::cascade(Model::Scdq554x, 2);
    let mut display = Scdq554x::new_spi_cascade(sim.spi_bus(), sim.loads::<2>(), sim.delay());
    display.init().unwrap();
    display.frame_mut().fill(true);
    display.frame_mut().field(4..).write_text("");
    display.flush().unwrap();
    display.set_brightness(Brightness::Off).unwrap();
    display.frame_mut().field(..).write_text("1");
    display.invalidate();
    assert_eq!(display.poll_flush(), Err(nb::Error::WouldBlock));

    sim.take_peak_load(0);
    display.set_brightness(Brightness::Percent100).unwrap();
    display.flush().unwrap();
    // The 100 LEDs of the old picture, at 53 %.
    assert_eq!(sim.take_peak_load(0), 53_000);
    assert_eq!((&*sim.text(), sim.state(0).unwrap().duty_per_mille), ("1       ", 1000));
}

#[test]
fn a_refresh_after_another_drivers_reset_dims_before_it_fills_the_display() {
    let sim = Simulator::new(Model::Sce574x);
    let mut display = Sce574x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.init().unwrap();
    display.frame_mut().fill(true);
    assert_eq!(display.poll_flush(), Err(nb::Error::WouldBlock));

    pulse_reset(&sim);
    sim.take_peak_load(0);
    display.refresh().unwrap();
    // All 140 LEDs, at 40 %.
    assert_eq!(sim.take_peak_load(0), 56_000);
}

/// The rig checks the LED limit at every byte.
#[test]
fn another_drivers_reset_may_come_at_any_poll_and_again_soon_after() {
    for part in PARTS.iter().filter(|part| part.offers(Call::Reset)) {
        for limit in [LedLimit::Steady, LedLimit::SteadyCount(20), LedLimit::Rated] {
            for polls in 0..70 {
                let setup = Setup { limit, front_end: FrontEnd::Polled, ..Setup::of(part) };
                let mut rig = setup.start();
                rig.send(&[Call::Fill(true)]);
                for polls in [polls, polls % 11] {
                    rig.send(&vec![Call::Poll; polls]);
                    pulse_reset(&rig.sim);
                    rig.send(&[Call::Invalidate]);
                }
                rig.send(&[Call::Flush]);
                rig.assert_shows_frame();
            }
        }
    }
}

#[test]
fn frequent_invalidate_sends_whole_frames_of_a_picture_that_needs_dimming() {
    // A count below a character's 35 dots needs time for a control word and a whole character.
    for (limit, shortest_period) in [(LedLimit::Steady, 1), (LedLimit::SteadyCount(20), 9)] {
        for period in shortest_period..70 {
            let sim = Simulator::new(Model::Sce578x);
            let mut display =
                Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay()).with_led_limit(limit);
            display.init().unwrap();
            display.frame_mut().fill(true);
            for poll in 0..150 {
                if poll % period == 0 {
                    display.invalidate();
                }
                display.poll_flush().ok();
            }
            assert_eq!(sim.state(0).unwrap().lit_leds, 280, "every {period} polls, {limit:?}");
            assert_eq!(sim.violations(), []);
        }
    }
}

#[test]
fn frequent_invalidate_does_not_stall_a_cascade_that_is_powered_down() {
    for period in 1..10 {
        let sim = Simulator::cascade(Model::Sce574x, 4);
        let mut display = Sce574x::new_spi_cascade(sim.spi_bus(), sim.loads::<4>(), sim.delay());
        display.init().unwrap();
        display.power_down().unwrap();
        display.frame_mut().write_text("1234567812345678");
        for poll in 0..200 {
            if poll % period == 0 {
                display.invalidate();
            }
            display.poll_flush().ok();
        }
        // A control sends no rows but those of the module in progress.
        display.wake().unwrap();
        assert_eq!(sim.text(), "1234567812345678", "every {period} polls");
    }
}

#[test]
fn a_small_count_needs_eight_polls_between_invalidates_and_one_for_each_module() {
    let sim = Simulator::cascade(Model::Sce574x, 4);
    let mut display = Sce574x::new_spi_cascade(sim.spi_bus(), sim.loads::<4>(), sim.delay())
        .with_led_limit(LedLimit::SteadyCount(20));
    display.init().unwrap();
    // Each word for module 0 then follows one for each other module, which is the slowest case.
    display.power_down().unwrap();
    display.frame_mut().fill(true);
    for poll in 0..400 {
        if poll % (8 + 4) == 0 {
            display.invalidate();
        }
        display.poll_flush().ok();
    }
    display.wake().unwrap();
    assert_eq!([0, 1, 2, 3].map(|module| sim.state(module).unwrap().lit_leds), [140; 4]);
}
