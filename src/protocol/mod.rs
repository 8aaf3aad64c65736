//! Decides every byte that goes to the display, and does no I/O.
//!
//! - `command` has the datasheets' commands and their bytes.
//! - `module` remembers what each module holds.
//! - `lit_count` counts the LEDs that are on while a module changes.
//! - `limiter` chooses a brightness within the LED limit, and keeps a steady limit's level.
//! - `planner` uses those to say what to send next, one `packet` at a time.

mod command;
mod limiter;
mod lit_count;
mod module;
mod packet;
mod planner;

pub(crate) use planner::{Job, Planner};
