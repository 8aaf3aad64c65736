//! Finds a fault by trial. If a capture's opening makes no sense as it is, this reads it with the
//! bits reversed, as other parts would, and with the lines in other orders or inverted.
//!
//! It changes the bytes or the wires, and never both, because enough changes fit any signal.

use crate::bus::{Bus, Event, Findings};
use crate::display::{Display, Meaning};
use crate::parts::{PARTS, Part};
use crate::signs::Sign;
use crate::survey::Survey;
use crate::wiring::Wiring;
use crate::words::Time;

const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [2, 1, 0], [1, 2, 0], [2, 0, 1]];
/// Fewer bytes can be valid by chance, unless a clear is among them.
const FEWEST_BYTES: usize = 6;
/// A board may restart in mid-byte.
const MOST_BROKEN_PULSES: u64 = 1;
/// One stray byte must not hide the cause of a hundred, so a reading may leave one flaw in so many.
const FLAWS_FOR_ONE_LEFT: usize = 10;
/// One level shifter inverts all three lines, so that is no less likely than two.
const MOST_INVERSIONS_TO_COUNT: usize = 2;

/// The smallest change that makes sense of a capture.
#[derive(Clone, Copy)]
pub enum Trial {
    /// The bytes are for this part, and reversed or not.
    Reread(&'static Part, bool),
    /// An inverted SDCLK alone is the same as a wrong SPI mode.
    OtherEdge,
    Rewired(Rewiring),
}

/// For SDCLK, DATA and LOAD: the channels that they should be on, and how they are found.
#[derive(Clone, Copy)]
pub struct Rewiring {
    pub expected: [usize; 3],
    pub found: [usize; 3],
    pub inverted: [bool; 3],
}

pub fn try_readings(survey: &Survey, part: &'static Part) -> Option<Trial> {
    let Wiring { sdclk, data, ref loads, .. } = survey.wiring;
    loads.iter().find_map(|&load| try_module(survey, part, [sdclk, data, load]))
}

fn try_module(survey: &Survey, part: &'static Part, expected: [usize; 3]) -> Option<Trial> {
    let wired = |order: [usize; 3], bits: u8| {
        let inverted = [1, 2, 4].map(|bit| bits & bit != 0);
        Rewiring { expected, found: order.map(|line| expected[line]), inverted }
    };
    let as_wired = Played::with(survey, part, wired(ORDERS[0], 0));
    let own = as_wired.meanings(part, false);
    let has_stray_rows = own.contains(&Meaning::Orphan) && !own.contains(&Meaning::Address);
    if as_wired.is_framed() && odd_bytes(&own) == 0 && !has_stray_rows {
        return None;
    }
    let flaws = odd_bytes(&own) + as_wired.bus.broken_pulses() as usize;

    let mut readings = [part].into_iter().chain(&PARTS).flat_map(|it| [(it, false), (it, true)]);
    if let Some((other, reversed)) = readings.find(|&it| as_wired.makes_sense(it, flaws)) {
        return (other != part || reversed).then_some(Trial::Reread(other, reversed));
    }
    let wirings = ORDERS.into_iter().flat_map(|order| (0..8).map(move |bits| wired(order, bits)));
    let sensible = wirings.filter_map(|wires| {
        let played = Played::with(survey, part, wires);
        let moved = (0..3).filter(|&line| wires.found[line] != expected[line]).count();
        let inverted = (0..3).filter(|&line| wires.inverted[line]).count();
        let changes = moved + inverted.min(MOST_INVERSIONS_TO_COUNT);
        // On pins, both edges of SDCLK often give the same bytes. Most boards idle it low.
        let cost = changes + usize::from(played.bus.signs.get(Sign::IdlesHigh).is_some());
        played.makes_sense((part, false), flaws).then_some(((cost, changes), wires))
    });
    let ((_, changes), wires) = sensible.min_by_key(|it| it.0)?;
    let is_clock_alone = changes == 1 && wires.inverted[0];
    Some(if is_clock_alone { Trial::OtherEdge } else { Trial::Rewired(wires) })
}

/// What one module gets from the opening.
struct Played {
    events: Vec<(Time, Event)>,
    bus: Findings,
}

impl Played {
    fn with(survey: &Survey, part: &Part, wires: Rewiring) -> Self {
        let [sdclk, data, load] = wires.found;
        let wiring = Wiring { sdclk, data, loads: vec![load], reset: survey.wiring.reset };
        let (mut bus, mut events) = (Bus::new(part, &wiring, survey), Vec::new());
        for mut moment in survey.opening.iter().cloned() {
            for (found, is_inverted) in wires.found.into_iter().zip(wires.inverted) {
                moment.levels[found].high.iter_mut().for_each(|high| *high ^= is_inverted);
            }
            events.extend(bus.pass(&moment).into_iter().map(|event| (moment.time, event)));
        }
        Self { events, bus: bus.finish() }
    }

    fn is_framed(&self) -> bool {
        self.bus.bytes > 0 && self.bus.broken_pulses() <= MOST_BROKEN_PULSES
    }

    fn meanings(&self, part: &'static Part, reversed: bool) -> Vec<Meaning> {
        let mut display = Display::new(part, 1);
        let read = |event| match event {
            Event::Byte(module, byte) if reversed => Event::Byte(module, byte.reverse_bits()),
            _ => event,
        };
        self.events.iter().filter_map(|&(time, event)| display.pass(time, read(event))).collect()
    }

    /// `flaws` are the odd bytes and broken pulses of the capture as it is.
    fn makes_sense(&self, (part, reversed): (&'static Part, bool), flaws: usize) -> bool {
        let meanings = if self.is_framed() { self.meanings(part, reversed) } else { Vec::new() };
        meanings.contains(&Meaning::Address)
            && (meanings.len() >= FEWEST_BYTES || meanings.contains(&Meaning::Clear))
            && odd_bytes(&meanings) <= flaws.min(meanings.len()) / FLAWS_FOR_ONE_LEFT
    }
}

fn odd_bytes(meanings: &[Meaning]) -> usize {
    meanings.iter().filter(|it| matches!(it, Meaning::Nonsense | Meaning::Repeat)).count()
}
