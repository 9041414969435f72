//! Each line of a table is read, noted or refused.

use huygens_materials::{Import, ImportOptions, import};

use crate::{assert_has_the_two_rows, assert_noted, assert_refused, fitted_with, read};

const ROWS: &str = "500 1.5 0.25\n1250 1.125 2\n";

#[test]
fn a_title_is_not_taken_for_headings_or_a_row() {
    let titles = [
        "# Silver n and k",
        "Silver on mica 30 nm 77 K",
        "30 nm 77 K",
        "Sample 3 7 2021",
        "# Silver refractive index Smith",
        "# thickness in nm",
        "# By E. Smith and K. Jones; Ni on n-type Si",
        "2",
    ];
    for title in titles {
        let file = format!("{title}\n{ROWS}");
        assert!(matches!(import(file.as_bytes(), &ImportOptions::default()), Ok(Import::Question(_))), "{title}");
        let fitted = fitted_with(&file, |options| options.unit = Some("nm".into()));
        assert_has_the_two_rows(&fitted);
        assert_noted(&fitted, "Line 1: taken");
    }
}

#[test]
fn a_title_may_give_the_unit_and_the_columns() {
    let files = [
        format!("# refractive index / wavelength (nm)\n{ROWS}"),
        format!("n, k of silver as a function of wavelength in nm\n{ROWS}"),
        format!("# Units: nm\nwavelength n k\n{ROWS}"),
        "# column 1: wavelength (nm)\n# column 2: k\n# column 3: n\n500 0.25 1.5\n1250 2 1.125\n".into(),
        "# Permittivity of silver vs. nm\n500 2.1875 0.75\n1250 -2.734375 4.5\n".into(),
    ];
    for file in files {
        assert_has_the_two_rows(&read(&file));
        assert_noted(&read(&file), "taken to describe the columns");
    }
    assert_refused("# index, wavelength (um)\n0.5 1.5\n1.25 1.4\n", "line 1", "may be a title");
    assert_refused(format!("# n and k from eps1 and eps2\n{ROWS}"), "line 2", "not clear");
}

#[test]
fn a_row_keeps_its_numbers_beside_a_label() {
    let rows = [
        "500 (Ar),1.5,0.25\n1250 (OPO),1.125,2",
        "Ar 500,1.5*,0.25\nidler (1250),1.125 ± 0.002,2,late",
        "500 (Ar ion) 1.5 0.25\n1250 OPO 1.125 2",
        "Ar 500 1.5 0.25\nOPO 1250 1.125(3) 2 # guessed",
    ];
    for rows in rows {
        let fitted = read(format!("wl (nm),n,k\n{rows}\n"));
        assert_has_the_two_rows(&fitted);
        assert_noted(&fitted, "Lines 2 to 3: taken for a label");
    }
    assert_has_the_two_rows(&read("wl,n,k\n500 nm,1.5,2.5×10⁻¹\n1250nm,1.125,2D+00\n"));
    assert_refused("wl (nm),n\n500,1.5\n1.25 um,1.4\n", "line 3", "not the unit");
    assert_refused("wl (nm),n,k\n500,1.5,0\n600,1.4,2 (x10^-3)\n", "line 3", "scale factor");
    assert_refused("wl (nm),n\n500,1.5\nHeNe,1.45\n700,1.4\n", "line 3", "\"HeNe\" is not a number");
}

#[test]
fn gaps_comments_and_footers_are_noted_by_line() {
    let fitted = read("Run,3,2021\nwl (nm),n,k\n500,1.5,0.25\n# 600,1,1\n700,N/A,1\n1250,1.125,2\nMean,1.3,1\nEnd\n");
    assert_has_the_two_rows(&fitted);
    assert_noted(&fitted, "Lines 1, 4, 7 to 8: taken for a title or a comment");
    assert_noted(&fitted, "Line 5: \"n\" has no value");
}

#[test]
fn a_count_must_agree_with_the_rows() {
    assert_has_the_two_rows(&read(format!("wl (nm) n k\n2\n{ROWS}")));
    assert_refused(format!("3\n{ROWS}"), "line 1", "counts 3 rows, but 2 follow");
}

#[test]
fn pages_are_joined_and_a_second_material_is_refused() {
    assert_has_the_two_rows(&read("wl (nm) n k\n500 1.5 0.25\nPage 2\nwl (nm) n k\n1250 1.125 2\n"));
    for between in ["# Gold", "Gold\nwl (nm) n k"] {
        let place = format!("line {}", 4 + between.lines().count());
        assert_refused(format!("wl (nm) n k\n{ROWS}{between}\n510 1 2\n1200 1 8\n"), &place, "second set");
    }
}
