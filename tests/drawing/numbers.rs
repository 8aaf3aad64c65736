//! Numbers, against the text that they should read as.

use sce578x::part::Scd5510xPart;
use sce578x::sim::{Model, Simulator};
use sce578x::{Fit, Frame, Number, Sce578x, asynch};

use crate::support::{Eight, Small, assert_reads, small};

#[track_caller]
fn assert_spelled(number: impl Into<Number>, text: &str) {
    let mut frame = Frame::<Scd5510xPart, 3>::new();
    // The bar shows where the number ends.
    frame.write_number(number);
    assert_eq!(frame.write_text("|"), Fit::Whole);
    assert_reads(&frame, &format!("{text}|"));
}

#[test]
fn every_integer_type_at_its_ends() {
    macro_rules! check {
        ($($type:ty)+) => {$(
            for number in [<$type>::MIN, 0, 9, 10, <$type>::MAX] {
                assert_spelled(number, &number.to_string());
            }
        )+};
    }
    check!(u8 i8 u16 i16 u32 i32 u64 i64 usize isize);
    assert_spelled(999_999_u32, "999999");
    assert_spelled(7, "7");
}

#[test]
fn fixed_point_keeps_its_sign_and_its_leading_zero() {
    for (number, decimals, text) in [
        (-35, 1, "-3.5"),
        (-5, 1, "-0.5"),
        (0, 1, "0.0"),
        (5, 3, "0.005"),
        (1200, 2, "12.00"),
        (12, 0, "12"),
    ] {
        assert_spelled(Number::new(number).decimals(decimals), text);
    }
}

#[test]
fn a_width_counts_the_sign_and_the_point() {
    assert_spelled(Number::new(5_u8).zero_padded(2), "05");
    assert_spelled(Number::new(42).padded(5), "   42");
    assert_spelled(Number::new(-35).decimals(1).padded(6), "  -3.5");
    assert_spelled(Number::new(-35).zero_padded(6).decimals(1), "-003.5");
    assert_spelled(Number::new(12345).padded(2), "12345");
    assert_spelled(Number::new(7).zero_padded(3).padded(3), "  7");
}

#[test]
fn padding_agrees_with_core_fmt() {
    let mut rng = fastrand::Rng::with_seed(12);
    for _ in 0..500 {
        let (number, width) = (rng.i64(..) >> rng.u32(..64), rng.usize(..24));
        assert_spelled(Number::new(number).padded(width), &format!("{number:width$}"));
        assert_spelled(Number::new(number).zero_padded(width), &format!("{number:0width$}"));
    }
}

#[test]
fn a_signed_number_agrees_with_core_fmt() {
    for number in [i64::MIN, -1500, -1, 0, 7, 1500, i64::MAX] {
        let signed = Number::new(number).signed();
        for width in 0..8 {
            assert_spelled(signed.padded(width), &format!("{number:+width$}"));
            assert_spelled(signed.zero_padded(width), &format!("{number:+0width$}"));
            assert_eq!(format!("{signed:0width$}"), format!("{number:+0width$}"));
        }
    }
}

#[test]
fn a_signed_float_has_a_plus_at_zero_and_no_sign_without_digits() {
    assert_spelled(Number::from_f32(2.54, 1).signed(), "+2.5");
    assert_spelled(Number::from_f32(-0.04, 1).signed(), "+0.0");
    assert_spelled(Number::from_f32(f32::NAN, 1).signed().padded(4), "----");
    assert_spelled(Number::new(5).signed().signed().decimals(2), "+0.05");
}

#[test]
fn five_past_nine() {
    let mut frame = Small::new();
    frame.write_number(9_u8);
    frame.write_text(":");
    frame.write_number(Number::new(5_u8).zero_padded(2));
    assert_reads(&frame, "9:05");
}

#[test]
fn floats_round_to_nearest_and_zero_has_no_sign() {
    for (value, decimals, text) in [
        (21.456, 1, "21.5"),
        (9.96, 1, "10.0"),
        (-0.04, 1, "0.0"),
        (-0.0, 1, "0.0"),
        (-0.06, 1, "-0.1"),
        (0.5, 0, "1"),
        (-2.5, 0, "-3"),
        (0.499_999_97, 0, "0"),
        (16_777_216.0, 2, "16777216.00"),
        (f32::MIN_POSITIVE / 2.0, 3, "0.000"),
        (0.5, 17, "0.50000000000000000"),
    ] {
        assert_spelled(Number::from_f32(value, decimals), text);
    }
    assert_spelled(Number::from_f32(-1.26, 1).zero_padded(6), "-001.3");
    assert_spelled(Number::from_f32(1.26, 1).decimals(2), "1.3");
}

#[test]
fn floats_agree_with_core_fmt() {
    let mut rng = fastrand::Rng::with_seed(32);
    for _ in 0..3000 {
        let (value, decimals) = (rng.f32() * 10_f32.powi(rng.i32(-6..10)), rng.usize(..9));
        // `core::fmt` rounds a half to even. One step up in an `f64` takes it away from zero.
        let nudged = f64::from_bits(f64::from(value).to_bits() + 1);
        if f64::from(value) * 10_f64.powi(decimals as i32) < 1e14 {
            assert_spelled(Number::from_f32(value, decimals), &format!("{nudged:.decimals$}"));
        }
    }
}

#[test]
fn what_is_no_reading_shows_as_dashes() {
    for value in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, f32::MAX, -2e19] {
        assert_spelled(Number::from_f32(value, 1), "--");
        assert_spelled(Number::from_f32(value, 0).zero_padded(4), "----");
    }
    assert_spelled(Number::from_f32(0.0, 18), "--");
    assert_spelled(Number::from_f32(1.0, usize::MAX), "--");
}

#[test]
fn a_number_that_does_not_fit_is_marked() {
    for (number, start) in [
        (Number::new(12345), "12345"),
        (Number::new(1).decimals(usize::MAX), "0.000"),
        (Number::new(1).decimals(256), "0.000"),
        (Number::new(1).zero_padded(usize::MAX), "00000"),
        (Number::new(1).padded(usize::MAX), "    1"),
    ] {
        let mut frame = Small::new();
        assert_eq!(frame.write_number(number), Fit::Cut);
        assert_eq!(frame.to_string(), small(start).to_string());
    }
}

#[test]
fn both_drivers_print_a_number_in_place_of_the_picture() {
    let mut expected = Eight::new();
    expected.write_text("4000000");

    let sim = Simulator::new(Model::Sce578x);
    let mut display = Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    assert_eq!(display.print_number(u64::MAX), Ok(Fit::Cut));
    assert_eq!(display.print_number(4_000_000_u32), Ok(Fit::Whole));
    assert_eq!(sim.picture(), expected.to_string());

    let sim = Simulator::new(Model::Sce578x);
    let mut display = asynch::Sce578x::new_spi(sim.spi_bus(), sim.load(), sim.delay());
    embassy_futures::block_on(async {
        assert_eq!(display.print_number(u64::MAX).await, Ok(Fit::Cut));
        assert_eq!(display.print_number(4_000_000_u32).await, Ok(Fit::Whole));
    });
    assert_eq!(sim.picture(), expected.to_string());
}

#[test]
fn a_number_formats_as_it_shows() {
    for (number, text) in [
        (Number::new(-5).decimals(2), "-0.05"),
        (Number::new(u64::MAX), "18446744073709551615"),
        (Number::new(-7).zero_padded(4), "-007"),
        (Number::from_f32(21.456, 1).padded(5), " 21.5"),
        (Number::from_f32(f32::NAN, 1), "--"),
    ] {
        assert_eq!(number.to_string(), text);
    }
}

#[test]
fn a_number_takes_a_formats_width_as_an_integer_does() {
    let both = |n: &dyn std::fmt::Display| format!("{n:6}|{n:<6}|{n:*^6}|{n:06}|{n:2}|{n:.1}");
    for integer in [-42, 0, 1_234_567] {
        assert_eq!(both(&Number::new(integer)), both(&integer));
    }
}

#[test]
fn a_number_passes_its_writers_error_on() {
    use std::io::Write;
    assert!(write!(&mut [0; 2][..], "{}", Number::new(123)).is_err());
}
