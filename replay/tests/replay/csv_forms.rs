//! CSVs as spreadsheets, scripts and people save them.

use crate::board::*;
use crate::program::replay;

fn clean() -> String {
    Board::at(2.0).sending(HI).logic_2(24.0)
}

/// The clean file, with each line changed. The header is line 0.
fn changed(change: impl Fn(usize, &str) -> String) -> String {
    clean().lines().enumerate().map(|(number, line)| change(number, line) + "\n").collect()
}

#[track_caller]
fn assert_reads_as_clean(file: &str) {
    let expected = replay(clean(), &[]).shows("HI      ").printed.clone();
    assert_eq!(replay(file, &[]).printed, expected);
}

#[track_caller]
fn assert_reads_as_clean_with_each_separator(file: &str) {
    for separator in [",", ";", "\t"] {
        assert_reads_as_clean(&file.replace(',', separator));
    }
}

#[test]
fn a_separator_may_end_the_header_the_rows_or_both() {
    for [after_header, after_rows] in [[",", ","], [",", ""], ["", ","], [",,,", ", ,"]] {
        let end = |number| if number == 0 { after_header } else { after_rows };
        let file = changed(|number, line| format!("{line}{}", end(number)));
        assert_reads_as_clean_with_each_separator(&file);
    }
}

#[test]
fn any_cell_may_be_in_quotes_and_a_time_may_then_have_a_decimal_comma() {
    assert_reads_as_clean(&changed(|_, line| {
        let (time, levels) = line.split_once(',').unwrap();
        format!("\"{}\",{levels}", time.replace('.', ","))
    }));
    for separator in [",", ", ", ";"] {
        let between = format!("\"{separator}\"");
        assert_reads_as_clean(&changed(|_, line| format!("\"{}\"", line.replace(',', &between))));
    }
}

#[test]
fn a_title_may_stand_above_the_header() {
    for title in ["Board 2\n\n", "Board 2,,,,\n,,,,\n", ",,,,\nTime,12:30\n\"Board 2\nof 3\"\n"] {
        assert_reads_as_clean_with_each_separator(&format!("{title}{}", clean()));
    }
}

#[test]
fn rows_of_empty_cells_are_passed_over() {
    assert_reads_as_clean_with_each_separator(&changed(|_, line| format!("{line}\n,,,,")));
}

#[test]
fn a_column_of_remarks_may_be_anywhere() {
    let everywhere = |number| if number == 0 { "Remark" } else { "fine" };
    let seldom = |number| match number {
        0 => "Remark",
        30 => "\"late, by 2 ns\"",
        40 => "\"two\nlines\"",
        50 => "x",
        _ => "",
    };
    for remark in [everywhere, seldom] {
        assert_reads_as_clean(&changed(|number, line| format!("{line},{}", remark(number))));
        assert_reads_as_clean(&changed(|number, line| format!("{},{line}", remark(number))));
        let after_time = |number| format!(",{},", remark(number));
        assert_reads_as_clean(&changed(|number, line| line.replacen(',', &after_time(number), 1)));
    }
    assert_reads_as_clean(&clean().replacen('\n', ",Remark\n", 1));
}

#[test]
fn a_channel_whose_first_level_is_missing_is_not_taken_for_remarks() {
    let file = changed(|number, line| line[..line.len() - usize::from(number == 1)].into());
    replay(file, &[]).says(2, &["at line 3", "the column \"RESET\" has a level here"]);
}

#[test]
fn a_cell_that_is_no_level_is_named_with_its_column() {
    let remark = |number: usize| ["Checked", "x", "no"][number.min(2)];
    let file = changed(|number: usize, line| format!("{line},{}", remark(number)));
    replay(file, &[]).says(2, &["at line 3", "\"no\" in the column \"Checked\" is not a level"]);
}

#[test]
fn decimal_commas_between_commas_are_not_taken_for_voltages() {
    let run = replay(clean().replace('.', ","), &[]);
    run.says(2, &["at line 2: the header has 5 columns, and this row 6"]).lacks("voltages");
}

#[test]
fn levels_with_no_times_get_the_command_that_converts_them() {
    let file = changed(|_, line| line.split_once(',').unwrap().1.into());
    let command = "sigrok-cli -I csv:samplerate=25000000:header=true -i capture.csv -o capture.sr";
    for file in [file.replace('\n', ",\n"), file] {
        replay(file, &[]).says(2, &["no column of times", command, "your sample rate"]);
    }
    assert!(include_str!("../../../docs/captures.md").contains(command));
}
