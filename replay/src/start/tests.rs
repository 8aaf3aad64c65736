use super::Content::*;
use super::Kind::*;
use super::*;

const MS: f64 = 1e6;

/// A pulse of quick firmware.
fn quick(content: Content) -> Shape {
    Shape {
        content,
        is_flawless: matches!(content, Clear | ControlWord | OtherByte),
        is_partial: false,
        follows_a_spike: false,
        load_high_ns: 600.0,
        wait_before_clocks_ns: 100.0,
        longest_wait_ns: 200.0,
    }
}

/// A pulse that waits for `ms` before its clocks.
fn waiting(ms: f64, content: Content) -> Shape {
    Shape { wait_before_clocks_ns: ms * MS, longest_wait_ns: ms * MS, ..quick(content) }
}

/// A quick pulse, before which LOAD is high for `ms`.
fn after(ms: f64, content: Content) -> Shape {
    Shape { load_high_ns: ms * MS, ..quick(content) }
}

fn history_of(pulses: &[Shape]) -> History {
    let mut history = History::default();
    for pulse in pulses {
        history.add(pulse);
    }
    history
}

#[test]
fn each_pulse_is_known_by_those_before_it() {
    let [clear, word, byte, junk, nothing] =
        [Clear, ControlWord, OtherByte, Junk, Nothing].map(quick);
    let [slow_word, slow_byte, slow_junk] =
        [ControlWord, OtherByte, Junk].map(|content| waiting(2.0, content));
    let rest = waiting(20.0, Nothing);
    let late_word = after(20.0, ControlWord);
    let noisy = |pulse| Shape { follows_a_spike: true, ..pulse };
    let partial = |content| Shape { is_partial: true, ..quick(content) };

    let table: &[(&str, &[Shape], Shape, Kind)] = &[
        ("a clear", &[byte, junk], clear, Begins),
        ("the first clocks", &[nothing, nothing], junk, Begins),
        ("no clocks yet", &[nothing], nothing, Ordinary),
        ("firmware that goes on", &[byte, junk], after(20.0, OtherByte), Ordinary),
        ("a word after a first frame", &[quick(Frame)], word, Ordinary),
        ("the same, if LOAD was low from the start", &[partial(Frame)], word, Begins),
        ("a word after a byte that began the capture", &[partial(OtherByte), junk], word, Ordinary),
        // Noise.
        ("a spike before the first clocks", &[nothing], noisy(junk), Ordinary),
        ("a spike before a first word", &[nothing], noisy(word), Begins),
        ("a spike before a clear", &[byte, nothing], noisy(clear), Begins),
        ("a spike before a word after a silence", &[byte, nothing], noisy(late_word), Begins),
        ("a spike before a slow word", &[slow_byte, slow_junk], noisy(slow_word), Ordinary),
        ("a spike before a rest", &[byte, junk], noisy(rest), Ordinary),
        ("a spike in a rest", &[byte, rest], noisy(junk), Begins),
        // Rests.
        ("a rest", &[byte], rest, Rest),
        ("a rest among others' clocks", &[byte], waiting(20.0, Junk), Rest),
        ("a wait that is too short", &[byte], waiting(0.9, Nothing), Ordinary),
        ("a wait at the firmware's pace", &[slow_byte], waiting(7.0, Junk), Ordinary),
        ("a rest of slow firmware", &[slow_byte], waiting(8.0, Junk), Rest),
        ("a byte that waits", &[byte], waiting(20.0, OtherByte), Ordinary),
        ("a frame that waits", &[byte], waiting(20.0, Frame), Ordinary),
        ("a byte after a rest", &[byte, rest], byte, Begins),
        ("the same, with a bounce between", &[byte, rest, nothing], byte, Begins),
        ("a bounce after a rest", &[byte, rest], nothing, Ordinary),
        ("a byte that is as slow", &[byte, slow_junk], slow_byte, Ordinary),
        ("the second byte after a rest", &[byte, rest, junk], byte, Ordinary),
        // Control words.
        ("a word with no silence", &[byte, junk], word, Ordinary),
        ("a word after a silence", &[byte, junk], late_word, Begins),
        ("the same, with a bounce between", &[byte, junk, after(20.0, Nothing)], word, Begins),
        ("a silence before a good byte", &[after(20.0, OtherByte), junk], word, Ordinary),
        ("firmware that clears first", &[clear, word, junk], late_word, Ordinary),
        ("firmware that clears later", &[word, clear, junk], late_word, Begins),
        ("the same, after a restart", &[word, clear, late_word, clear, junk], late_word, Begins),
        ("a word that is as slow", &[slow_byte, slow_junk], slow_word, MayBegin),
        ("the same, if it began so", &[slow_word, slow_byte, slow_junk], slow_word, Begins),
    ];
    for (case, before, pulse, kind) in table {
        assert_eq!(classify(&history_of(before), pulse), *kind, "{case}");
    }
}

#[test]
fn clocks_are_the_firmwares_own_unless_they_follow_a_rest() {
    let cut_and_resting = Shape { wait_before_clocks_ns: 100.0, ..waiting(20.0, Junk) };
    for (before, pulse, is_own) in [
        (quick(OtherByte), quick(Junk), true),
        (quick(OtherByte), quick(Nothing), false),
        (quick(OtherByte), cut_and_resting, true),
        (quick(OtherByte), waiting(20.0, Junk), false),
        (quick(OtherByte), waiting(20.0, Frame), true),
        (waiting(20.0, OtherByte), waiting(20.0, Junk), true),
    ] {
        assert_eq!(history_of(&[before]).is_in_mid_byte(&pulse), is_own, "{pulse:?}");
    }
}

#[test]
fn a_start_has_few_pulses() {
    assert!(can_be_one_start(8, 3));
    assert!(!can_be_one_start(9, 3));
    assert!(!can_be_one_start(8, 4));
}
