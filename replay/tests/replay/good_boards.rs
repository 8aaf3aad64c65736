//! A board that keeps every rule is never blamed, however it is captured.

use sce578x::sim::{Model, Simulator};
use sce578x::{Scd558x, Sce578x};

use crate::board::*;
use crate::program::replay;

/// Each keeps some rule with nothing to spare.
fn boards() -> [Board; 8] {
    [
        SPI,
        Board { gap: 607.0, ..SPI },
        Board { high: 70.0, low: 130.0, data_setup: 50.0, load_setup: 50.0, gap: 680.0, ..SPI },
        Board::at(4.8),
        Board::at(4.0),
        Board::at(1.0),
        // Pins, with a short pulse or a short setup time in a long period.
        Board { high: 125.0, low: 3010.0, data_setup: 900.0, ..Board::at(1.0) },
        Board { data_setup: 62.5, ..Board::at(0.25) },
    ]
}

#[test]
fn at_24_mhz_or_more_its_signals_are_right() {
    for board in boards() {
        for (bytes, part, text) in [(HI, "sce578x", "HI      "), (MINUS_ONE, "scd558x", "-1      ")]
        {
            let waves = board.sending(bytes);
            let phases = [0.0, 0.25, 0.5, 0.8].map(|phase| waves.pulseview_at_phase(24.0, phase));
            let others =
                [waves.logic_2(24.0), waves.logic_2(100.0), waves.logic_2(500.0), waves.wokwi()];
            for file in phases.into_iter().chain(others) {
                replay(file, &["--part", part]).shows(text);
            }
        }
    }
}

#[test]
fn at_any_lower_rate_it_is_right_or_there_is_no_verdict() {
    for board in boards() {
        let waves = board.sending(&HI.repeat(4));
        for megahertz in [0.1, 0.5, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0] {
            for file in [waves.pulseview_at_phase(megahertz, 0.0), waves.logic_2(megahertz)] {
                let run = replay(file, &[]);
                let is_right = run.status == 0 && run.texts().last() == Some(&"HI      ");
                let asks = run.status == 2 && run.printed.contains("higher sample rate");
                assert!(is_right || asks, "{board:?} at {megahertz} MHz:\n{}", run.printed);
            }
        }
    }
}

#[test]
fn too_slow_a_rate_is_not_taken_for_an_early_load() {
    let waves = Board::at(4.8).sending(HI);
    for file in [waves.pulseview(4.0), waves.logic_2(4.0)] {
        let words = ["250 ns, or 4 MHz", "sampling is too slow", "higher sample rate"];
        replay(file, &[]).says(2, &words).lacks("rises before");
    }
}

#[test]
fn lines_that_look_alike_at_too_slow_a_rate_are_not_called_joined() {
    // In each byte, the one sample finds SDCLK low.
    let mut waves = SPI.sending(&[]);
    waves.first[SDCLK] = true;
    for byte in HI {
        waves.now = (waves.now / 8000.0).ceil() * 8000.0 + 7750.0;
        waves.send(SPI.idling_high(), LOAD, &[*byte]);
    }
    replay(waves.pulseview_at_phase(0.25, 0.0), &[]).says(2, &["higher sample rate"]);
}

#[test]
fn a_slow_board_needs_no_high_rate() {
    replay(Board::at(0.1).sending(HI).pulseview(2.0), &[]).shows("HI      ").says(0, &["500 ns"]);
}

#[test]
fn data_may_change_a_sample_after_the_clock_rises() {
    let board = Board { data_setup: 955.0, ..Board::at(1.0) };
    replay(Board { load_setup: 1000.0, ..board }.sending(HI).pulseview(24.0), &[])
        .shows("HI      ");
}

#[test]
fn a_capture_may_start_and_end_anywhere() {
    for (bytes, part) in [(HI, "sce578x"), (MINUS_ONE, "scd558x")] {
        let waves = SPI.sending(&bytes.repeat(2));
        for start in (0..45).map(|n| 5000.0 + f64::from(n) * 437.0) {
            let cut = waves.between(start, start + 24_130.0);
            replay(cut.pulseview(24.0), &["--part", part]).says(0, &["The signals are right."]);
            replay(cut.wokwi(), &["--part", part]).says(0, &["The signals are right."]);
        }
    }
}

#[test]
fn a_board_may_set_its_pins_up_and_restart() {
    let mut waves = Waves::new([false; 4]);
    // A bootloader blinks the clock's pin, and LOAD is made an output before it is set high.
    for high in [true, false].repeat(3) {
        waves.set(SDCLK, high, 1e5);
    }
    waves
        .set(LOAD, true, 900.0)
        .set(RESET, true, 125.0)
        .set(LOAD, false, 125.0)
        .set(LOAD, true, 9e3);
    waves.send(SPI, LOAD, HI).wait(2e6);
    // It restarts in the middle of a byte.
    waves
        .set(LOAD, false, 200.0)
        .set(SDCLK, true, 200.0)
        .set(SDCLK, false, 0.0)
        .set(RESET, false, 1e6);
    waves.set(LOAD, true, 900.0).set(RESET, true, 900.0).send(SPI, LOAD, HI);
    replay(waves.pulseview(24.0), &[]).shows("HI      ");

    let mut no_reset = SPI.sending(HI);
    no_reset.set(LOAD, false, 1e6).set(LOAD, true, 900.0).send(SPI, LOAD, HI);
    replay(no_reset.pulseview(24.0), &[]).shows("HI      ");
}

#[test]
fn another_device_on_the_bus_may_do_as_it_likes() {
    let mut waves = SPI.sending(&HI[..10]);
    let (other, mode_1) = (waves.add_line("CS"), Board { data_setup: 0.0, ..Board::at(10.0) });
    waves.send(Board { bytes_in_a_pulse: 99, ..mode_1 }, other, &[0x55; 99]).send(
        SPI,
        LOAD,
        &HI[10..],
    );
    replay(waves.pulseview(24.0), &[]).shows("HI      ");
}

#[test]
fn a_module_whose_text_stays_the_same_gets_no_bytes() {
    let mut waves = SPI.sending(&HI[2..]);
    waves.add_line("LOAD1");
    replay(waves.pulseview(24.0), &[]).shows("HI              ");
}

#[test]
fn a_still_bus_gets_no_verdict() {
    replay(SPI.sending(&[]).pulseview(24.0), &[]).says(2, &["no bytes", "restart the board"]);
}

#[test]
fn the_driver_on_the_simulator() {
    let vcd = |sim: &Simulator| {
        let mut file = Vec::new();
        sim.write_vcd(&mut file).unwrap();
        file
    };
    let sim = Simulator::new(Model::Scd558x);
    let display = Scd558x::new_bitbang(sim.sdclk(), sim.data(), sim.load(), sim.delay());
    display.with_reset(sim.reset()).print("21.5 V").unwrap();
    replay(vcd(&sim), &["--part", "scd558x"]).shows("21.5 V  ").says(0, &["exact"]);

    let sim = Simulator::cascade(Model::Sce578x, 2);
    let mut display = Sce578x::new_spi_cascade(sim.spi_bus(), sim.loads::<2>(), sim.delay());
    display.init().unwrap();
    display.print("Two modules").unwrap();
    replay(vcd(&sim), &[]).shows("Two modules     ");

    let sim = Simulator::new(Model::Sce578x);
    let no_delay = embedded_hal_mock::eh1::delay::NoopDelay;
    Sce578x::new_spi(sim.spi_bus(), sim.load(), no_delay).print("Hasty").unwrap();
    replay(vcd(&sim), &[]).blames(&["gap between bytes", "high for 0 ns"]);
}

#[test]
fn whole_bytes_are_right_even_if_a_clock_is_high_for_one_sample() {
    let waves = Board { high: 2900.0, low: 4300.0, gap: 9000.0, ..Board::at(0.125) }.sending(HI);
    replay(waves.pulseview(0.5), &[]).shows("HI      ");
}

#[test]
fn bytes_that_draw_nothing_are_not_read_in_another_way() {
    // Reversed, these are an address and a row.
    replay(SPI.sending(&[0xE5, 0xE0].repeat(9)).wokwi(), &[]).says(0, &[]);
    // On a 5x7 part, these would be one character.
    let mut moving_dot = SPI.sending(&MINUS_ONE[..3]);
    for row in [0x10, 0x08, 0x04, 0x02, 0x01] {
        moving_dot.wait(5e7).send(SPI, LOAD, &[row]);
    }
    replay(moving_dot.wokwi(), &["--part", "scd558x"]).says(0, &[]);
}

/// A board that keeps every least time, and may do what only gets a note.
pub fn random_board(random: &mut fastrand::Rng) -> Board {
    let scale = [10.0, 100.0, 1000.0, 20_000.0][random.usize(..4)];
    let idles_high = random.usize(..3) == 0;
    let mut at_least = |ns: f64| ns + scale * random.f64().powi(3);
    let high = at_least(70.0);
    let low = at_least(200.0 - high.min(130.0));
    let load_setup = at_least(if idles_high { low } else { 50.0 });
    let data_setup = at_least(50.0).min(low).min(load_setup);
    let gap = at_least(2200.0 - (load_setup + 7.0 * (high + low) + high).min(1600.0));
    Board { high, low, data_setup, load_setup, load_hold: at_least(0.0), gap, idles_high, ..SPI }
}

#[test]
fn random_boards_at_random_rates() {
    let mut random = fastrand::Rng::with_seed(5780);
    for _ in 0..600 {
        let (mut board, (part, bytes)) = (random_board(&mut random), PARTS[random.usize(..8)]);
        let is_wokwi = random.usize(..8) == 0;
        if is_wokwi && !board.idles_high {
            let gap = board.gap + board.load_setup + 1.0;
            board = Board { data_setup: 0.0, load_setup: 0.0, gap, ..board };
        }
        let mut waves = board.sending(&bytes.repeat(random.usize(1..4)));
        for _ in 0..random.usize(..3) {
            waves.interrupt(random.f64() * waves.now, 6000.0 * random.f64());
        }
        let waves = waves.between(random.f64() * waves.now / 4.0, waves.now);

        let megahertz = [0.25, 1.0, 2.0, 4.0, 8.0, 12.0, 16.0, 24.0, 100.0][random.usize(..9)];
        let file = match random.bool() {
            _ if is_wokwi => waves.wokwi_with_the_clock_last(),
            true => waves.pulseview_at_phase(megahertz, random.f64()),
            false => waves.logic_2(megahertz),
        };
        let run = replay(file, &["--part", part]);
        let is_fair = run.status == 0 || run.status == 2 && megahertz < 24.0 && !is_wokwi;
        assert!(is_fair, "{board:?} at {megahertz} MHz:\n{}", run.printed);
    }
}
