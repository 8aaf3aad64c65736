//! `sce578x-replay`, as a user runs it, on captures that these tests make.

mod board;
mod faults;
mod files;
mod good_boards;
mod options;
mod pictures;
mod program;
mod saving;
