//! The dispatches of a step's stages.
//!
//! Bands are independent within a stage, and so are the operations of one level. A level with much work is a dispatch
//! with a workgroup for each task. Several with little work share a dispatch, in which one workgroup takes each band
//! through them, with a barrier after each. So the count of dispatches can be held to any bound, one for each stage.

use std::ops::Range;

use huygens_engine::{Code, DeviceError, ELL_ROWS, Op, Term};

use super::hazards::{Footprint, Hazards};
use super::tables::{Row, Tables, extend};
use super::tasks::{BARRIER, Task, Work, kinds};
use super::{Dispatch, Entry, Watcher};

/// Levels share a dispatch if they take about as long as starting one, in round trips to the memory.
const DISPATCH_LATENCY: u32 = 8;

/// By band.
type Level = Vec<Vec<Task>>;

/// The rows of a sparse operation, in its order.
fn rows(code: &Code, op: &Op) -> Option<Vec<Row>> {
    let indices = |first: u32, len: u32| &code.indices[first as usize..][..len as usize];
    match *op {
        Op::Csr { list, len, rows, add, gate } => {
            let row = |(&target, ends): (&u32, &[u32])| Row {
                target,
                terms: code.terms[ends[0] as usize..ends[1] as usize].to_vec(),
                add,
                gate,
            };
            Some(indices(list, len).iter().zip(indices(rows, len + 1).windows(2)).map(row).collect())
        }
        Op::Ell { list, groups, count, weights, add, gate } => {
            let (mut rows, size) = (Vec::new(), count as usize * ELL_ROWS);
            for (number, group) in indices(list, groups * (size + ELL_ROWS) as u32).chunks(size + ELL_ROWS).enumerate()
            {
                let ((targets, sources), weights) =
                    (group.split_at(ELL_ROWS), &code.constants[weights as usize + number * size..]);
                // Spare lanes repeat the last row.
                for lane in (0..ELL_ROWS).filter(|&lane| !targets[..lane].contains(&targets[lane])) {
                    let terms =
                        (lane..size).step_by(ELL_ROWS).map(|at| Term { from: sources[at], weight: weights[at] });
                    rows.push(Row { target: targets[lane], terms: terms.collect(), add, gate });
                }
            }
            Some(rows)
        }
        _ => None,
    }
}

/// One band's work in a stage, by level.
fn band_levels(
    code: &Code,
    list: &[Vec<Op>],
    tables: &mut Tables,
    watch: &mut dyn FnMut(u32, &Footprint),
) -> Result<Vec<Work>, DeviceError> {
    let (mut hazards, mut footprint, mut levels) = (Hazards::new(code, list), Footprint::default(), Vec::new());
    let mut place = |hazards: &mut Hazards, levels: &mut Vec<Work>, footprint: &Footprint| {
        let level = hazards.place(footprint).ok_or(DeviceError::Unsupported)?;
        watch(level, footprint);
        levels.resize_with(levels.len().max(level as usize + 1), Work::default);
        Ok(level as usize)
    };
    for op in list.iter().flatten() {
        if let Some(rows) = rows(code, op) {
            for row in rows {
                let sources = row.terms.iter().map(|term| term.from);
                let level = place(&mut hazards, &mut levels, footprint.of_sum(row.target, sources))?;
                levels[level].rows.push(row);
            }
            continue;
        }
        let described = tables.op(code, op, 0)?;
        match *op {
            // The processor takes the real part through a stage before the imaginary one, and a card both at once.
            Op::BlochPhase { from, len, .. } if code.parts > 1 && hazards.is_written(from, len) => {
                return Err(DeviceError::Unsupported);
            }
            // A slot may be listed twice.
            Op::Inject { list, len, .. } => {
                for (element, &at) in (0..len).zip(&code.indices[list as usize..]) {
                    let level = place(&mut hazards, &mut levels, footprint.of_sum(at, [].into_iter()))?;
                    match levels[level].ops.last_mut() {
                        Some((last, own)) if (last.place, own.end) == (described.place, element) => own.end += 1,
                        _ => levels[level].ops.push((described, element..element + 1)),
                    }
                }
            }
            _ => {
                let level = place(&mut hazards, &mut levels, footprint.of_op(code, op))?;
                levels[level].push(described);
            }
        }
    }
    Ok(levels)
}

/// The levels of each dispatch, if those that take one workgroup no longer than `most` may share one.
fn group(levels: &[Level], most: u32) -> Vec<Range<usize>> {
    let is_short = |level: &Level| level.iter().all(|band| band.iter().map(|task| task.latency).sum::<u32>() <= most);
    let mut first = 0;
    let next = |shared: &[Level]| {
        first += shared.len();
        first - shared.len()..first
    };
    levels.chunk_by(|a, b| is_short(a) && is_short(b)).map(next).collect()
}

fn dispatch(levels: &[Level], tables: &mut Tables) -> Result<Dispatch, DeviceError> {
    if let [level] = levels {
        return Dispatch::of_tasks(Entry::Tasks, &level.concat(), tables);
    }
    let mut chains = Vec::new();
    for band in 0..levels[0].len() {
        let mut tasks: Vec<[u32; 4]> = Vec::new();
        for level in levels {
            tasks.last_mut().into_iter().for_each(|last| last[3] |= BARRIER);
            tasks.extend(level[band].iter().map(|task| task.words));
        }
        if let count @ 1.. = tasks.len() as u32 {
            chains.push([extend(&mut tables.code, tasks.into_iter())?, count, 0, 0]);
        }
    }
    let count = chains.len() as u32;
    Ok(Dispatch {
        entry: Entry::Chains,
        kinds: kinds(levels.iter().flatten().flatten()),
        first: extend(&mut tables.code, chains.into_iter())?,
        count,
        channels: None,
    })
}

/// At most `most` dispatches, which must be at least one for each stage.
pub fn lower(code: &Code, most: usize, tables: &mut Tables, watch: Watcher) -> Result<Vec<Dispatch>, DeviceError> {
    let mut stages = Vec::new();
    for stage in 0..code.stages {
        let mut levels: Vec<Level> = Vec::new();
        for (band, own) in code.bands.iter().enumerate() {
            let work =
                band_levels(code, &own.stages[stage..=stage], tables, &mut |level, used| watch((stage, level), used))?;
            levels.resize(levels.len().max(work.len()), vec![Vec::new(); code.bands.len()]);
            for (level, work) in levels.iter_mut().zip(work) {
                level[band] = work.into_tasks(tables)?;
            }
        }
        stages.push(levels);
    }
    let mut bounds = std::iter::successors(Some(DISPATCH_LATENCY), |bound| bound.checked_add(bound / 4));
    let fits = |&bound: &u32| stages.iter().map(|levels| group(levels, bound).len()).sum::<usize>() <= most;
    let bound = bounds.find(fits).unwrap_or(u32::MAX);
    let groups = stages.iter().flat_map(|levels| group(levels, bound).into_iter().map(|shared| &levels[shared]));
    groups.map(|levels| dispatch(levels, tables)).collect()
}
