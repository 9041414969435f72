//! Band diagrams. The lattice constant is 1 mm, and frequencies are compared in units of c/a.

use std::f64::consts::{PI, TAU};

use huygens::design::{Catalogue, Measure};
use huygens::live::{BlochMode, Quantity};
use huygens::{Error, Options, Simulation};
use huygens_numerics::scalar::bisect;
use serde_json::{Value, json};

use crate::support::{C, attempt, below, largest, numbers, order, run, run_anyway, scenario, with};

fn crystal(lattice: &str, polarization: &str, objects: Value, monitor: Value) -> Value {
    json!({
        "domain": {"size": [1, 1], "lattice": lattice, "boundaries": "periodic", "polarization": polarization},
        "objects": objects,
        "monitors": {"b": with(json!({"type": "bands", "between": 0}), monitor)},
    })
}

fn circle(center: [f64; 2], radius: f64, material: Value) -> Value {
    json!({"shape": "circle", "center": center, "radius": radius, "material": material})
}

fn frequencies(monitors: &Value) -> Vec<f64> {
    numbers(&monitors["b"]["frequencies"]).into_iter().map(|frequency| frequency / C).collect()
}

/// The largest error of any frequency over itself.
fn worst(found: &[f64], wanted: &[f64]) -> f64 {
    assert_eq!(found.len(), wanted.len());
    largest(found.iter().zip(wanted).map(|(found, wanted)| (found - wanted) / wanted.max(1e-3)))
}

/// A band that the search misses, or a copy of a degenerate one, would shift all above it. Bands cross between the
/// points here, and each crossing would seem to be a gap.
#[test]
fn an_empty_lattice_has_the_folded_light_cone_and_no_gap() {
    let root = 3f64.sqrt();
    let lattices =
        [("square", 0.7, [[1.0, 0.0], [0.0, 1.0 / 0.7]]), ("hexagonal", 1.0, [[1.0, -1.0 / root], [0.0, 2.0 / root]])];
    for ((lattice, height, [first, second]), polarization) in lattices.into_iter().zip(["Ez", "Hz"]) {
        let domain = json!({"size": [1, height], "cell": 0.04, "background": {"epsilon": 2, "mu": 2}});
        let keys = crystal(lattice, polarization, json!([]), json!({"count": 14, "between": 2}));
        let result = run(with(keys, json!({"domain": domain})));
        let cone = |k: &[f64]| {
            let orders = (-5..=5).flat_map(|m| (-5..=5).map(move |n| [m, n].map(f64::from)));
            let waves = orders.map(|[m, n]| [0, 1].map(|axis| k[axis] + m * first[axis] + n * second[axis]));
            let mut all: Vec<f64> = waves.map(|[x, y]| x.hypot(y) / 2.0).collect();
            all.sort_by(f64::total_cmp);
            all.into_iter().take(14)
        };
        let exact: Vec<f64> = numbers(&result["b"]["wave_vectors"]).chunks(2).flat_map(cone).collect();
        below(lattice, worst(&frequencies(&result), &exact), 1e-5);
        assert_eq!(result["b"]["gaps"], json!([]));
    }
}

/// The usual path runs along one diagonal. It misses the second gap's edge for an ellipse along that, but not across.
#[test]
fn a_gap_that_closes_off_the_path_is_warned_of() {
    for (radii, rotation, is_warned) in [([0.42, 0.1], 45, true), ([0.42, 0.1], -45, false), ([0.2, 0.2], 0, false)] {
        let rod = json!({"shape": "ellipse", "center": [0, 0], "radii": radii, "rotation": rotation, "material": {"epsilon": 12}});
        let keys = crystal("square", "Ez", json!([rod]), json!({"count": 4, "path": ["Γ", "X", "M", "Γ"]}));
        let warnings = huygens::run(&scenario(keys), &Options::default()).unwrap().warnings;
        assert_eq!(warnings.iter().any(|own| own.code == "partial_gap"), is_warned, "{radii:?} at {rotation}");
    }
}

/// The lowest band of layers 0.37 and 0.63 thick, each given as ε and μ, at a wave vector across and along them.
fn bragg(layers: [[f64; 2]; 2], polarization: &str, [across, along]: [f64; 2]) -> f64 {
    let half_trace = |frequency: f64| {
        let [(a, p), (b, q)] = [(layers[0], 0.37), (layers[1], 0.63)].map(|([epsilon, mu], thickness)| {
            let normal =
                TAU * num_complex::Complex64::from(epsilon * mu * frequency * frequency - along * along).sqrt();
            (normal * thickness, normal / if polarization == "Ez" { mu } else { epsilon })
        });
        (a.cos() * b.cos() - (p / q + q / p) / 2.0 * a.sin() * b.sin()).re
    };
    let has_passed = |frequency: f64| half_trace(frequency) < (TAU * across).cos();
    let above = (1..).map(|step| 1e-3 * f64::from(step)).find(|&frequency| has_passed(frequency)).unwrap();
    bisect(above - 1e-3, above, has_passed)[0]
}

/// At M the field crosses the layers and runs along them, so a scalar mean of ε or μ would be of first order.
#[test]
fn a_bragg_stack_across_the_cells_side_converges_at_second_order() {
    for polarization in ["Ez", "Hz"] {
        let exact = [[0.5, 0.0], [0.5, 0.5]].map(|k| bragg([[9.0, 2.0], [1.0, 1.0]], polarization, k));
        let error = |cells: f64, x: f64| {
            let layer =
                json!({"shape": "box", "center": [x, 0], "size": [0.37, 9], "material": {"epsilon": 9, "mu": 2}});
            let keys = crystal("square", polarization, json!([layer]), json!({"path": ["X", "M"], "count": 1}));
            worst(&frequencies(&run_anyway(with(keys, json!({"domain": {"cell": 1.0 / cells}})))), &exact)
        };
        // The error depends on where the faces cut their pixels, so the worst of some places counts.
        let errors =
            [16.0, 32.0, 64.0].map(|cells| largest([0.1, 0.35, 0.6, 0.85].map(|by| error(cells, 0.4 + by / cells))));
        assert!(order(polarization, &errors) > 1.8 && errors[2] < 1e-3);
    }
}

/// MPB's six bands at M and K, at 256 points a period, of holes of radius 0.3 in ε = 12.
const HOLES: [(&str, [f64; 12]); 2] = [
    (
        "Ez",
        [0.17894, 0.20863, 0.32655, 0.36751, 0.48048, 0.49258, 0.20604, 0.20605, 0.27575, 0.43562, 0.43562, 0.47406],
    ),
    (
        "Hz",
        [0.18390, 0.27437, 0.35308, 0.40833, 0.50591, 0.52066, 0.20703, 0.29096, 0.29097, 0.46092, 0.49337, 0.49338],
    ),
];

fn holes(polarization: &str) -> Value {
    let keys = crystal(
        "hexagonal",
        polarization,
        json!([circle([0.41, 0.23], 0.3, json!("vacuum"))]),
        json!({"path": ["M", "K"]}),
    );
    with(keys, json!({"domain": {"background": {"epsilon": 12}}}))
}

#[test]
fn holes_off_the_grid_agree_with_mpb_and_a_staircase_does_not() {
    for (polarization, mpb) in HOLES {
        below(polarization, worst(&frequencies(&run(holes(polarization))), &mpb), 1e-3);
        let error = |cells: f64, smoothing: bool| {
            let domain = json!({"cell": 1.0 / cells, "smoothing": smoothing});
            worst(&frequencies(&run_anyway(with(holes(polarization), json!({"domain": domain})))), &mpb)
        };
        let errors = [16.0, 32.0, 64.0].map(|cells| error(cells, true));
        assert!(order(polarization, &errors) > 1.7);
        assert!(polarization == "Ez" || error(32.0, false) > 2.0 * errors[1]);
    }
}

/// It has no symmetry but inversion, so a tensor that is turned the wrong way shows.
#[test]
fn a_turned_anisotropic_bar_agrees_with_mpb() {
    let material = json!({"epsilon": [11, 5, 8], "rotation": 40});
    let bar =
        json!({"shape": "box", "center": [0.43, -0.2], "size": [0.5, 0.23], "rotation": 25, "material": material});
    for (polarization, mpb) in
        [("Ez", [0.33228, 0.45232, 0.79185, 0.80934]), ("Hz", [0.51534, 0.53505, 0.79018, 0.79114])]
    {
        let keys = crystal("hexagonal", polarization, json!([bar]), json!({"path": ["M"], "count": 4}));
        below(polarization, worst(&frequencies(&run(keys)), &mpb), 2e-3);
    }
}

/// With ε = 4 + 2·cos(2πx) the equation at X is Mathieu's, whose characteristic values a₁ and b₁ are the gap's edges.
#[test]
fn a_graded_crystal_has_mathieus_gap() {
    let material = json!({"epsilon": "4 + 2*cos(360*x)"});
    let whole = json!([{"shape": "box", "center": [0, 0], "size": [1, 0.1], "material": material}]);
    let keys = crystal("square", "Ez", whole, json!({"path": ["G", "X"], "count": 2}));
    let result = run(with(keys, json!({"domain": {"size": [1, 0.1]}})));
    let edge = |sign: f64| {
        let value = |q: f64| 1.0 + q - q.powi(2) / 8.0 - q.powi(3) / 64.0 - q.powi(4) / 1536.0;
        C * bisect(0.1, 0.4, |f| 16.0 * f * f > value(sign * 4.0 * f * f))[0]
    };
    let gap = ["from", "to"].map(|end| result["b"]["gaps"][0][end].as_f64().unwrap());
    below("edges", worst(&gap, &[edge(-1.0), edge(1.0)]), 1e-5);
}

#[test]
fn the_mode_below_a_gap_lies_in_the_rods_and_changes_sign_from_one_to_the_next() {
    let rods = json!([circle([0.2, 0.0], 0.2, json!({"epsilon": 8.9}))]);
    let rods = scenario(crystal("square", "Ez", rods, json!({"path": ["X"], "count": 2})));
    let simulation = Simulation::new(&rods, &Options::default()).unwrap();
    let frame = |band| simulation.bloch_mode(&BlochMode { monitor: "b".into(), point: 0, band }, Quantity::Ez, 300);
    // 100 samples to a period, along y = 0.
    let [lower, upper] = [0, 1].map(|band| frame(band).unwrap().values[150 * 300..][..300].to_vec());
    assert!(lower[170].abs() > 0.99 && (lower[170] + lower[270]).abs() < 1e-3 && lower[220].abs() < 0.02);
    assert!(upper[170].abs() < 0.05 && upper[220].abs() > 0.5);
    assert!(frame(2).is_none());

    let catalogue = Catalogue::new(&rods).unwrap();
    assert_eq!(Measure::parse(&rods, &catalogue, "b.gaps.0.to").unwrap().unit, "GHz");
}

#[test]
fn what_it_cannot_honour_is_refused_and_a_coarse_grid_warns() {
    let made_of = |material: Value| json!({"objects": [circle([0.0; 2], 0.2, material)]});
    let cases = [
        (made_of(json!("pec")), "objects[0].material"),
        (made_of(json!("au-johnson")), "objects[0].material"),
        (made_of(json!({"kerr": 1e-18})), "objects[0].material"),
        (json!({"objects": [circle([PI, 0.0], 0.2, json!("vacuum"))]}), "objects[0]"),
        (json!({"domain": {"background": {"conductivity": 1}}}), "domain.background"),
        (json!({"domain": {"boundaries": "pml"}}), "domain.boundaries"),
        (json!({"domain": {"size": [1, 2]}}), "domain.size"),
        (json!({"domain": {"cell": 0.3}}), "domain.cell"),
        (json!({"domain": {"cell": 1e-9}}), "domain.cell"),
        (json!({"sources": [{"type": "point", "position": [0, 0]}]}), "sources"),
        (json!({"monitors": {"e": {"type": "energy"}}}), "monitors.e"),
        (json!({"monitors": {"b": {"path": ["G", "X"]}}}), "monitors.b.path[1]"),
    ];
    let in_time = json!({"domain": holes("Hz")["domain"], "monitors": {"e": {"type": "energy"}}});
    let all = cases.into_iter().map(|(changes, place)| (with(holes("Hz"), changes), place));
    let in_space =
        json!({"domain": {"size": [1, 1, 1], "boundaries": "periodic"}, "monitors": {"b": {"type": "bands"}}});
    for (keys, place) in all.chain([(in_time, "domain.lattice"), (in_space, "monitors.b.type")]) {
        let Err(Error::Refused(refusal)) = attempt(keys) else { panic!("{place} is not refused") };
        assert_eq!(refusal.place, place, "{refusal}");
    }
    let coarse = attempt(with(holes("Hz"), json!({"domain": {"cell": 0.08}}))).unwrap();
    assert_eq!(coarse["warnings"][0]["code"], "coarse_grid");
}
