//! A board's start is not a fault.

use crate::board::*;
use crate::program::replay;

/// "HI", and then a byte that is cut short after four clocks.
fn cut_short() -> Waves {
    let mut waves = Board::at(1.0).sending(HI);
    waves.send(Board { clocks: 4, ..Board::at(1.0) }, LOAD, &[0x1F]).wait(5e7);
    waves
}

#[test]
fn a_byte_that_is_cut_short_just_before_a_clear_is_a_note() {
    let mut waves = cut_short();
    waves.send(SPI, LOAD, HI);
    replay(waves.logic_2(24.0), &[]).shows("HI      ").says(0, &["Note:", "cut short", "once"]);
}

#[test]
fn a_reset_excuses_it_too() {
    let mut waves = cut_short();
    waves.set(RESET, false, 900.0);
    replay(waves.wokwi(), &[]).says(0, &["cut short"]);
    waves.set(RESET, true, 900.0).send(SPI, LOAD, &HI[2..]);
    replay(waves.wokwi(), &[]).shows("HI      ").says(0, &["cut short"]);
}

#[test]
fn a_byte_between_it_and_the_clear_leaves_it_a_fault() {
    let mut waves = cut_short();
    waves.send(SPI, LOAD, &[0xE1]).send(SPI, LOAD, HI);
    replay(waves.wokwi(), &[]).blames(&["4 clocks", "once"]);
}

#[test]
fn a_clear_does_not_excuse_a_whole_frame_of_broken_pulses() {
    let mut waves = Board { clocks: 5, ..Board::at(1.0) }.sending(HI);
    waves.send(SPI, LOAD, &HI[..2]);
    replay(waves.wokwi(), &[]).blames(&["before the byte is out", "18 times"]);
}

#[test]
fn a_load_that_starts_low_gets_a_note_to_pull_it_up() {
    let mut waves = SPI.sending(&MINUS_ONE[..2]);
    let second = waves.add_line("LOAD1");
    waves.first[second] = false;
    waves.set(second, true, 900.0).send(SPI, second, MINUS_ONE);
    let run = replay(waves.pulseview(24.0), &["--part", "scd558x"]);
    run.shows("        -1      ").says(0, &["Note: LOAD1", "Pull LOAD1 up"]);
}

#[test]
fn the_junk_of_a_restart_is_not_blamed_for_the_led_load() {
    let blocks = (0xA0..0xA8).flat_map(|address| [&[address][..], &[0x1F; 7]].concat());
    let mut waves = SPI.sending(&[0xC0, 0xE1].into_iter().chain(blocks).collect::<Vec<u8>>());
    // These three bits after a blank row latch as E0, which is 100 %.
    waves.send(SPI, LOAD, &[0xA0, 0x00]).send(Board { clocks: 3, ..SPI }, LOAD, &[0xFF]);
    waves.wait(5e7).send(SPI, LOAD, HI);
    replay(waves.wokwi(), &[]).shows("HI      ").says(0, &["100 %", "cut short"]);
}

#[test]
fn a_short_reset_pulse_is_excused_only_by_a_whole_one() {
    let mut waves = SPI.sending(&[]);
    waves.set(RESET, false, 125.0).set(RESET, true, 900.0);
    waves.set(RESET, false, 900.0).set(RESET, true, 900.0).send(SPI, LOAD, HI);
    replay(waves.pulseview(24.0), &[]).shows("HI      ");

    let mut waves = SPI.sending(&[]);
    waves.set(RESET, false, 42.0).set(RESET, true, 900.0).send(SPI, LOAD, HI);
    replay(waves.pulseview(24.0), &[]).blames(&["RESET pulse is too short"]);
}

#[test]
fn a_byte_that_stray_edges_fill_up_after_a_restart_is_not_blamed() {
    for (pause, status) in [(5e7, 0), (0.0, 1)] {
        let mut waves = Board::at(1.0).sending(&[HI, &[0x5F]].concat());
        let before_the_last_clock = waves.now - 2300.0;
        waves.interrupt(before_the_last_clock, pause).send(SPI, LOAD, HI);
        replay(waves.wokwi(), &[]).says(status, &[]);
    }
}
