//! Plays a logic analyser's capture to a simulated display, and says what is wrong with it.
//!
//! `sce578x-replay capture.vcd`
//!
//! It reads the file twice, and keeps none of it. The `survey` finds out how it was sampled. Then
//! the `bus` turns edges into bytes, the `display` turns bytes into pictures, and the `verdict`
//! weighs the signs of trouble that both have seen.

mod bus;
mod byte_list;
mod display;
mod file;
mod meaning;
mod options;
mod sampling;
mod signs;
mod survey;
mod timeline;
mod verdict;
mod wiring;
mod words;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use bus::Bus;
use file::Source;
use options::{HELP, Options};
use survey::Survey;
use timeline::Timeline;
use verdict::{Evidence, Verdict};
use words::printable;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

const NO_VERDICT: u8 = 2;

fn main() -> ExitCode {
    let outcome = match Options::from_env() {
        Ok(Some(options)) => run(&options),
        Ok(None) => writeln!(io::stdout(), "{HELP}").map(|()| 0).map_err(Into::into),
        Err(error) => Err(format!("{error}\nTry --help.").into()),
    };
    ExitCode::from(outcome.unwrap_or_else(|error| {
        // A reader such as `head` may stop early.
        if error.downcast_ref().map(io::Error::kind) != Some(io::ErrorKind::BrokenPipe) {
            let lines: Vec<String> = error.to_string().split('\n').map(printable).collect();
            eprintln!("error: {}", lines.join("\n"));
        }
        NO_VERDICT
    }))
}

/// Returns the exit status.
fn run(options: &Options) -> Outcome<u8> {
    let mut source = Source::open(&options.path)?;
    let survey = Survey::of(source.read()?, options)?;
    let (model, wiring, sampling) = (options.model, &survey.wiring, &survey.sampling);
    let mut out = io::stdout().lock();
    writeln!(out, "The part is an {}. {wiring}\n{sampling}\n", words::part(model))?;

    let mut bus = Bus::new(model, &survey);
    let mut timeline = Timeline::new(model, wiring.loads.len(), survey.start, options.lists_bytes)?;
    let mut capture = source.read()?;
    while let Some(moment) = capture.next_moment()? {
        for event in bus.pass(moment) {
            timeline.pass(moment.time, event)?;
        }
    }
    let display = timeline.finish()?;

    let evidence = Evidence { model, survey: &survey, bus: &bus.finish(), display: &display };
    let verdict = Verdict::of(&evidence);
    writeln!(out, "{verdict}")?;
    Ok(match verdict {
        Verdict::Right(_) => 0,
        Verdict::Faults(_) => 1,
        Verdict::Unknown(_) => NO_VERDICT,
    })
}
