//! Tells a board's start from a fault.
//!
//! While a board starts, its pins float. That can cut a byte short, make LOAD bounce, or hold it low
//! while another chip gets bytes. Firmware with a fault makes pulses of just the same shapes, so no
//! pulse is a start by itself. What shows a start is the pulse that follows: a few flawed pulses
//! were one if the firmware then begins anew, or if RESET moves.
//!
//! A long wait proves nothing, because firmware may call `delay` anywhere. It is a rest only if it
//! is far longer than the waits in the firmware's own pulses.
//!
//! | Word | What is measured |
//! |---|---|
//! | Wait | A time in which LOAD is low, and no clock comes |
//! | Silence | A wait, or a time in which LOAD is high |
//! | Rest | A wait or a silence that is too long to be the firmware's own |

#[cfg(test)]
mod tests;

/// No board restarts in less time.
pub const MIN_REST_NS: f64 = 1e6;
/// A rest is at least this many times the firmware's own longest wait.
const MIN_REST_IN_WAITS: f64 = 4.0;
/// A restart cuts one byte short, and LOAD may then be low while other modules start.
const MAX_CLOCKED_PULSES: u64 = 3;
/// A bootloader may also blink LOAD's pin.
const MAX_PULSES: u64 = 8;
/// A display gets bytes for a small share of the time, so a restart seldom cuts one short. If more
/// than this are cut, the firmware does it.
pub const MAX_RESTARTS_IN_MID_BYTE: u64 = 2;
/// Fewer rows than this make sense by chance among another chip's bytes.
pub const MIN_ROWS_OF_A_FRAME: usize = 4;

/// What a pulse of LOAD carried.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    Clear,
    ControlWord,
    OtherByte,
    /// A whole byte while RESET was low.
    LostByte,
    /// Several bytes that would draw on the part, and that no other module got.
    Frame,
    /// Any other number of clocks.
    Junk,
    /// No clocks that are known to be for this module.
    Nothing,
}

/// A pulse of LOAD, as plain values.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub content: Content,
    pub is_flawless: bool,
    /// Whether LOAD was already low when the capture began, or when RESET fell.
    pub is_partial: bool,
    /// Whether a spike of noise is among the flaws just before it.
    pub follows_a_spike: bool,
    /// How long LOAD was high before it.
    pub load_high_ns: f64,
    /// Its longest wait before its clocks begin.
    pub wait_before_clocks_ns: f64,
    /// Its longest wait of all.
    pub longest_wait_ns: f64,
}

/// What a module's pulses so far say about the next one.
#[derive(Clone, Copy, Debug, Default)]
pub struct History {
    /// The content of the earliest pulse that seemed to be for this module.
    earliest_content: Option<Content>,
    /// The same, of the latest one.
    latest_content: Option<Content>,
    /// The longest wait in the previous pulse. It stands for the firmware's own waits.
    previous_wait_ns: f64,
    /// How long LOAD has rested low, if no byte has come since.
    unended_rest_ns: f64,
    /// The longest silence since the last flawless pulse.
    silence_since_good_pulse_ns: f64,
    /// Whether the firmware is known to begin with a clear, and then a control word.
    begins_with_a_clear: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// The firmware begins with it, so the flaws before it were a start.
    Begins,
    /// The firmware may begin with it, or may only be slow.
    MayBegin,
    /// LOAD rests low in it, so a restart may have caused the flaws before it, and may go on.
    Rest,
    Ordinary,
}

pub fn classify(history: &History, pulse: &Shape) -> Kind {
    let has_content = pulse.content != Content::Nothing;
    let has_had_no_content = history.earliest_content.is_none();
    match pulse.content {
        Content::Clear => Kind::Begins,
        _ if has_content && is_rest(history.unended_rest_ns, pulse.longest_wait_ns) => Kind::Begins,
        Content::ControlWord if has_had_no_content => Kind::Begins,
        // Firmware begins in the same way each time.
        Content::ControlWord if !history.begins_with_a_clear => {
            classify_control_word(history, pulse)
        }
        // With no clearer sign of a start, noise is the likelier cause.
        _ if pulse.follows_a_spike => Kind::Ordinary,
        _ if has_content && has_had_no_content => Kind::Begins,
        _ if history.rests_in(pulse) => Kind::Rest,
        _ => Kind::Ordinary,
    }
}

/// Firmware also sends control words while it runs, so it begins with one only after a silence.
fn classify_control_word(history: &History, pulse: &Shape) -> Kind {
    let silence_ns = history.silence_since_good_pulse_ns.max(pulse.load_high_ns);
    if silence_ns < MIN_REST_NS {
        Kind::Ordinary
    } else if is_rest(silence_ns, pulse.longest_wait_ns)
        || history.earliest_content == Some(pulse.content)
    {
        Kind::Begins
    } else if pulse.follows_a_spike {
        Kind::Ordinary
    } else {
        Kind::MayBegin
    }
}

/// Whether flawed pulses are few enough to be one start.
pub fn can_be_one_start(pulses: u64, clocked_pulses: u64) -> bool {
    pulses <= MAX_PULSES && clocked_pulses <= MAX_CLOCKED_PULSES
}

fn is_rest(wait_ns: f64, own_wait_ns: f64) -> bool {
    wait_ns >= MIN_REST_NS && wait_ns >= MIN_REST_IN_WAITS * own_wait_ns
}

impl History {
    pub fn add(&mut self, pulse: &Shape) {
        let silence_ns =
            self.silence_since_good_pulse_ns.max(pulse.load_high_ns).max(pulse.longest_wait_ns);
        self.silence_since_good_pulse_ns = if pulse.is_flawless { 0.0 } else { silence_ns };
        if self.rests_in(pulse) {
            self.unended_rest_ns = pulse.longest_wait_ns;
        } else if pulse.content != Content::Nothing {
            self.unended_rest_ns = 0.0;
        }
        self.previous_wait_ns = pulse.longest_wait_ns;
        // These rows may be for a module whose LOAD has no probe, so the firmware may yet begin.
        let may_be_for_others = pulse.content == Content::Frame && pulse.is_partial;
        if pulse.content == Content::Nothing || may_be_for_others {
            return;
        }
        if self.latest_content == Some(Content::Clear) && pulse.content == Content::ControlWord {
            // If the firmware began with a word, it may be beginning again with this one.
            self.begins_with_a_clear = self.earliest_content != Some(Content::ControlWord);
        }
        self.earliest_content.get_or_insert(pulse.content);
        self.latest_content = Some(pulse.content);
    }

    /// Whether the capture, if it ends here, ends in the middle of a start.
    pub fn is_resting(&self) -> bool {
        self.unended_rest_ns > 0.0
    }

    /// Whether the firmware was sending to this module when `pulse` went wrong. Clocks that come
    /// only after a rest are for others.
    pub fn is_in_mid_byte(&self, pulse: &Shape) -> bool {
        match pulse.content {
            Content::Nothing => false,
            Content::Junk => !is_rest(pulse.wait_before_clocks_ns, self.previous_wait_ns),
            _ => true,
        }
    }

    fn rests_in(&self, pulse: &Shape) -> bool {
        let is_no_data = matches!(pulse.content, Content::Junk | Content::Nothing);
        is_no_data && is_rest(pulse.longest_wait_ns, self.previous_wait_ns)
    }
}
