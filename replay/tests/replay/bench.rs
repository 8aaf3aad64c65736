//! A whole board on a bench: several modules, its start, and another chip on its bus.

use fastrand::Rng;

use crate::board::*;

const LOAD_NAMES: [&str; 5] = ["LOAD0", "LOAD1", "LOAD2", "LOAD3", "LOAD4"];
const DEFAULT_NAMES: [&str; 9] = ["D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "D8"];

/// What the LOAD pins do between a restart and their first byte.
#[derive(Clone, Copy, Debug)]
pub enum PinStart {
    PulledUp,
    /// Each is made an output while it is low, and then raised.
    Glitch,
    /// They are low until the firmware raises them all.
    Low,
    /// Each is low until its own driver starts.
    LowUntilItsTurn,
}

/// What the firmware first sends to each module.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Firmware {
    ClearFirst,
    WordFirst,
    /// It sends the control word, and then writes every row.
    NoClear,
}

#[derive(Clone, Debug)]
pub struct Bench {
    pub firmware: Firmware,
    pub board: Board,
    pub part: &'static str,
    /// A clear, a control word and some characters.
    pub bytes: &'static [u8],
    /// For each module, whether it gets characters. One at least does.
    pub busy: Vec<bool>,
    pub pin_start: PinStart,
    pub has_reset: bool,
    pub has_other_chip: bool,
    pub frames: usize,
    /// How long its pins float in a restart.
    pub restart_ns: f64,
}

impl Bench {
    pub fn random(random: &mut Rng, board: Board) -> Self {
        let (part, bytes) = PARTS[random.usize(..PARTS.len())];
        let mut busy: Vec<bool> = (0..random.usize(1..=5)).map(|_| random.bool()).collect();
        let surely_busy = random.usize(..busy.len());
        busy[surely_busy] = true;
        let starts =
            [PinStart::PulledUp, PinStart::Glitch, PinStart::Low, PinStart::LowUntilItsTurn];
        let firmwares = [Firmware::ClearFirst, Firmware::WordFirst, Firmware::NoClear];
        Self {
            firmware: firmwares[random.usize(..firmwares.len())],
            board,
            part,
            bytes,
            busy,
            pin_start: starts[random.usize(..starts.len())],
            has_reset: random.bool() && part != "scdq554x",
            has_other_chip: random.usize(..3) == 0,
            frames: random.usize(1..5),
            restart_ns: 2e6,
        }
    }

    /// The same board with slower firmware, which is restarted by a press of its button.
    pub fn at_pace(self, pace: Option<Pace>) -> Self {
        let Some(pace) = pace else { return self };
        Self { board: self.board.at_pace(pace), restart_ns: 2e8, ..self }
    }

    /// The line of each module's LOAD.
    pub fn loads(&self) -> Vec<usize> {
        [LOAD].into_iter().chain(RESET + 1..).take(self.busy.len()).collect()
    }

    /// From just after the supply has come up.
    pub fn run(&self) -> Waves {
        let mut waves = Waves::new([false; 4]);
        if self.busy.len() > 1 {
            waves.names[LOAD] = LOAD_NAMES[0];
        }
        if !self.has_reset {
            waves.names[RESET] = "unused";
        }
        for name in &LOAD_NAMES[1..self.busy.len()] {
            waves.add_line(name);
        }
        waves.add_line("SD card");
        for load in self.loads() {
            waves.first[load] = self.loads_float_high();
        }
        self.start_and_draw(&mut waves);
        waves
    }

    /// The same as `run`, with a restart at some time.
    pub fn run_with_restart(&self, random: &mut Rng) -> Waves {
        let mut waves = self.run();
        let time = 5000.0 + random.f64() * (waves.now - 5000.0);
        self.restart(&mut waves, time, random);
        waves
    }

    /// Stops the firmware at `time`, and runs it again from the start.
    pub fn restart(&self, waves: &mut Waves, time: f64, random: &mut Rng) {
        waves.edges.retain(|edge| edge.0 < time);
        // The pins float, and each reaches the level of its resistor in its own time.
        let mut floating = vec![(SDCLK, false), (DATA, false), (RESET, false)];
        floating.extend(self.loads().into_iter().map(|load| (load, self.loads_float_high())));
        for (line, high) in floating {
            waves.edges.push((time + 500.0 * random.f64(), line, high));
        }
        waves.now = time + self.restart_ns;
        self.start_and_draw(waves);
    }

    fn loads_float_high(&self) -> bool {
        matches!(self.pin_start, PinStart::PulledUp | PinStart::Glitch)
    }

    fn start_and_draw(&self, waves: &mut Waves) {
        let loads = self.loads();
        self.talk_to_other_chip(waves);
        waves.set(SDCLK, self.board.idles_high, 900.0);
        for &load in &loads {
            match self.pin_start {
                PinStart::Glitch => waves.set(load, false, 125.0).set(load, true, 2400.0),
                PinStart::Low => waves.set(load, true, 2400.0),
                PinStart::PulledUp | PinStart::LowUntilItsTurn => waves,
            };
        }
        if self.has_reset {
            waves.set(RESET, true, 2400.0).set(RESET, false, 2400.0).set(RESET, true, 2400.0);
        }
        for &load in &loads {
            waves.set(load, true, 2400.0).send(self.board, load, &self.first_bytes());
        }

        for _ in 0..self.frames {
            for (&load, _) in loads.iter().zip(&self.busy).filter(|(_, is_busy)| **is_busy) {
                waves.send(self.board, load, &self.bytes[2..]);
            }
            self.talk_to_other_chip(waves);
        }
    }

    fn first_bytes(&self) -> Vec<u8> {
        let [clear, word, first_address, ..] = *self.bytes else { unreachable!() };
        let characters = match self.part {
            "scd5510x" => 10,
            "sce578x" | "sda5708" | "scd558x" => 8,
            _ => 4,
        };
        let blank_rows: &[u8] =
            if self.bytes == HI { &[0; 7] } else { &[0x00, 0x20, 0x40, 0x60, 0x80] };
        let blank = |character| [&[first_address + character], blank_rows].concat();
        match self.firmware {
            Firmware::ClearFirst => vec![clear, word],
            Firmware::WordFirst => vec![word, clear],
            Firmware::NoClear => {
                [word].into_iter().chain((0..characters).flat_map(blank)).collect()
            }
        }
    }

    /// Gives the channels an analyser's default names. Returns the options that name its lines.
    pub fn use_default_names(&self, waves: &mut Waves) -> Vec<&'static str> {
        waves.names = DEFAULT_NAMES[..waves.names.len()].into();
        let mut options = vec!["--sdclk", waves.names[SDCLK], "--data", waves.names[DATA]];
        options.extend(self.loads().into_iter().flat_map(|load| ["--load", waves.names[load]]));
        if self.has_reset {
            options.extend(["--reset", waves.names[RESET]]);
        }
        options
    }

    /// It is too quick for a display, and in another SPI mode.
    fn talk_to_other_chip(&self, waves: &mut Waves) {
        if self.has_other_chip {
            let chip_select = waves.names.len() - 1;
            let mode_1 = Board { data_setup: 0.0, bytes_in_a_pulse: 9, ..Board::at(10.0) };
            waves.wait(2400.0).set(SDCLK, false, 900.0).send(mode_1, chip_select, b"\x51 sector");
            waves.set(SDCLK, self.board.idles_high, 2400.0);
        }
    }
}
