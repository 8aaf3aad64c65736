//! A board that sends the datasheets' bytes without the driver, and can be set up wrongly.

pub const SDCLK: usize = 0;
pub const DATA: usize = 1;
pub const LOAD: usize = 2;
pub const RESET: usize = 3;

/// A clear, 53 %, and "HI" on a 5x7 part.
pub const HI: &[u8] = &[
    0xC0, 0xE1, 0xA0, 0x11, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x11, 0xA1, 0x1F, 0x04, 0x04, 0x04, 0x04,
    0x04, 0x1F,
];
/// A clear, 100 %, and "-1" on a 5x5 part.
pub const MINUS_ONE: &[u8] = &[0xC0, 0xF0, 0xA0, 0x5F, 0xA1, 0x04, 0x2C, 0x44, 0x64, 0x8E];

/// Each part, and bytes that draw on it.
pub const PARTS: [(&str, &[u8]); 8] = [
    ("sce578x", HI),
    ("sce574x", HI),
    ("scf574x", HI),
    ("sda5708", HI),
    ("scd558x", MINUS_ONE),
    ("scdv554x", MINUS_ONE),
    ("scdq554x", MINUS_ONE),
    ("scd5510x", &[0xC0, 0xF0, 0xB0, 0x5F, 0xB1, 0x04, 0x2C, 0x44, 0x64, 0x8E]),
];

/// All times are in nanoseconds.
#[derive(Clone, Copy, Debug)]
pub struct Board {
    pub high: f64,
    pub low: f64,
    /// From a change of DATA to the rising edge that takes it. It is negative in SPI mode 1.
    pub data_setup: f64,
    pub load_setup: f64,
    /// From the last falling edge of SDCLK.
    pub load_hold: f64,
    pub gap: f64,
    pub clocks: usize,
    pub bytes_in_a_pulse: usize,
    pub idles_high: bool,
}

/// SPI mode 0, as quick as the datasheets allow.
pub const SPI: Board = Board {
    high: 100.0,
    low: 100.0,
    data_setup: 100.0,
    load_setup: 100.0,
    load_hold: 0.0,
    gap: 600.0,
    clocks: 8,
    bytes_in_a_pulse: 1,
    idles_high: false,
};

/// How long firmware waits, at least. The default is the board's own pace.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pace {
    pub before_clocks: f64,
    pub between_clocks: f64,
    pub after_clocks: f64,
    pub between_bytes: f64,
}

impl Pace {
    /// Each wait is up to 10 ms, and about half of them are longer than the shortest restart.
    pub fn random(random: &mut fastrand::Rng) -> Self {
        let mut wait = || {
            let shortest: f64 = if random.bool() { 50.0 } else { 1e6 };
            shortest * (1e7 / shortest).powf(random.f64())
        };
        Self {
            before_clocks: wait(),
            between_clocks: wait(),
            after_clocks: wait(),
            between_bytes: wait(),
        }
    }
}

impl Board {
    /// SPI mode 0, with time to spare around each byte.
    pub fn at(megahertz: f64) -> Self {
        let half = 500.0 / megahertz;
        let spare = Self { load_setup: half + 310.0, load_hold: 230.0, gap: 1370.0, ..SPI };
        Self { high: half, low: half, data_setup: half, ..spare }
    }

    /// With each wait that `pace` names as long as it says, if it was shorter. A wait that is too
    /// short for the display stays so.
    pub fn at_pace(self, pace: Pace) -> Self {
        let period = self.high + self.low;
        let stretch = if period < 200.0 { 1.0 } else { (pace.between_clocks / period).max(1.0) };
        let is_early = self.load_hold < 0.0;
        let data_setup = self.data_setup * stretch;
        let load_setup = (self.load_setup * stretch).max(pace.before_clocks);
        let load_hold =
            if is_early { self.load_hold * stretch } else { self.load_hold.max(pace.after_clocks) };
        let gap = match self.gap {
            ..600.0 => self.gap,
            _ if is_early => (self.gap * stretch).max(pace.between_bytes),
            _ => self.gap.max(pace.between_bytes),
        };
        let (high, low) = (self.high * stretch, self.low * stretch);
        Self { high, low, data_setup, load_setup, load_hold, gap, ..self }
    }

    /// SPI mode 3.
    pub fn idling_high(self) -> Self {
        Self { idles_high: true, ..self }
    }

    pub fn sending(self, bytes: &[u8]) -> Waves {
        let mut waves = Waves::new([self.idles_high, false, true, true]);
        waves.send(self, LOAD, bytes);
        waves
    }
}

/// The levels of some lines, and their edges. A line that an edge names has that level from then
/// on.
#[derive(Clone)]
pub struct Waves {
    pub names: Vec<&'static str>,
    pub first: Vec<bool>,
    pub edges: Vec<(f64, usize, bool)>,
    pub now: f64,
}

impl Waves {
    pub fn new(first: [bool; 4]) -> Self {
        let names = vec!["SDCLK", "DATA", "LOAD", "RESET"];
        Self { names, first: first.into(), edges: Vec::new(), now: 5000.0 }
    }

    /// Adds a line that starts high, and returns its number.
    pub fn add_line(&mut self, name: &'static str) -> usize {
        self.names.push(name);
        self.first.push(true);
        self.names.len() - 1
    }

    /// Sets a line now, and waits.
    pub fn set(&mut self, line: usize, high: bool, wait: f64) -> &mut Self {
        self.edges.push((self.now, line, high));
        self.wait(wait)
    }

    /// Stops everything for a while at some time, as an interrupt stops a program that drives pins.
    pub fn interrupt(&mut self, time: f64, ns: f64) -> &mut Self {
        self.edges.iter_mut().filter(|edge| edge.0 > time).for_each(|edge| edge.0 += ns);
        self.wait(ns)
    }

    pub fn wait(&mut self, ns: f64) -> &mut Self {
        self.now += ns;
        self
    }

    pub fn send(&mut self, board: Board, load: usize, bytes: &[u8]) -> &mut Self {
        for bytes in bytes.chunks(board.bytes_in_a_pulse) {
            self.set(load, false, board.load_setup);
            let bits = |&byte: &u8| (0..board.clocks).map(move |bit| (byte >> (bit % 8)) & 1 != 0);
            for bit in bytes.iter().flat_map(bits) {
                self.edges.push((self.now - board.data_setup, DATA, bit));
                self.edges.push((self.now, SDCLK, true));
                let fall = if board.idles_high { -board.low } else { board.high };
                self.edges.push((self.now + fall, SDCLK, false));
                self.wait(board.high + board.low);
            }
            self.wait(board.load_hold - board.low).set(load, true, board.gap);
        }
        self
    }

    /// Every level at the start, and then at each time that has a change.
    pub fn rows(&self) -> Vec<(f64, Vec<bool>)> {
        let mut edges = self.edges.clone();
        edges.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut rows = vec![(0.0, self.first.clone())];
        for edges in edges.chunk_by(|a, b| (a.0 - b.0).abs() < 1e-4) {
            let mut levels = rows.last().unwrap().1.clone();
            edges.iter().for_each(|&(_, line, high)| levels[line] = high);
            if edges[0].0 <= 0.0 {
                rows[0].1 = levels;
            } else if levels != rows.last().unwrap().1 {
                rows.push((edges[0].0, levels));
            }
        }
        rows
    }

    /// As an analyser sees it, whose samples are `phase` of a period late.
    pub fn sampled(&self, megahertz: f64, phase: f64) -> Self {
        let period = 1e3 / megahertz;
        let mut edges = self.edges.clone();
        edges.sort_by(|a, b| a.0.total_cmp(&b.0));
        edges.iter_mut().for_each(|edge| edge.0 = (edge.0 / period - phase).ceil() * period);
        Self { edges, ..self.clone() }
    }

    /// The part between two times.
    pub fn between(&self, start: f64, end: f64) -> Self {
        let edges = self.edges.iter().filter(|edge| edge.0 < end);
        let edges = edges.map(|&(time, line, high)| (time - start, line, high)).collect();
        let mut cut = Self { edges, ..self.clone() };
        cut.first = cut.rows()[0].1.clone();
        cut.edges.retain(|edge| edge.0 > 0.0);
        cut
    }

    /// With SDCLK, DATA and LOAD changed by a fault of the wiring.
    pub fn rewired(&self, fault: impl Fn([bool; 3]) -> [bool; 3]) -> Self {
        self.with_levels(|levels| {
            let faulty = fault([levels[SDCLK], levels[DATA], levels[LOAD]]);
            levels[..3].copy_from_slice(&faulty);
        })
    }

    /// With the levels of all lines changed in the same way at every time.
    pub fn with_levels(&self, change: impl Fn(&mut [bool])) -> Self {
        let mut rows = self.rows();
        for (_, levels) in &mut rows {
            change(levels);
        }
        let edges = rows[1..].iter().flat_map(|(time, levels)| {
            levels.iter().enumerate().map(|(line, &high)| (*time, line, high))
        });
        Self { first: rows[0].1.clone(), edges: edges.collect(), ..self.clone() }
    }

    /// With every line low until the supply comes up, a microsecond after the start.
    pub fn with_power_on(&self) -> Self {
        let rises = self.first.iter().enumerate().map(|(line, &high)| (1000.0, line, high));
        let edges = rises.chain(self.edges.iter().copied()).collect();
        Self { first: vec![false; self.first.len()], edges, ..self.clone() }
    }

    pub fn without(mut self, line: usize) -> Self {
        self.edges.retain(|edge| edge.1 != line);
        self
    }
}
