//! A routine that lets the owner of a display check our reading of its datasheet.
//!
//! The steps are data, so that the blocking and the async driver share them.

use super::{Driver, LinkState};
use crate::frame::Frame;
use crate::link::Link;
use crate::part::Part;
use crate::part::spec::{self, Fitted};
use crate::protocol::Job;
use crate::settings::{Brightness, PeakCurrent, Setting};
use crate::text::Overflow;

/// One call to the display.
pub(crate) struct Step {
    action: Action,
    /// What the owner should then see. Some steps only lead up to the next.
    pub(crate) expected: Option<&'static str>,
}

#[derive(Clone, Copy)]
enum Action {
    Init,
    Clear,
    Set(Setting),
    Print(&'static str),
    /// Repeats a text until the display is full.
    Repeat(&'static str),
    /// Gives each module of a cascade its number, so that no two look alike.
    NumberModules,
    LightAll,
    /// Turns off the second row of each character. It is the only picture that goes out as a partial
    /// update, so that a part which lacks those fails at no other step.
    DarkenSecondRow,
}

const fn shows(action: Action, expected: &'static str) -> Step {
    Step { action, expected: Some(expected) }
}

const fn set_up(action: Action) -> Step {
    Step { action, expected: None }
}

const fn level(brightness: Brightness, expected: &'static str) -> Step {
    shows(Action::Set(Setting::Brightness(brightness)), expected)
}

const INIT: &[Step] = &[shows(Action::Init, "Init: dark, with no stray dot.")];

const ORDER_OF_ONE_MODULE: &[Step] =
    &[shows(Action::Repeat("0123456789"), "Order: the digits count up from 0.")];

const ORDER_OF_A_CASCADE: &[Step] = &[shows(
    Action::NumberModules,
    "Order: the modules count up from 0, each with the alphabet after its number.",
)];

const PICTURE: &[Step] = &[
    shows(Action::LightAll, "Dots: all lit, within the LED limit."),
    shows(Action::DarkenSecondRow, "Partial update: all lit but the second row of each character."),
    shows(Action::Repeat("F"), "Orientation: each character is an F, upright and not mirrored."),
];

const LEVELS: &[Step] = &[
    // This has so few dots that the LED limit hides no level.
    set_up(Action::Print("1+1")),
    level(Brightness::Off, "Brightness off: dark."),
    level(Brightness::Percent6_6, "Brightness 6.6 %: a faint 1+1."),
    level(Brightness::Percent13, "Brightness 13 %: brighter."),
    level(Brightness::Percent20, "Brightness 20 %: brighter."),
    level(Brightness::Percent27, "Brightness 27 %: brighter."),
    level(Brightness::Percent40, "Brightness 40 %: brighter."),
    level(Brightness::Percent53, "Brightness 53 %: brighter."),
    level(Brightness::Percent100, "Brightness 100 %: brightest."),
];

const PEAK_CURRENT: &[Step] = &[
    shows(Action::Set(Setting::PeakCurrent(PeakCurrent::Eighth)), "Low peak current: much dimmer."),
    set_up(Action::Set(Setting::PeakCurrent(PeakCurrent::Full))),
];

const LAMP_TEST: &[Step] = &[
    shows(Action::Set(Setting::LampTest(true)), "Lamp test: all lit."),
    set_up(Action::Set(Setting::LampTest(false))),
];

const POWER_DOWN: &[Step] = &[
    set_up(Action::Set(Setting::PowerDown(true))),
    set_up(Action::Print("2+2")),
    shows(Action::Set(Setting::PowerDown(true)), "Power down: dark."),
    shows(Action::Set(Setting::PowerDown(false)), "Wake: 2+2, drawn while it was dark."),
];

const END: &[Step] = &[
    shows(Action::Clear, "Clear: dark."),
    shows(Action::Print("OK"), "Done: OK."),
    set_up(Action::Clear),
];

/// The steps for one display. None is for the prescaler, which needs an external clock.
pub(crate) fn steps<P: Part, const MODULES: usize>() -> impl Iterator<Item = &'static Step> {
    let order = if MODULES == 1 { ORDER_OF_ONE_MODULE } else { ORDER_OF_A_CASCADE };
    let own_control = if spec::rows::<P>() == 7 { PEAK_CURRENT } else { LAMP_TEST };
    let power_down = if P::PowerDown::FITTED { POWER_DOWN } else { &[] };
    [INIT, order, PICTURE, LEVELS, own_control, power_down, END].into_iter().flatten()
}

/// Draws "0abc 1abc" and so on. Each module ends in a blank, so that the numbers stand out.
#[cfg_attr(target_arch = "avr", inline(never))] // Guard: it multiplies. See `crate::index`.
fn number_modules<P: Part, const MODULES: usize>(frame: &mut Frame<P, MODULES>) {
    for module in 0..MODULES {
        let first = module * P::CHARACTERS;
        let last = first + P::CHARACTERS - 1;
        let mut field = frame.field(first..last).with_overflow(Overflow::Clip);
        field.write_number(module);
        field.write_text("abcdefgh");
    }
}

impl<P: Part, L, const MODULES: usize> Driver<P, L, MODULES> {
    /// Does the part of a step that needs no I/O, and returns the job that does the rest.
    pub(crate) fn prepare_step(&mut self, step: &Step) -> Job {
        match step.action {
            Action::Set(setting) => {
                self.planner.change(setting);
                return Job::Control;
            }
            Action::Init => {
                self.link_state = LinkState::Cold;
                self.clear_frame();
                return Job::Clear;
            }
            Action::Clear => {
                self.clear_frame();
                return Job::Clear;
            }
            Action::Print(text) => {
                self.clear_frame().write_text(text);
            }
            Action::Repeat(text) => {
                let frame = self.clear_frame();
                for c in text.chars().cycle().take(Frame::<P, MODULES>::CHARACTERS) {
                    frame.write_text(c.encode_utf8(&mut [0; 4]));
                }
            }
            // A lone module has no such step, and so need not link the code for numbers.
            Action::NumberModules if MODULES == 1 => {}
            Action::NumberModules => number_modules(self.clear_frame()),
            Action::LightAll => self.frame_mut().fill(true),
            Action::DarkenSecondRow => {
                for column in self.frame_mut().cells_mut().as_flattened_mut() {
                    *column &= !0b10;
                }
                return Job::Flush;
            }
        }
        // Unlike a refresh, this never erases first, which would make the second round a partial one.
        self.planner.mark_display_unknown();
        Job::Flush
    }

    /// Blanks the frame, and returns it to draw on.
    fn clear_frame(&mut self) -> &mut Frame<P, MODULES> {
        let frame = self.frame_mut();
        frame.clear();
        frame
    }
}

/// Checking a new board.
impl<P: Part, L: Link<MODULES>, const MODULES: usize> Driver<P, L, MODULES> {
    /// Shows character order, orientation and each of the part's controls in turn.
    ///
    /// After each step, `look` gets a sentence on what the display should show. Log it, and wait
    /// about two seconds. Call this on a new driver: it leaves the frame blank, and the controls
    /// at their defaults.
    ///
    /// ```
    /// # use embedded_hal::delay::DelayNs;
    #[doc = doctest_board!()]
    /// # let (mut display, mut timer) = (sce578x::Sce578x::new_spi(Spi, Pin, Delay), Delay);
    /// display.bring_up(|expected| {
    ///     println!("{expected}");
    ///     timer.delay_ms(2_000);
    /// })?;
    /// # Ok::<(), BoardError>(())
    /// ```
    pub fn bring_up(&mut self, mut look: impl FnMut(&'static str)) -> Result<(), L::Error> {
        for step in steps::<P, MODULES>() {
            let job = self.prepare_step(step);
            self.run(job)?;
            if let Some(expected) = step.expected {
                look(expected);
            }
        }
        Ok(())
    }
}
