//! Turns a program into tables, and into the few dispatches that take a step through them.

mod hazards;
mod monitors;
mod stages;
mod tables;
mod tasks;

use huygens_engine::{Channel, DeviceError, Program};

pub use self::hazards::Footprint;
use self::tables::{Tables, extend};
use self::tasks::{Task, kinds};

/// In a step, whatever the program.
pub const MAX_DISPATCHES: usize = 25;

/// The entry points of `shaders/step.wgsl`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Entry {
    Tasks,
    Chains,
    Energy,
}

pub struct Dispatch {
    pub entry: Entry,
    /// Those of its operations, a bit each.
    pub kinds: u32,
    /// Its workgroups' tasks or chains, in the code.
    pub first: u32,
    pub count: u32,
    /// Those of its monitors. It is left out of a step in which none of them has weights.
    pub channels: Option<Vec<Channel>>,
}

impl Dispatch {
    fn of_tasks(entry: Entry, tasks: &[Task], tables: &mut Tables) -> Result<Self, DeviceError> {
        let first = extend(&mut tables.code, tasks.iter().map(|task| task.words))?;
        Ok(Self { entry, kinds: kinds(tasks), first, count: tasks.len() as u32, channels: None })
    }
}

pub struct Lowered {
    pub tables: Tables,
    /// In their order.
    pub dispatches: Vec<Dispatch>,
    /// The slots that each part of the field needs for the energy, beyond the program's buffer.
    pub partial_sums: u32,
}

/// Is told the stage and level of each operation or row in a stage, and its slots.
pub type Watcher<'a> = &'a mut dyn FnMut((usize, u32), &Footprint);

pub fn lower(program: &Program, watch: Watcher) -> Result<Lowered, DeviceError> {
    let code = program.code();
    let mut tables = Tables::new(code)?;
    let mut dispatches = stages::lower(code, MAX_DISPATCHES - monitors::DISPATCHES, &mut tables, watch)?;
    let (monitors, partial_sums) = monitors::lower(code, &mut tables)?;
    dispatches.extend(monitors);
    Ok(Lowered { tables, dispatches, partial_sums })
}
