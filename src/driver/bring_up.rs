//! A routine that lets the owner of a display check our reading of its datasheet.

use super::Driver;
use crate::frame::Frame;
use crate::link::Link;
use crate::part::Part;
use crate::part::spec::{self, Fitted};
use crate::settings::{Brightness, PeakCurrent, Prescaler, Setting};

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
        self.frame_mut().clear();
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
            self.frame_mut().write_int(digit);
        }
        self.flush()?;
        look("Order: the digits count up from 0.");

        self.frame_mut().fill(true);
        self.flush()?;
        look("Dots: all lit, within the LED limit.");

        for column in self.frame_mut().cells_mut().as_flattened_mut() {
            *column &= !0b10;
        }
        self.flush()?;
        look("Partial update: all lit but the second row of each character.");

        self.frame_mut().clear();
        for _ in 0..Frame::<P, MODULES>::CHARACTERS {
            self.frame_mut().write_text("F");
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

        let mut show = |this: &mut Self, [on, off]: [Setting; 2], expected: &'static str| {
            this.set(on)?;
            look(expected);
            this.set(off)
        };
        if spec::rows::<P>() == 7 {
            show(
                self,
                [PeakCurrent::Eighth, PeakCurrent::Full].map(Setting::PeakCurrent),
                "Low peak current: much dimmer.",
            )?;
        } else {
            show(self, [true, false].map(Setting::LampTest), "Lamp test: all lit.")?;
        }
        if P::Prescaler::FITTED {
            // Each row now stays on 16 times as long, so keep it dim.
            self.set_brightness(Brightness::Percent13)?;
            show(
                self,
                [Prescaler::Div16, Prescaler::Div1].map(Setting::Prescaler),
                "Prescaler: dim, and flickers on the internal clock.",
            )?;
            self.set_brightness(Brightness::Percent100)?;
        }
        if P::PowerDown::FITTED {
            self.set(Setting::PowerDown(true))?;
            self.print("2+2")?;
            show(self, [true, false].map(Setting::PowerDown), "Power down: dark.")?;
            look("Wake: 2+2, drawn while it was dark.");
        }
        Ok(())
    }
}
