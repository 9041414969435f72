//! What the solver cannot honour, refused by name.

use huygens_model::{Boundary, Material, Medium, Model, MonitorKind, Polarization, Refusal, Shape, WaveKind};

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
        let cause = format!("screens lie in open space, which has no \"{}\" side", side.name());
        let cure = "Leave it out. A ground plane is \"substrate\": \"pec\", and \"fdtd\" has walls and periods";
        return Err(Refusal::new("domain.boundaries", cause, cure));
    }
    let unused = [
        (domain.is_volume(), "domain.size", "the domain is the plane of the screens", "Give two numbers"),
        (domain.symmetry != [None; 3], "domain.symmetry", "the screen solver uses no symmetry", "Leave it out"),
        (domain.pml_layers != 10, "domain.pml_layers", "the screen solver needs no absorber", "Leave it out"),
        (!domain.smoothing, "domain.smoothing", "the screen solver never staircases an outline", "Leave it out"),
        (
            domain.polarization != Polarization::Ez,
            "domain.polarization",
            "screens scatter in three dimensions",
            "Give the plane wave a \"polarization\" instead",
        ),
        (model.waveform.is_some(), "waveform", "the screen solver takes one frequency at a time", "Leave it out"),
    ];
    match unused.into_iter().find(|check| check.0) {
        Some((_, place, cause, cure)) => Err(Refusal::new(place, cause, cure)),
        None => Ok(()),
    }
}

fn check_sources(model: &Model) -> Result<(), Refusal> {
    let other_waves = model.waves.iter().filter(|wave| wave.kind != WaveKind::Plane).map(|wave| wave.entry);
    if let Some(entry) = model.sources.iter().map(|source| source.entry).chain(other_waves).min() {
        let cure = "Use a \"plane_wave\", or the solver \"fdtd\"";
        return Err(Refusal::new(format!("sources[{entry}]"), "the screen solver takes only a plane wave", cure));
    }
    if !model.lumped.is_empty() || !model.densities.is_empty() {
        return Err(Refusal::new(
            "sources",
            "the screen solver has no ports, loads or currents",
            "Use a \"plane_wave\"",
        ));
    }
    match &model.waves[..] {
        [] => Err(Refusal::new("sources", "nothing lights the screens", "Add a \"plane_wave\"")),
        [_] => Ok(()),
        [_, second, ..] => {
            let cure = "Keep one. The \"angles\" of a \"cross_sections\" monitor sweep its direction";
            Err(Refusal::new(format!("sources[{}]", second.entry), "the screen solver takes one plane wave", cure))
        }
    }
}

fn check_objects(model: &Model) -> Result<(), Refusal> {
    let is_metal = |material: &Material| *material == Material::Pec;
    for object in &model.objects {
        let place = format!("objects[{}]", object.entry);
        let is_hole = |medium: &Medium| *medium == Medium::VACUUM || *medium == model.domain.background;
        if !is_metal(&object.material) && !matches!(&object.material, Material::Medium(medium) if is_hole(medium)) {
            let cause = "a screen is a perfect conductor, or a hole in one";
            let cure = "Use \"pec\", or \"vacuum\" for a hole. Dielectrics go in domain.layers, or need \"fdtd\"";
            return Err(Refusal::new(place + ".material", cause, cure));
        }
        if object.shape.thickness() <= 0.0 && !matches!(object.shape, Shape::Polygon { .. }) {
            return Err(Refusal::new(place, "it has no area in the plane of the screens", "Give it a width"));
        }
    }
    if !model.bodies.is_empty() || !model.objects.iter().any(|object| is_metal(&object.material)) {
        return Err(Refusal::new("objects", "there is no screen", "Add a plane shape of \"pec\""));
    }
    Ok(())
}

fn check_monitors(model: &Model) -> Result<(), Refusal> {
    for monitor in &model.monitors {
        let place = format!("monitors.{}", monitor.name);
        match monitor.kind {
            MonitorKind::FarField { center, size } if size.is_some() || center != [0.0; 3] => {
                let cause = "the far field of screens comes from their currents, and needs no box";
                return Err(Refusal::new(place, cause, "Leave \"center\" and \"size\" out"));
            }
            MonitorKind::CrossSections
            | MonitorKind::CrossSectionsByAngle { .. }
            | MonitorKind::FarField { .. }
            | MonitorKind::CurrentMap
            | MonitorKind::FieldMap { .. }
            | MonitorKind::PlaneMap { .. } => {}
            _ => {
                let cause = format!("the screen solver has no \"{}\" monitor", monitor.kind.name());
                let cure = "Use \"cross_sections\", \"far_field\", \"current_map\" or \"field_map\"";
                return Err(Refusal::new(place, cause, cure));
            }
        }
        if monitor.frequencies.is_empty() {
            return Err(Refusal::new(place, "it has no frequency", "Give it \"frequencies\" or \"wavelengths\""));
        }
    }
    if model.monitors.is_empty() {
        let cure = "Add one with \"frequencies\", such as \"cross_sections\" or \"current_map\"";
        return Err(Refusal::new("monitors", "there is none, so there is no frequency to solve at", cure));
    }
    Ok(())
}
