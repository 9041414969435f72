//! The files of SOPRA, IMD and Woollam.

use crate::{assert_has_the_two_rows, assert_near, assert_refused, read};

#[test]
fn sopra_steps_are_read_in_each_unit() {
    for header in ["1 2.479684 0.9918736 1", "2 0.5 1.25 1", "3,20000,8000,1", "4\t500\t1250\t1 Silver"] {
        assert_has_the_two_rows(&read(format!("{header}\n1.5 0.25\n1.125 2\n")));
    }
    let even_in_energy = read("1 1 3 2\n1.5 0\n1.6 0\n1.7 0\n").measured;
    assert_near(&even_in_energy.wavelengths, &[1239.842e-9, 619.921e-9, 413.2807e-9], 1e-6);
    assert_refused("2 0.5 1.25 2\n1.5 0.25\n1.125 2\n", "line 1", "take 3 rows, but 2 follow");
    assert_refused("5 0.5 1.25 1\n1.5 0.25\n1.125 2\n", "line 1", "no unit code");
}

#[test]
fn sopra_records_are_read() {
    let file =
        "VERSION*1*\nFORMAT*1*\nPOINTS*2*\nDATA1*1*500*1.5*0.25*\nDATA1*2*1250*1.125*2*\nCOMMENT*Silver*\nEOF*\n";
    assert_has_the_two_rows(&read(file));
    assert_refused(file.replace("POINTS*2", "POINTS*3"), "line 3", "counts 3 rows");
    assert_refused(file.replace("FORMAT*1", "FORMAT*2"), "line 2", "a formula");
    assert_refused(file.replace("*0.25", ""), "line 4", "no record");
}

#[test]
fn an_imd_file_is_read_in_angstroms() {
    let file = "; Silver, 30 nm; 77 K\n;\n;  Lambda (A)    n    k\n;------\n  5000.0  1.5  0.25\n 12500.0  1.125  2\n";
    assert_has_the_two_rows(&read(file));
}

#[test]
fn a_woollam_table_is_read_in_each_unit_and_form() {
    let units = [
        ("eV", [2.479684, 0.9918736]),
        ("nm", [500.0, 1250.0]),
        ("Angstroms", [5000.0, 12500.0]),
        ("microns", [0.5, 1.25]),
        ("1/cm", [20000.0, 8000.0]),
    ];
    let forms = [("NK", ["1.5\t0.25", "1.125\t2"]), ("E1E2", ["2.1875\t0.75", "-2.734375\t4.5"])];
    for title in
        ["", "Silver, n and k from e1 and e2", "Ag 30 77", "Ag n k", "wavelength (um) n k were converted", "1985"]
    {
        for ((unit, [a, b]), (form, [first, second])) in
            units.into_iter().flat_map(|unit| forms.map(|form| (unit, form)))
        {
            println!("{title} {unit} {form}");
            assert_has_the_two_rows(&read(format!("{title}\n{unit}\n{form} \n{a}\t{first}\n{b}\t{second}\n")));
        }
    }
}

#[test]
fn a_woollam_model_is_refused_by_name() {
    assert_refused("Glass\nCAUCHY\n1.45 0.01 0\n0 1.5 4000\n", "line 2", "\"CAUCHY\" model");
    assert_refused("Oxide\neV\nGenOsc\n1 2 3\n4 5 6\n", "line 3", "\"GenOsc\" model");
    assert_has_the_two_rows(&read("Film\nCauchy\nwl (nm) n k\n500 1.5 0.25\n1250 1.125 2\n"));
}
