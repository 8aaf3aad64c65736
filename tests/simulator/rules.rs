//! Each timing rule holds at the datasheets' minimum, and trips a nanosecond below it.

use sce578x::sim::{Line, Model, Rule, Simulator};

use crate::broken;

const LOAD: Line = Line::Load(0);

/// A RESET pulse and two software clears. The fields are nanoseconds.
#[derive(Clone, Copy)]
struct Wave {
    reset: u64,
    recovery: u64,
    load_setup: u64,
    /// From the change of DATA to the rise of SDCLK.
    data_setup: u64,
    high: u64,
    low: u64,
    /// From the last rise of SDCLK to the rise of LOAD.
    load_hold: u64,
    gap: u64,
    clocks: u64,
}

const SLOW: Wave = Wave {
    reset: 900,
    recovery: 900,
    load_setup: 200,
    data_setup: 100,
    high: 150,
    low: 150,
    load_hold: 200,
    gap: 900,
    clocks: 8,
};

fn play(model: Model, wave: Wave) -> Simulator {
    let mut edges = vec![(0, Line::Reset, false), (wave.reset, Line::Reset, true)];
    let mut start = wave.reset + wave.recovery;
    for _ in 0..2 {
        edges.push((start, LOAD, false));
        let mut rise = start;
        for clock in 0..wave.clocks {
            rise = start + wave.load_setup + clock * (wave.high + wave.low);
            edges.push((rise - wave.data_setup, Line::Data, clock + 2 >= wave.clocks));
            edges.extend([(rise, Line::Sdclk, true), (rise + wave.high, Line::Sdclk, false)]);
        }
        edges.push((rise + wave.load_hold, LOAD, true));
        start = rise + wave.load_hold + wave.gap;
    }
    edges.sort_by_key(|edge| edge.0);
    let sim = Simulator::new(model);
    edges.into_iter().for_each(|(time_ns, line, high)| sim.drive(time_ns, line, high));
    sim
}

#[track_caller]
fn assert_minimum(model: Model, rule: Rule, minimum: u64, wave: fn(u64) -> Wave) {
    let sim = play(model, wave(minimum));
    assert_eq!((broken(&sim), sim.take_bytes(0)), (vec![], vec![0xC0, 0xC0]));
    let mut rules = broken(&play(model, wave(minimum - 1)));
    rules.dedup();
    assert_eq!(rules, [rule]);
}

#[test]
fn a_violation_has_the_time_that_was_measured_and_can_be_taken() {
    let sim = play(Model::Sce578x, Wave { gap: 450, ..SLOW });
    let [gap] = sim.take_violations()[..] else { panic!("one rule is broken") };
    assert_eq!((gap.rule, gap.measured_ns, gap.minimum_ns), (Rule::LoadGap, 450, 600));
    assert_eq!(gap.to_string(), "LoadGap at 4750 ns on module 0");
    assert_eq!(sim.violations(), []);

    let count = play(Model::Sce578x, Wave { clocks: 7, ..SLOW }).violations()[0];
    assert_eq!((count.rule, count.measured_ns, count.minimum_ns), (Rule::ClockCount(7), 0, 0));
}

#[test]
fn each_timing_rule() {
    let check = |rule, minimum, wave| assert_minimum(Model::Sce578x, rule, minimum, wave);
    check(Rule::ClockPeriod, 200, |ns| Wave { high: 100, low: ns - 100, ..SLOW });
    check(Rule::ClockHigh, 70, |high| Wave { high, ..SLOW });
    check(Rule::ClockLow, 70, |low| Wave { low, ..SLOW });
    check(Rule::DataSetup, 50, |data_setup| Wave { data_setup, ..SLOW });
    check(Rule::DataHold, 25, |ns| Wave { data_setup: 300 - ns, ..SLOW });
    check(Rule::LoadSetup, 50, |load_setup| Wave { load_setup, ..SLOW });
    check(Rule::LoadHold, 150, |load_hold| Wave { load_hold, ..SLOW });
    check(Rule::LoadGap, 600, |gap| Wave { gap, ..SLOW });
    check(Rule::ResetPulse, 600, |reset| Wave { reset, ..SLOW });
    check(Rule::ResetRecovery, 600, |recovery| Wave { recovery, ..SLOW });
    check(Rule::WriteCycle, 2_200, |ns| Wave {
        load_setup: 50,
        high: 100,
        low: 100,
        load_hold: 100,
        gap: ns - 1_550,
        ..SLOW
    });
    assert_minimum(Model::Scd558x, Rule::ClockDuty, 150, |low| Wave { low, ..SLOW });
}

#[test]
fn the_clocks_of_a_faster_chip_on_the_bus_are_not_timed() {
    let sim = Simulator::new(Model::Scd558x);
    // Eight clocks at 50 MHz, with LOAD high.
    for clock in 0..8 {
        sim.drive(20 * clock + 10, Line::Sdclk, true);
        sim.drive(20 * clock + 20, Line::Sdclk, false);
    }
    crate::send(&sim, &[0xC0]);
    assert_eq!((broken(&sim), sim.take_bytes(0)), (vec![], vec![0xC0]));
}

#[test]
fn a_load_that_is_not_eight_clocks() {
    for clocks in [7, 9] {
        let sim = play(Model::Sce578x, Wave { clocks, ..SLOW });
        assert_eq!(broken(&sim)[0], Rule::ClockCount(clocks as u32));
    }
}

#[test]
fn a_byte_during_reset_is_reported_and_lost() {
    let sim = Simulator::new(Model::Sce578x);
    sim.drive(0, Line::Reset, false);
    sim.drive(5_000, Line::Data, false);
    crate::send(&sim, &[0xC0]);
    assert_eq!((broken(&sim), sim.take_bytes(0)), (vec![Rule::ResetRecovery], vec![]));
}

#[test]
fn a_violation_gives_its_name_time_and_module() {
    let sim = Simulator::cascade(Model::Sce578x, 2);
    sim.drive(100, Line::Load(1), false);
    sim.drive(250, Line::Load(1), true);
    assert_eq!(
        sim.violations().iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["ClockCount(0) at 250 ns on module 1", "UndocumentedByte(0x00) at 250 ns on module 1"]
    );
}

#[test]
fn only_the_parts_whose_sheets_ask_for_it_limit_the_clock_duty() {
    for (model, limited) in
        [(Model::Scdv554x, true), (Model::Scd5510x, false), (Model::Sce578x, false)]
    {
        let sim = play(model, Wave { low: 100, ..SLOW });
        assert_eq!(broken(&sim).contains(&Rule::ClockDuty), limited, "{model}");
    }
}
