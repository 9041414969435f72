//! What theory predicts for a scene. [`crate::theory`] compares it with a result.

use huygens_model::{Monitor, MonitorKind, Refusal, Warning, message, refuse, refuse_if, warning};

use super::{at_most, exclusive};
use crate::expression::Number;
use crate::read::Place;
use crate::scope::Scope;
use crate::{Dimension, limits, suggest};

record! {
    /// A number or a curve from theory, and the result to compare it with.
    struct Prediction {
        /// What is predicted, in a few words.
        label: String,
        /// The name of the monitor to compare with.
        monitor: String,
        /// The field of its result, such as directivity or spectrum.Ez.amplitude. A number picks an item of a list, and
        /// * each of them, as in peaks.0.wavelength or s.amplitude.*.1.0.
        field: String,
        /// One number. It may use f, the frequency compared.
        value: Option<Number>,
        /// An expression in angle (degrees) for a pattern or a sweep of angles, or in f for a spectrum.
        curve: Option<Number>,
        /// The frequency at which the field is largest.
        peak_frequency: Option<Number>,
        /// Another field of the same result that holds the prediction, such as layered.reflectance.
        reference: Option<String>,
        /// A second monitor, by whose same field the first is divided.
        relative_to: Option<String>,
        /// Another field of the same result, by which the first is divided.
        divided_by: Option<String>,
        /// For a spectrum: the angle of incidence that each frequency f stands for, as in a waveguide. The curve is
        /// then one against that angle.
        incidence: Option<Number>,
        /// Which of the monitor's frequencies a value or a pattern is for, counted from 0. Default: 0.
        frequency_index: Option<Number>,
        /// The angle or frequency at which the comparison starts.
        from: Option<Number>,
        /// The angle or frequency at which it ends.
        to: Option<Number>,
        /// Scales the curve so that its mean or its peak is that of the result, to compare shapes alone.
        normalize: Option<Normalize>,
        /// The error allowed, as a share of the predicted value or of the curve's peak. Default: 0.05.
        tolerance: Option<Number>,
        /// The error allowed in the field's own unit, instead of tolerance.
        margin: Option<Number>,
        /// A condition such as "d < 50". Where it fails, the theory does not apply and is not shown.
        when: Option<Number>,
        /// The title of its plot. Curves with the same title are drawn together. Default: a plot of its own.
        plot: Option<String>,
        /// Whether that plot has a logarithmic scale. Default: false.
        logarithmic: Option<bool>,
    }
}

/// Reduces a curve to the level by which it is scaled.
type Level = fn(&[f64]) -> f64;

words! {
    Normalize(Level) {
        "mean" => mean as Level,
        "peak" => peak as Level,
    }
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

pub fn peak(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |peak, value| value.abs().max(peak))
}

/// Checks, before a run, all that does not need its result.
pub fn check(
    predictions: &[Prediction],
    scope: &mut Scope,
    monitors: &[Monitor],
    warnings: &mut Vec<Warning>,
) -> Result<(), Refusal> {
    at_most(&Place::default().key("theory"), predictions.len(), limits::THEORY_ENTRIES, message!(counted_entries))?;
    for prediction in predictions {
        // Removing or retuning a monitor must not keep a scene from running.
        match prediction.find_monitor(monitors) {
            Ok(monitor) => prediction.check(scope, monitor)?,
            Err(warning) => warnings.push(warning),
        }
    }
    Ok(())
}

/// Refuses a name that is neither in scope nor one of `variables`.
pub fn check_names(formula: &Number, variables: &[&str], scope: &mut Scope) -> Result<(), Refusal> {
    let mut unknown = None;
    formula.expression.visit_names(&mut |name| {
        if !(scope.knows(name) || variables.contains(&name)) {
            unknown = Some(scope.unknown(name).at(&formula.place));
        }
    });
    unknown.map_or(Ok(()), Err)
}

impl Prediction {
    /// The monitor to compare with, or why the prediction is left out.
    pub fn find_monitor<'a>(&self, monitors: &'a [Monitor]) -> Result<&'a Monitor, Warning> {
        let find = |key: &str, name: &str| {
            monitors.iter().find(|monitor| monitor.name == name).ok_or_else(|| {
                warning!("no_effect", self.place.key(key), prediction_without_monitor, name = suggest::quoted(name))
            })
        };
        let monitor = find("monitor", &self.monitor)?;
        if let Some(name) = &self.relative_to
            && find("relative_to", name)?.frequencies != monitor.frequencies
        {
            return Err(warning!("no_effect", self.place.key("relative_to"), prediction_bands_differ));
        }
        Ok(monitor)
    }

    fn check(&self, scope: &mut Scope, monitor: &Monitor) -> Result<(), Refusal> {
        let mut formulas = [&self.value, &self.curve, &self.peak_frequency].into_iter().flatten();
        let formula = formulas.next();
        if formulas.next().is_some() || formula.is_some() == self.reference.is_some() {
            refuse!(self.place, unclear_prediction);
        }
        exclusive(&self.place, ("reference", self.reference.is_some()), ("relative_to", self.relative_to.is_some()))?;
        exclusive(&self.place, ("tolerance", self.tolerance.is_some()), ("margin", self.margin.is_some()))?;
        for curve_key in [("from", self.from.is_some()), ("to", self.to.is_some())] {
            exclusive(&self.place, ("value", self.value.is_some()), curve_key)?;
        }
        exclusive(&self.place, ("value", self.value.is_some()), ("normalize", self.normalize.is_some()))?;
        exclusive(
            &self.place,
            ("peak_frequency", self.peak_frequency.is_some()),
            ("normalize", self.normalize.is_some()),
        )?;

        exclusive(&self.place, ("reference", self.reference.is_some()), ("divided_by", self.divided_by.is_some()))?;
        if let Some(incidence) = &self.incidence {
            refuse_if!(self.curve.is_none(), incidence.place, incidence_without_curve);
            check_names(incidence, &["f"], scope)?;
        }

        let has_angles = self.incidence.is_some()
            || matches!(
                monitor.kind,
                MonitorKind::FarField { .. }
                    | MonitorKind::CrossSections
                    | MonitorKind::CrossSectionsByAngle { .. }
                    | MonitorKind::ReflectionTransmission { .. }
            );
        let variables: &[&str] = match (&self.peak_frequency, &self.curve) {
            (Some(_), _) => &[],
            (_, Some(_)) if has_angles => &["f", "angle"],
            _ => &["f"],
        };
        formula.map_or(Ok(()), |formula| check_names(formula, variables, scope))?;
        if let Some(index) = &self.frequency_index {
            scope.whole(index, Dimension::Number, 0, monitor.frequencies.len().saturating_sub(1))?;
        }
        for allowance in [&self.tolerance, &self.margin].into_iter().flatten() {
            scope.not_negative(allowance, Dimension::Number)?;
        }
        [&self.from, &self.to, &self.when].into_iter().flatten().try_for_each(|number| scope.quantity(number).map(drop))
    }
}
