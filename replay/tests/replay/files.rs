//! Files as they are really saved, and files that cannot be read.

use crate::board::*;
use crate::program::replay;
use crate::saving::archive;

const TEXT: &str = "HI      ";

fn waves() -> Waves {
    Board::at(4.8).sending(HI)
}

#[test]
fn line_ends_a_byte_order_mark_and_empty_lines_make_no_difference() {
    for file in [waves().pulseview(24.0), waves().wokwi(), waves().logic_2(24.0)] {
        let expected = replay(&file, &[]).shows(TEXT).printed.clone();
        let spaced = format!("\u{FEFF}\r\n{}", file.replace('\n', "\r\n \r\n"));
        for variant in [
            &file.replace('\n', "\r\n"),
            &file.replace('\n', "\r"),
            &format!("\u{FEFF}{file}"),
            &spaced,
            file.trim_end(),
        ] {
            assert_eq!(replay(variant, &[]).printed, expected);
        }
    }
}

#[test]
fn the_sample_period_is_taken_from_the_file_and_not_from_its_timescale() {
    let file = waves().pulseview(24.0);
    replay(&file, &[]).says(0, &["41.7 ns, or 24 MHz, as the file says"]);
    let uncommented = file.replace("Acquisition with 4/8 channels at 24 MHz", "");
    let printed = format!("META samplerate: 24000000\n{uncommented}");
    replay(printed, &[]).shows(TEXT).says(0, &["24 MHz, as the file says"]);
    let slow = Board { gap: 5000.0, ..Board::at(0.01) }
        .sending(HI)
        .pulseview(0.5)
        .replace("0.5 MHz", "500 kHz");
    replay(slow, &[]).says(0, &["2000 ns, or 500 kHz"]);
}

#[test]
fn a_sample_period_that_is_not_given_is_worked_out() {
    for (megahertz, period) in [(16.0, "62.5"), (24.0, "41.7"), (25.0, "40"), (100.0, "10")] {
        let words = format!("{period} ns, or {megahertz} MHz, to judge by the edges");
        replay(waves().logic_2(megahertz), &[]).shows(TEXT).says(0, &[&words]);
        let vcd = waves().pulseview(megahertz).replace("channels at", "");
        replay(vcd, &[]).shows(TEXT).says(0, &[&words]);
    }
}

#[test]
fn only_the_times_of_wokwi_and_of_the_simulator_are_exact() {
    // An analyser at 4 MHz can see a gap of 687 ns like this.
    let file = Board { gap: 500.0, load_hold: 250.0, load_setup: 750.0, ..Board::at(1.0) }
        .sending(HI)
        .wokwi();
    replay(&file, &[]).blames(&["exact", "500 ns"]);
    let other = file.replace("Wokwi", "a test bench");
    for file in [other.replace("module logic", "module display"), other] {
        replay(file, &[]).shows(TEXT).says(0, &["250 ns, or 4 MHz, to judge by the edges"]);
    }
}

#[test]
fn a_fault_in_an_export_that_libsigrok_may_have_spoilt_asks_for_the_session() {
    // With D0 off, each name gets the signal of the channel before it.
    let spoilt = waves().rewired(|[sdclk, data, _]| [true, sdclk, data]).pulseview(24.0);
    replay(&spoilt, &[]).says(1, &["export may be the cause", ".sr"]);
    for file in [spoilt.replace("4/8", "4/4"), spoilt.replace("0.5.2", "0.6.0")] {
        replay(file, &[]).says(1, &[]).lacks("export");
    }
    replay(waves().pulseview(24.0), &[]).shows(TEXT).lacks("export");
}

#[test]
fn the_changes_of_a_sample_may_be_in_any_order() {
    let mut reordered = SPI.sending(HI);
    reordered.names.reverse();
    reordered.first.reverse();
    reordered.edges.iter_mut().for_each(|edge| edge.1 = 3 - edge.1);
    replay(reordered.pulseview(16.0), &[]).shows(TEXT);
}

#[test]
fn in_wokwi_a_channel_may_have_no_level_until_it_changes_and_may_change_twice() {
    let waves = Waves { names: vec!["D0", "D1", "D2", "D3"], ..waves() };
    let options = ["--sdclk", "D0", "--data", "D1", "--load", "D2", "--reset", "D3"];
    let file = waves.wokwi();
    let late = file.replace("#0\n0!\n#0\n0\"\n#0\n1#\n#0\n1$\n", "");
    assert_ne!(late, file);
    replay(late, &options).shows(TEXT).lacks("blank display");
    let twice = file.replace("\n1!\n", "\n1!\n0!\n1!\n").replace("\n0\"\n", "\n1\"\n0\"\n");
    replay(twice, &options).shows(TEXT).says(0, &["exact"]);
}

#[test]
fn in_logic_2_times_may_be_negative_or_dates() {
    let mut waves = waves();
    waves.wait(2e6).send(SPI, LOAD, &[0xE3]);
    let waves = waves.sampled(50.0, 0.0);
    let plain = replay(waves.csv(|ns| format!("{:.9}", ns / 1e9)), &[]);

    let run = replay(waves.csv(|ns| format!("{:.9}", (ns - 1e6) / 1e9)), &[]);
    assert!(run.shows(TEXT).pictures()[0].starts_with("-0.93"), "{}", run.printed);
    // Each passes midnight in the middle of a byte.
    for (eve, day, zone) in
        [("2026-12-31", "2027-01-01", "+00:00"), ("2028-02-29", "2028-03-01", "-05:30")]
    {
        let date = |ns: f64| match ns - 6000.0 {
            ns @ ..0.0 => format!("{eve}T23:59:{:012.9}{zone}", 60.0 + ns / 1e9),
            ns => format!("{day}T00:00:{:012.9}{zone}", ns / 1e9),
        };
        assert_eq!(replay(waves.csv(date), &[]).printed, plain.printed);
    }
}

#[test]
fn in_logic_2_a_channel_may_have_the_users_name_or_no_data() {
    let names = vec!["Channel 0", "\"Data, 5 V\"", "Load", "Channel 3"];
    let file = Waves { names, ..waves() }.logic_2(24.0);
    for file in [file.replace("Time [s]", "\"TIME[s]\" "), file] {
        replay(file, &["--sdclk", "Channel 0", "--data", "Data, 5 V"]).shows(TEXT);
    }

    // The data is missing at the start, for a few bytes in the middle, and at the end.
    let file = SPI.sending(&HI.repeat(2)).logic_2(50.0);
    let rows = file.lines().enumerate().map(|(n, row)| match n {
        1..=7 | 100..=150 => format!("{},X,X,X,X\n", &row[..11]),
        _ => format!("{row}\n"),
    });
    replay(rows.collect::<String>() + "0.001000000,X,X,X,X\n", &[]).shows(TEXT);
}

/// The same CSV with other separators. Semicolons come with decimal commas.
fn with_each_separator(file: &str) -> [String; 4] {
    let semicolons = file.replace(',', ";");
    [file.into(), file.replace(',', "\t"), semicolons.replace('.', ","), semicolons]
}

#[test]
fn a_csv_may_have_any_separator_and_times_with_exponents() {
    let waves = waves().sampled(50.0, 0.0);
    let expected =
        replay(waves.csv(|ns| format!("{:.9}", ns / 1e9)), &[]).shows(TEXT).printed.clone();
    let times: [fn(f64) -> String; 4] = [
        |ns| format!("{:.9}", ns / 1e9),
        |ns| format!("{:e}", ns / 1e9),
        |ns| format!("{:.6E}", ns / 1e9),
        // It is rounded to 10 ns, which loses nothing.
        |ns| format!("{:.8}", ns / 1e9),
    ];
    for time in times {
        for file in with_each_separator(&waves.csv(time)) {
            for heading in ["Time [s]", "Time(s)", "Time[s]"] {
                assert_eq!(replay(file.replace("Time [s]", heading), &[]).printed, expected);
            }
        }
    }
}

#[test]
fn times_that_are_rounded_too_far_are_named_as_the_cause() {
    let times: [fn(f64) -> String; 2] =
        [|ns| format!("{:.2E}", ns / 1e9), |ns| format!("{:.6}", ns / 1e9)];
    for time in times {
        for file in with_each_separator(&Board::at(4.8).sending(&HI.repeat(4)).csv(time)) {
            replay(file, &[]).says(2, &["rounded", "spreadsheet"]).lacks("damaged");
        }
    }
    // Whole microseconds are enough for a slow board.
    let slow = Board { load_hold: 1e4, gap: 1e4, ..Board::at(0.05) }.sending(HI);
    for file in with_each_separator(&slow.csv(times[1])) {
        replay(file, &[]).shows(TEXT);
    }
}

#[test]
fn a_csv_may_have_spaces_after_its_commas_as_kingsts_does() {
    let kingst = waves().logic_2(100.0).replace("Time [s]", "Time[s]").replace(',', ", ");
    replay(kingst.replace('\n', "\r\n"), &[]).shows(TEXT);
}

#[test]
fn another_kind_of_file_is_named_with_how_to_export_one() {
    let utf_16: Vec<u8> = "\u{FEFF}$date".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let sal = archive(&[("meta.json", b"{}")], zip::CompressionMethod::Stored);
    let dsl = archive(&[("header", b"[version]"), ("L-0/0", b"")], zip::CompressionMethod::Stored);
    for (contents, kind) in [
        (&sal[..], "Logic 2's own"),
        (b"<SALEAE>\0\0\0\0", "binary export"),
        (b"Time [s],Packet ID,MOSI,MISO\n0.000001,0,0x03,0xFF\n", "decoded bytes"),
        (b"name,type,start_time,duration,\"mosi\"\n", "decoded bytes"),
        (b"Time[s], Data[Hex]\n0.000000, 0\n0.000020, 4\n", "in one number"),
        (b"Time [s],SCK,MOSI,CS\n0.000000000,0.012,0.004,4.980\n", "voltages"),
        (b"Time(s),CH1V,CH2V\n-6.000000e-03,1.20e-01,4.92e+00\n", "voltages"),
        (b"TIME;CH1;CH2\n-0,006;0,12;4,92\n", "voltages"),
        (b"; CSV generated by libsigrok 0.5.2\nlogic,logic\n0,1\n", "PulseView saves"),
        (b"logic,logic\n0,1\n", "PulseView saves"),
        (b"; CSV, generated by libsigrok4DSL 0.2.0 on 2024-07-24\n; Channels (3/16)\n", "DSView"),
        (b"; CSV, generated by DSView, sampled on 2024-11-05\n; Channels (3/16)\n", "from DSView"),
        (&dsl, "DSView"),
        (&utf_16, "UTF-16"),
        (b"\x89PNG\r\n", "not a capture in a supported format"),
        (b"\n", "is empty"),
    ] {
        replay(contents, &[])
            .says(2, &["capture-", kind, ".sr", "Export Raw Data"])
            .lacks("damaged");
    }
}

#[test]
fn a_damaged_file_gets_its_line_number() {
    let damaged = |file: &str, line: usize, text: &str| {
        let mut lines: Vec<&str> = file.lines().collect();
        lines[line - 1] = text;
        // The empty line counts too.
        let run = replay(format!("\n{}\n", lines.join("\n")), &[]);
        run.says(2, &[&format!("damaged at line {}:", line + 1)]).lacks(" ms ");
    };
    let (vcd, csv) = (waves().pulseview(24.0), waves().logic_2(24.0));
    for text in
        ["garbage", "#12x", "#1 0!", "1~", "#99999999999999999999", "#9999999999999999999", "$var"]
    {
        damaged(&vcd, if text == "$var" { vcd.lines().count() } else { 40 }, text);
    }
    damaged(&vcd, 6, "$timescale 1 parsec $end");
    for text in [
        "0.1,1",
        "soon,0,0,1,1",
        "0.0,1,1,0,0",
        "0.1,3.3,0,1,1",
        "9999999999.0,0,0,1,1",
        "NaN,0,0,1,1",
        "1e999,0,0,1,1",
    ] {
        damaged(&csv, 40, text);
    }
    replay(&vcd[..150], &[]).says(2, &["damaged at line"]);
}

#[test]
fn every_kind_of_line_end_counts_as_one_line() {
    for end in ["\n", "\r\n", "\r"] {
        let file = ["Time [s],SCK,MOSI,CS", "0.0,0,0,1", "", "0.1,1", ""].join(end);
        replay(file, &[]).says(2, &["damaged at line 4:"]);
    }
}

#[test]
fn text_from_the_file_is_never_a_control_code() {
    let names = vec!["\x1B[2J\x07", "\u{9B}1m\u{202E}", "$(x)", "RESET"];
    let waves = Waves { names, ..waves() };
    let bad_row = "Time [s],CLK,DATA,CS\n\x1B]0;x\x07,1,1,1\n";
    let options = ["--sdclk", "\x1B[2J\x07", "--data", "\u{9B}1m\u{202E}", "--load", "$(x)"];
    for (file, arguments) in
        [(waves.wokwi(), &[][..]), (waves.logic_2(24.0), &options), (bad_row.into(), &[])]
    {
        let run = replay(file, arguments);
        let is_text = |c: char| c == '\n' || !c.is_control() && c != '\u{202E}';
        assert!(
            run.printed.contains("\\u{1b}") && run.printed.chars().all(is_text),
            "{:?}",
            run.printed
        );
        run.lacks("--load $(x)").lacks("--load \"$(x)");
    }
}

#[cfg(unix)]
mod pipes {
    use std::io::Write;
    use std::process::{Command, Stdio};

    use super::*;
    use crate::program::PROGRAM;

    /// The exit status, and whether it stopped reading before the end of 100 MB.
    fn piped(start: impl AsRef<[u8]>, endless: &str) -> (i32, bool) {
        let mut program = Command::new(PROGRAM);
        program.arg("/dev/stdin").stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        let mut program = program.spawn().unwrap();
        let (mut pipe, block) = (program.stdin.take().unwrap(), endless.repeat(10_000));
        pipe.write_all(start.as_ref()).unwrap();
        let stopped = (0..10_000).any(|_| pipe.write_all(block.as_bytes()).is_err());
        drop(pipe);
        (program.wait().unwrap().code().unwrap(), stopped)
    }

    #[test]
    fn a_capture_may_come_through_a_pipe() {
        assert_eq!(piped(waves().pulseview(24.0), ""), (0, false));
        assert_eq!(piped(waves().session(), ""), (0, false));
    }

    #[test]
    fn an_endless_line_or_comment_is_refused_without_being_read() {
        assert_eq!(piped("", "0"), (2, true));
        assert_eq!(piped(waves().logic_2(24.0), "0"), (2, true));
        assert_eq!(piped(waves().wokwi(), "#"), (2, true));
        assert_eq!(piped("A title\n", "x\n"), (2, true));
        assert_eq!(piped(waves().logic_2(24.0) + "\"", "x\n"), (2, true));
        assert_eq!(piped("$comment\n", "x\n"), (2, true));
    }
}
