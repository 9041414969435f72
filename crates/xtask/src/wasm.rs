//! The Wasm modules and their JavaScript bindings.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use wasm_bindgen_cli_support::Bindgen;

use crate::shell::{Run, cargo, command, node, target};
use crate::tools::{WasmToolchain, node_modules};

const TARGET: &str = "wasm32-unknown-unknown";

/// The same for every module, so that they share what is compiled. The page can do without a shared memory, whose
/// maximum here is only the ceiling: the worker makes one of the size that the job needs. Without loop strength
/// reduction, constant offsets stay in the loads, where they are free.
const FLAGS: &str = "-Ctarget-feature=+simd128,+atomics,+bulk-memory -Cembed-bitcode=yes -Zlocation-detail=none \
                     -Cllvm-args=-disable-lsr \
                     -Clink-arg=--shared-memory -Clink-arg=--max-memory=4294967296 -Clink-arg=--import-memory \
                     -Clink-arg=--export=__wasm_init_tls -Clink-arg=--export=__tls_size \
                     -Clink-arg=--export=__tls_align -Clink-arg=--export=__tls_base";

/// A Wasm file of the site.
pub struct Module {
    /// The folder of its bindings.
    name: &'static str,
    package: &'static str,
    /// Whether it is optimised as a whole, which makes it smaller and takes as long again.
    whole: bool,
}

/// The 2D time-domain solver, which is in the page's first load.
pub const CORE: Module = Module { name: "core", package: "huygens-wasm", whole: true };
/// Every solver, the importer of materials and the exchange files.
pub const FULL: Module = Module { name: "full", package: "huygens-wasm-full", whole: false };

/// The folder that holds each module's bindings.
pub fn bindings() -> PathBuf {
    target().join("wasm/bindings")
}

/// Fails if a library has other features in one module than in the other, because it would then be compiled twice,
/// and with it every crate that uses it.
pub fn check_sharing() -> Result<()> {
    let crates = |module: &Module| -> Result<BTreeSet<String>> {
        let mut tree = cargo("tree --edges normal,build --prefix none --target");
        let tree = tree.args([TARGET, "--format", "{p} {f}", "--package", module.package]).answer();
        let tree = tree.context("`cargo tree` failed")?;
        Ok(tree.lines().map(|line| line.trim_end_matches("(*)").trim().to_owned()).collect())
    };
    let (core, full) = (crates(&CORE)?, crates(&FULL)?);
    let differing: Vec<_> = core.difference(&full).filter(|line| !line.starts_with("huygens")).collect();
    ensure!(
        differing.is_empty(),
        "the full module adds features to {differing:?}. Name them in crates/wasm/Cargo.toml"
    );
    Ok(())
}

impl Module {
    /// Brings the module and its bindings up to date.
    pub fn build(&self) -> Result<()> {
        self.build_with("")
    }

    /// The same without Cargo's list of crates, which would push the page's address off the screen.
    pub fn build_quietly(&self) -> Result<()> {
        self.build_with("--quiet")
    }

    fn build_with(&self, options: &str) -> Result<()> {
        let (toolchain, folder) = (WasmToolchain::find()?, target().join("wasm"));
        let mut cargo = command(toolchain.cargo, "rustc --profile wasm --lib --crate-type cdylib");
        cargo.args(["--package", self.package, "--target-dir"]).arg(&folder).args(options.split_whitespace());
        // Threads need a standard library with atomics, which no toolchain ships. Building one is an unstable feature.
        cargo.args(["-Zbuild-std=std,panic_abort", "--target", TARGET]).env("RUSTC_BOOTSTRAP", "1");
        // For the size of the first load: compact sorting and formatting, and no source positions in panic messages.
        // A scenario that panics here does so natively too, with its position.
        cargo.arg("-Zbuild-std-features=optimize_for_size");
        if self.whole {
            // Each module compiles the facade for itself anyway.
            cargo.args(["--config", r#"profile.wasm.package.huygens.opt-level="z""#, "--", "-Clto=fat"]);
        }
        cargo.env("RUSTC", toolchain.rustc).env("RUSTFLAGS", FLAGS).env_remove("CARGO_ENCODED_RUSTFLAGS");
        // See crates/model/src/modules.rs.
        cargo.env("HUYGENS_TWO_MODULES", "1");
        if let Some(linker) = toolchain.linker {
            cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
        }
        cargo.run()?;
        let file = folder.join(TARGET).join("wasm").join(self.package.replace('-', "_")).with_extension("wasm");
        let (out, modified) =
            (bindings().join(self.name), |path: &Path| fs::metadata(path).and_then(|own| own.modified()).ok());
        if modified(&out.join("solver.js")) > modified(&file) {
            return Ok(());
        }
        let built = bind(&file, &out).and_then(|()| if self.whole { shrink(&out) } else { Ok(()) });
        // What is half done would pass for up to date.
        built.inspect_err(|_| drop(fs::remove_dir_all(&out)))
    }
}

/// Binaryen's first level takes 3 % off the compressed size, and the higher ones no more. These passes take 0.5 %.
fn shrink(folder: &Path) -> Result<()> {
    node_modules()?;
    let file = folder.join("solver_bg.wasm");
    let passes = "--signature-pruning --dae-optimizing --simplify-globals-optimizing --optimize-instructions --rse \
                  --vacuum --reorder-locals";
    node("web/node_modules/binaryen/bin/wasm-opt -O1")
        .args(passes.split_whitespace())
        .arg(&file)
        .arg("-o")
        .arg(&file)
        .run()
}

fn bind(module: &Path, out: &Path) -> Result<()> {
    Bindgen::new()
        .input_path(module)
        .out_name("solver")
        .web(true)?
        .omit_default_module_path(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(out)
}
