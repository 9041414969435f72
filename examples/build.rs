//! Lists the scenes that each `order.txt` names, for `lib.rs` to include.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    list(".", "", "scenes.rs")?;
    list("course", "course-", "course.rs")
}

/// A scene's file is named by the first word of its line.
fn list(folder: &str, prefix: &str, out: &str) -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={folder}/order.txt");
    let order = fs::read_to_string(format!("{folder}/order.txt"))?;
    let entry = |name| {
        format!(r#"("{prefix}{name}", include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/{folder}/{name}.json"))),"#)
    };
    let entries: String = order.lines().filter_map(|line| line.split_whitespace().next()).map(entry).collect();
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join(out), format!("&[{entries}]"))?)
}
