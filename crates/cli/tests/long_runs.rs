//! Checkpoints, and runs under `mpirun`.

use std::fs;
use std::path::Path;
use std::process::{Command, Output, Stdio};
use std::thread::sleep;
use std::time::Duration;

use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};

const HUYGENS: &str = env!("CARGO_BIN_EXE_huygens");

/// A folder with `scene.json`: a metal bead in a plane wave, or in 2D a rod on a period.
fn folder(is_volume: bool, changes: Value) -> TempDir {
    let metal = json!({"poles": [{"type": "drude", "plasma": "p", "damping": 1}]});
    let mut scene = match is_volume {
        true => json!({
            "domain": {"size": [36, 36, 72], "cell": 3, "pml_layers": 4},
            "objects": [{"shape": "sphere", "center": [1, 0, 2], "radius": 11, "material": metal}],
            "sources": [{"type": "plane_wave", "direction": [0, 0, 1], "polarization": [1, 0, 0]}],
            "monitors": {"m": {"type": "cross_sections", "frequencies": [4, 5]}},
            "stop": {"steps": 400},
        }),
        false => json!({
            "domain": {"size": [200, 60], "cell": 1, "polarization": "Hz", "boundaries": {"y": "periodic"}},
            "objects": [{"shape": "circle", "center": [1, 2], "radius": 21, "material": metal}],
            "sources": [{"type": "plane_wave", "direction": [1, 0]}],
            "monitors": {"m": {"type": "reflection_transmission", "frequencies": [3, 4]}},
            "stop": {"steps": 2000},
        }),
    };
    (scene["version"], scene["units"]) = (json!(1), json!({"length": "mm", "frequency": "GHz"}));
    scene["parameters"] = json!({"p": {"value": 9, "min": 5, "max": 12}});
    changes.as_object().unwrap().iter().for_each(|(key, value)| scene[key] = value.clone());
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("scene.json"), scene.to_string()).unwrap();
    folder
}

/// On so many ranks, or without MPI for none.
fn command(ranks: usize, folder: &Path, words: &str) -> Command {
    let mut command = Command::new(if ranks == 0 { HUYGENS } else { "mpirun" });
    if ranks > 0 {
        // Shared memory only, and an end to any hang.
        let options = "--allow-run-as-root --oversubscribe --timeout 240 --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo";
        command.args(options.split(' ')).args(["-n", &ranks.to_string(), HUYGENS]);
    }
    command.args(words.split(' ')).current_dir(folder).stdin(Stdio::null());
    command
}

fn finish(ranks: usize, folder: &TempDir, words: &str) -> Output {
    command(ranks, folder.path(), words).output().unwrap()
}

fn errors(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into_owned()
}

#[track_caller]
fn result(output: &Output) -> Value {
    assert!(output.status.success(), "{}", errors(output));
    serde_json::from_slice(&output.stdout).unwrap()
}

#[track_caller]
fn assert_fails(output: &Output, code: i32, words: &str) {
    let errors = errors(output);
    assert_eq!((output.status.code(), errors.matches("error: ").count()), (Some(code), 1), "{errors}");
    assert!(errors.contains(words) && output.stdout.is_empty(), "{errors}");
}

const SAVED_RUN: &str = "run scene.json --checkpoint state --checkpoint-every 0";

/// Kills a run that does little but write checkpoints, once its index has changed.
fn interrupt(folder: &TempDir) {
    let index = || fs::read(folder.path().join("state/checkpoint.json")).ok();
    let (before, mut run) = (index(), command(0, folder.path(), SAVED_RUN).stdout(Stdio::null()).spawn().unwrap());
    while index() == before {
        assert!(run.try_wait().unwrap().is_none(), "the run ended before it could be killed");
        sleep(Duration::from_millis(1));
    }
    run.kill().unwrap();
    run.wait().unwrap();
}

#[test]
fn a_killed_run_resumes_to_the_same_bits_and_leaves_nothing_behind() {
    let folder = folder(false, json!({"stop": {"steps": 40_000}}));
    let wanted = result(&finish(0, &folder, "run scene.json"));
    (0..3).for_each(|_| interrupt(&folder));
    // What a kill in the middle of the next checkpoint leaves.
    fs::write(folder.path().join("state/39999-0.huygens-state"), "torn").unwrap();
    fs::write(folder.path().join("state/checkpoint.new"), "{").unwrap();
    assert_fails(&finish(0, &folder, &format!("{SAVED_RUN} --set p=8")), 2, "of other parameters");

    let resumed = finish(0, &folder, SAVED_RUN);
    assert!(errors(&resumed).contains("Resuming at step"));
    assert_eq!(result(&resumed)["monitors"], wanted["monitors"]);
    assert_eq!(fs::read_dir(folder.path().join("state")).unwrap().count(), 0);
}

#[test]
fn a_damaged_checkpoint_is_refused_and_kept() {
    let folder = folder(false, json!({"stop": {"steps": 400_000}}));
    interrupt(&folder);
    let files = || fs::read_dir(folder.path().join("state")).unwrap().map(|entry| entry.unwrap().path());
    for path in files().filter(|path| path.extension().is_some_and(|own| own == "huygens-state")) {
        let mut bytes = fs::read(&path).unwrap();
        bytes.iter_mut().skip(5000).take(1).for_each(|byte| *byte ^= 1);
        fs::write(path, bytes).unwrap();
    }
    let count = files().count();
    assert_fails(&finish(0, &folder, SAVED_RUN), 2, "it is damaged");
    assert_eq!(files().count(), count);
    assert_fails(&finish(0, &folder, "run scene.json --checkpoint scene.json/state"), 1, "cannot be written");
}

#[test]
fn a_run_outlasts_a_checkpoint_that_cannot_be_saved() {
    // Enough steps for several checkpoints, none of whose indices can be written.
    let folder = folder(false, json!({"stop": {"steps": 12_000}}));
    fs::create_dir_all(folder.path().join("state/checkpoint.new")).unwrap();
    let run = finish(0, &folder, SAVED_RUN);
    assert_eq!(result(&run)["run"]["steps"], 12_000);
    assert_eq!(errors(&run).matches("The run goes on").count(), 1, "{}", errors(&run));
}

#[cfg(feature = "mpi")]
mod mpi {
    use super::*;

    fn numbers(value: &Value) -> Vec<f64> {
        value.as_array().unwrap().iter().map(|own| own.as_f64().unwrap()).collect()
    }

    #[test]
    fn two_three_and_four_ranks_match_one_process() {
        for (is_volume, key) in [(true, "extinction"), (false, "reflectance")] {
            let folder = folder(is_volume, json!({}));
            let wanted = result(&finish(0, &folder, "run scene.json --out 0"));
            for (ranks, more) in [(2, "--threads 2"), (3, "--checkpoint state --checkpoint-every 0"), (4, "--out 4")] {
                let found = result(&finish(ranks, &folder, &format!("run scene.json {more}")));
                assert_eq!((&found["run"]["ranks"], &found["warnings"]), (&json!(ranks), &wanted["warnings"]));
                let [found, wanted] = [&found, &wanted].map(|own| numbers(&own["monitors"]["m"][key]));
                assert!(found.len() == 2 && found.iter().zip(&wanted).all(|(a, b)| (a / b - 1.0).abs() < 1e-9));
            }
            let [plain, split] = ["0", "4"].map(|out| fs::read(folder.path().join(out).join("field.png")).unwrap());
            assert!(plain == split);
        }
    }

    #[test]
    fn trouble_on_any_rank_ends_all_with_one_message() {
        let folder = folder(true, json!({}));
        assert_fails(&finish(3, &folder, "run absent.json"), 2, "cannot be read");
        assert_fails(&finish(3, &folder, "run scene.json --set q=1"), 2, "q");
        assert_fails(&finish(3, &folder, "run scene.json --out scene.json/out"), 1, "--out");
        // Only the last rank meets this.
        fs::create_dir_all(folder.path().join("state/trial-2.huygens-state")).unwrap();
        assert_fails(&finish(3, &folder, SAVED_RUN), 1, "cannot be written");
    }

    #[test]
    fn a_sweep_gives_the_same_table_on_ranks() {
        let (folder, words) =
            (folder(false, json!({})), "sweep scene.json --vary p=5:12:5 --number m.reflectance@3GHz --out out");
        let [plain, spread] = [0, 3].map(|ranks| finish(ranks, &folder, &format!("{words}{ranks}")));
        assert!(spread.status.success(), "{}", errors(&spread));
        assert_eq!(String::from_utf8_lossy(&plain.stdout).lines().count(), 6);
        assert_eq!(plain.stdout, spread.stdout);
    }
}
