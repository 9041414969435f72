use huygens_materials::{ImportOptions, import};

use crate::{assert_near, assert_noted, assert_refused, hertz, read, read_band};

#[test]
fn a_table_comes_with_its_credit_as_plain_text() {
    let file = "# comment\nREFERENCES: |\n    Made up for\n    <a href=\"x\"><i>this</i></a> test\n\
        DATA:\n  - type: tabulated nk\n    data: |\n        0.4 1.5 0.25\n        8.0e-01 1.25 2\nCONDITIONS:\n    temperature: 293\n";
    let fitted = read(file);
    assert_near(&fitted.measured.wavelengths, &[8e-7, 4e-7], 1e-12);
    assert_near(&fitted.measured.k, &[2.0, 0.25], 1e-12);
    assert_eq!(fitted.material["source"], "Made up for this test");
    // As a YAML library writes it back.
    let rewritten = "DATA:\n- data: \"0.4 1.5\\\n    \\ 0.25\\n0.8 1.25 2\\n\"\n  type: 'tabulated nk'\n";
    assert_eq!(read(rewritten).measured, fitted.measured);
}

#[test]
fn each_formula_gives_its_value() {
    // At 2 µm, the end of the range.
    let rows = [
        (1, "0.5 1.5 1 2 3", (1.0 + 0.5 + 2.0 - 1.6f64).sqrt()),
        (2, "0.5 1.5 1 1 8", (1.0 + 0.5 + 2.0 - 1.0f64).sqrt()),
        (3, "2 0.25 2 4 -2", 2.0),
        (4, "2 3 1 0.5 0 0 0 2 2 8 -4", 4.5f64.sqrt()),
        (5, "1.5 0.4 -2", 1.6),
        (6, "0.1 0.5 10.25", 1.15),
        (7, "3 3.972 15.776784 0.01 0.001 0.0001", 5.0624),
        (8, "0.1 0.225 1 0.025", 2.0),
        (9, "2 3 1 2 1 1", 2.0),
    ];
    for (number, coefficients, index) in rows {
        let file = format!(
            "DATA:\n  - type: formula {number}\n    wavelength_range: 1.9 2\n    coefficients: {coefficients}\n"
        );
        assert_near(&read(file).measured.n[..1], &[index], 1e-9);
    }
}

#[test]
fn n_keeps_its_range_where_k_has_less() {
    let file = |k: &str| {
        "DATA:\n  - type: formula 5\n    range: 0.4 1.6\n    coefficients: 2\n  - type: tabulated k\n    data: |\n"
            .to_string()
            + k
    };
    // Beyond the table a clear material has no loss, and an absorbing one keeps it.
    for (k, beyond) in [("0.4 1e-6\n0.8 1e-6", 0.0), ("0.4 0.5\n0.8 0.5", 0.5), ("0.2 0\n0.3 0", 0.0)] {
        let fitted = read(file(&k.lines().map(|row| format!("      {row}\n")).collect::<String>()));
        let measured = &fitted.measured;
        assert_near(&[measured.wavelengths[0], measured.wavelengths[150]], &[1.6e-6, 0.4e-6], 1e-9);
        assert_near(&[measured.n[0], measured.k[0]], &[2.0, beyond], 1e-9);
        assert_noted(&fitted, "k is known over only part of the range");
    }
    let blocks = read("wl,n\n0.4,1.5\n0.5,1.4\n1,1.3\n\nwl,k\n0.4,0.002\n0.6,0.001\n");
    assert_near(&[blocks.measured.n, blocks.measured.k.clone()].concat(), &[1.3, 1.4, 1.5, 0.0, 0.0014, 0.002], 1e-9);
    assert!(blocks.notes[0].ends_with("from 400 nm to 600 nm. It is taken to be 0 from 600 nm to 1 µm."));
}

#[test]
fn a_pole_matters_only_within_the_band() {
    let file = "DATA:\n  - type: formula 1\n    wavelength_range: 0.5 12\n    coefficients: 1 1 8\n";
    let index = |micrometers: f64| (2.0 + 1.0 / (1.0 - 64.0 / (micrometers * micrometers))).sqrt();
    let measured = read_band(file, [1000.0, 2000.0]).measured;
    assert_near(&[measured.n[0], measured.n[150]], &[index(2.0), index(1.0)], 1e-9);
    // The page starts without a band, and then leaves one end open.
    assert_noted(&read(file), "only its part from 500 nm to 6.4");
    assert_noted(&read_band(file, [1000.0, 1e15]), "only its part from 1 µm to 6.5");
    let mut options = ImportOptions::default();
    options.band = Some([hertz(5000.0), hertz(9000.0)]);
    assert!(import(file.as_bytes(), &options).unwrap_err().to_string().contains("no index at 6.5"));
}

#[test]
fn a_bad_row_matters_only_within_the_band() {
    for bad in ["2 -1 0", "2 1.5", "2 nan 0", "2 1.5 x", "0 1 0"] {
        let file = format!("DATA:\n- type: tabulated nk\n  data: |\n    0.5 1.5 0.1\n    1 1.4 0.2\n    {bad}\n");
        let fitted = read_band(&file, [500.0, 1000.0]);
        assert_near(&fitted.measured.n, &[1.4, 1.5], 1e-12);
        assert_noted(&fitted, "Line 6: left out");
        assert_noted(&read(&file), "Line 6: left out");
    }
    let gain = "DATA:\n- type: tabulated nk\n  data: |\n    0.5 1.5 0.1\n    1 1.4 0.2\n    2 1.4 -0.1\n";
    assert!(read_band(gain, [500.0, 1000.0]).notes.iter().all(|note| !note.contains("gain")));
}

#[test]
fn damaged_files_are_refused_at_their_line() {
    let table = |kind: &str, rows: &str| format!("DATA:\n  - type: {kind}\n    data: |\n      {rows}\n");
    assert_refused(table("tabulated nk", "0.4 1.5"), "line 4", "2 numbers, not 3");
    assert_refused(table("tabulated n", "0.4 1,5"), "line 4", "not a number");
    assert_refused(table("tabulated n2", "0.4 1e-20"), "line 2", "cannot be used");
    assert_refused(table("tabulated k", "0.4 1"), "file", "no refractive index");
    assert_refused(table("formula 1", ""), "line 2", "coefficients");
    assert_refused("DATA:\n  - type: formula 1\n    range: 1 2\n    coefficients: -3\n", "line 4", "no index at 1.0");
}

#[test]
fn a_file_reads_the_same_in_any_style_and_after_pasting() {
    let wanted = read("DATA:\n- type: tabulated n\n  data: |\n    0.4 1.5\n    0.8 1.25\n").measured;
    for file in [
        "DATA: [{type: tabulated n, data: [0.4, 1.5, 0.8, 1.25]}]",
        "Try: this: [\n```\nDATA:\n\t- type: tabulated n\n\t  data: |\n\t\t0.4\t1.5\n\t\t0.8\t1.25\n```\n",
        "DATA:\n- type: tabulated n\n  data: |\n\n      0.4 1.5 # note: blue\n0.8 1.25\n",
        "DATA:\n- type: tabulated n\n  data: >\n    0.4 1.5\n    0.8 1.25\n",
    ] {
        assert_eq!(read(file).measured, wanted, "{file}");
    }
}

#[test]
fn a_short_row_is_left_out_at_its_line_in_every_style() {
    for style in ["|", ">", ""] {
        let file = format!("DATA:\n- type: tabulated n\n  data: {style}\n\n    1 1\n    1\n\n    2 1\n");
        assert_noted(&read(file), "Line 6: left out");
    }
}

#[test]
fn aliases_deep_nesting_and_bad_syntax_are_refused() {
    let with_data = |data: &str| format!("DATA:\n- type: &a tabulated n\n  data: {data}\n");
    assert_refused(with_data("[*a, *a]"), "line 3", "not a number");
    assert_refused(with_data(&"[".repeat(20)), "line 3", "nested more than 16 deep");
    assert_refused(with_data("a: b"), "line 3", "not valid YAML");
}
