//! Figures of merit of a radiation pattern in the plane.

use std::f64::consts::TAU;

/// Ratios are reported within this many decibels of 1.
const RANGE_DB: f64 = 100.0;
/// Lobes within this share of each other count as equal, and shallower dips do not part two lobes.
const RIPPLE: f64 = 2e-3;

/// What an antenna engineer reads off a pattern. Angles are radians.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lobes {
    /// The largest value.
    pub peak: f64,
    /// Of equal lobes, the one at the smallest angle; 0 for a pattern that is the same all round.
    pub direction: f64,
    /// Width of the main lobe at half power; a full turn if the pattern never falls that far.
    pub beamwidth: f64,
    /// The highest lobe beyond the main one's half-power points, over the main one, dB; -100 if there is none.
    pub side_lobe_db: f64,
    /// The main lobe over the opposite direction, dB, at most 100.
    pub front_to_back_db: f64,
}

impl Lobes {
    /// Measures a power pattern that is sampled evenly from angle 0, several times in each lobe.
    pub fn of(pattern: &[f64]) -> Self {
        let count = pattern.len() as isize;
        let at = |index: isize| pattern[index.rem_euclid(count) as usize];
        let step = TAU / count as f64;
        let highest = pattern.iter().copied().fold(0.0, f64::max);
        if pattern.iter().all(|&value| value >= highest * (1.0 - RIPPLE)) {
            return Self {
                peak: highest,
                direction: 0.0,
                beamwidth: TAU,
                side_lobe_db: -RANGE_DB,
                front_to_back_db: 0.0,
            };
        }

        // The parabola through a sample and its neighbours. A zero neighbour lies behind a wall, where none fits.
        let parabola = |index: isize| {
            let (before, after) = (at(index - 1), at(index + 1));
            if before * after == 0.0 { (0.0, 0.0) } else { ((after - before) / 2.0, before + after - 2.0 * at(index)) }
        };
        let near = |index: isize, shift: f64| {
            let (slope, bend) = parabola(index);
            at(index) + shift * (slope + shift * bend / 2.0)
        };
        let summits: Vec<(isize, f64, f64)> = (0..count)
            .filter(|&index| at(index) > 0.0 && at(index) >= at(index - 1) && at(index) >= at(index + 1))
            .map(|index| {
                let (slope, bend) = parabola(index);
                let shift = if bend < 0.0 { -slope / bend } else { 0.0 };
                (index, shift, near(index, shift))
            })
            .collect();
        let peak = summits.iter().map(|summit| summit.2).fold(highest, f64::max);
        let &(main, shift, _) =
            summits.iter().find(|summit| summit.2 >= peak * (1.0 - RIPPLE)).unwrap_or(&(0, 0.0, highest));

        let to_half_power = |way: isize| {
            let beyond = (1..count).find(|&offset| at(main + way * offset) < peak / 2.0)?;
            let (inner, outer) = (at(main + way * (beyond - 1)), at(main + way * beyond));
            Some((beyond - 1) as f64 + if outer == 0.0 { 0.0 } else { (inner - peak / 2.0) / (inner - outer) })
        };
        // The main lobe ends where the pattern, once below half power, first rises again by more than ripple.
        let to_next_lobe = |way: isize| {
            let mut lowest = peak;
            (1..count).find(|&offset| {
                lowest = lowest.min(at(main + way * offset));
                lowest < peak / 2.0 && at(main + way * offset) > lowest * (1.0 + RIPPLE) + peak * 1e-8
            })
        };
        let beside = to_next_lobe(1).zip(to_next_lobe(-1)).map(|(ahead, behind)| ahead..=count - behind);
        let outside =
            |index: isize| beside.as_ref().is_some_and(|rest| rest.contains(&(index - main).rem_euclid(count)));
        let side = summits.iter().filter(|summit| outside(summit.0)).map(|summit| summit.2).fold(0.0, f64::max);
        let decibels = |value: f64| (10.0 * (value.max(0.0) / peak).log10()).clamp(-RANGE_DB, 0.0);
        // Ripple decides where on a flat top the highest point is, so a wide one counts by its middle.
        let [ahead, behind] = [1, -1].map(|way| {
            (1..count).take_while(|&offset| at(main + way * offset) >= peak * (1.0 - RIPPLE)).count() as isize
        });
        let flank = |last: isize, way: isize| {
            let (inner, outer) = (at(last), at(last + way));
            last as f64
                + way as f64 * if outer == 0.0 { 0.0 } else { (inner - peak * (1.0 - RIPPLE)) / (inner - outer) }
        };
        let is_flat = ahead + behind >= 6 && at(main + ahead + 1) * at(main - behind - 1) > 0.0;
        let middle =
            if is_flat { (flank(main + ahead, 1) + flank(main - behind, -1)) / 2.0 } else { main as f64 + shift };
        let (direction, opposite) = (middle * step, middle + count as f64 / 2.0);
        Self {
            peak,
            // Rounding must not turn a lobe along +x into one just short of a full turn.
            direction: if (direction / 2.0).sin().abs() < 5e-4 { 0.0 } else { direction.rem_euclid(TAU) },
            beamwidth: to_half_power(1).zip(to_half_power(-1)).map_or(TAU, |(ahead, behind)| (ahead + behind) * step),
            side_lobe_db: decibels(side),
            front_to_back_db: 0.0 - decibels(near(opposite.round() as isize, opposite - opposite.round())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lobes(power: impl Fn(f64) -> f64) -> Lobes {
        Lobes::of(&(0..720).map(|index| power(TAU * f64::from(index) / 720.0)).collect::<Vec<_>>())
    }

    #[test]
    fn a_turned_cardioid_has_one_lobe_half_a_turn_wide() {
        let found = lobes(|angle| 1.1 + (angle - 1.234).cos());
        assert!((found.direction - 1.234).abs() < 1e-4);
        assert!((found.beamwidth - 2.0 * (-0.05f64).acos()).abs() < 1e-4);
        assert!((found.front_to_back_db - 10.0 * 21f64.log10()).abs() < 1e-4);
        assert_eq!(found.side_lobe_db, -100.0);
    }

    #[test]
    fn a_uniform_aperture_has_its_first_side_lobe_13_26_db_down() {
        let found = lobes(|angle| {
            let x = 20.0 * angle.cos() + 1e-9;
            if angle.sin() > 0.0 { (x.sin() / x).powi(2) } else { 0.0 }
        });
        assert!((found.side_lobe_db + 13.26).abs() < 0.01, "{found:?}");
        assert!((found.beamwidth - 2.0 * (1.391_557f64 / 20.0).asin()).abs() < 1e-4);
    }

    #[test]
    fn ripple_on_a_flat_top_does_not_turn_the_lobe() {
        let found = lobes(|angle| (TAU / 8.0 * (angle.cos() - 1.0)).cos().powi(2) + 1e-4 * (8.0 * angle).sin().powi(2));
        assert_eq!(found.direction, 0.0);
    }

    #[test]
    fn ripple_above_half_power_is_no_side_lobe() {
        let back = |angle: f64| 0.01 * (-angle.cos()).max(0.0).powi(8);
        let found = lobes(|angle| angle.cos().max(0.0).sqrt() * (0.97 + 0.03 * (16.0 * angle).cos()) + back(angle));
        assert!((found.side_lobe_db + 20.0).abs() < 0.01, "{found:?}");
        assert_eq!(lobes(|angle| 1.0 + 0.2 * (3.0 * angle).cos()).side_lobe_db, -100.0);
    }

    #[test]
    fn of_two_equal_lobes_the_first_is_the_main_one() {
        let found = lobes(|angle| angle.sin().powi(2));
        assert!((found.direction - TAU / 4.0).abs() < 1e-9 && found.side_lobe_db.abs() < 1e-9);
    }
}
