//! Writes to the two standard streams without panicking when one is closed.

use std::fmt::Display;
use std::fs;
use std::io::{self, BufWriter, ErrorKind, StdoutLock, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use huygens::{Error, RunResult};
use huygens_scenario::result::Warning;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

static IS_SILENT: AtomicBool = AtomicBool::new(false);

/// Drops all notes from now on, because another process makes the same ones.
pub fn fall_silent() {
    IS_SILENT.store(true, Ordering::Relaxed);
}

/// Prints what a command is for. A reader that has seen enough, such as `head`, is no failure.
pub fn print(text: impl Display) -> Result<(), Error> {
    print_line(|out| write!(out, "{text}"))
}

/// The same for a result, whose text can be larger than all the rest of a run, and so is never held.
pub fn print_json(result: &RunResult) -> Result<(), Error> {
    print_line(|out| Ok(serde_json::to_writer(out, result)?))
}

fn print_line(write: impl FnOnce(&mut BufWriter<StdoutLock>) -> io::Result<()>) -> Result<(), Error> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| writeln!(out)).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Error::Failed(format!("standard output cannot be written: {error}")))
        }
        _ => Ok(()),
    }
}

/// Takes a file's name and content.
type Save<'a> = dyn FnMut(&str, &[u8]) -> io::Result<()> + 'a;

pub fn unwritable(path: &Path, error: &io::Error) -> Error {
    Error::Failed(format!("--out: {} cannot be written: {error}. Choose another folder.", path.display()))
}

/// Makes the folder of `--out`.
pub fn make_folder(folder: &Path) -> Result<(), Error> {
    fs::create_dir_all(folder).map_err(|error| unwritable(folder, &error))
}

/// Lets `write` save files into the folder of `--out`. One that fails does not keep the others from being saved.
fn save(folder: &Path, write: impl FnOnce(&mut Save) -> io::Result<()>) -> Result<(), Error> {
    make_folder(folder)?;
    let mut saved = Ok(());
    let made = write(&mut |name, content| {
        let path = folder.join(name);
        if let (Err(error), Ok(())) = (fs::write(&path, content), &saved) {
            saved = Err(unwritable(&path, &error));
        }
        Ok(())
    });
    saved.and(made.map_err(|error| unwritable(folder, &error)))
}

/// Prints a command's result and saves its files, each whether or not the other can be done.
pub fn deliver(
    text: impl Display,
    folder: Option<&Path>,
    write: impl FnOnce(&mut Save) -> io::Result<()>,
) -> Result<(), Error> {
    match (print(text), folder.map_or(Ok(()), |folder| save(folder, write))) {
        (Err(first), Err(second)) => Err(Error::Failed(format!("{first}. Also, {second}"))),
        (printed, saved) => printed.and(saved),
    }
}

/// Tells the user something on standard error. If that is closed, there is nobody to tell.
pub fn note(text: impl Display) {
    if !IS_SILENT.load(Ordering::Relaxed) {
        let _ = writeln!(io::stderr(), "{}", printable(&text.to_string()));
    }
}

/// It draws itself only on a terminal, and leaves nothing behind.
pub fn progress_bar(length: u64, template: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = if IS_SILENT.load(Ordering::Relaxed) { ProgressBar::hidden() } else { ProgressBar::new(length) };
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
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
