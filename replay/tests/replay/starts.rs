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

/// The three ways in which firmware starts, each with "HI".
fn firmwares() -> [Vec<u8>; 3] {
    [HI.into(), [&[0xE1, 0xC0], &HI[2..]].concat(), HI[1..].into()]
}

/// Sends `bytes` twice, and LOAD floats low for the restart between. RESET is not probed.
fn restarting(board: Board, bytes: &[u8]) -> String {
    let mut waves = board.sending(bytes);
    waves.wait(5e6).set(LOAD, false, 2e7).set(LOAD, true, 2e3).send(board, LOAD, bytes);
    waves.logic_2(24.0)
}

#[test]
fn a_load_that_rests_low_is_a_start_whatever_follows() {
    for bytes in firmwares() {
        let run = replay(restarting(Board::at(1.0), &bytes), &[]);
        run.shows("HI      ").says(0, &["Note: LOAD is low as the board starts"]);
    }
}

#[test]
fn a_restart_hides_no_fault() {
    let select = Board { bytes_in_a_pulse: 8, ..Board::at(1.0) };
    let run = replay(restarting(select, &HI[..16]), &[]);
    run.blames(&["Fault: LOAD stays low for several bytes, as a hardware chip select does"]);
    // Among so many broken pulses, it is not known which were a start.
    run.lacks("as the board starts");

    let hasty = Board { gap: 250.0, ..Board::at(1.0) };
    let run = replay(restarting(hasty, HI), &[]);
    run.lacks("unlikely").blames(&["Fault: The gap between", "Note: LOAD is low as the board"]);
}

#[test]
fn a_board_may_wake_from_deep_sleep_any_number_of_times() {
    let mut waves = SPI.sending(&[]);
    for _ in 0..20 {
        waves.set(LOAD, false, 2e7).set(LOAD, true, 2e3).send(SPI, LOAD, &HI[1..]);
    }
    replay(waves.logic_2(24.0), &[]).shows("HI      ").says(0, &["20 times"]);
}

#[test]
fn a_restart_in_mid_byte_needs_no_clear_if_the_firmware_never_starts_with_one() {
    for bytes in firmwares() {
        let mut waves = Board::at(1.0).sending(&bytes);
        waves.send(Board { clocks: 4, ..Board::at(1.0) }, LOAD, &[0x1F]).wait(5e7);
        waves.send(SPI, LOAD, &bytes);
        replay(waves.logic_2(24.0), &[]).shows("HI      ").says(0, &["cut short"]);
    }
}

#[test]
fn a_module_that_gets_no_text_may_restart_again_and_again() {
    for bytes in [[0xC0, 0xE1], [0xE1, 0xC0]] {
        let mut waves = SPI.sending(&bytes);
        for _ in 0..3 {
            // LOAD dips as its pin is set up.
            waves.wait(5e7).set(LOAD, false, 125.0).set(LOAD, true, 2e3).send(SPI, LOAD, &bytes);
        }
        waves.send(SPI, LOAD, &HI[2..]);
        replay(waves.logic_2(24.0), &[]).shows("HI      ");
    }
}

#[test]
fn a_cut_byte_is_no_restart_if_the_firmware_just_goes_on() {
    let mut waves = Board::at(1.0).sending(&HI[2..]);
    waves.send(Board { clocks: 4, ..Board::at(1.0) }, LOAD, &[0x1F]).wait(5e7);
    waves.send(SPI, LOAD, &HI[2..]);
    replay(waves.logic_2(24.0), &[]).blames(&["4 clocks", "once"]);
}

#[test]
fn a_start_is_a_fault_if_its_stray_byte_stays_in_the_picture() {
    let mut waves = SPI.sending(&[0xE1, 0xA5, 0x1F]);
    // These two bits after that row latch as the row 07.
    waves.send(Board { clocks: 2, load_hold: 2e7, ..Board::at(1.0) }, LOAD, &[0x00]);
    waves.send(SPI, LOAD, &HI[1..]);
    replay(waves.logic_2(24.0), &[]).blames(&["stray byte", "stays in the picture"]);

    waves.send(SPI, LOAD, &[0xA5, 0x00, 0x00]);
    replay(waves.logic_2(24.0), &[]).shows("HI      ");
}

#[test]
fn a_fault_in_every_frame_is_no_start_although_a_clear_follows() {
    let good = Board::at(1.0);
    for (flawed, bytes, words) in [
        (Board { clocks: 5, ..good }, &[0x1F][..], "5 clocks"),
        (Board { bytes_in_a_pulse: 16, ..good }, &HI[2..], "128 clocks"),
        (Board { bytes_in_a_pulse: 16, load_hold: 2e6, ..good }, &HI[2..], "128 clocks"),
    ] {
        let mut waves = good.sending(&[]);
        for _ in 0..5 {
            waves.send(good, LOAD, HI).send(flawed, LOAD, bytes).wait(3e7);
        }
        waves.send(good, LOAD, HI);
        replay(waves.logic_2(24.0), &[]).lacks("no harm").blames(&[words, "5 times", "each frame"]);
    }
}

#[test]
fn a_chip_select_that_rests_low_before_each_frame_is_no_start() {
    let select = Board { bytes_in_a_pulse: 18, load_setup: 3e7, ..Board::at(1.0) };
    for frames in [1, 5] {
        let waves = select.sending(&HI.repeat(frames));
        replay(waves.logic_2(24.0), &[]).blames(&["hardware chip select"]);
    }
}

#[test]
fn reset_may_bounce_as_it_rises() {
    // The second bounce is one sample long.
    for (high, low) in [(250.0, 84.0), (40_000.0, 42.0)] {
        for bytes in [HI, &HI[2..]] {
            let mut waves = Waves::new([false, false, true, false]);
            waves.set(RESET, true, high).set(RESET, false, low).set(RESET, true, 5e7);
            waves.send(Board::at(1.0), LOAD, bytes);
            replay(waves.logic_2(24.0), &[]).shows("HI      ").says(0, &["Note: RESET bounces"]);
        }
    }

    let mut waves = Waves::new([false, false, true, false]);
    waves.set(RESET, true, 5e7).set(RESET, false, 125.0).set(RESET, true, 900.0);
    waves.send(Board::at(1.0), LOAD, HI);
    replay(waves.logic_2(24.0), &[]).blames(&["RESET pulse is too short"]);
}

#[test]
fn a_short_pulse_of_reset_is_no_bounce_after_a_byte_or_after_a_pulse_of_the_firmware() {
    let mut after_a_byte = Waves::new([false, false, true, false]);
    after_a_byte.set(RESET, true, 900.0).send(SPI, LOAD, &HI[..2]);
    let mut after_a_pulse = SPI.sending(&[]);
    after_a_pulse.set(RESET, false, 900.0).set(RESET, true, 900.0);
    for mut waves in [after_a_byte, after_a_pulse] {
        waves.set(RESET, false, 125.0).set(RESET, true, 900.0).send(SPI, LOAD, HI);
        replay(waves.logic_2(24.0), &[]).blames(&["RESET pulse is too short"]);
    }
}

#[test]
fn a_quicker_chip_may_have_the_bus_while_load_is_still_low_from_before_the_capture() {
    let mut waves = Waves::new([false, false, false, true]);
    let other_chip = waves.add_line("SD card");
    waves.send(Board { bytes_in_a_pulse: 3, ..Board::at(10.0) }, other_chip, b"\x51 s");
    waves.set(LOAD, true, 2e3).send(Board::at(1.0), LOAD, &HI[2..].repeat(4));
    replay(waves.pulseview(24.0), &[]).shows("HI      ").says(0, &["low as the board starts"]);
}

/// LOAD floats low for 20 ms, and another chip then gets these bytes.
fn float_during(waves: &mut Waves, other_chip: usize, bytes: &[u8]) {
    let select = Board { bytes_in_a_pulse: bytes.len(), ..Board::at(1.0) };
    waves.set(LOAD, false, 2e7).send(select, other_chip, bytes).set(LOAD, true, 2e3);
}

#[test]
fn another_chips_bytes_may_go_by_in_any_number_of_restarts() {
    // The second are rows to an SCE578x, but too few to be a frame.
    for bytes in [&b"\x51 sector"[..], &[0x01, 0x02, 0x03]] {
        let mut waves = SPI.sending(HI);
        let other_chip = waves.add_line("SD card");
        for _ in 0..4 {
            float_during(&mut waves, other_chip, bytes);
            waves.send(SPI, LOAD, &HI[2..]);
        }
        replay(waves.logic_2(24.0), &[])
            .shows("HI      ")
            .says(0, &["low as the board", "4 times"]);
    }
}

#[test]
fn a_frame_that_another_module_gets_is_no_frame_of_this_one() {
    let mut waves = SPI.sending(HI);
    let second = waves.add_line("LOAD1");
    waves.send(SPI, second, HI);
    for _ in 0..3 {
        waves.set(second, false, 2e3).send(SPI, LOAD, HI).set(second, true, 2e3);
        waves.send(SPI, second, HI);
    }
    replay(waves.logic_2(24.0), &[]).shows("HI      HI      ");
    // Without a probe on the first LOAD, these look like a chip select's.
    replay(waves.logic_2(24.0), &["--load", "LOAD1"]).blames(&["several bytes"]);
}

#[test]
fn rows_that_go_by_before_load_first_rises_get_no_verdict_if_no_other_load_is_probed() {
    for bytes in firmwares() {
        let mut waves = SPI.sending(&bytes);
        let second = waves.add_line("LOAD1");
        waves.first[second] = false;
        waves.set(second, true, 2e3).send(SPI, second, &bytes);
        replay(waves.logic_2(24.0), &[]).shows("HI      HI      ");
        replay(waves.logic_2(24.0), &["--load", "LOAD1"]).says(2, &["every LOAD"]);
    }
}

#[test]
fn a_capture_may_end_in_a_restart() {
    let mut waves = SPI.sending(HI);
    waves.set(LOAD, false, 2e7).set(LOAD, true, 2e3);
    replay(waves.logic_2(24.0), &[]).shows("HI      ").says(0, &["low as the board starts"]);
}

#[test]
fn a_restart_may_cut_a_byte_and_then_hold_load_low() {
    let mut waves = SPI.sending(HI);
    waves.send(Board { clocks: 4, ..Board::at(1.0) }, LOAD, &[0x00]);
    waves.set(LOAD, false, 2e7).set(LOAD, true, 2e3).send(SPI, LOAD, &HI[2..]);
    replay(waves.logic_2(24.0), &[]).shows("HI      ").says(0, &["cut short"]);
}

#[test]
fn a_restart_is_told_from_the_many_faults_before_it() {
    let select = Board { bytes_in_a_pulse: 2, ..Board::at(1.0) };
    replay(restarting(select, HI), &[]).blames(&["hardware chip select", "18 times"]);
}

#[test]
fn a_restart_in_mid_byte_hides_no_chip_select() {
    let select = Board { bytes_in_a_pulse: 2, ..Board::at(1.0) };
    let mut waves = select.sending(HI);
    waves.send(Board { clocks: 4, ..Board::at(1.0) }, LOAD, &[0x1F]).wait(5e7);
    waves.send(select, LOAD, HI);
    replay(waves.logic_2(24.0), &[]).says(1, &["Fault: LOAD stays low for several bytes"]);
}

#[test]
fn a_byte_during_reset_is_lost_although_reset_then_rises() {
    let mut waves = Waves::new([false, false, true, false]);
    waves.send(SPI, LOAD, &HI[..2]).set(RESET, true, 900.0).send(SPI, LOAD, &HI[2..]);
    replay(waves.logic_2(24.0), &[]).blames(&["RESET is low", "2 times"]);
}

#[test]
fn load_may_bounce_a_few_times_before_the_first_byte() {
    for (bounces, status) in [(8, 0), (9, 1)] {
        let mut waves = SPI.sending(&[]);
        for _ in 0..bounces {
            waves.set(LOAD, false, 2e3).set(LOAD, true, 2e3);
        }
        waves.send(SPI, LOAD, &HI[2..]);
        replay(waves.logic_2(24.0), &[]).says(status, &[]);
    }
}
