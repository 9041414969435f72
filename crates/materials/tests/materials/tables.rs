use huygens_materials::{FILE_BYTES, Import, ImportOptions, import};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::{assert_has_the_two_rows, assert_near, assert_noted, assert_refused, fitted_with, read, read_band};

#[track_caller]
fn assert_reads_the_two_rows(file: impl AsRef<[u8]>) {
    assert_has_the_two_rows(&read(file));
}

#[test]
fn every_spelling_of_a_table_reads_the_same() {
    let files = [
        "wl,n\n0.5,1.5\n1.25,1.125\n\nwl,k\n0.5,0.25\n1.25,2\n",
        "WL\tN\t\r0.5\t1.5\r1.25\t1.125\r\rwl\tk\r0.5\t0.25\r1.25\t2",
        "\u{feff}sep=;\r\nGold film, 50 µm;;\r\n;;\r\nWellenlänge [nm];n;k\r\n500;1,5;0,25\r\n1.250;1,125;2\r\n;;\r\n",
        "\"Wavelength, µm\",\"n\",\"k\"\n\"0,5\",\"1,5\",\"0,25\"\n\"1,25\",\"1,125\",\"2\"\n",
        "Sample,12,2024\nk,Refractive index,λ (nm),note\n2,1.125,\"1,250\",late\n0.25,1.5,500,\n",
        "# Photon energy (eV)  n  k\n 2.479684  1.5  0.25\n# 1 1 1\n 0.9918736  1.125  2\n",
        "Energy\tn\tk\neV\t\t\n2,479684\t1,5\t2,5E-01\n0,9918736\t1,125\t2\n",
        ",wavelength_um,n,k\n0,0.5,1.5,\u{2212}0.25\n1,1.25,1.125,-2\n",
        "| wl (nm) | eps1 | eps2 |\n|---|---|---|\n| 500 | 2.1875 | 0.75 |\n| 1 250 | -2.734375 | 4.5 |\n",
        "nm,n,nm,k\n500,1.5,1250,2\n1250,1.125,500,0.25\n,,2000,9\n",
        "Длина волны, мкм;n;k\n0,5;1,5;0,25\n0,7;#N/A;1\n1,25;1,125;2\n",
    ];
    files.into_iter().for_each(assert_reads_the_two_rows);
}

#[test]
fn every_encoding_reads_the_same() {
    let text = "wl (µm);n;k\n0,5;1,5;0,25\n1,25;1,125;2\n";
    assert_reads_the_two_rows(text.chars().map(|letter| letter as u8).collect::<Vec<u8>>());
    for text in [text.into(), format!("\u{feff}{text}")] {
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_reads_the_two_rows(text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>());
        }
    }
}

#[test]
fn a_unit_that_is_not_stated_is_asked_for() {
    for heading in
        ["", "wl,n,k\n", "wl,n\n", "Energy,n,k\n", "A 50 nm film\nlambda,n,k\n", "wl (?m),n,k\n", "wl (pm),n,k\n"]
    {
        let file =
            heading.to_string() + if heading == "wl,n\n" { "500,1.5\n900,1.4\n" } else { "500,1.5,0\n900,1.4,0\n" };
        let Ok(Import::Question(question)) = import(file.as_bytes(), &ImportOptions::default()) else {
            panic!("{file}")
        };
        assert_eq!(question.choices[0].label, "nm (from 500 nm to 900 nm)");
        let answered = fitted_with(&file, |options| options.unit = Some(question.choices[1].value.clone()));
        assert_near(&answered.measured.wavelengths, &[900e-6, 500e-6], 1e-12);
    }
}

#[test]
fn what_could_be_misread_is_refused_or_noted() {
    assert_refused("wl (nm),n,k\n500,1,5,0,25\n600,1,4,0,2\n", "line 2", "5 values for 3 columns");
    assert_refused("wl (nm) n k\n500 1.5 0\n600 0.1\n", "line 3", "2 values for 3 columns");
    assert_refused("wl (nm),n,k\n500,1.5,0\n6OO,1.4,0\n", "line 3", "\"6OO\" is not a number");
    assert_refused("wl (nm);n;k\n500;1.5;0,5\n1,250;1.4;0\n", "line 3", "thousands");
    assert_refused("wl (nm);n\n500.5;1,470\n600;1,462\n", "line 2", "thousands");
    assert_refused("wl (nm),T,R\n500,0.9,0.1\n600,0.8,0.2\n", "line 1", "none of these headings");
    assert_refused("wl (nm),n_o,n_e\n500,1.5,1.6\n600,1.4,1.5\n", "line 1", "second column");
    assert_refused("wl (nm),n,k\n500,-3,0\n600,-4,0\n", "line 2", "eps1");
    assert_refused("wl (nm),n,k\n0,1,0\n600,1,0\n", "line 2", "no usable wavelength");
    assert_refused("wl,n\n0.5,1.5\n0.6,1.4\n\nwl,R\n0.7,90\n", "line 5", "none of these headings");
    assert_refused("wl,n\n0.5,1.5\n0.6,1.4\n\n0.5,0.1\n0.6,0.2\n", "line 5", "second set");
    assert_refused("wl,n\n0.5,1.5\n0.6,1.4\n0.5,0.1\n0.6,0.2\n", "file", "come twice");
    assert_refused("wl (nm),n,k\n500,1.5,0\n#DIV/0!,1.4,0\n", "line 3", "not a number");
    assert_refused("1 2 3 4\n2 3 4 5\n", "line 1", "4 columns");
    assert_refused("wl (nm),n\n500,1.5\n", "file", "fewer than two");
    assert_refused("", "file", "no table");
    assert_refused(b"PK\x03\x04", "file", "Save the sheet as CSV");
    assert_refused(vec![b'1'; FILE_BYTES + 1], "file", "4 MiB");
    let notes = read("wl (nm),n,R\n500,1.5,900\n600,1.5,800\n").notes;
    assert!(notes[0].contains("\"R\" is not used") && notes[1].contains("no k"), "{notes:?}");
}

#[test]
fn a_bad_cell_matters_only_within_the_band() {
    let file = "wl (nm),n,k\n0,1,1\n300,-1,0\n500,1.5,0.25\n1250,1.125,2\n2000,1.1,#DIV/0!\n";
    let fitted = read_band(file, [500.0, 1250.0]);
    assert_has_the_two_rows(&fitted);
    assert_noted(&fitted, "Lines 2 to 3, 6: left out");
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1690), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_file_gives_a_finite_material_a_question_or_a_refusal(
        start in r"(wl \(nm\),n,k|eV;eps1;eps2|DATA:\n- type: tabulated nk\n  data: \||)\n",
        rows in r#"(((0|1e-9|1e14|[1-9]\.[0-9]|-1)[,; ]){3}\n|[0-9a-z",;.µ ]{0,9}\n){0,7}"#,
    ) {
        if let Ok(Import::Fitted(fitted)) = import((start + &rows).as_bytes(), &ImportOptions::default()) {
            let text = serde_json::to_string(&fitted).unwrap();
            prop_assert!(!["null", "NaN", "inf"].iter().any(|word| text.contains(word)), "{}", fitted.material);
        }
    }

    #[test]
    fn no_heading_or_cell_stops_the_reader(
        text in r#"((wl|n|k|eps|e|nm|cm|tan|δ|µ|×|⁻³|İ|x|10|1|2|1e|±|DATA1|[-+*/^'"().,;#\\ \t\n]| ){0,14}\n){1,3}"#,
        rows in r"([1-4][ ,]1\.5[ ,]0\n){0,2}",
    ) {
        let mut options = ImportOptions::default();
        options.max_poles = Some(0);
        for file in [format!("{text}{rows}"), format!("wl (nm) n k\n{rows}{text}")] {
            let _ = import(file.as_bytes(), &options);
        }
    }
}
