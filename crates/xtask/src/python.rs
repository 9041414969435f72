//! The Python package: its checks, and its wheel.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::shell::{Run, command, files, root, target};
use crate::{site, tools};

const SYSTEM: &str = if cfg!(windows) { "python" } else { "python3" };
const REQUIREMENTS: &str = "python/tests/requirements.txt";

/// A module of the environment in `folder`, run in python/.
fn module(folder: &Path, words: &str) -> Command {
    let mut python = command(folder.join(if cfg!(windows) { "Scripts/python" } else { "bin/python" }), "-m");
    python.args(words.split_whitespace()).current_dir(root().join("python"));
    python
}

fn create(folder: &Path) -> Result<()> {
    tools::apt("python3-venv", || command(SYSTEM, "-m ensurepip --version").answer().is_some())?;
    command(SYSTEM, "-m venv --clear").arg(folder).run()?;
    let install = "pip install --quiet --disable-pip-version-check --no-compile --requirement";
    module(folder, install).arg(root().join(REQUIREMENTS)).run()
}

/// One with the tests' packages. It is made anew when their list changes.
pub fn environment() -> Result<PathBuf> {
    let (folder, wanted) = (target().join("python/venv"), fs::read(root().join(REQUIREMENTS))?);
    let installed = folder.join("installed.txt");
    if fs::read(&installed).ok().as_ref() != Some(&wanted) {
        create(&folder)?;
        fs::write(installed, wanted)?;
    }
    Ok(folder)
}

/// Checks the package in place, with the library and the site as last built. A wheel would compile all crates again.
pub fn test() -> Result<()> {
    let (folder, package) = (environment()?, root().join("python"));
    let library = package.join(if cfg!(windows) { "huygens/_native.pyd" } else { "huygens/_native.abi3.so" });
    fs::copy(target().join(format!("debug/{DLL_PREFIX}_native{DLL_SUFFIX}")), library)?;
    module(&folder, "backend").env("HUYGENS_SITE", root().join("dist")).run()?;
    for check in ["ruff format --check", "ruff check", "mypy", "pytest --quiet"] {
        module(&folder, check).env("PYTHONPATH", &package).run()?;
    }
    Ok(())
}

/// Builds the wheel, installs it, and runs the tests on that.
pub fn wheel() -> Result<()> {
    let (folder, wheels, site) = (target().join("python/fresh"), target().join("wheels"), root().join("dist"));
    site::build(&site)?;
    create(&folder)?;
    drop(fs::remove_dir_all(&wheels));
    module(&folder, "pip wheel --no-deps . --wheel-dir").arg(&wheels).env("HUYGENS_SITE", site).run()?;
    module(&folder, "pip install").arg(files(&wheels)?.first().context("pip wrote no wheel")?).run()?;
    module(&folder, "pytest --quiet --import-mode=importlib")
        .arg(root().join("python/tests"))
        .current_dir(&folder)
        .run()
}
