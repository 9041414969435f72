//! The current along wires.

use std::io;

use huygens_scenario::result::WireCurrentResult;

use crate::Subject;
use crate::definitions::heading;
use crate::plots::{Save, against, numbered};

/// For each frequency, the amplitude and the phase along the wires laid end to end.
pub fn currents(subject: &Subject, result: &WireCurrentResult, save: &mut Save) -> io::Result<()> {
    let (mut places, mut start) = (Vec::new(), 0.0);
    for wire in &result.wires {
        places.extend(wire.positions.iter().map(|position| start + position));
        start += wire.positions.first().zip(wire.positions.last()).map_or(0.0, |(first, last)| first + last);
    }
    for index in 0..result.band.frequencies.len() {
        for (plot, [label, unit]) in
            [("current", heading("wire-current", "amplitude")), ("phase", heading("phase", "phase"))]
        {
            let parts = result
                .wires
                .iter()
                .map(|own| if plot == "phase" { &own.current.phase } else { &own.current.amplitude });
            let table = against("Along the wires", &subject.plan.length_unit, &places);
            save(
                &numbered(plot, index, &result.band),
                table.with(label, unit, parts.flat_map(|own| own[index].clone())),
            )?;
        }
    }
    Ok(())
}
