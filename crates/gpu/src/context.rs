//! An open device, and its buffers.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::task::Waker;

use huygens_engine::DeviceError;

/// No buffer is larger. Drivers that offer more are seldom tried with it.
const MAX_BINDING_BYTES: u64 = 1 << 30;
/// Each write passes through a staging buffer of its size.
const MAX_WRITE_BYTES: usize = 1 << 23;

#[derive(Clone)]
pub struct Context {
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
    /// Is woken whenever the device has answered.
    pub waker: Waker,
    /// The slots in one binding, as a power of two.
    pub piece_bits: u32,
    /// What the device has last complained of.
    complaint: Arc<Mutex<Option<DeviceError>>>,
    is_lost: Arc<OnceLock<()>>,
}

impl Context {
    pub async fn open(adapter: &wgpu::Adapter, waker: Waker) -> Result<Self, DeviceError> {
        let offered = adapter.limits();
        let required_limits = wgpu::Limits {
            max_buffer_size: offered.max_buffer_size,
            max_storage_buffer_binding_size: offered.max_storage_buffer_binding_size,
            max_storage_buffers_per_shader_stage: offered.max_storage_buffers_per_shader_stage.min(16),
            ..wgpu::Limits::downlevel_defaults()
        };
        let bytes = offered.max_buffer_size.min(offered.max_storage_buffer_binding_size).min(MAX_BINDING_BYTES);
        let opened = adapter.request_device(&wgpu::DeviceDescriptor { required_limits, ..Default::default() }).await;
        let (device, queue) = opened.map_err(|_| DeviceError::Absent)?;
        let (complaint, is_lost) = (Arc::new(Mutex::new(None)), Arc::new(OnceLock::new()));
        let (heard, lost) = (Arc::clone(&complaint), Arc::clone(&is_lost));
        device.on_uncaptured_error(Arc::new(move |error| {
            let is_memory = matches!(error, wgpu::Error::OutOfMemory { .. });
            // The first is the cause of those that follow.
            let mut first = heard.lock().unwrap_or_else(PoisonError::into_inner);
            first.get_or_insert(if is_memory { DeviceError::OutOfMemory } else { DeviceError::Unsupported });
            #[cfg(debug_assertions)]
            eprintln!("{error}");
        }));
        device.set_device_lost_callback(move |_, _| *lost.get_or_init(|| ()));
        let piece_bits = (bytes / size_of::<f32>() as u64).ilog2();
        Ok(Self { device, queue, waker, piece_bits, complaint, is_lost })
    }

    pub fn is_lost(&self) -> bool {
        self.is_lost.get().is_some()
    }

    /// Why a submission has had no effect.
    pub fn failure(&self) -> DeviceError {
        let complaint = self.complaint.lock().unwrap_or_else(PoisonError::into_inner).take();
        complaint.filter(|_| !self.is_lost()).unwrap_or(DeviceError::Lost)
    }

    /// With at least one word, since a binding cannot be empty.
    pub fn buffer(&self, words: usize, usage: wgpu::BufferUsages) -> wgpu::Buffer {
        let size = words.max(4) as u64 * size_of::<u32>() as u64;
        self.device.create_buffer(&wgpu::BufferDescriptor { label: None, size, usage, mapped_at_creation: false })
    }

    /// One that shaders use and the host fills.
    pub fn storage(&self, words: usize) -> Result<wgpu::Buffer, DeviceError> {
        let limits = self.device.limits();
        if words as u64 * size_of::<u32>() as u64 > limits.max_storage_buffer_binding_size.min(limits.max_buffer_size) {
            return Err(DeviceError::OutOfMemory);
        }
        Ok(self.buffer(words, wgpu::BufferUsages::STORAGE | wgpu::BufferUsages::COPY_DST))
    }

    pub fn write<T: bytemuck::Pod>(&self, buffer: &wgpu::Buffer, first_word: usize, values: &[T]) {
        let offsets = (first_word as u64 * size_of::<u32>() as u64..).step_by(MAX_WRITE_BYTES);
        for (offset, bytes) in offsets.zip(bytemuck::cast_slice(values).chunks(MAX_WRITE_BYTES)) {
            self.queue.write_buffer(buffer, offset, bytes);
        }
    }

    pub fn bind<'a>(
        &self,
        layout: &wgpu::BindGroupLayout,
        resources: impl IntoIterator<Item = wgpu::BindingResource<'a>>,
    ) -> wgpu::BindGroup {
        let entries = (0..).zip(resources).map(|(binding, resource)| wgpu::BindGroupEntry { binding, resource });
        self.device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout,
            entries: &Vec::from_iter(entries),
        })
    }

    /// Outside a browser, blocks until the device has done all that it was given.
    pub fn wait(&self) -> Result<(), DeviceError> {
        if cfg!(target_family = "wasm") {
            return Ok(());
        }
        // wgpu panics if the device is lost meanwhile.
        let wait = std::panic::AssertUnwindSafe(|| self.device.poll(wgpu::PollType::wait_indefinitely()));
        std::panic::catch_unwind(wait).ok().and_then(Result::ok).map(drop).ok_or(DeviceError::Lost)
    }
}
