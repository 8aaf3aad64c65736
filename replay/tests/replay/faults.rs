//! Each fault gets its own verdict, and no other.

use crate::board::*;
use crate::program::{Run, replay};

/// With exact times, from PulseView and from Logic 2.
fn in_each_format(waves: &Waves, arguments: &[&str]) -> [Run; 3] {
    [waves.wokwi(), waves.pulseview(24.0), waves.logic_2(24.0)].map(|file| replay(file, arguments))
}

#[track_caller]
fn assert_blames(waves: &Waves, arguments: &[&str], words: &[&str]) {
    for run in in_each_format(waves, arguments) {
        run.blames(words);
    }
}

fn reversed(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().map(|byte| byte.reverse_bits()).collect()
}

#[test]
fn with_nothing_wrong_it_says_what_an_analyser_cannot_see() {
    for run in in_each_format(&SPI.sending(HI), &[]) {
        run.shows("HI      ").says(0, &["5 V levels", "supplies", "CLKSEL and RESET"]);
    }
}

#[test]
fn data_that_changes_as_the_clock_rises_is_mode_1() {
    for lag in [0.0, 8.0, 20.0] {
        let waves = Board { data_setup: -lag, ..Board::at(1.1) }.sending(HI);
        let words = ["SPI mode is wrong, and must be 0", "DATA changes as SDCLK rises"];
        assert_blames(&waves, &[], &words);
        replay(waves.pulseview(16.0), &[]).blames(&words);
    }
    let slow = Board { data_setup: 0.0, ..Board::at(0.23) }.sending(&HI.repeat(5));
    replay(slow.pulseview(2.0), &[]).blames(&["SPI mode"]);
}

#[test]
fn data_that_changes_as_a_clock_that_idles_high_rises_is_mode_2() {
    let waves = Board { data_setup: 0.0, ..Board::at(2.0).idling_high() }.sending(HI);
    assert_blames(&waves, &[], &["SPI mode is wrong, and must be 0"]);
}

#[test]
fn reversed_bytes_are_the_bit_order_and_not_another_part() {
    for (bytes, part) in [(HI, "sce578x"), (MINUS_ONE, "scd558x")] {
        for run in in_each_format(&SPI.sending(&reversed(bytes)), &["--part", part]) {
            run.lacks("--part").blames(&["bit order", "least significant bit first"]);
        }
    }
    let both = SPI.sending(&reversed(MINUS_ONE));
    assert_blames(&both, &[], &["bit order", "--part scd558x"]);
}

#[test]
fn the_other_dialect_is_the_part() {
    assert_blames(&SPI.sending(MINUS_ONE), &[], &["not for the SCE578x", "--part scd558x", "5F"]);
    assert_blames(&SPI.sending(HI), &["--part", "SCD5583A"], &["--part sce578x"]);
    // Without the control word, each of these bytes is valid on a 5x5 part.
    assert_blames(&SPI.sending(&HI[2..]), &["--part", "SCD5583A"], &["--part sce578x"]);
    let ten_characters = SPI.sending(&[0xC0, 0xF0, 0xB0, 0x5F, 0xB9, 0x5F]);
    assert_blames(&ten_characters, &["--part", "scd558x"], &["--part scd5510x"]);
}

#[test]
fn sixteen_clocks_or_more_are_a_hardware_chip_select() {
    for (bytes_in_a_pulse, clocks) in [(2, "16 clocks"), (18, "144 clocks")] {
        let waves = Board { bytes_in_a_pulse, ..SPI }.sending(HI);
        assert_blames(&waves, &[], &["hardware chip select", clocks, "GPIO"]);
    }
    let slow = Board { bytes_in_a_pulse: 2, ..Board::at(0.03) }.sending(HI);
    replay(slow.pulseview(2.0), &[]).blames(&["hardware chip select", "9 times"]);
    let unending = Board { bytes_in_a_pulse: 18, ..SPI }.sending(HI).between(0.0, 20_000.0);
    assert_blames(&unending, &[], &["hardware chip select"]);
}

#[test]
fn fewer_than_eight_clocks_are_a_load_that_rises_early() {
    let words = ["LOAD rises before the byte is out", "5 clocks", "18 times"];
    assert_blames(&Board { clocks: 5, ..Board::at(4.0) }.sending(HI), &[], &words);
    let early = Board { load_hold: -690.0, gap: 2000.0, ..Board::at(4.0) }.sending(HI);
    assert_blames(&early, &[], &["LOAD rises before the byte is out", "5 clocks"]);
    let slow = Board { clocks: 5, ..Board::at(0.05) }.sending(HI);
    replay(slow.pulseview(2.0), &[]).blames(&words);
}

#[test]
fn a_pulse_with_no_clock_among_the_bytes_is_a_fault() {
    let mut waves = SPI.sending(&HI[..10]);
    waves.set(LOAD, false, 2000.0).set(LOAD, true, 2000.0).send(SPI, LOAD, &HI[10..]);
    assert_blames(&waves, &[], &["before the byte is out", "0 clocks", "once"]);
}

#[test]
fn a_fast_clock_gets_its_rate() {
    // At 24 MHz, no single period of the last two is surely too short.
    for (megahertz, words) in [(8.0, "at 8 MHz"), (6.0, "at 6 MHz"), (5.3, "at 5.3 MHz")] {
        assert_blames(
            &Board::at(megahertz).sending(HI),
            &[],
            &["too fast", words, "5 MHz or less"],
        );
    }
    replay(Board::at(15.0).sending(HI).pulseview(24.0), &[]).blames(&["too fast"]);
}

#[test]
fn a_short_gap_gets_its_length_and_the_delay() {
    let waves = Board { gap: 250.0, ..SPI }.sending(HI);
    assert_blames(&waves, &[], &["gap between bytes", "600 ns", "delay", "17 times"]);
    replay(waves.wokwi(), &[]).blames(&["high for 250 ns", "first at 0.0069 ms"]);
    replay(Board { gap: 599.0, ..SPI }.sending(HI).wokwi(), &[]).blames(&["599 ns"]);
}

#[test]
fn bytes_during_reset() {
    let mut waves = SPI.sending(HI);
    waves.first[RESET] = false;
    assert_blames(&waves, &[], &["RESET is low", "`with_reset`", "18 times"]);
    replay(waves.wokwi(), &[]).lacks("HI");
}

#[test]
fn a_line_that_never_moves() {
    let waves = SPI.sending(HI);
    assert_blames(&waves.clone().without(SDCLK), &[], &["SDCLK never moves", "stays low"]);
    let mut waves = waves.without(LOAD);
    assert_blames(&waves, &[], &["LOAD never moves", "stays high"]);
    waves.first[LOAD] = false;
    assert_blames(&waves, &[], &["LOAD never moves", "stays low"]);

    let mut cascade = SPI.sending(HI);
    cascade.add_line("LOAD1");
    assert_blames(&cascade, &[], &["LOAD1 never moves"]);
}

#[test]
fn swapped_lines() {
    let waves = SPI.sending(HI);
    assert_blames(
        &waves,
        &["--sdclk", "DATA", "--data", "SDCLK"],
        &["SDCLK and DATA seem swapped"],
    );
    assert_blames(
        &waves,
        &["--sdclk", "LOAD", "--load", "SDCLK"],
        &["SDCLK and LOAD seem swapped"],
    );
}

#[test]
fn every_other_rule_is_a_sentence() {
    let slow = Board { data_setup: 100.0, ..Board::at(1.0) };
    for (board, words) in [
        (Board { high: 60.0, ..slow }, "It is high for 60 ns, where the display needs 70 ns"),
        (Board { low: 60.0, ..slow }, "It is low for 60 ns, where the display needs 70 ns"),
        (Board { data_setup: 40.0, ..slow }, "setup time is 40 ns, where the display needs 50 ns"),
        (Board { load_setup: 30.0, ..slow }, "SDCLK rises too soon after LOAD falls"),
        (Board { load_hold: -50.0, ..slow }, "LOAD rises while SDCLK is still high"),
        (Board { load_setup: 50.0, ..SPI }, "takes 2150 ns, where the display needs 2200 ns"),
        (Board { clocks: 9, ..slow }, "SDCLK has extra pulses"),
    ] {
        replay(board.sending(HI).wokwi(), &[]).blames(&[words]);
    }

    for (low, wait, words) in
        [(300.0, 900.0, "RESET pulse is too short"), (900.0, 300.0, "too soon after RESET")]
    {
        let mut waves = SPI.sending(&[]);
        waves.set(RESET, false, low).set(RESET, true, wait).send(SPI, LOAD, HI);
        assert_blames(&waves, &[], &[words]);
    }

    let mut glitch = slow.sending(HI);
    glitch.edges.extend([(5820.0, DATA, true), (5900.0, DATA, false)]);
    replay(glitch.wokwi(), &[]).blames(&["hold time is 10 ns", "once"]);
}

#[test]
fn a_byte_that_means_nothing_is_not_blamed_on_the_order_or_the_part() {
    assert_blames(&SPI.sending(&[0xAC; 3]), &[], &["mean nothing to the SCE578x", "AC", "3 times"]);
    assert_blames(&SPI.sending(&[HI, &[0xC7], HI].concat()), &[], &["mean nothing", "C7", "once"]);
}

#[test]
fn a_load_over_the_rating() {
    let all_lit = |control: u8| {
        let characters = (0xA0..0xA8).flat_map(|address| [&[address][..], &[0x1F; 7]].concat());
        SPI.sending(&[0xC0, control].into_iter().chain(characters).collect::<Vec<u8>>())
    };
    assert_blames(&all_lit(0xE0), &[], &["over the rating", "280 LEDs", "160"]);
    replay(all_lit(0xE1).wokwi(), &[]).says(0, &["53 %"]);
    replay(SPI.sending(&[0xC0, 0xF8]).wokwi(), &["--part", "scd5510x"]).says(0, &["#####"]);
}

#[test]
fn two_causes_are_both_named() {
    let waves = Board { bytes_in_a_pulse: 2, ..Board::at(8.0) }.sending(HI);
    let run = replay(waves.pulseview(100.0), &[]);
    run.says(1, &["Fault: LOAD stays low for several bytes", "Also: The clock is too fast"]);
}
