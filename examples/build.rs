//! Lists the scenes that `order.txt` names, for `lib.rs` to include.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=order.txt");
    let entry = |name| format!(r#"({name:?}, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/{name}.json"))),"#);
    let entries: String = fs::read_to_string("order.txt")?.lines().map(entry).collect();
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("scenes.rs"), format!("&[{entries}]"))?)
}
