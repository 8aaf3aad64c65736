//! Tells whether the junk that a module latched as the board started does lasting harm. It plays the
//! module's bytes twice, with the junk and without it, and compares the pictures that are left.

use anyhow::Result;
use sce578x::sim::{Picture, Simulator};

use crate::bus::{Bus, Event, Input};
use crate::decoder::Decoder;
use crate::file::Source;
use crate::parts::Part;
use crate::report::{Light, ModuleReport};
use crate::survey::Survey;
use crate::symptom::{Measurement, Symptom, Tally};

/// Adds a symptom to each module whose last picture has a stray byte in it.
pub fn check(source: &mut Source, survey: &Survey, modules: &mut [ModuleReport]) -> Result<()> {
    let parts: Vec<&'static Part> = modules.iter().map(|module| module.part).collect();
    for (number, module) in modules.iter_mut().enumerate() {
        // Junk that no start excuses is reported as the broken pulse that it is.
        let excused_junk = module.display.last_junk.filter(|_| module.traffic.is_flawless());
        let Some(time) = excused_junk else { continue };
        if junk_stays(source, survey, &parts, number)? {
            let tally = Tally::new(Symptom::StrayByteStays, number, time, Measurement::None);
            module.display.symptoms.add(tally);
        }
    }
    Ok(())
}

fn junk_stays(
    source: &mut Source,
    survey: &Survey,
    parts: &[&'static Part],
    number: usize,
) -> Result<bool> {
    let mut with_junk = LoneModule::new(parts[number]);
    let mut without_junk = LoneModule::new(parts[number]);
    let mut bus = Bus::new(survey, &survey.wiring, parts);
    source.read()?.play(&survey.wiring.channels(), |sample| {
        let events = bus.play(sample).into_iter().filter(|event| event.module == number);
        for Event { time, input, .. } in events {
            let clean_input = if let Input::Junk(_) = input { Input::Gap } else { input };
            with_junk.decoder.play(time, input);
            without_junk.decoder.play(time, clean_input);
        }
        Ok(())
    })?;
    Ok(with_junk.appearance() != without_junk.appearance())
}

struct LoneModule {
    sim: Simulator,
    decoder: Decoder,
}

impl LoneModule {
    fn new(part: &'static Part) -> Self {
        let sim = Simulator::new(part.model);
        Self { decoder: Decoder::new(&sim, 0, part), sim }
    }

    fn appearance(&self) -> (Picture, Option<Light>) {
        (self.sim.picture(), self.decoder.light())
    }
}
