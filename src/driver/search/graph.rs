//! The states that a search has met: the way to each, and where polls lead from it.

use std::collections::HashMap;
use std::vec::Vec;

use foldhash::quality::FixedState;

use super::steps::Step;

/// States are numbered in the order in which they are met.
pub type Number = u32;

/// The last step of the shortest way to a state.
#[derive(Clone, Copy)]
pub struct Arrival {
    pub from: Number,
    /// Its place in the list of steps.
    pub step: u8,
}

#[derive(Clone, Copy)]
enum Polls {
    /// The flush ends after this many.
    Counted(u8),
    /// The first one leads to this state.
    LeadTo(Number),
}

struct Node {
    /// The first state has none.
    arrival: Option<Arrival>,
    polls: Polls,
}

#[derive(Default)]
pub struct Graph {
    /// Whole states would fill gigabytes, so only their 64-bit hashes are kept.
    numbers: HashMap<u64, Number, FixedState>,
    nodes: Vec<Node>,
}

impl Graph {
    pub fn count_states(&self) -> Number {
        self.nodes.len() as Number
    }

    pub fn find(&self, hash: u64) -> Option<Number> {
        self.numbers.get(&hash).copied()
    }

    /// The state needs no poll, unless [`set_after_poll`](Self::set_after_poll) says so.
    pub fn add(&mut self, hash: u64, arrival: Option<Arrival>) -> Number {
        let number = self.count_states();
        self.numbers.insert(hash, number);
        self.nodes.push(Node { arrival, polls: Polls::Counted(0) });
        number
    }

    pub fn set_after_poll(&mut self, number: Number, next: Number) {
        self.nodes[number as usize].polls = Polls::LeadTo(next);
    }

    /// How many polls end the flush from this state, or `None` if `max_polls` do not.
    pub fn count_polls(&mut self, number: Number, max_polls: u8) -> Option<u8> {
        let polls = match self.nodes[number as usize].polls {
            Polls::Counted(polls) => polls,
            Polls::LeadTo(next) => 1 + self.count_polls(next, max_polls.checked_sub(1)?)?,
        };
        self.nodes[number as usize].polls = Polls::Counted(polls);
        (polls <= max_polls).then_some(polls)
    }

    pub fn way_to(&self, mut number: Number, steps: &[Step]) -> Vec<Step> {
        let mut way = Vec::new();
        while let Some(arrival) = self.nodes[number as usize].arrival {
            way.push(steps[usize::from(arrival.step)]);
            number = arrival.from;
        }
        way.reverse();
        way
    }
}

#[test]
fn polls_that_are_too_many_or_go_round_in_a_circle_are_found() {
    let mut graph = Graph::default();
    let [first, second, finished, circling] = [0, 1, 2, 3].map(|hash| graph.add(hash, None));
    graph.set_after_poll(first, second);
    graph.set_after_poll(second, finished);
    graph.set_after_poll(circling, circling);
    assert_eq!(graph.count_polls(first, 1), None);
    assert_eq!(graph.count_polls(first, 2), Some(2));
    assert_eq!(graph.count_polls(first, 1), None);
    assert_eq!(graph.count_polls(circling, u8::MAX), None);
}
