//! Antenna patterns as MSI Planet, which radio planning tools read.
//!
//! Each cut lists the loss in dB below the main lobe. The horizontal one turns clockwise, seen from +z, from the main
//! lobe's bearing. The vertical one starts at the horizon on that bearing and turns downwards.

use std::io;

use huygens_scenario::result::{FarField3dResult, MonitorResult, PolarizationResult};

use crate::plots::numbered;
use crate::table::decibels;
use crate::{SaveFile, Subject, ascii_line};

/// The loss that stands for a null, dB.
const MAX_LOSS: f64 = 99.99;
/// The usual limit of circular polarization: an axial ratio, dB. The format has no word for an ellipse, so a flatter
/// one goes by its major axis.
const CIRCULAR_DB: f64 = 3.0;

pub fn of_monitor(subject: &Subject, save: &mut SaveFile) -> io::Result<()> {
    match subject.monitor {
        // A scatterer is no antenna.
        MonitorResult::FarField3d(far) if far.bistatic_scale.is_none() => {
            (0..far.band.frequencies.len()).try_for_each(|index| {
                save(&format!("{}.msi", numbered("pattern", index, &far.band)), text(subject, far, index).as_bytes())
            })
        }
        _ => Ok(()),
    }
}

/// 360 lines of angle and loss. `place` gives the index in `cut` of an angle.
fn losses(cut: &[f32], peak: f64, place: impl Fn(usize) -> usize) -> impl Iterator<Item = String> {
    (0..360).map(move |angle| {
        let loss = decibels(peak) - decibels(cut[place(angle) % 360].into());
        format!("{angle} {:.2}", loss.clamp(0.0, MAX_LOSS))
    })
}

fn polarization(ellipse: &PolarizationResult) -> String {
    let is_circular = ellipse.axial_ratio_db <= CIRCULAR_DB;
    match (ellipse.sense.as_str(), ellipse.tilt.round()) {
        ("right", _) if is_circular => "RHCP".into(),
        ("left", _) if is_circular => "LHCP".into(),
        (_, 0.0) => "V".into(),
        (_, tilt) if tilt.abs() == 90.0 => "H".into(),
        (_, tilt) => format!("{tilt:+}"),
    }
}

fn text(subject: &Subject, far: &FarField3dResult, index: usize) -> String {
    let (peak, bearing) = (far.max_directivity[index], far.main_lobe_phi[index].rem_euclid(360.0).round() as usize);
    let ellipse = &far.polarization[index];
    let shape = match ellipse.sense.as_str() {
        "linear" => String::new(),
        hand => format!(" The axial ratio is {:.1} dB, {hand}-hand.", ellipse.axial_ratio_db),
    };
    let mut lines = vec![
        format!("NAME {}", ascii_line(&subject.caption)),
        "MAKE Huygens".into(),
        format!("FREQUENCY {:.3}", far.band.frequencies[index] * subject.hertz / 1e6),
        format!("H_WIDTH {:.1}", far.horizontal.half_power_beamwidth[index]),
        format!("V_WIDTH {:.1}", far.vertical.half_power_beamwidth[index]),
        format!("FRONT_TO_BACK {:.2}", far.front_to_back_db[index]),
        format!("GAIN {:.2} dBi", decibels(far.max_gain.as_ref().map_or(peak, |gains| gains[index]))),
        format!("TILT {:.1}", far.main_lobe_theta[index] - 90.0),
        format!("POLARIZATION {}", polarization(ellipse)),
        format!("COMMENT Simulated. Bearing 0 is at phi = {bearing} degrees, and z is up.{shape}"),
        "HORIZONTAL 360".into(),
    ];
    lines.extend(losses(&far.horizontal.directivity[index], peak, |angle| bearing + 360 - angle));
    lines.push("VERTICAL 360".into());
    lines.extend(losses(&far.vertical.directivity[index], peak, |angle| angle));
    lines.join("\r\n") + "\r\n"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_nearly_round_ellipse_is_circular() {
        let named = |axial_ratio_db, tilt, sense: &str| {
            polarization(&PolarizationResult { axial_ratio_db, tilt, sense: sense.into() })
        };
        assert_eq!([named(0.4, 10.0, "right"), named(2.9, 0.0, "left")], ["RHCP", "LHCP"]);
        assert_eq!(
            [named(16.0, 0.2, "right"), named(5.0, -90.0, "left"), named(16.0, 45.0, "left")],
            ["V", "H", "+45"]
        );
    }
}
