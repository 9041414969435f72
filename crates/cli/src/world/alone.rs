//! What stands in for MPI in a build without it.

use huygens::Error;
use huygens_model::refuse_if;

use super::{World, launcher};

pub enum Connection {}

/// As one of several, every process would do the whole job, and write the same files.
pub fn join() -> Result<World, Error> {
    refuse_if!(launcher::is_one_of_several(|name| std::env::var(name).ok()), "mpirun or srun", built_without_mpi);
    Ok(World::default())
}
