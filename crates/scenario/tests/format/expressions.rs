use huygens_model::{Duration, Waveform};
use huygens_scenario::Dimension::{self, Angle, Conductivity, Frequency, Length, Number, Time};
use huygens_scenario::{Refusal, Scenario};
use proptest::prelude::*;
use serde_json::json;

use crate::{assert_close, assert_refused, document, resolve, seeded};

fn evaluate(text: &str, dimension: Dimension) -> Result<f64, Refusal> {
    let parameters = json!({ "half": "d/2", "d": 50, "f": { "value": 3 }, "w": "2 cm", "A": 2 });
    Scenario::from_value(document(json!({ "parameters": parameters })))?.evaluate(text, dimension)
}

#[test]
fn numbers_are_read_as_people_type_them() {
    for (text, dimension, expected) in [
        ("2.4GHz", Frequency, 2.4),
        (" 2,4 ghz ", Frequency, 2.4),
        ("3000\u{a0}MHz", Frequency, 3.0),
        ("1 eV", Frequency, 241_798.924_2),
        ("1e3eV", Frequency, 241_798_924.2),
        ("0,125", Length, 0.125),
        ("−.5 m", Length, -500.0),
        ("250 um", Length, 0.25),
        ("3 millimeters", Length, 3.0),
        ("2 Centimetres", Length, 20.0),
        ("500 microns", Length, 0.5),
        ("2 inches", Length, 50.8),
        ("10 mils", Length, 0.254),
        ("900 megahertz", Frequency, 0.9),
        ("2 Mohm", Dimension::Resistance, 2e6),
        ("2 MΩ", Dimension::Resistance, 2e6),
        ("5 mOhms", Dimension::Resistance, 5e-3),
        ("250µm", Length, 0.25),
        ("250 \u{3bc}m", Length, 0.25),
        ("1 in + 2 mm", Length, 27.4),
        ("2 ns", Time, 2e-9),
        ("2e-9", Time, 2e-9),
        ("30 steps", Time, 30.0),
        ("90°", Angle, 90.0),
        ("(pi/2) rad", Angle, 90.0),
        ("5 mS/m", Conductivity, 0.005),
        ("5 %", Number, 0.05),
    ] {
        assert_close(evaluate(text, dimension).unwrap(), expected);
    }
}

#[test]
fn arithmetic_follows_the_usual_rules() {
    for (text, expected) in [
        ("1 + 2*3^2", 19.0),
        ("-2^2", -4.0),
        ("2^3^2", 512.0),
        ("2**-1", 0.5),
        ("8/4/2 - 1 - 1", -1.0),
        ("3² × 2", 18.0),
        ("max(1,5) + mod(-1, 4)", 8.0),
        ("sin(30) + atan2(1, 1)", 45.5),
        ("if(d >= 50, 1, 1/0)", 1.0),
        ("sum(k, 1, 4, k^2)", 30.0),
        ("half", 25.0),
    ] {
        assert_close(evaluate(text, Number).unwrap(), expected);
    }
}

#[test]
fn plain_numbers_and_units_meet_in_the_scenarios_units() {
    for (text, dimension, expected) in [
        ("c/f", Length, 299.792_458 / 3.0),
        ("c/(3 GHz)/4 + 1", Length, 299.792_458 / 12.0 + 1.0),
        ("c/3 GHz", Length, 299.792_458 / 3.0),
        ("c/100", Frequency, 2.997_924_58),
        ("c/(2*50) + 1", Frequency, 3.997_924_58),
        ("c/3/4", Length, 299.792_458 / 12.0),
        ("c/d", Frequency, 299.792_458 / 50.0),
        ("c * 1 ns", Length, 299.792_458),
        ("3/(f GHz)", Time, 1e-9),
        ("360*d/w", Angle, 900.0),
        ("d^2/(4*w)", Length, 31.25),
        ("sqrt(w^2 + (15 mm)^2)", Length, 25.0),
        ("d cm", Length, 500.0),
    ] {
        assert_close(evaluate(text, dimension).unwrap(), expected);
    }
}

#[test]
fn what_could_be_misread_is_refused() {
    for (text, dimension, words) in [
        ("3 mHz", Frequency, "ambiguous"),
        ("3 mhz", Frequency, "MHz for megahertz"),
        ("1,000", Length, "Write 1.000 or 1000"),
        ("1.000,5", Length, "thousands"),
        ("1 000", Length, "operator"),
        ("“5 mm”", Length, "curly quotes"),
        ("5 Mm", Length, "not a unit"),
        ("1 Gohm", Dimension::Resistance, "one of ohm, mohm, kohm, Mohm"),
        ("3 dm", Length, "one of m, km, cm, mm"),
        ("2*c", Frequency, "a frequency is needed"),
        ("2d", Length, "put * before"),
        ("2 A", Length, "both a unit and a parameter"),
        ("3 GHz", Length, "this is a frequency, but a length is needed"),
        ("d * 3 GHz", Length, "a length is needed"),
        ("d/2 cm", Length, "(a/b) cm or a/(b cm)"),
        ("w*w", Length, "a length is needed"),
        ("w + 3 GHz", Length, "cannot be added"),
        ("1 ns + 2", Time, "cannot be added"),
        ("pi/2", Angle, "degrees"),
        ("pi/2 rad", Angle, "ambiguous"),
        ("sin(2*pi*d)", Number, "degrees"),
        ("sqrt(2,5)", Number, "wrong arguments"),
        ("1 < 2 < 3", Number, "operator"),
        ("sine(3)", Number, "Write \"sin"),
        ("halve", Number, "Write \"half\""),
        ("1/0", Number, "not a finite"),
        ("max(sqrt(-1), 2)", Number, "not a finite"),
        ("1e999", Number, "not a finite"),
        ("NaN", Number, "not finite"),
        ("(1", Number, "closing bracket"),
        (" ", Number, "empty"),
    ] {
        assert_refused(evaluate(text, dimension), "value", words);
    }
}

#[test]
fn expressions_have_limits() {
    let nested = |depth: usize| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(evaluate(&nested(31), Number), Ok(1.0));
    let deepest = format!("{}1{}", "0<1+1*abs(".repeat(31), ")%".repeat(31));
    assert_eq!(evaluate(&deepest, Number), Ok(1.0));
    assert_refused(evaluate(&nested(32), Number), "value", "nested more than 32");
    assert_refused(evaluate(&("-".repeat(500) + "1"), Number), "value", "nested more than 32");
    assert_eq!(evaluate(&["1"; 500].join("+"), Number), Ok(500.0));
    assert_refused(evaluate(&["1"; 501].join("+"), Number), "value", "longer than 1000");
    assert_refused(evaluate("sum(k, 1e17, 1e18, 1)", Number), "value", "operations");
}

#[test]
fn parameters_may_form_long_chains_but_no_cycle() {
    let link = |index: usize| (format!("p{index}"), json!(format!("p{0} + p{0}", index + 1)));
    let mut chain: serde_json::Map<_, _> = (0..199).map(link).collect();
    chain.insert("p199".into(), json!(1));
    assert_eq!(resolve(json!({ "parameters": chain })).unwrap().parameters[0].value, 2f64.powi(199));
    assert_refused(
        resolve(json!({ "parameters": { "a": "b", "b": { "value": "2*a" } } })),
        "parameters.a",
        "a → b → a",
    );
}

#[test]
fn a_parameter_describes_its_slider_and_can_be_set() {
    let mut scenario = Scenario::from_value(document(json!({
        "parameters": { "d": { "value": "2 cm", "max": "0.1 m", "label": "Gap" }, "twice": "2*d", "tau": "30 steps" },
        "waveform": { "type": "gaussian", "delay": "tau" },
    })))
    .unwrap();
    let [gap, twice, tau] = &scenario.parameters().unwrap()[..] else { panic!() };
    assert_eq!((gap.value, gap.max, gap.slider, &*gap.label, &*gap.unit), (20.0, 100.0, true, "Gap", "mm"));
    assert_eq!((twice.value, twice.slider, &*tau.suffix), (40.0, false, " steps"));

    scenario.set_parameter("d", "150").unwrap();
    scenario.set_parameter("tau", "40 steps").unwrap();
    assert_eq!(scenario.document()["parameters"]["d"], json!({ "value": 150, "max": "0.1 m", "label": "Gap" }));
    assert_eq!(scenario.resolve().unwrap().model.waveform, Some(Waveform::Gaussian { delay: Duration::Steps(40.0) }));

    let before = scenario.clone();
    assert_refused(scenario.set_parameter("twise", "1"), "parameters.twise", "Write \"twice\"");
    assert_refused(scenario.set_parameter("d", "1 +"), "parameters.d.value", "ends");
    assert_eq!(scenario, before);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_text_gives_a_finite_number_or_a_refusal(text in r"([0-9.,()+*/^<=e° -]|d|w|pi|mm|GHz|ns|sum\(|if\(|max\(|\PC){0,12}") {
        prop_assert!(evaluate(&text, Length).map_or(true, f64::is_finite));
    }

    #[test]
    fn a_printed_number_reads_back_exactly(value in prop::num::f64::NORMAL) {
        prop_assert_eq!(evaluate(&format!("{value:e}"), Number), Ok(value));
    }
}
