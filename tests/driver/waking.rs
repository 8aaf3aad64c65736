//! What a person sees while a polled display wakes, or recovers from another driver's RESET.

use sce578x::sim::{Model, Simulator};
use sce578x::{Brightness, LedLimit, Sce578x};

use crate::support::{Call, Control, Facts, FrontEnd, PARTS, Rig, Setup, pulse_reset};

/// The control that makes a display dark, and the one that lights it again.
type Switch = [Control; 2];
const POWER: Switch = [Control::PowerDown(true), Control::PowerDown(false)];
const DIMMER: Switch =
    [Control::Brightness(Brightness::Off), Control::Brightness(Brightness::Percent100)];

/// Under the rating on an SCE578x, each of them. Both together are over it, so a steady limit would
/// erase the one before it draws the other.
const TOP: [u8; 7] = [0x1F, 0x1F, 0x1F, 0x01, 0, 0, 0x01];
const BOTTOM: [u8; 7] = [0x10, 0, 0, 0x10, 0x1F, 0x1F, 0x1F];

fn polled(part: &'static Facts, modules: usize, limit: LedLimit) -> Setup {
    Setup { front_end: FrontEnd::Polled, modules, limit, ..Setup::of(part) }
}

/// Every part, alone and in a cascade, under both kinds of limit.
fn setups() -> impl Iterator<Item = Setup> {
    let lone = PARTS.iter().map(|part| (part, 1));
    let cascades = PARTS.iter().map(|part| (part, 3));
    lone.chain(cascades).flat_map(|(part, modules)| {
        [LedLimit::Steady, LedLimit::Rated].map(|limit| polled(part, modules, limit))
    })
}

fn switches(part: &Facts) -> impl Iterator<Item = Switch> {
    [POWER, DIMMER].into_iter().filter(|[off, _]| part.offers(off.blocking_twin()))
}

fn draw_everywhere(rig: &mut Rig, rows: [u8; 7]) {
    for position in 0..rig.setup.part.characters * rig.setup.modules {
        rig.send(&[Call::Glyph(position, rows)]);
    }
}

/// A display that holds `TOP`, and has been made dark.
fn dark_rig(setup: Setup, off: Control) -> Rig {
    let mut rig = setup.start();
    draw_everywhere(&mut rig, TOP);
    rig.send(&[Call::Flush, off.blocking_twin()]);
    rig
}

/// Polls to the end of the flush. After every byte, each module is dark or shows the frame.
fn assert_wakes_with_the_frame(rig: &mut Rig) {
    let drawn = rig.drawn_dots();
    while rig.display.needs_flush() {
        rig.send(&[Call::Poll]);
        for (shown, drawn) in rig.shown_dots().iter().zip(&drawn) {
            let is_dark = !shown.contains('#');
            assert!(is_dark || shown == drawn, "{:?} on {:?}", rig.sim.picture(), rig.setup);
        }
    }
    rig.assert_shows_frame();
}

#[test]
fn a_reading_from_before_the_power_down_is_never_seen() {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.print("121.500A").unwrap();
    display.power_down().unwrap();

    display.frame_mut().field(..).write_text("QNH 1013");
    display.deferred().wake();
    let mut seen = vec![sim.text()];
    while display.poll_flush().is_err() {
        seen.push(sim.text());
    }
    seen.push(sim.text());
    seen.dedup();
    assert_eq!(seen, ["        ", "QNH 1013"]);
}

#[test]
fn every_module_stays_dark_until_it_has_its_new_rows() {
    for setup in setups() {
        for [off, on] in switches(setup.part) {
            for also in [None, Some(Call::Invalidate)] {
                let mut rig = dark_rig(setup, off);
                draw_everywhere(&mut rig, BOTTOM);
                rig.send(&[Call::Deferred(on)]);
                rig.send(also.as_slice());
                assert_wakes_with_the_frame(&mut rig);
            }
        }
    }
}

#[test]
fn a_wake_in_the_middle_of_a_refresh_does_not_light_the_refreshed_picture() {
    for setup in setups().filter(|setup| setup.part.characters == 4) {
        for [off, on] in switches(setup.part) {
            for polls in 0.. {
                let mut rig = dark_rig(setup, off);
                rig.send(&[Call::Invalidate]);
                rig.send(&vec![Call::Poll; polls]);
                if !rig.display.needs_flush() {
                    break;
                }
                draw_everywhere(&mut rig, BOTTOM);
                rig.send(&[Call::Deferred(on)]);
                assert_wakes_with_the_frame(&mut rig);
            }
        }
    }
}

#[test]
fn a_wake_with_nothing_drawn_is_one_byte_for_each_module() {
    for setup in setups() {
        for [off, on] in switches(setup.part) {
            let mut rig = setup.start();
            rig.send(&[Call::Print("1+1"), Call::Flush, off.blocking_twin()]);
            let sent = rig.send_all(&[Call::Deferred(on), Call::Flush]);
            assert_eq!(sent, vec![[setup.part.brightest()]; setup.modules], "{setup:?}");
        }
    }
}

#[test]
fn a_blocking_wake_sends_its_word_at_once_whatever_is_drawn() {
    let mut rig = dark_rig(polled(Facts::of(Model::Sce578x), 1, LedLimit::Steady), POWER[0]);
    draw_everywhere(&mut rig, BOTTOM);
    assert_eq!(rig.send(&[Call::PowerDown(false)]), [0xE0]);
}

/// The display swaps the two pictures as fast as it can, and the wake comes at every point of that.
#[test]
fn a_lone_sce578x_wakes_within_67_polls_from_every_phase() {
    let part = Facts::of(Model::Sce578x);
    for limit in [LedLimit::Steady, LedLimit::Rated] {
        for [off, on] in switches(part) {
            for is_refreshed in [false, true] {
                for polls_before in 0..260 {
                    let mut rig = dark_rig(polled(part, 1, limit), off);
                    for poll in 0..polls_before + 67 {
                        // The next turn finds the other picture, however long this one takes.
                        if poll % 5 == 0 {
                            draw_everywhere(&mut rig, if poll % 10 == 0 { BOTTOM } else { TOP });
                        }
                        if poll == polls_before {
                            rig.send(&[Call::Deferred(on)]);
                        }
                        if is_refreshed && poll == polls_before + 40 {
                            rig.send(&[Call::Invalidate]);
                        }
                        rig.send(&[Call::Poll]);
                    }
                    let duty = rig.sim.state(0).unwrap().duty_per_mille;
                    assert!(duty > 0, "{on:?} after {polls_before} polls under {limit:?}");
                }
            }
        }
    }
}

/// The two pictures share no dot, so the round that erases the one is as long as the round that draws
/// the other. `LEFT` has 152 dots, and 155 would be on for a moment on the way to it.
#[test]
fn a_wake_during_a_round_that_erases_takes_at_most_67_polls() {
    const LEFT: [u8; 7] = [0x1C, 0x1C, 0x1C, 0x1C, 0x1C, 0x1C, 0x10];
    const RIGHT: [u8; 7] = [0x03, 0x03, 0x03, 0x03, 0x03, 0x03, 0x0F];
    let [off, on] = POWER.map(Call::Deferred);
    for polls_before in 1..130 {
        // A wake that is taken back at once uses up the turn's one fresh start.
        for first_wake in [&[][..], &[on, off, Call::Poll]] {
            let setup = polled(Facts::of(Model::Sce578x), 1, LedLimit::SteadyCount(152));
            let mut rig = setup.start();
            draw_everywhere(&mut rig, RIGHT);
            rig.send(&[Call::Flush, Call::PowerDown(true)]);
            draw_everywhere(&mut rig, LEFT);
            rig.send(&vec![Call::Poll; polls_before]);
            rig.send(first_wake);
            draw_everywhere(&mut rig, RIGHT);
            rig.send(&[on]);
            rig.send(&[Call::Poll; 67]);
            assert!(rig.sim.state(0).unwrap().lit_leds > 0, "after {polls_before} polls");
        }
    }
}

#[test]
fn a_wake_in_the_middle_of_an_update_lights_the_picture_that_is_being_sent() {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.print("11:11").unwrap();
    display.power_down().unwrap();
    display.frame_mut().field(..).write_text("12:34");
    display.poll_flush().unwrap_err();

    display.frame_mut().field(..).write_text("12:35");
    display.deferred().wake();
    while sim.state(0).unwrap().duty_per_mille == 0 {
        display.poll_flush().unwrap_err();
    }
    assert_eq!(sim.text(), "12:34   ");
    sce578x::nb::block!(display.poll_flush()).unwrap();
    assert_eq!(sim.text(), "12:35   ");
}

#[test]
fn a_blocking_control_after_a_deferred_wake_finishes_the_rows_before_it_lights_them() {
    const AT_40_PERCENT: u8 = 0xE2;
    let part = Facts::of(Model::Sce578x);
    for before_polls in [None, Some(Call::Invalidate)] {
        // The first picture is sent in one round, and the second in two.
        for picture in [[0x04; 7], BOTTOM] {
            for polls in 1..130 {
                let mut rig = dark_rig(polled(part, 1, LedLimit::Steady), POWER[0]);
                draw_everywhere(&mut rig, picture);
                rig.send(before_polls.as_slice());
                rig.send(&vec![Call::Poll; polls]);
                rig.send(&[Call::Deferred(POWER[1])]);
                let sent = rig.send(&[Call::Brightness(Brightness::Percent40)]);
                let lit_at = sent.iter().position(|&byte| byte == AT_40_PERCENT);
                assert_eq!(lit_at, Some(sent.len() - 1), "{before_polls:?} and {polls} polls");
            }
        }
    }
}

/// How many characters have a dot that is on, in the modules that are at 100 %.
fn characters_at_full_brightness(rig: &Rig) -> usize {
    let text: Vec<char> = rig.sim.text().chars().collect();
    let modules = text.chunks(rig.setup.part.characters).enumerate();
    let bright =
        modules.filter(|(module, _)| rig.sim.state(*module).unwrap().duty_per_mille == 1000);
    bright.flat_map(|(_, characters)| characters).filter(|&&character| character != ' ').count()
}

#[test]
fn after_another_drivers_reset_at_most_one_character_goes_ahead_of_the_word() {
    // One dot in each character is far below every limit.
    const DOT: [u8; 7] = [0x04, 0, 0, 0, 0, 0, 0];
    for setup in setups().filter(|setup| setup.part.offers(Call::Reset)) {
        let dimmers = [Call::Brightness(Brightness::Percent6_6), Call::PowerDown(true)];
        for dimmer in dimmers.into_iter().filter(|&call| setup.part.offers(call)) {
            for polls in 1..8 {
                let mut rig = setup.start();
                rig.send(&[dimmer]);
                draw_everywhere(&mut rig, DOT);
                rig.send(&vec![Call::Poll; polls]);

                pulse_reset(&rig.sim);
                rig.send(&[Call::Invalidate]);
                while rig.display.needs_flush() {
                    rig.send(&[Call::Poll]);
                    assert!(characters_at_full_brightness(&rig) <= 1, "{polls} on {setup:?}");
                }
                rig.assert_shows_frame();
            }
        }
    }
}
