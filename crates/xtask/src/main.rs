//! Sets up, builds, tests and benchmarks Huygens. Each task installs what it lacks.

mod checks;
mod cycles;
mod python;
mod shell;
mod site;
mod tools;
mod wasm;

use std::env;
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Context, Result, bail};

use crate::shell::{Run, cargo, node, root};

const USAGE: &str = "\
Usage: cargo xtask TASK

  serve [--port N] [--plain]  Build the site and serve it; --plain leaves out the isolation headers
  dist [FOLDER]               Write the site to dist/ or FOLDER
  package                     Write the npm package to target/npm/
  wheel                       Write the Python wheel to target/wheels/, and test it in a fresh environment
  thumbnails [NAME]...        Picture these examples for the gallery, or those that have no picture
  test [STAGE]...             Run every check, or these stages: lint, rust, browser, trunk, python
  cycles [FOLDER]             Look for import circles in this checkout, or the one in FOLDER
  races                       Run the engine's tests under ThreadSanitizer; needs rustup's rust-src
  neon                        Run the engine's tests for 64-bit ARM under QEMU; needs Debian or Ubuntu
  types                       Write the TypeScript types and the schema from the Rust types
  bench [OPTION]...           Measure speed and memory beside Meep; --help lists the options";

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match perform(&arguments.iter().map(String::as_str).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn perform(arguments: &[&str]) -> Result<()> {
    let dist = root().join("dist");
    match arguments {
        ["serve", options @ ..] => site::serve(options),
        ["dist"] => site::build(&dist),
        ["dist", folder] => site::build(&std::path::absolute(Path::new(folder))?),
        ["trunk-hook"] => {
            site::build(Path::new(&env::var_os("TRUNK_STAGING_DIR").context("only Trunk calls this task")?))
        }
        ["package"] => site::package(),
        ["wheel"] => python::wheel(),
        ["thumbnails", names @ ..] => site::thumbnails(names),
        ["test", stages @ ..] => checks::run(stages),
        ["cycles"] => cycles::check(root()),
        ["cycles", folder] => cycles::check(Path::new(folder)),
        ["races"] => checks::races(),
        ["neon"] => checks::neon(),
        ["types"] => checks::generate_types(&[]),
        ["bench", options @ ..] => bench(&dist, options),
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("`{}` is not a task.\n\n{USAGE}", arguments.join(" ")),
    }
}

fn bench(dist: &Path, options: &[&str]) -> Result<()> {
    let machine = shell::target().join("machine");
    if options.contains(&"--help") {
        tools::node_modules()?;
    } else {
        if !options.iter().any(|option| option.starts_with("--peer") || *option == "--no-peer") {
            tools::meep()?;
            tools::openems()?;
        }
        tools::chromium()?;
        tools::gnu_time()?;
        tools::mpi()?;
        cargo("build --release --bins --example gpu_counts --features mpi,gpu").run()?;
        let compile = "--edition 2024 -Copt-level=3 -Ctarget-cpu=native crates/xtask/examples/machine.rs -o";
        shell::command("rustc", compile).arg(&machine).run()?;
        site::build(dist)?;
    }
    let mut node = node("tests/bench/bench.js");
    node.env("HUYGENS_GPU_COUNTS", shell::target().join("release/examples/gpu_counts"));
    node.env("HUYGENS", shell::target().join("release/huygens")).env("HUYGENS_MACHINE", machine).args(options).run()
}
