//! What a mode monitor reads and reports, whichever grid has found its modes.

use huygens_report::result::{GuidedMode, ModeResult, MonitorResult};
use num_complex::Complex64;

use crate::{Outcome, Sensitivity};

/// One mode at one frequency. Pairs are forwards, then backwards.
pub struct ModeShare {
    /// 0 below its cut-off.
    effective_index: f64,
    /// W, or in 2D W/m.
    powers: [f64; 2],
    /// S-parameters, where the scene's only source is a mode.
    scattering: Option<[Complex64; 2]>,
}

impl ModeShare {
    /// From its effective index and its two waves, if it travels. The square of a wave, as of `launched`, is its power.
    pub fn new(travelling: Option<(f64, [Complex64; 2])>, launched: Option<Complex64>) -> Self {
        let (effective_index, waves) = travelling.unwrap_or_default();
        let share = |wave: Complex64, launched: Complex64| {
            if wave == Complex64::ZERO || launched == Complex64::ZERO { Complex64::ZERO } else { wave / launched }
        };
        let scattering = launched.map(|launched| waves.map(|wave| share(wave, launched)));
        Self { effective_index, powers: waves.map(|wave| wave.norm_sqr()), scattering }
    }
}

/// That of a mode's power, or from it that of its S-parameter's magnitude, which needs the wave that is `launched`.
pub fn mode_sensitivity(power: Sensitivity, is_scattering: bool, launched: Option<Complex64>) -> Option<Sensitivity> {
    Some(if is_scattering { power.times(1.0 / launched?.norm_sqr()).root() } else { power })
}

/// From readings that hold `count` shares at each frequency.
pub fn mode_result(outcome: &Outcome, count: usize) -> MonitorResult {
    let (report, found) = (outcome.report, outcome.spectrum::<Vec<ModeShare>>());
    let mode = |number: usize| {
        let list = |of: fn(&ModeShare) -> f64| found.iter().map(|modes| report.one(of(&modes[number]))).collect();
        let [s_forward, s_backward] = [0, 1].map(|way| {
            let values: Option<Vec<_>> = found.iter().map(|modes| Some(modes[number].scattering?[way])).collect();
            values.map(|values| report.phasors(&values))
        });
        GuidedMode {
            effective_index: list(|mode| mode.effective_index),
            forward_power: list(|mode| mode.powers[0]),
            backward_power: list(|mode| mode.powers[1]),
            s_forward,
            s_backward,
        }
    };
    let modes = (0..if found.is_empty() { 0 } else { count }).map(mode).collect();
    MonitorResult::Mode(ModeResult { band: report.own_band(), modes })
}
