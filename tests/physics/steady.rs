//! The steady state that a pulse leaves, what is drawn over it, and Huygens' wavelets.

use std::f64::consts::{PI, TAU};

use huygens::live::{Quantity, Slice};
use huygens::result::MonitorResult;
use huygens::steady::{Drawing, Mark, Overlay, SteadyField, Strokes};
use huygens::wavelets::{Stretch, Wavelets};
use huygens::{Options, Simulation};
use huygens_model::Point;
use huygens_model::constants::ETA_0;
use huygens_model::vector::{between, dot, length, sub, unit};
use num_complex::Complex64;
use serde_json::{Value, json};

use crate::support::{C, attempt, below, largest, numbers, phasors, run, scenario, with};

const XZ: Slice = Slice { normal: 1, at: 0.0 };

fn options() -> Options {
    Options::default().with_threads(1)
}

fn steady(keys: Value, frequencies: &[f64]) -> SteadyField {
    let mut field = SteadyField::new(&scenario(keys), &options(), frequencies, u64::MAX).unwrap();
    assert_eq!(field.advance(u64::MAX).unwrap(), None);
    field
}

fn strokes(field: &mut SteadyField, overlay: Overlay, slice: Slice, periods: f64) -> Strokes {
    Drawing::new(field, 0, &[overlay], &[slice], false).at(periods).pop().unwrap()
}

fn middle([from, to]: [Point; 2]) -> Point {
    between(from, to, 0.5)
}

fn way([from, to]: [Point; 2]) -> Point {
    unit(sub(to, from))
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let values: Vec<f64> = values.collect();
    assert!(values.len() > 10, "only {} values", values.len());
    values.iter().sum::<f64>() / values.len() as f64
}

/// Two sources beside a lossy rod, all off the grid.
fn rod() -> Value {
    json!({
        "domain": {"size": [400, 300], "cell": 4},
        "objects": [{"shape": "box", "center": [61, 13], "size": [50, 70], "material": {"epsilon": 3, "conductivity": 0.05}}],
        "sources": [{"type": "point", "position": [-51, 7]}, {"type": "point", "position": [-83, -30], "phase": 70}],
    })
}

/// The largest difference between two fields' pictures at some instants, over the level of the second's.
fn difference(first: (&mut SteadyField, usize), second: &mut SteadyField, quantity: Quantity) -> f64 {
    largest([0.0, 0.3].map(|periods| {
        first.0.seek(first.1, periods);
        second.seek(0, periods);
        let [a, b] = [&*first.0, &*second].map(|own| own.frame(quantity, Some(XZ), 200));
        // The middle row lies clear of the absorber, which differs with the band.
        let row = (b.height / 2 + 3) * b.width..(b.height / 2 + 4) * b.width;
        largest(row.skip(14).take(b.width - 28).map(|at| f64::from((a.values[at] - b.values[at]) / b.level)))
    }))
}

#[test]
fn a_pulse_leaves_the_field_of_a_continuous_wave_at_each_frequency() {
    let band = json!({"monitors": {"p": {"type": "probe", "position": [0, 0], "frequencies": [2, 3]}}});
    let mut pulsed = steady(with(rod(), band), &[2.0, 2.7]);
    let continuous =
        |frequency: f64| steady(with(rod(), json!({"waveform": {"type": "continuous", "frequency": frequency}})), &[]);
    for (index, frequency) in [2.0, 2.7].into_iter().enumerate() {
        below("against the wave", difference((&mut pulsed, index), &mut continuous(frequency), Quantity::Ez), 0.02);
    }
    assert!(difference((&mut pulsed, 0), &mut continuous(2.7), Quantity::Ez) > 0.5);
}

#[test]
fn a_slanted_wave_on_a_period_keeps_its_angle_at_each_frequency() {
    let keys = json!({
        "domain": {"size": [400, 20], "cell": 4, "boundaries": {"y": "periodic"}},
        "sources": [{"type": "plane_wave", "direction": [3, 1]}],
        "monitors": {"rt": {"type": "reflection_transmission", "frequencies": [2.5, 3]}},
    });
    let flow = strokes(&mut steady(keys, &[2.6]), Overlay::Poynting, XZ, 0.0);
    below("intensity", (flow.scale * 2.0 * ETA_0 - 1.0).abs(), 0.02);
    below("angle", mean(flow.arrows.iter().map(|&own| (way(own)[1] / way(own)[0] - 1.0 / 3.0).abs())), 0.01);
}

#[test]
fn a_scene_without_a_steady_state_is_refused() {
    let code = |keys: Value, frequency: f64| match SteadyField::new(&scenario(keys), &options(), &[frequency], 0) {
        Err(error) => error.to_string(),
        Ok(_) => "accepted".into(),
    };
    let pulse = with(rod(), json!({"waveform": {"type": "pulse", "frequency": 2.5}}));
    assert_eq!(code(pulse.clone(), 2.4), "accepted");
    for frequency in [9.0, 0.0, f64::NAN] {
        assert!(code(pulse.clone(), frequency).contains("serve only"));
    }
    let kerr = json!({"objects": [{"shape": "box", "center": [60, 0], "size": [40, 40], "material": {"epsilon": 2, "kerr": 1e-6}}]});
    assert!(code(with(pulse, kerr), 2.4).contains("harmonics"));
}

/// A current of 1 A·m along z, at a wavelength of 100 mm.
fn hertzian() -> Value {
    json!({
        "domain": {"size": [200, 200, 200], "cell": 4, "pml_layers": 8, "symmetry": {"x": "pmc", "y": "pmc", "z": "pec"}},
        "sources": [{"type": "point", "position": [0, 0, 0], "component": "Ez"}],
        "waveform": {"type": "pulse", "frequency": C / 100.0},
        "stop": {"decay_db": -50},
    })
}

/// Its E at a point of the plane y = 0, up to a positive factor (Balanis, Antenna Theory, 4-10).
fn hertzian_field([x, _, z]: Point, periods: f64) -> Point {
    let r = x.hypot(z);
    let (kr, sin, cos) = (TAU * r / 100.0, x / r, z / r);
    let (turn, near) = (Complex64::cis(TAU * periods - kr), 1.0 / Complex64::new(0.0, kr));
    let radial = (2.0 * cos / kr * (1.0 + near) * turn).re;
    let polar = (Complex64::I * sin * (1.0 + near + near * near) * turn).re;
    [radial * sin + polar * cos, 0.0, radial * cos - polar * sin]
}

#[test]
fn a_hertzian_dipole_sheds_the_textbook_loops_and_power() {
    let mut field = steady(hertzian(), &[C / 100.0]);
    let is_clear = |piece: &&[Point; 2]| length(middle(**piece)) > 20.0;
    for periods in [0.0, 0.2, 0.35] {
        let lines = strokes(&mut field, Overlay::FieldLines, XZ, periods);
        assert_eq!(lines.mark, Mark::ElectricLines);
        let cosine = |&piece: &[Point; 2]| dot(way(piece), unit(hertzian_field(middle(piece), periods)));
        let sines = lines.lines.iter().filter(is_clear).map(|own| (1.0 - cosine(own).powi(2)).max(0.0).sqrt());
        below("sine of the lines' angle to E", mean(sines), 0.05);
        below("heads", 1.0 - mean(lines.arrows.iter().filter(is_clear).map(cosine)), 0.01);
        // A loop has no end: each piece meets another at both of its own.
        let inner = lines.lines.iter().flatten().filter(|&&end| (25.0..85.0).contains(&length(end)));
        let is_loose =
            |&end: &Point| lines.lines.iter().flatten().filter(|&&own| length(sub(own, end)) < 1e-6).count() < 2;
        below("loose ends", mean(inner.map(|end| f64::from(is_loose(end)))), 0.01);
    }
    let rings = strokes(&mut field, Overlay::FieldLines, Slice { normal: 2, at: 0.0 }, 0.1);
    assert_eq!(rings.mark, Mark::MagneticLines);
    below(
        "H circles the axis",
        mean(rings.lines.iter().filter(is_clear).map(|&own| dot(way(own), unit(middle(own))).abs())),
        0.03,
    );

    // The mean flow is radial however near, and (η/8)·(Il/λ)²·sin²θ/r².
    let flow = strokes(&mut field, Overlay::Poynting, XZ, 0.0);
    let longest = largest(flow.arrows.iter().map(|&[from, to]| length(sub(to, from))));
    let size = |&[from, to]: &[Point; 2]| flow.scale * (length(sub(to, from)) / longest).powi(2);
    let exact = |at: Point| ETA_0 / 8.0 / 0.01 * (at[0] / dot(at, at) * 1e3).powi(2);
    let measured = || flow.arrows.iter().filter(is_clear).filter(|own| size(own) < 0.99 * flow.scale);
    below("direction", mean(measured().map(|&own| length(sub(way(own), unit(middle(own)))))), 0.03);
    // On the axis there is no flow to compare with.
    let off_axis = measured().filter(|own| unit(middle(**own))[0].abs() > 0.2);
    below("size", mean(off_axis.map(|own| (size(own) / exact(middle(*own)) - 1.0).abs())), 0.05);
}

#[test]
fn a_field_without_a_stream_function_gets_lines_that_follow_it() {
    let pair = json!([-30, 30].map(|x| json!({"type": "point", "position": [x, 0, 0], "component": "Ez"})));
    let mut field = steady(with(hertzian(), json!({"sources": pair})), &[C / 100.0]);
    let lines = strokes(&mut field, Overlay::FieldLines, XZ, 0.15).lines;
    let exact = |at: Point| {
        let parts = [-30.0, 30.0]
            .map(|x| sub(at, [x, 0.0, 0.0]))
            .map(|own| hertzian_field(own, 0.15).map(|part| part / length(own)));
        unit([0, 1, 2].map(|axis| parts[0][axis] + parts[1][axis]))
    };
    assert!(lines.len() > 500);
    let sines = lines.iter().map(|&own| (1.0 - dot(way(own), exact(middle(own))).powi(2)).max(0.0).sqrt());
    below("sine of the lines' angle to E", mean(sines), 0.07);
}

#[test]
fn a_mirror_carries_twice_the_incident_magnetic_field() {
    for polarization in ["Ez", "Hz"] {
        let keys = json!({
            "domain": {"size": [400, 200], "cell": 4, "polarization": polarization, "boundaries": {"y": "periodic"}},
            "objects": [{"shape": "box", "center": [251.3, 0], "size": [400, 1000], "material": "pec"}],
            "sources": [{"type": "plane_wave", "direction": [1, 0]}],
            "waveform": {"type": "pulse", "frequency": 2},
        });
        let mut field = steady(keys, &[2.0]);
        let current = strokes(&mut field, Overlay::SurfaceCurrent, XZ, 51.3 * 2.0 / C);
        below("2 E / η", (current.scale * ETA_0 / 2.0 - 1.0).abs(), 0.02);
        // Across the picture it is drawn end on, and along the picture it follows the incident E.
        assert_eq!((current.lines.is_empty(), current.arrows.is_empty()), (polarization == "Hz", polarization == "Ez"));
        assert!(current.arrows.iter().all(|&own| (middle(own)[0] - 51.3).abs() < 1e-6 && way(own)[1] > 0.999));
        assert!(strokes(&mut field, Overlay::Poynting, XZ, 0.0).arrows.iter().all(|own| own[0][0] < -150.0));
    }
}

#[test]
fn the_current_under_a_dipole_is_that_of_its_image() {
    let keys = json!({
        "domain": {"size": [200, 200, 120], "cell": 4, "pml_layers": 8, "boundaries": {"z-": "pec"}, "symmetry": {"x": "pmc", "y": "pmc"}},
        "sources": [{"type": "point", "position": [0, 0, -30], "component": "Ez"}],
        "waveform": {"type": "pulse", "frequency": C / 100.0},
        "stop": {"decay_db": -50},
    });
    let drawing = Drawing::new(&mut steady(keys, &[C / 100.0]), 0, &[Overlay::SurfaceCurrent], &[], false);
    let current = drawing.at(0.1).remove(0);
    // z × H is −H_φ along the radius, from two dipoles.
    let exact = |[x, y, _]: Point| {
        let (rho, r) = (x.hypot(y), x.hypot(y).hypot(30.0));
        let kr = TAU * r / 100.0;
        let field = Complex64::new(1.0 / kr, 1.0) * Complex64::cis(TAU * 0.1 - kr) * (TAU / 0.1) * rho
            / r
            / (4.0 * PI * r * 1e-3);
        -2.0 * field.re
    };
    let arrows = (0..20).flat_map(|step| drawing.at(f64::from(step) / 40.0).remove(0).arrows);
    let longest = largest(arrows.map(|[from, to]| length(sub(to, from))));
    let miss = |&[from, to]: &[Point; 2]| {
        let at = middle([from, to]);
        (dot(sub(to, from), unit([at[0], at[1], 0.0])) * length(sub(to, from)) / longest.powi(2)
            - (exact(at) / current.scale).clamp(-1.0, 1.0))
        .abs()
    };
    below("over the largest", mean(current.arrows.iter().map(miss)), 0.03);
}

/// A thin half-wave dipole at 1 GHz.
fn dipole(port: [f64; 2]) -> Value {
    json!({
        "domain": {"size": [120, 120, 240], "cell": 5, "pml_layers": 8, "symmetry": {"x": "pmc", "y": "pmc", "z": "pec"}},
        "objects": [{"shape": "wire", "from": [0, 0, -73], "to": [0, 0, 73], "radius": 0.01}],
        "sources": [{"type": "port", "from": [0, 0, port[0]], "to": [0, 0, port[1]]}],
        "monitors": {"wires": {"type": "wire_current", "frequencies": [1]}, "feed": {"type": "port", "frequencies": [1]}},
    })
}

#[test]
fn a_thin_dipole_carries_a_sine_of_current() {
    for sign in [1.0, -1.0] {
        let monitors = run(dipole([-2.5 * sign, 2.5 * sign]));
        let wire = &monitors["wires"]["wires"][0];
        let (positions, currents) = (numbers(&wire["positions"]), phasors(wire));
        let feed = currents[currents.len() / 2];
        let sine = |position: f64| (TAU / C * (73.0 - (position - 73.0).abs())).sin() / (TAU / C * 73.0).sin();
        let misses =
            positions.iter().zip(&currents).map(|(&position, current)| (current / feed - sine(position)).norm());
        below("against a sine", largest(misses), 0.06);
        // A volt behind 50 Ω drives it, along the port.
        let load = Complex64::new(
            numbers(&monitors["feed"]["resistance"])[0] + 50.0,
            numbers(&monitors["feed"]["reactance"])[0],
        );
        below("Ohm's law", (feed * load - sign).norm(), 2e-3);
    }
    let bare = with(hertzian(), json!({"monitors": {"wires": {"type": "wire_current", "frequencies": [3]}}}));
    assert!(attempt(bare).unwrap_err().to_string().contains("no wire"));
}

#[test]
fn a_run_that_keeps_its_steady_state_gives_the_same_result_and_draws_the_monitored_current() {
    let scene = scenario(dipole([-2.5, 2.5]));
    let mut simulation = Simulation::new(&scene, &options()).unwrap();
    assert!(simulation.keep_steady(&scene, &options(), None));
    while simulation.advance(50).unwrap().stopped_by.is_none() {}
    let monitors = json!(simulation.result().unwrap())["monitors"].take();
    assert_eq!(monitors, run(dipole([-2.5, 2.5])));

    let curve = strokes(&mut simulation.into_steady().unwrap(), Overlay::WireCurrent, XZ, 0.1);
    let currents = phasors(&monitors["wires"]["wires"][0]);
    below("peak", (curve.scale / largest(currents.iter().map(|own| own.norm())) - 1.0).abs(), 1e-3);
    let values: Vec<f64> = currents.iter().map(|own| (own * Complex64::cis(TAU * 0.1)).re).collect();
    let swings: Vec<f64> = curve.lines[..values.len()].iter().map(|own| own[1][0]).collect();
    let gain = swings[values.len() / 2] / values[values.len() / 2];
    below("curve", largest(swings.iter().zip(&values).map(|(a, b)| (a / gain - b) / curve.scale)), 1e-3);
}

#[test]
fn wavelets_add_up_to_the_wave_outside_the_box_and_to_nothing_inside() {
    for (polarization, wall, epsilon) in
        [("Ez", "pml", 1.0), ("Hz", "pml", 2.0), ("Ez", "pec", 1.0), ("Hz", "pec", 1.0)]
    {
        let height = if wall == "pec" { -120.0 } else { 0.0 };
        let keys = json!({
            "domain": {"size": [500, 500], "cell": 3, "polarization": polarization, "boundaries": {"y-": wall}, "background": {"epsilon": epsilon}},
            "sources": [{"type": "point", "position": [21, height + 7.0]}, {"type": "point", "position": [-13, height], "phase": 80}],
            "monitors": {"far": {"type": "far_field", "wavelengths": [140], "center": [0, height], "size": [260, 260]}},
        });
        let scene = scenario(keys.clone());
        let result = huygens::run(&scene, &options()).unwrap();
        let MonitorResult::FarField(far) = &result.monitors["far"] else { unreachable!() };
        let mut wavelets = Wavelets::new(&scene, far, 0).unwrap();
        let total = far.arrays.iter().map(|array| array.positions.len()).sum();
        let miss = |pattern: Vec<f64>, wanted: &[f64]| {
            largest(pattern.iter().zip(wanted).map(|(a, b)| a - b)) / far.max_directivity[0]
        };
        let whole = Stretch { first: 17, count: total, inward: true };
        below("whole pattern", miss(wavelets.pattern(whole), &far.directivity[0]), 0.015);
        let side = Stretch { first: 0, count: far.arrays[0].positions.len(), inward: true };
        below("one side", miss(wavelets.pattern(side), &far.arrays[0].pattern[0]), 0.015);
        assert!(miss(wavelets.pattern(Stretch { inward: false, ..whole }), &far.directivity[0]) > 0.03);

        // By way of other stretches, which must leave nothing behind.
        [side, Stretch { inward: false, ..whole }, whole].into_iter().for_each(|stretch| wavelets.choose(stretch));
        let mut field = steady(keys, &[]);
        field.seek(0, 0.2);
        let [sum, wave] =
            [wavelets.frame(0.2), field.frame(serde_json::from_value(polarization.into()).unwrap(), None, 900)];
        let at = |frame: &huygens::live::Frame, point: [f64; 2]| {
            let index = |axis: usize, count: usize| {
                ((point[axis] - frame.extent.min[axis]) / (frame.extent.max[axis] - frame.extent.min[axis])
                    * count as f64) as usize
            };
            f64::from(frame.values[index(1, frame.height) * frame.width + index(0, frame.width)] / sum.level)
        };
        let row = |y: f64, reach: i32| (-reach..reach).map(move |step| [f64::from(step) * 7.0 + 0.3, y]);
        below("outside", mean(row(height + 190.3, 28).map(|point| (at(&sum, point) - at(&wave, point)).abs())), 0.04);
        assert!(largest(row(height + 190.3, 28).map(|point| at(&wave, point))) > 0.3);
        below("inside", largest(row(height + 20.0, 15).map(|point| at(&sum, point))), 0.02);
    }
}
