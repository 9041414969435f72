//! `huygens sweep` and `huygens optimize` as a shell sees them.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

/// A folder with `pair.json`: two sources `d` apart, whose second lags by `shift`.
struct Folder(TempDir);

struct Outcome {
    code: Option<i32>,
    out: String,
    errors: String,
}

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        let scene = json!({
            "version": 1,
            "units": { "length": "mm", "frequency": "GHz" },
            "parameters": { "shift": { "value": 0, "min": -180, "max": 0, "step": 15 }, "d": 25, "cell": 5 },
            "domain": { "size": [150, 150], "cell": "cell" },
            "sources": [{ "type": "point", "position": [-10, 0], "repeat": { "count": 2, "step": ["d", 0], "phase_step": "shift" } }],
            "monitors": { "=far": { "type": "far_field", "frequencies": [3] } },
            "goal": { "maximize": "=far.front_to_back_db", "vary": ["shift=-120:0"] },
        });
        fs::write(folder.path("pair.json"), scene.to_string()).unwrap();
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_huygens"));
        command.args(line.split(' ')).current_dir(self.0.path());
        command
    }

    fn huygens(&self, line: &str) -> Outcome {
        let output = self.command(line).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Outcome { code: output.status.code(), out: text(output.stdout), errors: text(output.stderr) }
    }
}

#[test]
fn a_sweep_outlasts_a_failed_point_and_keeps_warnings() {
    let folder = Folder::new();
    let sweep = folder.huygens(
        "sweep pair.json --set shift=-90 --vary d=25,500 --vary cell=5,12.5 --out out --number =far.directivity@0deg",
    );
    assert_eq!(sweep.code, Some(0), "{}", sweep.errors);
    assert!(
        sweep.errors.contains("2 of 4 points failed") && sweep.errors.contains("(coarse_grid): at 1 of 4"),
        "{}",
        sweep.errors
    );
    let rows: Vec<&str> = sweep.out.lines().collect();
    assert_eq!(rows[0], "d,cell,'=far.directivity@0deg,warnings,failure");
    let cardioid: f64 = rows[1].strip_prefix("25,5,").unwrap().strip_suffix(",,").unwrap().parse().unwrap();
    assert!((cardioid - 2.0).abs() < 1e-4, "{cardioid}");
    assert!(
        rows[2].starts_with("500,5,,,") && rows[2].contains("sources[0]") && rows[3].contains("coarse_grid: "),
        "{rows:?}"
    );
    assert_eq!(folder.read("out/sweep.csv"), sweep.out);
    assert_eq!(folder.read("out/sweep-_far_directivity_0deg.svg").matches(r##"fill="#d5d9e0""##).count(), 2);
    assert_eq!(folder.huygens("sweep pair.json --vary d=400,500").code, Some(1));
}

#[test]
fn a_sweep_that_is_killed_goes_on_and_leaves_no_file() {
    let folder = Folder::new();
    // The second point fails, which is told once the first is in the journal.
    let line = "sweep pair.json --vary d=25,500 --vary shift --threads 1";
    let mut child = folder.command(line).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    BufReader::new(child.stderr.take().unwrap()).lines().find(|line| line.as_ref().unwrap().starts_with("failed"));
    child.kill().unwrap();
    child.wait().unwrap();
    let (resumed, whole) = (folder.huygens(line), folder.huygens(&line.replace("threads 1", "threads 3")));
    assert!(resumed.errors.contains("Resuming") && !whole.errors.contains("Resuming"), "{}", resumed.errors);
    assert_eq!((resumed.out.lines().count(), &resumed.out), (23, &whole.out));
    assert_eq!(fs::read_dir(folder.0.path()).unwrap().count(), 1);
}

#[test]
fn a_journal_survives_a_torn_line_and_refuses_other_work() {
    let folder = Folder::new();
    let line = "sweep pair.json --vary shift=-90:0:3 --number =far.max_directivity --threads 1 --out out";
    let whole = folder.huygens(line).out;
    // A number that no run gives shows that its point is not run again.
    let mut lines: Vec<String> = folder.read("out/sweep.jsonl").lines().map(String::from).collect();
    lines[1] = json!({ "index": 0, "values": [-90], "numbers": [77], "warnings": [] }).to_string();
    let torn = lines.join("\n");
    fs::write(folder.path("out/sweep.jsonl"), &torn[..torn.len() - 9]).unwrap();
    let resumed = folder.huygens(line);
    assert!(resumed.errors.contains("torn") && resumed.out.contains("\n-90,77,,\n"), "{}", resumed.errors);
    assert!(resumed.out.lines().skip(2).eq(whole.lines().skip(2)));
    assert!(folder.huygens(line).errors.contains("has 3 points"));

    let journal = folder.read("out/sweep.jsonl");
    for (other, what) in [
        (format!("{line} --set d=30"), "another scenario"),
        (line.replace("0:3", "0:4"), "another set of ranges"),
        (line.replace("max_directivity", "radiated_power"), "another set of numbers"),
    ] {
        let refused = folder.huygens(&other);
        assert!(refused.code == Some(2) && refused.errors.contains(what), "{}", refused.errors);
    }
    assert_eq!((folder.read("out/sweep.jsonl"), folder.read("out/sweep.csv")), (journal, resumed.out));
}

#[test]
fn a_search_can_be_taken_further_and_saves_its_best_design() {
    let folder = Folder::new();
    let report = |line: &str| serde_json::from_str::<Value>(&folder.huygens(line).out).unwrap();
    assert_eq!(report("optimize pair.json --runs 3 --out out")["ending"], "spent");
    let found = report("optimize pair.json --out out");
    assert_eq!((&found["best"]["parameters"], &found["ending"]), (&json!({ "shift": -90.0 }), &json!("settled")));
    assert_eq!(folder.read("out/search.jsonl").lines().count() - 1, found["runs"]);
    assert_eq!(report("run out/best.json")["monitors"]["=far"]["front_to_back_db"][0], found["best"]["value"]);
    let hopeless = folder.huygens("optimize pair.json --vary d=400:500");
    assert!(hopeless.code == Some(1) && hopeless.errors.contains("none of the first"), "{}", hopeless.errors);
}

#[test]
fn a_sweep_over_phases_is_superposed() {
    let folder = Folder::new();
    // The first point cancels too far, and is run.
    let line = "sweep pair.json --set d=5 --vary shift=-180:0:5 --number =far.radiated_power";
    let [summed, direct] = [line.into(), format!("{line} --direct")].map(|line| folder.huygens(&line));
    assert!(summed.errors.contains("from 2 runs") && !direct.errors.contains("Superposing"), "{}", summed.errors);
    let [summed, direct] = [summed, direct].map(|own| {
        own.out.lines().skip(1).map(|row| row.split(',').nth(1).unwrap().parse().unwrap()).collect::<Vec<f64>>()
    });
    assert!(summed.len() == 5 && summed[0] == direct[0] && summed != direct, "{summed:?}");
    assert!(summed.iter().zip(&direct).all(|(own, other)| (own / other - 1.0).abs() < 3e-6), "{summed:?} {direct:?}");
    assert!(!folder.huygens("sweep pair.json --vary d=10:50:5").errors.contains("Superposing"));
}

#[test]
fn a_search_reports_the_scenarios_own_start_though_the_bounds_leave_it_out() {
    let folder = Folder::new();
    let own: Value = serde_json::from_str(&folder.huygens("run pair.json --set shift=-90").out).unwrap();
    let search = folder.huygens("optimize pair.json --set shift=-90 --vary shift=-45:0 --runs 3");
    let report: Value = serde_json::from_str(&search.out).unwrap();
    assert_eq!(report["start"]["parameters"], json!({ "shift": -90.0 }));
    assert_eq!(report["start"]["value"], own["monitors"]["=far"]["front_to_back_db"][0]);
    assert_eq!(report["best"]["parameters"], json!({ "shift": -45.0 }));
    assert!(search.errors.contains("better than any found within them"), "{}", search.errors);
}

#[cfg(target_os = "linux")]
#[test]
fn a_result_goes_wherever_it_still_can() {
    let folder = Folder::new();
    for (line, file) in [
        ("run pair.json --out a", "a/result.json"),
        ("sweep pair.json --vary d=20,25 --out b", "b/sweep.csv"),
        ("optimize pair.json --runs 2 --out c", "c/best.json"),
    ] {
        let output = folder.command(line).stdout(fs::File::create("/dev/full").unwrap()).output().unwrap();
        assert_eq!(output.status.code(), Some(1), "{line}");
        assert!(folder.read(file).len() > 50, "{line}");
    }
    fs::create_dir_all(folder.path("d/result.json")).unwrap();
    let blocked = folder.huygens("run pair.json --out d");
    assert!(blocked.code == Some(1) && blocked.errors.contains("result.json cannot be written"), "{}", blocked.errors);
    assert!(blocked.out.contains("max_directivity") && folder.path("d/field.png").exists());
}

#[test]
fn an_inverse_design_that_is_killed_goes_on_and_hands_over_polygons() {
    let folder = Folder::new();
    let region = json!({ "shape": "design", "center": [2, 1], "size": [20, 36], "materials": ["vacuum", { "epsilon": 2.5 }], "min_feature": 7 });
    let scene = json!({
        "version": 1,
        "title": "<script>",
        "units": { "length": "mm", "frequency": "GHz" },
        "domain": { "size": [80, 70], "cell": 1.5 },
        "objects": [region],
        "sources": [{ "type": "point", "position": [-18, 0] }],
        "monitors": { "far": { "type": "far_field", "frequencies": [10] } },
    });
    fs::write(folder.path("block.json"), scene.to_string()).unwrap();
    let line = "optimize block.json --maximize far.directivity@0deg --runs 40 --out out";
    let mut child = folder.command(line).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    BufReader::new(child.stderr.take().unwrap()).lines().find(|line| line.as_ref().unwrap().starts_with("iteration 1"));
    child.kill().unwrap();
    child.wait().unwrap();
    let resumed = folder.huygens(line);
    assert!(resumed.code == Some(0) && resumed.errors.contains("Resuming"), "{}", resumed.errors);

    let [report, result] =
        [resumed.out, folder.huygens("run out/best.json").out].map(|own| serde_json::from_str::<Value>(&own).unwrap());
    assert_eq!(report["best"]["value"], result["monitors"]["far"]["directivity"][0][0]);
    assert!(result["run"]["cell"][0].as_f64().unwrap() < 0.8 && !folder.read("out/best.json").contains("design"));
    assert!(!folder.read("out/best.svg").contains("<script"));
    assert_eq!(folder.huygens("import out/best.gds").code, Some(0));
    assert_eq!(folder.huygens(&format!("{line} --seed 2")).code, Some(2));
}
