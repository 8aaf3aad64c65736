//! A marquee whose text changes while it runs.

use fastrand::Rng;
use sce578x::{Frame, Marquee};

use crate::support::{Eight, assert_reads};

#[test]
fn one_pass_ends_though_its_value_changes_at_every_step() {
    let (mut frame, mut marquee) = (Eight::new(), Marquee::by_pixel(String::new()));
    let steps = (0..10_000).take_while(|n| {
        marquee.set_text(format!("Lap {n:05} ms"));
        marquee.step(&mut frame)
    });
    // Twelve characters cross eight, at six steps each.
    assert_eq!((steps.count(), marquee.laps()), (120, 1));
}

#[test]
fn a_ring_that_gets_shorter_counts_its_lap_and_rests_at_its_head() {
    let mut frame = Eight::new();
    let mut marquee =
        Marquee::by_character("Power 1000 W").when_too_long().looping().with_gap(3).with_pause(2);
    (0..19).for_each(|_| _ = marquee.step(&mut frame));
    assert_reads(&frame, " Power 1");
    marquee.set_text("Power 999 W");
    for text in ["Power 99", "Power 99", "Power 99", "ower 999"] {
        marquee.step(&mut frame);
        assert_reads(&frame, text);
        assert_eq!(marquee.laps(), 1);
    }
}

#[test]
fn the_newest_value_is_shown_whenever_the_changes_stop() {
    for (pause, last) in (0..3).flat_map(|pause| (0..9).map(move |last| (pause, last))) {
        let mut marquee = Marquee::by_pixel(String::new()).when_too_long().with_pause(pause);
        // One loop flushes after every step, and the other only after a step that returns `true`.
        let (mut frame, mut flushed) = (Eight::new(), Eight::new());
        for value in (0..=last).chain([last; 2]) {
            marquee.set_text(format!("{value} W"));
            if marquee.step(&mut frame) {
                flushed = frame.clone();
            }
            assert_reads(&frame, &format!("{value} W"));
        }
        assert_reads(&flushed, &format!("{last} W"));
        assert!((0..9).any(|_| !marquee.step(&mut frame)) && !marquee.step(&mut frame));
    }
}

#[test]
fn a_value_that_shrinks_and_grows_again_ends_on_its_tail() {
    let mut frame = Eight::new();
    let mut marquee = Marquee::by_pixel("Level 100").when_too_long();
    for text in ["Level 100", "Level 100", "Level 99", "Level 100"] {
        marquee.set_text(text);
        marquee.step(&mut frame);
    }
    assert!((0..7).any(|_| !marquee.step(&mut frame)));
    assert_reads(&frame, "evel 100");
    assert_eq!(marquee.laps(), 1);
}

#[test]
fn a_longer_value_does_not_take_a_lap_back() {
    let mut frame = Eight::new();
    let mut marquee = Marquee::by_pixel("Level 99").when_too_long();
    marquee.step(&mut frame);
    marquee.set_text("Level 100");
    assert_eq!(marquee.laps(), 1);
    while marquee.step(&mut frame) {
        assert_eq!(marquee.laps(), 1);
    }
    assert_reads(&frame, "evel 100");
}

/// Each of the eight steps around the end of a pass has either value.
#[test]
fn a_plain_pass_ends_dark_in_a_field_and_in_a_loop_that_flushes_only_after_true() {
    for choices in 0..=u8::MAX {
        let mut whole = Marquee::by_pixel("Level 99");
        let mut in_field = whole.clone();
        let (mut frame, mut flushed, mut other) = (Eight::new(), Eight::new(), Eight::new());
        for step in 0_u32.. {
            let is_longer = choices >> step.saturating_sub(93).min(7) & 1 != 0;
            let text = if is_longer { "Level 100" } else { "Level 99" };
            whole.set_text(text);
            in_field.set_text(text);
            in_field.step_in(&mut other.field(..));
            if !whole.step(&mut frame) {
                break;
            }
            flushed = frame.clone();
        }
        assert_reads(&flushed, "");
        assert_reads(&other, "");
    }
}

#[derive(Clone, Copy, Debug)]
struct Options {
    by_pixel: bool,
    when_too_long: bool,
    looping: bool,
    gap: Option<usize>,
    pause: usize,
    /// Whether it steps in a field of six characters, and not in the frame's eight.
    in_field: bool,
}

fn every_combination() -> impl Iterator<Item = Options> {
    let timings = [None, Some(0), Some(3)].map(|gap| [0, 1, 2].map(|pause| (gap, pause)));
    timings.into_iter().flatten().flat_map(|(gap, pause)| {
        (0..16).map(move |bits| {
            let [by_pixel, when_too_long, looping, in_field] = [1, 2, 4, 8].map(|n| bits & n != 0);
            Options { by_pixel, when_too_long, looping, gap, pause, in_field }
        })
    })
}

/// A marquee, and the frame that it draws on.
struct Run(Options, Marquee<String>, Eight);

impl Run {
    fn new(options: Options) -> Self {
        let new = if options.by_pixel { Marquee::by_pixel } else { Marquee::by_character };
        let mut marquee = new(String::new()).with_pause(options.pause);
        marquee = if options.when_too_long { marquee.when_too_long() } else { marquee };
        marquee = if options.looping { marquee.looping() } else { marquee };
        marquee = options.gap.into_iter().fold(marquee, Marquee::with_gap);
        Self(options, marquee, Frame::new())
    }

    fn step(&mut self, text: &str) -> bool {
        let Self(options, marquee, frame) = self;
        marquee.set_text(text.into());
        if options.in_field { marquee.step_in(&mut frame.field(..6)) } else { marquee.step(frame) }
    }

    fn shows_the_head_at_the_start(&self) -> bool {
        let mut head = Eight::new();
        head.write_text("H");
        self.2.glyph(0) == head.glyph(0)
    }
}

/// Texts of these lengths, which change at every step, at random steps, or in a short cycle. Only
/// the head is an "H".
fn live_texts(random: &mut Rng, lengths: [usize; 2]) -> impl Iterator<Item = String> + use<> {
    let (mut random, mut text) = (random.fork(), String::new());
    let one_in = [1, 1, 3, 20][random.usize(..4)];
    let count = [2, 3, 4, 97][random.usize(..4)];
    let cycle: Vec<usize> = (0..count).map(|_| random.usize(lengths[0]..=lengths[1])).collect();
    cycle.into_iter().cycle().map(move |length| {
        if text.is_empty() || random.usize(..one_in) == 0 {
            text = (0..length).map(|n| if n == 0 { 'H' } else { random.digit(10) }).collect();
        }
        text.clone()
    })
}

/// More steps than the longest text takes to cross the display, with all its rests.
const LONGEST_LAP: usize = 6 * (14 + 8 + 3) + 14 * 2;

#[test]
fn every_pass_ends() {
    let mut random = Rng::with_seed(1);
    for options in every_combination() {
        for lengths in [[0, 14], [5, 9], [10, 11], [12, 12]].repeat(4) {
            let mut run = Run::new(options);
            let mut texts = live_texts(&mut random, lengths).take(LONGEST_LAP);
            let ends = texts.any(|text| !run.step(&text) || options.looping && run.1.laps() > 0);
            assert!(ends && run.1.laps() == 1, "{options:?} {lengths:?}: {:?}", run.1);
        }
    }
}

#[test]
fn each_time_that_the_head_comes_round_counts_and_rests() {
    let mut random = Rng::with_seed(2);
    for options in every_combination().filter(|options| options.looping) {
        // A text that stands still has laps that cannot be seen.
        let shortest = if options.when_too_long { 9 } else { 2 };
        for lengths in [[shortest, 14], [11, 12]] {
            let (mut run, mut film) = (Run::new(options), Vec::new());
            for text in live_texts(&mut random, lengths).take(4 * LONGEST_LAP) {
                assert!(run.step(&text));
                film.push((run.shows_the_head_at_the_start(), run.1.laps()));
            }
            let shots: Vec<_> = film.chunk_by(|a, b| a.0 == b.0).collect();
            let rests = shots[..shots.len() - 1].iter().filter(|shot| shot[0].0);
            assert!(rests.clone().count() >= 3, "{options:?}");
            for (laps, rest) in (0..).zip(rests) {
                assert_eq!((rest[0].1, rest.len()), (laps, options.pause + 1), "{options:?}");
            }
        }
    }
}

#[test]
fn a_head_that_comes_back_because_the_text_fits_counts_too() {
    let mut random = Rng::with_seed(3);
    for options in every_combination().filter(|options| options.looping && options.when_too_long) {
        let (mut run, mut before) = (Run::new(options), (true, 0));
        let mut laps_at_head = 0;
        for text in live_texts(&mut random, [6, 12]).take(2 * LONGEST_LAP) {
            run.step(&text);
            let now = (run.shows_the_head_at_the_start(), run.1.laps());
            assert!(before.0 || !now.0 || now.1 > laps_at_head, "{options:?}");
            laps_at_head = if now.0 { now.1 } else { laps_at_head };
            before = now;
        }
    }
}

#[test]
fn a_text_whose_length_stays_moves_as_a_fixed_one_does() {
    let mut random = Rng::with_seed(4);
    for (options, length) in every_combination().flat_map(|it| [1, 6, 8, 9, 13].map(|n| (it, n))) {
        // Two fixed texts take turns, so that each picture has one to be compared with.
        let texts = ["0123456789012", "9876543210987"].map(|text| &text[..length]);
        let (mut live, mut fixed) = (Run::new(options), texts.map(|_| Run::new(options)));
        let (one_in, mut shown) = ([1, 4][random.usize(..2)], 0);
        for _ in 0..LONGEST_LAP {
            shown ^= usize::from(random.usize(..one_in) == 0);
            let moves = [0, 1].map(|n| fixed[n].step(texts[n]))[shown];
            let expected = (moves, fixed[shown].1.laps());
            assert_eq!((live.step(texts[shown]), live.1.laps()), expected, "{options:?}");
            if !moves {
                break;
            }
            assert!((0..8).all(|n| live.2.glyph(n) == fixed[shown].2.glyph(n)), "{options:?}");
        }
    }
}
