//! Every fault of the wiring is found, and its lines are named.

use crate::board::*;
use crate::program::replay;

const LINES: [&str; 3] = ["SDCLK", "DATA", "LOAD"];

struct Fault {
    /// What the verdict's first sentence must say of `lines`.
    words: &'static str,
    lines: Vec<usize>,
    change: Box<dyn Fn([bool; 3]) -> [bool; 3]>,
}

fn fault(
    words: &'static str,
    lines: &[usize],
    change: impl Fn([bool; 3]) -> [bool; 3] + 'static,
) -> Fault {
    Fault { words, lines: lines.into(), change: Box::new(change) }
}

/// A fault that gives each of `lines` the same wrong level.
fn forced(
    words: &'static str,
    lines: &[usize],
    level: impl Fn([bool; 3]) -> bool + 'static,
) -> Fault {
    let forced = lines.to_vec();
    fault(words, lines, move |all| {
        [0, 1, 2].map(|n| if forced.contains(&n) { level(all) } else { all[n] })
    })
}

fn faults() -> Vec<Fault> {
    let mut faults = vec![fault("inverted", &[0, 1, 2], |all| all.map(|high| !high))];
    for line in 0..3 {
        faults.push(forced("never moves", &[line], |_| true));
        faults.push(forced("never moves", &[line], |_| false));
        faults.push(forced("inverted", &[line], move |all| !all[line]));
    }
    for order in [[0, 2, 1], [1, 0, 2], [2, 1, 0], [1, 2, 0], [2, 0, 1]] {
        let moved: Vec<usize> = (0..3).filter(|&line| order[line] != line).collect();
        faults.push(fault("swapped", &moved, move |all| order.map(|line| all[line])));
    }
    for [a, b] in [[0, 1], [0, 2], [1, 2]] {
        // Either output may win, or the higher, or the lower.
        faults.push(forced("joined", &[a, b], move |all| all[a]));
        faults.push(forced("joined", &[a, b], move |all| all[b]));
        faults.push(forced("joined", &[a, b], move |all| all[a] || all[b]));
        let words = if [a, b] == [SDCLK, LOAD] { "never move" } else { "joined" };
        faults.push(forced(words, &[a, b], move |all| all[a] && all[b]));
    }
    faults
}

impl Fault {
    #[track_caller]
    fn assert_is_found(&self, file: impl AsRef<[u8]>, part: &str) {
        let run = replay(file, &["--part", part]);
        let first = run.verdict()[0].lines().next().unwrap();
        let named: Vec<usize> = (0..3).filter(|&line| first.contains(LINES[line])).collect();
        let is_right = run.status == 1 && first.contains(self.words) && named == self.lines;
        assert!(is_right, "{:?} {}:\n{}", self.lines, self.words, run.printed);
        run.lacks("Also:");
    }
}

#[test]
fn every_fault_on_every_part() {
    for (part, bytes) in PARTS {
        for fault in faults() {
            let waves = Board::at(3.7).sending(bytes).rewired(&fault.change);
            fault.assert_is_found(waves.session(), part);
            fault.assert_is_found(waves.logic_2(24.0), part);
            fault.assert_is_found(waves.wokwi(), part);
        }
    }
}

#[test]
fn every_fault_on_pins() {
    // DATA holds until after SDCLK has fallen, so the bytes make sense on either edge.
    let pins = Board { data_setup: 2100.0, load_setup: 5200.0, ..Board::at(0.1) };
    for fault in faults() {
        let file = pins.sending(HI).rewired(&fault.change).pulseview(24.0);
        if (fault.words, &fault.lines[..]) == ("inverted", &[SDCLK]) {
            replay(file, &[]).shows("HI      ").says(0, &["Note: SDCLK is high between bytes"]);
        } else {
            fault.assert_is_found(file, "sce578x");
        }
    }
}

#[test]
fn a_line_that_moves_only_as_the_board_starts_and_stops_is_stuck() {
    for fault in faults().iter().filter(|fault| fault.words == "never moves") {
        let mut waves = Board::at(1.0).sending(HI).rewired(&fault.change);
        let line = fault.lines[0];
        let stuck = waves.first[line];
        if line == LOAD && !stuck {
            // A LOAD that falls before the bytes and rises after them is a chip select.
            continue;
        }
        waves.edges.extend([(1000.0, line, !stuck), (3000.0, line, stuck)]);
        waves.wait(1e6).set(line, !stuck, 0.0);
        fault.assert_is_found(waves.pulseview(24.0), "sce578x");
    }
}

#[test]
fn joined_lines_may_be_seen_to_change_a_sample_apart() {
    let joined = forced("joined", &[SDCLK, DATA], |all| all[SDCLK]);
    let mut waves = Board::at(1.1).sending(HI).rewired(&joined.change);
    waves.edges.iter_mut().filter(|edge| edge.1 == DATA).for_each(|edge| edge.0 += 5.0);
    joined.assert_is_found(waves.pulseview(24.0), "sce578x");
}

#[test]
fn swapped_lines_that_are_sampled_too_slowly_get_no_other_cause() {
    let short_pulses = Board { high: 75.0, low: 2990.0, data_setup: 900.0, ..Board::at(0.3) };
    for fault in faults().iter().filter(|fault| fault.words == "swapped") {
        let waves = short_pulses.sending(HI).rewired(&fault.change);
        replay(waves.pulseview(12.0), &[]).says(2, &["higher sample rate"]);
    }
}

#[test]
fn a_clear_and_an_address_are_enough() {
    let inverted = forced("inverted", &[LOAD], |all| !all[LOAD]);
    let waves = Board::at(4.0).sending(&HI[..3]).rewired(&inverted.change);
    inverted.assert_is_found(waves.logic_2(24.0), "sce578x");
}

#[test]
fn several_changes_are_all_named() {
    let waves = SPI.sending(HI).rewired(|[sdclk, data, load]| [data, sdclk, !load]);
    let words = ["SDCLK and DATA seem swapped", "SDCLK is where DATA", "LOAD seems inverted"];
    replay(waves.wokwi(), &[]).says(1, &words);
}

#[test]
fn a_module_of_a_cascade_is_named() {
    let mut waves = SPI.sending(&HI[..10]);
    let second = waves.add_line("LOAD1");
    waves.send(SPI, second, HI);
    let swapped = ["--sdclk", "LOAD1", "--load", "LOAD", "--load", "SDCLK"];
    replay(waves.wokwi(), &swapped).blames(&["SDCLK and LOAD1 seem swapped"]);
    let inverted = waves.rewired(|[sdclk, data, load]| [sdclk, data, !load]);
    replay(inverted.wokwi(), &[]).blames(&["LOAD0 seems inverted"]);
}

#[test]
fn another_device_may_have_the_bus_for_long_before_the_first_byte() {
    let mut waves = SPI.sending(&[]);
    let other = waves.add_line("SD card");
    waves.send(SPI, other, &[0x55; 999]).send(SPI, LOAD, HI);
    let inverted = waves.rewired(|[sdclk, data, load]| [sdclk, !data, load]);
    replay(inverted.wokwi(), &[]).blames(&["DATA seems inverted"]);
}

#[test]
fn the_bytes_of_other_chips_are_neither_cleared_nor_blamed_on_the_wiring() {
    let mut random = fastrand::Rng::with_seed(7219);
    for (part, _) in PARTS.repeat(8) {
        let bytes: Vec<u8> = (0..random.usize(20..60)).map(|_| random.u8(..)).collect();
        let run = replay(SPI.sending(&bytes).wokwi(), &["--part", part]);
        run.says(1, &["Fault: Some bytes mean nothing"]);
    }
    // Each of these is a row to a 5x5 part.
    let run = replay(SPI.sending(b"Serial text, and no more").wokwi(), &["--part", "scd558x"]);
    run.says(2, &["No byte addresses a character"]);
}

#[test]
fn signals_that_no_change_explains_are_not_given_a_cause() {
    let waves = SPI.sending(&[0xAC, 0x00, 0x00, 0x35].repeat(9));
    for order in [[0, 2, 1], [2, 1, 0]] {
        let run = replay(waves.rewired(|all| order.map(|line| all[line])).wokwi(), &[]);
        run.blames(&["The signals make no sense"]);
    }
}
