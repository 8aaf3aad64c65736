//! The sessions that PulseView and sigrok-cli save.

use zip::CompressionMethod::{Deflated, Stored};

use crate::board::*;
use crate::program::{Run, replay};
use crate::saving::archive;

const BITS: [usize; 4] = [0, 1, 2, 3];

fn waves() -> Waves {
    Board::at(4.8).sending(HI)
}

fn with_metadata(metadata: &str) -> Run {
    let samples = waves().samples(24.0, 1, &BITS);
    replay(archive(&[("metadata", metadata.as_bytes()), ("logic-1-1", &samples)], Stored), &[])
}

#[test]
fn the_channels_that_are_on_may_be_anywhere_in_a_sample() {
    for (size, bits) in [(1, [1, 2, 3, 7]), (2, [15, 0, 8, 7]), (4, [31, 20, 9, 2])] {
        let metadata = waves().metadata("24 MHz", size, &bits);
        let samples = waves().samples(24.0, size, &bits);
        for (name, method) in [("logic-1-1", Deflated), ("logic-1", Stored)] {
            let file = archive(&[("metadata", metadata.as_bytes()), (name, &samples)], method);
            let run = replay(file, &[]);
            run.shows("HI      ").says(0, &["41.7 ns, or 24 MHz, as the file says", "0.0680 ms"]);
        }
    }
}

#[test]
fn long_rests_keep_their_length() {
    let mut waves = waves();
    waves.now = 3e6;
    waves.send(SPI, LOAD, &[0xE3]);
    // This takes the counter off the other bits.
    let still = |sample: &u8| sample & 0x0F;
    let samples: Vec<u8> = waves.samples(24.0, 1, &BITS).iter().map(still).collect();
    let metadata = waves.metadata("24 MHz", 1, &BITS);
    let file = archive(&[("metadata", metadata.as_bytes()), ("logic-1", &samples)], Deflated);
    assert!(replay(file, &[]).pictures()[1].starts_with("3.0016 ms"));
}

#[test]
fn members_are_read_in_the_order_of_their_numbers() {
    let metadata = waves().metadata("24 MHz", 2, &BITS);
    let samples = waves().samples(24.0, 2, &BITS);
    let names: Vec<String> = (1..=20).map(|n| format!("logic-1-{n}")).collect();
    let mut members: Vec<_> = names.iter().map(String::as_str).zip(samples.chunks(255)).collect();
    members.extend([("analog-1-9-1", &[0x55; 99][..]), ("metadata", metadata.as_bytes())]);
    members.sort();
    replay(archive(&members, Deflated), &[]).shows("HI      ");
    members.retain(|member| member.0 != "logic-1-3");
    replay(archive(&members, Deflated), &[]).says(2, &["damaged", "logic-1-3"]);
}

#[test]
fn the_metadata_may_have_spaces_and_any_unit() {
    let metadata = |rate| waves().metadata(rate, 1, &BITS);
    with_metadata(&metadata("24 MHz").replace('=', " = ").replace('\n', "\r\n")).shows("HI      ");
    for (rate, words) in [("500 kHz", "2000 ns"), ("1.5 MHz", "666.7 ns"), ("17 Hz", "0.017 kHz")] {
        with_metadata(&metadata(rate)).shows("HI      ").says(0, &[words]);
    }
}

#[test]
fn a_sample_rate_may_be_in_any_letter_case_and_need_no_space() {
    for rate in
        ["24 mHz", "24MHz", "24 MHZ", "24m", "24000 KHz", "0.024ghz", "24000000", "24000000hz"]
    {
        with_metadata(&waves().metadata(rate, 1, &BITS)).shows("HI      ").says(0, &["24 MHz"]);
    }
}

#[test]
fn a_session_that_cannot_be_read_says_why() {
    let metadata = waves().metadata("24 MHz", 1, &BITS);
    for (right, wrong, words) in [
        ("samplerate=24 MHz", "", "samplerate"),
        ("24 MHz", "0 Hz", "samplerate"),
        ("unitsize=1", "unitsize=0", "unitsize"),
        ("probe4", "probe9", "probe9"),
        ("probe4", "probe0", "probe0"),
        ("=logic-1", "=logic-2", "no samples"),
    ] {
        with_metadata(&metadata.replace(right, wrong)).says(2, &[words]);
    }
    with_metadata("[device 1]\nsamplerate=1 MHz\nanalog1=A0\n")
        .says(2, &["no logic channel"])
        .lacks("damaged");

    let mut file = waves().session();
    replay(&file[..file.len() / 2], &[]).says(2, &["damaged"]);
    let samples = file.windows(9).position(|name| name == b"logic-1-1").unwrap();
    file[samples + 40] ^= 0x10;
    replay(file, &[]).says(2, &["damaged"]).lacks(" ms ");
}

#[test]
fn more_than_ten_minutes_at_24_mhz_are_refused_before_they_are_read() {
    let metadata = waves().metadata("24 MHz", 1, &BITS);
    let mut members = vec![("metadata", metadata.as_bytes())];
    members.extend(
        ["logic-1-1", "logic-1-2", "logic-1-3", "logic-1-4"].map(|name| (name, &[0; 12_345][..])),
    );
    let mut file = archive(&members, Deflated);
    // Each member only claims its size, in the archive's directory.
    let (real, claimed) = (12_345_u32.to_le_bytes(), 3_600_000_001_u32.to_le_bytes());
    while let Some(at) = file.windows(4).position(|size| size == real) {
        file[at..at + 4].copy_from_slice(&claimed);
    }
    replay(file, &[]).says(2, &["too long", "ten minutes"]);
}
