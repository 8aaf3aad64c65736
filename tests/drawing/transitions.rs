//! What holds for every transition. `effects.rs` has the pictures of each effect.

use embassy_futures::block_on;
use sce578x::Effect::{self, RollDown, RollUp, Wipe};
use sce578x::part::*;
use sce578x::sim::{Model, Simulator};
use sce578x::{Brightness, Frame, Marquee, Transition, asynch, nb};

use crate::support::{Eight, assert_art, assert_reads, display, small};

const EFFECTS: [Effect; 3] = [RollUp, RollDown, Wipe];

#[test]
fn between_equal_pictures_there_is_no_step() {
    for effect in EFFECTS {
        let mut frame = small("ab");
        assert!(!Transition::new(effect, &small("12"), &small("12")).step(&mut frame));
        assert_reads(&frame, "ab");
    }
}

#[test]
fn after_its_last_step_it_draws_nothing_for_ever() {
    for effect in EFFECTS {
        let mut frame = small("12");
        let mut transition = Transition::new(effect, &frame, &small("13"));
        while transition.step(&mut frame) {}
        assert_reads(&frame, "13");
        frame = small("ab");
        assert!((0..70_000).all(|_| !transition.step(&mut frame)));
        assert_reads(&frame, "ab");
    }
}

#[test]
fn a_marquee_goes_on_beside_it() {
    for effect in EFFECTS {
        let [mut frame, mut next, mut alone] = [(); 3].map(|()| Eight::new());
        frame.field(..2).write_text("59");
        next.field(..2).write_text("00");
        let mut transition = Transition::new(effect, &frame, &next);
        let mut marquee = Marquee::by_pixel("Good morning").when_too_long();
        let mut twin = marquee.clone();
        loop {
            marquee.step_in(&mut frame.field(2..));
            twin.step_in(&mut alone.field(2..));
            let has_stepped = transition.step(&mut frame);
            assert!((2..8).all(|position| frame.glyph(position) == alone.glyph(position)));
            if !has_stepped {
                break;
            }
        }
        assert!((0..2).all(|position| frame.glyph(position) == next.glyph(position)));
    }
}

#[test]
fn drawing_the_new_screen_before_each_step_changes_no_picture() {
    for effect in EFFECTS {
        let [mut plain, mut redrawn] = ["1259"; 2].map(small);
        let mut transition = Transition::new(effect, &plain, &small("1300"));
        let mut twin = transition.clone();
        while transition.step(&mut plain) {
            redrawn.field(..).write_text("1300");
            twin.step(&mut redrawn);
            assert_art(&redrawn, &plain.to_string());
        }
    }
}

#[test]
fn a_steady_limit_keeps_the_level_of_a_fuller_picture_in_between() {
    let sim = Simulator::new(Model::Sce574x);
    let mut display = display::<Sce574xPart, 1>(&sim);
    display.print("  BB").unwrap();
    let mut next = display.frame().clone();
    next.field(..).write_text("BB");
    assert_eq!(display.brightness_in_effect(0), Some(Brightness::Percent100));

    let mut wipe = Transition::new(Wipe, display.frame(), &next);
    while wipe.step(display.frame_mut()) {
        display.flush().unwrap();
    }
    assert_eq!(display.brightness_in_effect(0), Some(Brightness::Percent53));
}

/// `frame`, with random dots in about two thirds of its characters.
fn scribbled<P: Part, const MODULES: usize>(
    frame: &Frame<P, MODULES>,
    rng: &mut fastrand::Rng,
) -> Frame<P, MODULES> {
    let mut dots = frame.clone();
    let percent_lit = rng.u8(..=100);
    for x in 0..dots.width() {
        for y in 0..dots.height() {
            dots.set_pixel(x, y, rng.u8(..100) < percent_lit).unwrap();
        }
    }
    for position in (0..frame.characters()).filter(|_| rng.u8(..3) == 0) {
        dots.set_glyph(position, frame.glyph(position).unwrap()).unwrap();
    }
    dots
}

/// Runs random transitions on a blocking, a polled and an async driver.
fn assert_runs_on<P: Part, const MODULES: usize>(model: Model, roll_steps: usize, rating: u32) {
    let sims = [(); 3].map(|()| Simulator::cascade(model, MODULES));
    let mut blocking = display::<P, MODULES>(&sims[0]);
    let mut polled = display::<P, MODULES>(&sims[1]);
    let (bus, loads, delay) = (sims[2].spi_bus(), sims[2].loads::<MODULES>(), sims[2].delay());
    let mut awaited = asynch::Driver::<P, _, MODULES>::new_spi_cascade(bus, loads, delay);
    blocking.init().unwrap();
    polled.init().unwrap();
    block_on(awaited.init()).unwrap();
    let peak_load = |sim: &Simulator| (0..MODULES).map(|module| sim.take_peak_load(module)).max();
    for sim in &sims {
        peak_load(sim);
    }

    let mut rng = fastrand::Rng::with_seed(578);
    for effect in EFFECTS.repeat(4) {
        let from = blocking.frame().clone();
        let to = scribbled(&from, &mut rng);
        let mut transitions = [(); 3].map(|()| Transition::new(effect, &from, &to));
        let mut steps = 0;
        while transitions[0].step(blocking.frame_mut()) {
            steps += 1;
            blocking.flush().unwrap();
            // Too few polls to keep up.
            transitions[1].step(polled.frame_mut());
            for _ in 0..5 {
                polled.poll_flush().ok();
            }
            transitions[2].step(awaited.frame_mut());
            block_on(awaited.flush()).unwrap();
        }
        nb::block!(polled.poll_flush()).unwrap();

        let changed = (0..to.characters()).filter(|&n| from.glyph(n) != to.glyph(n)).count();
        let expected = if effect == Wipe { 5 * changed } else { roll_steps * changed.min(1) };
        assert_eq!(steps, expected, "{effect:?} on {model}");
        for sim in &sims {
            assert_eq!(sim.picture(), to.to_string());
            assert!(peak_load(sim) <= Some(rating * 1000), "{effect:?} on {model}");
            assert_eq!(sim.violations(), []);
        }
    }
}

#[test]
fn on_every_part_and_driver_it_ends_on_its_picture_within_the_led_limit() {
    assert_runs_on::<Sce578xPart, 1>(Model::Sce578x, 8, 160);
    assert_runs_on::<Sce574xPart, 3>(Model::Sce574x, 8, 64);
    assert_runs_on::<Scf574xPart, 1>(Model::Scf574x, 8, 64);
    assert_runs_on::<Sda5708Part, 1>(Model::Sda5708, 8, 160);
    assert_runs_on::<Scd558xPart, 1>(Model::Scd558x, 6, 128);
    assert_runs_on::<Scd5510xPart, 16>(Model::Scd5510x, 6, 128);
    assert_runs_on::<Scdv554xPart, 2>(Model::Scdv554x, 6, 64);
    assert_runs_on::<Scdq554xPart, 1>(Model::Scdq554x, 6, 64);
}
