//! What working boards do, though our reading of the datasheets does not allow it.

use crate::board::*;
use crate::program::{Run, replay};

#[track_caller]
fn assert_notes(run: &Run, words: &str) {
    let [verdict, note] = run.says(0, &[]).verdict()[..] else { panic!("{}", run.printed) };
    assert!(verdict.starts_with("The signals are right."), "{}", run.printed);
    assert!(note.starts_with("Note: ") && note.contains(words), "{}", run.printed);
}

#[test]
fn sdclk_may_be_high_between_bytes() {
    let mode_3 = Board::at(2.0).idling_high().sending(HI);
    // A program may leave it low until its first byte, or set it up while LOAD is low.
    let mut late = mode_3.clone();
    late.first[SDCLK] = false;
    let mut set_up = late.clone();
    set_up.edges.extend([(500.0, LOAD, false), (1000.0, SDCLK, true), (1500.0, LOAD, true)]);
    for waves in [mode_3, late, set_up] {
        for file in [waves.wokwi(), waves.pulseview(24.0), waves.logic_2(24.0)] {
            assert_notes(replay(file, &[]).shows("HI      "), "SDCLK is high between bytes");
        }
    }
}

#[test]
fn an_interrupt_may_come_while_sdclk_is_high() {
    let mut waves = Board::at(1.0).sending(MINUS_ONE);
    waves.interrupt(6000.0, 6000.0);
    let on = |part| replay(waves.pulseview(24.0), &["--part", part]);
    assert_notes(&on("scd558x"), "duty");
    on("scd558x").says(0, &["Its datasheet"]);
    assert_notes(&on("scdq554x"), "duty");
    on("scdq554x").lacks("Its datasheet").says(0, &["no datasheet"]);
}

#[test]
fn a_half_of_the_clock_that_is_too_short_is_still_a_fault() {
    let waves = Board { low: 60.0, data_setup: 60.0, ..Board::at(1.0) }.sending(MINUS_ONE);
    replay(waves.wokwi(), &["--part", "scd558x"]).blames(&["not low for long enough"]);
}

#[test]
fn wokwi_may_show_no_setup_time() {
    for load_setup in [0.0, 2000.0] {
        let waves = Board { data_setup: 0.0, load_setup, ..Board::at(2.0) }.sending(HI);
        let run = replay(waves.wokwi_with_the_clock_last(), &[]);
        assert_notes(run.shows("HI      "), "Wokwi shows no setup time");
        replay(waves.wokwi(), &[]).says(1, &["SPI mode is wrong"]);
    }
}

#[test]
fn a_note_follows_a_fault_too() {
    let waves = Board { gap: 250.0, ..Board::at(2.0).idling_high() }.sending(HI);
    let run = replay(waves.wokwi(), &[]);
    run.blames(&["gap between bytes"]);
    assert!(run.verdict()[1].starts_with("Note: SDCLK is high"), "{}", run.printed);
}

#[test]
fn an_sda5708_may_be_cleared_with_control_bits_set() {
    for clear in [0xC1, 0xC7, 0xCE, 0xCF] {
        let mut waves = SPI.sending(&[0xE1, 0xA5, 0x1F]);
        waves.send(Board { clocks: 4, ..Board::at(1.0) }, LOAD, &[0x1F]);
        waves.send(SPI, LOAD, &[clear]).send(SPI, LOAD, &HI[1..]);
        let run = replay(waves.wokwi(), &["--part", "sda5708"]);
        assert_notes(run.shows("HI      "), "cut short");
    }
    replay(SPI.sending(&[HI, &[0xD0]].concat()).wokwi(), &["--part", "sda5708"]).blames(&["D0"]);
}
