//! Slow firmware gets the verdict that quick firmware does.

use crate::board::*;
use crate::program::{Run, replay};

/// The board at its own pace, and with each wait alone and all together at 1.01 ms and at 10 ms.
fn at_each_pace(board: Board) -> Vec<Board> {
    let mut paces = vec![Pace::default()];
    for ns in [1.01e6, 1e7] {
        let quick = Pace::default();
        paces.extend([
            Pace { before_clocks: ns, ..quick },
            Pace { between_clocks: ns, ..quick },
            Pace { after_clocks: ns, ..quick },
            Pace { between_bytes: ns, ..quick },
            Pace { before_clocks: ns, between_clocks: ns, after_clocks: ns, between_bytes: ns },
        ]);
    }
    paces.into_iter().map(|pace| board.at_pace(pace)).collect()
}

/// Replays what `firmware` sends at each pace.
fn runs(firmware: impl Fn(Board) -> Waves) -> impl Iterator<Item = Run> {
    let boards = at_each_pace(Board::at(1.0)).into_iter();
    boards.map(move |board| replay(firmware(board).pulseview(24.0), &[]))
}

fn in_pulses_of(bytes_in_a_pulse: usize, board: Board) -> Board {
    Board { bytes_in_a_pulse, ..board }
}

#[test]
fn good_firmware_is_right() {
    for run in runs(|board| board.sending(HI)) {
        run.shows("HI      ").lacks("starts");
    }
}

#[test]
fn a_character_in_one_pulse_is_a_fault() {
    let ending_blank = (0xA0..0xA8).flat_map(|address| [address, 17, 17, 31, 17, 17, 17, 0]);
    for (characters, how_often) in
        [(HI[2..10].into(), "once"), (Vec::from_iter(ending_blank), "8 times")]
    {
        for is_set_up_slowly in [true, false] {
            let firmware = |board| {
                let set_up = if is_set_up_slowly { board } else { Board::at(1.0) };
                let mut waves = set_up.sending(&[0xC0, 0xE2]);
                waves.send(in_pulses_of(8, board), LOAD, &characters);
                waves
            };
            for run in runs(firmware) {
                run.blames(&["LOAD stays low for several bytes", how_often]);
            }
        }
    }
}

#[test]
fn rows_in_one_pulse_after_a_quick_address_are_a_fault() {
    let firmware = |board| {
        let mut waves = SPI.sending(&HI[..2]);
        for character in HI[2..].chunks(8) {
            waves.send(SPI, LOAD, &character[..1]).send(
                in_pulses_of(7, board),
                LOAD,
                &character[1..],
            );
        }
        waves
    };
    for run in runs(firmware) {
        run.blames(&["LOAD stays low for several bytes", "2 times"]);
    }
}

#[test]
fn an_undocumented_byte_is_a_fault() {
    for run in runs(|board| board.sending(&[HI, &[0x5F], HI].concat())) {
        run.blames(&["5F"]);
    }
}

#[test]
fn bytes_of_seven_bits_are_a_fault() {
    for good_bytes in [0, 2] {
        for bad_bytes in [1, 2, 16] {
            let firmware = |board: Board| {
                let mut waves = board.sending(&HI[..good_bytes]);
                waves.send(Board { clocks: 7, ..board }, LOAD, &HI[2..2 + bad_bytes]);
                waves
            };
            for run in runs(firmware) {
                run.blames(&["LOAD rises before the byte is out", "7 clocks"]);
            }
        }
    }
}

#[test]
fn a_byte_that_is_cut_at_the_end_of_every_frame_is_a_fault() {
    let firmware = |board: Board| {
        let mut waves = board.sending(HI);
        for _ in 0..3 {
            waves.send(Board { clocks: 5, ..board }, LOAD, &[0x1F]).send(board, LOAD, HI);
        }
        waves
    };
    for run in runs(firmware) {
        run.blames(&["5 clocks", "3 times"]);
    }
}

#[test]
fn a_frame_in_one_pulse_before_a_clear_gets_no_verdict() {
    let firmware = |board: Board| {
        let mut waves = board.sending(&HI[..2]);
        waves.send(in_pulses_of(16, board), LOAD, &HI[2..]).send(board, LOAD, &HI[..2]);
        waves
    };
    for run in runs(firmware) {
        run.says(2, &["128 clocks", "A restart of the board can do that", "with no restart"]);
    }
}

#[test]
fn a_restart_is_no_fault() {
    for first_bytes in [&HI[..2], &[0xE1, 0xC0], &[0xE1]] {
        for load_floats_high in [false, true] {
            let firmware = |board: Board| {
                let bytes = [first_bytes, &HI[2..]].concat();
                let mut waves = board.sending(&bytes);
                let load_hold = if load_floats_high { 230.0 } else { 5e6 };
                let cut = Board { clocks: 4, load_hold, gap: 5e6 - load_hold + 2e3, ..board };
                waves.send(cut, LOAD, &[0x1F]).send(board, LOAD, &bytes);
                waves
            };
            for run in runs(firmware) {
                run.shows("HI      ").says(0, &["cut short"]);
            }
        }
    }
}

#[test]
fn a_cut_byte_before_a_control_word_gets_no_verdict_if_only_the_pace_could_tell() {
    let slow = Board { load_setup: 2e6, ..Board::at(1.0) };
    for (board, status) in [(Board::at(1.0), 1), (slow, 2)] {
        let mut waves = Board { clocks: 7, ..board }.sending(&HI[..1]);
        waves.send(board, LOAD, &HI[1..]);
        replay(waves.pulseview(24.0), &[]).says(status, &["7 clocks"]);
    }
}
