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

/// The board, and another channel that has `edges` edges.
fn beside(mut waves: Waves, names: [&'static str; 3], other: &'static str, edges: u32) -> String {
    waves.names[..3].copy_from_slice(&names);
    let line = waves.add_line(other);
    waves.edges.extend((0..edges).map(|n| (5000.0 + f64::from(n) * 130.0, line, n % 2 == 1)));
    waves.pulseview(24.0)
}

#[test]
fn a_usual_name_at_the_end_of_a_longer_one_leads_the_guess() {
    // With twelve clocks in a pulse, the edges tell nothing. The other channel has eight times LOAD's.
    let odd = Board { clocks: 12, ..SPI };
    for names in [
        ["SPI_CLK", "SPI_MOSI", "SPI_SS"],
        ["SPI1_SCK", "SPI1_MOSI", "SPI1_NSS"],
        ["led.sclk", "led.data", "led.cs_n"],
        ["VSPICLK", "SPI2MOSI", "SPICS"],
    ] {
        let [sdclk, data, load] = names;
        let options = format!("--sdclk {sdclk} --data {data} --load {load} --reset RESET\n");
        for board in [SPI, odd] {
            for other in ["MISO", "D7", "ADDRESS"] {
                replay(beside(board.sending(HI), names, other, 288), &[]).says(2, &[&options]);
            }
        }
    }
}

#[test]
fn whole_bytes_outweigh_another_chips_name() {
    for other in ["SD_CS", "I2S_CLK"] {
        let file = beside(SPI.sending(HI), ["D0", "D1", "D2"], other, 10);
        replay(file, &[]).says(2, &["--sdclk D0 --data D1 --load D2 "]);
    }
}

#[test]
fn miso_is_never_guessed() {
    for miso in ["MISO", "spi1_miso"] {
        let file = beside(Board { clocks: 12, ..SPI }.sending(HI), ["D0", "D1", "D2"], miso, 288);
        replay(&file, &[]).says(2, &["--sdclk D0 --data D1 --load D2 "]);
        replay(&file, &["--data", miso]).says(2, &[&format!("--data {miso} ")]);
    }
}

#[test]
fn the_guess_claims_only_the_ratio_that_it_has_found() {
    let names = ["SPI_CLK", "SPI_MOSI", "SPI_SS"];
    let guess = |waves| replay(beside(waves, names, "MISO", 0), &[]);
    let claim = "SDCLK has eight times";
    guess(SPI.sending(HI)).says(2, &[claim]);
    guess(Board { clocks: 5, ..SPI }.sending(HI)).lacks(claim).says(2, &["it has 5 times"]);
    guess(SPI.sending(HI).without(LOAD)).lacks(claim).says(2, &["no LOAD moves"]);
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
