//! The same scene in another solver.

mod cavity;
mod screen;

use huygens_model::{Message, Method, Model, message};
use huygens_scenario::{Resolved, Scenario};
use serde_json::{Map, Value};

use super::convergence::{ConvergenceStudy, Series};
use super::headline::Headline;
use super::summary::Locator;
use super::{Overlay, OverlayCurve, SecondSolver, SecondValue, Verification, cancelled, overlay};
use crate::Error;

/// A scene that has been run on its grids.
pub struct Scene<'a> {
    pub scenario: &'a Scenario,
    pub resolved: &'a Resolved,
    pub series: &'a Series,
    pub headlines: &'a [Headline],
}

/// The scene as another solver takes it.
struct Counterpart {
    document: Value,
    /// For some of the headlines, by index: where the same number is in its result.
    links: Vec<(usize, Locator)>,
}

type Translate = fn(&Scene) -> Result<Vec<Counterpart>, Message>;

fn translation(model: &Model) -> Option<Translate> {
    match (model.method, model.domain.is_volume()) {
        (Method::Fem, _) => cavity::is_guide(model).then_some(cavity::from_guide as Translate),
        (Method::Bands, _) => None,
        (Method::Fdtd, false) => cavity::is_cavity(model).then_some(cavity::to_guide as Translate),
        (Method::Screen, _) => screen::has_cross_sections(model).then_some(screen::to_space as Translate),
        (Method::Fdtd, true) => screen::is_flat(model).then_some(screen::from_space as Translate),
    }
}

/// Whether the scene is of a kind that another solver takes.
pub fn may_apply(model: &Model) -> bool {
    translation(model).is_some()
}

impl Scene<'_> {
    /// The scenario with only these of its parts, and with only these keys of its domain.
    fn document_with(&self, parts: &[&str], domain: &[&str]) -> Value {
        let kept = |value: &Value, keys: &[&str]| -> Map<String, Value> {
            keys.iter().filter_map(|&key| Some((key.into(), value.get(key)?.clone()))).collect()
        };
        let own = self.scenario.document();
        let mut document = kept(own, &["version", "title", "units", "parameters", "materials"]);
        document.insert("domain".into(), kept(&own["domain"], domain).into());
        document.extend(kept(own, parts));
        document.into()
    }

    /// A length in metres, in the scenario's unit.
    fn length(&self, meters: f64) -> f64 {
        crate::report::tidy(meters / self.resolved.units.length)
    }
}

/// Lays the second solver's finest result over an overlay.
fn overlaid(scene: &Scene, overlay: &Overlay, other: &Series, report: &Verification) -> Option<OverlayCurve> {
    let (monitor, label, finest) = (overlay.monitor.as_str(), other.solver().text(), &other.finest().summary);
    let own = scene.series.own().summary.text(monitor, "type");
    let curve = match own {
        "modes" | "resonances" => {
            let numbers = report.numbers.iter().filter(|number| number.monitor == monitor);
            let point = |number: &super::CheckedNumber| {
                Some((number.field.rsplit('.').next()?.parse::<f64>().ok()? + 1.0, number.second?.value))
            };
            let (x, y) = numbers.filter_map(point).unzip();
            OverlayCurve { is_points: true, ..overlay::sorted(x, y, label) }
        }
        "probe" => cavity::marks(scene, overlay, other)?,
        "screen_cross_sections" | "cross_sections_3d" if overlay.frequency.is_none() => {
            let x = finest.list(monitor, overlay::band_axis(scene.scenario, monitor).0);
            let curve = overlay::sorted(x, finest.list(monitor, "extinction.#"), label);
            OverlayCurve { is_points: curve.x.len() < 4, ..curve }
        }
        _ => return None,
    };
    (!curve.x.is_empty()).then_some(OverlayCurve { is_second: true, ..curve })
}

/// Runs the scene in another solver, refined in the same way, and adds what that gives to the report. If it cannot take
/// the scene after all, the report says why.
pub fn compare(scene: &Scene, mut study: ConvergenceStudy, report: &mut Verification) -> Result<(), Error> {
    let mut give_up = |reason: &str| {
        report.notes.push(message!(verify_no_second, reason).text());
        Ok(())
    };
    let counterparts = match translation(&scene.resolved.model).map_or(Ok(Vec::new()), |translate| translate(scene)) {
        Ok(counterparts) => counterparts,
        Err(reason) => return give_up(&reason.text()),
    };
    let ([from, to], count) = (study.span, counterparts.len() as f64);
    study.effort.seconds /= count;
    let mut runs = Vec::new();
    for (index, counterpart) in counterparts.iter().enumerate() {
        study.span = [index, index + 1].map(|end| from + (to - from) * end as f64 / count);
        match Scenario::from_value(counterpart.document.clone()).map_err(Error::from).and_then(|own| study.run(&own)) {
            Ok(series) => runs.push(series),
            Err(error) if error == cancelled() => return Err(error),
            Err(Error::Refused(refusal)) => return give_up(&refusal.cause),
            Err(error) => return give_up(error.to_string().trim_end_matches('.')),
        }
    }
    for (Counterpart { links, .. }, series) in counterparts.iter().zip(&runs) {
        for (index, locator) in links {
            let (number, estimate) =
                (&mut report.numbers[*index], series.follow(locator, scene.headlines[*index].scale).1.ok());
            let value = estimate.map(|estimate| estimate.value).or_else(|| locator.read(&series.finest().summary));
            let agrees = number.estimate.zip(estimate).map(|(a, b)| (a.value - b.value).abs() <= a.error + b.error);
            number.second = value.map(|value| SecondValue { value, error: estimate.map(|own| own.error), agrees });
        }
        let seconds = || links.iter().map(|link| report.numbers[link.0].second);
        let (solver, count) = (series.solver(), seconds().filter(Option::is_none).count());
        let mut notes = Vec::from_iter((count > 0).then(|| message!(verify_not_found, count, solver)));
        if seconds().flatten().any(|own| own.error.is_none()) {
            notes.push(message!(verify_second_unsettled, solver));
        }
        let warnings =
            series.finest().warnings.iter().filter(|own| !["not_decayed", "no_effect"].contains(&&*own.code));
        notes.extend(warnings.map(|own| message!(verify_second_warns, solver, warning = own.message)));
        report.notes.extend(notes.iter().map(Message::text));
    }
    report.notes.dedup();
    let Some(series) = runs.first() else { return Ok(()) };
    let curves: Vec<_> = report.overlays.iter().map(|overlay| overlaid(scene, overlay, series, report)).collect();
    report.overlays.iter_mut().zip(curves).for_each(|(overlay, curve)| overlay.curves.extend(curve));
    let scenarios = counterparts.iter().filter_map(|own| own.document.as_object().cloned()).collect();
    report.second = Some(SecondSolver { solver: series.solver().text(), scenarios });
    Ok(())
}
