//! The site, the npm package and the gallery's thumbnails.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::shell::{Run, node, root, target};
use crate::{tools, wasm};

/// Writes the whole site to `out`.
pub fn build(out: &Path) -> Result<()> {
    wasm::CORE.build()?;
    wasm::FULL.build()?;
    script("bundle", out, &[])
}

/// Serves dist/ as soon as the page can open, and builds the further solvers meanwhile.
pub fn serve(options: &[&str]) -> Result<()> {
    let dist = root().join("dist");
    wasm::CORE.build()?;
    script("bundle", &dist, &["page"])?;
    let mut server = node("web/scripts/serve.js").args(options).spawn().context("the server did not start")?;
    if let Err(error) = wasm::FULL.build_quietly().and_then(|()| script("bundle", &dist, &["rest"])) {
        server.kill()?;
        server.wait()?;
        return Err(error);
    }
    ensure!(server.wait()?.success(), "the server failed");
    Ok(())
}

/// Writes the npm package, ready for `npm pack`.
pub fn package() -> Result<()> {
    wasm::CORE.build()?;
    wasm::FULL.build()?;
    script("package", &target().join("npm"), &[])
}

/// Writes the thumbnails of the named examples, or of those that have none.
pub fn thumbnails(names: &[&str]) -> Result<()> {
    wasm::FULL.build()?;
    script("write-thumbnails", &root().join("examples/thumbnails"), names)
}

fn script(name: &str, out: &Path, words: &[&str]) -> Result<()> {
    tools::node_modules()?;
    node(&format!("web/scripts/{name}.js --wasm")).arg(wasm::bindings()).arg("--out").arg(out).args(words).run()
}
