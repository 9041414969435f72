//! What a scene's description claims and no `theory` entry can express.

use std::f64::consts::TAU;

use huygens::Options;
use huygens::design::Goal;
use huygens::inverse::{Event, Optimization};
use huygens_scenario::Scenario;
use serde_json::{Value, json};

/// Takes the monitors of the scene's result as the gallery has it, and panics if the claim is false.
pub type Claim = fn(&Value);

const CLAIMS: [(&str, Claim); 13] = [
    ("antenna-director", |_| grows("antenna-director", [4.0, 14.0])),
    ("flat-lens", |_| grows("flat-lens", [2.0, 10.0])),
    ("mode-converter", |_| grows("mode-converter", [0.0, 0.8])),
    ("sharp-bend", |_| grows("sharp-bend", [0.2, 0.9])),
    ("wavelength-splitter", |_| grows("wavelength-splitter", [0.45, 0.85])),
    ("driven-plate", normal_e_halves_in_the_plate_and_vanishes_in_the_core),
    ("island-film", islands_absorb_across_the_band_and_have_hot_spots),
    ("lens", the_lens_focuses_as_kirchhoffs_integral_says),
    ("photonic-crystal", below_the_band_gap_the_wave_enters_the_crystal),
    ("silver-dimer", the_gap_shifts_the_resonance_to_the_red_and_is_a_hot_spot),
    ("spr-rough-film", pits_move_and_widen_the_dip_and_a_bound_layer_moves_it),
    ("waveguide-bend", a_tight_bend_loses_light),
    ("yagi", directors_add_directivity_and_later_ones_add_less),
];

pub fn find(name: &str) -> Option<Claim> {
    CLAIMS.iter().find(|claim| claim.0 == name).map(|claim| claim.1)
}

/// The monitors of a scene with some sliders moved.
fn moved(name: &str, settings: &[(&str, &str)]) -> Value {
    let mut scene = Scenario::from_json(huygens_examples::find(name).unwrap()).unwrap();
    settings.iter().for_each(|(parameter, value)| scene.set_parameter(parameter, value).unwrap());
    json!(crate::run(name, &scene).monitors)
}

/// From below the first value, a design's goal passes the second within the grey stage.
fn grows(name: &str, [blank, device]: [f64; 2]) {
    let scene = Scenario::from_json(huygens_examples::find(name).unwrap()).unwrap();
    let (goal, options) = (Goal::of(&scene).unwrap().unwrap(), Options::default().with_threads(1));
    let mut search = Optimization::new(&scene, &goal, &options).unwrap();
    search.run(&mut |event| !matches!(event, Event::Iterated(own) if own.history().len() == 12)).unwrap();
    assert!(search.history()[0] < blank && search.history()[11] > device, "{name}: {:?}", search.history());
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}

fn numbers(value: &Value) -> Vec<f64> {
    value.as_array().unwrap().iter().map(number).collect()
}

fn nearest(positions: &[f64], to: f64) -> usize {
    (0..positions.len()).min_by(|&a, &b| (positions[a] - to).abs().total_cmp(&(positions[b] - to).abs())).unwrap()
}

/// |Ez| at one probe over that at another.
fn field_ratio(monitors: &Value, probes: [&str; 2]) -> f64 {
    let [first, second] = probes.map(|probe| number(&monitors[probe]["spectrum"]["Ez"]["amplitude"][0]));
    first / second
}

/// The normal part of D is continuous at the face x = 0.25 of a plate with ε = 2.
fn normal_e_halves_in_the_plate_and_vanishes_in_the_core(monitors: &Value) {
    let map = &monitors["field"];
    let x = numbers(&map["x"]);
    let row = |y: f64| numbers(&map["ex"]["amplitude"][0][nearest(&numbers(&map["y"]), y)]);
    let (ex, outside) = (row(0.15), x.partition_point(|&x| x < 0.25));
    let at_face = |a: usize, b: usize| ex[a] + (ex[b] - ex[a]) * (0.25 - x[a]) / (x[b] - x[a]);
    let jump = at_face(outside, outside + 1) / at_face(outside - 1, outside - 2);
    assert!((jump / 2.0 - 1.0).abs() < 0.025, "{jump}");
    assert_eq!(row(0.05)[nearest(&x, 0.05)], 0.0);
}

/// The same silver as a flat film, about 1 nm thick, would absorb ωp²γd/cω², which is under 0.01 in this band. No
/// sheet far thinner than the wavelength absorbs more than half.
fn islands_absorb_across_the_band_and_have_hot_spots(monitors: &Value) {
    let absorptance = numbers(&monitors["film"]["absorptance"]);
    assert!(absorptance.iter().all(|share| (0.0..0.5).contains(share)), "{absorptance:?}");
    let means: Vec<f64> = absorptance.chunks_exact(20).map(|band| band.iter().sum::<f64>() / 20.0).collect();
    assert!(means.iter().all(|&mean| mean > 0.02), "{means:?}");
    let hot_spots = numbers(&monitors["hot spots"]["max_intensity"]);
    assert!(hot_spots[0] > 10.0 && hot_spots[1] > 80.0, "{hot_spots:?}");
}

/// The lens is taken as a thin phase screen with Fresnel's loss at two faces. It spans only two Fresnel zones, so the
/// brightest point lies about 120 mm before the focus of the lensmaker's equation.
fn the_lens_focuses_as_kirchhoffs_integral_says(monitors: &Value) {
    let (index, thickness, wavelength) = (1.5, 220.0, 100.0);
    let incident = 376.73 * 4.0 * index / ((index + 1.0) * (index + 1.0));
    let kirchhoff = |x: f64| {
        let distance = x + 350.0;
        let (mut re, mut im) = (0.0, 0.0);
        for y in (-380..380).map(|y| f64::from(y) + 0.5) {
            let r = distance.hypot(y);
            let path = r + (index - 1.0) * thickness * (1.0 - (y / 400.0).powi(2));
            let (sin, cos) = (TAU * path / wavelength).sin_cos();
            let weight = (1.0 + distance / r) / 2.0 / (r * wavelength).sqrt();
            (re, im) = (re + weight * cos, im + weight * sin);
        }
        incident * f64::hypot(re, im)
    };
    let map = &monitors["map"];
    let (x, axis) = (numbers(&map["x"]), numbers(&map["amplitude"][0][nearest(&numbers(&map["y"]), 0.0)]));
    let focus = |field: &dyn Fn(usize) -> f64| {
        (nearest(&x, -200.0)..x.len()).map(|at| (x[at], field(at))).max_by(|a, b| a.1.total_cmp(&b.1)).unwrap()
    };
    let (found, wanted) = (focus(&|at| axis[at]), focus(&|at| kirchhoff(x[at])));
    assert!((found.0 - wanted.0).abs() < 21.0 && (found.1 / wanted.1 - 1.0).abs() < 0.05, "{found:?} {wanted:?}");
}

/// The control for the scene's theory entry, which holds inside the gap.
fn below_the_band_gap_the_wave_enters_the_crystal(_: &Value) {
    let ratio = field_ratio(&moved("photonic-crystal", &[("f", "1.8")]), ["crystal", "exit"]);
    assert!(ratio > 1.0, "{ratio}");
}

/// By Mie's series one such sphere resonates near 370 nm.
fn the_gap_shifts_the_resonance_to_the_red_and_is_a_hot_spot(monitors: &Value) {
    let peaks = monitors["pair"]["peaks"].as_array().unwrap();
    let strongest = peaks.iter().max_by(|a, b| number(&a["strength"]).total_cmp(&number(&b["strength"]))).unwrap();
    let hot_spot = number(&monitors["hot spot"]["max_intensity"][0]);
    assert!(number(&strongest["wavelength"]) > 390.0 && hot_spot > 1000.0, "{strongest} {hot_spot}");
}

fn pits_move_and_widen_the_dip_and_a_bound_layer_moves_it(monitors: &Value) {
    // The position and width of the dip as simulated, and by transfer matrices for the flat layers.
    let dips = |monitors: &Value| {
        let sweep = &monitors["sensor"]["by_angle"][0];
        [&sweep["dip"], &sweep["layered"]["dip"]].map(|dip| (number(&dip["position"]), number(&dip["width"])))
    };
    let [rough, flat] = dips(monitors);
    assert!(rough.0 > flat.0 + 2.0 && rough.1 > 1.3 * flat.1, "{rough:?} {flat:?}");
    let [thicker, exact] = dips(&moved("spr-rough-film", &[("depth", "0"), ("bound", "8")]));
    assert!(exact.0 > flat.0 + 0.15 && (thicker.0 - exact.0).abs() < 0.1, "{thicker:?} {exact:?}");
}

/// The control for the scene's theory entry, which holds for gentle bends.
fn a_tight_bend_loses_light(_: &Value) {
    let ratio = field_ratio(&moved("waveguide-bend", &[("r", "0.6")]), ["after", "before"]);
    assert!(ratio * ratio < 0.5, "{ratio}");
}

fn directors_add_directivity_and_later_ones_add_less(monitors: &Value) {
    let far = &monitors["far"];
    let (direction, front_to_back) = (number(&far["main_lobe_direction"][0]), number(&far["front_to_back_db"][0]));
    assert!(direction.to_radians().cos() > 0.9999 && front_to_back > 20.0, "{direction} {front_to_back}");
    let forwards = |monitors: &Value| number(&monitors["far"]["directivity"][0][0]);
    let [none, five] = ["0", "5"].map(|count| forwards(&moved("yagi", &[("n", count)])));
    let ten = forwards(monitors);
    assert!(ten > 1.8 * none && five < ten && ten - five < five - none, "{none} {five} {ten}");
}
