//! Visits every state that a motion can reach when the length changes freely at each step.

use std::collections::HashMap;
use std::vec::Vec;
use std::{format, vec};

use super::*;

const MAX_CELLS: usize = 6;

fn every_style() -> Vec<Style> {
    let mut styles = Vec::new();
    for flags in 0..8 {
        let [by_pixel, looping, when_too_long] = [1, 2, 4].map(|bit| flags & bit != 0);
        for pause in 0..=2 {
            for gap in [None, Some(0), Some(1), Some(2)] {
                styles.push(Style { by_pixel, looping, when_too_long, pause, gap });
            }
        }
    }
    styles
}

fn every_length() -> impl Iterator<Item = Length> {
    (0..=MAX_CELLS).flat_map(|cells| (0..=cells).map(move |trimmed| Length { cells, trimmed }))
}

/// Checks one step by what it puts in view, so that it does not rest on `Style::last_place`.
fn check_step(before: &Motion, after: &Motion, is_running: bool, length: Length, width: usize) {
    let context = || format!("{before:?}\nwith {length:?} on {width} became\n{after:?}");
    let Style { looping, when_too_long, gap, .. } = before.style;
    let window = after.window(length, width);
    let moved = (window.hidden, window.pixels);

    let fits = when_too_long && length.trimmed <= width;
    let ring_gap = gap.filter(|_| looping && !fits);
    let end = match ring_gap {
        Some(gap) => ((length.cells + gap).max(1) - 1, 5),
        None if fits => (0, 0),
        None if when_too_long => (length.cells - width, 0),
        None => (length.cells, 0),
    };
    assert!(moved <= end, "the place is beyond the text: {}", context());

    let counts_a_lap = after.laps == before.laps + 1;
    assert!(counts_a_lap || after.laps == before.laps, "the laps jumped: {}", context());
    if !is_running || (counts_a_lap && ring_gap.is_none()) {
        assert_eq!(moved, end, "the pass ended early: {}", context());
    }
    if looping {
        assert!(is_running, "a loop ended: {}", context());
    } else {
        assert!(after.laps <= 1, "one pass was counted twice: {}", context());
        assert!(is_running || after.laps == 1, "a pass was not counted: {}", context());
    }
    // A loop that stops at `false` does not flush again, so a plain pass must be dark by then.
    if !is_running && !when_too_long {
        let was_dark = matches!(before.stage, Stage::MayEnd | Stage::MustEnd | Stage::Ended);
        assert!(was_dark, "a plain pass ended while it was lit: {}", context());
    }
    if matches!(after.stage, Stage::MayEnd | Stage::MustEnd) {
        assert_eq!(moved, end, "the pass finished early: {}", context());
    }
}

/// Checks every reachable step. For each state, returns the states that it leads to while a pass
/// goes on: without counting a lap in a loop, and without returning `false` otherwise.
fn explore(style: Style, widths: &[usize]) -> Vec<Vec<usize>> {
    let mut states = vec![Motion::new(style)];
    let mut numbers = HashMap::from([(states[0], 0)]);
    let mut successors = Vec::new();
    while let Some(&before) = states.get(successors.len()) {
        let mut within_the_pass = Vec::new();
        for length in every_length() {
            for &width in widths {
                let mut after = before;
                let is_running = after.step(length, width);
                check_step(&before, &after, is_running, length, width);

                let ends_the_pass = if style.looping { after.laps > 0 } else { !is_running };
                if style.looping {
                    // This keeps the number of states finite. No step reads the count.
                    after.laps = 0;
                }
                let number = *numbers.entry(after).or_insert(states.len());
                if number == states.len() {
                    states.push(after);
                }
                if !ends_the_pass {
                    within_the_pass.push(number);
                }
            }
        }
        within_the_pass.sort_unstable();
        within_the_pass.dedup();
        successors.push(within_the_pass);
    }
    successors
}

/// Kahn's topological sort, which reaches every state only if there is no cycle.
fn has_cycle(successors: &[Vec<usize>]) -> bool {
    let mut predecessors = vec![0; successors.len()];
    for &state in successors.iter().flatten() {
        predecessors[state] += 1;
    }
    let mut ready: Vec<usize> = (0..successors.len()).filter(|&n| predecessors[n] == 0).collect();
    let mut sorted = 0;
    while let Some(state) = ready.pop() {
        sorted += 1;
        for &next in &successors[state] {
            predecessors[next] -= 1;
            if predecessors[next] == 0 {
                ready.push(next);
            }
        }
    }
    sorted < successors.len()
}

#[test]
fn the_search_for_cycles_finds_one() {
    assert!(has_cycle(&[vec![1], vec![2], vec![1]]));
    assert!(!has_cycle(&[vec![1, 2], vec![2], vec![]]));
}

#[test]
fn every_pass_stays_within_its_text_and_ends_at_its_last_place() {
    for style in every_style() {
        // In the last run, the width changes freely too.
        for widths in [&[1][..], &[3], &[0, 1, 2, 3]] {
            let successors = explore(style, widths);
            assert!(successors.len() > MAX_CELLS - 3, "{style:?} did not move");
            assert!(!has_cycle(&successors), "a pass can go on for ever: {style:?} on {widths:?}");
        }
    }
}
