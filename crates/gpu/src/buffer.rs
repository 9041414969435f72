//! A program's field and tables on the card, and the commands of a batch of steps.

use std::collections::btree_map::Entry;
use std::num::NonZero;
use std::ops::Range;
use std::sync::Arc;
use std::task::Poll;

use huygens_engine::{Address, BatchInputs, DeviceError, Program};

use crate::context::Context;
use crate::lowering::{Dispatch, Lowered, lower};
use crate::readback::Readback;
use crate::shaders::{ShaderCache, Shaders};

/// `Launch` of `shaders/step.wgsl`.
type Launch = [u32; 8];
/// From one to the next: the alignment of uniforms that every device allows.
const LAUNCH_WORDS: usize = 64;
const MAX_GROUPS_IN_ROW: u32 = 65_535;

/// What depends on the size of a batch.
struct Batch {
    steps: usize,
    input_words: usize,
    inputs: wgpu::Buffer,
    group: wgpu::BindGroup,
}

pub struct Buffer {
    context: Context,
    program: Arc<Program>,
    step_layout: wgpu::BindGroupLayout,
    dispatches: Vec<(Dispatch, wgpu::ComputePipeline)>,
    partial_sums: u32,
    pieces: Vec<wgpu::Buffer>,
    field: wgpu::BindGroup,
    code: wgpu::Buffer,
    tables: wgpu::Buffer,
    batch: Option<Batch>,
    readback: Readback,
    failure: Option<DeviceError>,
}

/// `inputs` of `shaders/step.wgsl`.
fn input_words(inputs: &BatchInputs, parts: usize) -> Vec<u32> {
    let all = (0..inputs.steps()).flat_map(|step| (0..parts).flat_map(move |part| inputs.of(step, part)));
    let (mut words, mut next) = (Vec::new(), 3 * all.clone().count());
    for input in all.clone() {
        words.extend([input.row, input.weights.len(), next].map(|word| word as u32));
        next += input.weights.len();
    }
    words.extend(all.flat_map(|input| &input.weights).map(|weight| weight.to_bits()));
    words
}

impl Buffer {
    pub fn new(context: &Context, cache: &mut ShaderCache, program: &Arc<Program>) -> Result<Self, DeviceError> {
        let Lowered { tables: lowered, dispatches, partial_sums } = lower(program, &mut |_, _| {})?;
        let slots = (program.slots() as u64 + u64::from(partial_sums)) * program.parts() as u64;
        let (slots, piece) = (u32::try_from(slots).map_err(|_| DeviceError::OutOfMemory)?, 1 << context.piece_bits);
        let shaders = match cache.entry(slots.div_ceil(piece)) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(Shaders::new(context, slots.div_ceil(piece))?),
        };
        let pipelines = Vec::from_iter(dispatches.iter().map(|dispatch| shaders.pipeline(dispatch)));
        let pieces = (0..slots).step_by(piece as usize).map(|first| context.storage(piece.min(slots - first) as usize));
        let pieces = pieces.collect::<Result<Vec<_>, _>>()?;
        let field = context.bind(&shaders.field_layout, pieces.iter().map(wgpu::Buffer::as_entire_binding));

        let (constants, indices) = (&program.code().constants, &program.code().indices);
        let code = context.storage(lowered.code.as_flattened().len())?;
        let tables = context.storage(lowered.first_word as usize + lowered.words.len())?;
        context.write(&code, 0, &lowered.code);
        context.write(&tables, 0, constants);
        context.write(&tables, constants.len(), indices);
        context.write(&tables, lowered.first_word as usize, &lowered.words);
        Ok(Self {
            readback: Readback::new(context, shaders, field.clone(), slots as usize)?,
            context: context.clone(),
            program: Arc::clone(program),
            step_layout: shaders.step_layout.clone(),
            dispatches: dispatches.into_iter().zip(pipelines).collect(),
            partial_sums,
            pieces,
            field,
            code,
            tables,
            batch: None,
            failure: None,
        })
    }

    pub fn upload(&mut self, mut first: Address, mut values: &[f32]) {
        let bits = self.context.piece_bits;
        while !values.is_empty() {
            let start = first as usize % (1 << bits);
            let (own, rest) = values.split_at(values.len().min((1 << bits) - start));
            self.context.write(&self.pieces[(first >> bits) as usize], start, own);
            (first, values) = (first + own.len() as Address, rest);
        }
    }

    fn new_batch(&self, steps: usize, input_words: usize) -> Result<Batch, DeviceError> {
        let (code, mut words) = (self.program.code(), Vec::new());
        let [parts, slots, channels] = [code.parts, code.slots, code.channels].map(|count| count as u32);
        for step in 0..steps as u32 {
            for &(Dispatch { first, count, .. }, _) in &self.dispatches {
                let launch: Launch = [first, count, step, parts, slots, code.stride, channels, self.partial_sums];
                words.extend(launch.into_iter().chain(std::iter::repeat(0)).take(LAUNCH_WORDS));
            }
        }
        let usage = wgpu::BufferUsages::UNIFORM | wgpu::BufferUsages::COPY_DST;
        let (launches, inputs) =
            (self.context.buffer(words.len() + LAUNCH_WORDS, usage), self.context.storage(input_words)?);
        self.context.write(&launches, 0, &words);
        let launch =
            wgpu::BufferBinding { buffer: &launches, offset: 0, size: NonZero::new(size_of::<Launch>() as u64) };
        let storage = [&self.code, &self.tables, &inputs].map(wgpu::Buffer::as_entire_binding);
        let resources = [wgpu::BindingResource::Buffer(launch)].into_iter().chain(storage);
        let group = self.context.bind(&self.step_layout, resources);
        Ok(Batch { steps, input_words, inputs, group })
    }

    fn encode(&mut self, inputs: &BatchInputs, commands: &mut wgpu::CommandEncoder) -> Result<(), DeviceError> {
        let parts = self.program.parts();
        let words = input_words(inputs, parts);
        let batch = match self.batch.take() {
            Some(batch) if batch.steps >= inputs.steps() && batch.input_words >= words.len() => batch,
            old => {
                let [steps, input_words] = old.map_or([0; 2], |old| [old.steps, old.input_words]);
                self.new_batch(steps.max(inputs.steps()), input_words.max(2 * words.len()))?
            }
        };
        self.context.write(&batch.inputs, 0, &words);
        let mut pass = commands.begin_compute_pass(&Default::default());
        pass.set_bind_group(0, &self.field, &[]);
        for step in 0..inputs.steps() {
            let has_weights =
                |&channel: &usize| (0..parts).any(|part| !inputs.of(step, part)[channel].weights.is_empty());
            for (number, (dispatch, pipeline)) in self.dispatches.iter().enumerate() {
                if dispatch.channels.as_ref().is_some_and(|channels| !channels.iter().any(has_weights)) {
                    continue;
                }
                pass.set_pipeline(pipeline);
                let offset = (step * self.dispatches.len() + number) * LAUNCH_WORDS * size_of::<u32>();
                pass.set_bind_group(1, &batch.group, &[offset as u32]);
                let rows = dispatch.count.div_ceil(MAX_GROUPS_IN_ROW).max(1);
                pass.dispatch_workgroups(dispatch.count.div_ceil(rows), rows, parts as u32);
            }
        }
        self.batch = Some(batch);
        Ok(())
    }

    pub fn submit(&mut self, inputs: Option<&BatchInputs>, wanted: &[Range<Address>]) {
        let mut commands = self.context.device.create_command_encoder(&Default::default());
        match inputs.map_or(Ok(()), |inputs| self.encode(inputs, &mut commands)) {
            Ok(()) => self.readback.begin(commands, wanted),
            Err(error) => self.failure = Some(error),
        }
    }

    pub fn poll(&mut self, host: &mut [f32]) -> Poll<Result<(), DeviceError>> {
        self.failure.map_or_else(|| self.readback.poll(host), |error| Poll::Ready(Err(error)))
    }
}

/// A browser would keep the memory until it collects its garbage.
impl Drop for Buffer {
    fn drop(&mut self) {
        self.pieces.iter().chain([&self.code, &self.tables]).for_each(wgpu::Buffer::destroy);
    }
}
