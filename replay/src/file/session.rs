//! The sessions that PulseView and sigrok-cli save: a zip archive of `metadata` and raw samples.

use std::collections::BTreeMap;
use std::io::{Read, Seek};

use zip::ZipArchive;

use super::{Capture, Format, Header, Rate, Take, hertz, kinds};
use crate::Outcome;
use crate::words::{Time, printable};

/// Ten minutes at 24 MHz. A small archive can unpack to enough samples to take hours.
const MOST_SAMPLES: u64 = 600 * 24_000_000;
/// Real metadata has a short line for each channel.
const MOST_METADATA: u64 = 65_536;
/// Short enough that most blocks between two frames have no edge.
const BLOCK_BYTES: u64 = 4096;
/// A sample is kept in a `u64`.
const MOST_SAMPLE_BYTES: usize = 8;

pub fn open<'a>(name: &'a str, file: impl Read + Seek + 'a) -> Outcome<Capture<'a>> {
    let damaged = |error| kinds::damaged(name, "as a saved session", error);
    let refusal = |kind| Err(kinds::refusal(name, kind).into());
    let mut archive = ZipArchive::new(file).map_err(|error| damaged(error.into()))?;
    if archive.index_for_name("metadata").is_none() {
        return refusal(
            "is a zip archive but no session of sigrok's. It may be Logic 2's own file",
        );
    }
    let metadata = read_metadata(&mut archive).map_err(damaged)?;
    if !metadata.contains_key("capturefile") {
        return refusal("is a session with no logic channel");
    }
    let (mut session, header) = Session::new(archive, &metadata).map_err(damaged)?;
    if session.samples().map_err(damaged)? > MOST_SAMPLES {
        let why = "it has more samples than ten minutes at 24 MHz";
        return Err(format!("{name} is too long: {why}. One second is usually enough.").into());
    }
    Ok(Capture { name, header, format: Box::new(session) })
}

/// The keys and values of an INI file, up to the end of its first device.
fn read_metadata(archive: &mut ZipArchive<impl Read + Seek>) -> Outcome<BTreeMap<String, String>> {
    let mut bytes = Vec::new();
    archive.by_name("metadata")?.take(MOST_METADATA).read_to_end(&mut bytes)?;
    let text = String::from_utf8_lossy(&bytes);
    let lines = text.lines().take_while(|line| line.trim() != "[device 2]");
    let pairs = lines.filter_map(|line| line.split_once('='));
    Ok(pairs.map(|(key, value)| (key.trim().into(), value.trim().into())).collect())
}

struct Session<R> {
    archive: ZipArchive<R>,
    /// The names of the members that have the samples, in order.
    members: Vec<String>,
    hertz: f64,
    sample_bytes: usize,
    /// Each channel's bit in a sample.
    masks: Vec<u64>,
    /// The member that is being read.
    member: usize,
}

impl<R: Read + Seek> Session<R> {
    fn new(archive: ZipArchive<R>, metadata: &BTreeMap<String, String>) -> Outcome<(Self, Header)> {
        let value = |key| metadata.get(key).map_or("", String::as_str);
        let hertz = hertz(value("samplerate")).ok_or("it has no valid `samplerate`")?;
        let sample_bytes = value("unitsize").parse().unwrap_or(0);
        if !(1..=MOST_SAMPLE_BYTES).contains(&sample_bytes) {
            return Err(format!("its `unitsize` is not from 1 to {MOST_SAMPLE_BYTES}").into());
        }
        let mut probes = BTreeMap::new();
        for (key, name) in metadata {
            match key.strip_prefix("probe").and_then(|number| number.parse::<usize>().ok()) {
                Some(number) if (1..=8 * sample_bytes).contains(&number) => {
                    probes.insert(1 << (number - 1), name.clone());
                }
                Some(_) => return Err(format!("a sample has no bit for `{key}`").into()),
                None => {}
            }
        }
        let (masks, channels) = probes.into_iter().unzip();
        let members = members(&archive, value("capturefile"))?;
        let header =
            Header { channels, tick_ns: 0.001, rate: Rate::Hertz(hertz), may_be_spoilt: false };
        Ok((Self { archive, members, hertz, sample_bytes, masks, member: 0 }, header))
    }

    /// How many samples the archive's directory promises.
    fn samples(&mut self) -> Outcome<u64> {
        let mut bytes = 0_u64;
        for name in &self.members {
            bytes = bytes.saturating_add(self.archive.by_name(name)?.size());
        }
        Ok(bytes / self.sample_bytes as u64)
    }
}

/// Old sessions have one member, and new ones have several that are numbered from 1.
fn members(archive: &ZipArchive<impl Read + Seek>, stem: &str) -> Outcome<Vec<String>> {
    let prefix = format!("{stem}-");
    let count = archive.file_names().filter(|name| name.starts_with(&prefix)).count();
    let numbered = (1..=count).map(|number| format!("{prefix}{number}"));
    let members: Vec<String> = if count == 0 { vec![stem.into()] } else { numbered.collect() };
    match members.iter().find(|name| archive.index_for_name(name).is_none()) {
        Some(name) => Err(format!("it has no samples in `{name}`").into()),
        None => Ok(members),
    }
}

impl<R: Read + Seek> Format for Session<R> {
    fn play(&mut self, wanted: &[usize], take: Take<'_>) -> Outcome {
        let mask = wanted.iter().fold(0, |mask, &channel| mask | self.masks[channel]);
        let (mut block, mut count, mut last) = (Vec::new(), 0_u64, None);
        for (number, name) in self.members.iter().enumerate() {
            self.member = number;
            let mut member = self.archive.by_name(name)?;
            let mut left = member.size();
            while let read @ 1.. = member.by_ref().take(BLOCK_BYTES).read_to_end(&mut block)? {
                left = left.checked_sub(read as u64).ok_or("it is longer than it says")?;
                let (size, whole) = (self.sample_bytes, block.len() / self.sample_bytes);
                // Skipping still blocks makes a usual capture four times as quick to read.
                let is_still = whole > 1 && block[size..] == block[..block.len() - size];
                let samples = block.chunks_exact(size).take(if is_still { 1 } else { whole });
                for (number, bytes) in (count..).zip(samples) {
                    let sample = bytes.iter().rfold(0, |all, &byte| (all << 8) | u64::from(byte));
                    if last.replace(sample & mask) != Some(sample & mask) {
                        let ps = (number as f64 * 1e12 / self.hertz).round();
                        let time = Time::from_ps(ps as i128).ok_or("the time is too large")?;
                        for &channel in wanted {
                            let high = Some(sample & self.masks[channel] != 0);
                            take(time, channel, high)?;
                        }
                    }
                }
                count += whole as u64;
                // A sample may go on in the next block.
                block.drain(..whole * size);
            }
        }
        Ok(())
    }

    fn place(&mut self) -> String {
        format!("in `{}`", printable(&self.members[self.member]))
    }
}
