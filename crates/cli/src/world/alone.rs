//! What stands in for MPI in a build without it.

use huygens::{Error, Refusal};

use super::{World, launcher};

pub enum Connection {}

/// As one of several, every process would do the whole job, and write the same files.
pub fn join() -> Result<World, Error> {
    if launcher::is_one_of_several(|name| std::env::var(name).ok()) {
        let cause = "this build of huygens has no MPI, so each process would do the whole job";
        let cure = "Build it with `cargo build --release --features mpi`, or start one process";
        return Err(Refusal::new("mpirun or srun", cause, cure).into());
    }
    Ok(World::default())
}
