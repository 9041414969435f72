//! Brings slots of the field to the host, in rounds of a bounded size.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::{Arc, OnceLock};
use std::task::Poll;

use huygens_engine::{Address, DeviceError};
use wgpu::BufferUsages;

use crate::context::Context;
use crate::shaders::Shaders;

/// In a round. In a browser they pass through the Wasm memory.
const MAX_SLOTS: usize = 1 << 21;
/// In a round, each for one workgroup.
const MAX_RUNS: usize = 65_535;
const MAX_RUN_SLOTS: u32 = 1024;

struct Round {
    runs: Vec<Range<Address>>,
    bytes: u64,
    /// Whether the answer could be mapped, once that is known.
    is_mapped: Arc<OnceLock<bool>>,
}

pub struct Readback {
    context: Context,
    pipeline: wgpu::ComputePipeline,
    groups: [wgpu::BindGroup; 2],
    request: wgpu::Buffer,
    answer: wgpu::Buffer,
    staging: wgpu::Buffer,
    /// In a round.
    most_slots: usize,
    /// Comes back with each answer. A submission that the device refuses raises no error in time, but leaves the old one.
    serial: u32,
    waiting: VecDeque<Range<Address>>,
    round: Option<Round>,
}

impl Readback {
    pub fn new(
        context: &Context,
        shaders: &Shaders,
        field: wgpu::BindGroup,
        slots: usize,
    ) -> Result<Self, DeviceError> {
        let most_slots = slots.clamp(MAX_RUN_SLOTS as usize, MAX_SLOTS);
        let request = context.storage(1 + 3 * MAX_RUNS)?;
        let answer = context.buffer(1 + most_slots, BufferUsages::STORAGE | BufferUsages::COPY_SRC);
        let staging = context.buffer(1 + most_slots, BufferUsages::MAP_READ | BufferUsages::COPY_DST);
        let own = context.bind(&shaders.gather_layout, [&request, &answer].map(wgpu::Buffer::as_entire_binding));
        Ok(Self {
            context: context.clone(),
            pipeline: shaders.gather.clone(),
            groups: [field, own],
            request,
            answer,
            staging,
            most_slots,
            serial: 0,
            waiting: VecDeque::new(),
            round: None,
        })
    }

    /// Submits some commands, and with them the first round.
    pub fn begin(&mut self, commands: wgpu::CommandEncoder, wanted: &[Range<Address>]) {
        for run in wanted {
            let starts = run.clone().step_by(MAX_RUN_SLOTS as usize);
            self.waiting.extend(starts.map(|start| start..run.end.min(start.saturating_add(MAX_RUN_SLOTS))));
        }
        self.begin_round(commands);
    }

    fn begin_round(&mut self, mut commands: wgpu::CommandEncoder) {
        self.serial = self.serial.wrapping_add(1);
        let (mut request, mut runs, mut words) = (vec![self.serial], Vec::new(), 1);
        while let Some(run) =
            self.waiting.front().filter(|run| words - 1 + run.len() <= self.most_slots && runs.len() < MAX_RUNS)
        {
            request.extend([run.start, words as u32, run.len() as u32]);
            words += run.len();
            runs.extend(self.waiting.pop_front());
        }
        // Even with no slots the serial number comes back.
        request.resize(request.len().max(4), 0);
        self.context.write(&self.request, 0, &request);
        let mut pass = commands.begin_compute_pass(&Default::default());
        pass.set_pipeline(&self.pipeline);
        (0..).zip(&self.groups).for_each(|(index, group)| pass.set_bind_group(index, group, &[]));
        pass.dispatch_workgroups(runs.len().max(1) as u32, 1, 1);
        drop(pass);
        let bytes = (words * size_of::<u32>()) as u64;
        commands.copy_buffer_to_buffer(&self.answer, 0, &self.staging, 0, bytes);
        self.context.queue.submit([commands.finish()]);
        let (is_mapped, waker) = (Arc::new(OnceLock::new()), self.context.waker.clone());
        self.round = Some(Round { runs, bytes, is_mapped: Arc::clone(&is_mapped) });
        self.staging.map_async(wgpu::MapMode::Read, ..bytes, move |outcome| {
            is_mapped.get_or_init(|| outcome.is_ok());
            waker.wake();
        });
    }

    fn store(&self, round: &Round, host: &mut [f32]) -> Option<()> {
        let mapped = self.staging.get_mapped_range(..round.bytes).ok()?;
        let (serial, mut values) = mapped.split_at(size_of::<u32>());
        (serial == self.serial.to_le_bytes()).then_some(())?;
        for run in &round.runs {
            let own = bytemuck::cast_slice_mut(&mut host[run.start as usize..run.end as usize]);
            own.copy_from_slice(values.split_off(..own.len())?);
        }
        drop(mapped);
        self.staging.unmap();
        Some(())
    }

    pub fn poll(&mut self, host: &mut [f32]) -> Poll<Result<(), DeviceError>> {
        while let Some(round) = &self.round {
            self.context.wait()?;
            let is_mapped = match round.is_mapped.get() {
                None if cfg!(target_family = "wasm") => return Poll::Pending,
                // Another thread's wait has taken the callback, and is about to call it.
                None => *round.is_mapped.wait(),
                Some(&is_mapped) => is_mapped,
            };
            if !is_mapped || self.store(round, host).is_none() {
                return Poll::Ready(Err(self.context.failure()));
            }
            self.round = None;
            if !self.waiting.is_empty() {
                self.begin_round(self.context.device.create_command_encoder(&Default::default()));
            }
        }
        Poll::Ready(Ok(()))
    }
}

impl Drop for Readback {
    fn drop(&mut self) {
        [&self.request, &self.answer, &self.staging].into_iter().for_each(wgpu::Buffer::destroy);
    }
}
