//! `cargo xtask`: the project's checks and its benchmark.

mod bench;
mod checks;

use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use xtask::Result;

struct Task {
    name: &'static str,
    about: &'static str,
    run: fn() -> Result,
}

const fn task(name: &'static str, run: fn() -> Result, about: &'static str) -> Task {
    Task { name, about, run }
}

/// `all` runs these two lists side by side, because building `core` and the HALs leaves a CPU idle.
/// They take about the same time, as the search is most of the first.
const LANES: [&[Task]; 2] = [
    &[
        task("lint", checks::lint, "Formatting, clippy, each feature alone, rustdoc and the links"),
        task("test", checks::test, "The README's two commands"),
        task("search", checks::search, "The large searches of the planner's states"),
    ],
    &[
        task("cross", checks::cross, "Clippy on all firmware, and a build of the ESP32-C3 example"),
        task(
            "emulated",
            checks::emulated,
            "Firmware in emulators and against the host, what it links, and its log",
        ),
        task("bench", bench::run, "The tables in docs/performance.md, held against their ceilings"),
        task("messages", checks::messages, "What the compiler says about a user's mistakes"),
        task("replay", checks::replay, "The tests of `sce578x-replay`"),
        task("linux", checks::linux, "The Linux example, on the simulator"),
        task("package", checks::package, "That the tests and examples of the package compile"),
        task(
            "msrv",
            checks::msrv,
            "That Rust 1.85 will do, or 1.87 for the Uno, and that each board says what it needs",
        ),
    ],
];

fn tasks() -> impl Iterator<Item = &'static Task> {
    LANES.into_iter().flatten()
}

fn help() -> String {
    let lines: String = tasks().map(|task| format!("  {:10}{}\n", task.name, task.about)).collect();
    format!(
        "Usage: cargo xtask TASK...\n\nTasks:\n{lines}  all       Every task above\n\n\
         A task that needs a missing tool fails, and says what to install."
    )
}

/// Runs the tasks in order, until one of them or one in another lane fails.
fn run_lane<'a>(tasks: impl IntoIterator<Item = &'a Task>, failed: &AtomicBool) -> Result {
    for task in tasks {
        if failed.load(Ordering::Relaxed) {
            break;
        }
        let start = Instant::now();
        eprintln!("== {}", task.name);
        let result =
            std::panic::catch_unwind(task.run).unwrap_or_else(|_| Err("it panicked".into()));
        if let Err(error) = result {
            failed.store(true, Ordering::Relaxed);
            return Err(format!("{} failed: {error}", task.name).into());
        }
        eprintln!("== {} passed in {} s", task.name, start.elapsed().as_secs());
    }
    Ok(())
}

fn run(names: &[String]) -> Result {
    let failed = &AtomicBool::new(false);
    if names == ["all"] {
        // The scope waits for both lanes, so a failure leaves nothing running.
        return std::thread::scope(|scope| {
            let first = scope.spawn(|| run_lane(LANES[0], failed));
            let second = run_lane(LANES[1], failed);
            first.join().expect("a lane catches panics").and(second)
        });
    }
    let mut chosen = Vec::new();
    for name in names {
        match tasks().find(|task| task.name == name) {
            Some(task) => chosen.push(task),
            None => return Err(format!("there is no task `{name}`\n\n{}", help()).into()),
        }
    }
    run_lane(chosen, failed)
}

fn main() -> ExitCode {
    let names: Vec<String> = std::env::args().skip(1).collect();
    if names.is_empty() || names.iter().any(|name| matches!(&**name, "--help" | "-h" | "help")) {
        println!("{}", help());
    } else if let Err(error) = run(&names) {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
