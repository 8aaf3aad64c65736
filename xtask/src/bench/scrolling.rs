//! The steps of a marquee, which both boards time in the same way.

#[path = "../../firmware/titles.rs"]
mod titles;

use sce578x::Sce578x;
use sce578x::sim::{Model, Simulator};
use xtask::Result;
use xtask::elf::Elf;
use xtask::emulate::{Board, replay};

use super::timed_work;
use titles::{KANJI, STEPS, TITLES};

/// The slowest step of a title, or the slowest of several titles.
#[derive(Clone, Copy)]
pub struct Step {
    pub title: &'static str,
    pub us: f64,
}

pub struct Scrolling {
    pub ascii: Step,
    pub folded: Step,
    pub missing: Step,
    pub padded: Step,
    pub respelled: Step,
    pub combining: Step,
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
    assert_eq!(spans.len(), TITLES.len() * STEPS + 1, "the program ran to its end");
    let steps = spans.iter().zip(TITLES.iter().flat_map(|(_, title)| [title; STEPS]));
    let steps: Vec<Step> = steps.map(|(span, title)| Step { title, us: span.call_us }).collect();
    let slowest = |titles: std::ops::Range<usize>| {
        let steps = &steps[titles.start * STEPS..titles.end * STEPS];
        *steps.iter().max_by(|a, b| a.us.total_cmp(&b.us)).expect("a title has steps")
    };
    assert_eq!(slowest(2..3).title, KANJI);
    Ok(Scrolling {
        ascii: slowest(0..1),
        folded: slowest(1..2),
        missing: slowest(2..3),
        padded: slowest(3..4),
        respelled: slowest(4..10),
        combining: slowest(10..TITLES.len()),
        write_us: spans[steps.len()].call_us,
    })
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
    sim.take_bytes(0)
}
