//! Each word of a heading is read, noted or refused.

use crate::{assert_has_the_two_rows, assert_near, assert_noted, assert_refused, fitted_with, read};

const NANOMETERS: [f64; 2] = [500.0, 1250.0];
const N: [f64; 2] = [1.5, 1.125];
const K: [f64; 2] = [0.25, 2.0];

fn times(column: [f64; 2], factor: f64) -> [f64; 2] {
    column.map(|value| value * factor)
}

/// With commas, tabs and blanks between the cells.
#[track_caller]
fn assert_read_as_the_two_rows(headings: [&str; 3], columns: [[f64; 2]; 3]) {
    for separator in [",", "\t", " "] {
        let row = |row: usize| columns.map(|column| format!("{:e}", column[row])).join(separator);
        let file = [headings.join(separator), row(0), row(1)].join("\n");
        println!("{file}");
        assert_has_the_two_rows(&read(file));
    }
}

#[test]
fn every_spelling_of_a_position_is_read() {
    let micrometers = times(NANOMETERS, 1e-3);
    let hertz = NANOMETERS.map(crate::hertz);
    let (omega, per_centimeter) = (times(hertz, std::f64::consts::TAU), NANOMETERS.map(|length| 1e7 / length));
    let spellings: [(&[&str], _); 13] = [
        (&["Wavelength (\\mu m)", "$\\lambda$ [$\\mu$m]", "wl / mu m", "wavelength in microns"], micrometers),
        (&["wl (10^-6 m)", "wl (x1e-6 m)", "wl x 10^6 (m)", "WavelengthUm", "λ/\u{3bc}m"], micrometers),
        (&["Lambda (A)", "wl [Angstroms]", "wl (\\AA)", "Å"], times(NANOMETERS, 10.0)),
        (&["Frequency (10^14 Hz)", "f ×10¹⁴ (Hz)"], times(hertz, 1e-14)),
        (&["f (THz)", "omega/2pi (THz)"], times(hertz, 1e-12)),
        (&["omega (rad/s)", "Frequency (rad s^-1)", "ω (1/s)"], omega),
        (&["angular frequency (THz)", "omega (rad/ps)", "ω (10^12 rad/s)"], times(omega, 1e-12)),
        (&["w (rad/fs)"], times(omega, 1e-15)),
        (&["Photon energy eV", "$\\hbar\\omega$ (eV)", "omega (eV)", "E (eV)"], times(hertz, 1.0 / 2.417_989_242e14)),
        (&["Wavenumber (cm^{-1})", "wave number (1/cm)", "cm⁻¹", "k (cm-1)"], per_centimeter),
        (&["Wavenumber (x1000 cm-1)"], times(per_centimeter, 1e-3)),
        (&["1/lambda (1/um)"], times(per_centimeter, 1e-4)),
        (&["Wavenumber (rad/m)"], times(per_centimeter, 100.0 * std::f64::consts::TAU)),
    ];
    for (headings, positions) in spellings {
        headings.iter().for_each(|heading| assert_read_as_the_two_rows([heading, "n", "k"], [positions, N, K]));
    }
}

#[test]
fn every_spelling_of_an_index_is_read() {
    let pairs = [
        ["n_r", "n_i"],
        ["Nr", "Ni"],
        ["Re(n)", "Im(n)"],
        ["Re n", "Im n"],
        ["n real", "n imag"],
        ["n'", "n''"],
        ["Refractive index", "Extinction coefficient"],
        ["n(λ)", "k(λ)"],
        ["n (300 K)", "k (300 K)"],
    ];
    pairs.into_iter().for_each(|[n, k]| assert_read_as_the_two_rows(["wl (nm)", n, k], [NANOMETERS, N, K]));
}

#[test]
fn every_spelling_of_a_permittivity_is_read() {
    let (real, loss) = ([2.1875, -2.734375], [0.75, 4.5]);
    let pairs = [
        ["eps_r", "eps_i"],
        ["e1", "e2"],
        ["<e1>", "<e2>"],
        ["eps_1 Ag", "eps_2 Ag"],
        ["e1 B-Spline", "e2 B-Spline"],
        ["eps (2.1 K)", "eps2 (2.1 K)"],
        ["eps (sample 2)", "eps2 (sample 2)"],
        ["eps'", "eps\""],
        ["ε_r′", "ε_r″"],
        ["$\\varepsilon_1$", "$\\varepsilon_2$"],
        ["Re(eps)", "Im(eps)"],
        ["epsReal", "epsImag"],
        ["Real permittivity", "Imaginary permittivity"],
        ["Dielectric constant", "Loss factor"],
    ];
    for [first, second] in pairs {
        assert_read_as_the_two_rows(["wl (nm)", first, second], [NANOMETERS, real, loss]);
    }
    assert_read_as_the_two_rows(["wl (nm)", "-eps1", "eps2"], [NANOMETERS, times(real, -1.0), times(loss, -1.0)]);
    assert_read_as_the_two_rows(["wl (nm)", "n", "eps2"], [NANOMETERS, N, loss]);
    assert_read_as_the_two_rows(["wl (nm)", "eps1", "k"], [NANOMETERS, real, K]);
}

#[test]
fn a_scale_factor_is_read_whichever_way_it_is_written() {
    let spellings = [
        "k (x10^-3)",
        "k*1000",
        "k ×10⁻³",
        "k (1e-3)",
        "10^3 k",
        "1000k",
        "k x 10^3",
        "k/10^{-3}",
        "k [E-3]",
        "k_x1e3",
    ];
    for heading in spellings {
        assert_read_as_the_two_rows(["wl (nm)", "n", heading], [NANOMETERS, N, times(K, 1e3)]);
    }
    assert_read_as_the_two_rows(["wl (nm)", "n*1000", "100 k"], [NANOMETERS, times(N, 1e3), times(K, 1e2)]);
    let metal = read("f (THz),eps1 (x10^4),eps2 (x10^4)\n1,-4,12\n2,-3,6\n").measured;
    assert_near(&[metal.epsilon_real[0], metal.epsilon_loss[0]], &[-4e4, 12e4], 1e-12);
    assert_has_the_two_rows(&read("wl (nm),n,k\n500,1.5,250\n1250,1.125,2000\nNote: k must be multiplied by 1e-3\n"));
    let file = "wl,n,k\nnm,-,x10^-3\n500,1.5,250\n1250,1.125,2000\n";
    assert_has_the_two_rows(&read(file));
    assert_noted(&read(file), "multiplied by 1e-3, not by its inverse");
    assert_has_the_two_rows(&read("# k in units of 1e-3\nwl (nm),n,k\n500,1.5,250\n1250,1.125,2000\n"));
}

#[test]
fn an_absorption_coefficient_gives_k() {
    let per_meter = [0, 1].map(|row| 4.0 * std::f64::consts::PI * K[row] / (NANOMETERS[row] * 1e-9));
    let spellings = [
        ("alpha (1/m)", 1.0),
        ("extinction coefficient (1/cm)", 1e-2),
        ("absorption coefficient (cm-1)", 1e-2),
        ("α/µm⁻¹", 1e-6),
        ("alpha (10^4 /cm)", 1e-6),
        ("loss (dB/mm)", 4.342_944_8e-3),
    ];
    for (heading, factor) in spellings {
        assert_read_as_the_two_rows(["wl (nm)", "n", heading], [NANOMETERS, N, times(per_meter, factor)]);
    }
}

#[test]
fn a_loss_tangent_or_a_conductivity_gives_the_loss() {
    let spellings = [
        ("Dk", "Df", 0.01),
        ("eps'", "tan delta", 0.01),
        ("Er", "tanδ (%)", 1.0),
        ("Dielectric constant", "Loss tangent x10^4", 100.0),
        ("Permittivity", "Conductivity (S/m)", 3.337_950e-3),
        ("eps_r", "sigma (mS/cm)", 3.337_950e-2),
    ];
    for (real, loss, value) in spellings {
        for file in
            [format!("f (GHz),{real},{loss}\n2,3,{value}\n4,3,0"), format!("f (GHz) {real} {loss}\n2 3 {value}\n4 3 0")]
        {
            let measured = read(&file).measured;
            assert_near(&[measured.epsilon_real[0], measured.epsilon_loss[0]], &[3.0, 0.03], 1e-6);
        }
    }
}

#[test]
fn an_angular_frequency_stays_one_with_the_unit_that_is_asked_for() {
    for (unit, size) in [("THz", 1.0), ("rad/s", 1e12)] {
        let file = format!("angular frequency,n,k\n{},1.5,0.25\n{},1.125,2\n", 3767.3031 * size, 1506.9213 * size);
        assert_has_the_two_rows(&fitted_with(file, |options| options.unit = Some(unit.into())));
    }
}

#[test]
fn other_columns_and_words_are_noted() {
    let fitted = read("T (K) wl (nm) n Au n err k dk R\n300 500 1.5 0.1 0.25 0.1 0.3\n300 1250 1.125 0.1 2 0.1 0.9\n");
    assert_has_the_two_rows(&fitted);
    for column in ["T (K)", "n err", "dk", "R"] {
        assert_noted(&fitted, &format!("Line 1: the column \"{column}\" is not used"));
    }
    assert_noted(&fitted, "\"Au\" is taken for a label");
}

#[test]
fn a_heading_that_cannot_be_read_is_refused() {
    let causes = [
        ("n,alpha", "no unit such as 1/cm"),
        ("eps,conductivity", "no unit such as S/m"),
        ("n,log k", "is a function"),
        ("1-n,k", "is a function"),
        ("n^2,k", "is a function"),
        ("n,k (x103)", "not one power of ten"),
        ("n,k (x10 3)", "not one power of ten"),
        ("n,2k", "not one power of ten"),
        ("eps (F/m),R", "unit that does not go with it"),
        ("R,k", "no column of n"),
    ];
    for (headings, cause) in causes {
        assert_refused(format!("wl (nm),{headings}\n500,1.5,1\n600,1.4,1\n"), "line 1", cause);
    }
    assert_refused("wl (nm) Psi Delta\n500 1.5 1\n600 1.4 1\n", "line 1", "none of these headings");
}

#[test]
fn a_magnitude_or_an_angle_is_refused() {
    let pairs = [
        "Dk,loss angle (rad)",
        "eps',loss angle (deg)",
        "Dk,loss angle (mrad)",
        "Dk,dielectric loss angle",
        "Dk,loss (°)",
        "Dk,δ (mrad)",
        "Dk,tan delta (mrad)",
        "eps,phase",
        "eps,arg(eps)",
        "|eps|,phase (deg)",
        "|n|,k",
    ];
    for (pair, separator) in pairs.into_iter().flat_map(|pair| [(pair, ","), (pair, " ")]) {
        let file = format!("f (GHz),{pair}\n4,4.4,2\n5,4.4,2\n").replace(',', separator);
        println!("{file}");
        assert_refused(file, "line 1", "a magnitude or an angle");
    }
    assert_refused("f,Dk,loss\nGHz,-,deg\n4,4.4,2\n5,4.4,2\n", "line 1", "a magnitude or an angle");
    assert_refused("# Dk and loss angle against GHz\n4 4.4 2\n5 4.4 2\n", "line 2", "not clear");
    assert_near(&read("f (GHz),Dk,tan(loss angle)\n4,3,0.01\n5,3,0.01\n").measured.epsilon_loss, &[0.03; 2], 1e-9);
    assert_has_the_two_rows(&read("wl (nm),n (70 deg),k (β phase),phase (deg)\n500,1.5,0.25,9\n1250,1.125,2,60\n"));
}

#[test]
fn a_tolerance_leaves_its_column_in_use_and_a_ratio_or_a_molar_loss_is_refused() {
    assert_has_the_two_rows(&read("wl (nm),n (±0.01),k (±1e-3)\n500,1.5,0.25\n1250,1.125,2\n"));
    for pair in ["n,k/n", "n,extinction coefficient (1/(M cm))", "Dk,loss (%)"] {
        assert_refused(format!("wl (nm),{pair}\n500,1.5,2\n600,1.5,2\n"), "line 1", "");
    }
}
