//! Visits every state that a driver of a tiny part can reach, breadth first.
//!
//! - `steps` has the part, and what a program can do with it.
//! - `chip` is a module, written from the datasheets, and `bus` checks the chips after every byte.
//! - `flashes` has the rules against a flash of an old picture, or of full brightness.
//! - `oracle` says which control words are right, and when a chip must light up with the frame.
//! - `world` joins those to a driver, and checks what the chips hold when a flush has ended.
//! - `graph` remembers the states, and counts the polls that end a flush from each.
//! - `scopes` has the tests. Each chooses the size, the pictures and the controls of one search.

mod bus;
mod chip;
mod flashes;
mod graph;
mod oracle;
mod scopes;
mod steps;
mod world;

use core::hash::{BuildHasher, Hash};
use std::collections::VecDeque;
use std::vec::Vec;
use std::{println, vec};

use foldhash::quality::FixedState;
use graph::{Arrival, Graph};
use steps::{Control, Picture, Step};
use world::World;

use crate::glyph::AnyGlyph;

#[derive(Debug)]
enum Fault {
    UndocumentedByte,
    OverTheLimit,
    LitWithNoClock,
    /// A wake lights a chip before it has its new rows.
    LightsOldPicture,
    /// After another driver's RESET, a second character goes ahead of the control word.
    FlashAfterReset,
    WrongPicture,
    /// The word is not that of the settings, or is dimmer than the LED limit calls for.
    WrongControlWord,
}

type Outcome = Result<(), Fault>;

/// Panics with the shortest list of steps that leads to a fault, if there is one.
fn search<G: AnyGlyph + Hash, const CHARACTERS: usize, const MODULES: usize>(
    pictures: &[Picture],
    controls: &[[Control; 2]],
) {
    let steps = all_steps(CHARACTERS * MODULES, pictures, controls.as_flattened());
    let mut graph = explore(World::<G, CHARACTERS, MODULES>::new(), &steps);

    let max_polls = max_polls(G::ROWS, CHARACTERS, MODULES);
    let mut most_polls = 0;
    for number in 0..graph.count_states() {
        let Some(polls) = graph.count_polls(number, max_polls) else {
            panic!("too many polls after {:?}", graph.way_to(number, &steps));
        };
        most_polls = most_polls.max(polls);
    }
    let states = graph.count_states();
    println!("{states} states, which need at most {most_polls} of {max_polls} polls");
}

/// Takes every step from every state.
fn explore<G: AnyGlyph + Hash, const CHARACTERS: usize, const MODULES: usize>(
    start: World<G, CHARACTERS, MODULES>,
    steps: &[Step],
) -> Graph {
    let hasher = FixedState::default();
    let mut graph = Graph::default();
    let first = graph.add(hasher.hash_one(&start), None);
    let mut queue = VecDeque::from([(first, start)]);

    while let Some((number, world)) = queue.pop_front() {
        if let Err(fault) = world.check_finished_flush() {
            panic!("{fault:?} after {:?}", graph.way_to(number, steps));
        }
        for (index, &step) in steps.iter().enumerate() {
            let mut next = world.clone();
            if let Err(fault) = next.take(step) {
                panic!("{fault:?} in {step:?} after {:?}", graph.way_to(number, steps));
            }
            let hash = hasher.hash_one(&next);
            let next_number = graph.find(hash).unwrap_or_else(|| {
                let new_number = graph.add(hash, Some(Arrival { from: number, step: index as u8 }));
                queue.push_back((new_number, next));
                new_number
            });
            if matches!(step, Step::Poll) && world.needs_flush() {
                graph.set_after_poll(number, next_number);
            }
        }
    }
    graph
}

fn all_steps(positions: usize, pictures: &[Picture], controls: &[Control]) -> Vec<Step> {
    use Step::{Clear, FailedPoll, Flush, ForeignReset, Invalidate, Poll, Reset};

    let mut steps = vec![Poll, Flush, Invalidate, Clear, Reset, FailedPoll, ForeignReset];
    for position in 0..positions {
        steps.extend(pictures.iter().map(|&picture| Step::Draw { position, picture }));
    }
    steps.extend(controls.iter().copied().map(Step::Blocking));
    steps.extend(controls.iter().copied().map(Step::Deferred));
    steps
}

/// Polls finish the flush in progress, and then make one more. Each flush may send a module its
/// rows twice, if it erases first, and four control words.
fn max_polls(rows: usize, characters: usize, modules: usize) -> u8 {
    let row_bytes = characters * (1 + rows);
    let polls = 2 * modules * (2 * row_bytes + 4);
    polls.try_into().unwrap()
}
