//! Writes to the two standard streams without panicking when one is closed.

use std::fmt::Display;
use std::fs;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use huygens::Error;
use huygens_scenario::result::Warning;

static IS_SILENT: AtomicBool = AtomicBool::new(false);

/// Drops all notes from now on, because another process makes the same ones.
pub fn fall_silent() {
    IS_SILENT.store(true, Ordering::Relaxed);
}

/// Prints what a command is for. A reader that has seen enough, such as `head`, is no failure.
pub fn print(text: impl Display) -> Result<(), Error> {
    let mut out = BufWriter::new(io::stdout().lock());
    match writeln!(out, "{text}").and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Error::Failed(format!("standard output cannot be written: {error}")))
        }
        _ => Ok(()),
    }
}

/// Takes a file's name and content.
type Save<'a> = dyn FnMut(&str, &[u8]) -> io::Result<()> + 'a;

/// Makes the folder of `--out`, and lets `write` save files into it.
pub fn save(folder: &Path, write: impl FnOnce(&mut Save) -> io::Result<()>) -> Result<(), Error> {
    let outcome =
        fs::create_dir_all(folder).and_then(|()| write(&mut |name, content| fs::write(folder.join(name), content)));
    outcome.map_err(|error| {
        Error::Failed(format!("--out: {} cannot be written: {error}. Choose another folder.", folder.display()))
    })
}

/// Tells the user something on standard error. If that is closed, there is nobody to tell.
pub fn note(text: impl Display) {
    if !IS_SILENT.load(Ordering::Relaxed) {
        let _ = writeln!(io::stderr(), "{}", printable(&text.to_string()));
    }
}

pub fn warn<'a>(warnings: impl IntoIterator<Item = &'a Warning>) {
    for Warning { code, message } in warnings {
        note(format_args!("warning ({code}): {message}"));
    }
}

/// A scenario's text without the control characters that a terminal would obey.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
