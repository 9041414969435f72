//! The flux monitor on the 3D grid.

use huygens_fdtd::{Ranks, Resources, Run, RunPlan};
use huygens_model::{Monitor, MonitorKind};
use huygens_report::result::MonitorResult;
use huygens_scenario::Scenario;
use huygens_yee3d::Setup;

/// The shares of the sources' power that leave through the six faces of a box off the grid.
fn outflows(parts: &str) -> Vec<f64> {
    let head = r#""version": 1, "units": { "length": "mm", "frequency": "GHz" },
        "domain": { "size": [100, 100, 100], "cell": 4 }"#;
    let resolved = Scenario::from_json(&format!("{{ {head}, {parts} }}")).unwrap().resolve().unwrap();
    let (mut model, corners) = (resolved.model, [[-0.0313, -0.0337, -0.0351], [0.0329, 0.0305, 0.0343]]);
    for face in 0..6 {
        let (axis, [mut from, mut to]) = (face / 2, corners);
        (from[axis], to[axis]) = (corners[face % 2][axis], corners[face % 2][axis]);
        model.monitors.push(Monitor {
            name: face.to_string(),
            kind: MonitorKind::Flux { from, to },
            frequencies: vec![3e9],
        });
    }
    let resources = Resources { threads: Some(1), cores: 1, ranks: Ranks::default(), saves: false };
    let mut run = Run::new(RunPlan::<Setup>::new(model, 1 << 30).unwrap(), resources).unwrap();
    run.advance(u64::MAX).unwrap();
    let share = |(face, result): (usize, MonitorResult)| match result {
        MonitorResult::Flux(flux) => flux.fraction.map_or(0.0, |all| all[0]) * if face % 2 == 0 { -1.0 } else { 1.0 },
        _ => unreachable!(),
    };
    run.results(&resolved.units).unwrap().0.into_values().enumerate().map(share).collect()
}

/// A wrong sign, area or weight on any face would break the balance.
#[test]
fn all_that_a_dipole_or_a_port_delivers_leaves_a_box_round_it() {
    for parts in [
        r#""sources": [{ "type": "point", "position": [1.3, -0.7, 2.1], "component": "Ez" }]"#,
        r#""objects": [{ "shape": "wire", "points": [[1, 1, -22], [1, 1, 22]], "radius": 0.2 }],
           "sources": [{ "type": "port", "from": [1, 1, -2], "to": [1, 1, 2] }]"#,
    ] {
        let shares = outflows(parts);
        assert!((shares.iter().sum::<f64>() - 1.0).abs() < 2e-3, "{shares:?}");
        assert!(shares[..4].iter().all(|&side| side > 1.5 * shares[4].max(shares[5])), "{shares:?}");
    }
}

#[test]
fn a_plane_wave_passes_whole_through_a_rectangle_across_it() {
    let shares =
        outflows(r#""sources": [{ "type": "plane_wave", "direction": [0, 0, 1], "polarization": [1, 0, 0] }]"#);
    assert!((shares[4] + 1.0).abs() < 0.01 && (shares[5] - 1.0).abs() < 0.01, "{shares:?}");
}
