//! The panel, ticked as firmware would tick it.

use std::cell::RefCell;

use embedded_hal::digital::OutputPin;
use sce578x::Brightness::{self, Percent13, Percent53, Percent100};
use sce578x::sim::Simulator;

use crate::panel::{BLINK_TICKS, Digit, LAMP_TEST_TICKS, REFRESH_TICKS, Readings};
use crate::{MODELS, SimulatedPanel, TUNED, connect};

const TUNED_TEXTS: [&str; 3] = ["118.005 ", "121.500 ", "7000"];

struct Bench<'a> {
    sims: &'a [Simulator; 3],
    panel: SimulatedPanel<'a>,
}

/// Runs `test` just after `start`, on a board that pulls RESET down.
fn after_start(test: impl FnOnce(&mut Bench<'_>)) {
    let sims = Simulator::on_one_bus(MODELS);
    sims[0].reset().set_low().unwrap();
    let bus = RefCell::new(sims[0].spi_bus());
    let mut bench = Bench { sims: &sims, panel: connect(&sims, &bus) };
    bench.panel.start().unwrap();
    bench.take_byte_counts();
    test(&mut bench);
    for sim in &sims {
        assert_eq!(sim.violations(), []);
    }
}

fn after_the_lamp_test(test: impl FnOnce(&mut Bench<'_>)) {
    after_start(|bench| {
        bench.run(LAMP_TEST_TICKS + 2 * BLINK_TICKS, TUNED, Percent53);
        test(bench);
    });
}

impl Bench<'_> {
    /// Returns how many bytes each display got. No tick may send it more than one.
    fn run(&mut self, ticks: u16, readings: Readings, dimmer: Brightness) -> [usize; 3] {
        let mut totals = [0; 3];
        for _ in 0..ticks {
            self.panel.tick(readings, dimmer).unwrap();
            for (total, count) in totals.iter_mut().zip(self.take_byte_counts()) {
                assert!(count <= 1, "one tick sent {count} bytes");
                *total += count;
            }
        }
        totals
    }

    /// Changes every reading at every tick.
    fn run_live(&mut self, ticks: u16, dimmer: Brightness) {
        for tick in 0..ticks {
            let khz = 118_000 + u32::from(tick) * 1_111 % 19_000;
            let code = tick % 8 * 1111;
            self.run(1, Readings { active_khz: khz, standby_khz: khz, code, ..TUNED }, dimmer);
        }
    }

    fn lit_leds(&self) -> [u32; 3] {
        self.sims.each_ref().map(|sim| sim.state(0).unwrap().lit_leds)
    }

    fn take_byte_counts(&self) -> [usize; 3] {
        self.sims.each_ref().map(|sim| sim.take_bytes(0).len())
    }

    fn texts(&self) -> [String; 3] {
        self.sims.each_ref().map(Simulator::text)
    }

    fn duties(&self) -> [u32; 3] {
        self.sims.each_ref().map(|sim| sim.state(0).unwrap().duty_per_mille)
    }
}

#[test]
fn every_led_is_lit_at_the_start_and_then_the_readings_show() {
    after_start(|bench| {
        bench.run(LAMP_TEST_TICKS / 2, TUNED, Percent53);
        let lit = bench.sims.each_ref().map(|sim| sim.state(0).unwrap().lit_leds);
        assert_eq!(lit, [8 * 35, 8 * 25, 4 * 35]);

        bench.run(LAMP_TEST_TICKS, TUNED, Percent53);
        assert_eq!(bench.texts(), TUNED_TEXTS);
        assert_eq!(bench.duties(), [530; 3]);
    });
}

#[test]
fn only_the_edited_digit_blinks() {
    for (digit, texts_while_off) in [
        (Digit::Standby(2), ["118.005 ", "12 .500 ", "7000"]),
        (Digit::Standby(3), ["118.005 ", "121. 00 ", "7000"]),
        (Digit::Code(0), ["118.005 ", "121.500 ", " 000"]),
    ] {
        after_the_lamp_test(|bench| {
            for texts in [TUNED_TEXTS, texts_while_off].repeat(5) {
                bench.run(BLINK_TICKS, Readings { edited: Some(digit), ..TUNED }, Percent53);
                assert_eq!(bench.texts(), texts);
            }
        });
    }
}

#[test]
fn one_dimmer_keeps_all_three_alike() {
    after_the_lamp_test(|bench| {
        for (dimmer, duty) in [(Percent13, 130), (Percent100, 530), (Brightness::Off, 0)] {
            bench.run(100, TUNED, dimmer);
            assert_eq!(bench.duties(), [duty; 3]);
        }
    });
}

#[test]
fn the_dimmer_waits_for_a_flush_and_does_not_finish_it() {
    after_the_lamp_test(|bench| {
        let swapped = Readings { active_khz: 121_500, standby_khz: 118_005, code: 21, ..TUNED };
        bench.run(3, swapped, Percent53);
        bench.run(100, swapped, Percent13);
        assert_eq!(bench.texts(), ["121.500 ", "118.005 ", "0021"]);
        assert_eq!(bench.duties(), [130; 3]);
    });
}

#[test]
fn a_steady_panel_gets_one_refresh_in_each_period_and_nothing_else() {
    after_the_lamp_test(|bench| {
        // A control word, and an address and all the rows for each character.
        assert_eq!(bench.run(REFRESH_TICKS, TUNED, Percent53), [1 + 8 * 8, 1 + 8 * 6, 1 + 4 * 8]);
    });
}

#[test]
fn scrambled_displays_recover_at_the_next_refresh() {
    after_the_lamp_test(|bench| {
        for (sim, text) in bench.sims.iter().zip(TUNED_TEXTS) {
            sim.scramble();
            assert_ne!(sim.text(), text);
        }
        bench.run(REFRESH_TICKS, TUNED, Percent53);
        assert_eq!(bench.texts(), TUNED_TEXTS);
        assert_eq!(bench.duties(), [530; 3]);
    });
}

#[test]
fn the_dimmer_takes_effect_while_the_readings_change_at_every_tick() {
    after_the_lamp_test(|bench| {
        for (dimmer, duty) in [(Percent13, 130), (Percent53, 530), (Brightness::Off, 0)].repeat(9) {
            bench.run_live(67, dimmer);
            assert_eq!(bench.duties(), [duty; 3]);
        }
    });
}

#[test]
fn the_lamp_test_takes_effect_while_the_readings_change_at_every_tick() {
    after_the_lamp_test(|bench| {
        bench.run_live(100, Percent13);
        bench.panel.start_lamp_test();
        bench.run_live(140, Percent13);
        assert_eq!((bench.lit_leds(), bench.duties()), ([280, 200, 140], [130; 3]));
        bench.run_live(LAMP_TEST_TICKS, Percent13);
        assert!(bench.lit_leds().iter().all(|&lit| lit < 140));
    });
}

#[test]
fn power_save_takes_effect_while_the_readings_change_at_every_tick() {
    after_the_lamp_test(|bench| {
        bench.run_live(100, Percent53);
        bench.panel.set_power_save(true);
        bench.run_live(67, Percent53);
        let words = bench.sims.each_ref().map(|sim| sim.state(0).unwrap().control_word);
        assert_eq!(words, [0xEF, 0xFF, 0xEF]);

        bench.run(200, TUNED, Percent13);
        assert_eq!(bench.duties(), [0; 3]);
        bench.panel.set_power_save(false);
        bench.run(1, TUNED, Percent13);
        assert_eq!((bench.texts(), bench.duties()), (TUNED_TEXTS.map(String::from), [130; 3]));
    });
}

#[test]
fn the_lamp_test_follows_the_dimmer_from_the_first_byte() {
    after_start(|bench| {
        for _ in 0..LAMP_TEST_TICKS {
            bench.run(1, TUNED, Percent13);
            assert_eq!(bench.duties(), [130; 3]);
        }
        assert_eq!(bench.lit_leds(), [280, 200, 140]);
    });
}
