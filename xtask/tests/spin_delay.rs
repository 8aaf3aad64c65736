//! `SpinDelay` on an emulated Cortex-M0+.

use sce578x_harness::build::{RP2040, command};
use sce578x_harness::rp2040::{duration_ns, emulate, spans};
use sce578x_harness::run;

/// What `time_delay` asks for after its empty span, and the documented cycles of a pass.
fn asked_ns() -> impl Iterator<Item = (u64, u64)> {
    let constant = [55, 111, 600, 1_000_000].map(|ns| (ns, 10));
    constant.into_iter().chain((0..=700).map(|ns| (ns, 8)))
}

#[test]
fn it_is_never_short_at_any_optimisation_level() {
    for level in ["0", "1", "2", "3", "z", "s"] {
        let (mut build, elf) = command(".ci/firmware", RP2040, "time_delay");
        run(build.arg(format!("-Copt-level={level}")));
        let edges = emulate(&elf, 200);
        let took: Vec<u64> =
            spans(&edges).into_iter().map(|span| duration_ns(&edges[span])).collect();
        assert_eq!(took.len(), 1 + asked_ns().count(), "opt-level {level} ran to its end");

        for ((asked, cycles), &took) in asked_ns().zip(&took[1..]) {
            assert!(took >= asked, "{asked} ns took {took} at opt-level {level}");
            let tight = took <= asked * cycles / 7 + 200;
            assert!(tight || level != "s", "{asked} ns took {took}");
        }
    }
}
