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

#[test]
fn only_a_comment_that_states_a_scale_scales() {
    let files = |comment: &str, [a, b]: [f64; 2]| {
        let table = format!("wl (nm),n,k\n500,1.5,{a}\n1250,1.125,{b}\n");
        let blanks = table.replace(',', " ");
        [format!("# {comment}\n{table}"), format!("# {comment}\n{blanks}"), format!("{table}# {comment}\n")]
    };
    let remarks = [
        "uncertainty of k: 1e-3",
        "uncertainty in k 0.001",
        "uncertainty of k: 5 x 10^-3",
        "uncertainty of k (1e-3)",
        "accuracy of n: 10^-4",
        "error in n 1e-4",
        "detection limit for k: 1e-4",
        "Tolerance k 1E-5",
        "max k 1e-1",
        "max k 1×10⁻¹",
        "step in wavelength 1e-3 um",
        "n and k averaged 1000 times",
    ];
    for file in remarks.iter().flat_map(|remark| files(remark, [0.25, 2.0])) {
        println!("{file}");
        assert_has_the_two_rows(&read(&file));
        assert_noted(&read(&file), "taken for a title or a comment");
    }
    let scales = ["k times 1000", "k ×10⁻³", "1000*k", "k/1000", "values of k are divided by 1e-3", "k in thousandths"];
    for file in scales.iter().flat_map(|scale| files(scale, [250.0, 2000.0])) {
        println!("{file}");
        assert_has_the_two_rows(&read(file));
    }
    let doubts = ["k: 1e-3", "Gold, k (1e-3)", "error of k in %", "k multiplied by 2", "k has been multiplied by 1000"];
    for doubt in doubts {
        for (file, place) in files(doubt, [0.25, 2.0]).iter().zip(["line 1", "line 1", "line 4"]) {
            println!("{file}");
            assert_refused(file, place, "may or may not scale");
        }
    }
    assert_has_the_two_rows(&read("# k has been multiplied by 1000\nwl (nm),n,1000k\n500,1.5,250\n1250,1.125,2000\n"));
}

#[test]
fn a_title_does_not_hide_the_headings() {
    for separator in [",", "\t", " "] {
        let file = |title: &str, rest: &str| format!("{title}\nwavelength (nm),{rest}\n").replace(',', separator);
        assert_has_the_two_rows(&read(file("Permittivity of X", "imag,real\n500,0.75,2.1875\n1250,4.5,-2.734375")));
        assert_has_the_two_rows(&read(file("Refractive index of X", "Im,Re\n500,0.25,1.5\n1250,2,1.125")));
        assert_has_the_two_rows(&read(file("Refractive index of X", "Re,Im\n500,1.5,0.25\n1250,1.125,2")));
        for (title, headings) in
            [("Index of X", "B,A"), ("Sample X", "Im,Re"), ("Permittivity from the index", "Im,Re")]
        {
            assert_refused(file(title, &format!("{headings}\n500,1,2\n600,1,2")), "line 2", "none of these headings");
        }
    }
    assert_refused(format!("# Permittivity: imaginary and real part\n{ROWS}"), "line 2", "not clear");
    read("# Refractive index of X\n# wavelength in nm\n500 1.5\n600 1.4\n");
}

#[test]
fn a_signed_number_in_brackets_is_a_power_of_ten() {
    for rows in
        ["500,1.5(3),2.5(-1)\n1250,1.125,0.2(+1)", "500,1.5,2.5 (−1)\n1250,1.125,2(0)", "500 1.5 25[-2]\n1250 1.125 2"]
    {
        assert_has_the_two_rows(&read(format!("wl (nm),n,k\n{rows}\n")));
    }
    assert_refused("wl (nm) n k\n500 1.5 2.5 (-1)\n600 1.4 2\n", "line 2", "may be a power of ten");
    assert_refused("wl (nm),n,k\n500,1.5,2.5(-1)\n600,1.4,1.2(1)\n", "line 3", "may be a power of ten");
}

#[test]
fn an_imaginary_part_is_no_label() {
    for value in ["1.5 + 0.02i", "1.5 +0.02j", "1.5 -j0.02", "1.5 + i*2e-2", "1.5 (+ 0.02 i)"] {
        assert_refused(format!("wl (nm) n\n400 {value}\n500 {value}\n"), "line 2", "imaginary part");
    }
    assert_refused("wl (nm),n\n400,1.5,0.02i\n500,1.5,0.02i\n", "line 2", "imaginary part");
    assert_has_the_two_rows(&read("wl (nm),n,k\ni 500,1.5,0.25\nj (1250),1.125,2\n"));
}
