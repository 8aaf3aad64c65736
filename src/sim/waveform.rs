//! The wires' history as a VCD file.

use std::string::String;
use std::vec::Vec;
use std::{format, io};

use super::Line;
use super::board::{Board, Wire};

pub(super) fn write(board: &Board, writer: impl io::Write) -> io::Result<()> {
    let mut snapshot = board.history.start.clone();
    let mut vcd = vcd::Writer::new(io::BufWriter::new(writer));
    if board.history.is_cut {
        vcd.comment(&format!("This waveform was cut: it starts at {} ns.", snapshot.time_ns))?;
    }
    vcd.timescale(1, vcd::TimescaleUnit::NS)?;
    vcd.add_module("display")?;
    let mut ids = Vec::new();
    for name in names(&board.wires) {
        ids.push(vcd.add_wire(1, &name)?);
    }
    vcd.upscope()?;
    vcd.enddefinitions()?;

    let mut written_ns = snapshot.time_ns;
    vcd.timestamp(written_ns)?;
    for (&id, &high) in ids.iter().zip(&snapshot.levels) {
        vcd.change_scalar(id, high)?;
    }
    let mut edges = board.history.packed();
    while let Some(wire) = snapshot.apply_next_edge(&mut edges) {
        if snapshot.time_ns != written_ns {
            written_ns = snapshot.time_ns;
            vcd.timestamp(written_ns)?;
        }
        vcd.change_scalar(ids[wire], snapshot.levels[wire])?;
    }
    // Decoders miss an edge that ends the file.
    vcd.timestamp(board.now_ns.saturating_add(1))?;
    vcd.flush()
}

/// Several LOAD lines are numbered in order, whichever displays they lead to.
fn names(wires: &[Wire]) -> Vec<String> {
    let is_load = |wire: &&Wire| matches!(wire.line, Line::Load(_));
    let loads = |wires: &[Wire]| wires.iter().filter(is_load).count();
    let name = |(index, wire): (usize, &Wire)| match wire.line {
        Line::Sdclk => "SDCLK".into(),
        Line::Data => "DATA".into(),
        Line::Load(_) if loads(wires) == 1 => "LOAD".into(),
        Line::Load(_) => format!("LOAD{}", loads(&wires[..index])),
        Line::Reset => "RESET".into(),
    };
    wires.iter().enumerate().map(name).collect()
}
