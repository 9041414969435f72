//! The `huygens` command.

mod arguments;
mod commands;
mod cost;
mod design;
mod film;
mod fit;
mod input;
mod output;
mod run;
mod snapshot;
mod verify;

use std::process::ExitCode;

use clap::Parser;
use huygens::Error;

use crate::arguments::Command;

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Run { input, threads, out } => run::run(&input, threads, out.as_deref()),
        Command::Check { input } => commands::check(&input),
        Command::Verify(arguments) => verify::verify(&arguments),
        Command::Sweep(arguments) => design::sweep(&arguments),
        Command::Optimize(arguments) => design::optimize(&arguments),
        Command::Link { input, base } => commands::link(&input, base.as_deref()),
        Command::Examples { name } => commands::examples(name.as_deref()),
        Command::Fit(arguments) => fit::fit(&arguments),
        Command::Film(arguments) => film::film(&arguments),
        Command::Materials => fit::materials(),
        Command::Schema => output::print(format_args!("{:#}", huygens_scenario::schema())),
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    output::note(format_args!("error: {error}"));
    ExitCode::from(if matches!(error, Error::Refused(_)) { 2 } else { 1 })
}
