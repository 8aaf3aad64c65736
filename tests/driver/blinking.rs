//! A polled display that blinks by its deferred controls is seen.

use std::ops::RangeInclusive;

use sce578x::part::Sce578xPart;
use sce578x::sim::{Model, Simulator};
use sce578x::{Brightness, Driver, LedLimit, Link, Marquee};

/// The polls that a whole SCE578x takes: 64 bytes of addresses and rows, and two control words.
const FRAME_POLLS: usize = 66;

const TITLE: &str = "Wake up, it is half past six";

#[derive(Clone, Copy, Debug)]
enum Switch {
    Dimmer,
    Power,
}

#[derive(Clone, Copy)]
enum Picture {
    /// Text that stands still. `invalidate` is called once, at poll 30.
    Still,
    /// Text that takes a step at every third poll, which is far faster than the polls can follow.
    Scrolling,
}

fn set_lit<const MODULES: usize>(
    display: &mut Driver<Sce578xPart, impl Link<MODULES>, MODULES>,
    switch: Switch,
    is_lit: bool,
) {
    let mut controls = display.deferred();
    match (switch, is_lit) {
        (Switch::Dimmer, true) => controls.set_brightness(Brightness::Percent40),
        (Switch::Dimmer, false) => controls.set_brightness(Brightness::Off),
        (Switch::Power, true) => controls.wake(),
        (Switch::Power, false) => controls.power_down(),
    }
}

/// For how much of the time each module is lit, in percent, if it is switched every `phase` polls.
fn lit_percent<const MODULES: usize>(
    switch: Switch,
    picture: Picture,
    phase: usize,
) -> [usize; MODULES] {
    const POLLS: usize = 12_000;
    let sim = Simulator::cascade(Model::Sce578x, MODULES);
    let mut display = Driver::new_spi_cascade(sim.spi_bus(), sim.loads::<MODULES>(), sim.delay());
    let mut marquee = Marquee::by_pixel(TITLE).with_gap(1).looping();
    display.print(TITLE).unwrap();

    let mut lit_polls = [0; MODULES];
    for poll in 0..POLLS {
        match picture {
            Picture::Still if poll == 30 => display.invalidate(),
            Picture::Scrolling if poll % 3 == 0 => _ = marquee.step(display.frame_mut()),
            _ => {}
        }
        set_lit(&mut display, switch, (poll / phase) % 2 == 0);
        display.poll_flush().ok();
        for (module, count) in lit_polls.iter_mut().enumerate() {
            *count += usize::from(sim.state(module).unwrap().duty_per_mille > 0);
        }
    }
    assert_eq!(sim.violations(), []);
    lit_polls.map(|count| count * 100 / POLLS)
}

/// With each switch, and each of the `phases`, every module is lit for the `expected` percentage.
fn assert_lit_for<const MODULES: usize>(
    expected: RangeInclusive<usize>,
    picture: Picture,
    phases: &[usize],
) {
    for switch in [Switch::Dimmer, Switch::Power] {
        for &phase in phases {
            let shares = lit_percent::<MODULES>(switch, picture, phase);
            let is_expected = shares.iter().all(|share| expected.contains(share));
            assert!(is_expected, "{shares:?} % with {switch:?} every {phase} polls");
        }
    }
}

#[test]
fn still_text_is_lit_for_half_of_the_time() {
    let phases = [17, 25, 33, 50, 64, 66, 75, 100, 133, 250, 500];
    assert_lit_for::<1>(45..=55, Picture::Still, &phases);
    assert_lit_for::<2>(45..=55, Picture::Still, &phases);
    // The poll that each control word takes is a large part of these.
    let shortest_phases = [2, 3, 5, 10];
    assert_lit_for::<1>(45..=55, Picture::Still, &shortest_phases);
    assert_lit_for::<2>(20..=80, Picture::Still, &shortest_phases);
}

#[test]
fn a_lone_marquee_is_lit_for_half_of_the_time_unless_its_frames_beat_with_the_blinking() {
    assert_lit_for::<1>(43..=55, Picture::Scrolling, &[5, 10, 17, 25, 50, 64, 66, 75, 100, 250]);
    assert_lit_for::<1>(15..=55, Picture::Scrolling, &[2, 3, 33]);
}

/// A module lights up only after its rows, and after those of the module before it. That takes a
/// part of each lit phase, and can take all of one that is shorter than the cascade's frame.
#[test]
fn each_module_of_a_cascades_marquee_is_lit_for_longer_as_the_blinking_slows() {
    assert_lit_for::<2>(5..=55, Picture::Scrolling, &[10, 17, 25, 33, 50, 100]);
    assert_lit_for::<2>(10..=55, Picture::Scrolling, &[133, 150, 200]);
    assert_lit_for::<2>(30..=55, Picture::Scrolling, &[250, 300, 500]);
    assert_lit_for::<2>(45..=55, Picture::Scrolling, &[1_500, 3_000]);
}

/// Before every poll, the display is woken and made dark again in some order.
#[test]
fn no_pattern_of_switches_keeps_the_rows_from_the_last_module() {
    let mut rng = fastrand::Rng::with_seed(578);
    for run in 0..400 {
        let sim = Simulator::cascade(Model::Sce578x, 2);
        let display = Driver::new_spi_cascade(sim.spi_bus(), sim.loads::<2>(), sim.delay());
        let mut display = display.with_led_limit([LedLimit::Steady, LedLimit::Rated][run % 2]);
        display.print("HHHHHHHHHHHHHHHH").unwrap();
        display.power_down().unwrap();
        display.frame_mut().field(..).write_text("ZEZEZEZEZEZEZEZE");
        if rng.bool() {
            display.invalidate();
        }

        // Each module may erase or be refreshed, and then start again.
        for _ in 0..2 * 2 * FRAME_POLLS {
            for _ in 0..rng.usize(1..4) {
                let switch = rng.choice([Switch::Dimmer, Switch::Power]).unwrap();
                set_lit(&mut display, switch, rng.bool());
            }
            display.poll_flush().ok();
        }
        display.deferred().set_brightness(Brightness::Percent40);
        sim.take_bytes(1);
        display.wake().unwrap();
        assert!(sim.take_bytes(1).iter().all(|&byte| byte >= 0xE0), "rows were left in run {run}");
        assert_eq!(sim.text(), "ZEZEZEZEZEZEZEZE", "run {run}");
    }
}
