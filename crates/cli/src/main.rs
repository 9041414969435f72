//! The `huygens` command.

mod arguments;
mod bundle;
mod checkpoint;
mod commands;
mod cost;
mod design;
mod film;
mod fit;
mod import;
mod input;
mod mark;
mod output;
mod run;
mod snapshot;
mod steady;
mod verify;
mod world;

use std::process::ExitCode;

use clap::Parser;
use huygens::Error;

use crate::arguments::Command;
use crate::world::World;

fn main() -> ExitCode {
    let world = match world::join() {
        Ok(world) => world,
        Err(error) => return failure(&error),
    };
    if !world.is_first() {
        output::fall_silent();
    }
    match Command::try_parse() {
        Ok(command) => perform(command, &world).map_or_else(|error| failure(&error), |()| ExitCode::SUCCESS),
        Err(usage) => {
            let _ = world.is_first().then(|| usage.print());
            ExitCode::from(usage.exit_code() as u8)
        }
    }
}

fn perform(command: Command, world: &World) -> Result<(), Error> {
    match command {
        Command::Run(arguments) => run::run(&arguments, world),
        Command::Sweep(arguments) => design::sweep(&arguments, world),
        _ if !world.is_first() => Ok(()),
        Command::Check { input } => commands::check(&input),
        Command::Steady(arguments) => steady::steady(&arguments),
        Command::Verify(arguments) => verify::verify(&arguments),
        Command::Optimize(arguments) => design::optimize(&arguments),
        Command::Mark(arguments) => mark::mark(&arguments),
        Command::Bundle(arguments) => bundle::bundle(&arguments),
        Command::Link { input, base } => commands::link(&input, base.as_deref()),
        Command::Examples { name } => commands::examples(name.as_deref()),
        Command::Import(arguments) => import::import(arguments),
        Command::Fit(arguments) => fit::fit(&arguments),
        Command::Film(arguments) => film::film(&arguments),
        Command::Materials => fit::materials(),
        Command::Schema => output::print(format_args!("{:#}", huygens_scenario::schema())),
    }
}

fn failure(error: &Error) -> ExitCode {
    output::note(format_args!("error: {error}"));
    ExitCode::from(if matches!(error, Error::Refused(_)) { 2 } else { 1 })
}
