//! The wires' history as a VCD file.

use std::collections::HashMap;
use std::vec::Vec;
use std::{format, io};

use super::Line;
use super::board::Board;

pub(super) fn write(board: &Board, writer: impl io::Write) -> io::Result<()> {
    let mut lines = Vec::from([(Line::Sdclk, "SDCLK".into()), (Line::Data, "DATA".into())]);
    match board.modules.len() {
        1 => lines.push((Line::Load(0), "LOAD".into())),
        modules => lines.extend((0..modules).map(|n| (Line::Load(n), format!("LOAD{n}")))),
    }
    lines.push((Line::Reset, "RESET".into()));

    let mut vcd = vcd::Writer::new(io::BufWriter::new(writer));
    vcd.timescale(1, vcd::TimescaleUnit::NS)?;
    vcd.add_module("display")?;
    let mut ids = HashMap::new();
    for (line, name) in &lines {
        ids.insert(*line, vcd.add_wire(1, name)?);
    }
    vcd.upscope()?;
    vcd.enddefinitions()?;

    let mut written_ns = 0;
    vcd.timestamp(written_ns)?;
    for (line, _) in &lines {
        vcd.change_scalar(ids[line], line.starts_high())?;
    }
    for edge in &board.history {
        let Some(&id) = ids.get(&edge.line) else {
            continue;
        };
        if edge.time_ns != written_ns {
            written_ns = edge.time_ns;
            vcd.timestamp(written_ns)?;
        }
        vcd.change_scalar(id, edge.high)?;
    }
    // Decoders miss an edge that ends the file.
    vcd.timestamp(board.now_ns.saturating_add(1))?;
    vcd.flush()
}
