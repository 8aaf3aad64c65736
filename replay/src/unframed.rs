//! Reads the bytes on SDCLK and DATA without any LOAD. They tell a LOAD that is dead from one that
//! rests while another chip has the bus.

use crate::event::{Event, Input};
use crate::parts::CLOCKS_IN_A_BYTE;
use crate::survey::Survey;
use crate::time::Time;

const BITS: usize = CLOCKS_IN_A_BYTE as usize;

/// A rising edge of SDCLK.
struct Clock {
    time: Time,
    data_is_high: bool,
    /// The time since the rising edge before it.
    period_ns: f64,
}

/// The bytes of the survey's excerpt. A display's byte is eight clocks between two longer pauses, in
/// which the firmware pulses LOAD.
pub fn bytes(survey: &Survey) -> Vec<Event> {
    let clocks = clocks(survey);
    let mut events = Vec::new();
    for (first, bits) in clocks.windows(BITS).enumerate() {
        let longest_ns = bits[1..].iter().map(|clock| clock.period_ns).fold(0.0, f64::max);
        let after_ns = clocks.get(first + BITS).map_or(f64::INFINITY, |clock| clock.period_ns);
        let pause_ns = after_ns.min(bits[0].period_ns);
        if survey.sampling.is_surely_under(longest_ns, pause_ns) {
            // The lowest bit comes first.
            let byte = bits.iter().rfold(0, |byte, bit| (byte << 1) | u8::from(bit.data_is_high));
            events.push(Event { module: 0, time: bits[0].time, input: Input::Byte(byte) });
        }
    }
    events
}

fn clocks(survey: &Survey) -> Vec<Clock> {
    let mut clocks: Vec<Clock> = Vec::new();
    for sample in &survey.excerpt {
        let sdclk = sample.channels[survey.wiring.sdclk];
        if sdclk.changes_now > 0 && sdclk.edges > 0 && sdclk.level == Some(true) {
            let time = sample.time;
            let data_is_high = sample.channels[survey.wiring.data].level == Some(true);
            let period_ns = clocks.last().map_or(f64::INFINITY, |last| time.ns_since(last.time));
            clocks.push(Clock { time, data_is_high, period_ns });
        }
    }
    clocks
}
