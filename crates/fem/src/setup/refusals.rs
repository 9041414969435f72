//! What edge elements cannot honour.

use huygens_model::display::{hertz, length, short};
use huygens_model::{Boundary, Material, Model, MonitorKind, Polarization, Refusal};

use crate::cross_section::{CrossSection, is_sheet};

const USE_FDTD: &str = "or use \"solver\": \"fdtd\"";
/// The most modes, and the most frequencies of a map.
const MAX_MODES: usize = 100;
const MAX_MAPS: usize = 64;
/// For modes, a permittivity may vary by this factor over the range of the cut-offs.
const MAX_DISPERSION: f64 = 2.0;

/// The place of a monitor in the scenario.
pub fn monitor_place(name: &str) -> String {
    format!("monitors.{name}")
}

/// Everything that needs no geometry.
pub fn check_kinds(model: &Model) -> Result<(), Refusal> {
    let domain = &model.domain;
    if domain.is_volume() {
        return Err(Refusal::new(
            "domain.size",
            "edge elements solve a plane",
            format!("Give two numbers, {USE_FDTD}"),
        ));
    }
    if let Some(side) = domain.boundaries[..2].as_flattened().iter().find(|side| !Boundary::is_wall(**side)) {
        let cause = format!("edge elements have no \"{}\" boundary", side.name());
        return Err(Refusal::new("domain.boundaries", cause, format!("Use \"pec\" or \"pmc\", {USE_FDTD}")));
    }
    if domain.polarization == Polarization::Ez {
        let cause = "edge elements find the modes of both polarizations together, and drive only Hz";
        return Err(Refusal::new("domain.polarization", cause, format!("Remove it, {USE_FDTD}")));
    }
    if model.waveform.is_some() {
        return Err(Refusal::new("waveform", "edge elements solve one frequency at a time", "Remove it"));
    }
    let others = model.sources.iter().map(|source| source.entry).chain(model.waves.iter().map(|wave| wave.entry));
    if let Some(entry) = others.min() {
        let cure = format!("Use a \"current\", {USE_FDTD}");
        return Err(Refusal::new(
            format!("sources[{entry}]"),
            "edge elements take no point, line or wave as a source",
            cure,
        ));
    }
    let unit = domain.size[0].max(domain.size[1]);
    if domain.size[0].min(domain.size[1]) < 1e-3 * unit {
        return Err(Refusal::new("domain.size", "one side is over 1000 times the other", "Use a less slender domain"));
    }
    if let Some(object) = model.objects.iter().find(|object| object.material == Material::Pmc && is_sheet(object, unit))
    {
        let (place, cure) =
            (format!("objects[{}]", object.entry), format!("Make it {} thick or more", length(unit / 1000.0)));
        return Err(Refusal::new(place, "edge elements have no sheets of \"pmc\"", cure));
    }
    check_monitors(model)
}

fn check_monitors(model: &Model) -> Result<(), Refusal> {
    if model.monitors.is_empty() {
        let cure = "Add one such as {\"type\": \"modes\", \"count\": 4}";
        return Err(Refusal::new("monitors", "edge elements solve only what a monitor asks for", cure));
    }
    for monitor in &model.monitors {
        let refuse = |cause: String, cure: &str| Err(Refusal::new(monitor_place(&monitor.name), cause, cure));
        let kind = monitor.kind.name();
        match monitor.kind {
            MonitorKind::Modes { count } if (1..=MAX_MODES).contains(&count) => {}
            MonitorKind::Modes { count } => {
                return refuse(format!("it asks for {count} modes"), &format!("Ask for 1 to {MAX_MODES}"));
            }
            MonitorKind::Probe { .. } | MonitorKind::FieldMap { .. } if model.densities.is_empty() => {
                let cure = "Add a source of type \"current\", or use a \"modes\" monitor";
                return refuse(format!("no current drives the field of this {kind}"), cure);
            }
            MonitorKind::Probe { .. } | MonitorKind::FieldMap { .. } if monitor.frequencies.is_empty() => {
                return refuse("edge elements have no record in time".into(), "Give it \"frequencies\"");
            }
            MonitorKind::Probe { position } if (0..2).any(|i| position[i].abs() > model.domain.size[i] * 0.500_001) => {
                return refuse("the probe lies outside the walls".into(), "Move it inside");
            }
            MonitorKind::FieldMap { component: Some(component) }
                if component.is_electric() == (component.axis() == 2) =>
            {
                return refuse(format!("a current in the plane drives no {}", component.name()), "Use Ex, Ey or Hz");
            }
            MonitorKind::FieldMap { .. } if monitor.frequencies.len() > MAX_MAPS => {
                let cure = format!("Use at most {MAX_MAPS}, and a probe for a spectrum");
                return refuse(format!("it has {} frequencies", monitor.frequencies.len()), &cure);
            }
            MonitorKind::Probe { .. } | MonitorKind::FieldMap { .. } => {}
            _ => {
                let cure = format!("Use \"modes\", \"field_map\" or \"probe\", {USE_FDTD}");
                return refuse(format!("edge elements have no \"{kind}\" monitor"), &cure);
            }
        }
    }
    Ok(())
}

pub fn check_media(cross_section: &CrossSection) -> Result<(), Refusal> {
    if cross_section.media().next().is_none() {
        return Err(Refusal::new("objects", "conductors fill the whole domain", "Leave room for the field"));
    }
    match cross_section.media().find(|(_, medium)| medium.kerr > 0.0) {
        None => Ok(()),
        Some((fill, _)) => {
            let cure = format!("Remove \"kerr\", {USE_FDTD}");
            Err(Refusal::new(&cross_section.places[fill], "edge elements take no nonlinear medium", cure))
        }
    }
}

/// The fill whose loss tangent, electric or magnetic, is largest at a frequency, with that tangent.
pub fn lossiest(cross_section: &CrossSection, frequency: f64) -> (usize, f64) {
    let tangents = cross_section.media().map(|(fill, medium)| {
        let [electric, magnetic] =
            [medium.permittivity(frequency), medium.permeability(frequency)].map(|x| -x.im / x.re);
        (fill, electric.max(magnetic))
    });
    tangents.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
}

/// A cut-off is that of the guide without its loss, which means nothing for a metal or near a resonance of a medium.
pub fn check_for_modes(cross_section: &CrossSection, [low, high]: [f64; 2]) -> Result<(), Refusal> {
    const SAMPLES: i32 = 200;
    let cure = "Use \"pec\" for a metal, and a constant epsilon for a dielectric";
    for (fill, medium) in cross_section.media() {
        let frequencies = (0..=SAMPLES).map(|index| low * (high / low).powf(f64::from(index) / f64::from(SAMPLES)));
        let values = frequencies.map(|frequency| medium.permittivity(frequency).re);
        let (least, most) = values.fold((f64::INFINITY, 0.0), |(least, most), x| (x.min(least), x.max(most)));
        if least + medium.least_epsilon() - medium.epsilon <= 0.0 || most > MAX_DISPERSION * least {
            let what = if least <= 0.0 { "is negative" } else { "changes too much" };
            let cause = format!(
                "its permittivity {what} between {} and {} for modes to have a cut-off",
                hertz(low),
                hertz(high)
            );
            return Err(Refusal::new(&cross_section.places[fill], cause, cure));
        }
    }
    match lossiest(cross_section, low) {
        (fill, tangent) if tangent > 1.0 => {
            let cause = format!("with a loss tangent of {} at {}, modes have no cut-off", short(tangent), hertz(low));
            Err(Refusal::new(&cross_section.places[fill], cause, cure))
        }
        _ => Ok(()),
    }
}
