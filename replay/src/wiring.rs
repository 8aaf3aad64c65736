//! Which channel of a capture is which line of the display.

use crate::options::Options;
use crate::words::{listed, quoted};

/// The display's own name for each line comes first, and wins over the others.
const USUAL_NAMES: [&[&str]; 4] = [
    &["SDCLK", "SCK", "SCLK", "CLK"],
    &["DATA", "MOSI"],
    &["LOAD", "CS", "CS#", "SS"],
    &["RESET", "RST"],
];
const MOST_MODULES: usize = 16;

/// Each number is a channel.
pub struct Wiring {
    pub sdclk: usize,
    pub data: usize,
    pub loads: Vec<usize>,
    pub reset: Option<usize>,
}

impl Wiring {
    pub fn channels(&self) -> impl Iterator<Item = usize> {
        [self.sdclk, self.data].into_iter().chain(self.loads.iter().copied()).chain(self.reset)
    }

    /// What the verdict calls the lines on some channels, such as "SDCLK and DATA".
    pub fn lines(&self, channels: &[usize]) -> String {
        let line = |&channel: &usize| match self.loads.iter().position(|&load| load == channel) {
            Some(module) if self.loads.len() > 1 => format!("LOAD{module}"),
            Some(_) => "LOAD".into(),
            None if channel == self.sdclk => "SDCLK".into(),
            None if channel == self.data => "DATA".into(),
            None => "RESET".into(),
        };
        listed(&channels.iter().map(line).collect::<Vec<_>>())
    }
}

/// The names of a file's channels, and those that the options give for each line.
pub struct Names<'a> {
    names: &'a [String],
    /// The names, with a number after each that several channels share.
    labels: Vec<String>,
    given: &'a [Vec<String>; 4],
}

impl<'a> Names<'a> {
    pub fn new(names: &'a [String], options: &'a Options) -> Self {
        let plain = Self { names, labels: names.into(), given: &options.channels };
        let label = |(channel, name): (usize, &String)| match plain.named(&[name]) {
            twins if twins.len() == 1 => name.clone(),
            twins => format!("{name}.{}", twins.partition_point(|&twin| twin <= channel)),
        };
        Self { labels: names.iter().enumerate().map(label).collect(), ..plain }
    }

    pub fn wiring(&self) -> Result<Wiring, String> {
        let (mut lines, mut taken) = ([const { Vec::new() }; 4], Vec::new());
        for (line, name) in (0..4).flat_map(|n| self.given[n].iter().map(move |name| (n, name))) {
            let (channels, name) = (self.named(&[name]), quoted(name));
            let channel = *channels.first().ok_or(format!("no channel is named {name}"))?;
            if channels.len() > 1 {
                return Err(format!("several channels are named {name}"));
            } else if taken.contains(&channel) {
                return Err(format!("{name} is given for two lines"));
            }
            taken.push(channel);
            lines[line].push(channel);
        }
        let only = |names: &[&str]| {
            let mut free = self.named(names).into_iter().filter(|it| !taken.contains(it));
            free.next().filter(|_| free.next().is_none())
        };
        for (line, usual) in lines.iter_mut().zip(USUAL_NAMES).filter(|it| it.0.is_empty()) {
            if usual[0] == "LOAD" {
                // People also count from 1, or leave the number off the first.
                line.extend(only(&["LOAD0"]).or(only(&["LOAD"])));
                line.extend((1..=MOST_MODULES).filter_map(|n| only(&[&format!("LOAD{n}")])));
            }
            line.extend(only(&usual[..1]).or(only(usual)).filter(|_| line.is_empty()));
        }
        let missing = (0..3).filter(|&n| lines[n].is_empty()).map(|n| USUAL_NAMES[n][0]);
        let missing = Vec::from_iter(missing).join(" or ");
        let [sdclk, data, _, reset] = lines.each_ref().map(|line| line.first().copied());
        let found = sdclk.zip(data).filter(|_| missing.is_empty());
        let (sdclk, data) = found.ok_or(format!("cannot tell which channel is {missing}"))?;
        Ok(Wiring { sdclk, data, loads: lines[2].clone(), reset })
    }

    /// The channels with their counts of edges, and options that would suit those counts.
    pub fn advice(&self, edges: &[u64]) -> String {
        let mut text = String::from("Its channels are:\n");
        for (label, edges) in self.labels.iter().zip(edges) {
            text += &format!("  {} with {edges} edges\n", quoted(label));
        }
        let Some(guess) = self.guess(edges) else {
            return text + "Capture all three, and name them with --sdclk, --data and --load.";
        };
        let [sdclk, data, load] = guess.map(|channel| as_argument(&self.labels[channel]));
        text + &format!(
            "SDCLK has eight times the edges of LOAD. Check this guess against your probes, and \
             use it:\n  --sdclk {sdclk} --data {data} --load {load}"
        )
    }

    /// A line stays on a channel that has its name. The others get the channels that have none.
    fn guess(&self, edges: &[u64]) -> Option<[usize; 3]> {
        let named = [0, 1, 2, 3].map(|line| match self.named(&self.given[line]) {
            given if given.is_empty() => self.named(USUAL_NAMES[line]),
            given => given,
        });
        let free: Vec<usize> = (0..edges.len()).filter(|it| !named.concat().contains(it)).collect();
        let [clocks, datas, loads, _] =
            named.each_ref().map(|it| if it.is_empty() { &free } else { it });
        let pairs = clocks.iter().flat_map(|&sdclk| loads.iter().map(move |&load| [sdclk, load]));
        // In percent, and one edge off at least, so that still channels do not fit best.
        let misfit = |&[sdclk, load]: &[usize; 2]| {
            (edges[sdclk].abs_diff(8 * edges[load]) + 1) * 100 / (edges[sdclk] + 1)
        };
        let [sdclk, load] = pairs.filter(|[sdclk, load]| sdclk != load).min_by_key(misfit)?;
        let datas = datas.iter().filter(|data| ![sdclk, load].contains(data));
        Some([sdclk, *datas.max_by_key(|&&data| edges[data])?, load])
    }

    /// The channels that have any of these names.
    fn named(&self, names: &[impl AsRef<str>]) -> Vec<usize> {
        let plain = |name: &str| name.trim().to_lowercase();
        let is_one = |name: &str| names.iter().any(|it| plain(it.as_ref()) == plain(name));
        let is_named = |&n: &usize| is_one(&self.names[n]) || is_one(&self.labels[n]);
        (0..self.names.len()).filter(is_named).collect()
    }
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
