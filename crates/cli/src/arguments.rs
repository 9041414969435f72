//! The commands and their options. Comments here are the text of `--help`.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, value_parser};
use huygens_materials::MAX_POLES;
use huygens_scenario::limits;

use crate::input::Input;

const EXAMPLES: &str = "\
Examples:
  huygens examples                                  list the built-in scenes
  huygens examples horn > horn.json                 start from one
  huygens check horn.json                           see its grid and cost
  huygens run horn.json --set mouth=400 --out horn  run it, and save tables and pictures
  huygens sweep horn.json --vary mouth > horn.csv   run it along a slider
  huygens link horn.json --base https://example.org/huygens/
  huygens import yagi.nec > yagi.json               start from a NEC deck
  huygens fit Au.yml --from 400nm --to 1000nm       make a material of measured n and k

Exit status: 0 done, 1 the run failed, 2 the scenario or the command was refused.";

const RUN_EXAMPLES: &str = "\
Examples:
  huygens run scene.json > result.json
  huygens run scene.json --set d=40 --set 'f=2.4 GHz' --out pictures
  huygens examples cardioid | huygens run -
  mpirun -n 4 huygens run large.json --checkpoint state --threads 8
  huygens run 'https://example.org/huygens/#s1.AAHd…'";

const FIT_EXAMPLES: &str = "\
Examples:
  huygens fit Johnson.yml --from 400nm --to 1000nm > gold.json
  huygens fit film.csv --unit eV --max-poles 3 --out pictures

Put what it prints under a name in a scenario's \"materials\".";

/// An electromagnetic wave laboratory: scenario in, result out
#[derive(Parser)]
#[command(name = "huygens", version, after_help = EXAMPLES)]
pub enum Command {
    /// Run a scenario and print its result as JSON
    #[command(after_help = RUN_EXAMPLES)]
    Run(crate::run::Run),
    /// Check a scenario without running it, and show its grid, cost and parameters
    Check {
        #[command(flatten)]
        input: Input,
    },
    /// Picture and animate the steady state at one frequency, with field lines, power flow and currents
    Steady(crate::steady::Steady),
    /// Rerun a scenario on finer grids and in a second solver, and give its numbers error bars
    Verify(crate::verify::Verify),
    /// Run a scenario over a range of one or two parameters, and print its numbers as CSV
    Sweep(crate::design::SweepArguments),
    /// Search the parameters or a design region for the design that best meets a goal, and print it as JSON
    #[command(alias = "optimise")]
    Optimize(crate::design::OptimizeArguments),
    /// Run an exercise or a handed-in link again, and print its score as JSON
    Mark(crate::mark::MarkArguments),
    /// Write one HTML file or a SCORM package that runs a scene or an exercise with no network
    Bundle(crate::bundle::Bundle),
    /// Print a link that holds the whole scenario
    Link {
        #[command(flatten)]
        input: Input,
        /// The address of a Huygens page [default: print only the part from # on]
        #[arg(long, value_name = "URL")]
        base: Option<String>,
    },
    /// List the built-in scenes, or print one
    Examples {
        /// The scene to print
        name: Option<String>,
    },
    /// Make a scenario of a NEC-2 deck or of a layer of a GDSII layout, and print it as JSON
    #[command(after_help = crate::import::EXAMPLES)]
    Import(crate::import::Import),
    /// Fit passive poles to measured n and k, and print the material as JSON
    #[command(after_help = FIT_EXAMPLES)]
    Fit(Fit),
    /// Grow an island film, and print its roughness against its fill as CSV
    Film(Film),
    /// List the library's materials with their ranges and sources
    Materials,
    /// Print the JSON Schema of scenarios
    Schema,
}

#[derive(Args)]
pub struct Fit {
    /// A table saved as text, a file of refractiveindex.info, SOPRA, IMD or Woollam, or - for standard input
    pub file: OsString,
    /// The unit of the table's first column, such as nm, um, eV or GHz [default: the one that the file states]
    #[arg(long)]
    pub unit: Option<String>,
    /// Fit only from this wavelength or frequency, such as 400nm [default: the whole file]
    #[arg(long, requires = "to")]
    pub from: Option<String>,
    /// Fit only up to this one
    #[arg(long, requires = "from")]
    pub to: Option<String>,
    /// Use at most N poles; each slows a run [default: 8]
    #[arg(long, value_name = "N", value_parser = value_parser!(u8).range(0..=MAX_POLES as i64))]
    pub max_poles: Option<u8>,
    /// Also write the measured and the fitted constants into DIR, as CSV and SVG
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
}

/// Lengths are in voxels, as an island_film's are in multiples of its pitch.
#[derive(Args)]
pub struct Film {
    /// The shares of the area to cover, such as 0.15,0.55 [default: 0.05 to 1 in steps of 0.05]
    #[arg(long, value_delimiter = ',', value_parser = share)]
    pub fill: Vec<f64>,
    /// Voxels along each side
    #[arg(long, default_value_t = 200, value_parser = value_parser!(u16).range(1..=limits::FACETS.isqrt() as i64))]
    pub side: u16,
    /// Chooses the film
    #[arg(long, default_value_t = 1)]
    pub seed: u32,
    /// The radius of the largest grain, in voxels
    #[arg(long, default_value_t = 5, value_parser = value_parser!(u8).range(1..=limits::FILM_GRAIN as i64))]
    pub grain: u8,
    /// The height that no island exceeds, in voxels [default: twice the grain]
    #[arg(long, value_parser = value_parser!(u16).range(1..=limits::FILM_SIDE as i64))]
    pub height: Option<u16>,
    /// Also write the table into DIR, as CSV and SVG
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
}

fn share(text: &str) -> Result<f64, &'static str> {
    text.trim().parse().ok().filter(|share| (0.0..=1.0).contains(share)).ok_or("give numbers from 0 to 1, such as 0.15")
}
