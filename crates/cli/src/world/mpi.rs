//! The processes of `mpirun`.

use std::sync::Arc;
use std::{env, panic};

use huygens::{Error, Exchange, Parcel};
use mpi::collective::SystemOperation;
use mpi::environment::{Threading, Universe};
use mpi::topology::SimpleCommunicator;
use mpi::traits::{Communicator, CommunicatorCollectives, Destination, Source};

use super::{World, launcher};

/// Values in one sum. MPI counts them in 32 bits.
const LONGEST_SUM: usize = 1 << 20;

/// MPI ends when this is dropped.
pub type Connection = Universe;

struct Mpi;

pub fn join() -> Result<World, Error> {
    // Without a launcher MPI is not started, which saves its delay.
    if !launcher::is_present(|name| env::var(name).ok()) {
        return Ok(World::default());
    }
    // Whichever of a rank's threads is free does the trade.
    let (universe, _) = mpi::initialize_with_threading(Threading::Serialized)
        .filter(|(_, level)| *level >= Threading::Serialized)
        .ok_or_else(|| {
            Error::Failed("mpi: this library cannot be called from threads. Use Open MPI or MPICH.".into())
        })?;
    // The others would wait for ever for a rank that unwinds.
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        report(panic);
        SimpleCommunicator::world().abort(1);
    }));
    let on_this_machine = universe.world().split_shared(0).size() as usize;
    Ok(World { exchange: Some((Arc::new(Mpi), on_this_machine)), _connection: Some(universe) })
}

impl Exchange for Mpi {
    fn rank(&self) -> usize {
        SimpleCommunicator::world().rank() as usize
    }

    fn count(&self) -> usize {
        SimpleCommunicator::world().size() as usize
    }

    fn sum(&self, values: &mut [f64]) {
        for part in values.chunks_mut(LONGEST_SUM) {
            let own = part.to_vec();
            SimpleCommunicator::world().all_reduce_into(&own[..], part, SystemOperation::sum());
        }
    }

    fn swap(&self, parcels: [Parcel; 2], meanwhile: &mut dyn FnMut()) {
        let world = SimpleCommunicator::world();
        mpi::request::scope(|scope| {
            let (mut sends, mut receipts) = (Vec::new(), Vec::new());
            // A message's tag is the side on which it leaves.
            for (side, Parcel { rank, outgoing, incoming }) in (0..).zip(parcels) {
                let other = world.process_at_rank(rank as i32);
                receipts.extend(
                    (!incoming.is_empty()).then(|| other.immediate_receive_into_with_tag(scope, incoming, 1 - side)),
                );
                sends.extend((!outgoing.is_empty()).then(|| other.immediate_send_with_tag(scope, outgoing, side)));
            }
            meanwhile();
            receipts.into_iter().chain(sends).for_each(|request| request.wait_without_status());
        });
    }
}
