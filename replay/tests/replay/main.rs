//! `sce578x-replay`, as a user runs it, on captures that these tests make.

mod bench;
mod board;
mod causes;
mod csv_forms;
mod darkness;
mod faults;
mod files;
mod good_boards;
mod modules;
mod notes;
mod options;
mod paces;
mod pictures;
mod program;
mod random_benches;
mod saving;
mod sessions;
mod starts;
mod unused_channels;
mod wiring;
