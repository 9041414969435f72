//! A graphics card as the engine's device.

use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};
use std::task::{Poll, Waker};

use huygens_engine::{Address, BatchInputs, Device, DeviceBuffer, DeviceError, Program};
// A browser's objects belong to one thread. The solver's pool shares the field, but never uses its device.
#[cfg(target_family = "wasm")]
use send_wrapper::SendWrapper as Local;

use crate::buffer::Buffer;
use crate::check;
use crate::context::Context;
use crate::shaders::ShaderCache;

#[cfg(not(target_family = "wasm"))]
type Local<T> = Box<T>;

/// A card that has been checked against the processor.
pub struct Gpu {
    context: Local<Context>,
    shaders: Local<Mutex<ShaderCache>>,
    is_software: bool,
}

impl Gpu {
    /// Opens the fastest adapter. `waker` is woken whenever the card has answered, now and later; in a browser it must
    /// also be the one with which this future is polled.
    pub async fn open(needs_hardware: bool, waker: Waker) -> Result<Self, DeviceError> {
        let instance = wgpu::Instance::new(wgpu::InstanceDescriptor {
            // A debug build would ask for the validation layers.
            flags: wgpu::InstanceFlags::empty(),
            ..wgpu::InstanceDescriptor::new_without_display_handle_from_env()
        });
        let power_preference = wgpu::PowerPreference::from_env().unwrap_or(wgpu::PowerPreference::HighPerformance);
        let options = wgpu::RequestAdapterOptions { power_preference, ..Default::default() };
        let adapter = instance.request_adapter(&options).await.map_err(|_| DeviceError::Absent)?;
        let is_software = adapter.get_info().device_type == wgpu::DeviceType::Cpu;
        if is_software && needs_hardware {
            return Err(DeviceError::Absent);
        }
        let gpu = Self {
            context: Local::new(Context::open(&adapter, waker).await?),
            shaders: Local::new(Mutex::default()),
            is_software,
        };
        check::agrees(&gpu).await?;
        Ok(gpu)
    }

    /// Whether it can serve a further run.
    pub fn suits(&self, needs_hardware: bool) -> bool {
        !(self.context.is_lost() || self.is_software && needs_hardware)
    }

    /// The same card as if a binding held only 2^`bits` slots.
    pub fn with_piece_bits(&self, bits: u32) -> Self {
        let mut context = Context::clone(&self.context);
        context.piece_bits = bits.min(context.piece_bits);
        Self { context: Local::new(context), shaders: Local::new(Mutex::default()), ..*self }
    }

    /// Loses the device, as a reset of its driver would.
    pub fn destroy(&self) {
        self.context.device.destroy();
    }
}

/// The process's card, which is opened at the first call, and again after it was lost.
#[cfg(not(target_family = "wasm"))]
pub fn shared(needs_hardware: bool) -> Result<Arc<Gpu>, DeviceError> {
    type Opened = Option<Result<Arc<Gpu>, DeviceError>>;
    static OPENED: Mutex<[Opened; 2]> = Mutex::new([None, None]);

    let opened = &mut OPENED.lock().unwrap_or_else(PoisonError::into_inner)[usize::from(needs_hardware)];
    opened.take_if(|own| own.as_ref().is_ok_and(|gpu| !gpu.suits(needs_hardware)));
    let open = || pollster::block_on(Gpu::open(needs_hardware, Waker::noop().clone())).map(Arc::new);
    opened.get_or_insert_with(open).clone()
}

struct Loaded(Local<Buffer>);

impl Device for Gpu {
    fn load(&self, program: &Arc<Program>) -> Result<Box<dyn DeviceBuffer>, DeviceError> {
        let mut shaders = self.shaders.lock().unwrap_or_else(PoisonError::into_inner);
        Ok(Box::new(Loaded(Local::new(Buffer::new(&self.context, &mut shaders, program)?))))
    }
}

impl DeviceBuffer for Loaded {
    fn upload(&mut self, first: Address, values: &[f32]) {
        self.0.upload(first, values);
    }

    fn submit(&mut self, inputs: Option<&BatchInputs>, wanted: &[Range<Address>]) {
        self.0.submit(inputs, wanted);
    }

    fn poll(&mut self, host: &mut [f32]) -> Poll<Result<(), DeviceError>> {
        self.0.poll(host)
    }
}
