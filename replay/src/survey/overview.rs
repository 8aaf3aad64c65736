//! The pass over a capture whose channels are not known. It takes the place of the survey.

use anyhow::Result;

use super::channel_stats::ChannelStats;
use super::{add_to_stats, unused_channels};
use crate::channels::{Activity, Names, Wiring, guess};
use crate::file::Capture;
use crate::report::UnusedChannel;

/// What each channel does, and a guess at which is which.
pub struct Overview {
    pub labels: Vec<String>,
    pub edges: Vec<u64>,
    /// The names of the variables that have several bits, and so are no channels.
    pub vectors: Vec<String>,
    pub guess: Option<Guess>,
}

pub struct Guess {
    pub wiring: Wiring,
    pub unused: Vec<UnusedChannel>,
}

impl Overview {
    pub fn of(capture: Capture<'_>, names: &Names<'_>) -> Result<Self> {
        let vectors = capture.header.vectors.clone();
        let labels = names.labels.clone();
        let channels: Vec<usize> = (0..labels.len()).collect();
        let mut activity = Activity::new(channels.len());
        let mut stats = vec![ChannelStats::default(); channels.len()];
        capture.play(&channels, |sample| {
            activity.add(sample);
            add_to_stats(&mut stats, sample);
            Ok(())
        })?;

        let guess = guess(names, &activity)
            .map(|wiring| Guess { unused: unused_channels(&labels, &stats, &wiring), wiring });
        Ok(Self { labels, edges: activity.edges, vectors, guess })
    }
}
