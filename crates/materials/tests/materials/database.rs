use crate::{assert_near, assert_refused, read};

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
fn a_formula_takes_k_from_a_table_where_they_overlap() {
    let file = "DATA:\n  - type: formula 5\n    range: 0.4 1.6\n    coefficients: 2\n  \
        - type: tabulated k\n    data: |\n      0.4 0.1\n      0.801 0.1\n";
    let fitted = read(file);
    assert_near(&[fitted.measured.wavelengths[0], fitted.measured.k[9]], &[8e-7, 0.1], 1e-9);
    assert!(fitted.notes[0].contains("left out"));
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
