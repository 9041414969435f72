//! `huygens film`: how an island film's roughness grows with its fill.

use huygens::Error;
use huygens_model::film::{Growth, Morphology};

use crate::arguments::Film;
use crate::output;

/// Fills to report if none is given: up to 1 in this many steps.
const STEPS: u32 = 20;

pub fn film(arguments: &Film) -> Result<(), Error> {
    let grain = f64::from(arguments.grain);
    let growth = Growth {
        counts: [arguments.side.into(); 2],
        grain,
        ceiling: arguments.height.map_or(Growth::ceiling_for(grain), u32::from),
        seed: arguments.seed.into(),
    };
    let all = (1..=STEPS).map(|step| f64::from(step) / f64::from(STEPS));
    let fills = if arguments.fill.is_empty() { all.collect() } else { arguments.fill.clone() };
    let measured = |fill| Morphology::of(&growth.heights(fill).into_iter().map(f64::from).collect::<Vec<_>>());
    let films: Vec<Morphology> = fills.into_iter().map(measured).collect();
    let table = huygens_export::roughness_csv(&films).map_err(|error| Error::Failed(error.to_string()))?;
    let text = String::from_utf8_lossy(&table);
    output::deliver(text.trim_end(), arguments.out.as_deref(), |save| huygens_export::export_roughness(&films, save))
}
