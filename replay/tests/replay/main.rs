//! `sce578x-replay`, as a user runs it, on captures that these tests make.

mod board;
mod darkness;
mod faults;
mod files;
mod good_boards;
mod notes;
mod options;
mod pictures;
mod program;
mod saving;
mod sessions;
mod wiring;
