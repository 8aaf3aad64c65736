//! Running firmware on QEMU's STM32F405, which shows the order of register writes but no timing.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use crate::build::Elf;

/// Hands `done` the address and value of each register write, until it returns `true`. Returns
/// whether it did so within 30 seconds.
pub fn trace_writes(elf: &Elf, mut done: impl FnMut(u32, u32) -> bool) -> bool {
    let mut qemu = Command::new("timeout")
        .args(["30", "qemu-system-arm", "-M", "netduinoplus2", "-display", "none"])
        .args(["-monitor", "none", "-serial", "none"])
        .args(["-trace", "memory_region_ops_write", "-kernel"])
        .arg(&elf.0)
        .stderr(Stdio::piped())
        .spawn()
        .expect("QEMU starts");
    let field = |line: &str, name: &str| {
        let digits = line.split_once(name)?.1.split(' ').next()?;
        u32::from_str_radix(digits, 16).ok()
    };
    let log = BufReader::new(qemu.stderr.take().expect("a pipe"));
    let mut writes = log
        .lines()
        .map_while(Result::ok)
        .filter_map(|line| field(&line, " addr 0x").zip(field(&line, " value 0x")));
    let finished = writes.any(|(address, value)| done(address, value));
    // SIGTERM, which `timeout` passes on. `Child::kill` would leave QEMU running.
    let _ = Command::new("kill").arg(qemu.id().to_string()).status();
    qemu.wait().expect("QEMU ends");
    finished
}
