//! What stands in for MPI in a build without it.

use std::env;

use huygens::{Error, Refusal};

use super::World;

pub enum Connection {}

/// Under `mpirun` every process would do the whole job, and write the same files.
pub fn join() -> Result<World, Error> {
    match env::var("OMPI_COMM_WORLD_SIZE") {
        Ok(count) if count != "1" => {
            let cure = "Build it with `cargo build --release --features mpi`";
            Err(Refusal::new("mpirun", "this build of huygens has no MPI", cure).into())
        }
        _ => Ok(World::default()),
    }
}
