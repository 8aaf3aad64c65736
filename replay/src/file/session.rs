//! The sessions that PulseView and sigrok-cli save: a zip archive of `metadata` and raw samples.

use std::collections::BTreeMap;
use std::io::{Read, Seek};

use anyhow::{Context, Result, bail};
use zip::ZipArchive;

use super::{Capture, Format, Header, Rate, Sink, hertz, kinds};
use crate::quoting::printable;
use crate::time::Time;

/// Ten minutes at 24 MHz. Without a limit, a small archive could take hours to unpack.
const MAX_SAMPLES: u64 = 600 * 24_000_000;
/// Real metadata has a short line for each channel.
const MAX_METADATA_BYTES: u64 = 65_536;
/// Short enough that most blocks between two frames have no edge.
const BLOCK_BYTES: u64 = 4096;
/// A sample is kept in a `u64`.
const MAX_SAMPLE_BYTES: usize = 8;

pub fn open<'a>(name: &'a str, file: impl Read + Seek + 'a) -> Result<Capture<'a>> {
    let damaged = |error| kinds::damaged(name, "as a saved session", error);
    let mut archive = ZipArchive::new(file).map_err(|error| damaged(error.into()))?;
    if archive.index_for_name("metadata").is_none() {
        // DSView's sessions are like sigrok's, with this in place of the metadata.
        if archive.index_for_name("header").is_some() {
            return Err(kinds::unsupported(name, kinds::DSVIEW));
        }
        let kind = "is a zip archive, but not a sigrok session. It may be Logic 2's own file";
        return Err(kinds::unsupported(name, kind));
    }
    let metadata = read_metadata(&mut archive).map_err(damaged)?;
    if !metadata.contains_key("capturefile") {
        return Err(kinds::unsupported(name, "is a session with no logic channel"));
    }
    let (mut session, header) = Session::new(archive, &metadata).map_err(damaged)?;
    if session.count_samples().map_err(damaged)? > MAX_SAMPLES {
        let why = "it has more samples than ten minutes at 24 MHz";
        bail!("{name} is too long: {why}. One second is usually enough.");
    }
    Ok(Capture { name, header, format: Box::new(session) })
}

/// The keys and values of an INI file, up to the end of its first device.
fn read_metadata(archive: &mut ZipArchive<impl Read + Seek>) -> Result<BTreeMap<String, String>> {
    let mut bytes = Vec::new();
    archive.by_name("metadata")?.take(MAX_METADATA_BYTES).read_to_end(&mut bytes)?;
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
    fn new(archive: ZipArchive<R>, metadata: &BTreeMap<String, String>) -> Result<(Self, Header)> {
        let value = |key| metadata.get(key).map_or("", String::as_str);
        let hertz = hertz(value("samplerate")).context("it has no valid `samplerate`")?;
        let sample_bytes = value("unitsize").parse().unwrap_or(0);
        if !(1..=MAX_SAMPLE_BYTES).contains(&sample_bytes) {
            bail!("its `unitsize` is not from 1 to {MAX_SAMPLE_BYTES}");
        }
        let mut probes = BTreeMap::new();
        for (key, name) in metadata {
            match key.strip_prefix("probe").and_then(|number| number.parse::<usize>().ok()) {
                Some(number) if (1..=8 * sample_bytes).contains(&number) => {
                    probes.insert(1 << (number - 1), name.clone());
                }
                Some(_) => bail!("a sample has no bit for `{key}`"),
                None => {}
            }
        }
        let (masks, channels) = probes.into_iter().unzip();
        let members = members(&archive, value("capturefile"))?;
        let header = Header {
            channels,
            tick_ns: 0.001,
            rate: Rate::Hertz(hertz),
            vectors: Vec::new(),
            export_may_be_wrong: false,
        };
        Ok((Self { archive, members, hertz, sample_bytes, masks, member: 0 }, header))
    }

    /// How many samples the archive's directory promises.
    fn count_samples(&mut self) -> Result<u64> {
        let mut bytes = 0_u64;
        for name in &self.members {
            bytes = bytes.saturating_add(self.archive.by_name(name)?.size());
        }
        Ok(bytes / self.sample_bytes as u64)
    }
}

/// Old sessions have one member, and new ones have several that are numbered from 1.
fn members(archive: &ZipArchive<impl Read + Seek>, stem: &str) -> Result<Vec<String>> {
    let prefix = format!("{stem}-");
    let count = archive.file_names().filter(|name| name.starts_with(&prefix)).count();
    let numbered = (1..=count).map(|number| format!("{prefix}{number}"));
    let members: Vec<String> = if count == 0 { vec![stem.into()] } else { numbered.collect() };
    match members.iter().find(|name| archive.index_for_name(name).is_none()) {
        Some(name) => bail!("it has no samples in `{name}`"),
        None => Ok(members),
    }
}

/// Turns blocks of raw samples into the values of all channels, whenever a wanted one changes.
struct Unpacker {
    hertz: f64,
    sample_bytes: usize,
    /// Each channel's bit in a sample.
    masks: Vec<u64>,
    wanted_bits: u64,
    samples_read: u64,
    /// The wanted bits of the last sample.
    previous: Option<u64>,
}

impl Unpacker {
    /// Takes the whole samples out of `block`. The rest of its last one may be in the next block.
    fn unpack(&mut self, block: &mut Vec<u8>, sink: Sink<'_>) -> Result<()> {
        let size = self.sample_bytes;
        let count = block.len() / size;
        // Trick: skipping blocks with no edge makes a usual capture four times as quick to read.
        let is_constant = count > 1 && block[size..] == block[..block.len() - size];
        let samples = block.chunks_exact(size).take(if is_constant { 1 } else { count });

        for (number, bytes) in (self.samples_read..).zip(samples) {
            // The lowest byte comes first.
            let sample = bytes.iter().rfold(0, |all, &byte| (all << 8) | u64::from(byte));
            if self.previous == Some(sample & self.wanted_bits) {
                continue;
            }
            self.previous = Some(sample & self.wanted_bits);
            let ps = (number as f64 * 1e12 / self.hertz).round();
            let time = Time::from_ps(ps as i128).context("the time is too large")?;
            for (channel, bit) in self.masks.iter().enumerate() {
                sink(time, channel, Some(sample & bit != 0))?;
            }
        }
        self.samples_read += count as u64;
        block.drain(..count * size);
        Ok(())
    }
}

impl<R: Read + Seek> Format for Session<R> {
    fn play(&mut self, wanted: &[usize], sink: Sink<'_>) -> Result<()> {
        let mut unpacker = Unpacker {
            hertz: self.hertz,
            sample_bytes: self.sample_bytes,
            masks: self.masks.clone(),
            wanted_bits: wanted.iter().fold(0, |bits, &channel| bits | self.masks[channel]),
            samples_read: 0,
            previous: None,
        };
        let mut block = Vec::new();
        for (number, name) in self.members.iter().enumerate() {
            self.member = number;
            let mut member = self.archive.by_name(name)?;
            let mut bytes_left = member.size();
            loop {
                let read = member.by_ref().take(BLOCK_BYTES).read_to_end(&mut block)? as u64;
                if read == 0 {
                    break;
                }
                bytes_left = bytes_left.checked_sub(read).context("it is longer than it says")?;
                unpacker.unpack(&mut block, sink)?;
            }
        }
        Ok(())
    }

    fn position(&mut self) -> String {
        format!("in `{}`", printable(&self.members[self.member]))
    }
}
