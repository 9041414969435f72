//! Sweeps and searches, against closed forms and single runs.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use huygens::design::{Catalogue, Ending, Goal, Measure, Search, Sense, Study, Sweep};
use huygens::{Options, Scenario};
use huygens_examples::SCENES;
use serde_json::{Value, json};

const USUAL: &[&str] = &[];

fn example(name: &str) -> Scenario {
    Scenario::from_json(huygens_examples::find(name).unwrap()).unwrap()
}

fn threads(count: usize) -> Options {
    Options::default().with_threads(count)
}

/// Two sources a quarter wave apart at 3 GHz.
fn pair() -> Scenario {
    Scenario::from_value(json!({
        "version": 1,
        "units": { "length": "mm", "frequency": "GHz" },
        "parameters": { "shift": { "value": 0, "min": -180, "max": 0, "step": 5 }, "f": "3000 MHz" },
        "domain": { "size": [150, 150], "cell": 5 },
        "sources": [{ "type": "point", "position": [-10, 0], "repeat": { "count": 2, "step": [25, 0], "phase_step": "shift" } }],
        "monitors": { "far": { "type": "far_field", "frequencies": ["f", "1.1*f"] } },
    }))
    .unwrap()
}

/// Airy's formula for a film on the gallery's glass.
fn airy(thickness: f64, index: f64, wavelength: f64) -> f64 {
    let (outer, inner) = ((1.0 - index) / (1.0 + index), (index - 1.52) / (index + 1.52));
    let mixed = 2.0 * outer * inner * (2.0 * TAU * index * thickness / wavelength).cos();
    (outer * outer + inner * inner + mixed) / (1.0 + (outer * inner).powi(2) + mixed)
}

#[test]
fn a_map_of_a_films_reflectance_follows_airy() {
    let numbers = ["glass.reflectance@550nm", "glass.reflectance@max", "glass.reflectance@mean"];
    let sweep = Sweep::new(&example("anti-reflection"), &["t=0.06um:140:3", "n=1.6,1.3"], &numbers).unwrap();
    assert_eq!(sweep.axes(), [vec![60.0, 100.0, 140.0], vec![1.3, 1.6]]);
    for point in sweep.run(&threads(3)) {
        let at = |wavelength| airy(point.values[0], point.values[1], wavelength);
        let band: Vec<f64> = (0..41).map(|step| at(400.0 + 10.0 * f64::from(step))).collect();
        let expected = [at(550.0), band.iter().copied().fold(0.0, f64::max), band.iter().sum::<f64>() / 41.0];
        for (found, expected) in point.numbers.iter().zip(expected) {
            assert!((found.unwrap() - expected).abs() < 0.002, "{point:?} against {expected}");
        }
    }
}

#[test]
fn each_solver_gives_the_numbers_of_a_single_run() {
    type Case<'a> = (&'a str, &'a str, &'a [(&'a str, &'a str)]);
    let cases: [Case; 3] = [
        (
            "half-wave-dipole",
            "L=130,150",
            &[("feed.s11_db@1GHz", "/feed/s11_db/30"), ("far.directivity@60deg,0deg", "/far/e_plane/directivity/0/30")],
        ),
        ("screen-plate", "w=60,70", &[("echo.extinction", "/echo/extinction/0")]),
        (
            "rectangular-guide",
            "b=5,6",
            &[("guide.dispersion[0].effective_index@10GHz", "/guide/dispersion/0/effective_index/60")],
        ),
    ];
    for (name, vary, numbers) in cases {
        let sweep =
            Sweep::new(&example(name), &[vary], &numbers.iter().map(|pair| pair.0).collect::<Vec<_>>()).unwrap();
        let (study, design) = (sweep.study(), &sweep.designs()[0]);
        let point = study.evaluate(design, &threads(1));
        let single = json!(huygens::run(&study.scenario_at(&design.values).unwrap(), &threads(1)).unwrap().monitors);
        for ((_, pointer), found) in numbers.iter().zip(point.numbers) {
            let expected = single.pointer(pointer).and_then(Value::as_f64).unwrap();
            assert!((found.unwrap() / expected - 1.0).abs() < 1e-4, "{name} {pointer}: {found:?} against {expected}");
        }
    }
}

#[test]
fn every_number_on_offer_in_the_gallery_can_be_named_and_every_goal_is_sound() {
    for (name, _) in SCENES {
        let scene = example(name);
        let catalogue = Catalogue::new(&scene).unwrap();
        for monitor in &catalogue.monitors {
            for offer in &monitor.offers {
                let band = monitor.band.last().filter(|_| offer.path.contains('*')).map(String::as_str);
                let place: Vec<&str> = band.into_iter().chain(["90deg"].repeat(offer.directions)).collect();
                let text = format!("{}.{}@{}", monitor.name, offer.path, place.join(","));
                let measure =
                    Measure::parse(&scene, &catalogue, &text).unwrap_or_else(|error| panic!("{name}: {error}"));
                assert!(measure.label.contains(&offer.label), "{name}: {measure:?}");
            }
        }
        if let Some(goal) = Goal::of(&scene).unwrap() {
            Search::new(&scene, &goal).unwrap();
        }
    }
}

#[test]
fn a_band_that_moves_with_the_parameter_is_followed() {
    let sweep = Sweep::new(&pair(), &["f=2800MHz,3.2"], USUAL).unwrap();
    assert_eq!((sweep.axes(), sweep.study().variables()[0].unit.as_str()), (&[vec![2.8, 3.2]][..], "GHz"));
    assert!(sweep.run(&threads(1)).iter().flat_map(|point| &point.numbers).all(Option::is_some));
    // A frequency that is named is not taken for another.
    let fixed = Sweep::new(&pair(), &["f=3,3.2"], &["far.max_directivity@3GHz"]).unwrap().run(&threads(1));
    assert!(fixed[0].numbers[0].is_some() && fixed[1].numbers[0].is_none());
}

#[test]
fn a_wrong_range_or_number_is_refused_before_any_run() {
    for (vary, number, words) in [
        ("shfit", "far.max_directivity@3GHz", "Write \"shift\""),
        ("shift=0:90:0.5", "far.max_directivity@3GHz", "not a step"),
        ("shift=5", "far.max_directivity@3GHz", "only one value"),
        ("f=2mm:4mm", "far.max_directivity@3GHz", "no value in GHz"),
        ("shift", "max_directivity", "such as far.max_directivity@3GHz"),
        ("shift", "far.max_directivty", "Write \"max_directivity\""),
        ("shift", "far.max_directivity", "has 2 frequencies"),
        ("shift", "far.max_directivity@3.2GHz", "nearest, @3.3GHz"),
        ("shift", "far.max_directivity@3", "with its unit"),
        ("shift", "far.max_directivity@f", "with its unit"),
        ("shift", "far.directivity@3GHz", "needs one angle"),
        ("shift", "far.radiated_power@3GHz,0deg", "no direction"),
        ("shift", "far.angles@3GHz", "this is a list"),
        ("shift", "far.arrays.0.side", "not a number"),
    ] {
        let error = Study::new(&pair(), &[vary], &[number]).unwrap_err().to_string();
        assert!(error.contains(words), "{vary} {number}: {error}");
    }
}

#[test]
fn the_search_finds_the_quarter_wave_coating() {
    let film = example("anti-reflection");
    let mut goal = Goal::of(&film).unwrap().unwrap();
    goal.runs = Some(100);
    let (standing, points) = Search::new(&film, &goal).unwrap().run(&threads(2));
    let (best, index) = (&points[standing.best.unwrap()], 1.52f64.sqrt());
    assert!((best.values[0] - 550.0 / 4.0 / index).abs() < 2.0 && (best.values[1] - index).abs() < 0.01, "{best:?}");
    assert!(best.numbers[0].unwrap() < 1e-4, "{best:?}");
}

/// With Airy's formula in the solver's place, so that many searches cost nothing.
#[test]
fn it_does_so_from_other_seeds() {
    let film = example("anti-reflection");
    let mut goal = Goal::of(&film).unwrap().unwrap();
    for seed in 2..9 {
        goal.seed = seed;
        let (search, mut known) = (Search::new(&film, &goal).unwrap(), BTreeMap::new());
        let mut standing = search.standing(&known);
        while standing.ending.is_none() {
            for design in standing.wanted {
                let [t, n] = design.values[..] else { unreachable!() };
                assert!((20.0..=300.0).contains(&t) && (1.1..=2.0).contains(&n));
                let point =
                    json!({ "index": design.index, "values": [t, n], "numbers": [airy(t, n, 550.0)], "warnings": [] });
                known.insert(design.index, serde_json::from_value(point).unwrap());
            }
            standing = search.standing(&known);
        }
        let best = &known[&standing.best.unwrap()].values;
        assert!((best[0] - 111.5).abs() < 2.0 && (best[1] - 1.233).abs() < 0.01, "seed {seed}: {best:?}");
    }
}

#[test]
fn a_seed_gives_the_same_designs_on_any_threads_and_a_cardioid_in_the_end() {
    let mut goal = Goal::new(Sense::Minimize, "far.directivity@3GHz,180deg");
    goal.vary = vec!["shift".into()];
    let (standing, points) = Search::new(&pair(), &goal).unwrap().run(&threads(1));
    assert_eq!((standing.ending, &points[standing.best.unwrap()].values[..]), (Some(Ending::Settled), &[-90.0][..]));
    goal.runs = Some(12);
    let (cut_short, first) = Search::new(&pair(), &goal).unwrap().run(&threads(3));
    assert_eq!((cut_short.ending, &first[..]), (Some(Ending::Spent), &points[..12]));
    (goal.runs, goal.seed) = (Some(4), 2);
    assert_ne!(Search::new(&pair(), &goal).unwrap().run(&threads(3)).1, points[..4]);
}
