//! Reflectance and transmittance of a periodic structure, order by order, beside those of its flat layers alone.

use std::sync::Arc;

use huygens_engine::Assembler;
use huygens_model::analysis::dip;
use huygens_model::vector::dot;
use huygens_model::{MonitorKind, Point, message};
use huygens_report::result::{AngleSweep, Dip, MonitorResult, OrderResult, PowerShares, ReflectionTransmissionResult};
use huygens_report::{Report, tidy};
use num_complex::Complex64;

use super::stack::Stack;
use crate::audit::{MAX_MISS, is_clear};
use crate::passes::{INDEX_STEP, Variant, varied};
use crate::{
    Context, Discretisation, Field, FluxSurface, Monitor, Observable, Observer, Orders, Outcome, Pair, Reading,
    RunningDft, Sensitivity, Snapshot, Specular,
};

/// A cut through one period.
struct Side {
    surface: FluxSurface,
    /// Of its elements.
    places: Vec<(Point, Option<u8>)>,
}

impl Side {
    /// By polarization: the sum of the weights, and the weighted sums of the part of a field that varies along the cut
    /// as exp(-j·vector·r).
    fn sums(&self, pairs: &[Pair], vector: Point) -> [(f64, Pair); 3] {
        let mut sums = [(0.0, [Complex64::ZERO; 2]); 3];
        for ((weight, pair), (position, polarization)) in self.surface.weights().zip(pairs).zip(&self.places) {
            let Some((total, fields)) = polarization.map(|own| &mut sums[usize::from(own)]) else { continue };
            let factor = Complex64::from_polar(weight, dot(vector, *position));
            (*total, *fields) = (*total + weight, [0, 1].map(|own| fields[own] + pair[own] * factor));
        }
        sums
    }

    /// That part's power.
    fn order(&self, pairs: &[Pair], vector: Point) -> f64 {
        self.sums(pairs, vector)
            .iter()
            .filter(|own| own.0 != 0.0)
            .map(|(total, [e, h])| (e * h.conj()).re / total)
            .sum()
    }

    fn order_sensitivity(&self, index: usize, vector: Point, field: &Field) -> Sensitivity {
        let pairs = self.surface.pairs(index, field);
        let sums = self.sums(&pairs, vector);
        let weights = |(weight, (position, polarization)): (f64, &(Point, Option<u8>))| {
            let (total, [e, h]) = polarization.map(|own| sums[usize::from(own)]).unwrap_or_default();
            let factor = Complex64::from_polar(if total == 0.0 { 0.0 } else { weight / total }, dot(vector, *position));
            [h, e].map(|other| other.conj() * factor)
        };
        let weights = Vec::from_iter(self.surface.weights().zip(&self.places).flat_map(weights));
        Sensitivity::of(self.order(&pairs, vector), &self.surface.dft, &weights, field)
    }

    fn coefficient(&self, pairs: &[Pair], Specular { vector, weights }: Specular) -> Complex64 {
        let means = self.sums(pairs, vector).into_iter().zip(weights).filter(|own| own.0.0 != 0.0);
        means.map(|((total, sums), weights)| (sums[0] * weights[0] + sums[1] * weights[1]) / total).sum()
    }
}

/// Before the structure, where only the reflection is, and behind it.
pub struct Diffraction([Side; 2]);

/// Shares of the wave's power at one frequency.
#[derive(Default)]
struct Shares {
    /// Reflectance and transmittance.
    totals: [f64; 2],
    /// Order 0's coefficients of reflection and transmission.
    coefficients: [Option<Complex64>; 2],
    /// Whether they leave some orders out.
    is_partial: bool,
    /// The orders that travel, each with its side and share.
    orders: Vec<([i32; 2], usize, f64)>,
    /// Whether a side's orders could not be told apart.
    is_unresolved: bool,
}

impl Diffraction {
    pub fn new<D: Discretisation>(
        frequencies: &[f64],
        Context { setup, layout }: Context<D>,
        assembler: &mut Assembler,
    ) -> Self {
        Self([0, 1].map(|side| {
            let elements = setup.period(layout, side);
            let places = elements.iter().map(|own| (own.position, own.polarization)).collect();
            Side {
                surface: FluxSurface::new(&mut elements.into_iter(), frequencies, &setup.sampling, assembler),
                places,
            }
        }))
    }
}

/// From reflectance and transmittance at each of `places`, and the same with the last medium's index raised.
fn curves(report: &Report, places: &[f64], [plain, raised]: &[Vec<[f64; 2]>; 2]) -> PowerShares {
    let side = |of: &[[f64; 2]], side: usize| of.iter().map(|pair| report.one(pair[side])).collect::<Vec<_>>();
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

fn orders(report: &Report, spectrum: &[&Shares], is_volume: bool) -> Vec<OrderResult> {
    if spectrum.iter().any(|own| own.is_unresolved) {
        return Vec::new();
    }
    let mut numbers: Vec<[i32; 2]> = spectrum.iter().flat_map(|own| &own.orders).map(|order| order.0).collect();
    numbers.sort_unstable();
    numbers.dedup();
    let order = |order: [i32; 2]| {
        let share =
            |all: &Shares, side| all.orders.iter().find(|own| (own.0, own.1) == (order, side)).map_or(0.0, |own| own.2);
        let [reflectance, transmittance] =
            [0, 1].map(|side| spectrum.iter().map(|all| report.one(share(all, side))).collect());
        OrderResult { order: order[0], second_order: is_volume.then_some(order[1]), reflectance, transmittance }
    };
    numbers.into_iter().map(order).collect()
}

impl Observer for Diffraction {
    fn dfts(&mut self) -> Vec<&mut RunningDft> {
        self.0.iter_mut().map(|side| &mut side.surface.dft).collect()
    }
}

impl<D: Discretisation> Monitor<D> for Diffraction {
    fn read(&self, Snapshot { field, .. }: Snapshot, Context { setup, layout }: Context<D>) -> Reading {
        let shares = |(index, &frequency): (usize, &f64)| {
            let (mut found, incident) = (Shares::default(), setup.incident_power(layout, frequency));
            for (number, side) in self.0.iter().enumerate().filter(|own| !own.1.places.is_empty()) {
                let (pairs, share) = (side.surface.pairs(index, field), |power: f64| (power / incident).max(0.0));
                found.totals[number] = share(side.surface.power(&pairs));
                found.coefficients[number] = setup.specular(number, frequency).map(|own| side.coefficient(&pairs, own));
                match setup.orders(number, frequency) {
                    Orders::Listed(all) => {
                        found.orders.extend(all.iter().map(|own| (own.0, number, share(side.order(&pairs, own.1)))));
                    }
                    Orders::Specular(vector) => {
                        (found.totals[number], found.is_partial) = (share(side.order(&pairs, vector)), true);
                        found.orders.push(([0, 0], number, found.totals[number]));
                    }
                    Orders::Unresolved => found.is_unresolved = true,
                }
            }
            found
        };
        Arc::new(Vec::from_iter(self.0[0].surface.dft.frequencies().iter().enumerate().map(shares)))
    }

    fn sensitivity(
        &self,
        observable: &Observable,
        index: usize,
        at: Snapshot,
        context: Context<D>,
    ) -> Option<Sensitivity> {
        huygens_model::require_all_solvers().ok()?;
        let (Context { setup, layout }, frequency) = (context, self.0[0].surface.dft.frequencies()[index]);
        let share = |number: usize, order: Option<[i32; 2]>| {
            let side = Some(&self.0[number]).filter(|own| !own.places.is_empty())?;
            let vector = match (setup.orders(number, frequency), order) {
                (Orders::Specular(vector), None | Some([0, 0])) => Some(vector),
                (Orders::Listed(all), Some(order)) => Some(all.iter().find(|own| own.0 == order)?.1),
                (_, Some(_)) => return None,
                (_, None) => None,
            };
            let power = match vector {
                Some(vector) => side.order_sensitivity(index, vector, at.field),
                None => side.surface.power_sensitivity(index, at.field),
            };
            Some(power.times(1.0 / setup.incident_power(layout, frequency)))
        };
        // An order that does not travel carries nothing, nor does a wall.
        Some(match *observable {
            Observable::Diffracted { side, order } => share(side, order).unwrap_or_default(),
            _ => (0..2)
                .filter_map(|side| share(side, None))
                .fold(Sensitivity { value: 1.0, weights: Vec::new() }, |rest, own| rest.plus(own.times(-1.0))),
        })
    }

    fn report(&self, mut outcome: Outcome, setup: &D) -> MonitorResult {
        let (model, spectrum) = (outcome.model, outcome.spectrum::<Shares>());
        let miss = |(own, &frequency): (&&Shares, &f64)| {
            let (gain, has_loads) = (own.totals[0] + own.totals[1] - 1.0, !model.lumped.is_empty());
            let miss = if is_clear(model, frequency) && !own.is_partial && !has_loads { gain.abs() } else { gain };
            // Evanescent orders that reach the CPML exchange power with it, which the totals include and the orders do not.
            let unlisted = own.totals[0] + own.totals[1] - own.orders.iter().map(|order| order.2).sum::<f64>();
            if own.is_unresolved { miss } else { miss.max(unlisted.abs()) }
        };
        let misses = &mut spectrum.iter().zip(outcome.report.frequencies).map(miss);
        outcome.audit(message!(power_unbalanced), MAX_MISS, misses);

        let (Outcome { report, model, index: monitor, .. }, band) = (&outcome, outcome.report.own_band());
        let (MonitorKind::ReflectionTransmission { angles, sensitivity }, Some(normal)) =
            (&outcome.monitor().kind, setup.normal)
        else {
            unreachable!("the set-up refuses this monitor without a structure to meet")
        };
        let variant = |angle: Option<usize>, raised: bool| match (angle, raised) {
            (None, false) => Variant::Own,
            _ => Variant::Sweep { monitor: *monitor, angle, raised },
        };
        let stacks = [false, true].map(|raised| {
            let changed = (raised && *sensitivity).then(|| varied(model, setup, (variant(None, true), None)));
            let model = if raised { changed.as_ref()? } else { *model };
            Stack::new(model, normal, &D::layers(model, normal))
        });
        let own_angle = Stack::angle(model, normal);
        // The simulated and the transfer-matrix curves, over points that are a frequency's number and an angle's.
        let both = |places: &[f64], points: &[(usize, Option<usize>)]| {
            let simulated = [false, true].map(|raised| {
                let at = |&(number, angle): &_| Some(outcome.at::<Shares>(variant(angle, raised), number)?.totals);
                points.iter().filter_map(at).collect()
            });
            let exact = stacks.each_ref().map(|stack| {
                let at = |&(number, angle): &(usize, Option<usize>)| {
                    stack.as_ref()?.shares(report.frequencies[number], angle.map_or(own_angle, |own| angles[own]))
                };
                points.iter().filter_map(at).collect::<Vec<_>>()
            });
            let has_exact = stacks[0].is_some() && exact[0].len() == points.len();
            (curves(report, places, &simulated), has_exact.then(|| curves(report, places, &exact)))
        };
        let sweep = |number: usize| {
            let done =
                (0..angles.len()).take_while(|&own| outcome.at::<Shares>(variant(Some(own), false), number).is_some());
            let (angles, points): (Vec<_>, Vec<_>) =
                done.map(|own| (tidy(angles[own].to_degrees()), (number, Some(own)))).unzip();
            let (shares, layered) = both(&angles, &points);
            AngleSweep { angles, shares, layered }
        };
        let numbers = 0..report.frequencies.len();
        let (mut shares, layered) =
            both(&band.wavelengths, &Vec::from_iter(numbers.clone().map(|number| (number, None))));
        let is_flat =
            D::layers(model, normal).len() == model.objects.len() + model.bodies.len() && model.lumped.is_empty();
        // A rough film in 3D has many notches, of which the deepest says nothing.
        shares.dip.take_if(|_| !is_flat && model.domain.is_volume());
        let [reflection, transmission] = [0, 1].map(|side| {
            let values: Option<Vec<_>> = spectrum.iter().map(|own| own.coefficients[side]).collect();
            values.map(|values| report.phasors(&values))
        });
        MonitorResult::ReflectionTransmission(Box::new(ReflectionTransmissionResult {
            reflection,
            transmission,
            angle: tidy(own_angle.to_degrees()),
            only_layers: is_flat && layered.is_some(),
            orders: orders(report, &outcome.spectrum(), model.domain.is_volume()),
            by_angle: numbers.filter(|_| !angles.is_empty()).map(sweep).collect(),
            band,
            shares,
            layered,
        }))
    }
}
