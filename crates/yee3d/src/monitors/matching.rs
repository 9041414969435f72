//! A port's impedance, match and bandwidth.

use huygens_report::Report;
use huygens_report::result::{Bandwidth, PortResult};
use num_complex::Complex64;

/// The match within which a bandwidth is measured, dB.
const MATCHED_DB: f64 = -10.0;
/// Points between two of the monitor's frequencies at which the match is looked at.
const BETWEEN: u32 = 32;

/// A port at one frequency.
#[derive(Clone, Copy)]
pub struct PortState {
    /// Across the gap, V.
    pub voltage: Complex64,
    /// Through it, A.
    pub current: Complex64,
    /// What its waves are referred to, Ω.
    pub resistance: f64,
}

impl PortState {
    /// The waves that enter and leave the device, each the root of eight times its power.
    pub fn waves(&self) -> [Complex64; 2] {
        [1.0, -1.0].map(|way| (self.voltage + self.current * (way * self.resistance)) / self.resistance.sqrt())
    }

    /// What the port delivers, W.
    pub fn power(&self) -> f64 {
        (self.voltage * self.current.conj()).re / 2.0
    }
}

fn decibels(reflection: Complex64) -> f64 {
    (20.0 * reflection.norm().log10()).max(-200.0)
}

/// S11 in dB against frequency, ascending, on the parabolas through the samples: a sharp dip is a smooth curve in the
/// complex plane.
fn refined(samples: &[(f64, Complex64)]) -> Vec<(f64, f64)> {
    let between = |first: usize| {
        let near = &samples[first.min(samples.len().saturating_sub(3))..samples.len().min(first + 3)];
        (0..BETWEEN).map(move |part| {
            let at =
                samples[first].0 + (samples[first + 1].0 - samples[first].0) * f64::from(part) / f64::from(BETWEEN);
            let weight = |own: f64| {
                near.iter()
                    .filter(|other| other.0 != own)
                    .map(|other| (at - other.0) / (own - other.0))
                    .product::<f64>()
            };
            (at, decibels(near.iter().map(|sample| sample.1 * weight(sample.0)).sum()))
        })
    };
    (0..samples.len().saturating_sub(1))
        .flat_map(between)
        .chain(samples.last().map(|last| (last.0, decibels(last.1))))
        .collect()
}

fn bandwidth(curve: &[(f64, f64)], best: usize) -> Option<Bandwidth> {
    (curve.len() > 1 && curve[best].1 < MATCHED_DB).then_some(())?;
    let crossing = |[a, b]: [(f64, f64); 2]| a.0 + (b.0 - a.0) * (MATCHED_DB - a.1) / (b.1 - a.1);
    let below = (0..best).rfind(|&at| curve[at].1 >= MATCHED_DB).map(|at| crossing([curve[at], curve[at + 1]]));
    let above =
        (best..curve.len()).find(|&at| curve[at].1 >= MATCHED_DB).map(|at| crossing([curve[at - 1], curve[at]]));
    let (from, to) = (below.unwrap_or(curve[0].0), above.unwrap_or(curve[curve.len() - 1].0));
    Some(Bandwidth {
        from,
        to,
        fraction: 2.0 * (to - from) / (to + from),
        is_lower_bound: below.is_none() || above.is_none(),
    })
}

pub fn port(feeds: &[PortState], (name, reference_impedance): (&str, f64), report: &Report) -> PortResult {
    let band = report.own_band();
    // No current has flowed before the first step.
    let impedance =
        |feed: &PortState| if feed.current.norm() > 0.0 { feed.voltage / feed.current } else { Complex64::ZERO };
    let impedances: Vec<Complex64> = feeds.iter().map(impedance).collect();
    let reflections: Vec<Complex64> =
        impedances.iter().zip(feeds).map(|(own, feed)| (own - feed.resistance) / (own + feed.resistance)).collect();
    let mut order: Vec<usize> = (0..feeds.len()).collect();
    order.sort_by(|&a, &b| band.frequencies[a].total_cmp(&band.frequencies[b]));
    order.dedup_by_key(|index| band.frequencies[*index]);
    let curve = refined(&order.iter().map(|&index| (band.frequencies[index], reflections[index])).collect::<Vec<_>>());
    let best = (0..curve.len()).min_by(|&a, &b| curve[a].1.total_cmp(&curve[b].1));
    let rising = |pair: &[usize]| {
        let ([low, high], [from, to]) =
            ([0, 1].map(|end| impedances[pair[end]].im), [0, 1].map(|end| band.frequencies[pair[end]]));
        (low < 0.0 && high >= 0.0).then(|| from + (to - from) * low / (low - high))
    };
    let vswr = |own: &Complex64| ((1.0 + own.norm()) / (1.0 - own.norm()).max(0.0)).min(PortResult::MAX_VSWR);
    PortResult {
        port: name.into(),
        reference_impedance,
        resistance: impedances.iter().map(|own| report.one(own.re)).collect(),
        reactance: impedances.iter().map(|own| report.one(own.im)).collect(),
        s11: report.phasors(&reflections),
        s11_db: reflections.iter().map(|&own| decibels(own)).collect(),
        vswr: reflections.iter().map(vswr).collect(),
        power: feeds.iter().map(|feed| report.one(feed.power())).collect(),
        best_match: best.map_or(0.0, |best| curve[best].0),
        resonances: order.windows(2).filter_map(rising).collect(),
        bandwidth: best.and_then(|best| bandwidth(&curve, best)),
        band,
    }
}
