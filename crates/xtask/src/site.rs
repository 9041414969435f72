//! The site and the npm package.

use std::path::Path;

use anyhow::Result;

use crate::shell::{Run, node, target};
use crate::{tools, wasm};

/// Writes the whole site to `out`.
pub fn build(out: &Path) -> Result<()> {
    bundle("web/scripts/bundle.js", out)
}

/// Writes the npm package, ready for `npm pack`.
pub fn package() -> Result<()> {
    bundle("web/scripts/package.js", &target().join("npm"))
}

fn bundle(script: &str, out: &Path) -> Result<()> {
    tools::node_modules()?;
    node(script).arg("--wasm").arg(wasm::build()?).arg("--out").arg(out).run()
}
