//! Good and faulty boards as a real bench captures them. `BOARDS` in the environment says how many
//! random ones of each kind to try.

use std::collections::BTreeMap;

use fastrand::Rng;

use crate::bench::{Bench, Firmware, PinStart};
use crate::board::*;
use crate::good_boards::random_board;
use crate::program::{Run, replay};

/// Each seed twice: for the board at its own pace, and at a random one.
fn cases() -> impl Iterator<Item = (u64, Option<Pace>)> {
    let seeds = 0..std::env::var("BOARDS").map_or(400, |count| count.parse().unwrap());
    seeds.flat_map(|seed| [(seed, None), (seed, Some(Pace::random(&mut Rng::with_seed(!seed))))])
}

fn capture(waves: &Waves, megahertz: f64, random: &mut Rng) -> String {
    if random.bool() {
        waves.pulseview_at_phase(megahertz, random.f64())
    } else {
        waves.logic_2(megahertz)
    }
}

/// The results of many runs, so that a test can report all of its failures together.
#[derive(Default)]
struct Results {
    /// By whether the firmware was slow, and by the exit status.
    statuses: BTreeMap<(bool, i32), usize>,
    failures: Vec<String>,
}

impl Results {
    /// `case` says what was tried, for the report of a run that has not `passed`.
    fn add(&mut self, pace: Option<Pace>, run: &Run, passed: bool, case: String) {
        *self.statuses.entry((pace.is_some(), run.status)).or_default() += 1;
        if !passed {
            self.failures.push(format!("{case} at {pace:?}\n{}", run.verdict().join("\n")));
        }
    }

    /// Prints how often each status came, and fails if any run has.
    fn assert_all_passed(self) {
        let Self { statuses, failures } = self;
        println!("Runs at a slow pace or not, for each exit status: {statuses:?}");
        let first = failures[..failures.len().min(4)].join("\n");
        assert!(failures.is_empty(), "{} failed, among them:\n{first}", failures.len());
    }
}

#[test]
fn no_good_board_gets_a_fault() {
    let mut results = Results::default();
    for (seed, pace) in cases() {
        let random = &mut Rng::with_seed(seed);
        let board = random_board(random);
        let bench = Bench::random(random, board).at_pace(pace);
        let mut waves = bench.run();
        let mut latest_start = waves.now / 2.0;
        if random.bool() {
            let time = 5000.0 + random.f64() * (waves.now - 5000.0);
            bench.restart(&mut waves, time, random);
            latest_start = time;
        }
        let mut waves = match random.usize(..3) {
            0 => waves.with_power_on(),
            1 => waves.between(random.f64() * latest_start, waves.now),
            _ => waves,
        };

        let megahertz = [1.0, 4.0, 12.0, 24.0, 24.0, 24.0, 100.0][random.usize(..7)];
        let mut options = vec!["--part", bench.part];
        if random.bool() {
            options.extend(bench.use_default_names(&mut waves));
        }
        let run = replay(capture(&waves, megahertz, random), &options);
        let has_failed = run.status == 1 || (run.status == 2 && megahertz >= 24.0);
        results.add(pace, &run, !has_failed, format!("seed {seed}: {bench:?}"));
    }
    results.assert_all_passed();
}

#[test]
fn no_good_board_gets_a_fault_with_a_probe_on_only_one_load() {
    let mut results = Results::default();
    for (seed, pace) in cases() {
        let random = &mut Rng::with_seed(seed);
        let board = random_board(random);
        let bench = Bench::random(random, board).at_pace(pace);
        let waves = if random.bool() { bench.run() } else { bench.run_with_restart(random) };
        let waves = if random.bool() { waves.with_power_on() } else { waves };

        let module = bench.busy.iter().rposition(|&is_busy| is_busy).unwrap();
        let load = waves.names[bench.loads()[module]];
        let run = replay(capture(&waves, 24.0, random), &["--part", bench.part, "--load", load]);
        let gets_others_bytes = module > 0 && matches!(bench.pin_start, PinStart::LowUntilItsTurn);
        let passed = run.status == 0 || (run.status == 2 && gets_others_bytes);
        results.add(pace, &run, passed, format!("seed {seed}: {load} of {bench:?}"));
    }
    results.assert_all_passed();
}

#[derive(Clone, Copy, Debug)]
enum Fault {
    Stuck(usize, bool),
    Inverted(usize),
    Swapped(usize, usize),
    /// The level of both lines is the function of their own levels.
    Joined(usize, usize, fn(bool, bool) -> bool),
}

impl Fault {
    /// Every single fault, but for two that leave good signals: RESET stuck high, and two LOAD lines
    /// swapped.
    fn all(bench: &Bench) -> Vec<Self> {
        let loads = bench.loads();
        let mut lines = [&[SDCLK, DATA][..], &loads].concat();
        if bench.has_reset {
            lines.push(RESET);
        }
        let mut faults = Vec::new();
        for (index, &a) in lines.iter().enumerate() {
            faults.extend([Self::Stuck(a, false), Self::Inverted(a)]);
            if a != RESET {
                faults.push(Self::Stuck(a, true));
            }
            for &b in &lines[index + 1..] {
                if !(loads.contains(&a) && loads.contains(&b)) {
                    faults.push(Self::Swapped(a, b));
                }
                let levels: [fn(bool, bool) -> bool; 4] =
                    [|a, _| a, |_, b| b, |a, b| a && b, |a, b| a || b];
                faults.extend(levels.map(|level| Self::Joined(a, b, level)));
            }
        }
        faults
    }

    fn apply(self, levels: &mut [bool]) {
        match self {
            Self::Stuck(line, high) => levels[line] = high,
            Self::Inverted(line) => levels[line] = !levels[line],
            Self::Swapped(a, b) => levels.swap(a, b),
            Self::Joined(a, b, level) => {
                levels[a] = level(levels[a], levels[b]);
                levels[b] = levels[a];
            }
        }
    }

    /// Whether the first sentence of the verdict names the faulty lines, and no others.
    fn is_found(self, run: &Run, waves: &Waves) -> bool {
        let sentence = run.verdict()[0].lines().next().unwrap();
        let is_named = |&line: &usize| sentence.contains(waves.names[line]);
        let named: Vec<usize> = (0..waves.names.len()).filter(is_named).collect();
        let says = |words| sentence.contains(words);
        let is_right = match self {
            Self::Stuck(RESET, _) | Self::Inverted(RESET) => says("is low") && named == [RESET],
            Self::Stuck(line, _) => says("never moves") && named == [line],
            Self::Inverted(line) => says("inverted") && named == [line],
            Self::Swapped(a, b) => says("swapped") && named == [a.min(b), a.max(b)],
            // Lines that hold each other still cannot be seen to move together.
            Self::Joined(a, b, _) if says("never move") => {
                named.iter().all(|it| [a, b].contains(it))
            }
            Self::Joined(a, b, _) => says("joined") && named == [a.min(b), a.max(b)],
        };
        run.status == 1 && is_right
    }

    /// With no clear and no pulse of RESET, a LOAD that stays high may only be idle, so it gets a note.
    fn is_noted(self, run: &Run, waves: &Waves, bench: &Bench) -> bool {
        let (Self::Stuck(line, true) | Self::Joined(line, ..)) = self else { return false };
        let shows_reset = bench.has_reset && !matches!(self, Self::Joined(_, RESET, _));
        let is_note = |note: &&str| note.contains(waves.names[line]) && note.contains("no byte");
        bench.firmware == Firmware::NoClear && !shows_reset && run.verdict().iter().any(is_note)
    }
}

#[test]
fn every_wiring_fault_is_found_on_one_module_and_on_a_cascade() {
    let mut results = Results::default();
    for (busy, (part, bytes)) in [(vec![true], PARTS[0]), (vec![true, false, true], PARTS[4])] {
        let bench = Bench {
            firmware: Firmware::ClearFirst,
            board: Board::at(3.7),
            part,
            bytes,
            busy,
            pin_start: PinStart::PulledUp,
            has_reset: true,
            has_other_chip: false,
            frames: 1,
            restart_ns: 2e6,
        };
        for fault in Fault::all(&bench) {
            let waves = bench.run().with_levels(|levels| fault.apply(levels));
            for file in [waves.logic_2(24.0), waves.with_power_on().logic_2(24.0)] {
                let run = replay(file, &["--part", part]);
                results.add(None, &run, fault.is_found(&run, &waves), format!("{fault:?}:"));
            }
        }
    }
    results.assert_all_passed();
}

#[test]
fn a_random_wiring_fault_on_a_random_board_is_found() {
    let mut results = Results::default();
    for (seed, pace) in cases() {
        let random = &mut Rng::with_seed(seed);
        let board = Board::at(0.2 + 4.6 * random.f64());
        let bench = Bench::random(random, board).at_pace(pace);
        let fault = random.choice(Fault::all(&bench)).unwrap();
        let has_power_on = random.bool();
        for waves in [bench.run(), bench.run_with_restart(random)] {
            let mut waves = waves.with_levels(|levels| fault.apply(levels));
            if has_power_on {
                waves = waves.with_power_on();
            }
            let run = replay(capture(&waves, 24.0, random), &["--part", bench.part]);
            let passed = fault.is_found(&run, &waves) || fault.is_noted(&run, &waves, &bench);
            results.add(pace, &run, passed, format!("seed {seed}: {fault:?} on {bench:?}"));
        }
    }
    results.assert_all_passed();
}

/// The options of the guess in what a run has printed.
fn guess(run: &Run) -> Vec<&str> {
    let line = run.printed.lines().find(|line| line.starts_with("  --sdclk"));
    line.expect(&run.printed).split_whitespace().collect()
}

#[test]
fn a_user_who_follows_the_guess_is_told_of_a_stuck_reset_or_load() {
    let mut results = Results::default();
    for (seed, pace) in cases() {
        let random = &mut Rng::with_seed(seed);
        let board = Board::at(0.2 + 4.6 * random.f64());
        let bench = Bench { has_reset: true, ..Bench::random(random, board).at_pace(pace) };
        // Module 0 keeps its LOAD, so that there are bytes to read.
        let line = random.choice([&[RESET], &bench.loads()[1..]].concat()).unwrap();
        let is_high = line != RESET && random.bool();
        let waves = if random.bool() { bench.run() } else { bench.run_with_restart(random) };
        let mut waves = waves.with_levels(|levels| levels[line] = is_high);
        bench.use_default_names(&mut waves);

        let file = capture(&waves, 24.0, random);
        let advice = replay(&file, &[]);
        let run = replay(&file, &[&guess(&advice)[..], &["--part", bench.part]].concat());
        let words = if is_high { "not used" } else { " low" };
        let is_told = |run: &Run| {
            let mut sentences = run.printed.lines().flat_map(|line| line.split(". "));
            sentences.any(|sentence| sentence.contains(words) && has_channel(sentence, line))
        };
        let passed = is_told(&advice) && is_told(&run);
        results.add(
            pace,
            &run,
            passed,
            format!("seed {seed}: D{line} on {bench:?}\n{}", advice.printed),
        );
    }
    results.assert_all_passed();
}

/// Whether a sentence names the channel `D{number}`, alone or in a range.
fn has_channel(sentence: &str, number: usize) -> bool {
    let names = |first, last| sentence.contains(&format!(r#""D{first}" to "D{last}""#));
    let is_in_a_range = (0..=number).any(|first| (number..9).any(|last| names(first, last)));
    is_in_a_range || sentence.contains(&format!(r#""D{number}""#))
}

/// A board with one wrong setting, and the words that the verdict must start with.
fn wrongly_set_up(random: &mut Rng) -> (Board, &'static str) {
    let good = Board::at(0.2 + 3.8 * random.f64());
    match random.usize(..6) {
        0 => (Board { data_setup: 0.0, ..good }, "SPI mode is wrong"),
        1 => (Board { bytes_in_a_pulse: 8, ..good }, "hardware chip select"),
        2 => {
            let early = (good.high + good.low) * random.u8(1..7) as f64;
            let board = Board { load_hold: -early, gap: early + 1370.0, ..good };
            (board, "rises before the byte is out")
        }
        3 => (Board { gap: 100.0 + 400.0 * random.f64(), ..good }, "gap between bytes"),
        4 => (Board::at(5.5 + 6.0 * random.f64()), "clock is too fast"),
        _ => (Board::at(13.0 + 37.0 * random.f64()), "clock is too fast"),
    }
}

#[test]
fn a_wrong_setting_on_a_random_board_is_named_first() {
    let mut results = Results::default();
    for (seed, pace) in cases() {
        let random = &mut Rng::with_seed(seed);
        let (board, words) = wrongly_set_up(random);
        let bench = Bench::random(random, board).at_pace(pace);
        let has_power_on = random.bool();
        for waves in [bench.run(), bench.run_with_restart(random)] {
            let waves = if has_power_on { waves.with_power_on() } else { waves };
            let run = replay(capture(&waves, 24.0, random), &["--part", bench.part]);
            let first_sentence = run.verdict()[0].lines().next().unwrap();
            let is_named = run.status != 0 && first_sentence.contains(words);
            results.add(pace, &run, is_named, format!("seed {seed}: {words} on {bench:?}"));
        }
    }
    results.assert_all_passed();
}

/// Adds a level of one sample to `line`, at the first of `times` that is on a sample and at least two
/// samples from the line's own edges. Nearer than that, it would only move an edge. Returns its time.
fn add_spike(
    waves: &mut Waves,
    line: usize,
    period: f64,
    mut times: impl Iterator<Item = f64>,
) -> Option<f64> {
    let rows = waves.rows();
    let level_at =
        |time: f64| rows.iter().rfind(|row| row.0 <= time + period / 2.0).unwrap().1[line];
    let is_clear = |&time: &f64| {
        let around = (-2..=2).map(|samples| (time + f64::from(samples) * period).max(0.0));
        around.map(level_at).all(|level| level == level_at(time))
    };
    let time = times.find(is_clear)?;
    let level = level_at(time);
    // A board sets DATA for each bit, which must not end the spike as it begins.
    waves.edges.retain(|edge| edge.1 != line || (edge.0 - time).abs() > period / 2.0);
    waves.edges.extend([(time, line, !level), (time + period, line, level)]);
    Some(time)
}

#[test]
fn a_spike_on_a_random_board_is_noise_or_leaves_the_picture_right() {
    let mut results = Results::default();
    for (seed, pace) in cases() {
        let random = &mut Rng::with_seed(seed);
        let board = Board::at(0.2 + 0.8 * random.f64());
        let bench = Bench { has_other_chip: false, ..Bench::random(random, board).at_pace(pace) };
        let megahertz = random.choice([8.0, 12.0, 16.0, 24.0, 100.0]).unwrap();
        let period = 1e3 / megahertz;
        let mut waves = bench.run().sampled(megahertz, 0.0);
        let clean = replay(waves.pulseview(megahertz), &["--part", bench.part]);

        // By chance, hardly any spike would meet a rising edge of SDCLK, so half are aimed at one.
        let (line, mut times): (usize, Vec<f64>) = if random.bool() {
            let rises = waves.edges.iter().filter(|&&(_, line, high)| line == SDCLK && high);
            (DATA, rises.map(|edge| edge.0).collect())
        } else {
            let line = random.choice([&[SDCLK, DATA][..], &bench.loads()].concat()).unwrap();
            let any_sample = |_| (random.f64() * waves.now / period).ceil() * period;
            (line, (0..100).map(any_sample).collect())
        };
        random.shuffle(&mut times);
        let time = add_spike(&mut waves, line, period, times.into_iter()).unwrap();

        let run = replay(waves.pulseview(megahertz), &["--part", bench.part]);
        let words = format!("Fault: {} has a spike", waves.names[line]);
        let is_unharmed = run.last_picture() == clean.last_picture();
        // A known limit: a control word that is spoilt just before a clear looks like a restart.
        let is_taken_for_a_start = bench.firmware == Firmware::WordFirst
            && line != DATA
            && run.verdict().len() > clean.verdict().len();
        if run.status == 0 && !is_unharmed {
            println!("A wrong picture is called right: seed {seed} at {pace:?}");
        }
        let passed = match run.status {
            0 => is_unharmed || is_taken_for_a_start,
            1 => run.verdict()[0].starts_with(&words),
            _ => megahertz < 24.0,
        };
        let case = format!("seed {seed}: {words} at {time}, at {megahertz} MHz on {bench:?}");
        results.add(pace, &run, passed, case);
    }
    results.assert_all_passed();
}
