//! Scenarios from the file system, for the command line and for Python.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use serde_json::Value;

use crate::{Refusal, limits, link, stl, text};

/// What a link holds, or a file, which may itself hold a link.
pub fn document(source: &OsStr, unreadable: impl Fn(&io::Error) -> Refusal) -> Result<Value, Refusal> {
    let (name, path) = (source.to_string_lossy(), Path::new(source));
    if link::is_link(&name) && !path.exists() {
        return Ok(link::decode(&name)?);
    }
    let bytes = read_file(source, limits::SCENARIO_BYTES).map_err(|error| unreadable(&error))?;
    match text::decode(&bytes) {
        Ok(content) if link::is_link(&content) => Ok(link::decode(&content)?),
        // A link comes from others and is whole, so only a file may name further files.
        _ => with_meshes(text::clean_json(bytes)?, path.parent().unwrap_or(Path::new(""))),
    }
}

/// Puts the STL files that a scenario in `folder` names into it.
pub fn with_meshes(mut document: Value, folder: &Path) -> Result<Value, Refusal> {
    stl::inline_files(&mut document, |name| {
        // A pipe or a device could keep the command waiting for ever.
        let path = Path::new(".").join(folder).join(name);
        match path.metadata() {
            Ok(about) if !about.is_file() => Err("it is not a plain file".into()),
            _ => read_file(path.as_os_str(), limits::STL_BYTES).map_err(|error| error.to_string()),
        }
    })?;
    Ok(document)
}

/// Reads a file, or standard input for `-`. Stops one byte past `limit`, so that an endless input is refused too.
pub fn read_file(path: &OsStr, limit: usize) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
