//! The words for all that the program finds.

mod channels;
mod findings;
mod format;
mod lines;
mod printer;
mod symptoms;

pub use channels::{NO_GUESS, channel_list, guess_advice, introduction};
pub use findings::verdict;
pub use format::{printable, quoted};
pub use lines::LoadNames;
pub use printer::Printer;
