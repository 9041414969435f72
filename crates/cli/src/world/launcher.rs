//! What the launchers of Open MPI, MPICH and Slurm tell a process. `variable` reads its environment.

const OPEN_MPI_COUNT: &str = "OMPI_COMM_WORLD_SIZE";
const RANKS: [&str; 2] = ["PMIX_RANK", "PMI_RANK"];

pub fn is_present(variable: impl Fn(&str) -> Option<String>) -> bool {
    RANKS.into_iter().chain([OPEN_MPI_COUNT]).any(|name| variable(name).is_some())
}

#[cfg(any(test, not(feature = "mpi")))]
pub fn is_one_of_several(variable: impl Fn(&str) -> Option<String>) -> bool {
    let first = |names: &[&str]| names.iter().find_map(|name| variable(name)?.trim().parse::<u64>().ok());
    let count = first(&[OPEN_MPI_COUNT, "PMI_SIZE", "SLURM_STEP_NUM_TASKS", "SLURM_NTASKS"]);
    is_present(&variable) && (count > Some(1) || first(&RANKS) > Some(0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_launcher_is_noticed_and_a_lone_task_is_not() {
        for (environment, expected) in [
            ("OMPI_COMM_WORLD_SIZE=4", true),
            ("PMIX_RANK=0 SLURM_STEP_NUM_TASKS=4", true),
            ("PMI_RANK=0 PMI_SIZE=2", true),
            ("PMIX_RANK=3", true),
            ("OMPI_COMM_WORLD_SIZE=1 PMIX_RANK=0 SLURM_NTASKS=8", false),
            ("PMIX_RANK=0 SLURM_STEP_NUM_TASKS=1 SLURM_NTASKS=8", false),
            // A batch script's own shell.
            ("SLURM_NTASKS=8", false),
        ] {
            let variable = |name: &str| {
                environment.split(' ').find_map(|entry| Some(entry.strip_prefix(name)?.strip_prefix('=')?.to_owned()))
            };
            assert_eq!(is_one_of_several(variable), expected, "{environment}");
        }
    }
}
