//! Tells whether the junk that a module latched in [a board's start](crate::start) does lasting harm.
//! It plays the module's bytes twice, with the junk and without it, and compares the pictures that are
//! left.

use anyhow::Result;
use sce578x::sim::{Picture, Simulator};

use crate::bus::Bus;
use crate::decoder::Decoder;
use crate::event::{Event, Input};
use crate::file::Source;
use crate::parts::Part;
use crate::report::{Light, ModuleReport};
use crate::survey::Survey;
use crate::symptom::{Measurement, Symptom, Tally};
use crate::time::Time;

/// Adds a symptom to each module whose last picture has a stray byte in it.
pub fn check(source: &mut Source, survey: &Survey, modules: &mut [ModuleReport]) -> Result<()> {
    let mut comparisons: Vec<Option<Comparison>> = modules.iter().map(Comparison::of).collect();
    if comparisons.iter().all(Option::is_none) {
        return Ok(());
    }

    let parts: Vec<&'static Part> = modules.iter().map(|module| module.part).collect();
    let mut bus = Bus::new(survey, &survey.wiring, &parts);
    source.read()?.play(&survey.wiring.channels(), |sample| {
        for Event { module, time, input } in bus.play(sample) {
            if let Some(comparison) = &mut comparisons[module] {
                comparison.play(time, input);
            }
        }
        Ok(())
    })?;

    for (number, comparison) in comparisons.into_iter().enumerate() {
        if let Some(Comparison { last_junk, .. }) = comparison.filter(Comparison::differs) {
            let tally = Tally::new(Symptom::StrayByteStays, number, last_junk, Measurement::None);
            modules[number].display.symptoms.add(tally);
        }
    }
    Ok(())
}

struct Comparison {
    last_junk: Time,
    with_junk: LoneModule,
    without_junk: LoneModule,
}

impl Comparison {
    /// Only a module that may still show the junk of a start needs one. Junk that no start excuses
    /// is reported as the broken pulse that it is.
    fn of(module: &ModuleReport) -> Option<Self> {
        let last_junk = module.display.last_junk?;
        module.traffic.is_flawless().then(|| Self {
            last_junk,
            with_junk: LoneModule::new(module.part),
            without_junk: LoneModule::new(module.part),
        })
    }

    fn play(&mut self, time: Time, input: Input) {
        let clean_input = if let Input::Junk(_) = input { Input::Gap } else { input };
        self.with_junk.decoder.play(time, input);
        self.without_junk.decoder.play(time, clean_input);
    }

    fn differs(&self) -> bool {
        self.with_junk.appearance() != self.without_junk.appearance()
    }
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
