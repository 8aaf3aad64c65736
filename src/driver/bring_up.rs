//! A routine that lets the owner of a display check our reading of its datasheet.

use super::Driver;
use crate::part::spec::{self, Fitted};
use crate::protocol::Settings;
use crate::{Brightness, Frame, Link, Part};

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
        self.frame.clear();
        self.init()?;
        look("Init: dark, with no stray dot.");
        self.bring_up_picture(&mut look)?;
        self.bring_up_controls(&mut look)?;
        self.clear()?;
        look("Clear: dark.");
        self.print("OK")?;
        look("Done: OK.");
        self.clear()
    }

    fn bring_up_picture(&mut self, look: &mut impl FnMut(&'static str)) -> Result<(), L::Error> {
        for digit in (0..10).cycle().take(Frame::<P, MODULES>::CHARACTERS) {
            self.frame.write_int(digit);
        }
        self.flush()?;
        look("Order: the digits count up from 0.");

        self.frame.fill(true);
        self.flush()?;
        look("Dots: all lit, within the LED limit.");

        for column in self.frame.cells_mut().as_flattened_mut() {
            *column &= !0b10;
        }
        self.flush()?;
        look("Partial update: all lit but the second row of each character.");

        self.frame.clear();
        for _ in 0..Frame::<P, MODULES>::CHARACTERS {
            self.frame.write_text("F");
        }
        self.flush()?;
        look("Orientation: each character is an F, upright and not mirrored.");
        Ok(())
    }

    fn bring_up_controls(&mut self, look: &mut impl FnMut(&'static str)) -> Result<(), L::Error> {
        // Few enough dots that the LED limit hides no level.
        self.print("1+1")?;
        for (brightness, expected) in [
            (Brightness::Off, "Brightness off: dark."),
            (Brightness::Percent6_6, "Brightness 6.6 %: a faint 1+1."),
            (Brightness::Percent13, "Brightness 13 %: brighter."),
            (Brightness::Percent20, "Brightness 20 %: brighter."),
            (Brightness::Percent27, "Brightness 27 %: brighter."),
            (Brightness::Percent40, "Brightness 40 %: brighter."),
            (Brightness::Percent53, "Brightness 53 %: brighter."),
            (Brightness::Percent100, "Brightness 100 %: brightest."),
        ] {
            self.set_brightness(brightness)?;
            look(expected);
        }

        let mut show = |this: &mut Self, switch: u8, expected: &'static str| {
            this.switch(switch, true)?;
            look(expected);
            this.switch(switch, false)
        };
        if spec::rows::<P>() == 7 {
            show(self, Settings::EIGHTH_CURRENT, "Low peak current: much dimmer.")?;
        } else {
            show(self, Settings::LAMP_TEST, "Lamp test: all lit.")?;
        }
        if P::Prescaler::FITTED {
            // Each row now stays on 16 times as long, so keep it dim.
            self.set_brightness(Brightness::Percent13)?;
            show(self, Settings::PRESCALE, "Prescaler: dim, and flickers on the internal clock.")?;
            self.set_brightness(Brightness::Percent100)?;
        }
        if P::PowerDown::FITTED {
            self.switch(Settings::POWER_DOWN, true)?;
            self.print("2+2")?;
            show(self, Settings::POWER_DOWN, "Power down: dark.")?;
            look("Wake: 2+2, drawn while it was dark.");
        }
        Ok(())
    }
}
