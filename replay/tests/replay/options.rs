//! The command line, and which channel is which.

use crate::board::*;
use crate::program::{replay, run};

fn named(names: [&'static str; 4]) -> String {
    Waves { names: names.into(), ..SPI.sending(HI) }.pulseview(24.0)
}

#[test]
fn usual_names_are_found_in_any_case() {
    for names in [
        ["sdclk", "Data", "load", "reset"],
        ["SCK", "MOSI", "CS", "RST"],
        ["sclk", "mosi", "CS#", "3"],
        ["CLK", "DATA", "ss", "MISO"],
        ["SDCLK", "DATA", "Load0", "CLK"],
    ] {
        replay(named(names), &[]).shows("HI      ");
    }
}

#[test]
fn other_names_are_listed_with_their_edges_and_the_options_to_add() {
    let file = named(["Channel 0", "D1", "2", "3"]);
    let options = r#"--sdclk "Channel 0" --data D1 --load 2"#;
    let words =
        [r#""Channel 0" with 288 edges"#, r#""2" with 36 edges"#, r#""3" with 0 edges"#, options];
    replay(&file, &[]).says(2, &words);
    replay(&file, &["--sdclk", "channel 0", "--data", "d1", "--load", "2"]).shows("HI      ");
    replay(named(["CLK", "DATA", "CS", "SS"]), &[]).says(2, &["which channel is LOAD"]);
}

#[test]
fn the_guess_keeps_the_names_that_it_knows() {
    let mut waves = Waves { names: vec!["sck", "mosi", "cs", "clk"], ..SPI.sending(HI) };
    waves.edges.extend((0..900).map(|n| (f64::from(n) * 50.0, RESET, n % 2 == 0)));
    replay(waves.wokwi(), &[]).says(2, &["--sdclk sck --data mosi --load cs"]);
    waves.names = vec!["D0", "D1", "D2", "D3"];
    replay(waves.wokwi(), &["--data", "D1"]).says(2, &["--sdclk D0 --data D1 --load D2"]);
}

#[test]
fn the_guess_offers_every_load_of_a_cascade() {
    let mut waves = Waves { names: vec!["D0", "D1", "D2", "D3"], ..SPI.sending(&[]) };
    let [second, idle, other_chip] = ["D4", "D5", "D6"].map(|name| waves.add_line(name));
    waves.set(RESET, false, 900.0).set(RESET, true, 900.0);
    waves.send(SPI, LOAD, HI).send(SPI, second, HI).send(SPI, idle, &HI[..2]);
    waves.send(Board { bytes_in_a_pulse: 4, ..SPI }, other_chip, &[0x55; 8]);
    let guess = "--sdclk D0 --data D1 --load D2 --load D4 --load D5";
    let file = waves.pulseview(24.0);
    replay(&file, &[]).says(2, &[&format!("{guess}\n")]);
    replay(&file, &Vec::from_iter(guess.split(' '))).shows("HI      HI              ");
}

#[test]
fn channels_with_one_name_are_numbered() {
    let file = named(["SCK", "MOSI", "CS", "SCK"]);
    let words = ["several channels are named", r#""SCK.2" with 0 edges"#, "--sdclk SCK.1 "];
    replay(&file, &["--sdclk", "SCK"]).says(2, &words);
    replay(&file, &["--sdclk", "SCK.1"]).shows("HI      ");
}

#[test]
fn it_knows_every_part_that_the_simulator_does() {
    let error = "".parse::<sce578x::sim::Model>().unwrap_err().to_string();
    for part in error.strip_prefix("unknown part; the parts are ").unwrap().split(", ") {
        let (_, bytes) = PARTS.iter().find(|it| it.0 == part).expect(part);
        replay(SPI.sending(bytes).wokwi(), &["--part", part]).says(0, &[]);
    }
}

#[test]
fn load_is_given_once_for_each_module() {
    let mut waves = SPI.sending(HI);
    let other = waves.add_line("D4");
    waves.send(SPI, other, &HI[..10]);
    replay(waves.wokwi(), &["--load", "D4", "--load", "LOAD"]).shows("H       HI      ");
}

#[test]
fn wrong_options_give_no_verdict() {
    let file = SPI.sending(HI).wokwi();
    replay(&file, &["--reset", "D7"]).says(2, &["no channel is named \"D7\"", "with 288 edges"]);
    replay(&file, &["--sdclk", "DATA", "--load", "data"]).says(2, &["given for two lines"]);
    replay(&file, &["--part", "hcms"]).says(2, &["the parts are", "--help"]);
    replay(&file, &["second.vcd"]).says(2, &["--help"]);
    run(&[]).says(2, &["give the file"]);
    run(&["no-such.vcd"]).says(2, &["cannot read no-such.vcd"]);
    run(&["--help"]).says(0, &["--sdclk CHANNEL"]);
}

#[test]
fn a_mark_for_active_low_does_not_matter() {
    for (load, reset) in [
        ("LOAD#", "RESET#"),
        ("nCS", "nRST"),
        ("/LOAD", "/RST"),
        ("CS_N", "RESET_N"),
        ("NSS", "RSTn"),
        ("~{LOAD}", "!RESET"),
        ("CSB", "n_reset"),
    ] {
        let mut waves = Waves { names: vec!["SDCLK", "DATA", load, reset], ..SPI.sending(HI) };
        waves.first[RESET] = false;
        replay(waves.logic_2(24.0), &[]).blames(&["RESET is low"]);
    }

    let mut waves = Waves { names: vec!["SDCLK", "DATA", "nLOAD1", "RESET"], ..SPI.sending(HI) };
    let second = waves.add_line("LOAD2#");
    waves.send(SPI, second, HI);
    replay(waves.wokwi(), &[]).shows("HI      HI      ");
}

#[test]
fn a_name_with_no_mark_wins_over_one_with_a_mark() {
    replay(named(["SCK", "MOSI", "CS", "nCS"]), &[]).shows("HI      ");
}
