//! `huygens bundle`.

use std::fs;
use std::io::{self, Cursor, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use huygens::{Error, Refusal};
use huygens_export::bundle::{SCRIPT_LIST, page, scorm_files};
use huygens_model::{refusal, refuse};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::input::Input;
use crate::output;

const EXAMPLES: &str = "\
Examples:
  huygens bundle horn.json --site dist --out horn.html   one file that runs with no network
  huygens bundle week3.json --site dist --out week3.zip  a SCORM 1.2 package for Moodle or Canvas";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Bundle {
    #[command(flatten)]
    input: Input,
    /// The folder of a built site, whose scripts go into the bundle
    #[arg(long, value_name = "DIR")]
    site: PathBuf,
    /// The file to write: NAME.html for a page, or NAME.zip for a SCORM package
    #[arg(long, value_name = "PATH")]
    out: PathBuf,
    /// The one language to hold. Without it the bundle holds all, and the reader's browser chooses
    #[arg(long, value_parser = ["en", "uk", "ru", "es", "de", "zh"])]
    lang: Option<String>,
}

pub fn bundle(Bundle { input, site, out, lang }: &Bundle) -> Result<(), Error> {
    let is_package = match out.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("html" | "htm") => false,
        Some("zip") => true,
        _ => refuse!("--out", bundle_kind_unknown),
    };
    let (scenario, scripts) = (input.scenario()?, scripts_of(site, lang.as_deref())?);
    let bytes = match is_package {
        true => zipped(&scorm_files(&scenario, &scripts)?),
        false => Ok(page(&scenario, &scripts)?.into_bytes()),
    };
    output::make_folder(out.parent().unwrap_or(Path::new("")))?;
    bytes.and_then(|bytes| fs::write(out, bytes)).map_err(|error| output::unwritable(out, &error))
}

fn scripts_of(site: &Path, lang: Option<&str>) -> Result<Vec<String>, Refusal> {
    let read = |name: &str| {
        let path = site.join(name);
        Ok(fs::read_to_string(&path)
            .map_err(|error| refusal!("--site", site_unreadable, file = path.display(), error))?)
    };
    let list: Result<String, Refusal> = read(SCRIPT_LIST);
    let is_beside = |name: &String| Path::new(name).file_name().is_some_and(|own| own == name.as_str());
    let is_wanted = |name: &&String| match (name.strip_prefix("language-"), lang) {
        (Some(own), Some(lang)) => own.starts_with(lang),
        _ => true,
    };
    match serde_json::from_str::<Vec<String>>(&list?) {
        Ok(names) if !names.is_empty() && names.iter().all(is_beside) => {
            names.iter().filter(is_wanted).map(|name| read(name)).collect()
        }
        _ => refuse!("--site", site_damaged, file = site.join(SCRIPT_LIST).display()),
    }
}

fn zipped(files: &[(&str, String)]) -> io::Result<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        zip.start_file(name, SimpleFileOptions::default())?;
        zip.write_all(text.as_bytes())?;
    }
    Ok(zip.finish()?.into_inner())
}
