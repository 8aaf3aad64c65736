//! Builds firmware, runs it in emulators, and feeds what its pins did to the crate's simulator.

pub mod build;
pub mod qemu;
pub mod rp2040;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// A path in the checkout.
pub fn root(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

/// Runs a command that must succeed, and returns what it printed.
pub fn run(command: &mut Command) -> String {
    let output = command.stderr(Stdio::inherit()).output().expect("the command starts");
    assert!(output.status.success(), "failed: {command:?}");
    String::from_utf8(output.stdout).expect("the output is text")
}
