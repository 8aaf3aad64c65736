//! The controls that do no I/O.

use embassy_futures::block_on;
use sce578x::sim::{Model, Simulator};
use sce578x::{Brightness, LedLimit, PeakCurrent, Prescaler, Scd558x, Sce574x, Sce578x, asynch};

fn duty(sim: &Simulator) -> u32 {
    sim.state(0).unwrap().duty_per_mille
}

#[test]
fn changes_send_nothing_and_then_go_out_in_one_word_for_each_module() {
    let sim = Simulator::cascade(Model::Sce578x, 3);
    let mut display = Sce578x::new_spi_cascade(sim.spi_bus(), sim.loads::<3>(), sim.delay());
    let sent = || [0, 1, 2].map(|module| sim.take_bytes(module));
    display.print("Hi").unwrap();
    sent();

    display.deferred().set_brightness(Brightness::Percent27);
    display.deferred().set_peak_current(PeakCurrent::Eighth);
    display.deferred().set_prescaler(Prescaler::Div16);
    assert_eq!(display.brightness(), Brightness::Percent27);
    assert_eq!(display.brightness_in_effect(0), Some(Brightness::Percent100));
    assert!(display.needs_flush());
    assert_eq!(sent(), [[]; 3]);
    display.flush().unwrap();
    assert_eq!(sent(), [[0xFB]; 3]);

    display.deferred().power_down();
    nb::block!(display.poll_flush()).unwrap();
    display.deferred().wake();
    nb::block!(display.poll_flush()).unwrap();
    assert_eq!(sent(), [[0xEF, 0xFB]; 3]);
}

#[test]
fn a_blocking_control_takes_a_deferred_change_along() {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.print("Hi").unwrap();
    sim.take_bytes(0);
    display.deferred().set_peak_current(PeakCurrent::Eighth);
    display.set_brightness(Brightness::Percent53).unwrap();
    display.flush().unwrap();
    assert_eq!(sim.take_bytes(0), [0xE9]);
}

#[test]
fn a_value_that_is_already_set_changes_nothing() {
    let sim = Simulator::new(Model::Sce574x);
    let mut display = Sce574x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.print("8888").unwrap();
    display.print("1").unwrap();
    sim.take_bytes(0);

    let mut controls = display.deferred();
    controls.set_brightness(Brightness::Percent100);
    controls.set_led_limit(LedLimit::Steady);
    controls.set_peak_current(PeakCurrent::Full);
    controls.set_prescaler(Prescaler::Div1);
    controls.wake();
    assert!(!display.needs_flush());
    display.print("1").unwrap();
    assert_eq!((sim.take_bytes(0), duty(&sim)), (vec![], 530));
}

#[test]
fn a_new_level_or_limit_gives_a_steady_limit_a_fresh_start() {
    let sim = Simulator::new(Model::Sce574x);
    let mut display = Sce574x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.set_brightness(Brightness::Percent53).unwrap();
    display.print("8888").unwrap();
    display.print("1").unwrap();
    display.deferred().set_brightness(Brightness::Percent100);
    display.flush().unwrap();
    assert_eq!(duty(&sim), 1000);

    display.print("8888").unwrap();
    display.print("1").unwrap();
    display.deferred().set_led_limit(LedLimit::SteadyCount(20));
    display.flush().unwrap();
    assert_eq!(duty(&sim), 1000);
    // "8888" has 68 dots, and 68 × 27 % is 18.
    display.print("8888").unwrap();
    assert_eq!(duty(&sim), 270);
}

#[test]
fn the_control_word_of_init_has_what_was_set_before() {
    let sim = Simulator::new(Model::Scd558x);
    let mut display = asynch::Scd558x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.deferred().set_brightness(Brightness::Percent13);
    block_on(display.init()).unwrap();
    assert_eq!(sim.take_bytes(0), [0xC0, 0xF5]);
}

#[test]
fn the_lamp_test_starts_and_ends_at_a_flush() {
    let sim = Simulator::new(Model::Scd558x);
    let mut display = Scd558x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.init().unwrap();
    for on in [true, true, false, false] {
        display.deferred().set_lamp_test(on);
        display.flush().unwrap();
    }
    assert_eq!(sim.take_bytes(0), [0xC0, 0xF0, 0xF8, 0xF0]);
}

#[test]
fn a_new_level_arrives_within_67_polls_while_every_poll_draws() {
    type Draw = fn(&mut sce578x::Frame<sce578x::part::Sce578xPart>, usize);
    let drawings: [Draw; 3] = [
        |frame, poll| _ = frame.field(..).write_number(poll * 12_345_679 % 100_000_000),
        |frame, poll| frame.fill(poll % 3 == 0),
        // Half of the display moves about, so a steady limit erases first.
        |frame, poll| {
            for dot in 0..280 {
                let is_on = (dot + poll * 37) % 280 < 150;
                frame.set_pixel(dot / 7, dot % 7, is_on).unwrap();
            }
        },
    ];
    for draw in drawings {
        for first_poll in 0..200 {
            let sim = Simulator::new(Model::Sce578x);
            let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
            display.init().unwrap();
            sim.take_bytes(0);
            for poll in 0..first_poll + 67 {
                let is_dimmed = poll >= first_poll;
                let level = if is_dimmed { Brightness::Percent13 } else { Brightness::Percent100 };
                draw(display.frame_mut(), poll);
                display.deferred().set_brightness(level);
                display.poll_flush().ok();
                assert!(sim.take_bytes(0).len() <= 1);
            }
            assert_eq!(duty(&sim), 130, "from poll {first_poll}");
        }
    }
}

#[test]
fn a_dimmer_that_never_rests_does_not_stall_a_cascade_that_is_powered_down() {
    let sim = Simulator::cascade(Model::Sce574x, 4);
    let mut display = Sce574x::new_spi_cascade(sim.spi_bus(), sim.loads::<4>(), sim.delay());
    display.init().unwrap();
    display.deferred().power_down();
    for poll in 0..4 {
        display.deferred().set_brightness(Brightness::ALL[poll]);
        display.poll_flush().ok();
    }
    assert_eq!([0, 1, 2, 3].map(|module| sim.state(module).unwrap().control_word), [0xEF; 4]);
}
