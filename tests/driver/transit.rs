//! The LED limit holds while one picture turns into another.

use sce578x::LedLimit;
use sce578x::sim::Model;

use crate::support::{Call, Facts, Failure, FrontEnd, Rig, Setup};

const FULL: [u8; 7] = [0x1F; 7];

/// An SCE578x that shows one half lit, and has the other half lit in its frame.
fn swapping_halves(limit: LedLimit, front_end: FrontEnd, shown: usize) -> Rig {
    let mut rig = Setup { limit, front_end, ..Setup::of(Facts::of(Model::Sce578x)) }.start();
    let half = |half: usize| [0, 1, 2, 3].map(|n| Call::Glyph(half * 4 + n, FULL));
    rig.send(&[&half(shown)[..], &[Call::Flush, Call::Fill(false)], &half(1 - shown)].concat());
    rig.sim.take_peak_load(0);
    rig
}

#[test]
fn polling_can_stop_at_any_byte() {
    for limit in
        [LedLimit::Rated, LedLimit::Steady, LedLimit::Count(140), LedLimit::SteadyCount(140)]
    {
        let mut rig = swapping_halves(limit, FrontEnd::Polled, 1);
        while rig.display.needs_flush() {
            rig.send(&[Call::Poll]);
            rig.assert_within_led_limit();
        }
        rig.assert_shows_frame();
        assert_eq!(rig.sim.state(0).unwrap().duty_per_mille, 1000);
    }
}

#[test]
fn an_async_flush_can_be_dropped_at_any_point() {
    for limit in [LedLimit::Rated, LedLimit::Steady] {
        let cancelled = (0..).take_while(|point| {
            let mut rig = swapping_halves(limit, FrontEnd::Async, 1);
            rig.faults.cancel_at.set(Some(rig.faults.awaits.get() + point));
            let result = rig.try_call(Call::Flush);
            rig.assert_within_led_limit();
            result == Err(Failure::Cancelled)
        });
        assert!(cancelled.count() > 64);
    }
}

#[test]
fn the_rated_limit_dims_in_transit_and_a_steady_one_erases_first() {
    let rated = swapping_halves(LedLimit::Rated, FrontEnd::Blocking, 1).send(&[Call::Flush]);
    assert_eq!((rated[0], rated.len(), rated[65]), (0xE1, 66, 0xE0));
    let steady = swapping_halves(LedLimit::Steady, FrontEnd::Blocking, 1).send(&[Call::Flush]);
    let erased = steady.iter().rposition(|&byte| byte == 0x00).unwrap();
    assert!(!steady[..erased].contains(&0x1F) && steady.iter().all(|&byte| byte < 0xE0));
}

#[test]
fn rows_that_stay_within_the_limit_in_the_order_sent_keep_their_bytes() {
    for limit in [LedLimit::Rated, LedLimit::Steady] {
        assert_eq!(swapping_halves(limit, FrontEnd::Blocking, 0).send(&[Call::Flush]).len(), 64);
    }
}

#[test]
fn a_steady_limit_does_not_erase_first_while_the_peak_needs_no_dimming() {
    let mut rig = Setup { limit: LedLimit::Steady, ..Setup::of(Facts::of(Model::Sce578x)) }.start();
    let dot = [0x10, 0, 0, 0, 0, 0, 0];
    rig.send(&[Call::Glyph(1, dot), Call::Flush, Call::Fill(false), Call::Glyph(0, dot)]);
    assert_eq!(rig.send(&[Call::Flush]), [0xA0, 0x10, 0xA1, 0x00]);
}

#[test]
fn the_order_of_the_rows_within_a_character_counts() {
    let [top, bottom] = [[0x1F, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0x1F]];
    for (from, to, first_byte) in [(top, bottom, 0xA0), (bottom, top, 0xE2)] {
        let mut rig =
            Setup { limit: LedLimit::Count(5), ..Setup::of(Facts::of(Model::Sce578x)) }.start();
        rig.send(&[Call::Glyph(0, from), Call::Flush]);
        assert_eq!(rig.send(&[Call::Glyph(0, to), Call::Flush])[0], first_byte);
    }
}
