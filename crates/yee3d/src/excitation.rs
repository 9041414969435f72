//! What drives the field: ports, dipoles, plane waves and beams.

use huygens_engine::{Assembler, Ranks, ZERO};
use huygens_fdtd::{Compiled, Excitation, Overlay, SourceTerm, Sources, Tap};
use num_complex::Complex64;

use crate::compile::{Layout, Terminal, add_kerr, compile};
use crate::grid::Site;
use crate::setup::Setup;
use crate::wave::Tfsf;
use crate::wires::add_wires;

/// The field's updates with the wires and sources.
pub fn compiled(
    setup: &Setup,
    excitation: Excitation,
    overlay: Option<&mut Overlay>,
    ranks: &Ranks,
) -> Compiled<Layout> {
    let driven = match excitation {
        Excitation::Own => None,
        Excitation::Port(number) => Some(number),
        // No port has this number.
        Excitation::Silent => Some(usize::MAX),
    };
    let (reach, grounded) = (setup.wiring.reach(&setup.grid), setup.wiring.grounded(&setup.grid));
    let (mut assembler, mut layout) = compile(&setup.scene, setup.cpml, (reach, &grounded), overlay, ranks);
    layout.currents = add_wires(&setup.wiring, &setup.model.lumped, &layout, &mut assembler);
    let unused = Terminal { tap: Tap { band: 0, at: ZERO, lags: false }, amperes: 0.0, drive: 0.0 };
    let mut terminals = vec![unused; setup.model.lumped.len()];
    for (segment, &terminal) in setup.wiring.segments.iter().zip(&layout.currents) {
        segment.lumped.into_iter().for_each(|own| terminals[own] = terminal);
    }
    layout.terminals = terminals.into_iter().zip(setup.voltages(driven)).collect();
    layout.driven = driven;
    let sources = sources(setup, &layout, driven.is_some(), &mut assembler);
    add_kerr(&setup.scene, &layout, sources.scale, &mut assembler);
    Compiled { meters: layout.meters, assembler, layout, sources }
}

fn sources(setup: &Setup, layout: &Layout, only_ports: bool, assembler: &mut Assembler) -> Sources {
    let generators = layout.terminals.iter().filter(|own| own.1 != Complex64::ZERO);
    let mut drives: Vec<_> = generators.map(|(terminal, voltage)| (terminal.tap, voltage * terminal.drive)).collect();
    for dipole in setup.dipoles.iter().filter(|_| !only_ports) {
        let drive = |&(site, weight): &(Site, f64)| {
            layout.drive(site).map(|(tap, gain)| (tap, -dipole.current * weight * gain))
        };
        drives.extend(dipole.stencil.iter().filter_map(drive));
    }
    let amplitudes = setup.voltages(layout.driven).split_off(setup.model.lumped.len());
    for (port, amplitude) in setup.guides.ports.iter().zip(amplitudes).filter(|own| own.1 != Complex64::ZERO) {
        drives.extend(port.drives(amplitude, setup.frequency, layout));
    }
    let (mut terms, mut surfaces) =
        (Vec::from_iter((!drives.is_empty()).then(|| SourceTerm::currents(drives))), Vec::new());
    for incidence in setup.incidences.iter().filter(|_| !only_ports) {
        let (tfsf, own) = Tfsf::new(incidence, (setup, &setup.scene), layout, assembler);
        surfaces.push((tfsf, terms.len()));
        terms.extend(own);
    }
    terms.extend(
        setup.beams.iter().filter(|_| !only_ports).flat_map(|own| own.source_terms(setup, &setup.scene, layout)),
    );
    let sources = Sources::new(terms, &setup.sampling.signal, setup.grid.time_step, assembler);
    for (tfsf, term) in surfaces {
        tfsf.finish(setup.sampling.signal.end().map(|_| sources.channels(term)), assembler);
    }
    sources
}
