//! Adjoint gradients against finite differences, and what a search makes of them.

use huygens::design::{Goal, Sense};
use huygens::inverse::{Event, Optimization, Problem, Stroke};
use huygens::{Error, Options};
use serde_json::{Value, json};

use crate::support::{below, scenario, with};

fn options() -> Options {
    Options::default().with_threads(1)
}

fn problem(keys: &Value, number: &str) -> Result<Problem, Error> {
    Problem::new(&scenario(keys.clone()), &Goal::new(Sense::Maximize, number), &options())
}

/// A pattern with features of a few pixels and no symmetry.
fn ripples(problem: &Problem, phase: f64) -> Vec<f64> {
    let [columns, rows] = problem.counts();
    let pixel = |index: usize| {
        let (x, y) = ((index % columns) as f64, (index / columns) as f64);
        0.5 + 0.25 * (0.41 * x + 0.17 * y + phase).sin() + 0.2 * (0.33 * y - 0.11 * x + 2.0 * phase).cos()
    };
    (0..columns * rows).map(pixel).collect()
}

/// Holds each goal's gradient against central differences: along itself, which tests its size, and along an unrelated
/// pattern, which tests its direction.
fn check_gradients(keys: Value, numbers: &[&str], sharpness: f64) {
    let keys = with(json!({"stop": {"decay_db": -80}}), keys);
    for number in numbers {
        let mut problem = problem(&keys, number).unwrap();
        let (pixels, other) = (ripples(&problem, 0.3), ripples(&problem, 1.9));
        let mut at = |pixels: &[f64]| problem.evaluate(pixels, sharpness, &mut |_| true).unwrap().unwrap();
        let gradient = at(&pixels).gradient;
        let largest = gradient.iter().fold(0.0, |most: f64, own| most.max(own.abs()));
        let way = Vec::from_iter(gradient.iter().zip(&other).map(|(own, other)| own / largest + other - 0.5));
        let [lower, higher] = [-1.0, 1.0].map(|sign| {
            at(&Vec::from_iter(pixels.iter().zip(&way).map(|(pixel, way)| pixel + sign * STEP * way))).value
        });
        let slope: f64 = gradient.iter().zip(&way).map(|(own, way)| own * way).sum();
        below(number, (slope * 2.0 * STEP / (higher - lower) - 1.0).abs(), 0.01);
    }
}

const STEP: f64 = 2e-3;

fn region(center: Value, size: Value, epsilons: [f64; 2], feature: f64) -> Value {
    let materials = epsilons.map(|epsilon| json!({"epsilon": epsilon}));
    json!({"shape": "design", "center": center, "size": size, "materials": materials, "min_feature": feature})
}

fn guide(polarization: &str) -> Value {
    let band = json!([9.6, 10, 10.3]);
    json!({
        "domain": {"size": [70, 60], "cell": 1.25, "polarization": polarization},
        "objects": [
            {"shape": "box", "center": [0, 0.3], "size": [100, 15], "material": {"epsilon": 5}},
            region(json!([0.4, 1.1]), json!([20.7, 25.2]), [1.0, 5.0], 4.0),
        ],
        "sources": [{"type": "mode", "from": [-30, -28], "to": [-30, 28], "direction": [1, 0]}],
        "monitors": {
            "in": {"type": "mode", "from": [-24, -28], "to": [-24, 28], "frequencies": band},
            "out": {"type": "mode", "from": [25, -28], "to": [25, 28], "count": 2, "frequencies": band},
            "side": {"type": "flux", "from": [20, 22], "to": [-15, 26], "frequencies": band},
        },
    })
}

fn antenna(polarization: &str) -> Value {
    json!({
        "domain": {"size": [70, 60], "cell": 1.5, "polarization": polarization},
        "objects": [region(json!([3.3, 2.1]), json!([17.2, 24.4]), [1.0, 4.0], 4.0)],
        "sources": [{"type": "point", "position": [-14.2, 1.3]}],
        "monitors": {
            "far": {"type": "far_field", "frequencies": [9, 10]},
            "spot": {"type": "probe", "position": [20.3, -3.1], "frequencies": [9, 10]},
            "ahead": {"type": "flux", "from": [22, -20], "to": [22, 20], "frequencies": [10]},
        },
    })
}

fn grating(polarization: &str, degrees: f64) -> Value {
    json!({
        "domain": {"size": [60, 42], "cell": 1.5, "polarization": polarization, "boundaries": {"y": "periodic"}},
        "objects": [region(json!([0.7, 0]), json!([13.1, 42]), [1.0, 3.0], 4.0)],
        "sources": [{"type": "plane_wave", "direction": degrees}],
        "monitors": {"rt": {"type": "reflection_transmission", "frequencies": [10, 10.5]}},
    })
}

#[test]
fn gradients_of_modes_and_flux_agree_with_finite_differences() {
    let numbers = [
        "out.modes.1.s_forward.amplitude@min",
        "out.modes.0.forward_power@mean",
        "side.power@10GHz",
        "out.modes.1.s_forward.amplitude@mean - 0.5 * in.modes.0.s_backward.amplitude@max + 2 * side.fraction@9.6GHz",
    ];
    check_gradients(guide("Ez"), &numbers, 2.0);
    check_gradients(guide("Hz"), &numbers, 2.0);
}

#[test]
fn gradients_of_intensity_and_directivity_agree_with_finite_differences() {
    let numbers = ["spot.intensity@mean", "far.directivity@20.5deg,min", "ahead.fraction"];
    check_gradients(antenna("Ez"), &numbers, 1.0);
    check_gradients(antenna("Hz"), &numbers, f64::INFINITY);
}

#[test]
fn gradients_of_diffraction_orders_agree_with_finite_differences() {
    let numbers = ["rt.orders.2.transmittance@mean", "rt.reflectance@10GHz"];
    check_gradients(grating("Ez", 0.0), &numbers, 3.0);
    check_gradients(grating("Hz", 0.0), &numbers, 3.0);
    // The adjoint run needs the opposite Bloch phase.
    check_gradients(grating("Ez", 9.0), &["rt.orders.0.transmittance@mean"], 3.0);
    check_gradients(grating("Hz", -9.0), &["rt.orders.2.transmittance@10GHz"], 3.0);
}

#[test]
fn gradients_hold_beside_walls_conductors_loss_and_covering_objects() {
    for polarization in ["Ez", "Hz"] {
        let objects = json!([
            {"shape": "circle", "center": [10, 0], "radius": 8, "material": {"epsilon": 2, "conductivity": 0.3}},
            region(json!([0, -17.5]), json!([17.2, 25]), [4.0, 1.5], 4.0),
            {"shape": "circle", "center": [-7, -9], "radius": 3.2, "material": "pec"},
            {"shape": "circle", "center": [3, -20], "radius": 3.3, "material": {"epsilon": 1.5}},
        ]);
        let keys = with(antenna(polarization), json!({"domain": {"boundaries": {"y-": "pec"}}, "objects": objects}));
        check_gradients(keys, &["far.directivity@35deg,10GHz", "spot.intensity@9GHz"], 2.0);
    }
}

fn space(changes: Value) -> Value {
    let keys = json!({
        "domain": {"size": [48, 44, 36], "cell": 2},
        "objects": [region(json!([4.3, 0]), json!([12.6, 17]), [1.0, 3.0], 4.5)],
        "sources": [{"type": "point", "position": [-9.5, 0, 0], "component": "Ey"}],
        "monitors": {
            "far": {"type": "far_field", "frequencies": [8]},
            "spot": {"type": "probe", "position": [15.2, 1.3, 2.2], "frequencies": [7.5, 8]},
            "ahead": {"type": "flux", "center": [16, 0, 0], "size": [0, 20, 16], "frequencies": [8]},
        },
        "stop": {"decay_db": -70},
    });
    let mut keys = with(keys, changes);
    for (key, z) in [("center", 0.0), ("size", 7.3)] {
        let objects = keys["objects"].as_array_mut().unwrap().iter_mut();
        objects.filter(|own| own["shape"] == "design").for_each(|own| own[key].as_array_mut().unwrap().push(json!(z)));
    }
    keys
}

#[test]
fn gradients_in_3d_agree_with_finite_differences() {
    check_gradients(space(json!({})), &["far.directivity@80deg,10deg", "spot.intensity@min"], 2.0);
    let mirrored = json!({"domain": {"symmetry": {"y": "pec", "z": "pmc"}, "grid": "graded", "cell": 3}});
    check_gradients(space(mirrored), &["far.directivity@90deg,0deg + 5 * ahead.fraction"], 2.0);
    let fed = json!({"domain": {"symmetry": {"z": "pmc"}}, "sources": [{"type": "port", "from": [-10, -4, 0], "to": [-10, 4, 0]}]});
    check_gradients(space(fed), &["ahead.fraction"], 2.0);
}

#[test]
fn gradients_of_modes_and_orders_in_3d_agree_with_finite_differences() {
    let mut keys = space(json!({
        "domain": {"size": [60, 24, 10], "boundaries": {"y": "pec", "z": "pec"}},
        "sources": [{"type": "mode", "center": [-20, 0, 0], "size": [0, 24, 10], "direction": [1, 0, 0]}],
    }));
    keys["monitors"] =
        json!({"out": {"type": "mode", "center": [20, 0, 0], "size": [0, 24, 10], "frequencies": [9.5, 10]}});
    check_gradients(keys, &["out.modes.0.s_forward.amplitude@min"], 2.0);
    let mut keys = space(json!({
        "domain": {"size": [44, 18, 44], "boundaries": {"x": "periodic", "y": "periodic"}},
        "objects": [region(json!([0, 0]), json!([44, 18]), [1.0, 2.0], 4.5)],
        "sources": [{"type": "plane_wave", "direction": [0, 0, 1], "polarization": [0, 1, 0]}],
    }));
    keys["monitors"] = json!({"rt": {"type": "reflection_transmission", "frequencies": [9]}});
    check_gradients(keys, &["rt.orders.2.transmittance"], 2.0);
}

#[test]
fn the_penalty_has_its_gradient() {
    let problem = problem(&antenna("Ez"), "ahead.power").unwrap();
    let (pixels, way) = (ripples(&problem, 0.3), ripples(&problem, 1.9));
    let moved = |by: f64| Vec::from_iter(pixels.iter().zip(&way).map(|(pixel, way)| pixel + by * way));
    let [lower, own, higher] = [-1e-6, 0.0, 1e-6].map(|by| problem.penalty(&moved(by)).unwrap());
    let slope: f64 = own.gradient.iter().zip(&way).map(|(own, way)| own * way).sum();
    below("penalty", (slope * 2e-6 / (higher.value - lower.value) - 1.0).abs(), 1e-4);
}

/// The search's own cells and monitors must stand for the polygons that it hands over.
#[test]
fn a_sharp_design_gives_what_its_polygons_give() {
    let cases = [
        (guide("Ez"), "out.modes.0.s_forward.amplitude@min", 0.015),
        (guide("Hz"), "out.modes.0.s_forward.amplitude@min", 0.035),
        (antenna("Ez"), "far.directivity@20.5deg,min", 0.045),
        (antenna("Hz"), "spot.intensity@mean", 0.02),
        (grating("Ez", 9.0), "rt.orders.1.transmittance@mean", 0.02),
        (space(json!({})), "far.directivity@80deg,10deg", 0.02),
    ];
    for (keys, number, tolerance) in cases {
        let mut problem = problem(&keys, number).unwrap();
        let pixels = ripples(&problem, 0.3);
        let own = problem.evaluate(&pixels, f64::INFINITY, &mut |_| true).unwrap().unwrap().value;
        let polygons = problem.outcome(&pixels, &mut |_| true).unwrap().unwrap().value;
        below(number, (own / polygons - 1.0).abs(), tolerance);
    }
}

#[test]
fn the_ruler_measures_a_bar_and_a_slot() {
    let keys = with(grating("Ez", 0.0), json!({"objects": [region(json!([0, 0]), json!([24, 42]), [1.0, 3.0], 3.0)]}));
    let problem = problem(&keys, "rt.reflectance@max").unwrap();
    let [columns, rows] = problem.counts();
    // The bar runs along y, through the period, and is 4 mm wide.
    let layout =
        problem.layout(&Vec::from_iter((0..columns * rows).map(|own| f64::from((20..28).contains(&(own % columns))))));
    let layout = layout.unwrap();
    let xs = Vec::from_iter(layout.polygons.concat().concat().iter().map(|corner| corner[0]));
    assert_eq!(xs.len(), 4);
    below(
        "width",
        (layout.least_feature - 2.0 * xs[0].abs()).abs().max((layout.least_feature - 4.0).abs() / 10.0),
        0.03,
    );
}

#[test]
fn a_search_keeps_its_feature_and_symmetry_and_goes_on_after_painting() {
    let mut keys = with(antenna("Ez"), json!({"sources": [{"type": "point", "position": [-14.2, 2.1]}]}));
    (keys["objects"][0]["symmetry"], keys["objects"][0]["min_feature"]) = (json!("y"), json!(2.5));
    let (scene, mut goal) = (scenario(keys), Goal::new(Sense::Maximize, "far.directivity@0deg,min"));
    goal.runs = Some(80);
    let mut first = Optimization::new(&scene, &goal, &options()).unwrap();
    assert_eq!(first.run(&mut |event| !matches!(event, Event::Iterated(own) if own.history().len() == 20)), Ok(None));
    let before = first.picture().density;
    first.paint(&Stroke { points: vec![[0.0, 8.0], [6.0, 9.0]], diameter: 6.0, is_solid: false });
    assert_ne!(first.picture().density, before);

    let mut second = Optimization::new(&scene, &goal, &options()).unwrap();
    second.resume(&first.state(), first.history()).unwrap();
    let outcome = second.run(&mut |_| true).unwrap().unwrap();
    assert_eq!(outcome.warnings, []);
    assert!(outcome.value > 1.25 * second.history()[0] && outcome.layout.least_feature > 2.47, "{}", outcome.value);
    let far = &json!(huygens::run(&outcome.scenario, &options()).unwrap())["monitors"]["far"]["directivity"];
    assert_eq!(outcome.value, far[0][0].as_f64().unwrap().min(far[1][0].as_f64().unwrap()));
    below("symmetry", (far[0][40].as_f64().unwrap() / far[0][320].as_f64().unwrap() - 1.0).abs(), 0.02);
}

#[test]
fn an_outcome_says_what_it_leaves_out() {
    let codes = |keys: Value, number: &str| {
        let mut goal = Goal::new(Sense::Maximize, number);
        goal.runs = Some(20);
        let outcome = Optimization::new(&scenario(keys), &goal, &options()).unwrap().run(&mut |_| true).unwrap();
        Vec::from_iter(outcome.unwrap().warnings.into_iter().map(|own| own.code))
    };
    let mut covered = antenna("Ez");
    let pad = json!({"shape": "circle", "center": [3, 2], "radius": 3, "material": "vacuum"});
    covered["objects"].as_array_mut().unwrap().push(pad);
    assert!(codes(covered, "ahead.power").contains(&"region_covered".into()));
    let mut lossy = grating("Ez", 0.0);
    lossy["objects"][0]["materials"][1] = json!({"epsilon": 4, "loss_tangent": 0.09, "at": 10});
    lossy["objects"][0]["start"] = json!(0.9);
    assert!(codes(lossy, "rt.transmittance@mean - 3 * rt.absorptance@mean").contains(&"loss_ignored".into()));
}

/// Its polygons are mirror images only to within the outlines' tolerance.
#[test]
fn a_design_with_planes_of_symmetry_ends_in_a_scenario_that_runs() {
    let scene = scenario(json!({
        "domain": {"size": [100, 100, 60], "cell": 5, "pml_layers": 6, "symmetry": {"y": "pmc", "z": "pec"}},
        "objects": [region(json!([10, 0, 0]), json!([40, 60, 20]), [1.0, 6.0], 12.0)],
        "sources": [{"type": "point", "position": [-25, 0, 0], "component": "Ez"}],
        "monitors": {"p": {"type": "probe", "position": [40, 0, 0], "frequencies": [4]}},
    }));
    let mut goal = Goal::new(Sense::Maximize, "p.intensity");
    goal.runs = Some(20);
    let mut search = Optimization::new(&scene, &goal, &options()).unwrap();
    let outcome = search.run(&mut |_| true).unwrap().unwrap();
    below("polygons", (outcome.value / search.history().last().unwrap() - 1.0).abs(), 0.1);
}

#[test]
fn what_cannot_be_designed_is_refused_with_its_place() {
    let changed = |key: &str, value: Value| {
        let mut keys = antenna("Ez");
        keys["objects"][0][key] = value;
        keys
    };
    let cases = [
        (antenna("Ez"), "far.side_lobe_level_db@max", "goal", "has no gradient"),
        (guide("Ez"), "out.modes.2.forward_power@min", "goal", "only 2"),
        (guide("Ez"), "out.modes.0.s_forward.phase@min", "goal", "has no gradient"),
        (changed("center", json!([-10, 0])), "ahead.power", "objects[0]", "lies on sources[0]"),
        (changed("size", json!([20, 70])), "ahead.power", "objects[0]", "absorber at y-"),
        (changed("min_feature", json!(1)), "ahead.power", "objects[0].min_feature", "below the cell"),
        (changed("min_feature", json!(20)), "ahead.power", "objects[0].min_feature", "side"),
        (changed("materials", json!(["vacuum", "pec"])), "ahead.power", "objects[0].materials[1]", "dielectric"),
        (changed("materials", json!(["copper", "vacuum"])), "ahead.power", "objects[0].materials[0]", "conducts"),
        (changed("materials", json!(["vacuum", "vacuum"])), "ahead.power", "objects[0].materials", "same"),
    ];
    for (keys, number, place, cause) in cases {
        let Err(Error::Refused(refusal)) = problem(&keys, number) else { panic!("{cause} is not refused") };
        assert!(refusal.place.starts_with(place) && refusal.cause.contains(cause), "{refusal}");
    }
}
