use std::vec::Vec;
use std::{format, string::String};

use super::*;
use crate::part::Scdq554xPart;

/// Two modules of four 5x5 characters, both blank.
struct Bench {
    planner: Planner<Scdq554xPart, 2>,
    frame: Frame<Scdq554xPart, 2>,
}

impl Bench {
    fn new() -> Self {
        let mut bench = Self { planner: Planner::new(), frame: Frame::new() };
        assert_eq!(bench.run(Job::Clear), "0:[C0] 0:[F0] 1:[C0] 1:[F0]");
        assert_eq!(bench.run(Job::Flush), "");
        bench
    }

    fn draw(&mut self, x: usize, y: usize) {
        self.frame.set_pixel(x, y, true).unwrap();
        self.planner.mark_stale();
    }

    fn run(&mut self, job: Job) -> String {
        self.planner.begin(job);
        let mut packets = Vec::new();
        while let Some((module, bytes)) = self.planner.next_packet(&self.frame) {
            packets.push(format!("{module}:{bytes:02X?}"));
        }
        packets.join(" ")
    }

    fn poll(&mut self) -> Option<(usize, u8)> {
        self.planner.next_byte(&self.frame).map(|(module, bytes)| (module, bytes[0]))
    }
}

#[test]
fn a_flush_sends_a_packet_for_each_changed_character() {
    let mut bench = Bench::new();
    bench.draw(0, 0);
    bench.draw(4, 2);
    bench.draw(39, 4);
    assert_eq!(bench.run(Job::Flush), "0:[A0, 10, 41] 1:[A3, 81]");
    assert!(!bench.planner.needs_flush());
}

#[test]
fn an_idle_flush_does_not_look_at_the_frame() {
    let mut bench = Bench::new();
    bench.frame.fill(true);
    assert_eq!((bench.run(Job::Flush).as_str(), bench.poll()), ("", None));
}

#[test]
fn a_control_finishes_the_turn_and_leaves_the_other_modules_for_later() {
    let mut bench = Bench::new();
    bench.draw(0, 0);
    bench.draw(20, 0);
    assert_eq!(bench.poll(), Some((0, 0xA0)));
    bench.planner.change(Setting::Brightness(Brightness::Percent53));
    assert_eq!(bench.run(Job::Control), "0:[10] 0:[F1] 1:[F1]");
    assert_eq!(bench.run(Job::Flush), "1:[A0, 10]");
}

#[test]
fn drawing_between_polls_follows_after_the_last_module() {
    let mut bench = Bench::new();
    bench.draw(20, 0);
    assert_eq!(bench.poll(), Some((1, 0xA0)));
    bench.draw(0, 0);
    let rest: Vec<_> = core::iter::from_fn(|| bench.poll()).collect();
    assert_eq!(rest, [(1, 0x10), (0, 0xA0), (0, 0x10)]);
}

#[test]
fn a_clear_leaves_the_frame_to_the_next_flush() {
    let mut bench = Bench::new();
    bench.draw(0, 0);
    bench.run(Job::Flush);
    bench.run(Job::Clear);
    assert_eq!(bench.run(Job::Flush), "0:[A0, 10]");
}
