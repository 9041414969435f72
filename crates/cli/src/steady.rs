//! `huygens steady`: pictures of a scene's steady state.

use std::path::PathBuf;

use clap::{Args, ValueEnum, value_parser};
use huygens::live::{Quantity, Slice};
use huygens::steady::{Overlay, SteadyField};
use huygens::{Error, Scenario};
use huygens_export::SteadyPicture;
use huygens_model::refusal;
use huygens_scenario::Dimension;

use crate::input::Input;
use crate::world::World;
use crate::{output, snapshot};

const BAR_LENGTH: u64 = 1000;
const BATCH_STEPS: u64 = 64;

#[derive(Clone, Copy, ValueEnum)]
#[value(rename_all = "snake_case")]
enum Drawn {
    FieldLines,
    Poynting,
    WireCurrent,
    SurfaceCurrent,
}

#[derive(Args)]
pub struct Steady {
    #[command(flatten)]
    input: Input,
    /// Write steady.png, steady.svg and steady-animated.png into DIR
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Such as 2.4GHz or c/500nm [default: the view's, or else that of a pattern or a map]
    #[arg(long)]
    frequency: Option<String>,
    /// What to draw over the field, with commas between [default: the view's]
    #[arg(long, value_delimiter = ',')]
    draw: Vec<Drawn>,
    /// In 3D, the plane, such as z=0.5 [default: the one that holds the first source's E]
    #[arg(long, value_name = "AXIS=PLACE", value_parser = plane)]
    slice: Option<(usize, String)>,
    /// The instant of the still pictures, in degrees
    #[arg(long, default_value_t = 0, allow_negative_numbers = true)]
    phase: i16,
    /// Use at most N threads [default: one for each core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

fn plane(text: &str) -> Result<(usize, String), &'static str> {
    let parts = text
        .split_once('=')
        .and_then(|(axis, at)| Some((["x", "y", "z"].iter().position(|own| *own == axis.trim())?, at.into())));
    parts.ok_or("write it as x, y or z and a place, such as z=0.5")
}

impl Steady {
    fn overlays(&self, scenario: &Scenario) -> Vec<Overlay> {
        let all = [Overlay::FieldLines, Overlay::Poynting, Overlay::WireCurrent, Overlay::SurfaceCurrent];
        if self.draw.is_empty() {
            serde_json::from_value(scenario.document()["view"]["draw"].clone()).unwrap_or_default()
        } else {
            self.draw.iter().map(|&own| all[own as usize]).collect()
        }
    }

    fn slice(&self, scenario: &Scenario, field: &SteadyField) -> Result<Option<Slice>, Error> {
        let space = field.plan().space.as_ref();
        let Some((normal, at)) = &self.slice else { return Ok(space.map(snapshot::telling_slice)) };
        let (normal, at) = (*normal, scenario.evaluate(at, Dimension::Length)?);
        match space {
            Some(space) if at.abs() <= space.domain.max[normal] => Ok(Some(Slice { normal, at })),
            _ => Err(refusal!("--slice", slice_outside_domain).into()),
        }
    }
}

pub fn steady(arguments: &Steady) -> Result<(), Error> {
    let scenario = arguments.input.scenario()?;
    let view = &scenario.document()["view"];
    let given = arguments.frequency.as_deref().map(|text| scenario.evaluate(text, Dimension::Frequency)).transpose()?;
    let options = World::default().split(arguments.threads);
    let new = |frequency: Option<f64>| SteadyField::new(&scenario, &options, frequency.as_slice(), 0);
    // A view may be left over from another band.
    let mut field = if given.is_some() { new(given) } else { new(view["frequency"].as_f64()).or_else(|_| new(None)) }?;
    let slice = arguments.slice(&scenario, &field)?;
    output::make_folder(&arguments.out)?;
    output::warn(&field.plan().warnings);
    let bar = output::progress_bar(BAR_LENGTH, "{wide_bar} {percent:>3} %, {eta} left");
    while let Some(fraction) = field.advance(BATCH_STEPS)? {
        bar.set_position((fraction * BAR_LENGTH as f64) as u64);
    }
    drop(bar);

    let components = &field.plan().components;
    let name = components.iter().find(|own| view["quantity"] == **own).unwrap_or(&components[0]);
    let picture = SteadyPicture {
        title: scenario.title().unwrap_or("Huygens"),
        component: serde_json::from_value(name.as_str().into()).unwrap_or(Quantity::Ez),
        slice,
        overlays: &arguments.overlays(&scenario),
        phase: arguments.phase.into(),
    };
    let summary = serde_json::json!({ "frequency": field.band().frequencies[0], "band": field.band().span });
    output::deliver(summary, Some(&arguments.out), |save| picture.export(&mut field, save))
}
