//! The command line.

use std::path::PathBuf;

use lexopt::prelude::*;
use sce578x::Brightness;
use sce578x::sim::Model;

use crate::fonts::NAMES;

pub const HELP: &str = "\
Sends text through the real driver to a simulated display.

Usage: cargo run --example simulate -- [OPTIONS] TEXT...

Options:
  --part NAME           sce578x (default), sce574x, scd558x, scd5510x,
                        scdv554x, scdq554x, scf574x or sda5708, or the number
                        on the part, such as SCE5780 or SCD5583A
  --brightness PERCENT  100 (default), 53, 40, 27, 20, 13, 6.6 or 0
  --font NAME           latin (default), ascii, european, greek, cyrillic
                        or katakana
  --scroll              Scroll the text across, animated in a terminal
  --svg FILE            Save the picture; with --scroll, the fullest one
  --vcd FILE            Save the waveform, for PulseView or GTKWave
  -h, --help            Show this help";

pub const LEVELS: [(&str, Brightness); 8] = [
    ("100", Brightness::Percent100),
    ("53", Brightness::Percent53),
    ("40", Brightness::Percent40),
    ("27", Brightness::Percent27),
    ("20", Brightness::Percent20),
    ("13", Brightness::Percent13),
    ("6.6", Brightness::Percent6_6),
    ("0", Brightness::Off),
];

pub struct Options {
    pub text: String,
    pub model: Model,
    pub brightness: Option<Brightness>,
    /// An index into `NAMES`.
    pub font: usize,
    pub scroll: bool,
    pub svg: Option<PathBuf>,
    pub vcd: Option<PathBuf>,
}

impl Options {
    /// `None` asks for help.
    pub fn from_env() -> Result<Option<Self>, lexopt::Error> {
        let mut options = Self {
            text: String::new(),
            model: Model::Sce578x,
            brightness: None,
            font: 0,
            scroll: false,
            svg: None,
            vcd: None,
        };
        let mut words: Vec<String> = Vec::new();
        let mut parser = lexopt::Parser::from_env();
        loop {
            if let Some(number) = negative_number(&mut parser) {
                words.push(number);
                continue;
            }
            match parser.next()? {
                Some(Long("part")) => options.model = parser.value()?.parse()?,
                Some(Long("brightness")) => {
                    options.brightness = Some(parser.value()?.parse_with(brightness)?);
                }
                Some(Long("font")) => options.font = parser.value()?.parse_with(font)?,
                Some(Long("scroll")) => options.scroll = true,
                Some(Long("svg")) => options.svg = Some(parser.value()?.into()),
                Some(Long("vcd")) => options.vcd = Some(parser.value()?.into()),
                Some(Long("help") | Short('h')) => return Ok(None),
                Some(Value(word)) => words.push(word.string()?),
                Some(other) => return Err(other.unexpected()),
                None if words.is_empty() => return Err("give the text to show".into()),
                None => break,
            }
        }
        options.text = words.join(" ");
        Ok(Some(options))
    }
}

/// Takes the next argument if it is text such as "-5°C", which only looks like an option.
fn negative_number(parser: &mut lexopt::Parser) -> Option<String> {
    let is_negative = |text: &str| matches!(text.as_bytes(), [b'-', b'0'..=b'9' | b'.', ..]);
    let word = parser.try_raw_args()?.next_if(|word| word.to_str().is_some_and(is_negative))?;
    word.into_string().ok()
}

fn brightness(typed: &str) -> Result<Brightness, String> {
    let typed = typed.trim().to_lowercase().replace(',', ".").replace("off", "0");
    let percent = typed.trim_end_matches('%').trim_end().parse::<f32>();
    for (name, level) in LEVELS {
        if name.parse() == percent {
            return Ok(level);
        }
    }
    let names = LEVELS.map(|(name, _)| name).join(", ");
    Err(format!("unknown level; the brightness levels are {names}"))
}

fn font(typed: &str) -> Result<usize, String> {
    let found = NAMES.iter().position(|name| name.eq_ignore_ascii_case(typed.trim()));
    found.ok_or(format!("unknown font; the fonts are {}", NAMES.join(", ")))
}
