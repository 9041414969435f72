//! Compiles the shaders for a field in so many bindings, and their pipelines as they are needed.

use std::collections::BTreeMap;
use std::fmt::Write;

use huygens_engine::DeviceError;
use wgpu::BufferBindingType::{Storage, Uniform};

use crate::context::Context;
use crate::lowering::{Dispatch, Entry};

/// The storage buffers that a step binds beside the field.
const TABLE_BINDINGS: u32 = 3;

pub struct Shaders {
    device: wgpu::Device,
    pub field_layout: wgpu::BindGroupLayout,
    pub step_layout: wgpu::BindGroupLayout,
    pub gather_layout: wgpu::BindGroupLayout,
    pub gather: wgpu::ComputePipeline,
    step: Module,
    /// By the entry point and the kinds of operation.
    compiled: BTreeMap<(Entry, u32), wgpu::ComputePipeline>,
}

/// WGSL for `load` and `store` on a field in so many bindings.
fn accessors(pieces: u32, bits: u32) -> String {
    let [mut bindings, mut loads, mut stores] = [const { String::new() }; 3];
    for piece in 0..pieces {
        let (slot, end) = (format!("piece{piece}[at - {}u]", piece << bits), (u64::from(piece) + 1) << bits);
        let test = if piece + 1 < pieces { format!("if at < {end}u ") } else { String::new() };
        let _ = writeln!(bindings, "@group(0) @binding({piece}) var<storage, read_write> piece{piece}: array<f32>;");
        let _ = write!(loads, "{test}{{ return {slot}; }} ");
        let _ = write!(stores, "{test}{{ {slot} = value; return; }} ");
    }
    format!("{bindings}fn load(at: u32) -> f32 {{ {loads}}}\nfn store(at: u32, value: f32) {{ {stores}}}\n")
}

fn layout(device: &wgpu::Device, kinds: &[wgpu::BufferBindingType]) -> wgpu::BindGroupLayout {
    let entry = |(binding, &ty): (u32, &wgpu::BufferBindingType)| wgpu::BindGroupLayoutEntry {
        binding,
        visibility: wgpu::ShaderStages::COMPUTE,
        ty: wgpu::BindingType::Buffer { ty, has_dynamic_offset: ty == Uniform, min_binding_size: None },
        count: None,
    };
    let entries = Vec::from_iter((0..).zip(kinds).map(entry));
    device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor { label: None, entries: &entries })
}

struct Module(wgpu::ShaderModule, wgpu::PipelineLayout);

impl Module {
    fn new(device: &wgpu::Device, source: String, groups: [&wgpu::BindGroupLayout; 2]) -> Self {
        let module = wgpu::ShaderModuleDescriptor { label: None, source: wgpu::ShaderSource::Wgsl(source.into()) };
        let layout = wgpu::PipelineLayoutDescriptor { bind_group_layouts: &groups.map(Some), ..Default::default() };
        Self(device.create_shader_module(module), device.create_pipeline_layout(&layout))
    }

    fn pipeline(&self, device: &wgpu::Device, entry: &str, constants: &[(&str, f64)]) -> wgpu::ComputePipeline {
        device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label: None,
            layout: Some(&self.1),
            module: &self.0,
            entry_point: Some(entry),
            compilation_options: wgpu::PipelineCompilationOptions { constants, ..Default::default() },
            cache: None,
        })
    }
}

impl Shaders {
    pub fn new(Context { device, piece_bits, .. }: &Context, pieces: u32) -> Result<Self, DeviceError> {
        if pieces + TABLE_BINDINGS > device.limits().max_storage_buffers_per_shader_stage {
            return Err(DeviceError::OutOfMemory);
        }
        let (read, write) = (Storage { read_only: true }, Storage { read_only: false });
        let field_layout = layout(device, &vec![write; pieces as usize]);
        let (step_layout, gather_layout) =
            (layout(device, &[Uniform, read, read, read]), layout(device, &[read, write]));
        let module = |body: &str, own| Module::new(device, accessors(pieces, *piece_bits) + body, [&field_layout, own]);
        let step = module(include_str!("shaders/step.wgsl"), &step_layout);
        let gather = module(include_str!("shaders/gather.wgsl"), &gather_layout).pipeline(device, "gather", &[]);
        Ok(Self {
            device: device.clone(),
            field_layout,
            step_layout,
            gather_layout,
            gather,
            step,
            compiled: BTreeMap::new(),
        })
    }

    pub fn pipeline(&mut self, &Dispatch { entry, kinds, .. }: &Dispatch) -> wgpu::ComputePipeline {
        let own = [("KINDS", kinds.into())];
        let compile = || match entry {
            Entry::Tasks => self.step.pipeline(&self.device, "tasks", &own),
            Entry::Chains => self.step.pipeline(&self.device, "chains", &own),
            Entry::Energy => self.step.pipeline(&self.device, "energy", &[]),
        };
        self.compiled.entry((entry, kinds)).or_insert_with(compile).clone()
    }
}

/// A device's shaders, by the count of pieces.
pub type ShaderCache = BTreeMap<u32, Shaders>;
