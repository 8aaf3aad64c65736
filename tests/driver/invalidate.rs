//! A refresh that does not block. The property tests mix it with every other call.

use include_file::include_markdown;
use sce578x::sim::{Model, Simulator};
use sce578x::{LedLimit, Sce578x};

use crate::support::{Call, FrontEnd, PARTS, Setup};

// This makes cargo build the tests again when the page changes.
const _: &str = include_str!("../../docs/recipes.md");

const LIMITS: [LedLimit; 5] = [
    LedLimit::Steady,
    LedLimit::SteadyCount(30),
    LedLimit::Rated,
    LedLimit::Count(30),
    LedLimit::Off,
];

fn setups() -> impl Iterator<Item = Setup> {
    let parts = PARTS.iter().map(Setup::of);
    parts.flat_map(|setup| LIMITS.map(|limit| Setup { limit, ..setup }))
}

#[test]
fn it_sends_nothing_and_the_next_flush_sends_what_refresh_does() {
    for setup in setups() {
        for front_end in [FrontEnd::Blocking, FrontEnd::Polled, FrontEnd::Async] {
            let [mut refreshed, mut invalidated] = [(); 2].map(|()| {
                let mut rig = Setup { front_end, modules: 3, ..setup }.start();
                rig.send(&[Call::Print("Hello, world")]);
                rig
            });
            assert_eq!(invalidated.send_all(&[Call::Invalidate]).concat(), []);
            assert!(invalidated.display.needs_flush());
            assert_eq!(invalidated.send_all(&[Call::Flush]), refreshed.send_all(&[Call::Refresh]));
        }
    }
}

/// The rig checks the LED limit at every byte.
#[test]
fn after_any_byte_of_a_polled_flush_it_sends_every_address_and_ends_right() {
    for setup in setups() {
        for polls in 0.. {
            let mut rig = Setup { front_end: FrontEnd::Polled, ..setup }.start();
            // Dots move from the bottom to the top, so a steady limit sends them in two rounds.
            for rows in [[0, 0, 0, 0x1F, 0x1F, 0, 0], [0x1F, 0x1F, 0, 0, 0, 0, 0]] {
                rig.send(&[Call::Flush]);
                rig.send(&[0, 1, 2].map(|position| Call::Glyph(position, rows)));
            }
            rig.send(&vec![Call::Poll; polls]);
            let was_in_mid_flush = rig.display.needs_flush();

            let sent = rig.send(&[Call::Invalidate, Call::Flush]);
            let mut addresses: Vec<u8> = sent.into_iter().filter(|it| it >> 5 == 0b101).collect();
            addresses.sort();
            addresses.dedup();
            assert_eq!(addresses.len(), setup.part.characters, "{polls} polls on {setup:?}");
            rig.assert_shows_frame();
            assert_eq!(rig.sim.violations(), []);
            if !was_in_mid_flush {
                break;
            }
        }
    }
}

#[test]
fn called_too_often_it_starves_the_last_characters_unless_the_limit_is_steady() {
    for (limit, text, duty) in
        [(LedLimit::Steady, "12345678", 1000), (LedLimit::Rated, "12      ", 530)]
    {
        let sim = Simulator::new(Model::Sce578x);
        let mut display =
            Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay()).with_led_limit(limit);
        display.init().unwrap();
        display.frame_mut().write_text("12345678");
        for poll in 0..1000 {
            if poll % 17 == 0 {
                display.invalidate();
            }
            assert_eq!(display.poll_flush(), Err(nb::Error::WouldBlock));
        }
        assert_eq!((&*sim.text(), sim.state(0).unwrap().duty_per_mille), (text, duty));
    }
}

#[test]
fn the_polled_recipe_repairs_a_glitch_and_never_sends_more_than_its_polls() {
    include_markdown!("docs/recipes.md", "polling");
    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    display.print("118.005").unwrap();
    sim.scramble();
    sim.take_bytes(0);
    for tick in 1..1100 {
        // The dimmer is turned in the middle of the refresh.
        let level = if tick < 1002 { Brightness::Percent100 } else { Brightness::Percent27 };
        on_tick(&mut display, tick, level);
        assert!(sim.take_bytes(0).len() <= 16, "tick {tick}");
    }
    assert_eq!((&*sim.text(), sim.state(0).unwrap().duty_per_mille), ("118.005 ", 270));
}
