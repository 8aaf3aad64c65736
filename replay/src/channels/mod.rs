//! Which channel of a capture is which line of the display.

mod guess;
mod names;

pub use guess::{Activity, guess};
pub use names::{GivenChannels, Names, is_own_name_of_a_line, load_number};

/// A line of the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Line {
    Sdclk,
    Data,
    /// The LOAD of the module with this number.
    Load(usize),
    Reset,
}

/// The channel of each line.
#[derive(Clone, Debug, PartialEq)]
pub struct Wiring {
    pub sdclk: usize,
    pub data: usize,
    pub loads: Vec<usize>,
    pub reset: Option<usize>,
}

impl Wiring {
    /// Each line, with its channel.
    pub fn lines(&self) -> impl Iterator<Item = (Line, usize)> + Clone {
        let loads = self.loads.iter().enumerate();
        [(Line::Sdclk, self.sdclk), (Line::Data, self.data)]
            .into_iter()
            .chain(loads.map(|(module, &channel)| (Line::Load(module), channel)))
            .chain(self.reset.map(|channel| (Line::Reset, channel)))
    }

    pub fn channel(&self, line: Line) -> Option<usize> {
        self.lines().find(|&(it, _)| it == line).map(|(_, channel)| channel)
    }

    pub fn channels(&self) -> Vec<usize> {
        self.lines().map(|(_, channel)| channel).collect()
    }
}
