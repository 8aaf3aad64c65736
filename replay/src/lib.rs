//! The library behind `sce578x-replay`. Only the program's command line is a stable interface.
//!
//! ```text
//! file → samples → each module's pulses → a report for each module → findings → text
//! ```
//!
//! These are the stages. Each module imports only from those that are named before it, and
//! `tests/layers.rs` checks that.
//!
//! 1. `time`, `parts` and `quoting` are what all stages share.
//! 2. `file` reads samples, and `sampling` says how far their times can be trusted. `channels` finds
//!    out which channel is which line, with the help of the `options`.
//! 3. `symptom` and `report` are the plain values in which the next stages record what they see.
//! 4. `survey` is a first pass over the file. It finds the sample rate, and what each line does.
//! 5. An `event` is what a module gets from the bus. `decoder` plays those to the simulator, and
//!    `counts` says what some bytes would be to a part.
//! 6. `start` tells a board's start from a fault. With that, `bus` makes the second pass, which turns
//!    samples into pulses of LOAD, and those into events.
//! 7. `timeline` follows the picture, and `stray` tells whether a broken pulse has left its mark on it.
//! 8. `trial` reads the start of the capture in other ways, if the bytes make no sense. If a LOAD
//!    carries none, `unframed` reads them without it.
//! 9. A `finding` is what `diagnosis` makes of a report, and `text` turns those into words.

mod bus;
mod channels;
mod counts;
mod decoder;
mod diagnosis;
mod event;
mod file;
mod finding;
mod options;
mod parts;
mod quoting;
mod report;
mod sampling;
mod start;
mod stray;
mod survey;
mod symptom;
mod text;
mod time;
mod timeline;
mod trial;
mod unframed;

use std::ffi::OsString;
use std::io::{self, Write};

use anyhow::{Result, anyhow, bail};
use bus::Bus;
use channels::{GivenChannels, Names};
use file::{Capture, Source};
pub use finding::Status;
use options::{HELP, Options};
use report::{ModuleReport, Report};
use survey::{Overview, Survey};
use text::{LoadNames, Printer};
use timeline::Timeline;

/// Runs the program with these arguments, and prints its verdict or its error.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> Status {
    let error = match try_run(arguments) {
        Ok(status) => return status,
        Err(error) => error,
    };
    // A reader such as `head` may stop early.
    if error.downcast_ref().map(io::Error::kind) != Some(io::ErrorKind::BrokenPipe) {
        let lines: Vec<String> = error.to_string().split('\n').map(quoting::printable).collect();
        eprintln!("error: {}", lines.join("\n"));
    }
    Status::NoVerdict
}

fn try_run(arguments: impl IntoIterator<Item = OsString>) -> Result<Status> {
    let options = Options::parse(arguments).map_err(|error| anyhow!("{error}\nTry --help."))?;
    let Some(options) = options else {
        writeln!(io::stdout(), "{HELP}")?;
        return Ok(Status::Right);
    };
    let report = replay(&options)?;
    let verdict = diagnosis::diagnose(&report);
    writeln!(io::stdout(), "{}", text::verdict(&verdict, &report))?;
    Ok(verdict.status)
}

/// Makes the first pass. If it is not known which channel is which, the error has a guess.
fn survey(capture: Capture<'_>, given: &GivenChannels) -> Result<Survey> {
    let file_name = capture.name;
    let channels = capture.header.channels.clone();
    let names = Names::new(&channels, given);
    match names.wiring() {
        Ok(wiring) => Survey::of(capture, names.labels, wiring),
        Err(error) => {
            let overview = Overview::of(capture, &names)?;
            bail!("{error} in {file_name}. {}", text::advice(&overview))
        }
    }
}

/// Reads the capture two or three times, and prints its pictures as they go by.
fn replay(options: &Options) -> Result<Report> {
    let mut source = Source::open(&options.path)?;
    let survey = survey(source.read()?, &options.channels)?;
    let wiring = &survey.wiring;
    let layout = options.layout(wiring.loads.len())?;
    let load_names = LoadNames::new(wiring.loads.iter().map(|&load| &*survey.labels[load]));
    writeln!(io::stdout(), "{}\n", text::introduction(&survey, &layout, &load_names))?;

    let mut bus = Bus::new(&survey, wiring, &layout.parts).with_timing_checks();
    let printer = Printer::new(load_names);
    let mut timeline = Timeline::new(&layout, survey.start, printer, options.lists_bytes);
    let mut first_events = vec![Vec::new(); wiring.loads.len()];
    source.read()?.play(&wiring.channels(), |sample| {
        for event in bus.play(sample) {
            timeline.play(event)?;
            if first_events[event.module].len() < trial::MAX_EVENTS {
                first_events[event.module].push(event);
            }
        }
        Ok(())
    })?;
    let displays = timeline.finish()?;
    let (bus, traffic) = bus.finish();

    let unframed_bytes = unframed::bytes(&survey);
    let mut modules = Vec::new();
    for (module, (traffic, display)) in traffic.into_iter().zip(displays).enumerate() {
        let part = layout.parts[module];
        let channel = survey.labels[wiring.loads[module]].clone();
        let load = survey.line_report(wiring.loads[module]);
        let trial = trial::run(&survey, module, part, &first_events[module], &traffic);
        let misses_bytes = traffic.bytes == 0 && trial::could_be_for(&unframed_bytes, part);
        modules.push(ModuleReport { part, channel, load, traffic, display, trial, misses_bytes });
    }
    stray::check(&mut source, &survey, &mut modules)?;
    Ok(Report {
        sampling: survey.sampling,
        sdclk: survey.line_report(wiring.sdclk),
        data: survey.line_report(wiring.data),
        reset: wiring.reset.map(|channel| survey.line_report(channel)),
        unused: survey.unused_channels(),
        joined: survey.joined,
        bus,
        export_may_be_wrong: survey.header.export_may_be_wrong,
        modules,
    })
}
