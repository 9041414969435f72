//! Screens in layered media, against closed forms, their own identities and 3D FDTD.

use std::f64::consts::{PI, TAU};

use huygens::{Options, Simulation};
use huygens_model::constants::ETA_0;
use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::{C, below, distance, error, largest, numbers, order, phasors, run, run_anyway, scenario, with};

/// Screens under a wave along -z with its E along x, and the monitor `cs`.
pub fn screens(objects: Value, cell: f64, frequencies: &[f64]) -> Value {
    json!({
        "solver": "screen",
        "domain": {"size": [30, 30], "cell": cell},
        "objects": objects,
        "sources": [{"type": "plane_wave", "direction": [0, 0, -1], "polarization": [1, 0, 0]}],
        "monitors": {"cs": {"type": "cross_sections", "frequencies": frequencies}},
    })
}

pub fn disc() -> Value {
    json!([{"shape": "circle", "center": [0.37, -0.21], "radius": 10, "material": "pec"}])
}

/// The frequency at which the disc has that wavenumber times radius.
fn at_size(size: f64) -> f64 {
    size * C / (TAU * 10.0)
}

fn lit(direction: [f64; 3], polarization: Value) -> Value {
    json!({"sources": [{"type": "plane_wave", "direction": direction, "polarization": polarization}]})
}

/// Two unlike screens at two depths, with no symmetry, under an oblique circular wave.
fn pair(domain: Value) -> Value {
    let objects = json!([
        {"shape": "ring", "center": [1, 0], "inner_radius": 3, "outer_radius": 7, "material": "pec"},
        {"shape": "box", "center": [3, 1], "size": [8, 5], "rotation": 25, "z": -3, "material": "pec"},
    ]);
    with(with(screens(objects, 1.1, &[10.0]), lit([0.5, 0.2, -0.6], json!("left"))), json!({"domain": domain}))
}

fn layers(conductivity: f64) -> Value {
    json!([
        {"material": {"epsilon": 4, "mu": 1.3}, "thickness": 2},
        {"material": {"epsilon": 8, "conductivity": conductivity}, "thickness": 8},
    ])
}

fn first(monitor: &Value, field: &str) -> f64 {
    numbers(&monitor[field])[0]
}

#[test]
fn a_disc_scatters_as_bouwkamps_series_says_down_to_tiny_sizes() {
    for size in [3e-4_f64, 0.03, 0.3] {
        let series = 12_800.0 / (27.0 * PI) * size.powi(4) * (1.0 + 0.88 * size.powi(2) + 0.397_93 * size.powi(4));
        let cs = &run(screens(disc(), 0.83, &[at_size(size)]))["cs"];
        below("scattering", error(&cs["scattering"], &[series]), 1e-4);
        below("extinction", error(&cs["extinction"], &[series]), 3e-4);
    }
}

/// A staircase, or cut cells without their loads, would be of first order.
#[test]
fn outlines_off_the_grid_converge_faster_than_first_order() {
    let ellipse = json!([{"shape": "ellipse", "center": [0, 0], "radii": [10, 6], "rotation": 23, "material": "pec"}]);
    let plate = json!([{"shape": "box", "center": [0, 0], "size": [17, 11], "rotation": 17, "material": "pec"}]);
    for (name, objects, least) in [("ellipse", ellipse, 1.7), ("plate", plate, 1.5)] {
        let areas = |cell: f64| {
            let cs =
                &run(with(screens(objects.clone(), cell, &[2.0, 6.0, 12.0]), lit([0.4, 0.3, -1.0], json!("p"))))["cs"];
            [numbers(&cs["scattering"]), numbers(&cs["radar_cross_section"])].concat()
        };
        let fine = areas(0.19);
        let errors = [2.4, 1.2, 0.6].map(|cell| largest(areas(cell).iter().zip(&fine).map(|(a, b)| a / b - 1.0)));
        assert!(order(name, &errors) > least);
        below(name, errors[2], 0.01);
    }
}

#[test]
fn the_iterative_solve_agrees_with_the_direct_one_as_far_as_it_is_asked_to() {
    let direct = |decay_db: f64| {
        let keys = with(pair(json!({"layers": layers(0.1)})), json!({"stop": {"decay_db": decay_db}}));
        run(keys)["cs"]["solve"]["direct"].take()
    };
    let [rough, exact] = [-40.0, -110.0].map(direct);
    below("difference", first(&exact, "difference"), 2e-10);
    assert!(first(&rough, "difference") > 1e-6);
    assert!((1e2..1e6).contains(&first(&exact, "condition")), "{exact}");
}

#[test]
fn layers_of_the_background_are_free_space() {
    let water = json!({"epsilon": 1.8, "mu": 1.2});
    let same = json!([{"material": water, "thickness": 0.01}, {"material": water, "thickness": 5}]);
    let [free, layered] = [json!({"background": water}), json!({"background": water, "layers": same})]
        .map(|domain| run(pair(domain))["cs"].take());
    for field in ["upward", "downward", "extinction", "radar_cross_section"] {
        below(field, error(&layered[field], &numbers(&free[field])), 1e-6);
    }
}

/// The extinction comes from the Hankel transforms, and the surface waves' power from the poles' residues.
#[test]
fn energy_balances_with_surface_waves_and_a_little_loss_absorbs_just_those() {
    for substrate in [json!("vacuum"), json!({"epsilon": 2}), json!("pec"), json!("pmc")] {
        let [lossless, lossy] =
            [0.0, 1e-4].map(|loss| run(pair(json!({"layers": layers(loss), "substrate": substrate})))["cs"].take());
        assert!(first(&lossless, "guided") > 0.1 * first(&lossless, "extinction"));
        below("balance", first(&lossless, "energy_balance"), 1e-6);
        below("absorption", error(&lossy["absorption"], &numbers(&lossless["guided"])), 2e-4);
    }
}

/// Source and observer change places across the stack. Summed over the polarizations, the cross-sections are in the
/// ratio of the squares of the two half-spaces' indices.
#[test]
fn scattering_is_reciprocal_through_lossy_layers() {
    let bistatic = |from: [f64; 2], to: [f64; 2]| -> f64 {
        let [theta, phi] = from.map(f64::to_radians);
        let direction = [-theta.sin() * phi.cos(), -theta.sin() * phi.sin(), -theta.cos()];
        let part = |polarization: &str| {
            let scene = pair(json!({"layers": layers(0.3), "substrate": {"epsilon": 2.25}}));
            let monitors = json!({"monitors": {"far": {"type": "far_field", "frequencies": [10]}}});
            let far = &run(with(with(scene, monitors), lit(direction, json!(polarization))))["far"];
            let index = |key: &str, angle: f64| numbers(&far[key]).iter().position(|own| *own == angle).unwrap();
            numbers(&far["directivity"][0][index("theta", to[0])])[index("phi", to[1])] * first(far, "bistatic_scale")
        };
        part("s") + part("p")
    };
    // The lower direction is beyond the critical angle.
    let (above, beneath) = ([30.0, 60.0], [120.0, 210.0]);
    below("reciprocity", (bistatic(above, beneath) / bistatic(beneath, above) / 2.25 - 1.0).abs(), 1e-6);
}

#[test]
fn a_sweep_of_angles_repeats_single_runs() {
    let tilted = |degrees: f64| {
        let (sin, cos) = degrees.to_radians().sin_cos();
        with(pair(json!({"substrate": {"epsilon": 3}})), lit([0.6 * sin, 0.8 * sin, -cos], json!("right")))
    };
    let sweep = run(with(tilted(20.0), json!({"monitors": {"cs": {"angles": [55, 20]}}})));
    let singles = [55.0, 20.0].map(|degrees| first(&run(tilted(degrees))["cs"], "radar_cross_section"));
    below("sweep", error(&sweep["cs"]["by_angle"][0]["radar_cross_section"], &singles), 1e-6);
}

/// The sample of a map that is nearest to a point, and where it is.
fn sample(map: &Value, keys: [&str; 2], values: &[Complex64], point: [f64; 2]) -> (Complex64, [f64; 2]) {
    let axes = keys.map(|key| numbers(&map[key]));
    let [column, row] = [0, 1].map(|axis| {
        let gap = |index: &usize| (axes[axis][*index] - point[axis]).abs();
        (0..axes[axis].len()).min_by(|a, b| gap(a).total_cmp(&gap(b))).unwrap()
    });
    (values[row * axes[0].len() + column], [axes[0][column], axes[1][row]])
}

#[test]
fn a_small_disc_has_the_static_current_and_the_field_of_a_dipole() {
    let frequencies = [at_size(0.05)];
    let map = |normal: &str, component: &str| json!({"type": "field_map", "normal": normal, "at": 0, "component": component, "frequencies": frequencies});
    let monitors = json!({"j": {"type": "current_map", "frequencies": frequencies}, "ez": map("y", "Ez")});
    let found =
        run(with(screens(disc(), 0.6, &frequencies), json!({"domain": {"size": [120, 120]}, "monitors": monitors})));
    // The charge 8ε₀·x/(π√(a² - ρ²)) has the moment 16ε₀a³/3. Bouwkamp's current at the centre is 16ka/3π times H.
    let (current, _) = sample(&found["j"], ["x", "y"], &phasors(&found["j"]["planes"][0]["jx"]), [0.37, -0.21]);
    below("current", (current * ETA_0 / Complex64::new(0.0, 0.8 / (3.0 * PI)) - 1.0).norm(), 1.5e-3);
    let (field, [x, z]) = sample(&found["ez"], ["columns", "rows"], &phasors(&found["ez"]["field"]), [50.0, 35.0]);
    let dipole = 16_000.0 / 3.0 / (4.0 * PI) * 3.0 * (x - 0.37) * z / (x - 0.37).hypot(z).powi(5);
    below("field", (field / dipole - 1.0).norm(), 0.03);
}

#[test]
fn on_a_buried_screen_tangential_e_and_normal_h_vanish_and_h_jumps_by_the_current() {
    let plate = json!([{"shape": "box", "center": [0, 0], "size": [20, 17], "z": -1, "material": "pec"}]);
    let map =
        |component: &str, at: f64| json!({"type": "field_map", "at": at, "component": component, "frequencies": [8]});
    let monitors = json!({
        "ex": map("Ex", -1.0), "ey": map("Ey", -1.0), "hz": map("Hz", -1.0),
        "hx": map("Hx", -1.0), "hx_under": map("Hx", -1.001), "hy": map("Hy", -1.0), "hy_under": map("Hy", -1.001),
        "j": {"type": "current_map", "frequencies": [8]},
    });
    let keys = with(screens(plate, 0.5, &[8.0]), json!({"domain": {"layers": layers(0.1)}, "monitors": monitors}));
    let found = run(with(keys, lit([0.5, 0.4, -0.6], json!("left"))));
    let field =
        |name: &str| sample(&found[name], ["columns", "rows"], &phasors(&found[name]["field"]), [2.25, -1.25]).0;
    let current =
        |name: &str| sample(&found["j"], ["x", "y"], &phasors(&found["j"]["planes"][0][name]), [2.25, -1.25]).0;
    below("on the metal", largest([field("ex"), field("ey"), field("hz") * ETA_0].map(Complex64::norm)), 1.5e-3);
    below("Jx", ((field("hy_under") - field("hy")) / current("jx") - 1.0).norm(), 2.5e-3);
    below("Jy", ((field("hx") - field("hx_under")) / current("jy") - 1.0).norm(), 2.5e-3);
}

#[test]
fn a_slit_far_narrower_than_a_cell_still_parts_a_plate() {
    let plate = json!({"shape": "box", "center": [0, 0], "size": [20, 10], "material": "pec"});
    let slit = json!({"shape": "box", "center": [0.4, 0], "size": [0.05, 12], "material": "vacuum"});
    let [whole, parted] = [json!([plate]), json!([plate, slit])]
        .map(|objects| crate::support::attempt(screens(objects, 1.0, &[1.0])).unwrap());
    assert!(first(&parted["monitors"]["cs"], "scattering") < 0.7 * first(&whole["monitors"]["cs"], "scattering"));
    assert_eq!(parted["warnings"][0]["code"], "coarse_grid");
}

/// Where two pieces of metal cross one side of a cell, the preconditioner was once singular.
#[test]
fn tangled_outlines_converge_and_conserve_energy() {
    let mut state = 1_u64;
    let mut random = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 40) as f64 / f64::from(1 << 24) * 24.0 - 12.0
    };
    for frequency in [0.3, 1.0, 3.0, 9.0] {
        let mut points = |count: usize| (0..count).map(|_| [random(), random()]).collect::<Vec<_>>();
        let objects = json!([
            {"shape": "polygon", "points": points(7), "material": "pec"},
            {"shape": "line", "points": points(4), "width": 0.2, "material": "vacuum"},
            {"shape": "line", "points": points(4), "width": 0.4, "z": -2, "material": "pec"},
        ]);
        let cs = &run_anyway(with(screens(objects, 1.3, &[frequency]), lit([0.5, 0.2, -1.0], json!("left"))))["cs"];
        below("iterations", first(&cs["solve"], "iterations"), 50.0);
        below("balance", first(cs, "energy_balance"), 4e-5);
    }
}

/// Waves along strips and edges once took hundreds of iterations.
#[test]
fn iterations_stay_few_on_thin_strips_large_plates_and_fine_cells() {
    let strips = json!([{
        "shape": "strips", "center": [0, 0], "count": 6, "period": 3, "width": 1.5, "length": 22, "rotation": 70,
        "material": "pec",
    }]);
    for (objects, cell, frequency) in [(strips, 0.6, 25.0), (disc(), 0.35, 85.0), (disc(), 0.35, 0.5)] {
        let cs = &run(with(screens(objects, cell, &[frequency]), lit([0.5, 0.2, -1.0], json!("p"))))["cs"];
        below("iterations", first(&cs["solve"], "iterations"), 40.0);
    }
}

#[test]
fn a_run_taken_an_iteration_at_a_time_shows_its_residual_and_ends_the_same() {
    let keys = screens(disc(), 1.5, &[9.0, 3.0, 9.0, 5.0]);
    let mut simulation = Simulation::new(&scenario(keys.clone()), &Options::default()).unwrap();
    while simulation.progress().stopped_by.is_none() {
        simulation.result().unwrap();
        let progress = simulation.advance(1).unwrap();
        assert_eq!(simulation.traces().residual_db.len() as u64, progress.step);
    }
    assert!(simulation.progress().decay_db < -120.0);
    let whole = run(keys);
    assert_eq!(json!(simulation.result().unwrap())["monitors"], whole);
    assert_eq!(distance(&whole["cs"]["frequencies"], &[9.0, 3.0, 9.0, 5.0]), 0.0);
}

#[test]
fn a_patch_on_a_substrate_agrees_with_fdtd() {
    let frequencies = [6.0, 8.0, 10.0, 12.0, 14.0];
    let patch = json!([{"shape": "box", "center": [0, 0], "size": [9.3, 6.1], "material": "pec"}]);
    let found = run(with(screens(patch, 0.4, &frequencies), json!({"domain": {"substrate": {"epsilon": 3}}})));
    let [coarse, fine] = [1.0, 0.5].map(|cell| {
        let keys = json!({
            "domain": {"size": [24, 20, 14], "cell": cell, "symmetry": {"x": "pec", "y": "pmc"}},
            "objects": [
                {"shape": "box", "center": [0, 0, -10], "size": [100, 100, 20], "material": {"epsilon": 3}},
                {"shape": "box", "center": [0, 0, 0], "size": [9.3, 6.1, 0], "material": "pec"},
            ],
            "sources": [{"type": "plane_wave", "direction": [0, 0, -1], "polarization": [1, 0, 0]}],
            "monitors": {"cs": {"type": "cross_sections", "frequencies": frequencies}},
        });
        numbers(&run(keys)["cs"]["scattering"])
    });
    assert!(order("patch against FDTD", &[&coarse, &fine].map(|own| error(&found["cs"]["scattering"], own))) > 2.0);
    below("against FDTD", error(&found["cs"]["scattering"], &fine), 0.025);
}
