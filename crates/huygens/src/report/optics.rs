//! The results of the monitors that measure power and resonance, with the closed forms that go beside them.

use std::f64::consts::PI;

use huygens_model::analysis::ringing::Resonance;
use huygens_model::analysis::{cylinder, dip};
use huygens_model::{Material, Model, MonitorKind, Shape};
use huygens_scenario::result::{
    AngleSweep, CrossSectionsResult, Dip, FluxResult, GuidedMode, ModeResult, OrderResult, PowerShares,
    ReflectionTransmissionResult, ResonancesResult, Widths,
};
use huygens_yee2d::{Diffraction, Flux, INDEX_STEP, ModeShare, Spectrum, Study};

use super::stack::Stack;
use super::{Report, tidy};

/// The radius and material of a scene's only object, if that is a plain cylinder in open space.
fn lone_cylinder(model: &Model) -> Option<(f64, &Material)> {
    let [object] = &model.objects[..] else { return None };
    let Shape::Ellipse { center, radii: [radius, other], .. } = object.shape else { return None };
    let is_plain =
        !matches!(&object.material, Material::Medium(medium) if medium.variation.is_some() || medium.kerr > 0.0);
    let is_open = model.domain.boundaries[..2].as_flattened().iter().all(|side| side.is_open());
    (radius == other && is_plain && is_open && model.domain.holds_ball(center, radius))
        .then_some((radius, &object.material))
}

impl Report<'_> {
    /// From scattering and extinction in metres.
    fn widths(&self, pairs: impl Iterator<Item = [f64; 2]>) -> Widths {
        let (scattering, extinction): (Vec<_>, Vec<_>) =
            pairs.map(|pair| pair.map(|width| self.one(width / self.units.length)).into()).unzip();
        Widths {
            absorption: extinction.iter().zip(&scattering).map(|(all, part)| all - part).collect(),
            scattering,
            extinction,
        }
    }

    pub(super) fn cross_sections(&self, widths: &[huygens_yee2d::Widths], model: &Model) -> CrossSectionsResult {
        let scaled = |pattern: &Vec<f64>| pattern.iter().map(|width| self.one(width / self.units.length)).collect();
        let series = lone_cylinder(model).and_then(|(radius, material)| {
            let exact = |&frequency| {
                cylinder::widths(&model.domain.background, material, radius, model.domain.polarization, frequency)
            };
            let pairs: Vec<_> = self.frequencies.iter().map(exact).collect();
            pairs.as_flattened().iter().all(|width| width.is_finite()).then(|| self.widths(pairs.into_iter()))
        });
        CrossSectionsResult {
            band: self.band(self.frequencies),
            widths: self.widths(widths.iter().map(|own| [own.scattering, own.extinction])),
            angles: (0..360).map(f64::from).collect(),
            bistatic: widths.iter().map(|own| own.bistatic.as_ref().map(scaled)).collect(),
            series,
        }
    }

    /// From reflectance and transmittance at each of `places`, and the same with the last medium's index raised.
    pub fn shares(&self, places: &[f64], plain: &[[f64; 2]], raised: &[[f64; 2]]) -> PowerShares {
        let side = |of: &[[f64; 2]], side: usize| of.iter().map(|pair| self.one(pair[side])).collect::<Vec<_>>();
        let find = |of: &[[f64; 2]]| (of.len() == places.len()).then(|| dip::find(places, &side(of, 0))).flatten();
        PowerShares {
            reflectance: side(plain, 0),
            transmittance: side(plain, 1),
            absorptance: plain.iter().map(|pair| 1.0 - pair[0] - pair[1]).collect(),
            dip: find(plain).map(|dip::Dip { position, minimum, width }| {
                let shift_per_riu = find(raised).map(|moved| (moved.position - position) / INDEX_STEP);
                Dip { position, minimum: minimum.max(0.0), width, shift_per_riu }
            }),
        }
    }

    pub(super) fn reflection(
        &self,
        spectrum: &Spectrum,
        monitor: &MonitorKind,
        study: &Study,
    ) -> ReflectionTransmissionResult {
        let MonitorKind::ReflectionTransmission { angles, sensitivity } = monitor else {
            unreachable!("it made this reading")
        };
        let (model, normal) = (study.model(), study.shown.setup().normal_axis());
        let direction = model.waves[0].direction;
        let angle = direction[1 - normal].atan2(direction[normal].abs());
        let stacks =
            [Stack::new(model, normal), sensitivity.then(|| Stack::new(&study.raised_model(), normal)).flatten()];
        // The simulated and the transfer-matrix curves over some frequencies and angles.
        let curves = |places: &[f64], found: &[Vec<Diffraction>], points: &[(f64, f64)]| {
            let [plain, raised] =
                [0, 1].map(|run| found.iter().filter_map(|pair| Some(pair.get(run)?.totals)).collect::<Vec<_>>());
            let [exact, exact_raised] = stacks.each_ref().map(|stack| {
                let at = |&(frequency, angle): &(f64, f64)| Some(stack.as_ref()?.shares(frequency, angle));
                points
                    .iter()
                    .filter_map(at)
                    .filter(|pair| pair.iter().all(|share| share.is_finite()))
                    .collect::<Vec<_>>()
            });
            let layered = (stacks[0].is_some() && exact.len() == points.len())
                .then(|| self.shares(places, &exact, &exact_raised));
            (self.shares(places, &plain, &raised), layered)
        };

        let band = self.band(self.frequencies);
        let points: Vec<_> = self.frequencies.iter().map(|&frequency| (frequency, angle)).collect();
        let (shares, layered) = curves(&band.wavelengths, &spectrum.own, &points);
        let sweep = |(&frequency, found): (&f64, &Vec<Vec<Diffraction>>)| {
            let points: Vec<_> = angles[..found.len()].iter().map(|&angle| (frequency, angle)).collect();
            let angles: Vec<f64> = points.iter().map(|point| tidy(point.1.to_degrees())).collect();
            let (shares, layered) = curves(&angles, found, &points);
            AngleSweep { angles, shares, layered }
        };
        let mut numbers: Vec<i32> = spectrum.own.iter().flat_map(|pair| &pair[0].orders).map(|order| order.0).collect();
        numbers.sort_unstable();
        numbers.dedup();
        let order = |&order: &i32| {
            let share = |pair: &Vec<Diffraction>, side| {
                pair[0].orders.iter().find(|own| (own.0, own.1) == (order, side)).map_or(0.0, |own| own.2)
            };
            let [reflectance, transmittance] =
                [0, 1].map(|side| spectrum.own.iter().map(|pair| self.one(share(pair, side))).collect());
            OrderResult { order, reflectance, transmittance }
        };
        ReflectionTransmissionResult {
            angle: tidy(angle.to_degrees()),
            only_layers: stacks[0].as_ref().is_some_and(|stack| stack.is_whole),
            orders: numbers.iter().map(order).collect(),
            by_angle: self
                .frequencies
                .iter()
                .zip(&spectrum.by_angle)
                .filter(|_| !angles.is_empty())
                .map(sweep)
                .collect(),
            band,
            shares,
            layered,
        }
    }

    pub(super) fn flux(&self, flux: &[Flux]) -> FluxResult {
        FluxResult {
            band: self.band(self.frequencies),
            power: flux.iter().map(|own| self.one(own.power)).collect(),
            fraction: flux
                .iter()
                .map(|own| Some(own.power / own.supplied).filter(|share| own.supplied > 0.0 && share.is_finite()))
                .collect(),
        }
    }

    pub(super) fn modes(&self, found: &[Vec<ModeShare>]) -> ModeResult {
        let mode = |number: usize| {
            let list =
                |of: &dyn Fn(&ModeShare) -> f64| found.iter().map(|modes| self.one(of(&modes[number]))).collect();
            let [s_forward, s_backward] = [0, 1].map(|way| {
                let values: Option<Vec<_>> = found.iter().map(|modes| Some(modes[number].scattering?[way])).collect();
                values.map(|values| self.phasors(&values))
            });
            GuidedMode {
                effective_index: list(&|mode| mode.effective_index),
                forward_power: list(&|mode| mode.powers[0]),
                backward_power: list(&|mode| mode.powers[1]),
                s_forward,
                s_backward,
            }
        };
        ModeResult {
            band: self.band(self.frequencies),
            modes: (0..found.first().map_or(0, Vec::len)).map(mode).collect(),
        }
    }

    pub fn resonances(&self, found: &[Resonance]) -> ResonancesResult {
        let list = |of: &dyn Fn(&Resonance) -> f64| found.iter().map(|own| self.one(of(own))).collect::<Vec<_>>();
        ResonancesResult {
            band: self.band(&list(&|own| own.frequency)),
            q: list(&|own| PI * own.frequency / own.decay_rate.max(own.decay_uncertainty).max(1e-9 * own.frequency)),
            q_is_lower_bound: found.iter().map(|own| own.decay_rate <= own.decay_uncertainty).collect(),
            amplitude: list(&|own| own.amplitude),
            error: list(&|own| own.error),
        }
    }
}
