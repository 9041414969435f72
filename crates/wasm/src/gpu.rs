//! The worker's graphics card. Its futures are polled by hand: an executor would need a shared memory.

use std::cell::RefCell;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, Wake, Waker};

use huygens::{Backend, Options};
use huygens_gpu::{Device, DeviceError, Gpu};
use js_sys::Function;
use wasm_bindgen::prelude::*;

type Opening = Pin<Box<dyn Future<Output = Result<Gpu, DeviceError>>>>;

thread_local! {
    static ON_ANSWER: RefCell<Option<Function>> = const { RefCell::new(None) };
    static OPENING: RefCell<Option<Opening>> = const { RefCell::new(None) };
    static OPENED: RefCell<Option<Result<Arc<Gpu>, DeviceError>>> = const { RefCell::new(None) };
}

struct CallJavaScript;

impl Wake for CallJavaScript {
    fn wake(self: Arc<Self>) {
        ON_ANSWER.with_borrow(|function| function.iter().for_each(|own| drop(own.call0(&JsValue::NULL))));
    }
}

/// Opens and checks the card, unless that is done and it is not lost. If this gives false, call it again after
/// `on_answer`, which is called whenever the card has answered.
#[wasm_bindgen(js_name = openGpu)]
pub fn open_gpu(needs_hardware: bool, on_answer: Function) -> bool {
    OPENED.with_borrow_mut(|opened| {
        opened.take_if(|own| own.as_ref().is_ok_and(|gpu| !gpu.suits(needs_hardware)));
        if opened.is_none() {
            ON_ANSWER.set(Some(on_answer));
            let waker = Waker::from(Arc::new(CallJavaScript));
            let mut opening = OPENING.take().unwrap_or_else(|| Box::pin(Gpu::open(needs_hardware, waker.clone())));
            match opening.as_mut().poll(&mut Context::from_waker(&waker)) {
                Poll::Ready(gpu) => *opened = Some(gpu.map(Arc::new)),
                Poll::Pending => OPENING.set(Some(opening)),
            }
        }
        opened.is_some()
    })
}

pub(crate) fn with_backend(options: Options, backend: Backend) -> Options {
    let gpu = OPENED.with_borrow(Clone::clone).unwrap_or(Err(DeviceError::Absent));
    options.with_backend(backend).with_device(gpu.map(|gpu| gpu as Arc<dyn Device>))
}
