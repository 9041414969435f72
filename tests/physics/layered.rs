//! Coated rods and balls of every class of material, against their exact series.

use std::f64::consts::TAU;

use huygens_numerics::bessel::hankel2;
use num_complex::Complex64;
use serde_json::{Value, json};

use crate::seeded::{Dice, Tally};
use crate::support::*;

const BAND: [f64; 5] = [2.0, 2.5, 3.0, 3.5, 4.0];

/// Each layer's outer radius and material, from the core outwards.
type Layers = [(f64, Value)];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Body {
    EzRod,
    HzRod,
    Ball,
}
use Body::*;

/// One order's scattering coefficient. The radial equation is integrated outwards by Runge and Kutta's method, for the
/// field u and its slope v, which is divided by ε if the field is the magnetic one.
fn coefficient(layers: &Layers, frequency: f64, order: usize, is_ball: bool, is_magnetic: bool) -> Complex64 {
    let (k, n) = (TAU * frequency / C, order as f64);
    let (spreading, turning) = if is_ball { (0.0, n * (n + 1.0)) } else { (1.0, n * n) };
    let (mut r, mut state) = (1e-3 * layers[0].0, [Complex64::ONE, Complex64::ZERO]);
    for (outer, material) in layers {
        let epsilon = permittivity(material, frequency);
        let (weight, wave) = (if is_magnetic { epsilon } else { Complex64::ONE }, k * epsilon.sqrt());
        // What lies deeper in a conductor has no effect.
        r = r.max(outer - 20.0 / wave.im.abs());
        let slope = |r: f64, [u, v]: [Complex64; 2]| {
            [weight * v, -spreading / r * v - (wave * wave - turning / (r * r)) / weight * u]
        };
        while r < *outer {
            let step = (0.03 / (wave.norm() + (n + 1.0) / r)).min(outer - r + 1e-14);
            let stage = |share: f64, by: [Complex64; 2]| {
                slope(r + share * step, [0, 1].map(|own| state[own] + share * step * by[own]))
            };
            let first = slope(r, state);
            let second = stage(0.5, first);
            let third = stage(0.5, second);
            let fourth = stage(1.0, third);
            state = [0, 1]
                .map(|own| state[own] + step / 6.0 * (first[own] + 2.0 * (second[own] + third[own]) + fourth[own]));
            r += step;
        }
    }
    let size = k * r;
    let (wave, rise) = if is_ball {
        let mut pair = [Complex64::cis(-size), Complex64::I * Complex64::cis(-size)];
        (0..order).for_each(|own| pair = [pair[1], (2 * own + 1) as f64 / size * pair[1] - pair[0]]);
        (pair[1], pair[0] - n / size * pair[1])
    } else {
        let waves = hankel2(order + 1, size);
        (waves[order], n / size * waves[order] - waves[order + 1])
    };
    (state[0] * k * rise.re - state[1] * wave.re) / (state[0] * k * rise - state[1] * wave)
}

/// The extinction and the absorption over the band.
fn exact(layers: &Layers, body: Body) -> [Vec<f64>; 2] {
    let at = |frequency: f64, scattered: f64| {
        let k = TAU * frequency / C;
        let share = |order: usize, is_magnetic: bool| {
            let own = coefficient(layers, frequency, order, body == Ball, is_magnetic);
            own.re - scattered * own.norm_sqr()
        };
        let term = |order: usize| match body {
            Ball => TAU / (k * k) * (2 * order + 3) as f64 * (share(order + 1, true) + share(order + 1, false)),
            _ => (if order == 0 { 4.0 } else { 8.0 }) / k * share(order, body == HzRod),
        };
        (0..12).map(term).sum()
    };
    [0.0, 1.0].map(|scattered| BAND.iter().map(|&frequency| at(frequency, scattered)).collect())
}

fn scene(layers: &Layers, body: Body, cell: Option<f64>) -> Value {
    let radius = layers[layers.len() - 1].0;
    let side = cell.map_or(4.0 * radius, |cell| 2.0 * cell * (radius / cell + 7.0).ceil());
    let (shape, centre) = if body == Ball { ("sphere", json!([0, 0, 0.23])) } else { ("circle", json!([0.37, -0.21])) };
    let object = |(radius, material): &(f64, Value)| json!({"shape": shape, "center": centre, "radius": radius, "material": material});
    let keys = json!({
        "domain": cell.map_or(json!({}), |cell| json!({"cell": cell})),
        "objects": layers.iter().rev().map(object).collect::<Vec<_>>(),
        "monitors": {"cs": {"type": "cross_sections", "frequencies": BAND}},
    });
    let own = match body {
        Ball => json!({
            "domain": {"size": [side, side, side], "symmetry": {"x": "pec", "y": "pmc"}},
            "sources": [{"type": "plane_wave", "direction": [0, 0, 1], "polarization": [1, 0, 0]}],
        }),
        _ => json!({
            "domain": {"size": [side, side], "polarization": if body == EzRod { "Ez" } else { "Hz" }},
            "sources": [{"type": "plane_wave", "direction": 20}],
        }),
    };
    with(keys, own)
}

/// The errors of the extinction and of the absorption, of a run that must give no warning.
fn errors(layers: &Layers, body: Body, cell: f64) -> [f64; 2] {
    let found = &run(with(scene(layers, body, Some(cell)), json!({"stop": {"decay_db": -80}})))["cs"];
    let [extinction, absorption] = exact(layers, body);
    [error(&found["extinction"], &extinction), error(&found["absorption"], &absorption)]
}

fn shell(radius: f64, thickness: f64, material: Value) -> [(f64, Value); 2] {
    [(radius - thickness, json!({"epsilon": 1})), (radius, material)]
}

fn drude(plasma: f64, damping: f64) -> Value {
    json!({"epsilon": 2, "poles": [{"type": "drude", "plasma": plasma, "damping": damping}]})
}

#[test]
fn curved_films_carry_their_current() {
    // The least order, and the errors on the finer grid of a rod and of a ball. The better a film conducts, the more its
    // loops' inductance shows, which is of first order.
    let films = [
        ("resistive film", shell(12.0, 0.04, json!({"conductivity": 90})), 1.4, [2e-3, 0.013]),
        ("film of 50 nm", shell(12.0, 5e-5, json!({"conductivity": 1.6e5})), 0.95, [0.011, 0.026]),
        (
            "radome with a little loss",
            shell(12.0, 0.4, json!({"epsilon": 9, "conductivity": 0.02})),
            1.85,
            [3e-3, 2e-3],
        ),
        ("Drude shell", shell(12.0, 0.3, drude(14.0, 0.3)), 1.9, [6e-3, 0.036]),
    ];
    for (name, layers, least_order, limits) in films {
        for (body, cells, limit) in [(HzRod, [1.0, 0.5], limits[0]), (Ball, [2.0, 1.0], limits[1])] {
            let found = cells.map(|cell| errors(&layers, body, cell)[0]);
            assert!(order(&format!("{name}, {body:?}"), &found) > least_order);
            below("on the finer grid", found[1], limit);
        }
    }
}

#[test]
fn a_thin_clear_shell_is_as_right_as_a_lossy_one() {
    for (thickness, epsilon) in [(0.25, 9.0), (1.3, 2.5)] {
        below("clear shell", errors(&shell(13.0, thickness, json!({"epsilon": epsilon})), Ball, 2.0)[0], 0.009);
    }
}

#[test]
fn a_thin_clear_tube_that_is_one_prism_is_as_one_that_is_hollowed_out() {
    let glass = json!({"epsilon": 6});
    let circle = |radius: f64| {
        Vec::from_iter(
            (0..90).map(|step| (TAU * f64::from(step) / 90.0).sin_cos()).map(|(sin, cos)| [radius * cos, radius * sin]),
        )
    };
    let rod = |radius: f64, end: f64, material: &Value| json!({"shape": "cylinder", "from": [0, 0, -end], "to": [0, 0, end], "radius": radius, "material": material});
    let prism =
        json!([{"shape": "prism", "points": circle(9.0), "holes": [circle(8.7)], "height": 12, "material": glass}]);
    let [one, two] = [prism, json!([rod(9.0, 6.0, &glass), rod(8.7, 7.0, &json!("vacuum"))])]
        .map(|objects| run(with(scene(&shell(9.0, 0.3, glass.clone()), Ball, Some(2.0)), json!({"objects": objects})))["cs"]["extinction"].take());
    below("tube", error(&one, &numbers(&two)), 0.005);
}

#[test]
fn a_thin_coat_on_a_metal_rod_is_right_or_warns_of_the_cell_that_makes_it_so() {
    let coated = |thickness: f64| {
        [(8.2, json!({"conductivity": 1e9})), (8.2 + thickness, json!({"epsilon": 4, "conductivity": 8}))]
    };
    for thickness in [0.6, 1.0] {
        below("coat in Ez", errors(&coated(thickness), EzRod, 1.0)[1], 0.012);
    }
    for body in [HzRod, Ball] {
        let result = attempt(with(scene(&coated(1.0), body, Some(2.0)), json!({"stop": {"steps": 1}}))).unwrap();
        assert_eq!(result["warnings"][0]["code"], "thin_coat");
        assert!(result["warnings"][0]["message"].as_str().unwrap().contains("objects[0]"));
    }
    below("coat of two cells in Hz", errors(&coated(1.0), HzRod, 0.5)[1], 0.06);
}

#[test]
fn a_resistive_card_absorbs_alike_at_a_slant() {
    let absorbed = |degrees: f64, cell: f64| {
        run(json!({
            "domain": {"size": [50, 50], "cell": cell, "polarization": "Hz"},
            "objects": [{"shape": "box", "center": [0.1, 0.2], "size": [0.03, 26], "rotation": degrees, "material": {"conductivity": 120}}],
            "sources": [{"type": "plane_wave", "direction": degrees}],
            "monitors": {"cs": {"type": "cross_sections", "frequencies": BAND}},
        }))["cs"]["absorption"]
            .take()
    };
    // Its rims are of first order.
    below("slanted card", error(&absorbed(34.0, 1.0), &numbers(&absorbed(0.0, 0.25))), 0.015);
}

#[test]
fn a_metal_rod_has_no_false_peaks() {
    // ε runs from −14 to −62 with little loss. The second rod touches the grid's lines at its poles.
    for (radius, centre) in [(7.3, [0.37, -0.21]), (7.0, [0.0, 0.0])] {
        let mut rod = scene(&[(radius, drude(16.0, 0.05))], HzRod, Some(0.5));
        rod["objects"][0]["center"] = json!(centre);
        rod["monitors"]["cs"]["frequencies"] = json!({"from": 2, "to": 4, "count": 81});
        let found = &run(rod)["cs"];
        let pairs = numbers(&found["extinction"]).into_iter().zip(numbers(&found["series"]["extinction"]));
        below("metal rod, at its worst", largest(pairs.map(|(found, exact)| found / exact - 1.0)), 4e-3);
    }
}

#[test]
fn real_metal_absorbs_by_its_surface_impedance() {
    for (body, cell, limits) in [(EzRod, 1.0, [3e-4, 8e-3]), (HzRod, 1.0, [4e-4, 0.015]), (Ball, 2.0, [7e-3, 0.03])] {
        let [extinction, absorption] = errors(&[(15.0, json!({"conductivity": 4000}))], body, cell);
        below(&format!("conducting {body:?}, extinction"), extinction, limits[0]);
        below("absorption", absorption, limits[1]);
    }
    let [extinction, absorption] = errors(&shell(15.0, 0.3, json!({"conductivity": 1e5})), HzRod, 1.0);
    below("conducting tube, extinction", extinction, 6e-4);
    below("absorption", absorption, 0.02);
}

#[test]
fn copper_absorbs_its_little_at_the_default_stop_and_warns_at_a_high_one() {
    let copper = [(10.0, json!({"conductivity": 5.8e7}))];
    let found = &run(scene(&copper, HzRod, None))["cs"];
    below("absorption of a copper rod", error(&found["absorption"], &exact(&copper, HzRod)[1]), 0.05);
    let early = attempt(with(scene(&copper, HzRod, None), json!({"stop": {"decay_db": -50}}))).unwrap();
    assert_eq!(early["warnings"][0]["code"], "faint_absorption");
    let level = |stop: Value| {
        let scenario = scenario(with(scene(&copper, HzRod, None), json!({"stop": stop})));
        huygens::check(&scenario, &huygens::Options::default()).unwrap().stop_db
    };
    assert_eq!([level(json!({"max_steps": 9999})), level(json!({"decay_db": -60}))], [Some(-100.0), Some(-60.0)]);
}

#[test]
fn a_metal_shell_of_any_thinness_is_right() {
    for wall in [0.3, 1.5, 3.0] {
        let layers = shell(15.0, wall, json!({"conductivity": 1e6}));
        let (found, [extinction, absorption]) =
            (&run_anyway(scene(&layers, Ball, Some(2.0)))["cs"], exact(&layers, Ball));
        below(&format!("metal shell of {wall} mm"), error(&found["extinction"], &extinction), 0.01);
        below("its absorption", error(&found["absorption"], &absorption), 0.1);
    }
}

/// Random bodies with every setting left to the solver must be within 5 % of the peak, or warn.
fn survey(seed: u64, bodies: &[Body]) {
    let (mut dice, mut tally) = (Dice::new(seed), Tally::default());
    for (number, &body) in bodies.iter().enumerate() {
        let material = dice.material(number);
        let radius = dice.between(10.0, if body == Ball { 18.0 } else { 35.0 });
        let layers = match dice.between(1.0, 8.0).log2() as u8 {
            0 => vec![(radius, material)],
            1 => vec![(radius * dice.between(0.5, 0.85), dice.material(0)), (radius, material)],
            _ => shell(radius, dice.between(0.05, 1.0), material).to_vec(),
        };
        let scene = scene(&layers, body, None);
        let result = attempt(scene.clone()).unwrap();
        tally.add(&scene, &result, error(&result["monitors"]["cs"]["extinction"], &exact(&layers, body)[0]), 0.05);
    }
    tally.check();
}

#[test]
fn random_rods_are_right_or_warn() {
    survey(1, &[[HzRod; 6], [EzRod; 6]].concat());
}

#[test]
#[ignore = "takes minutes"]
fn many_random_rods_and_balls_are_right_or_warn() {
    survey(2, &[vec![HzRod; 60], vec![EzRod; 30], vec![Ball; 18]].concat());
}

#[test]
fn a_metal_square_is_the_same_with_x_and_y_exchanged() {
    for rotation in [0, 45] {
        let [along, across] = [0, 90].map(|direction| {
            run(json!({
                "domain": {"size": [40, 40], "cell": 1, "polarization": "Hz"},
                "objects": [{"shape": "box", "center": [0, 0], "size": [15.3, 15.3], "rotation": rotation, "material": drude(12.0, 0.3)}],
                "sources": [{"type": "plane_wave", "direction": direction}],
                "monitors": {"cs": {"type": "cross_sections", "frequencies": BAND}},
            }))["cs"]["absorption"]
                .take()
        });
        below("absorption of a turned scene", error(&along, &numbers(&across)), 1e-4);
    }
}

#[test]
fn a_metal_background_warns_and_a_metal_box_in_its_place_is_right() {
    let (radius, conductivity) = (15.3, 5.8e5);
    let frequency = 2.404_826 * C / (TAU * radius);
    let (metal, hollow) = (
        json!({"conductivity": conductivity}),
        json!({"shape": "circle", "center": [0.2, 0.3], "radius": radius, "material": "vacuum"}),
    );
    let cavity = json!({
        "domain": {"size": [36, 36], "cell": 1, "boundaries": "pec"},
        "objects": [{"shape": "box", "center": [0, 0], "size": [99, 99], "material": metal}, hollow],
        "sources": [{"type": "point", "position": [2, 1]}],
        "waveform": {"type": "pulse", "frequency": frequency, "bandwidth": 2},
        "monitors": {"inside": {"type": "resonances", "position": [3, -4], "frequencies": [0.95 * frequency, 1.05 * frequency]}},
        "stop": {"steps": 5000},
    });
    let warned = attempt(with(cavity.clone(), json!({"domain": {"background": metal}, "objects": [hollow]}))).unwrap();
    assert_eq!(warned["warnings"][0]["code"], "thin_skin");
    assert!(warned["warnings"][0]["message"].as_str().unwrap().starts_with("domain.background"));
    let skin = 2e3 / (TAU * TAU * frequency * 400.0 * conductivity).sqrt();
    below("Q of a round cavity", error(&run(cavity)["inside"]["q"], &[radius / skin]), 0.01);
}

#[test]
fn a_metal_cavity_has_its_quality_factor() {
    // The lowest mode with E along z of a box a × b × d has 1/Q = δ·(1/d + 2·(a³ + b³)/(ab·(a² + b²))).
    let [a, b, d] = [30.7f64, 22.3, 12.9];
    let frequency = C / 2.0 * (1.0 / a).hypot(1.0 / b);
    let conductivity = 5.8e5;
    for is_box in [false, true] {
        let axes = 2 + usize::from(is_box);
        let block = |size: [f64; 3], material: Value| json!({"shape": "box", "center": &[0.2, -0.3, 0.1][..axes], "size": size[..axes], "material": material});
        let mut source = json!({"type": "point", "position": &[3, 2, 1][..axes]});
        if is_box {
            source["component"] = json!("Ez");
        }
        let found = &run(json!({
            "domain": {"size": &[38, 30, 20][..axes], "cell": 1, "boundaries": "pec"},
            "objects": [block([99.0; 3], json!({"conductivity": conductivity})), block([a, b, d], json!({"epsilon": 1}))],
            "sources": [source],
            "waveform": {"type": "pulse", "frequency": frequency, "bandwidth": 2},
            "monitors": {"inside": {"type": "resonances", "position": &[-4, 3, -2][..axes], "frequencies": [0.95 * frequency, 1.05 * frequency]}},
            "stop": {"steps": 5000},
        }))["inside"];
        let skin = 1e3 / (std::f64::consts::PI * frequency * 1e9 * 4e-7 * std::f64::consts::PI * conductivity).sqrt();
        let loss = f64::from(u8::from(is_box)) / d + 2.0 * (a.powi(3) + b.powi(3)) / (a * b * (a * a + b * b));
        below("Q of a metal cavity", error(&found["q"], &[1.0 / (skin * loss)]), 0.01);
    }
}
