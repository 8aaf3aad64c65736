//! Checks that need a cross-compiler or an emulator: `cargo xtask emulated`

mod defmt_log;
mod linking;
mod replay;
mod rp2040;
mod same_as_host;
mod sigrok;
mod spin_delay;
mod stm32f4;
mod uno;

use sce578x::Frame;
use sce578x::part::Sce578xPart;

const MS: u64 = 1_000_000;

/// The picture of `text` on SCE578x modules.
fn picture<const MODULES: usize>(text: &str) -> String {
    let mut frame = Frame::<Sce578xPart, MODULES>::new();
    frame.write_text(text);
    frame.to_string()
}
