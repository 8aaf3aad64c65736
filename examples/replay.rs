//! Runs `sce578x-replay`, which plays a logic analyser's capture to a simulated display. It is a
//! crate of its own, in `replay/`.
//!
//! `cargo run --example replay -- capture.sr`

use std::path::Path;
use std::process::{Command, ExitCode};

const NO_VERDICT: u8 = 2;

fn main() -> ExitCode {
    match forward() {
        Ok(status) => ExitCode::from(status),
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(NO_VERDICT)
        }
    }
}

/// Returns the program's exit status.
fn forward() -> Result<u8, String> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("replay");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--locked", "--release", "--manifest-path"]);
    cargo.arg(folder.join("Cargo.toml")).arg("--").args(std::env::args_os().skip(1));
    let status = cargo.status().map_err(|error| format!("cannot run cargo: {error}"))?;
    Ok(match status.code() {
        Some(0) => 0,
        Some(1) => 1,
        // This includes a build that failed.
        _ => NO_VERDICT,
    })
}
