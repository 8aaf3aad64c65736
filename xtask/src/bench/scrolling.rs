//! The steps of a marquee, which both boards time in the same way.

#[path = "../../firmware/titles.rs"]
mod titles;

use std::ops::Range;

use sce578x::sim::{Model, Simulator};
use sce578x::{Sce578x, font};
use xtask::Result;
use xtask::elf::Elf;
use xtask::emulate::{Board, replay};

use super::{Span, slowest_us, timed_work};
use titles::{KANJI, LIVE_STEPS, LIVE_TEXTS, STEPS, TITLES};

/// The steps of one title, or the slowest among several titles.
#[derive(Clone, Copy)]
pub struct Steps {
    /// The title with the slowest later step.
    pub title: &'static str,
    /// The first step, which measures the text.
    pub first_us: f64,
    /// The slowest of the steps after it.
    pub later_us: f64,
}

pub struct Scrolling {
    pub ascii: Steps,
    pub folded: Steps,
    pub missing: Steps,
    pub padded: Steps,
    pub respelled: Steps,
    pub combining: Steps,
    /// The slowest `set_text` and step of the live text.
    pub live_us: f64,
    /// A `write_text` of the title that the font lacks.
    pub write_us: f64,
}

/// Runs firmware that calls `time_scrolling`.
pub fn measure(board: Board, elf: &Elf) -> Result<Scrolling> {
    let edges = board.emulate_with_reset_tied_high(elf, 10_000)?;
    let sim = Simulator::new(Model::Sce578x);
    replay(&sim, &edges)?;
    assert_eq!(sim.take_bytes(0), bytes_on_the_host(), "the steps drew the titles");

    let spans = timed_work(board, &edges, 1)?;
    assert_eq!(spans.len(), TITLES.len() * STEPS + LIVE_STEPS + 1, "the program ran to its end");
    let (title_spans, rest) = spans.split_at(TITLES.len() * STEPS);
    let (live_spans, write_span) = rest.split_at(LIVE_STEPS);
    assert_eq!(TITLES[2].1, KANJI);
    Ok(Scrolling {
        ascii: slowest_of(0..1, title_spans),
        folded: slowest_of(1..2, title_spans),
        missing: slowest_of(2..3, title_spans),
        padded: slowest_of(3..4, title_spans),
        respelled: slowest_of(4..10, title_spans),
        combining: slowest_of(10..TITLES.len(), title_spans),
        live_us: slowest_us(live_spans),
        write_us: slowest_us(write_span),
    })
}

/// The slowest first step and the slowest later step among these places in `TITLES`.
fn slowest_of(titles: Range<usize>, spans: &[Span]) -> Steps {
    let mut slowest = Steps { title: "", first_us: 0.0, later_us: 0.0 };
    for index in titles {
        let steps = &spans[index * STEPS..][..STEPS];
        slowest.first_us = slowest.first_us.max(steps[0].call_us);
        let later_us = slowest_us(&steps[1..]);
        if later_us > slowest.later_us {
            slowest.title = TITLES[index].1;
            slowest.later_us = later_us;
        }
    }
    slowest
}

fn bytes_on_the_host() -> Vec<u8> {
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.init().unwrap();
    for (font, title) in TITLES {
        display.frame_mut().set_font(font);
        let mut marquee = titles::marquee(title);
        for _ in 0..STEPS {
            marquee.step_in(&mut display.frame_mut().field(..));
        }
        display.flush().unwrap();
    }

    display.frame_mut().set_font(&font::LATIN_5X7);
    let mut marquee = titles::marquee("");
    for text in LIVE_TEXTS.iter().cycle().take(LIVE_STEPS) {
        marquee.set_text(text);
        marquee.step_in(&mut display.frame_mut().field(..));
    }
    display.flush().unwrap();
    assert_eq!(sim.text(), "0.0 mm/h", "the live text reached its tail");
    sim.take_bytes(0)
}
