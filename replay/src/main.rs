//! Plays a logic analyser's capture to a simulated display, and says what is wrong with it.
//!
//! It reads the file twice. The `survey` finds out how it was sampled, and keeps its opening. Then
//! the `bus` turns edges into bytes, and the `display` turns bytes into pictures. If those make no
//! sense, a `trial` plays the opening with other wirings. The `verdict` weighs what they all found.

mod bus;
mod display;
mod file;
mod options;
mod parts;
mod sampling;
mod signs;
mod survey;
mod timeline;
mod trial;
mod verdict;
mod wiring;
mod words;

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

use bus::Bus;
use display::Display;
use file::Source;
use options::{HELP, Options};
use survey::Survey;
use timeline::Timeline;
use verdict::{Evidence, NO_VERDICT};
use words::{printable, quoted};

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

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
    let (part, Survey { header, wiring, sampling, start, .. }) = (options.part, &survey);
    let probe = |it| format!("{} is {}", wiring.lines(&[it]), quoted(&header.channels[it]));
    let probes = wiring.channels().map(probe).collect::<Vec<_>>().join(", ");
    writeln!(io::stdout(), "The part is an {}. {probes}.\n{sampling}\n", part.name())?;

    let mut bus = Bus::new(part, wiring, &survey);
    let mut timeline = Timeline::new(Display::new(part, wiring.loads.len()));
    source.read()?.play(&Vec::from_iter(wiring.channels()), |moment| {
        let mut events = bus.pass(moment).into_iter();
        events.try_for_each(|event| timeline.pass(moment.time, event, options.lists_bytes))
    })?;
    timeline.finish(*start)?;

    let (mut bus, display) = (bus.finish(), &timeline.display);
    bus.signs.add_all(timeline.signs.0);
    let (status, texts) = Evidence { survey: &survey, bus: &bus, display }.verdict();
    writeln!(io::stdout(), "{}", texts.join("\n\n"))?;
    Ok(status)
}
