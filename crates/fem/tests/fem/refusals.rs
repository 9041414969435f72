//! What cannot be honoured is refused by name, and what is doubtful is warned of.

use std::sync::Arc;

use huygens_fem::{Failure, Setup, Study};
use huygens_model::{Boundary, Component, Density, Extent, Material, Medium, Model, MonitorKind, Pole, Source};

use crate::support::*;

#[track_caller]
fn assert_refused(change: impl FnOnce(&mut Model), place: &str, words: &str) {
    let mut model = guide([1.0; 2], 0.1, 2);
    change(&mut model);
    match Setup::new(model, 1 << 30).map_err(Failure::from).and_then(|setup| Study::new(setup, 1)) {
        Err(Failure::Refused(refusal)) => {
            assert!(refusal.place == place && refusal.message.text().contains(words), "{refusal}")
        }
        _ => panic!("{place} was not refused"),
    }
}

fn add(size: f64, material: Material) -> impl FnOnce(&mut Model) {
    move |model| *model = with(model.clone(), rectangle([-0.2, 0.2], [0.0, size]), material)
}

fn probe(current: f64, frequency: f64) -> impl FnOnce(&mut Model) {
    move |model| {
        model.densities.push(Density { entry: 3, at: Arc::new(move |_| [current.into(); 2]) });
        model.monitors[0].kind = MonitorKind::Probe { position: [0.0, 0.1, 0.0] };
        model.monitors[0].frequencies = vec![frequency];
    }
}

#[test]
fn boundaries_sources_and_monitors_that_it_lacks_are_named() {
    assert_refused(|model| model.domain.boundaries[1][0] = Boundary::Pml, "domain.boundaries", "\"pml\"");
    assert_refused(|model| model.monitors[0].kind = MonitorKind::Energy, "monitors.m", "\"energy\"");
    assert_refused(
        |model| model.monitors[0].kind = MonitorKind::FieldMap { component: None },
        "monitors.m",
        "no current",
    );
    let point =
        Source { entry: 2, extent: Extent::Point([0.0; 3]), component: Component::Hz, amplitude: 1.0, phase: 0.0 };
    assert_refused(|model| model.sources.push(point), "sources[2]", "no point");
    assert_refused(probe(f64::NAN, 1e8), "sources[3]", "not a finite number");
    assert_refused(probe(1.0, 50.0), "monitors.m", "static");
    assert_refused(|model| (probe(1.0, 1e8)(model), add(0.3, Material::Pec)(model)).0, "monitors.m", "in a conductor");
}

#[test]
fn materials_that_it_cannot_take_are_named() {
    let plasma = Pole::Drude { plasma: 1e10, damping: 0.0 };
    for (medium, words) in [
        (Medium { kerr: 1e-20, ..Medium::VACUUM }, "nonlinear"),
        (Medium { conductivity: 5.8e7, ..Medium::VACUUM }, "loss tangent"),
        (Medium { poles: vec![plasma], ..Medium::VACUUM }, "negative"),
    ] {
        assert_refused(add(0.3, Material::Medium(medium)), "objects[0].material", words);
    }
    assert_refused(add(0.0, Material::Pmc), "objects[0]", "sheets");
}

#[test]
fn a_mesh_too_large_or_too_small_is_refused_and_a_coarse_one_warns() {
    assert_refused(|model| model.domain.cell = Some(1e-12), "domain.cell", "limit");
    assert_refused(|model| model.domain.cell = Some(1.0), "domain.cell", "too coarse");
    assert_eq!(solve(guide([1.0; 2], 0.125, 8)).warnings[0].code, "coarse_grid");
}
