//! The searches. Every picture and control at once would make too many states, so each search
//! takes some of them. `cargo test` runs the small ones, and `cargo xtask search` the large ones.

use super::search;
use super::steps::Control;
use super::steps::Picture::{Bottom, Full, Medium, Top};
use crate::glyph::Glyph;
use crate::settings::{Brightness, LedLimit, PeakCurrent, Prescaler};

/// A dark 5x5 part stops its clock, and so does a dark 5x7 part at the low peak current.
const DIMMER: [Control; 2] =
    [Control::Brightness(Brightness::Off), Control::Brightness(Brightness::Percent100)];
const LIMIT: [Control; 2] = [Control::Limit(LedLimit::Steady), Control::Limit(LedLimit::Rated)];
/// One dot is too few for a full picture at any level.
const COUNT: [Control; 2] =
    [Control::Limit(LedLimit::SteadyCount(1)), Control::Limit(LedLimit::Off)];
const POWER: [Control; 2] = [Control::PowerDown(true), Control::PowerDown(false)];
const LAMP_TEST: [Control; 2] = [Control::LampTest(true), Control::LampTest(false)];
const CURRENT: [Control; 2] =
    [Control::PeakCurrent(PeakCurrent::Eighth), Control::PeakCurrent(PeakCurrent::Full)];
const PRESCALER: [Control; 2] =
    [Control::Prescaler(Prescaler::Div16), Control::Prescaler(Prescaler::Div1)];

// The parameters of `search` are the glyph, the characters of a module, and the modules.

#[test]
fn one_5x5_module_with_every_picture() {
    search::<Glyph<5>, 1, 1>(&[Top, Bottom, Medium, Full], &[DIMMER, LIMIT]);
}

#[test]
fn one_5x7_module_with_every_control() {
    search::<Glyph<7>, 1, 1>(&[Medium], &[DIMMER, LIMIT, POWER, CURRENT, PRESCALER]);
}

#[test]
fn two_5x5_modules_on_one_clock() {
    search::<Glyph<5>, 1, 2>(&[Medium], &[DIMMER, LIMIT]);
}

#[test]
fn two_5x7_characters() {
    search::<Glyph<7>, 2, 1>(&[Top], &[DIMMER, LIMIT]);
}

#[test]
#[ignore = "run by `cargo xtask search`"]
fn a_cascade_of_two_5x5_modules_with_every_picture() {
    search::<Glyph<5>, 1, 2>(&[Top, Bottom, Medium, Full], &[]);
}

#[test]
#[ignore = "run by `cargo xtask search`"]
fn a_cascade_of_two_5x5_modules_with_text_and_a_dimmer() {
    search::<Glyph<5>, 1, 2>(&[Top, Bottom, Medium], &[DIMMER]);
}

#[test]
#[ignore = "run by `cargo xtask search`"]
fn a_cascade_of_two_5x5_modules_with_a_splash_and_a_dimmer() {
    search::<Glyph<5>, 1, 2>(&[Top, Full], &[DIMMER, LIMIT]);
}

#[test]
#[ignore = "run by `cargo xtask search`"]
fn a_cascade_of_two_5x5_modules_with_every_control() {
    search::<Glyph<5>, 1, 2>(&[Medium], &[DIMMER, LIMIT, POWER, LAMP_TEST]);
}

#[test]
#[ignore = "run by `cargo xtask search`"]
fn a_cascade_of_two_5x5_modules_that_the_limit_can_darken() {
    search::<Glyph<5>, 1, 2>(&[Full], &[LIMIT, COUNT, POWER]);
}

#[test]
#[ignore = "run by `cargo xtask search`"]
fn a_cascade_of_two_5x7_modules_that_erase_first() {
    search::<Glyph<7>, 1, 2>(&[Top, Bottom], &[DIMMER, LIMIT]);
}

#[test]
#[ignore = "run by `cargo xtask search`"]
fn a_cascade_of_two_5x7_modules_on_one_clock() {
    search::<Glyph<7>, 1, 2>(&[Medium], &[DIMMER, LIMIT, POWER, CURRENT]);
}

#[test]
#[ignore = "run by `cargo xtask search`"]
fn a_cascade_of_three_modules_on_one_clock() {
    search::<Glyph<5>, 1, 3>(&[Medium], &[DIMMER, LIMIT]);
}

#[test]
#[ignore = "run by `cargo xtask search`"]
fn one_5x5_module_with_every_picture_and_control() {
    search::<Glyph<5>, 1, 1>(&[Top, Bottom, Medium, Full], &[DIMMER, LIMIT, POWER, LAMP_TEST]);
}

#[test]
#[ignore = "run by `cargo xtask search`"]
fn one_5x7_module_with_every_picture_and_limit() {
    search::<Glyph<7>, 1, 1>(&[Top, Bottom, Medium, Full], &[DIMMER, LIMIT, COUNT]);
}

#[test]
#[ignore = "run by `cargo xtask search`"]
fn two_5x7_characters_that_erase_first() {
    search::<Glyph<7>, 2, 1>(&[Top, Medium], &[DIMMER, LIMIT]);
}
