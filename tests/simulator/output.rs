//! Pictures and waveforms.

use sce578x::sim::{Line, Model, Picture, Simulator};

use crate::send;

/// One dot, at the top left of the second character.
fn one_dot(model: Model, control_word: u8) -> Simulator {
    let sim = Simulator::new(model);
    send(&sim, &[0xC0, control_word, 0xA1, 0x10]);
    sim
}

#[test]
fn a_picture_equals_only_its_own_art() {
    let picture = one_dot(Model::Scdq554x, 0xF0).picture();
    let art = format!("..... #.... ..... .....{}", "\n  ..... ..... ..... .....".repeat(4));
    assert_eq!(picture, art);
    assert_ne!(picture, art.replace('#', "."));
    assert_ne!(picture, "..... #.... ..... .....");
    assert_eq!(picture, one_dot(Model::Scdq554x, 0xF3).picture());
    assert_eq!(format!("{picture:?}"), format!("\n{picture}\n"));
}

#[test]
fn the_terminal_picture_is_dimmer_at_lower_settings() {
    let red = |control_word| {
        let ansi = one_dot(Model::Sce574x, control_word).picture().to_ansi();
        assert_eq!((ansi.lines().count(), ansi.matches('·').count()), (7, 139));
        let (before, _) = ansi.split_once('●').unwrap();
        before.rsplit(';').nth(2).unwrap().parse::<u8>().unwrap()
    };
    // 100 %, 53 %, 100 % at low current, 6.6 %.
    let reds = [0xE0, 0xE1, 0xE8, 0xE6].map(red);
    assert!(reds[0] == 255 && reds.is_sorted_by(|a, b| a > b), "{reds:?}");
}

#[test]
fn the_svg_follows_the_shape_of_the_part() {
    for (model, size, dot) in [
        (Model::Scdq554x, r#"width="270" height="78""#, r##""#ff5030" d="M83 19h0""##),
        (Model::Scdv554x, r#"width="78" height="270""#, r##""#ff5030" d="M19 83h0""##),
    ] {
        let svg = one_dot(model, 0xF0).picture().to_svg();
        assert!(svg.contains(size) && svg.contains(dot), "{svg}");
        assert_eq!(svg.matches("h0").count(), 100);
    }
}

#[test]
fn an_animation_gives_each_picture_its_share_of_the_time() {
    let [bright, dim] = [0xF0, 0xF6].map(|word| one_dot(Model::Scdq554x, word).picture());
    let svg = Picture::animate(&[(bright.clone(), 100), (bright, 150), (dim, 750)]);
    let shots: Vec<&str> = svg.split("<g ").skip(1).collect();
    let [first, second] = shots[..] else { panic!("{svg}") };
    assert!(first.starts_with("opacity=\"1\"") && first.contains("0;0.0000;0.2500"), "{first}");
    assert!(second.starts_with("opacity=\"0\"") && second.contains("0;0.2500;1.0000"), "{second}");
    assert!(first.contains("#ff5030") && !second.contains("#ff5030") && second.contains("1000ms"));
    assert_eq!((svg.matches("h0").count(), Picture::animate(&[])), (102, String::new()));
}

#[test]
fn a_model_parses_from_the_number_on_a_part() {
    for (model, numbers) in [
        (Model::Sce578x, "SCE5780,sce578x, SCE 5786 "),
        (Model::Sce574x, "SCE5740,SCE5744P,sce5745-q"),
        (Model::Scd558x, "SCD5583A,SCD5580,SCD558xA"),
        (Model::Scd5510x, "SCD55100A,SCD55104"),
        (Model::Scdv554x, "SCDV5542"),
        (Model::Scdq554x, "SCDQ5541R"),
        (Model::Scf574x, "SCF5740"),
        (Model::Sda5708, "SDA5708,SDA 5708-24"),
    ] {
        numbers.split(',').for_each(|number| assert_eq!(number.parse(), Ok(model), "{number}"));
    }
    for wrong in ["", "SCE578", "SCE57800", "SCE57824", "SCD5510", "SDA57080", "SCE5780Z"] {
        assert!(wrong.parse::<Model>().is_err(), "{wrong}");
    }
}

#[test]
fn the_waveform_has_every_line_and_edge() {
    let sim = Simulator::cascade(Model::Sce578x, 2);
    sim.drive(40, Line::Load(1), false);
    sim.drive(40, Line::Data, true);
    sim.drive(90, Line::Sdclk, true);
    let mut vcd = Vec::new();
    sim.write_vcd(&mut vcd).unwrap();
    assert_eq!(
        String::from_utf8(vcd).unwrap().split_whitespace().collect::<Vec<_>>().join(" "),
        "$timescale 1 ns $end $scope module display $end \
         $var wire 1 ! SDCLK $end $var wire 1 \" DATA $end $var wire 1 # LOAD0 $end \
         $var wire 1 $ LOAD1 $end $var wire 1 % RESET $end $upscope $end $enddefinitions $end \
         #0 0! 0\" 1# 1$ 1% #40 0$ 1\" #90 1! #91"
    );
    assert!(sim.write_vcd(&mut [0; 8][..]).is_err());
}
