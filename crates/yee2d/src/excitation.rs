//! What drives the field: currents, and the corrections that launch incident waves.

use huygens_engine::{Assembler, Ranks};
use huygens_fdtd::synthesis::Synthesis;
use huygens_fdtd::{Compiled, Excitation, Overlay, SourceTerm, Sources, Tap};
use huygens_model::constants::{ETA_0, LIGHT_SPEED};
use num_complex::Complex64;

use crate::compile::{Cuts, Layout, add_kerr, compile};
use crate::grid::Site;
use crate::setup::Setup;
use crate::waves::Incident;

fn currents(setup: &Setup, layout: &Layout, assembler: &Assembler) -> SourceTerm {
    let grid = &layout.grid;
    let mut drives = Vec::new();
    for (source, stencil) in setup.model.sources.iter().zip(&setup.stencils) {
        let current = Complex64::from_polar(source.amplitude, source.phase) * grid.storage(source.component).1;
        for &(site, weight) in stencil {
            if let Some((home, factor)) = layout.resolve(site) {
                let gain = layout.gain(home, assembler);
                let per_ampere = -ETA_0 * LIGHT_SPEED * grid.time_step / grid.cell_volume(home.position());
                drives.push((layout.tap(home), current * factor.conj() * (per_ampere * weight * gain)));
            }
        }
    }
    SourceTerm::currents(drives)
}

/// Each link of the entrance holds the total field but reads a node that lacks the incident wave; that node reads the
/// link, which has it. Returns the sites to correct, the sites whose incident field they need, and the factors.
fn corrections(incident: &Incident, layout: &Layout, assembler: &Assembler) -> (Vec<Tap>, Vec<Site>, Vec<f64>) {
    let (mut targets, mut needed, mut factors) = (Vec::new(), Vec::new(), Vec::new());
    for crossing in incident.entrance() {
        let [behind, _, link] = crossing.rooms();
        for (target, (other, _)) in [(link, behind), (behind, link)] {
            let Some((home, _)) = layout.resolve(target.0) else { continue };
            let (at, gain) = layout.extra(target).unwrap_or((layout.address(home), layout.gain(home, assembler)));
            targets.push(Tap { at, ..layout.tap(home) });
            needed.push(other);
            let plane = crossing.link.plane;
            factors.push(-crossing.way * layout.grid.courant(plane, home.position()[plane]) * gain);
        }
    }
    (targets, needed, factors)
}

/// The field's updates with the sources.
pub fn compiled(
    setup: &Setup,
    excitation: Excitation,
    overlay: Option<&mut Overlay>,
    ranks: &Ranks,
) -> Compiled<Layout> {
    let Setup { scene, grid, .. } = setup;
    let (mut assembler, layout) = match &setup.cuts {
        Some(cuts) => compile((scene, grid, cuts), setup, overlay, ranks),
        None => compile((scene, grid, &Cuts::new(scene, grid)), setup, overlay, ranks),
    };
    let terms = if excitation == Excitation::Silent { Vec::new() } else { source_terms(setup, &layout, &assembler) };
    let sources = Sources::new(terms, &setup.sampling.signal, grid.time_step, &mut assembler);
    if huygens_model::has_all_solvers() {
        add_kerr(scene, &layout, sources.scale, &mut assembler);
    }
    Compiled { meters: layout.meters, assembler, layout, sources }
}

fn source_terms(setup: &Setup, layout: &Layout, assembler: &Assembler) -> Vec<SourceTerm> {
    let (grid, signal) = (&layout.grid, &setup.sampling.signal);
    let mut terms = Vec::from_iter((!setup.model.sources.is_empty()).then(|| currents(setup, layout, assembler)));
    for (wave, incident) in setup.model.waves.iter().zip(&setup.incidents) {
        let (taps, needed, mut factors) = corrections(incident, layout, assembler);
        factors.iter_mut().for_each(|factor| *factor *= wave.amplitude);
        let steady = |from: f64| {
            let values = incident.values(setup.frequency, &needed, grid).into_iter().zip(&factors);
            let drives = values.map(|(value, &factor)| value * Complex64::from_polar(factor, wave.phase));
            SourceTerm::steady(from, taps.iter().copied().zip(drives).collect())
        };
        // A run with a Bloch phase is right at one frequency only, so it needs no table.
        if grid.bloch != [0.0; 2] {
            terms.push(steady(0.0));
            continue;
        }
        let (transit, cut_off) = (setup.crossing_time(), incident.cut_off(setup.frequency, grid));
        let synthesis = Synthesis { signal, phase: wave.phase, time_step: grid.time_step, transit, cut_off };
        let table = synthesis.table(taps.len(), &|frequency| incident.values(frequency, &needed, grid));
        terms.extend(signal.end().is_none().then(|| steady(table.end)));
        terms.extend((!taps.is_empty()).then(|| SourceTerm::tabled(taps, factors, table)));
    }
    terms
}
