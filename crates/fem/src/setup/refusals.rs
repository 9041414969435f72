//! What edge elements cannot honour.

use huygens_model::display::{hertz, length, short};
use huygens_model::{Boundary, Material, Model, MonitorKind, Polarization, Refusal, refusal, refuse, refuse_if};

use crate::cross_section::{CrossSection, is_sheet};

/// The most modes, and the most frequencies of a map.
const MAX_MODES: usize = 100;
const MAX_MAPS: usize = 64;
/// For modes, a permittivity may vary by this factor over the range of the cut-offs.
const MAX_DISPERSION: f64 = 2.0;

/// Everything that needs no geometry.
pub fn check_kinds(model: &Model) -> Result<(), Refusal> {
    let domain = &model.domain;
    refuse_if!(domain.is_volume(), "domain.size", fem_domain_in_3d);
    if let Some(side) = domain.boundaries[..2].as_flattened().iter().find(|side| !Boundary::is_wall(**side)) {
        refuse!("domain.boundaries", fem_open_side, boundary = side.name());
    }
    refuse_if!(domain.polarization == Polarization::Ez, "domain.polarization", fem_with_polarization);
    refuse_if!(model.waveform.is_some(), "waveform", fem_with_waveform);
    let others = model.sources.iter().map(|source| source.entry).chain(model.waves.iter().map(|wave| wave.entry));
    if let Some(entry) = others.min() {
        refuse!(format!("sources[{entry}]"), fem_other_source);
    }
    let unit = domain.size[0].max(domain.size[1]);
    refuse_if!(domain.size[0].min(domain.size[1]) < 1e-3 * unit, "domain.size", fem_slender_domain);
    if let Some(object) = model.objects.iter().find(|object| object.material == Material::Pmc && is_sheet(object, unit))
    {
        let place = format!("objects[{}]", object.entry);
        refuse!(place, fem_pmc_sheet, thickness = length(unit / 1000.0));
    }
    check_monitors(model)
}

fn check_monitors(model: &Model) -> Result<(), Refusal> {
    refuse_if!(model.monitors.is_empty(), "monitors", fem_without_monitor);
    for monitor in &model.monitors {
        let place = monitor.place();
        let kind = monitor.kind.name();
        match monitor.kind {
            MonitorKind::Modes { count } if (1..=MAX_MODES).contains(&count) => {}
            MonitorKind::Modes { count } => refuse!(place, fem_mode_count, count, limit = MAX_MODES),
            MonitorKind::Probe { .. } | MonitorKind::FieldMap { .. } if model.densities.is_empty() => {
                refuse!(place, fem_without_current, kind)
            }
            MonitorKind::Probe { .. } | MonitorKind::FieldMap { .. } if monitor.frequencies.is_empty() => {
                refuse!(place, fem_monitor_without_frequency)
            }
            MonitorKind::Probe { position } if (0..2).any(|i| position[i].abs() > model.domain.size[i] * 0.500_001) => {
                refuse!(place, fem_probe_outside)
            }
            MonitorKind::FieldMap { component: Some(component) }
                if component.is_electric() == (component.axis() == 2) =>
            {
                refuse!(place, fem_undriven_component, component = component.name());
            }
            MonitorKind::FieldMap { .. } if monitor.frequencies.len() > MAX_MAPS => {
                refuse!(place, fem_too_many_maps, count = monitor.frequencies.len(), limit = MAX_MAPS)
            }
            MonitorKind::Probe { .. } | MonitorKind::FieldMap { .. } => {}
            _ => refuse!(place, fem_other_monitor, kind),
        }
    }
    Ok(())
}

pub fn check_media(cross_section: &CrossSection) -> Result<(), Refusal> {
    refuse_if!(cross_section.media().next().is_none(), "objects", fem_filled_with_conductor);
    match cross_section.media().find(|(_, medium)| medium.kerr > 0.0) {
        None => Ok(()),
        Some((fill, _)) => Err(refusal!(cross_section.places[fill], fem_nonlinear)),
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
    for (fill, medium) in cross_section.media() {
        let frequencies = (0..=SAMPLES).map(|index| low * (high / low).powf(f64::from(index) / f64::from(SAMPLES)));
        let values = frequencies.map(|frequency| medium.permittivity(frequency).re);
        let (least, most) = values.fold((f64::INFINITY, 0.0), |(least, most), x| (x.min(least), x.max(most)));
        if least + medium.least_epsilon() - medium.epsilon <= 0.0 || most > MAX_DISPERSION * least {
            let (place, low, high) = (&cross_section.places[fill], hertz(low), hertz(high));
            refuse_if!(least <= 0.0, place, fem_negative_permittivity, low, high);
            refuse!(place, fem_too_dispersive, low, high);
        }
    }
    match lossiest(cross_section, low) {
        (fill, tangent) if tangent > 1.0 => {
            Err(refusal!(cross_section.places[fill], fem_too_lossy, tangent = short(tangent), frequency = hertz(low)))
        }
        _ => Ok(()),
    }
}
