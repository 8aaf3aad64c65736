//! Finds each line's channel by its name.

use anyhow::{Result, bail};

use super::Wiring;
use crate::quoting::quoted;

const MAX_MODULES: usize = 16;

/// What a channel can be used for. Only LOAD can have several channels.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Sdclk,
    Data,
    Load,
    Reset,
}

impl Role {
    pub const ALL: [Self; 4] = [Self::Sdclk, Self::Data, Self::Load, Self::Reset];

    /// The datasheets' name, which wins over the other usual ones.
    fn own_name(self) -> &'static str {
        self.usual_names()[0]
    }

    fn usual_names(self) -> &'static [&'static str] {
        match self {
            Self::Sdclk => &["SDCLK", "SCK", "SCLK", "CLK"],
            Self::Data => &["DATA", "MOSI"],
            Self::Load => &["LOAD", "CS", "CS#", "SS"],
            Self::Reset => &["RESET", "RST"],
        }
    }

    /// Whether a channel's name is `usual`, with a mark for "active low" if this line may have one.
    fn matches(self, name: &str, usual: &str) -> bool {
        match self {
            Self::Sdclk | Self::Data => is_same(name, usual),
            Self::Load | Self::Reset => is_same_but_for_a_mark(name, usual),
        }
    }
}

/// The channels that the command line names.
#[derive(Default)]
pub struct GivenChannels {
    pub sdclk: Option<String>,
    pub data: Option<String>,
    pub loads: Vec<String>,
    pub reset: Option<String>,
}

impl GivenChannels {
    fn names(&self, role: Role) -> &[String] {
        match role {
            Role::Sdclk => self.sdclk.as_slice(),
            Role::Data => self.data.as_slice(),
            Role::Load => &self.loads,
            Role::Reset => self.reset.as_slice(),
        }
    }
}

/// The names of a file's channels, and those that the command line gives.
pub struct Names<'a> {
    names: &'a [String],
    /// The names, with a number after each that several channels share.
    pub labels: Vec<String>,
    given: &'a GivenChannels,
}

impl<'a> Names<'a> {
    pub fn new(names: &'a [String], given: &'a GivenChannels) -> Self {
        let mut labels = Vec::new();
        for (channel, name) in names.iter().enumerate() {
            let count_in =
                |names: &[String]| names.iter().filter(|other| is_same(other, name)).count();
            if count_in(names) == 1 {
                labels.push(name.clone());
            } else {
                labels.push(format!("{name}.{}", count_in(&names[..=channel])));
            }
        }
        Self { names, labels, given }
    }

    pub fn wiring(&self) -> Result<Wiring> {
        let taken = self.given_channels()?;
        let [sdclk, data, loads, reset] = Role::ALL.map(|role| self.find(role, &taken));

        let mut missing = Vec::new();
        for (role, channels) in [(Role::Sdclk, &sdclk), (Role::Data, &data), (Role::Load, &loads)] {
            if channels.is_empty() {
                missing.push(role.own_name());
            }
        }
        if !missing.is_empty() {
            bail!("cannot tell which channel is {}", missing.join(" or "));
        }
        Ok(Wiring { sdclk: sdclk[0], data: data[0], loads, reset: reset.first().copied() })
    }

    /// The channels whose names suggest `role`, however many they are.
    pub fn suggested_for(&self, role: Role) -> Vec<usize> {
        let given = self.channels_named(self.given.names(role));
        if !given.is_empty() {
            return given;
        }
        let mut channels = self.channels_like(role, role.usual_names());
        if role == Role::Load {
            channels.extend(self.numbered_loads(&channels));
        }
        channels
    }

    /// Whether a channel's name ends in a usual one for `role`, as `SPI1_MOSI` does. It may still be
    /// another chip's line, so this is only for the guess.
    pub fn hints_at(&self, role: Role, channel: usize) -> bool {
        let is_usual = |ending| role.usual_names().iter().any(|usual| role.matches(ending, usual));
        endings(&self.names[channel]).any(is_usual)
    }

    /// The displays are write-only, so such a channel is none of their lines.
    pub fn is_miso(&self, channel: usize) -> bool {
        endings(&self.names[channel]).any(|ending| is_same(ending, "MISO"))
    }

    /// Checks that each given name means one channel, and that no channel is given twice.
    fn given_channels(&self) -> Result<Vec<usize>> {
        let mut taken = Vec::new();
        for name in Role::ALL.into_iter().flat_map(|role| self.given.names(role)) {
            match self.channels_named(&[name])[..] {
                [] => bail!("no channel is named {}", quoted(name)),
                [channel] if taken.contains(&channel) => {
                    bail!("{} is given for two lines", quoted(name))
                }
                [channel] => taken.push(channel),
                _ => bail!("several channels are named {}", quoted(name)),
            }
        }
        Ok(taken)
    }

    /// The channels that are given for `role`, or else those with its usual names that are not
    /// `taken`.
    pub fn find(&self, role: Role, taken: &[usize]) -> Vec<usize> {
        let given = self.given.names(role);
        if !given.is_empty() {
            return given.iter().flat_map(|name| self.channels_named(&[name])).collect();
        }
        if role == Role::Load {
            let numbered = self.numbered_loads(taken);
            if !numbered.is_empty() {
                return numbered;
            }
        }
        let by_own_name = self.only_channel_like(role, &[role.own_name()], taken);
        let by_any_name = self.only_channel_like(role, role.usual_names(), taken);
        by_own_name.or(by_any_name).into_iter().collect()
    }

    /// LOAD0, LOAD1 and so on. People also count from 1, or leave the number off the first.
    fn numbered_loads(&self, taken: &[usize]) -> Vec<usize> {
        let named = |name: &str| self.only_channel_like(Role::Load, &[name], taken);
        let first = named("LOAD0").or(named("LOAD"));
        let others = (1..=MAX_MODULES).filter_map(|number| named(&format!("LOAD{number}")));
        first.into_iter().chain(others).collect()
    }

    /// The channel with one of these usual names, if exactly one such is not `taken`. A name as it
    /// stands wins over one with a mark.
    fn only_channel_like(&self, role: Role, usual: &[&str], taken: &[usize]) -> Option<usize> {
        let only = |mut channels: Vec<usize>| {
            channels.retain(|channel| !taken.contains(channel));
            if let [channel] = channels[..] { Some(channel) } else { None }
        };
        only(self.channels_named(usual)).or_else(|| only(self.channels_like(role, usual)))
    }

    fn channels_like(&self, role: Role, usual: &[&str]) -> Vec<usize> {
        let is_usual = |name: &str| usual.iter().any(|usual| role.matches(name, usual));
        (0..self.names.len()).filter(|&channel| is_usual(&self.names[channel])).collect()
    }

    fn channels_named(&self, wanted: &[impl AsRef<str>]) -> Vec<usize> {
        let is_wanted = |name: &str| wanted.iter().any(|other| is_same(other.as_ref(), name));
        (0..self.names.len())
            .filter(|&channel| is_wanted(&self.names[channel]) || is_wanted(&self.labels[channel]))
            .collect()
    }
}

fn is_same(a: &str, b: &str) -> bool {
    a.trim().to_lowercase() == b.trim().to_lowercase()
}

/// A name, and what is left of it after each prefix. A prefix ends in "SPI", or in anything but a
/// letter, so "ADDRESS" has no ending "SS".
fn endings(name: &str) -> impl Iterator<Item = &str> {
    name.char_indices().filter_map(|(start, _)| {
        let (prefix, ending) = name.split_at(start);
        let is_prefix =
            !prefix.ends_with(char::is_alphabetic) || prefix.to_lowercase().ends_with("spi");
        is_prefix.then_some(ending)
    })
}

/// The marks are punctuation, as in `/CS` and `CS#`, or a letter, as in `nCS`, `CS_N` and `CSB`.
fn is_same_but_for_a_mark(name: &str, usual: &str) -> bool {
    let letters = |name: &str| name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
    let usual = letters(usual);
    [format!("n{usual}"), format!("{usual}n"), format!("{usual}b"), usual].contains(&letters(name))
}

/// The number in a name such as LOAD2.
pub fn load_number(name: &str) -> Option<usize> {
    (0..=MAX_MODULES).find(|number| is_same_but_for_a_mark(name, &format!("LOAD{number}")))
}

/// Whether the datasheets call a line so.
pub fn is_own_name_of_a_line(name: &str) -> bool {
    Role::ALL.into_iter().any(|role| is_same(name, role.own_name()))
}
