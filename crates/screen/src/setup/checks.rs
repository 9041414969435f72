//! What the solver cannot honour, refused by name.

use huygens_model::{
    Boundary, Material, Medium, Model, MonitorKind, Polarization, Refusal, Shape, WaveKind, message, refusal, refuse,
    refuse_if,
};

pub fn check(model: &Model) -> Result<(), Refusal> {
    check_domain(model)?;
    check_sources(model)?;
    check_objects(model)?;
    check_monitors(model)
}

fn check_domain(model: &Model) -> Result<(), Refusal> {
    let domain = &model.domain;
    let closed = domain.boundaries.iter().flatten().find(|&&side| side != Boundary::Pml);
    if let Some(side) = closed {
        refuse!("domain.boundaries", screen_closed_side, boundary = side.name());
    }
    let (place, message) = match domain {
        _ if domain.is_volume() => ("domain.size", message!(screen_domain_in_3d)),
        _ if domain.symmetry != [None; 3] => ("domain.symmetry", message!(screen_with_symmetry)),
        _ if domain.pml_layers.is_some_and(|layers| layers != 10) => ("domain.pml_layers", message!(screen_with_pml)),
        _ if !domain.smoothing => ("domain.smoothing", message!(screen_without_smoothing)),
        _ if domain.polarization != Polarization::Ez => ("domain.polarization", message!(screen_with_polarization)),
        _ if model.waveform.is_some() => ("waveform", message!(screen_with_waveform)),
        _ => return Ok(()),
    };
    Err(message.at(place))
}

fn check_sources(model: &Model) -> Result<(), Refusal> {
    let other_waves = model.waves.iter().filter(|wave| wave.kind != WaveKind::Plane).map(|wave| wave.entry);
    if let Some(entry) = model.sources.iter().map(|source| source.entry).chain(other_waves).min() {
        refuse!(format!("sources[{entry}]"), screen_other_source);
    }
    refuse_if!(!model.lumped.is_empty() || !model.densities.is_empty(), "sources", screen_with_ports);
    match &model.waves[..] {
        [] => Err(refusal!("sources", screen_without_wave)),
        [_] => Ok(()),
        [_, second, ..] => Err(refusal!(format!("sources[{}]", second.entry), screen_second_wave)),
    }
}

fn check_objects(model: &Model) -> Result<(), Refusal> {
    let is_metal = |material: &Material| *material == Material::Pec;
    for object in &model.objects {
        let place = format!("objects[{}]", object.entry);
        let is_hole = |medium: &Medium| *medium == Medium::VACUUM || *medium == model.domain.background;
        if !is_metal(&object.material) && !matches!(&object.material, Material::Medium(medium) if is_hole(medium)) {
            refuse!(place + ".material", screen_not_pec);
        }
        if object.shape.thickness() <= 0.0 && !matches!(object.shape, Shape::Polygon { .. }) {
            refuse!(place, screen_without_area);
        }
    }
    if !model.bodies.is_empty() || !model.objects.iter().any(|object| is_metal(&object.material)) {
        refuse!("objects", no_screen);
    }
    Ok(())
}

fn check_monitors(model: &Model) -> Result<(), Refusal> {
    for monitor in &model.monitors {
        let place = monitor.place();
        match monitor.kind {
            MonitorKind::FarField { center, size } if size.is_some() || center != [0.0; 3] => {
                refuse!(place, screen_far_field_box)
            }
            MonitorKind::CrossSections
            | MonitorKind::CrossSectionsByAngle { .. }
            | MonitorKind::FarField { .. }
            | MonitorKind::CurrentMap
            | MonitorKind::FieldMap { .. }
            | MonitorKind::PlaneMap { .. } => {}
            _ => refuse!(place, screen_other_monitor, kind = monitor.kind.name()),
        }
        refuse_if!(monitor.frequencies.is_empty(), place, screen_monitor_without_frequency);
    }
    refuse_if!(model.monitors.is_empty(), "monitors", screen_without_monitor);
    Ok(())
}
