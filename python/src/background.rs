//! Work on a thread of its own, while Python's thread waits without the GIL and listens for Ctrl-C.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use huygens::{Cancellation, Error, Options};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

pyo3::import_exception!(huygens._errors, ScenarioError);

const POLL: Duration = Duration::from_millis(100);
/// That of a program's main thread.
const STACK_BYTES: usize = 8 << 20;

pub fn raise(error: impl Into<Error>) -> PyErr {
    match error.into() {
        Error::Refused(own) => ScenarioError::new_err((own.place, own.cause, own.cure)),
        other => PyRuntimeError::new_err(other.to_string()),
    }
}

pub fn options(threads: Option<usize>) -> Options {
    threads.into_iter().fold(Options::default(), Options::with_threads)
}

/// What the work has of its caller.
pub struct Task {
    pub options: Options,
    flag: Cancellation,
    /// The bits of the share that is done.
    share: AtomicU64,
}

impl Task {
    pub fn is_wanted(&self) -> bool {
        !self.flag.is_cancelled()
    }

    /// Reports the share that is done, and answers whether to go on.
    pub fn tell(&self, share: f64) -> bool {
        self.share.store(share.to_bits(), Ordering::Relaxed);
        self.is_wanted()
    }
}

/// Waits for `work`, which gives `None` only when told not to go on. An exception from a signal or from `progress`
/// comes at once, even during a set-up that cannot be broken off; the work then ends when it next asks.
pub fn in_background<T: Send + 'static>(
    py: Python,
    threads: Option<usize>,
    progress: Option<Py<PyAny>>,
    work: impl FnOnce(&Task) -> Result<Option<T>, Error> + Send + 'static,
) -> PyResult<T> {
    let flag = Cancellation::default();
    let task = Arc::new(Task { options: options(threads).with_cancellation(flag.clone()), flag, share: 0.into() });
    let ((sender, mut receiver), shared) = (mpsc::channel(), task.clone());
    thread::Builder::new().stack_size(STACK_BYTES).spawn(move || drop(sender.send(work(&shared))))?;
    loop {
        let waiting = &mut receiver;
        match py.detach(move || waiting.recv_timeout(POLL)) {
            Ok(Ok(Some(answer))) => return Ok(answer),
            Ok(Err(error)) => return Err(raise(error)),
            Ok(Ok(None)) | Err(RecvTimeoutError::Disconnected) => {
                return Err(PyRuntimeError::new_err("The solver crashed. Please report this scenario."));
            }
            Err(RecvTimeoutError::Timeout) => {}
        }
        let share = f64::from_bits(task.share.load(Ordering::Relaxed));
        let told =
            py.check_signals().and_then(|()| progress.iter().try_for_each(|own| own.call1(py, (share,)).map(drop)));
        told.inspect_err(|_| task.flag.cancel())?;
    }
}
