//! Running firmware on QEMU's STM32F405, which shows the order of register writes but no timing.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use crate::Result;
use crate::elf::Elf;
use crate::tools::QEMU;

/// Ends QEMU when it is dropped, so that a failed assertion leaves nothing running.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        if self.0.kill().is_ok() {
            let _ = self.0.wait();
        }
    }
}

/// Hands `done` the address and value of each register write, until it returns `true`. Returns
/// whether it did so within 30 seconds.
pub fn trace_writes(elf: &Elf, mut done: impl FnMut(u32, u32) -> bool) -> Result<bool> {
    let mut qemu = QEMU.command()?;
    qemu.args(["-M", "netduinoplus2", "-display", "none", "-monitor", "none", "-serial", "none"]);
    qemu.args(["-trace", "memory_region_ops_write", "-kernel"]).arg(&elf.0);
    let mut qemu = Running(qemu.stderr(Stdio::piped()).spawn()?);

    let log = BufReader::new(qemu.0.stderr.take().ok_or("QEMU has no log")?);
    let (sender, lines) = mpsc::sync_channel(1024);
    std::thread::spawn(move || {
        for line in log.lines().map_while(|line| line.ok()) {
            if sender.send(line).is_err() {
                break;
            }
        }
    });

    let deadline = Instant::now() + Duration::from_secs(30);
    while let Some(time_left) = deadline.checked_duration_since(Instant::now()) {
        let Ok(line) = lines.recv_timeout(time_left) else { break };
        let Some(address) = hex_after(&line, " addr 0x") else { continue };
        let Some(value) = hex_after(&line, " value 0x") else { continue };
        if done(address, value) {
            return Ok(true);
        }
    }
    Ok(false)
}

fn hex_after(line: &str, prefix: &str) -> Option<u32> {
    let (_, rest) = line.split_once(prefix)?;
    let digits = rest.split(' ').next()?;
    u32::from_str_radix(digits, 16).ok()
}
