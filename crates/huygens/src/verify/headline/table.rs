//! The headline numbers of each type of result.

use crate::Plan;

/// What the `#` in a path counts.
#[derive(Clone, Copy, PartialEq)]
pub enum Over {
    /// It has none.
    Once,
    /// The monitor's frequencies.
    Band,
    /// A guide's cut-offs.
    Modes,
    /// Things that a run finds, which are known from grid to grid by the value at this path.
    Found(&'static str),
}

/// Against what a change of the number counts as small.
pub enum Scale {
    Own,
    Fixed(f64),
    /// The largest of the numbers at these paths.
    Of(Vec<String>),
}

pub struct Row {
    pub over: Over,
    pub path: String,
    pub label: String,
    /// `L` and `F` stand for the scenario's length and frequency units.
    pub unit: &'static str,
    pub scale: Scale,
}

/// Degrees and decibels are small or large in themselves.
const ANGLE: Scale = Scale::Fixed(90.0);
const LEVEL: Scale = Scale::Fixed(20.0);
const SHARE: Scale = Scale::Fixed(1.0);

fn row(over: Over, path: &str, label: &str, unit: &'static str, scale: Scale) -> Row {
    Row { over, path: path.into(), label: label.into(), unit, scale }
}

fn band(path: &str, label: &str, unit: &'static str, scale: Scale) -> Row {
    row(Over::Band, &format!("{path}.#"), label, unit, scale)
}

fn beside(paths: &[&str]) -> Scale {
    Scale::Of(paths.iter().map(|path| format!("{path}.#")).collect())
}

fn cross_sections(unit: &'static str) -> Vec<Row> {
    vec![
        band("extinction", "Extinction", unit, Scale::Own),
        band("scattering", "Scattering", unit, Scale::Own),
        band("absorption", "Absorption", unit, beside(&["extinction"])),
        band("radar_cross_section", "Radar cross-section", unit, Scale::Own),
        row(Over::Found("peaks.#.wavelength"), "peaks.#.wavelength", "Peak #", "L", Scale::Own),
    ]
}

/// The component that the page shows; for a driven cross-section, whose point is E, also Ex and Ey.
fn probe(plan: &Plan) -> Vec<Row> {
    let amplitude = |component: &str| format!("spectrum.{component}.amplitude");
    let components = plan.components.iter().take(if plan.solver == "fem" { 3 } else { 1 });
    let row = |component: &String| {
        let (field, unit) = if component.starts_with('E') { ('E', "V/m") } else { ('H', "A/m") };
        let whole = ['x', 'y', 'z'].map(|axis| amplitude(&format!("{field}{axis}")) + ".#");
        band(&amplitude(component), &format!("Amplitude of {component}"), unit, Scale::Of(whole.into()))
    };
    components.map(row).collect()
}

/// By the result's `type`. The first that goes over the band is the monitor's main curve.
pub fn rows(kind: &str, plan: &Plan) -> Vec<Row> {
    match kind {
        "probe" => probe(plan),
        "far_field" => vec![
            band("max_directivity", "Directivity", "", Scale::Own),
            band("half_power_beamwidth", "Beamwidth", "°", Scale::Own),
            band("side_lobe_level_db", "Side lobes", "dB", LEVEL),
            band("radiated_power", "Radiated power", "W/m", Scale::Own),
        ],
        "far_field_3d" => vec![
            band("max_directivity", "Directivity", "", Scale::Own),
            band("max_gain", "Gain", "", Scale::Own),
            band("e_plane.half_power_beamwidth", "Beamwidth in the E-plane", "°", Scale::Own),
            band("radiated_power", "Radiated power", "W", Scale::Own),
            band("radar_cross_section", "Radar cross-section", "L²", Scale::Own),
        ],
        "cross_sections" => cross_sections("L"),
        "cross_sections_3d" | "screen_cross_sections" => cross_sections("L²"),
        "reflection_transmission" => vec![
            band("reflectance", "Reflectance", "", SHARE),
            band("transmittance", "Transmittance", "", SHARE),
            row(Over::Once, "dip.position", "Wavelength of the dip", "L", Scale::Own),
            row(Over::Once, "dip.minimum", "Reflectance in the dip", "", SHARE),
            row(Over::Once, "by_angle.0.dip.position", "Angle of the dip", "°", ANGLE),
            row(Over::Once, "by_angle.0.dip.minimum", "Reflectance at that angle", "", SHARE),
        ],
        "flux" => vec![band("power", "Power", "W/m", Scale::Own), band("fraction", "Share of the power", "", SHARE)],
        "emission" => vec![band("purcell", "Purcell factor", "", Scale::Own)],
        "resonances" => vec![
            row(Over::Found("frequencies.#"), "frequencies.#", "Resonance #", "F", Scale::Own),
            row(Over::Found("frequencies.#"), "q.#", "Q of resonance #", "", Scale::Own),
        ],
        "mode" => {
            let both = || beside(&["modes.0.forward_power", "modes.0.backward_power"]);
            vec![
                band("modes.0.forward_power", "Forward power", "W/m", both()),
                band("modes.0.backward_power", "Backward power", "W/m", both()),
                band("modes.0.effective_index", "Effective index", "", Scale::Own),
            ]
        }
        "plane_map" => vec![band("max_intensity", "Largest intensity", "", Scale::Own)],
        "port" => vec![
            band("resistance", "Resistance", "Ω", Scale::Own),
            band("reactance", "Reactance", "Ω", Scale::Fixed(200.0)),
            band("s11.amplitude", "|S11|", "", SHARE),
            row(Over::Found("resonances.#"), "resonances.#", "Resonance #", "F", Scale::Own),
        ],
        "s_parameters" => (0..4)
            .map(|port| row(Over::Band, &format!("s.amplitude.#.{port}.0"), &format!("|S{}1|", port + 1), "", SHARE))
            .chain([
                row(Over::Band, "effective_index.#.0", "Effective index of the first mode", "", Scale::Own),
                row(Over::Band, "line_impedance.#.0", "Line impedance", "Ω", Scale::Own),
            ])
            .collect(),
        "modes" => vec![
            row(Over::Once, "line_impedance", "Line impedance", "Ω", Scale::Own),
            row(Over::Once, "modes.0.line.effective_permittivity", "Effective permittivity", "", Scale::Own),
            row(Over::Modes, "cutoff_frequencies.#", "Cut-off of #", "F", Scale::Own),
            band("dispersion.0.effective_index", "Effective index of the first mode", "", Scale::Own),
            band("dispersion.0.attenuation_db", "Attenuation of the first mode", "dB/m", Scale::Own),
        ],
        "bands" => vec![
            row(Over::Once, "widest_gap", "Widest gap over its middle frequency", "", Scale::Own),
            row(Over::Found("gaps.#.from"), "gaps.#.from", "Lower edge of gap #", "F", Scale::Own),
            row(Over::Found("gaps.#.from"), "gaps.#.to", "Upper edge of gap #", "F", Scale::Own),
            row(Over::Found("band_tops.#"), "band_tops.#", "Top of band #", "F", Scale::Own),
        ],
        "vector_map" => vec![
            band("electric_energy", "Electric energy", "J/m", Scale::Own),
            band("magnetic_energy", "Magnetic energy", "J/m", Scale::Own),
            band("absorbed_power", "Absorbed power", "W/m", Scale::Own),
        ],
        _ => Vec::new(),
    }
}
