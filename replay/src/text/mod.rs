//! The words for all that the program finds.

mod channels;
mod findings;
mod format;
mod printer;
mod symptoms;

pub use channels::{channel_advice, introduction};
pub use findings::verdict;
pub use format::{printable, quoted};
pub use printer::Printer;
