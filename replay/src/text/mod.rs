//! The words for all that the program finds.

mod channels;
mod findings;
mod format;
mod lines;
mod printer;
mod symptoms;

pub use channels::{advice, introduction};
pub use findings::verdict;
pub use lines::LoadNames;
pub use printer::Printer;
