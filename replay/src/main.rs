//! Plays a logic analyser's capture to a simulated display, and says what is wrong with it.

use std::process::ExitCode;

fn main() -> ExitCode {
    sce578x_replay::run(std::env::args_os().skip(1)).into()
}
