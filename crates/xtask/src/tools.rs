//! Finds each tool, installs it if it is missing, or names the command that would.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};

use anyhow::{Context, Result, bail, ensure};

use crate::shell::{Run, cargo, command, node, npm, root, target};

const OLDEST_NODE: (u32, u32) = (20, 19);
const TRUNK_VERSION: &str = "0.21.14";

/// A Rust toolchain that has the standard library's source, from which the Wasm builds compile their own.
pub struct WasmToolchain {
    pub cargo: &'static str,
    pub rustc: &'static str,
    /// Absent if the toolchain brings its own.
    pub linker: Option<&'static str>,
}

impl WasmToolchain {
    const USERS: Self = Self { cargo: "cargo", rustc: "rustc", linker: None };
    const DEBIAN: Self = Self { cargo: "/usr/bin/cargo", rustc: "/usr/bin/rustc", linker: Some("wasm-ld-22") };

    /// The user's toolchain if it has or can get `rust-src`, otherwise Debian's.
    pub fn find() -> Result<Self> {
        if let Some(found) = [Self::USERS, Self::DEBIAN].into_iter().find(Self::is_complete) {
            return Ok(found);
        }
        if command("rustup", "component add rust-src").run().is_ok() && Self::USERS.is_complete() {
            return Ok(Self::USERS);
        }
        apt("rustc-web cargo-web rust-web-src lld-22", || Self::DEBIAN.is_complete())
            .context("the Wasm builds need Rust's source, and `rustup component add rust-src` did not give it")?;
        Ok(Self::DEBIAN)
    }

    fn is_complete(&self) -> bool {
        let has_source = |sysroot: String| Path::new(&sysroot).join("lib/rustlib/src/rust/library/Cargo.lock").exists();
        command(self.rustc, "--print sysroot").answer().is_some_and(has_source)
            && responds(self.cargo)
            && self.linker.is_none_or(responds)
    }
}

/// Installs web/'s packages unless they are those of the lock file.
pub fn node_modules() -> Result<()> {
    let version = node("--version").answer().unwrap_or_default();
    let mut numbers = version.trim_start_matches('v').split('.').map(|number| number.parse().unwrap_or(0));
    let (major, minor) = OLDEST_NODE;
    ensure!(
        (numbers.next().unwrap_or(0), numbers.next().unwrap_or(0)) >= OLDEST_NODE,
        "the page is built with Node.js {major}.{minor} or later. Install it from https://nodejs.org"
    );
    let lock = fs::read(root().join("web/package-lock.json"))?;
    let installed = root().join("web/node_modules/.installed-lock.json");
    if fs::read(&installed).ok().as_ref() != Some(&lock) {
        npm("ci --no-audit --no-fund --ignore-scripts").run()?;
        fs::write(installed, lock)?;
    }
    Ok(())
}

/// rustfmt and Clippy.
pub fn rust_linters() -> Result<()> {
    if cargo("fmt --version").answer().is_none() || cargo("clippy --version").answer().is_none() {
        command("rustup", "component add rustfmt clippy").run()?;
    }
    Ok(())
}

/// Chromium or Chrome, where the browser tests look for it.
pub fn chromium() -> Result<()> {
    browser("chromium", "chromium").context("no Chromium found; CHROMIUM can name its executable")
}

/// Firefox, where the browser tests look for it.
pub fn firefox() -> Result<()> {
    browser("firefox", "firefox-esr").context("no Firefox found; FIREFOX can name its executable")
}

/// WebKitGTK's driver, and a display for it, since it has no headless mode. Only Linux has it.
pub fn webkit() -> Result<()> {
    if !cfg!(target_os = "linux") {
        return Ok(());
    }
    browser("webkit", "webkit2gtk-driver").context("no WebKitWebDriver found; WEBKIT can name its executable")?;
    browser("xvfb", "xvfb").context("no Xvfb found; XVFB can name its executable")
}

fn browser(name: &str, package: &str) -> Result<()> {
    node_modules()?;
    apt(package, || node("tests/browser/support/executables.js").arg(name).answer().is_some())
}

/// Meep, for the system's Python.
pub fn meep() -> Result<()> {
    let found = || command("/usr/bin/python3", "-c").arg("import meep").answer().is_some();
    apt("python3-meep python3-matplotlib python3-scipy", found).context("no Meep found; --no-peer runs without it")
}

/// Open MPI, and the library with which its bindings are made.
pub fn mpi() -> Result<()> {
    let has_clang = || {
        let listed = command("/sbin/ldconfig", "-p").answer();
        listed.is_none_or(|libraries| libraries.lines().any(|line| line.contains("libclang-") && !line.contains("cpp")))
    };
    apt("openmpi-bin libopenmpi-dev libclang-dev", || responds("mpirun") && responds("mpicc") && has_clang())
}

/// On Linux, a Vulkan driver for the tests of the graphics card. Mesa's lavapipe needs no card.
pub fn vulkan() -> Result<()> {
    let has_driver = || fs::read_dir("/usr/share/vulkan/icd.d").is_ok_and(|mut drivers| drivers.next().is_some());
    apt("mesa-vulkan-drivers libvulkan1", || !cfg!(target_os = "linux") || has_driver())
}

/// A linker for 64-bit ARM, and QEMU to run what it makes.
pub fn arm_emulator() -> Result<()> {
    let found = || responds("aarch64-linux-gnu-gcc") && responds("qemu-aarch64");
    apt("gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user", found)
}

/// openEMS, for the system's Python.
pub fn openems() -> Result<()> {
    let found = || command("/usr/bin/python3", "-c").arg("import openEMS").answer().is_some();
    apt("python3-openems", found).context("no openEMS found; --no-peer runs without it")
}

/// The `time` program, which reports peak memory.
pub fn gnu_time() -> Result<()> {
    apt("time", || Path::new("/usr/bin/time").exists())
}

/// Trunk: the user's own, or one fetched or compiled into the target folder.
pub fn trunk() -> Result<PathBuf> {
    if !find_or_fetch_trunk() {
        install_trunk(cargo("")).run()?;
    }
    found_trunk().context("Trunk was installed, but does not start")
}

fn found_trunk() -> Option<PathBuf> {
    let installed = ["conda", "tools"].map(|folder| target().join(folder).join("bin/trunk"));
    ["trunk".into()].into_iter().chain(installed).find(|trunk| responds(trunk))
}

/// Fetches conda-forge's build if there is none and micromamba is at hand, which saves minutes of compiling.
fn find_or_fetch_trunk() -> bool {
    let fetch = || {
        let mut micromamba = command("micromamba", "create --yes --quiet --override-channels -c conda-forge --prefix");
        micromamba.arg(target().join("conda")).arg(format!("trunk={TRUNK_VERSION}")).run()
    };
    found_trunk().is_some() || responds("micromamba") && fetch().is_ok() && found_trunk().is_some()
}

/// Unoptimised, because it compiles in half the time and only calls our build.
fn install_trunk(mut cargo: Command) -> Command {
    cargo.args("install trunk --debug --locked --no-default-features --features rustls".split(' '));
    cargo.args(["--version", TRUNK_VERSION, "--root"]).arg(target().join("tools"));
    // With CARGO_TARGET_DIR it would hold the lock that the other builds wait for.
    cargo.env("CARGO_PROFILE_DEV_DEBUG", "false").env_remove("CARGO_TARGET_DIR");
    cargo
}

/// Trunk being compiled in the time that other work leaves. Dropping it gives up.
pub struct TrunkInstallation(Option<Child>);

impl TrunkInstallation {
    pub fn begin() -> Result<Self> {
        let needed = cfg!(unix) && !find_or_fetch_trunk();
        let begin = || install_trunk(command("nice", "-n 19 cargo --quiet")).spawn();
        Ok(Self(needed.then(begin).transpose()?))
    }

    /// If it failed, [`trunk`] tries again and shows why.
    pub fn wait(&mut self) -> Result<()> {
        self.0.take().map(|mut cargo| cargo.wait()).transpose()?;
        Ok(())
    }
}

impl Drop for TrunkInstallation {
    fn drop(&mut self) {
        if let Some(cargo) = &mut self.0 {
            let _ = cargo.kill().and_then(|()| cargo.wait());
        }
    }
}

fn responds(program: impl AsRef<OsStr>) -> bool {
    command(program, "--version").answer().is_some()
}

/// Installs Debian packages unless `found` already holds.
pub fn apt(packages: &str, found: impl Fn() -> bool) -> Result<()> {
    if found() {
        return Ok(());
    }
    ensure!(responds("apt-get"), "install this system's equivalent of Debian's {packages}");
    let install = format!("install -y --no-install-recommends {packages}");
    if command("id", "-u").answer().as_deref() != Some("0") {
        bail!("run this, then try again:\n\n    sudo sh -c 'apt-get update && apt-get {install}'\n");
    }
    for words in ["update", &install] {
        command("apt-get", words).env("DEBIAN_FRONTEND", "noninteractive").run()?;
    }
    ensure!(found(), "{packages} installed, but not what was needed");
    Ok(())
}
