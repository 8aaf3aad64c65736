//! Sends text through the real driver, over simulated pins, to a simulated display.
//!
//! `cargo run --example simulate -- "Hello"`

mod fonts;
mod options;
mod terminal;

use std::error::Error;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use fonts::{Fonts, SQUARE, TALL};
use options::{HELP, LEVELS, Options};
use sce578x::part::*;
use sce578x::sim::{Model, Picture, Simulator};
use sce578x::{Driver, Fit, Link, Marquee};
use terminal::Terminal;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let result = match Options::from_env() {
        Ok(Some(options)) => run(&options),
        Ok(None) => writeln!(io::stdout(), "{HELP}").map_err(Into::into),
        Err(error) => {
            eprintln!("error: {error}\nTry --help.");
            return ExitCode::from(2);
        }
    };
    let Err(error) = result else { return ExitCode::SUCCESS };
    // A reader such as `head` may stop early.
    if error.downcast_ref().map(io::Error::kind) != Some(io::ErrorKind::BrokenPipe) {
        eprintln!("error: {error}");
    }
    ExitCode::FAILURE
}

fn run(options: &Options) -> Result {
    match options.model {
        Model::Sce578x => simulate::<Sce578xPart>(options, TALL),
        Model::Sce574x => simulate::<Sce574xPart>(options, TALL),
        Model::Scf574x => simulate::<Scf574xPart>(options, TALL),
        Model::Sda5708 => simulate::<Sda5708Part>(options, TALL),
        Model::Scd558x => simulate::<Scd558xPart>(options, SQUARE),
        Model::Scd5510x => simulate::<Scd5510xPart>(options, SQUARE),
        Model::Scdv554x => simulate::<Scdv554xPart>(options, SQUARE),
        Model::Scdq554x => simulate::<Scdq554xPart>(options, SQUARE),
        other => Err(format!("this example does not know the {other}").into()),
    }
}

fn simulate<P: Part>(options: &Options, fonts: Fonts<P::Glyph>) -> Result {
    let sim = Simulator::new(options.model);
    let mut display = Driver::<P, _>::new_bitbang(sim.sdclk(), sim.data(), sim.load(), sim.delay())
        .with_font(fonts[options.font]);
    display.init()?;
    if let Some(brightness) = options.brightness {
        display.set_brightness(brightness)?;
    }

    let picture = if options.scroll {
        scroll(&mut display, &sim, &options.text)?
    } else {
        print(&mut display, &sim, &options.text)?
    };

    if let Some(advice) = fonts::advice::<P>(fonts, options.font, &options.text) {
        writeln!(io::stdout(), "{advice}")?;
    }

    if let Some(path) = &options.svg {
        save(path, picture.to_svg().as_bytes())?;
    }
    if let Some(path) = &options.vcd {
        let mut waveform = Vec::new();
        sim.write_vcd(&mut waveform)?;
        save(path, &waveform)?;
    }
    match sim.violations().first() {
        Some(violation) => Err(format!("the driver broke a rule: {violation}").into()),
        None => Ok(()),
    }
}

fn print<P: Part, L>(display: &mut Driver<P, L>, sim: &Simulator, text: &str) -> Result<Picture>
where
    L: Link<Error: Error + 'static>,
{
    let fit = display.print(text)?;
    Terminal::default().show(&[sim.picture()], 0)?;

    let mut out = io::stdout();
    let bytes = report_bytes(sim)?;
    for line in bytes.chunks(16) {
        let hex: Vec<String> = line.iter().map(|byte| format!("{byte:02X}")).collect();
        writeln!(out, "  {}", hex.join(" "))?;
    }
    if fit == Fit::Cut {
        writeln!(out, "The text is longer than {} characters. Try --scroll.", P::CHARACTERS)?;
    }
    let lowered = display.brightness_in_effect(0).filter(|&level| level != display.brightness());
    if let Some((percent, _)) = LEVELS.iter().find(|&&(_, level)| Some(level) == lowered) {
        writeln!(out, "Dimmed to {percent} %: the part is rated for {} LEDs.", P::RATED_LEDS)?;
    }
    Ok(sim.picture())
}

/// Returns the picture with the most LEDs on.
fn scroll<P: Part, L>(display: &mut Driver<P, L>, sim: &Simulator, text: &str) -> Result<Picture>
where
    L: Link<Error: Error + 'static>,
{
    let mut terminal = Terminal::default();
    let mut marquee = Marquee::by_pixel(text);
    let mut max_lit = 0;
    let mut fullest = sim.picture();
    while marquee.step(display.frame_mut()) {
        display.flush()?;
        terminal.show(&[sim.picture()], 40)?;
        let lit = sim.state(0).map_or(0, |state| state.lit_leds);
        if lit > max_lit {
            max_lit = lit;
            fullest = sim.picture();
        }
    }
    report_bytes(sim)?;
    Ok(fullest)
}

fn report_bytes(sim: &Simulator) -> io::Result<Vec<u8>> {
    let bytes = sim.take_bytes(0);
    let microseconds = sim.now_ns() as f64 / 1e3;
    writeln!(io::stdout(), "{} bytes sent, {microseconds:.1} µs on the wire", bytes.len())?;
    Ok(bytes)
}

fn save(path: &Path, contents: &[u8]) -> Result {
    std::fs::write(path, contents)
        .map_err(|error| format!("cannot write {}: {error}", path.display()).into())
}
