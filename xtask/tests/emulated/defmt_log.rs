//! What the `defmt` feature logs on an emulated RP2040, as defmt's own decoder reads it.

use defmt_decoder::Table;
use xtask::cross::{RP2040, build};
use xtask::emulate::Board;

#[test]
fn the_log_names_each_value() {
    let elf = build("xtask/firmware/rp2040", RP2040, "defmt_log").unwrap();
    let (mut data, mut bits) = (false, Vec::new());
    for edge in Board::Pico.emulate(&elf, 100).unwrap() {
        match edge.pin {
            27 => data = edge.high,
            26 if edge.high => bits.push(u8::from(data)),
            _ => {}
        }
    }
    let byte = |bits: &[u8]| bits.iter().rfold(0, |byte, bit| (byte << 1) | bit);
    let bytes: Vec<u8> = bits.chunks(8).map(byte).collect();

    let table = Table::parse(&std::fs::read(&elf.0).unwrap()).unwrap().unwrap();
    let (mut rest, mut lines) = (&bytes[..], Vec::new());
    while !rest.is_empty() {
        let (frame, length) = table.decode(rest).unwrap();
        lines.push(frame.display_message().to_string());
        rest = &rest[length..];
    }
    assert_eq!(
        lines,
        [
            &format!("Frame(columns: [00, 10{}])", ", 00".repeat(18)),
            "Field { characters: 3, fit: Whole, .. }",
            "Err(Pixel { x: 20, y: 0 })",
            "Glyph([1F, 01, 02, 03, 04])",
            "Marquee { text: Hi, laps: 0, .. }",
            "DEG_270 Font { .. }",
            "Percent6_6 SteadyCount(89) Cut",
            "Bus(Data(7))",
        ]
    );
}
