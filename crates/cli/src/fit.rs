//! The commands about materials.

use huygens::Error;
use huygens_materials::{FILE_BYTES, Fitted, Import, ImportOptions, import, library};
use huygens_model::constants::LIGHT_SPEED;
use huygens_model::display::{short, span};
use huygens_model::{refusal, refuse};
use huygens_scenario::{Dimension, Refusal, Scenario, suggest};

use crate::arguments::Fit;
use crate::output::{self, printable};

/// A wavelength or a frequency with its unit, in Hz.
fn hertz(option: &str, text: &str) -> Result<f64, Refusal> {
    let in_si = Scenario::from_json(r#"{ "version": 1, "domain": { "size": [1, 1] } }"#)?;
    // A plain number passes for both.
    match [Dimension::Length, Dimension::Frequency].map(|dimension| in_si.evaluate(text, dimension)) {
        [Ok(wavelength), Err(_)] if wavelength > 0.0 => Ok(LIGHT_SPEED / wavelength),
        [Err(_), Ok(frequency)] if frequency > 0.0 => Ok(frequency),
        _ => refuse!(option, bad_band_end, text = suggest::quoted(text)),
    }
}

fn fitted(arguments: &Fit) -> Result<Box<Fitted>, Error> {
    let name = arguments.file.to_string_lossy();
    let bytes = huygens_scenario::file::read_file(&arguments.file, FILE_BYTES)
        .map_err(|error| refusal!(name, table_unreadable, error))?;
    let mut options = ImportOptions::default();
    options.unit.clone_from(&arguments.unit);
    options.max_poles = arguments.max_poles.map(usize::from);
    if let (Some(from), Some(to)) = (&arguments.from, &arguments.to) {
        options.band = Some([hertz("--from", from)?, hertz("--to", to)?]);
    }
    let placed = |refusal: huygens_model::Refusal| {
        let place = match refusal.place.as_str() {
            "file" => name.to_string(),
            "unit" => "--unit".into(),
            "band" => "--from and --to".into(),
            line => format!("{name}, {line}"),
        };
        refusal.message.clone().at(place)
    };
    match import(&bytes, &options).map_err(placed)? {
        Import::Fitted(fitted) => Ok(fitted),
        Import::Question(question) => {
            let labels: Vec<&str> = question.choices.iter().map(|choice| choice.label.as_str()).collect();
            Err(refusal!(name, table_unit_not_stated, choices = labels.join(", ")).into())
        }
        _ => Err(Error::Failed("the file gave no material".into())),
    }
}

pub fn fit(arguments: &Fit) -> Result<(), Error> {
    let fitted = fitted(arguments)?;
    let frequencies = &fitted.measured.frequencies;
    output::note(format_args!(
        "{} {} {}. Error in ε: {} % RMS, {} % at most.",
        fitted.pole_count,
        if fitted.pole_count == 1 { "pole" } else { "poles" },
        span([frequencies[0], frequencies[frequencies.len() - 1]]),
        short(100.0 * fitted.error),
        short(100.0 * fitted.largest_error),
    ));
    fitted.notes.iter().for_each(|note| output::note(format_args!("note: {}", printable(note))));
    let material = format!("{:#}", fitted.material);
    output::deliver(material, arguments.out.as_deref(), |save| huygens_export::export_fit(&fitted, save))
}

pub fn materials() -> Result<(), Error> {
    let width = library::all().map(|entry| entry.name.len()).max().unwrap_or(0);
    let lines = |entry: &library::Entry| {
        format!("{:width$}  {}, {}\n{:width$}  {}", entry.name, entry.title, span(entry.valid), "", entry.source)
    };
    output::print(library::all().map(lines).collect::<Vec<_>>().join("\n"))
}
