//! Everything that must hold before a change lands.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::thread;
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use crate::shell::{Run, at_low_priority, cargo, command, files, node, npm, root, target};
use crate::{cycles, python, site, tools, wasm};

type Stage = (&'static str, fn() -> Result<()>);

const STAGES: [Stage; 5] =
    [("lint", lint), ("rust", rust), ("browser", browser), ("trunk", trunk), ("python", python_with_site)];

/// Runs the named stages, or all of them.
pub fn run(names: &[&str]) -> Result<()> {
    let find = |name: &&str| {
        let stage = STAGES.into_iter().find(|stage| stage.0 == *name);
        stage.with_context(|| format!("`{name}` is not a stage. Use {}", STAGES.map(|stage| stage.0).join(", ")))
    };
    if !names.is_empty() {
        return names.iter().map(find).collect::<Result<Vec<_>>>()?.into_iter().try_for_each(timed);
    }
    // Each stage has long stretches on one core or none, so other work goes on beside it.
    tools::rust_linters()?;
    tools::node_modules()?;
    tools::WasmToolchain::find()?;
    tools::mpi()?;
    tools::vulkan()?;
    let mut trunk = tools::TrunkInstallation::begin()?;
    let ahead = || {
        tools::chromium()?;
        tools::firefox()?;
        tools::webkit()?;
        python::environment()?;
        wasm::CORE.build_quietly()?;
        wasm::FULL.build_quietly()
    };
    beside(ahead, &[("lint", quick_lint), ("rust", rust)])?;
    timed(("browser", build_site))?;
    beside(|| timed(("lint", slow_lint)), &[("browser", browser_tests), ("python", python::test)])?;
    trunk.wait()?;
    timed(STAGES[3])
}

fn timed((name, stage): Stage) -> Result<()> {
    let start = Instant::now();
    stage().with_context(|| format!("stage `{name}`"))?;
    eprintln!("`{name}` took {} s", start.elapsed().as_secs());
    Ok(())
}

fn beside(other: impl FnOnce() -> Result<()> + Send, stages: &[Stage]) -> Result<()> {
    thread::scope(|scope| {
        let other = scope.spawn(other);
        stages.iter().copied().try_for_each(timed)?;
        other.join().expect("a stage does not panic")
    })
}

/// Writes web/src/solver/generated from the Rust types, or with `--check` compares it with them.
pub fn generate_types(options: &[&str]) -> Result<()> {
    tools::node_modules()?;
    let schemas = target().join("schemas.json");
    build_programs()?;
    command(target().join("debug/examples/schemas"), "").stdout(File::create(&schemas)?).run()?;
    node("web/scripts/generate-types.js").args(options).stdin(File::open(&schemas)?).run()
}

/// Builds the command line and the examples with the features that the tests have, so that nothing compiles twice.
fn build_programs() -> Result<()> {
    with_features("build --workspace --exclude xtask --lib --bins --examples")?.run()
}

fn python_with_site() -> Result<()> {
    site::build(&root().join("dist"))?;
    build_programs()?;
    python::test()
}

fn with_features(words: &str) -> Result<Command> {
    tools::mpi()?;
    let mut cargo = cargo(words);
    cargo.args(["--features", "huygens-cli/mpi,huygens-cli/gpu,huygens-tests/gpu"]);
    Ok(cargo)
}

fn lint() -> Result<()> {
    quick_lint()?;
    slow_lint()
}

fn quick_lint() -> Result<()> {
    tools::rust_linters()?;
    tools::node_modules()?;
    cargo("fmt --all --check").run()?;
    cycles::check(root())?;
    cargo("test --package xtask --locked").run()?;
    wasm::check_sharing()?;
    for script in ["format:check", "types"] {
        npm("run --silent").arg(script).run()?;
    }
    generate_types(&["--check"])
}

fn slow_lint() -> Result<()> {
    // Both have the tests' dependencies, so the second checks only the command line again.
    let clippy = "clippy --workspace --all-targets --locked --features huygens-cli/gpu,huygens-tests/gpu";
    for mut clippy in [with_features(clippy)?, cargo(clippy)] {
        at_low_priority(clippy.args(["--", "-D", "warnings"]))?;
    }
    at_low_priority(&mut npm("run --silent lint"))
}

fn rust() -> Result<()> {
    tools::vulkan()?;
    with_features("test --workspace --exclude xtask --locked")?.run()
}

/// Runs the engine's tests under ThreadSanitizer. It must see the standard library's locks, so that is built anew.
pub fn races() -> Result<()> {
    let host = command("rustc", "--print host-tuple").answer().context("rustc did not name its host")?;
    let mut test = cargo("test -Zbuild-std --package huygens-engine --tests --target");
    test.arg(host).arg("--target-dir").arg(target().join("tsan"));
    test.env("RUSTC_BOOTSTRAP", "1").env("RUSTFLAGS", "-Zsanitizer=thread").env("TSAN_OPTIONS", "halt_on_error=1");
    test.env("HUYGENS_FOUR_LANES", "1").run()
}

/// Runs the engine's tests with NEON's vectors, in an emulator. They hold every width to the bits of plain numbers.
pub fn neon() -> Result<()> {
    const TARGET: &str = "aarch64-unknown-linux-gnu";
    let toolchain = tools::WasmToolchain::find()?;
    tools::arm_emulator()?;
    let mut test = command(toolchain.cargo, "test -Zbuild-std --package huygens-engine --tests --target");
    test.arg(TARGET).arg("--target-dir").arg(target().join("neon"));
    test.env("RUSTC_BOOTSTRAP", "1").env("RUSTC", toolchain.rustc);
    test.env("CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER", "aarch64-linux-gnu-gcc");
    test.env("CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER", "qemu-aarch64 -L /usr/aarch64-linux-gnu").run()
}

fn browser() -> Result<()> {
    build_site()?;
    browser_tests()
}

fn build_site() -> Result<()> {
    tools::chromium()?;
    tools::firefox()?;
    tools::webkit()?;
    build_programs()?;
    site::build(&root().join("dist"))?;
    site::package()
}

fn browser_tests() -> Result<()> {
    let mut tests = Vec::new();
    for folder in ["tests/browser", "web/src"] {
        tests.extend(
            files(&root().join(folder))?.into_iter().filter(|file| file.to_string_lossy().ends_with(".test.js")),
        );
    }
    // One file at a time: each starts a browser whose solver takes every core.
    node("--test --test-concurrency=1 --test-reporter=spec").args(tests).env("CARGO_TARGET_DIR", target()).run()
}

/// Shows that `trunk build` writes the same files as `cargo xtask dist`.
fn trunk() -> Result<()> {
    let (ours, trunks) = (root().join("dist"), target().join("trunk-dist"));
    site::build(&ours)?;
    command(tools::trunk()?, "build --dist").arg(&trunks).run()?;
    let (ours, trunks) = (contents(&ours)?, contents(&trunks)?);
    let differing = ours.keys().chain(trunks.keys()).find(|&file| ours.get(file) != trunks.get(file));
    ensure!(differing.is_none(), "`trunk build` and `cargo xtask dist` differ in {differing:?}");
    eprintln!("`trunk build` wrote the same {} files", ours.len());
    Ok(())
}

fn contents(folder: &Path) -> Result<BTreeMap<PathBuf, Vec<u8>>> {
    files(folder)?.iter().map(|file| Ok((file.strip_prefix(folder)?.to_owned(), fs::read(file)?))).collect()
}
