//! What the display's lines are called.

use super::format::listed;
use crate::channels::{Line, is_own_name_of_a_line, load_number};
use crate::quoting::{printable, quoted};
use crate::report::Report;

/// The name of each module's LOAD.
pub struct LoadNames(Vec<LoadName>);

struct LoadName {
    name: String,
    /// Its channel, if the name alone does not lead the reader to it.
    channel: Option<String>,
}

impl LoadNames {
    /// A lone LOAD has no number. Several are LOAD0, LOAD1 and so on, unless the file numbers them in
    /// another way.
    pub fn new<'a>(channels: impl IntoIterator<Item = &'a str>) -> Self {
        let channels: Vec<&str> = channels.into_iter().collect();
        if channels.len() == 1 {
            return Self(vec![LoadName { name: "LOAD".into(), channel: None }]);
        }
        let is_renumbered = |(module, channel): (usize, &&str)| {
            load_number(channel).is_some_and(|number| number != module)
        };
        let has_own_numbers = channels.iter().enumerate().any(is_renumbered);

        let mut names = Vec::new();
        for (module, channel) in channels.into_iter().enumerate() {
            let is_numbered = load_number(channel).is_some();
            // Two names of lines side by side would only confuse.
            let is_a_line = is_own_name_of_a_line(channel);
            let name = match (is_numbered, has_own_numbers) {
                (true, _) => printable(channel),
                (false, true) => quoted(channel),
                (false, false) => format!("LOAD{module}"),
            };
            let needs_channel = !is_numbered && !has_own_numbers && !is_a_line;
            names.push(LoadName { name, channel: needs_channel.then(|| quoted(channel)) });
        }
        Self(names)
    }

    pub fn of(report: &Report) -> Self {
        Self::new(report.modules.iter().map(|module| &*module.channel))
    }

    pub fn are_several(&self) -> bool {
        self.0.len() > 1
    }

    /// Such as `LOAD1`.
    pub fn short(&self, line: Line) -> String {
        match line {
            Line::Sdclk => "SDCLK".into(),
            Line::Data => "DATA".into(),
            Line::Load(module) => self.0[module].name.clone(),
            Line::Reset => "RESET".into(),
        }
    }

    /// Such as `LOAD1 ("D3")`.
    fn with_channel(&self, line: Line) -> String {
        let channel = if let Line::Load(module) = line { &self.0[module].channel } else { &None };
        match channel {
            Some(channel) => format!("{} ({channel})", self.short(line)),
            None => self.short(line),
        }
    }
}

pub fn line_names(lines: impl IntoIterator<Item = Line>, report: &Report) -> String {
    let names = LoadNames::of(report);
    listed(lines.into_iter().map(|line| names.with_channel(line)))
}

pub fn load_names(modules: &[usize], report: &Report) -> String {
    line_names(modules.iter().copied().map(Line::Load), report)
}
