//! What docs/several-displays.md says.

use embedded_hal::digital::OutputPin;
use sce578x::part::{Scd558xPart, Sce574xPart, Sce578xPart};
use sce578x::sim::{Model, Rule, Simulator};
use sce578x::{Brightness, Driver, Link, Number, Part, Sce574x, Sce578x};

fn panel() -> [Simulator; 3] {
    Simulator::on_one_bus([Model::Sce578x, Model::Scd558x, Model::Sce574x])
}

fn driver<P: Part>(sim: &Simulator) -> Driver<P, impl Link + use<P>> {
    Driver::new_spi(sim.spi_bus(), sim.load(), sim.delay())
}

fn driver_with_reset(sim: &Simulator) -> Driver<Sce578xPart, impl Link + use<>> {
    Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay()).with_reset(sim.reset())
}

fn duty(sim: &Simulator) -> u32 {
    sim.state(0).unwrap().duty_per_mille
}

#[test]
fn a_cascade_is_one_line_of_text_at_one_brightness() {
    let sim = Simulator::cascade(Model::Sce574x, 2);
    Sce574x::new_spi_cascade(sim.spi_bus(), sim.loads::<2>(), sim.delay()).print("70001").unwrap();
    assert_eq!(sim.text(), "70001   ");
    assert_eq!([0, 1].map(|module| sim.state(module).unwrap().duty_per_mille), [530, 530]);
}

#[test]
fn separate_drivers_dim_separately_unless_all_ask_for_53_percent() {
    for (level, duties) in
        [(Brightness::Percent100, [1000, 1000, 530]), (Brightness::Percent53, [530; 3])]
    {
        let sims = panel();
        let mut active = driver::<Sce578xPart>(&sims[0]);
        let mut standby = driver::<Scd558xPart>(&sims[1]);
        let mut code = driver::<Sce574xPart>(&sims[2]);
        active.set_brightness(level).unwrap();
        standby.set_brightness(level).unwrap();
        code.set_brightness(level).unwrap();
        active.print("118.005").unwrap();
        standby.print("121.500").unwrap();
        code.print("7000").unwrap();
        assert_eq!(sims.each_ref().map(duty), duties);
    }
}

#[test]
fn at_100_percent_956_codes_are_dimmed_and_at_53_percent_none() {
    let sim = Simulator::new(Model::Sce574x);
    let mut display = driver::<Sce574xPart>(&sim);
    for (level, dimmed) in [(Brightness::Percent100, 956), (Brightness::Percent53, 0)] {
        let mut count = 0;
        for code in 0..4096 {
            display.clear().unwrap();
            display.set_brightness(level).unwrap();
            display.print(&format!("{code:04o}")).unwrap();
            count += usize::from(duty(&sim) < level.per_mille().into());
        }
        assert_eq!(count, dimmed);
    }
}

#[test]
fn at_53_percent_no_frequency_is_dimmed() {
    let sims = panel();
    let mut active = driver::<Sce578xPart>(&sims[0]);
    let mut standby = driver::<Scd558xPart>(&sims[1]);
    active.set_brightness(Brightness::Percent53).unwrap();
    standby.set_brightness(Brightness::Percent53).unwrap();
    for digit in 0..10 {
        active.print_number(Number::new(digit * 111_111).decimals(3).zero_padded(7)).unwrap();
        standby.print_number(Number::new(digit * 111_111).decimals(3).zero_padded(7)).unwrap();
        assert_eq!([duty(&sims[0]), duty(&sims[1])], [530, 530]);
    }
}

#[test]
fn the_driver_with_the_reset_pin_must_start_first() {
    for owner_starts_first in [true, false] {
        let [owners_sim, sim, _] = panel();
        // The pull-down of the wiring tables.
        sim.reset().set_low().unwrap();
        let mut owner = driver_with_reset(&owners_sim);
        let mut other = driver::<Scd558xPart>(&sim);
        if owner_starts_first {
            owner.init().unwrap();
        }
        other.init().unwrap();
        other.print("121.500").unwrap();
        owner.print("118.005").unwrap();

        assert_eq!(sim.text() == "121.500 ", owner_starts_first);
        let was_in_reset = sim.violations().iter().any(|it| it.rule == Rule::ResetRecovery);
        assert_eq!(was_in_reset, !owner_starts_first);
    }
}

#[test]
fn a_reset_or_an_init_blanks_the_others_until_their_refresh() {
    for pulse in [Driver::reset, Driver::init] {
        let [owners_sim, sim, _] = panel();
        let mut owner = driver_with_reset(&owners_sim);
        let mut other = driver::<Scd558xPart>(&sim);
        owner.init().unwrap();
        other.set_brightness(Brightness::Percent27).unwrap();
        other.print("121.500").unwrap();

        pulse(&mut owner).unwrap();
        other.flush().unwrap();
        assert_eq!(sim.text().trim(), "");
        other.refresh().unwrap();
        assert_eq!((&*sim.text(), duty(&sim)), ("121.500 ", 270));
        assert_eq!(sim.violations(), []);
    }
}

fn assert_fill_is_a_lamp_test<P: Part>(sim: &Simulator, leds: u32, duty_while_lit: u32) {
    let mut display = driver::<P>(sim);
    display.init().unwrap();
    display.frame_mut().fill(true);
    display.flush().unwrap();
    assert_eq!((sim.state(0).unwrap().lit_leds, duty(sim)), (leds, duty_while_lit));
    display.print("1").unwrap();
    assert_eq!(duty(sim), 1000);
}

#[test]
fn fill_lights_every_led_of_a_5x7_part_and_dims_it_only_meanwhile() {
    let [eight, _, four] = panel();
    assert_fill_is_a_lamp_test::<Sce578xPart>(&eight, 280, 530);
    assert_fill_is_a_lamp_test::<Sce574xPart>(&four, 140, 400);
}
