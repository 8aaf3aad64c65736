//! Visits every state that a driver of a tiny part can reach, breadth first.
//!
//! - `steps` has the part, and what a program can do with it.
//! - `chip` is a module, written from the datasheets, and `bus` checks the chips after every byte.
//! - `oracle` says which control words are right.
//! - `world` joins those to a driver, and checks where polls lead.
//! - `scopes` has the tests. Each chooses the size, the pictures and the controls of one search.

mod bus;
mod chip;
mod oracle;
mod scopes;
mod steps;
mod world;

use core::hash::{BuildHasher, Hash};
use std::collections::{HashSet, VecDeque};
use std::vec::Vec;
use std::{println, vec};

use foldhash::quality::FixedState;
use steps::{Control, Picture, Step};
use world::World;

use crate::glyph::AnyGlyph;

#[derive(Debug)]
enum Fault {
    UndocumentedByte,
    OverTheLimit,
    LitWithNoClock,
    TooManyPolls,
    WrongPicture,
    /// The word is not that of the settings, or is dimmer than the LED limit calls for.
    WrongControlWord,
}

type Outcome = Result<(), Fault>;

/// The last step of the shortest way to a state.
#[derive(Clone, Copy)]
struct Arrival {
    /// The number of the state that it starts from. State 0 is the first.
    from: u32,
    /// Its place in the list of steps.
    step: u8,
}

/// Panics with the shortest list of steps that leads to a fault, if there is one.
fn search<G: AnyGlyph + Hash, const CHARACTERS: usize, const MODULES: usize>(
    pictures: &[Picture],
    controls: &[[Control; 2]],
) {
    let steps = all_steps(CHARACTERS * MODULES, pictures, controls.as_flattened());
    let max_polls = max_polls(G::ROWS, CHARACTERS, MODULES);
    let start = World::<G, CHARACTERS, MODULES>::new();

    // Whole states would fill gigabytes, so only their 64-bit hashes are kept.
    let hasher = FixedState::default();
    let mut seen = HashSet::with_hasher(hasher.clone());
    seen.insert(hasher.hash_one(&start));
    let mut arrivals = vec![Arrival { from: 0, step: 0 }];
    let mut queue = VecDeque::from([(0, start)]);
    let mut most_polls = 0;

    while let Some((number, world)) = queue.pop_front() {
        match world.clone().settle(max_polls) {
            Ok(polls) => most_polls = most_polls.max(polls),
            Err(fault) => {
                panic!("{fault:?} in the polls after {:?}", way_to(number, &arrivals, &steps))
            }
        }
        for (index, &step) in steps.iter().enumerate() {
            let mut next = world.clone();
            if let Err(fault) = next.take(step) {
                panic!("{fault:?} in {step:?} after {:?}", way_to(number, &arrivals, &steps));
            }
            let is_new = seen.insert(hasher.hash_one(&next));
            if is_new {
                queue.push_back((arrivals.len() as u32, next));
                arrivals.push(Arrival { from: number, step: index as u8 });
            }
        }
    }
    println!("{} states, which need at most {most_polls} of {max_polls} polls", arrivals.len());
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
fn max_polls(rows: usize, characters: usize, modules: usize) -> usize {
    let row_bytes = characters * (1 + rows);
    2 * modules * (2 * row_bytes + 4)
}

fn way_to(mut number: u32, arrivals: &[Arrival], steps: &[Step]) -> Vec<Step> {
    let mut way = Vec::new();
    while number != 0 {
        let arrival = arrivals[number as usize];
        way.push(steps[usize::from(arrival.step)]);
        number = arrival.from;
    }
    way.reverse();
    way
}
