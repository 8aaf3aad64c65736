//! Follows what the displays show as the capture goes by.

use std::io;

use sce578x::sim::{Picture, Simulator};

use crate::decoder::{Decoder, MIN_PICTURE_NS, Meaning};
use crate::event::{Event, Input};
use crate::parts::Layout;
use crate::report::{DisplayReport, Light};
use crate::symptom::{Measurement, Symptom, Tallies, Tally};
use crate::time::Time;

/// Is told of the bytes and pictures as they go by, so that a long capture need not be kept.
pub trait Observer {
    fn byte(&mut self, time: Time, module: usize, byte: u8) -> io::Result<()>;
    /// A picture that has stood since `time`: the text of each display, and how each module shines.
    fn picture(&mut self, time: Time, texts: &[String], lights: &[Option<Light>])
    -> io::Result<()>;
    /// Every LED of each display's last picture.
    fn drawing(&mut self, pictures: &[Picture], starts_blank: bool) -> io::Result<()>;
}

/// What a person would see.
#[derive(Clone, PartialEq)]
struct Appearance {
    /// For each display.
    pictures: Vec<Picture>,
    /// For each module.
    lights: Vec<Option<Light>>,
}

pub struct Timeline<O> {
    /// One for a whole cascade, or one for each display of a panel.
    sims: Vec<Simulator>,
    decoders: Vec<Decoder>,
    /// For each module.
    symptoms: Vec<Tallies>,
    observer: O,
    lists_bytes: bool,
    start: Time,

    appearance: Appearance,
    /// When the displays began to look so, unless that has been reported.
    unreported_since: Option<Time>,
    last_reported: Option<Appearance>,
}

impl<O: Observer> Timeline<O> {
    pub fn new(layout: &Layout, start: Time, observer: O, lists_bytes: bool) -> Self {
        let parts = &layout.parts;
        let modules_in_a_display = if layout.is_one_display { parts.len() } else { 1 };
        let mut sims = Vec::new();
        let mut decoders = Vec::new();
        for display in parts.chunks(modules_in_a_display) {
            let sim = Simulator::cascade(display[0].model, display.len());
            for (module, part) in display.iter().enumerate() {
                decoders.push(Decoder::new(&sim, module, part));
            }
            sims.push(sim);
        }
        Self {
            appearance: appearance(&sims, &decoders),
            sims,
            decoders,
            symptoms: vec![Tallies::default(); parts.len()],
            observer,
            lists_bytes,
            start,
            unreported_since: None,
            last_reported: None,
        }
    }

    pub fn play(&mut self, Event { module, time, input }: Event) -> io::Result<()> {
        if let Some(since) = self.unreported_since {
            if time.ns_since(since) >= MIN_PICTURE_NS {
                self.report_picture(since)?;
            }
        }

        let meaning = self.decoders[module].play(time, input);
        if let Input::Byte(byte) | Input::StalledByte(byte) | Input::Junk(byte) = input {
            if self.lists_bytes {
                self.observer.byte(time, module, byte)?;
            }
            if meaning == Some(Meaning::Invalid) {
                let measured = Measurement::Byte(byte);
                self.symptoms[module].add(Tally::new(Symptom::InvalidByte, module, time, measured));
            }
        }

        let appearance = appearance(&self.sims, &self.decoders);
        if appearance != self.appearance {
            self.appearance = appearance;
            self.unreported_since = Some(time);
        }
        Ok(())
    }

    /// Draws the last picture, and returns a report for each module.
    pub fn finish(mut self) -> io::Result<Vec<DisplayReport>> {
        if self.unreported_since.is_some() || self.last_reported.is_none() {
            self.report_picture(self.unreported_since.unwrap_or(self.start))?;
        }
        let starts_blank = self.decoders.iter().all(Decoder::was_cleared);
        self.observer.drawing(&self.appearance.pictures, starts_blank)?;

        let report = |(decoder, symptoms): (&Decoder, Tallies)| DisplayReport {
            symptoms,
            was_cleared: decoder.was_cleared(),
            last_junk: decoder.last_junk(),
            lacks_address: decoder.lacks_address(),
            light: decoder.light(),
            darkness: decoder.darkness(self.start),
        };
        Ok(self.decoders.iter().zip(self.symptoms).map(report).collect())
    }

    /// Checks and reports a picture that has stood since `time`.
    fn report_picture(&mut self, time: Time) -> io::Result<()> {
        self.unreported_since = None;
        for (module, decoder) in self.decoders.iter().enumerate() {
            if let Some(leds) = decoder.overload() {
                let measured = Measurement::Load { leds, rated_leds: decoder.part().rated_leds };
                self.symptoms[module].add(Tally::new(Symptom::Overload, module, time, measured));
            }
        }
        if self.last_reported.as_ref() == Some(&self.appearance) {
            return Ok(());
        }
        self.last_reported = Some(self.appearance.clone());
        let texts: Vec<String> = self.sims.iter().map(Simulator::text).collect();
        self.observer.picture(time, &texts, &self.appearance.lights)
    }
}

fn appearance(sims: &[Simulator], decoders: &[Decoder]) -> Appearance {
    Appearance {
        pictures: sims.iter().map(Simulator::picture).collect(),
        lights: decoders.iter().map(Decoder::light).collect(),
    }
}
