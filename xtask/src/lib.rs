//! What the checks, the benchmark and the tests in `tests/` share: building firmware, running it in
//! emulators, and feeding what its pins did to the crate's simulator.

pub mod cross;
pub mod elf;
pub mod emulate;
pub mod listing;
pub mod tools;

use std::path::{Path, PathBuf};

/// Why a step failed, in words for the contributor.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// A path in the checkout.
pub fn root(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}
