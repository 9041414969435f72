//! The check that makes the kernels sound: all is in bounds, and no two bands can race.
//!
//! A band owns the slots that it writes, and no slot has two owners. Another band may read one only if it is the
//! owner's neighbour, in a stage in which the owner does not write it. The schedule orders those pairs of stages and no
//! others, so a monitor reads nothing that another band writes, and no band reads another's state.

use super::code::Code;
use super::error::Error;
use super::footprint::{Access, IntervalSet};
use super::op::{Address, Op, STAGES};
use super::ranks::Slab;

/// By a band's stage and the next band's: whether one writes what the other reads, so that their order matters.
pub(super) type Dependencies = [[bool; STAGES]; STAGES];

/// What a run must respect for valid code to be safe.
pub(super) struct Constraints {
    pub dependencies: Dependencies,
    /// By channel: the rows that a step's input may use.
    pub input_rows: Vec<u32>,
}

/// The buffer, cut into parts in each of which only one band may write: the part's start, over the band's number.
/// That is a few entries for each band and array, however large the grid.
struct Owners(Vec<u64>);

impl Owners {
    /// Each part begins with a run that its band writes. So if two bands write one slot, a run leaves its part.
    fn new(written: &[Vec<IntervalSet>]) -> Self {
        let mut keys = Vec::new();
        for (band, sets) in (0..).zip(written) {
            keys.extend(sets.iter().flat_map(|set| &set.0).map(|run| u64::from(run.start) << 32 | band));
        }
        keys.sort_unstable();
        keys.dedup_by_key(|key| *key as u32);
        Self(keys)
    }

    /// The other bands whose parts a run meets, and where.
    fn others(&self, band: usize, at: Address, len: u32) -> impl Iterator<Item = (usize, Address)> {
        let first = self.0.partition_point(|key| (key >> 32) as Address <= at).saturating_sub(1);
        let parts = self.0[first..].iter().map(move |&key| (key as u32 as usize, at.max((key >> 32) as Address)));
        parts.take_while(move |part| part.1 < at + len).filter(move |part| part.0 != band)
    }
}

pub(super) fn validate(code: &Code, slab: &Slab) -> Result<Constraints, Error> {
    Address::try_from(code.slots).map_err(|_| Error::OutOfMemory)?;
    let input_rows = input_rows(code)?;
    // By band: what each stage writes, and then its state.
    let mut written = Vec::new();
    for (band, own) in code.bands.iter().enumerate() {
        let state = IntervalSet::collect(&|visit| {
            code.visit(&own.stages, Access::State, visit)?;
            code.visit(&own.monitors, Access::State, visit)
        });
        let sets = own.stages.chunks(1).map(|stage| code.footprint(stage, Access::Write)).chain([state]);
        written.push(sets.collect::<Option<Vec<_>>>().ok_or(Error::OutOfBounds { band })?);
    }

    let (owners, mut dependencies) = (Owners::new(&written), Dependencies::default());
    let is_below =
        |lower: usize, upper: usize| lower + 1 == upper || slab.cyclic && (lower + 1, upper) == (written.len(), 0);
    for (band, own) in code.bands.iter().enumerate() {
        let mut runs = written[band].iter().flat_map(|set| &set.0);
        let mut race = runs.find_map(|run| owners.others(band, run.start, run.end - run.start).next());
        // A ghost band never runs, and what it would read beyond the slab is not stored. Its owner checks its reads.
        for (reading, lists) in own.stages.chunks(1).chain([&own.monitors[..]]).enumerate().filter(|_| slab.owns(band))
        {
            let mut read = |at, len| {
                for (owner, _) in owners.others(band, at, len) {
                    for (writing, set) in written[owner].iter().enumerate() {
                        let Some(met) = set.within(at, len).next() else { continue };
                        let (below, above) = (is_below(owner, band), is_below(band, owner));
                        if (below || above) && reading != writing && reading.max(writing) < code.stages {
                            dependencies[reading][writing] |= above;
                            dependencies[writing][reading] |= below;
                        } else {
                            race = Some((owner, met.start));
                        }
                    }
                }
            };
            code.visit(lists, Access::Read, &mut read).ok_or(Error::OutOfBounds { band })?;
        }
        if let Some((owner, slot)) = race {
            return Err(Error::Race { band, owner, slot });
        }
    }
    Ok(Constraints { dependencies, input_rows })
}

/// Also sees that each operation is in its kind of list, since a monitor's input is that of its list.
fn input_rows(code: &Code) -> Result<Vec<u32>, Error> {
    if let Some(band) = code.unknown_channel {
        return Err(Error::OutOfBounds { band });
    }
    let mut limits = vec![u32::MAX; code.channels];
    for (band, own) in code.bands.iter().enumerate() {
        for (list, ops) in own.lists().enumerate() {
            for op in ops {
                let (channel, rows) = match (*op, list.checked_sub(code.stages)) {
                    (Op::Record { rows, .. } | Op::Dft { rows, .. } | Op::Energy { rows, .. }, channel) => {
                        (channel.ok_or(Error::Misplaced { band })?, rows)
                    }
                    (_, Some(_)) => return Err(Error::Misplaced { band }),
                    (Op::Inject { channel, rows, .. }, None) => (channel, rows),
                    _ => continue,
                };
                let limit = limits.get_mut(channel).ok_or(Error::OutOfBounds { band })?;
                *limit = rows.min(*limit);
            }
        }
    }
    Ok(limits)
}
