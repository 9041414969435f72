//! The `huygens` program as a shell sees it.

use std::fs;
use std::io::Write;
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

struct Outcome {
    code: Option<i32>,
    out: String,
    errors: String,
}

fn start(arguments: &[&str], input: &[u8]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_huygens"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child
}

fn finish(child: Child) -> Outcome {
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { code: output.status.code(), out: text(output.stdout), errors: text(output.stderr) }
}

fn huygens(arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
    finish(start(arguments, input.as_ref()))
}

impl Outcome {
    #[track_caller]
    fn json(&self) -> Value {
        assert_eq!(self.code, Some(0), "{}", self.errors);
        serde_json::from_str(&self.out).unwrap()
    }

    #[track_caller]
    fn assert_refused(&self, words: &str) {
        assert_eq!((self.code, self.out.as_str()), (Some(2), ""));
        assert!(self.errors.contains(words), "{}", self.errors);
    }
}

/// A small cardioid pair, with `changes` made at the top level.
fn scene(changes: Value) -> String {
    let mut scene = json!({
        "version": 1,
        "units": { "length": "mm", "frequency": "GHz" },
        "parameters": { "shift": -90 },
        "domain": { "size": [200, 200], "cell": 5 },
        "sources": [{ "type": "point", "position": [0, 0], "repeat": { "count": 2, "step": [25, 0], "phase_step": "shift" } }],
        "monitors": { "far": { "type": "far_field", "frequencies": [3] } },
    });
    scene.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    scene.to_string()
}

#[test]
fn an_imported_deck_can_run_and_a_card_is_refused_at_its_line() {
    let deck = "GW 1 11 0 -5 9 0 5 9 .001\nGE 1\nGN 3 0 0 0 13 .005\nEX 0 1 6 0 1 0\nFR 0 1 0 0 14.2\n";
    let imported = huygens(&["import", "-"], deck);
    assert!(imported.errors.starts_with("warning (ground_changed): -, line 3: "), "{}", imported.errors);
    let checked = huygens(&["check", "-"], imported.json().to_string());
    assert_eq!((checked.code, checked.errors.as_str()), (Some(0), ""));
    huygens(&["import", "-"], format!("{deck}TL 1 1 1 6 50")).assert_refused("line 6: the TL card");
    huygens(&["import", "-", "--layer", "1"], deck).assert_refused("no GDSII layout");
}

#[test]
fn run_prints_the_result_alone_and_set_changes_it() {
    let backwards = |result: &Value| result["monitors"]["far"]["directivity"][0][180].as_f64().unwrap();
    let plain = huygens(&["run", "-", "--threads", "1"], scene(json!({})));
    assert_eq!((plain.errors.as_str(), &plain.json()["run"]["threads"]), ("", &json!(1)));
    assert!(backwards(&plain.json()) < 3e-5);
    assert!(backwards(&huygens(&["run", "-", "--set", "shift=(pi/2) rad"], scene(json!({}))).json()) > 1.9999);
}

#[test]
fn a_file_in_utf_16_and_its_link_give_the_same_result() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("scène.json");
    let text = format!("\u{feff}// saved by Notepad\r\n{}", scene(json!({})));
    fs::write(&file, text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>()).unwrap();
    let file = file.to_str().unwrap();
    let link = huygens(&["link", file, "--base", "https://example.org/lab/#old"], "").out;
    assert!(link.starts_with("https://example.org/lab/#s1."));

    let expected = &huygens(&["run", file], "").json()["monitors"];
    assert_eq!(&huygens(&["run", &format!("({}).", link.trim())], "").json()["monitors"], expected);
    assert_eq!(&huygens(&["run", "-"], &link).json()["monitors"], expected);
    huygens(&["run", &link[..link.len() - 20]], "").assert_refused("cut short");
}

#[test]
fn a_long_link_is_whole_and_says_that_it_is_long() {
    let noise: Vec<u64> = (1..400u64).map(|index| index.wrapping_mul(0x9e37_79b9_7f4a_7c15)).collect();
    let link = huygens(&["link", "-"], scene(json!({ "view": { "noise": noise } })));
    assert!(link.errors.contains("Consider sharing the file"));
    assert_eq!(huygens_scenario::link::decode(&link.out).unwrap()["view"]["noise"], json!(noise));
}

#[test]
fn refusals_exit_with_2_and_name_the_place() {
    let outside = scene(json!({ "sources": [{ "type": "point", "position": [900, 0] }] }));
    huygens(&["run", "-"], &outside).assert_refused("sources[0]");
    huygens(&["check", "-"], &outside).assert_refused("sources[0]");
    huygens(&["link", "-"], "{").assert_refused("line 1");
    huygens(&["run", "-", "--set", "shfit=1"], scene(json!({}))).assert_refused("Write \"shift\"");
    huygens(&["run", "-", "--set", "shift"], "").assert_refused("NAME=VALUE");
    huygens(&["run", "-", "--threads", "0"], "").assert_refused("--threads");
    huygens(&["run", "horn"], "").assert_refused("huygens examples horn > horn.json");
    huygens(&["examples", "hron"], "").assert_refused("Write \"horn\"");
}

#[test]
fn a_warning_goes_once_to_standard_error_and_into_the_result() {
    let outcome = huygens(&["run", "-"], scene(json!({ "domain": { "size": [300, 300], "cell": 15 } })));
    assert_eq!(outcome.errors.matches("warning (coarse_grid)").count(), 1, "{}", outcome.errors);
    assert!(outcome.json()["warnings"].to_string().contains("coarse_grid"));
}

#[test]
fn examples_check_schema_and_help() {
    assert_eq!(huygens(&["examples"], "").out.lines().count(), huygens_examples::SCENES.len());
    let report = huygens(&["check", "-"], huygens(&["examples", "single-source"], "").out).out;
    assert!(report.contains("120 × 120 cells of 5 mm") && report.contains("f = 3 GHz"), "{report}");
    assert_eq!(huygens(&["schema"], "").json(), huygens_scenario::schema());
    assert!(huygens(&["--help"], "").out.contains("Examples:"));
}

#[test]
fn out_writes_tables_and_pictures_in_which_text_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("new/folder");
    let monitors = json!({
        "far": { "type": "far_field", "frequencies": [3] },
        "FAR": { "type": "field_map", "frequencies": [3, 2.5] },
        "../p": { "type": "probe", "position": [50, 0] },
    });
    let input = scene(json!({ "title": "<script>&", "monitors": monitors }));
    let outcome = huygens(&["run", "-", "--out", out.to_str().unwrap()], &input);
    let read = |name: &str| fs::read_to_string(out.join(name)).unwrap();
    assert_eq!(read("result.json"), outcome.out);

    let pattern = read("far_-pattern.csv");
    assert!(pattern.starts_with("Angle (°),Directivity,Outward only,Right "));
    let column: Vec<f64> = pattern.lines().skip(1).map(|row| row.split(',').nth(1).unwrap().parse().unwrap()).collect();
    assert_eq!(json!(column), outcome.json()["monitors"]["far"]["directivity"][0]);
    assert!(read("far-amplitude-1.csv").starts_with("x (mm),y (mm),Amplitude (V/m)\n"));
    assert!(read("___p-H.csv").starts_with("Time (s),Hx (A/m),Hy (A/m)\n"));
    assert!(fs::read(out.join("field.png")).unwrap().starts_with(b"\x89PNG"));
    for picture in [read("field.svg"), read("far_-pattern.svg")] {
        assert!(picture.contains("&lt;script&gt;&amp;") && !picture.contains("<script"));
    }

    let onto_a_file = huygens(&["run", "-", "--out", out.join("field.png").to_str().unwrap()], &input);
    assert_eq!((onto_a_file.code, onto_a_file.errors.contains("--out")), (Some(1), true));
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let mut child = start(&["run", "-"], scene(json!({})).as_bytes());
    drop(child.stdout.take());
    let outcome = finish(child);
    assert_eq!((outcome.code, outcome.errors.as_str()), (Some(0), ""));
}

#[test]
fn fit_prints_a_material_that_runs_and_asks_for_a_missing_unit() {
    let table = "f;eps1;eps2\n1;9;1,5\n2;7,5;2,6\n3;6,2;2,9\n5;4,6;2,5\n9;3,6;1,6\n";
    huygens(&["fit", "-"], table).assert_refused("--unit with one of: nm (from 1 nm to 9 nm)");
    huygens(&["fit", "-", "--unit", "GHz", "--from", "2", "--to", "5GHz"], table).assert_refused("--from: ");
    huygens(&["fit", "-", "--unit", "GHz", "--from", "1nm", "--to", "2nm"], table).assert_refused("no data there");

    let folder = tempfile::tempdir().unwrap();
    let fitted = huygens(&["fit", "-", "--unit", "GHz", "--out", folder.path().to_str().unwrap()], table);
    assert!(fitted.errors.contains("from 1 GHz to 9 GHz. Error in ε: "), "{}", fitted.errors);
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    assert!(read("measured.csv").starts_with("Frequency (GHz),n,k,ε′,ε″\n1,3.01") && read("k.svg").contains("fitted"));
    let disc = json!({ "shape": "circle", "center": [0, 50], "radius": 20, "material": fitted.json() });
    assert_eq!(huygens(&["check", "-"], scene(json!({ "objects": [disc] }))).code, Some(0));
    assert!(huygens(&["materials"], "").out.contains("au-johnson"));
}

#[test]
fn out_sets_a_spectrum_beside_its_exact_curve() {
    let monitor = json!({ "type": "reflection_transmission", "wavelengths": [120, 100, 80], "angles": [0, 20] });
    let slab = scene(json!({
        "title": "<Slab>",
        "domain": { "size": [200, 8], "cell": 2, "boundaries": { "y": "periodic" } },
        "objects": [{ "shape": "box", "center": [0, 0], "size": [12.5, 8], "material": { "index": 2 } }],
        "sources": [{ "type": "plane_wave", "direction": 0 }],
        "monitors": { "slab": monitor },
    }));
    let folder = tempfile::tempdir().unwrap();
    huygens(&["run", "-", "--out", folder.path().to_str().unwrap()], slab).json();
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    let shares = read("slab-shares.csv");
    assert!(shares.starts_with("Wavelength (mm),Reflectance,\"Reflectance, transfer matrices\","), "{shares}");
    // A quarter-wave slab of index 2 reflects (3/5)².
    let row: Vec<f64> = shares.lines().nth(2).unwrap().split(',').map(|cell| cell.parse().unwrap()).collect();
    assert!((row[0] - 100.0).abs() + (row[2] - 0.36).abs() < 1e-9 && (row[1] - 0.36).abs() < 0.01, "{row:?}");
    assert_eq!(read("slab-angles-2.csv").lines().count(), 3);
    assert!(read("slab-shares.svg").contains("&lt;Slab&gt;: slab"));
}

/// A small 3D scene with two unlike dipoles, the first of which is driven.
fn antennas(changes: Value) -> String {
    let wire = |x: i32, end: i32| json!({ "shape": "wire", "from": [x, 0, -end], "to": [x, 0, end], "radius": 0.5 });
    let port = |x: i32| json!({ "type": "port", "from": [x, 0, -6], "to": [x, 0, 6], "amplitude": i32::from(x > 0) });
    let mut keys = json!({
        "parameters": {},
        "domain": { "size": [144, 72, 216], "cell": 12, "pml_layers": 6 },
        "objects": [wire(24, 69), wire(-24, 78)],
        "sources": [port(24), port(-24)],
        "stop": { "decay_db": -40 },
    });
    keys.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    scene(keys)
}

#[test]
fn out_writes_the_files_of_antenna_tools_and_theory_reads_the_matrix() {
    let monitors = json!({
        "far": { "type": "far_field", "frequencies": [1] },
        "feed": { "type": "port", "port": "1", "frequencies": [1.1, 1] },
        "s": { "type": "s_parameters", "frequencies": [1.1, 1] },
        "map": { "type": "field_map", "normal": "y", "component": "Ez", "frequencies": [1] },
    });
    let theory = json!([
        { "label": "Reciprocity", "monitor": "s", "field": "s.amplitude.*.1.0", "reference": "s.amplitude.*.0.1" },
        { "label": "No ring", "monitor": "far", "field": "h_plane.directivity", "curve": 1.64 },
    ]);
    let folder = tempfile::tempdir().unwrap();
    let input = antennas(json!({ "title": "<Pair>", "monitors": monitors, "theory": theory }));
    let measured = folder.path().join("a<b.s1p");
    fs::write(&measured, "# MHz DB R 75\n1000 -7 0\n1100 -9 0\n").unwrap();
    let [out, measured] = [folder.path(), &measured].map(|path| path.to_str().unwrap());
    let outcome = huygens(&["run", "-", "--out", out, "--measured", measured], input);
    let (result, bytes) = (&outcome.json()["monitors"], |name: &str| fs::read(folder.path().join(name)).unwrap());
    let read = |name: &str| String::from_utf8_lossy(&bytes(name)).into_owned();
    assert!(["s", "feed"].iter().all(|name| read(&format!("{name}-measured.svg")).contains("S11, a&lt;b.s1p (75 Ω)")));
    let verdicts: Vec<&str> = outcome.errors.lines().filter(|line| line.starts_with("theory")).collect();
    assert!(verdicts[0].contains("within") && verdicts[1].contains("MORE THAN"), "{verdicts:?}");

    let numbers = |line: &str| line.split_whitespace().map(|word| word.parse().unwrap()).collect::<Vec<f64>>();
    let (matrix, row) = (&result["s"]["s"], numbers(read("s-touchstone.s2p").lines().nth(4).unwrap()));
    let expected = [&matrix["amplitude"][1][1][0], &matrix["phase"][1][1][1]].map(|value| value.as_f64().unwrap());
    assert!(row[0] == 1e9 && (row[3] - expected[0]).abs() + (row[8] - expected[1]).abs() < 1e-9, "{row:?}");
    assert!(read("feed-touchstone.s1p").contains("# Hz S MA R 50\n1.00000000000e9 "));

    // The longer wire reflects, so the loss is 0 towards the beam and the front-to-back ratio behind it.
    let msi = read("far-pattern.msi");
    let losses: Vec<f64> = msi.lines().skip(11).take(360).map(|line| numbers(line)[1]).collect();
    let back = result["far"]["front_to_back_db"][0].as_f64().unwrap();
    assert!(losses[0] < 0.02 && back > 3.0 && (losses[180] - back).abs() < 0.01, "{back} {losses:?}");
    assert!(msi.contains("FREQUENCY 1000.000\r\n") && msi.contains("POLARIZATION V") && msi.lines().count() == 732);

    let count = |key: &str| result["map"][key].as_array().unwrap().len();
    assert!(read("map-field.vtk").contains(&format!("DIMENSIONS {} 1 {}\n", count("columns"), count("rows"))));
    assert!(read("map-intensity.csv").starts_with("x (mm),z (mm),|E|² (V²/m²),Ez amplitude (V/m),"));
    assert!(
        read("far-pattern.csv").starts_with("Phi (°),Theta (°),Directivity,") && read("field.vtk").contains("\nE 3 ")
    );
    for picture in ["field", "far-cuts", "far-pattern", "feed-smith", "feed-s11", "s-s-parameters", "map-intensity"] {
        assert!(read(&format!("{picture}.svg")).contains("&lt;Pair&gt;"), "{picture}");
    }
}

#[test]
fn a_mesh_is_read_beside_its_scenario_and_goes_into_a_link() {
    let folder = tempfile::tempdir().unwrap();
    let corners = ["0 0 0", "30 0 0", "0 30 0", "0 0 30"];
    let facet = |skipped: usize| {
        let own: String = (0..4).filter(|&k| k != skipped).map(|k| format!("vertex {}\n", corners[k])).collect();
        format!("facet normal 0 0 0\nouter loop\n{own}endloop\nendfacet\n")
    };
    let (stl, file) = (folder.path().join("part.stl"), folder.path().join("scene.json"));
    let mesh = json!({ "shape": "mesh", "file": "part.stl", "center": [0, 0, 60], "material": "pec" });
    let text =
        antennas(json!({ "objects": [mesh], "monitors": { "s": { "type": "s_parameters", "frequencies": [1] } } }));
    fs::write(&file, &text).unwrap();
    let link = || huygens(&["link", file.to_str().unwrap()], "");
    link().assert_refused("objects[0].file: \"part.stl\" cannot be read");
    fs::write(&stl, format!("solid\n{}", (0..3).map(facet).collect::<String>())).unwrap();
    link().assert_refused("objects[0].file: the mesh is not closed");
    fs::write(&stl, format!("solid\n{}", (0..4).map(facet).collect::<String>())).unwrap();
    let shared = link().out;
    fs::remove_file(&stl).unwrap();
    let checked = huygens(&["check", "-"], shared);
    assert!(checked.out.contains("Memory: ") && checked.out.contains(" on one core"), "{}", checked.errors);

    let naming_a_file = format!("#{}", huygens_scenario::link::encode(&serde_json::from_str(&text).unwrap()));
    huygens(&["check", &naming_a_file], "").assert_refused("objects[0].file: a link or a page cannot name a file");
}

#[test]
fn film_prints_a_roughness_that_grows_with_the_fill() {
    let table = huygens(&["film", "--fill", "0.55,0.15", "--side", "100"], "").out;
    let row = |line: &str| line.split(',').map(|cell| cell.parse().unwrap()).collect::<Vec<f64>>();
    let [sparse, dense] = &table.lines().skip(1).map(row).collect::<Vec<_>>()[..] else { panic!("{table}") };
    assert!((sparse[0] - 0.15).abs() < 1e-3 && dense[1] > 1.5 * sparse[1], "{table}");
    huygens(&["film", "--fill", "15"], "").assert_refused("from 0 to 1");
}

#[test]
fn a_port_among_other_sources_is_called_active() {
    let pair = |amplitude: u8| {
        let wire = |x: i32| json!({ "shape": "wire", "from": [x, 0, -20], "to": [x, 0, 20], "radius": 0.2 });
        let port =
            |x: i32, amplitude| json!({ "type": "port", "from": [x, 0, -4], "to": [x, 0, 4], "amplitude": amplitude });
        scene(json!({
            "parameters": {},
            "domain": { "size": [60, 40, 60], "cell": 8, "pml_layers": 4 },
            "objects": [wire(-10), wire(10)],
            "sources": [port(-10, 1), port(10, amplitude)],
            "monitors": { "m": { "type": "port", "port": "1", "frequencies": [3] } },
        }))
    };
    let [alone, both] = [0, 1].map(|amplitude| huygens(&["run", "-"], pair(amplitude)));
    assert_ne!(alone.json()["monitors"], both.json()["monitors"]);
    assert!(both.errors.contains("active S11") && !alone.errors.contains("active"), "{}", both.errors);
}

#[test]
fn steady_pictures_the_overlays_and_run_tabulates_the_current_on_wires() {
    let folder = tempfile::tempdir().unwrap();
    let (out, read) = (folder.path().to_str().unwrap(), |name: &str| fs::read(folder.path().join(name)).unwrap());
    let input = antennas(json!({ "monitors": { "w": { "type": "wire_current", "frequencies": [0.9, 1.1] } } }));
    let steady = |more: &[&str]| huygens(&[&["steady", "-", "--out", out], more].concat(), &input);
    let printed = steady(&["--frequency", "950MHz", "--draw", "field_lines,wire_current", "--slice", "y=0"]).json();
    assert_eq!(printed, json!({ "frequency": 0.95, "band": [0.9, 1.1] }));
    let svg = String::from_utf8(read("steady.svg")).unwrap();
    assert!(svg.contains("E lines") && svg.contains("Wire current") && !svg.contains("power flow"));
    assert_eq!(svg.matches("<path d=\"M").count(), 3);
    assert_eq!(read("steady-animated.png").windows(4).filter(|own| own == b"fcTL").count(), 24);
    steady(&["--frequency", "5"]).assert_refused("serve only");
    steady(&["--slice", "y=500"]).assert_refused("--slice");

    let wires = huygens(&["run", "-", "--out", out], &input).json()["monitors"]["w"]["wires"].take();
    let rows = String::from_utf8(read("w-current-1.csv")).unwrap();
    assert!(rows.ends_with(&format!(",{}\n", wires[1]["amplitude"][1].as_array().unwrap().last().unwrap())), "{rows}");
}

#[test]
fn the_back_end_is_the_processor_unless_a_card_is_asked_for() {
    let scene = scene(json!({"stop": {"steps": 20}}));
    let on = |backend: &[&str]| huygens(&[&["run", "-"], backend].concat(), &scene);
    let (usual, auto, asked) = (on(&[]).json(), on(&["--backend", "auto"]).json(), on(&["--backend", "gpu"]));
    assert_eq!([&usual["run"]["backend"], &auto["run"]["backend"]], ["cpu"; 2]);
    assert_eq!(usual["monitors"], auto["monitors"]);
    assert_eq!(asked.json()["run"]["backend"], if cfg!(feature = "gpu") { "gpu" } else { "cpu" });
    assert_eq!(asked.errors.matches("--features gpu").count(), usize::from(!cfg!(feature = "gpu")));
    on(&["--backend", "fast"]).assert_refused("give auto, cpu or gpu");
}
