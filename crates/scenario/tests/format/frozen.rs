//! Files and links that people may have kept. The fixtures never change.

use std::f64::consts::FRAC_PI_2;

use huygens_model::Boundary::{Pec, Pmc, Pml};
use huygens_model::{Component, Extent, Material, Medium, MonitorKind, Profile, Shape, Stop, Waveform};
use huygens_scenario::{Scenario, link};

use crate::assert_close;

pub const EVERY_KEY: &str = include_str!("../fixtures/version-1.json");

#[test]
fn a_version_1_link_holds_the_same_scenario_as_ever() {
    let linked = Scenario::from_value(link::decode(include_str!("../fixtures/version-1.link")).unwrap());
    assert_eq!(linked.unwrap().to_json(), Scenario::from_json(EVERY_KEY).unwrap().to_json());
}

#[test]
fn a_version_1_file_means_the_same_as_ever() {
    let resolved = Scenario::from_json(EVERY_KEY).unwrap().resolve().unwrap();
    assert_eq!((resolved.units.length, resolved.units.frequency, resolved.warnings.len()), (0.01, 1e6, 0));
    let model = resolved.model;

    let domain = &model.domain;
    assert_eq!(
        (domain.size, domain.cell, domain.pml_layers, domain.smoothing),
        ([1.0, 0.8, 0.0], Some(0.005), Some(12), false)
    );
    assert_eq!((domain.background.epsilon, &domain.boundaries[..2]), (2.25, &[[Pec, Pml], [Pmc, Pml]][..]));

    let entries: Vec<usize> = model.objects.iter().map(|object| object.entry).collect();
    assert_eq!(entries, [0, 0, 1, 2, 3, 4, 5, 6, 6]);
    let shape = |index: usize| model.objects[index].shape.clone();
    assert_eq!(shape(1), Shape::Box { center: [0.1, -0.2, 0.0], size: [0.04, 0.0, 0.0], rotation: -FRAC_PI_2 });
    assert_eq!(shape(2), Shape::Ellipse { center: [0.0; 3], radii: [0.025; 2], rotation: 0.0 });
    assert_eq!(shape(3), Shape::Ellipse { center: [0.0; 3], radii: [0.01, 0.02], rotation: 0.5 });
    assert_eq!(shape(4), Shape::Ring { center: [0.0; 3], inner_radius: 0.01, outer_radius: 0.02 });
    assert!(matches!(shape(5), Shape::Polygon { loops } if loops.len() == 2 && loops[1][1] == [0.02, 0.01]));
    assert_eq!(shape(6), Shape::Line { points: vec![[0.0; 2], [0.01; 2]], width: 0.01 });
    assert_eq!(shape(8), Shape::Line { points: vec![[0.0; 2], [0.01; 2], [0.02, 0.0]], width: 0.0 });
    let soil = Medium { epsilon: 4.0, mu: 2.0, conductivity: 0.01, magnetic_conductivity: 3.0, ..Medium::VACUUM };
    assert_eq!(model.objects[2].material, Material::Medium(soil));

    let [_, second, line] = &model.sources[..] else { panic!() };
    assert_eq!((&second.extent, second.component), (&Extent::Point([-0.2, 0.025, 0.0]), Component::Hz));
    assert_eq!((second.amplitude, second.phase), (2.0, -FRAC_PI_2));
    assert_eq!(line.extent, Extent::Line { from: [0.3, -0.05, 0.0], to: [0.3, 0.05, 0.0], profile: Profile::Cosine });
    assert_eq!(model.waveform, Some(Waveform::Pulse { frequency: Some(1.5e9), bandwidth: Some(1e9) }));

    assert_eq!(model.monitors[1].frequencies, [2e9, 1.5e9, 1e9]);
    assert_eq!(model.monitors[2].kind, MonitorKind::FieldMap { component: Some(Component::Ex) });
    assert_close(model.monitors[2].frequencies[0], 1e9);
    assert_eq!(model.stop, Stop::Decay { decay_db: -50.0, max_steps: Some(5000), is_default: false });
}
