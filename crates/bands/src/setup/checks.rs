//! What a band diagram cannot honour, or has no use for.

use huygens_model::{Boundary, Domain, Lattice, Model, Refusal, Stop, Warning, refuse_if, warning};

/// The most that one side of the cell may be over the other.
const MAX_ASPECT: f64 = 1000.0;

pub fn domain(domain: &Domain) -> Result<(), Refusal> {
    let is_periodic = domain.boundaries[..2] == [[Boundary::Periodic; 2]; 2];
    refuse_if!(!is_periodic, "domain.boundaries", bands_not_periodic);
    let [a, b, _] = domain.size;
    refuse_if!(domain.lattice == Lattice::Hexagonal && (a / b - 1.0).abs() > 1e-9, "domain.size", bands_unequal_sides);
    refuse_if!(a.max(b) > MAX_ASPECT * a.min(b), "domain.size", fem_slender_domain);
    Ok(())
}

/// The eigenproblem is linear and Hermitian only for constant real media.
pub fn media(model: &Model) -> Result<(), Refusal> {
    let own = model.objects.iter().filter_map(|object| Some((Some(object.entry), object.material.medium()?)));
    for (entry, medium) in [(None, &model.domain.background)].into_iter().chain(own) {
        let place = entry.map_or("domain.background".into(), |entry| format!("objects[{entry}].material"));
        refuse_if!(medium.is_lossy() || !medium.poles.is_empty(), place, bands_dispersive);
        refuse_if!(medium.kerr > 0.0, place, bands_nonlinear);
    }
    Ok(())
}

/// What belongs to a run in time.
pub fn drives(model: &Model) -> Result<Vec<Warning>, Refusal> {
    let has_sources = !(model.sources.is_empty() && model.waves.is_empty());
    refuse_if!(has_sources && model.domain.lattice == Lattice::Hexagonal, "sources", bands_hexagonal_source);
    let has_stop = !matches!(model.stop, Stop::Decay { is_default: true, max_steps: None, .. });
    let given = [("sources", has_sources), ("waveform", model.waveform.is_some()), ("stop", has_stop)];
    Ok(given.into_iter().filter(|key| key.1).map(|(key, _)| warning!("no_effect", key, bands_unused)).collect())
}
