//! A cause is named only if it explains what was seen.

use crate::board::*;
use crate::program::replay;

const ADVICE_ON_FIRMWARE: [&str; 4] = ["SPI peripheral", "GPIO", "SpinDelay", "5 MHz"];

#[test]
fn what_hits_few_pulses_gets_its_time_and_no_advice_on_the_firmware() {
    let good = Board::at(1.0);
    for (flawed, bytes, words) in [
        (Board { clocks: 5, ..good }, &[0xE1][..], "5 clocks"),
        (Board { bytes_in_a_pulse: 2, ..good }, &[0xE1, 0xE1], "16 clocks"),
        (Board { gap: 250.0, ..good }, &[0xE1], "high for 250 ns"),
    ] {
        let mut waves = good.sending(HI);
        waves.send(flawed, LOAD, bytes).send(good, LOAD, &HI[2..]);
        let run = replay(waves.wokwi(), &[]);
        run.lacks("chip select").blames(&[words, "once, at 0.1", "Most pulses are right"]);
        for advice in ADVICE_ON_FIRMWARE {
            run.lacks(advice);
        }
    }
}

#[test]
fn a_level_of_one_sample_in_slow_traffic_is_noise() {
    let waves = Board::at(0.5).sending(HI);
    // In the fifth byte, while SDCLK is low, and in the gap after that byte.
    let (in_a_byte, in_a_gap) = (83_480.0, 94_000.0);
    for (line, name, time, high) in [
        (LOAD, "LOAD", in_a_byte, true),
        (LOAD, "LOAD", in_a_gap, false),
        (SDCLK, "SDCLK", in_a_byte, true),
        (RESET, "RESET", in_a_byte, false),
        (RESET, "RESET", in_a_gap, false),
    ] {
        let mut waves = waves.clone();
        waves.edges.extend([(time, line, high), (time + 1e3 / 24.0, line, !high)]);
        let run = replay(waves.pulseview(24.0), &[]);
        run.blames(&[&format!("Fault: {name} has a spike"), "noise", "once"]);
        for advice in ADVICE_ON_FIRMWARE {
            run.lacks(advice);
        }
    }
}

#[test]
fn a_spike_that_flips_a_bit_is_noise_at_any_rate() {
    for megahertz in [4.0, 8.0, 12.0, 16.0, 24.0, 100.0] {
        let mut waves = Board::at(1.0).sending(HI).sampled(megahertz, 0.0);
        // The third bit of the fifth byte is a dark dot between two others.
        let rises = waves.edges.iter().filter(|&&(_, line, high)| line == SDCLK && high);
        let time = rises.map(|edge| edge.0).nth(4 * 8 + 2).unwrap();
        waves.edges.extend([(time, DATA, true), (time + 1e3 / megahertz, DATA, false)]);
        // A clear makes a flawed pulse before it look like a restart.
        let mut cleared = waves.clone();
        cleared.edges.retain(|edge| edge.0 < time + 6000.0);
        cleared.send(Board::at(1.0), LOAD, HI);

        for file in [waves.pulseview(megahertz), waves.logic_2(megahertz)] {
            let run = replay(file, &[]);
            assert_eq!(run.texts(), ["\u{FFFD}I      "]);
            run.blames(&["Fault: DATA has a spike", "flips a bit", "once"]);
        }
        replay(cleared.pulseview(megahertz), &[]).blames(&["Fault: DATA has a spike"]);
    }
}

#[test]
fn a_cut_byte_that_a_quick_chips_edges_fill_up_has_no_flipped_bit() {
    let slow = Board::at(0.1);
    let mut waves = slow.sending(HI);
    // LOAD stays low through a restart, and the samples then catch one bit of another chip.
    waves.send(Board { clocks: 7, gap: 0.0, ..slow }, LOAD, &[0x00]).set(LOAD, false, 2e8);
    waves.set(DATA, true, 0.0).set(SDCLK, true, 250.0).set(DATA, false, 0.0);
    waves.set(SDCLK, false, 5000.0).set(LOAD, true, 5000.0).send(slow, LOAD, HI);
    replay(waves.pulseview(4.0), &[]).shows("HI      ");
}

#[test]
fn a_clock_that_starts_high_costs_the_first_byte_an_edge() {
    let mut waves = Board::at(0.25).sending(HI);
    waves.first[SDCLK] = true;
    for file in [waves.session(), waves.wokwi().into(), waves.logic_2(4.0).into()] {
        let run = replay(file, &[]);
        run.blames(&["SDCLK is already high when LOAD falls", "7 clocks", "Set SDCLK low"]);
        run.lacks("loose wire").lacks("unlikely");
    }
}

#[test]
fn a_short_byte_is_not_put_down_to_a_clock_that_always_idles_high() {
    let mode_3 = Board::at(1.0).idling_high();
    let mut one_short = mode_3.sending(HI);
    one_short.send(Board { clocks: 7, ..mode_3 }, LOAD, &[0xE1]).send(mode_3, LOAD, &HI[2..]);
    let all_short = Board { load_hold: -700.0, gap: 2000.0, ..mode_3 }.sending(HI);
    replay(one_short.pulseview(24.0), &[]).says(1, &["Fault: LOAD rises before the byte is out"]);
    for waves in [one_short, all_short] {
        replay(waves.pulseview(24.0), &[]).says(1, &[]).lacks("already high");
    }
}

#[test]
fn a_gap_of_one_sample_after_every_byte_is_no_noise() {
    let waves = Board { gap: 1e3 / 24.0, ..Board::at(0.5) }.sending(HI);
    replay(waves.pulseview(24.0), &[]).lacks("noise").blames(&["gap between bytes"]);
}

#[test]
fn a_clock_that_outruns_the_samples_is_no_early_load() {
    for tenths in (130..=500).step_by(5) {
        let board = Board::at(f64::from(tenths) / 10.0);
        let mut waves = board.sending(HI);
        let other_chip = waves.add_line("SD card");
        waves.send(Board { bytes_in_a_pulse: 99, ..board }, other_chip, &[0x55; 99]);
        for file in [board.sending(HI).pulseview(24.0), waves.logic_2(24.0)] {
            let run = replay(file, &[]);
            let says_why = run.printed.contains("clock is too fast");
            assert!(run.status != 0 && says_why, "{tenths} tenths of a MHz:\n{}", run.printed);
            run.lacks("before the byte is out");
        }
    }
}

#[test]
fn a_load_that_rises_after_the_first_clocks_is_still_early() {
    for load_hold in [-1450.0, -1700.0] {
        let waves = Board { load_hold, gap: 3000.0, ..Board::at(4.0) }.sending(HI);
        replay(waves.pulseview(24.0), &[]).blames(&["LOAD rises before the byte is out"]);
    }
}

#[test]
fn the_best_reading_wins_and_not_the_first_that_passes() {
    // Reversed, nearly all of these are valid on a 5x5 part.
    let blocks = (0xA0..0xA8).flat_map(|address| [&[address][..], &[0x1F; 7]].concat());
    let bytes: Vec<u8> = [0xC0, 0xE1].into_iter().chain(blocks).collect();
    let run = replay(SPI.sending(&bytes.repeat(3)).wokwi(), &["--part", "scd558x"]);
    run.lacks("bit order").blames(&["5x7 part", "--part sce578x"]);
}

#[test]
fn what_is_wrong_with_a_byte_comes_before_another_part() {
    let waves = SPI.sending(&[MINUS_ONE, &[0xA4, 0x5F]].concat());
    let run = replay(waves.wokwi(), &["--part", "scdq554x"]);
    let position = |words| run.says(1, &[words]).printed.find(words);
    assert!(position("A4 is beyond this part's four characters") < position("--part scd558x"));
}

#[test]
fn a_rare_fault_comes_after_one_that_spoils_most_pulses() {
    let hasty = Board { gap: 250.0, ..Board::at(1.0) };
    let mut cut = hasty.sending(HI);
    cut.send(Board { clocks: 5, ..hasty }, LOAD, &[0xE1]).send(hasty, LOAD, &HI[2..]);
    let mut in_reset = hasty.sending(&HI.repeat(2));
    in_reset.first[RESET] = false;
    in_reset.edges.push((13_400.0, RESET, true));
    for (waves, rare) in [(cut, "Also: LOAD rises before"), (in_reset, "Also: RESET is low")] {
        replay(waves.wokwi(), &[]).says(1, &["Fault: The gap between bytes", rare]);
    }
}

#[test]
fn a_short_gap_has_a_cure_for_a_hardware_chip_select() {
    let waves = Board { gap: 320.0, ..Board::at(1.5625) }.sending(HI);
    let words = ["gap between bytes", "If LOAD is a hardware chip select", "slower clock"];
    replay(waves.pulseview(100.0), &[]).blames(&words);
}
