//! Which channel of a capture is which line of the display.

use std::fmt;

use crate::options::Options;
use crate::words::quoted;

/// The display's own name for each line comes first, and wins over the others.
const SDCLK: &[&str] = &["SDCLK", "SCK", "SCLK", "CLK"];
const DATA: &[&str] = &["DATA", "MOSI"];
const LOAD: &[&str] = &["LOAD", "CS", "CS#", "SS"];
const RESET: &[&str] = &["RESET", "RST"];

/// Each number is a place in `names`.
pub struct Wiring {
    pub sdclk: usize,
    pub data: usize,
    pub loads: Vec<usize>,
    pub reset: Option<usize>,
    names: Vec<String>,
}

impl Wiring {
    pub fn find(names: &[String], options: &Options) -> Result<Self, String> {
        let mut channels = Channels { names, taken: Vec::new() };
        let mut take =
            |name: &Option<String>| name.as_ref().map(|it| channels.take(it)).transpose();
        let (sdclk, data, reset) =
            (take(&options.sdclk)?, take(&options.data)?, take(&options.reset)?);
        let loads = options.loads.iter().map(|name| channels.take(name));
        let loads = Some(loads.collect::<Result<Vec<_>, _>>()?).filter(|it| !it.is_empty());

        let sdclk = sdclk.or_else(|| channels.usual(SDCLK));
        let data = data.or_else(|| channels.usual(DATA));
        let reset = reset.or_else(|| channels.usual(RESET));
        let loads = loads.or_else(|| channels.numbered_loads());
        match (sdclk, data, loads.or_else(|| Some(vec![channels.usual(LOAD)?]))) {
            (Some(sdclk), Some(data), Some(loads)) => {
                Ok(Self { sdclk, data, loads, reset, names: names.into() })
            }
            (sdclk, data, loads) => {
                let lines = [
                    ("SDCLK", sdclk.is_none()),
                    ("DATA", data.is_none()),
                    ("LOAD", loads.is_none()),
                ];
                let missing: Vec<&str> = lines.iter().filter(|it| it.1).map(|it| it.0).collect();
                Err(format!("cannot tell which channel is {}", missing.join(" or ")))
            }
        }
    }

    /// What the verdict calls a module's LOAD.
    pub fn load_name(&self, module: usize) -> String {
        if self.loads.len() == 1 { "LOAD".into() } else { format!("LOAD{module}") }
    }
}

impl fmt::Display for Wiring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |channel: usize| quoted(&self.names[channel]);
        write!(f, "SDCLK is {}, DATA is {}", name(self.sdclk), name(self.data))?;
        for (module, &channel) in self.loads.iter().enumerate() {
            write!(f, ", {} is {}", self.load_name(module), name(channel))?;
        }
        self.reset.map_or(Ok(()), |channel| write!(f, ", RESET is {}", name(channel)))?;
        f.write_str(".")
    }
}

/// The channels with their counts of edges, and options that would suit those counts.
pub fn advice(names: &[String], edges: &[u64]) -> String {
    let mut text = String::from("Its channels are:\n");
    for (name, edges) in names.iter().zip(edges) {
        text += &format!("  {} with {edges} edges\n", quoted(name));
    }
    let mut busiest: Vec<usize> = (0..names.len()).collect();
    busiest.sort_by_key(|&channel| std::cmp::Reverse(edges[channel]));
    let [sdclk, mut data, mut load, ..] = busiest[..] else {
        return text
            + "Capture SDCLK, DATA and LOAD, and name them with --sdclk, --data and --load.";
    };
    let distance = |channel: usize| edges[channel].abs_diff(edges[sdclk] / 8);
    if distance(data) < distance(load) {
        (data, load) = (load, data);
    }
    let [sdclk, data, load] = [sdclk, data, load].map(|channel| as_argument(&names[channel]));
    text + &format!(
        "SDCLK has eight times the edges of LOAD. Check this guess against your probes, and add \
         it:\n  --sdclk {sdclk} --data {data} --load {load}"
    )
}

/// A name as it is typed in a shell. Readers paste this, so it must have nothing that a shell
/// obeys.
fn as_argument(name: &str) -> String {
    let is_plain = |c: char| c.is_alphanumeric() || "_-.".contains(c);
    match name {
        _ if !name.is_empty() && name.chars().all(is_plain) => name.into(),
        _ if name.chars().all(|c| is_plain(c) || " #/,()[]".contains(c)) => format!("\"{name}\""),
        _ => "CHANNEL".into(),
    }
}

struct Channels<'a> {
    names: &'a [String],
    taken: Vec<usize>,
}

impl Channels<'_> {
    fn named(&self, name: &str) -> Vec<usize> {
        let name = name.trim().to_lowercase();
        (0..self.names.len()).filter(|&n| self.names[n].to_lowercase() == name).collect()
    }

    /// The channel that an option names.
    fn take(&mut self, name: &str) -> Result<usize, String> {
        match self.named(name)[..] {
            [] => Err(format!("no channel is named {}", quoted(name))),
            [channel] if self.taken.contains(&channel) => {
                Err(format!("{} is given for two lines", quoted(name)))
            }
            [channel] => {
                self.taken.push(channel);
                Ok(channel)
            }
            _ => Err(format!("several channels are named {}", quoted(name))),
        }
    }

    /// The one free channel that has any of these names.
    fn only(&self, names: &[&str]) -> Option<usize> {
        let found = names.iter().flat_map(|name| self.named(name));
        let free: Vec<usize> = found.filter(|channel| !self.taken.contains(channel)).collect();
        free.first().copied().filter(|_| free.len() == 1)
    }

    fn usual(&self, names: &[&str]) -> Option<usize> {
        self.only(&names[..1]).or_else(|| self.only(names))
    }

    /// LOAD0, LOAD1 and so on. People also count from 1, or leave the number off the first.
    fn numbered_loads(&self) -> Option<Vec<usize>> {
        let first = self.only(&["LOAD0"]).or_else(|| self.only(&["LOAD"]));
        let later = (1..=16).filter_map(|number| self.only(&[&format!("LOAD{number}")]));
        Some(first.into_iter().chain(later).collect::<Vec<_>>()).filter(|it| !it.is_empty())
    }
}
