//! A failure at every pin and bus operation, and a cancellation at every await point. The rig
//! checks the LED limit at every byte.
//!
//! `cargo test --test driver faults -- --nocapture` prints how many cases that is.

use std::convert::Infallible;

use sce578x::link::BitBangError;
use sce578x::sim::{Rule, Violation};
use sce578x::{Brightness, Error, LedLimit};

use crate::support::{Call, Failure, FrontEnd, Harm, PARTS, Rig, Setup, Wiring};

const WORKLOAD: [Call; 9] = [
    Call::Init,
    Call::Brightness(Brightness::Percent53),
    Call::Print("-"),
    // The last character, which in a cascade is on the last module.
    Call::Glyph(119, [0x1F, 0x11, 0, 0, 0, 0, 0]),
    Call::Flush,
    Call::EighthCurrent(true),
    Call::Clear,
    Call::Pixel(0, 0, true),
    Call::Flush,
];

/// Runs the workload up to its first failure.
fn work(rig: &mut Rig) -> Result<(), Failure> {
    let part = rig.setup.part;
    WORKLOAD.into_iter().filter(|&call| part.offers(call)).try_for_each(|call| rig.try_call(call))
}

/// Every part alone on every wiring, and a cascade in each dialect.
fn setups(front_end: FrontEnd) -> impl Iterator<Item = Setup> {
    let cascades = Setup::all().filter(|setup| setup.part.characters == 4).step_by(2);
    let cascades = cascades.map(|setup| Setup { modules: 3, ..setup });
    // The small counts make the workload's few dots reach the limit.
    let limits = [LedLimit::Rated, LedLimit::SteadyCount(3), LedLimit::Steady, LedLimit::Count(3)];
    let setups = Setup::all().chain(cascades).zip(limits.into_iter().cycle());
    setups.map(move |(setup, limit)| Setup { front_end, limit, ..setup })
}

/// Flushes once, and returns the rules that this broke.
fn recover(rig: &mut Rig) -> Vec<Violation> {
    assert_eq!(rig.display.brightness_in_effect(0), None);
    assert!(rig.display.needs_flush());
    // A broken transfer can latch any byte, so assume the worst.
    rig.scramble();
    let before = rig.sim.violations().len();
    rig.try_call(Call::Flush).unwrap();
    rig.assert_shows_frame();
    assert!(rig.loads_are_high());
    rig.sim.violations().split_off(before)
}

fn expected_error(wiring: Wiring, culprit: &str) -> Failure {
    Failure::Error(match (wiring, culprit) {
        (_, "RESET") => r#"Reset(Fault("RESET"))"#.into(),
        (Wiring::SpiDevice, "LOAD") => r#"Bus(Cs(Fault("LOAD")))"#.into(),
        (Wiring::SpiDevice, _) => r#"Bus(Spi(Fault("SPI")))"#.into(),
        (_, "LOAD") => r#"Load(Fault("LOAD"))"#.into(),
        (_, "SDCLK") => r#"Bus(Sdclk(Fault("SDCLK")))"#.into(),
        (_, "DATA") => r#"Bus(Data(Fault("DATA")))"#.into(),
        _ => r#"Bus(Fault("SPI"))"#.into(),
    })
}

fn fail_at_every_operation(front_end: FrontEnd) {
    let mut cases = 0;
    for setup in setups(front_end) {
        let mut whole = setup.build();
        work(&mut whole).unwrap();
        let operations = whole.faults.operations.get();
        assert!(operations > 20);
        for harm in [Harm::DoesNothing, Harm::StillActs] {
            for operation in 0..operations {
                let mut rig = setup.build();
                rig.faults.fail_at.set(Some((operation, harm)));
                let failure = work(&mut rig).unwrap_err();
                let case = format!("{harm:?} at {operation} on {setup:?}");
                assert_eq!(
                    failure,
                    expected_error(setup.wiring, rig.faults.culprit.get()),
                    "{case}"
                );
                assert!(rig.loads_are_high(), "{case}");
                assert_eq!(recover(&mut rig), [], "{case}");
                cases += 1;
            }
        }
    }
    println!("{front_end:?}: {cases} failures recovered");
}

#[test]
fn one_flush_recovers_from_any_failure_blocking() {
    fail_at_every_operation(FrontEnd::Blocking);
}

#[test]
fn one_flush_recovers_from_any_failure_polled() {
    fail_at_every_operation(FrontEnd::Polled);
}

#[test]
fn one_flush_recovers_from_any_failure_async() {
    fail_at_every_operation(FrontEnd::Async);
}

#[test]
fn one_flush_recovers_from_any_cancellation() {
    let mut cases = 0;
    for setup in setups(FrontEnd::Async) {
        let mut whole = setup.build();
        work(&mut whole).unwrap();
        assert!(whole.faults.awaits.get() > 50);
        for point in 0..whole.faults.awaits.get() {
            let mut rig = setup.build();
            rig.faults.cancel_at.set(Some(point));
            assert_eq!(work(&mut rig), Err(Failure::Cancelled));
            // Ending the byte that was cut short may break a rule. Nothing after that may.
            let broken = recover(&mut rig);
            let at_once = broken.iter().all(|violation| violation.time_ns == broken[0].time_ns);
            let in_step = broken.iter().all(|violation| violation.rule != Rule::WriteCycle);
            assert!(at_once && in_step, "{broken:?} at {point} on {setup:?}");
            cases += 1;
        }
    }
    println!("{cases} cancellations recovered");
}

#[test]
fn settings_and_text_survive_a_link_that_stays_dead() {
    for setup in setups(FrontEnd::Blocking).chain(setups(FrontEnd::Async)) {
        let mut rig = setup.start();
        rig.faults.dead.set(true);
        for call in [Call::Brightness(Brightness::Percent20), Call::Print("Hi"), Call::Flush] {
            assert!(rig.try_call(call).is_err());
        }
        rig.faults.dead.set(false);
        // Only a transaction raises a chip select, so the device that failed gets an empty one.
        let expected = (setup.wiring == Wiring::SpiDevice).then_some(Rule::ClockCount(0));
        let broken = recover(&mut rig).into_iter().map(|violation| violation.rule);
        assert_eq!(Vec::from_iter(broken), expected.as_slice(), "{setup:?}");
        assert!(rig.sim.state(0).unwrap().lit_leds > 0);
    }
}

#[test]
fn refresh_mends_a_brown_out_without_blanking() {
    for part in &PARTS {
        let mut rig = Setup { modules: 3, ..Setup::of(part) }.build();
        rig.send_all(&[Call::Init, Call::Brightness(Brightness::Percent40), Call::Print("Hello")]);
        rig.scramble();
        assert!(!rig.send_all(&[Call::Refresh]).concat().contains(&0xC0));
        rig.assert_shows_frame();
    }
}

#[test]
fn printing_before_init_gives_the_right_picture() {
    for setup in Setup::all() {
        let mut rig = Setup { reset_is_wired: false, ..setup }.build();
        rig.send(&[Call::Print("Hi")]);
        rig.assert_shows_frame();
        assert_eq!(rig.sim.violations(), []);
    }
}

#[test]
fn errors_name_the_line_and_the_cause() {
    type Pins = Error<BitBangError<u8, Infallible>, &'static str, bool>;
    let errors: [Pins; 3] =
        [Error::Bus(BitBangError::Sdclk(7)), Error::Load("stuck"), Error::Reset(true)];
    assert_eq!(
        errors.map(|error| (&error as &dyn std::error::Error).to_string()),
        [
            "the display's bus failed: Sdclk(7)",
            "the display's LOAD pin failed: \"stuck\"",
            "the display's RESET pin failed: true",
        ]
    );
}

#[test]
fn a_bit_banged_pins_error_is_an_error_by_itself() {
    let errors = [BitBangError::Sdclk(7), BitBangError::Data("stuck")];
    assert_eq!(
        errors.map(|error| (&error as &dyn std::error::Error).to_string()),
        ["the display's SDCLK pin failed: 7", "the display's DATA pin failed: \"stuck\""]
    );
}
