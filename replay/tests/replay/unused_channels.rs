//! No all-clear covers a channel that was not read.

use crate::board::*;
use crate::program::replay;

const GUESS: [&str; 6] = ["--sdclk", "D0", "--data", "D1", "--load", "D2"];

fn unnamed() -> Waves {
    Waves { names: vec!["D0", "D1", "D2", "D3"], ..SPI.sending(HI) }
}

#[test]
fn the_guess_and_the_verdict_say_what_a_low_channel_may_be() {
    let mut waves = unnamed();
    waves.first[RESET] = false;
    let words = [r#""D3" is not used"#, "stays low", "If it is RESET", "If it is a LOAD"];
    for file in [waves.session(), waves.logic_2(24.0).into(), waves.wokwi().into()] {
        replay(&file, &[]).says(2, &words);
        replay(&file, &GUESS).says(0, &words).says(0, &["only for the channels that are used"]);
        replay(&file, &[&GUESS[..], &["--reset", "D3"]].concat()).lacks("not used").blames(&[]);
    }
}

#[test]
fn a_dead_load_and_a_reset_are_named_too() {
    let mut waves = unnamed();
    waves.edges.extend([(1000.0, RESET, false), (2000.0, RESET, true)]);
    waves.add_line("D4");
    let file = waves.with_power_on().logic_2(24.0);
    let words = [r#""D3" and "D4" are not used"#, "--reset or --load"];
    replay(&file, &[]).says(2, &words).lacks("stays low");
    replay(&file, &GUESS).says(0, &words).lacks("stays low");
}

#[test]
fn a_fault_gets_that_note_too() {
    let waves = Waves { names: unnamed().names, ..Board { gap: 250.0, ..SPI }.sending(HI) };
    replay(waves.wokwi(), &GUESS).blames(&["gap between bytes", r#"Note: "D3" is not used"#]);
}

#[test]
fn many_open_probes_take_few_words() {
    let mut waves = unnamed();
    for number in 4..32 {
        let line = waves.add_line(format!("D{number}").leak());
        waves.first[line] = number % 3 == 0;
    }
    let run = replay(waves.logic_2(24.0), &GUESS);
    run.says(0, &[r#""D3" to "D31" are not used"#, r#""D4", "D5""#, "more stay low"]);
    assert!(run.verdict()[1].len() < 400, "{}", run.printed);
}

#[test]
fn the_guess_keeps_a_reset_that_has_its_name() {
    let mut waves = unnamed();
    waves.names[RESET] = "nRST";
    replay(waves.wokwi(), &[]).says(2, &["--load D2 --reset nRST"]).lacks("not used");
}

#[test]
fn a_vector_is_named_as_not_read() {
    let vector = "$timescale 1ns $end\n$var wire 8 ! PORTB $end\n$enddefinitions $end\n#0 b101 !\n";
    let run = replay(vector, &[]);
    run.says(2, &[r#""PORTB" is a vector"#, "Only single wires are read"]).lacks("channels are:");
}
