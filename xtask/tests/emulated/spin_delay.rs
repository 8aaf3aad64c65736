//! `SpinDelay` on an emulated Cortex-M0+ and an emulated AVR.

use xtask::cross::{AVR, RP2040, Toolchain, UNO_FIRMWARE};
use xtask::emulate::{Board, duration_ns};

/// What `time_delay` asks for after its empty span: four constants, and then a range.
fn asked_ns() -> impl Iterator<Item = u64> {
    [55, 111, 600, 1_000_000].into_iter().chain((0..=700).chain((701..5_000).step_by(50)))
}

/// What was asked for and how long it took, beyond the time that the marker pin itself takes.
fn delays(board: Board, rust: &Toolchain, folder: &str, level: &str) -> Vec<(u64, u64)> {
    let opt_level = format!("-Copt-level={level}");
    let mut arguments = vec![&*opt_level];
    if let (Board::Uno, "0") = (board, level) {
        // Unoptimised firmware needs more RAM than a real Uno has.
        arguments.push("-Clink-arg=-Wl,--defsym=__DATA_REGION_LENGTH__=8K,--defsym=__stack=0x20FF");
    }
    let elf = rust.build(folder, "time_delay", &arguments).unwrap();
    let edges = board.emulate(&elf, 2_000).unwrap();
    let took: Vec<u64> = board.spans(&edges).into_iter().map(duration_ns).collect();
    assert_eq!(took.len(), 1 + asked_ns().count(), "opt-level {level} ran to its end");
    asked_ns().zip(took[1..].iter().map(|ns| ns.saturating_sub(took[0]))).collect()
}

/// The bound is the one in `SpinDelay`'s docs, and holds at `opt-level = "s"`.
fn assert_never_short(board: Board, levels: &[&str], most_percent: u64, most_extra_ns: u64) {
    let (folder, target) = match board {
        Board::Pico => ("xtask/firmware/rp2040", RP2040),
        Board::Uno | Board::Attiny85 => (UNO_FIRMWARE, AVR),
    };
    for rust in Toolchain::all(target).unwrap() {
        for &level in levels {
            let build = format!("Rust {} at opt-level {level}", rust.version().unwrap());
            for (asked, took) in delays(board, &rust, folder, level) {
                assert!(took >= asked, "{asked} ns took {took} with {build}");
                let tight = took <= asked * most_percent / 100 + most_extra_ns;
                assert!(tight || level != "s", "{asked} ns took {took} with {build}");
            }
        }
    }
}

#[test]
fn on_a_cortex_m0_it_is_never_short_at_any_optimisation_level() {
    assert_never_short(Board::Pico, &["0", "1", "2", "3", "z", "s"], 143, 200);
}

#[test]
fn on_an_avr_it_is_never_short_at_any_optimisation_level() {
    assert_never_short(Board::Uno, &["0", "1", "2", "3", "z", "s"], 121, 2_500);
}
