//! The two Wasm builds and their JavaScript bindings.

use std::fs;
use std::path::{Path, PathBuf};
use std::thread;

use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;

use crate::shell::{Run, command, target};
use crate::tools::WasmToolchain;

const TARGET: &str = "wasm32-unknown-unknown";

struct Build {
    name: &'static str,
    /// Each package, and the folder for its bindings.
    modules: &'static [(&'static str, &'static str)],
    features: &'static str,
    flags: &'static str,
}

const BUILDS: [Build; 2] = [
    Build {
        name: "plain",
        modules: &[("huygens-wasm", "plain"), ("huygens-wasm-fit", "fit")],
        features: "",
        flags: "-Ctarget-feature=+simd128",
    },
    Build {
        name: "threads",
        modules: &[("huygens-wasm", "threads")],
        features: "--features threads",
        // The maximum is only the ceiling: the worker makes a memory of the size that the job needs.
        flags: "-Ctarget-feature=+simd128,+atomics,+bulk-memory -Clink-arg=--shared-memory \
                -Clink-arg=--max-memory=4294967296 -Clink-arg=--import-memory -Clink-arg=--export=__wasm_init_tls \
                -Clink-arg=--export=__tls_size -Clink-arg=--export=__tls_align -Clink-arg=--export=__tls_base",
    },
];

/// Brings both builds up to date and returns the folder that holds each module's bindings.
pub fn build() -> Result<PathBuf> {
    let toolchain = WasmToolchain::find()?;
    let bindings = target().join("wasm/bindings");
    // Side by side, because each has long stretches on one core.
    thread::scope(|scope| {
        let jobs = BUILDS.each_ref().map(|build| scope.spawn(|| build.run(&toolchain, &bindings)));
        jobs.into_iter().try_for_each(|job| job.join().expect("a build does not panic"))
    })?;
    Ok(bindings)
}

impl Build {
    fn run(&self, toolchain: &WasmToolchain, bindings: &Path) -> Result<()> {
        let folder = target().join("wasm").join(self.name);
        let mut cargo = command(toolchain.cargo, "build --profile wasm");
        cargo.args(self.modules.iter().flat_map(|(package, _)| ["--package", package]));
        // Threads need a standard library with atomics, which no toolchain ships. Building one is an unstable feature.
        cargo.args(["-Zbuild-std=std,panic_abort", "--target", TARGET]).env("RUSTC_BOOTSTRAP", "1");
        // For the size of the first load: compact sorting and formatting, and no source positions in panic messages.
        // A scenario that panics here does so natively too, with its position.
        cargo.arg("-Zbuild-std-features=optimize_for_size");
        let flags = format!("{} -Zlocation-detail=none", self.flags);
        cargo.args(self.features.split_whitespace()).arg("--target-dir").arg(&folder);
        cargo.env("RUSTC", toolchain.rustc).env("RUSTFLAGS", flags).env_remove("CARGO_ENCODED_RUSTFLAGS");
        if let Some(linker) = toolchain.linker {
            cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
        }
        cargo.run()?;
        self.modules.iter().try_for_each(|(package, name)| {
            let module = folder.join(TARGET).join("wasm").join(package.replace('-', "_")).with_extension("wasm");
            bind(&module, &bindings.join(name))
        })
    }
}

fn bind(module: &Path, out: &Path) -> Result<()> {
    let modified = |path: &Path| fs::metadata(path).and_then(|file| file.modified()).ok();
    if modified(&out.join("solver.js")) > modified(module) {
        return Ok(());
    }
    Bindgen::new()
        .input_path(module)
        .out_name("solver")
        .web(true)?
        .omit_default_module_path(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(out)
}
