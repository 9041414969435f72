//! Island films, grown by a Monte Carlo method after Bolesta, Demchuk and Kushnir.
//!
//! Their paper names the method but not its rules. Here half-balls of random size land at random places, each on top of
//! what lies there, until the given share of the substrate is covered. Only integers are used, so that one seed gives
//! one film on every platform. Scenes rely on the exact rules.

/// Grains' radii are counted in this share of a voxel.
const FINE: i64 = 16;

/// How a film grows. Lengths are counted in voxels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Growth {
    /// Columns along x and y, each at least 1. The film is periodic.
    pub counts: [usize; 2],
    /// The largest radius of a grain, at least 1. Radii are spread evenly from 1 to this.
    pub grain: f64,
    /// The height that no column exceeds, from 1 to 65,535.
    pub ceiling: u32,
    /// Chooses the film.
    pub seed: u64,
}

/// A film's measures, in the unit of its heights.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Morphology {
    /// The share of the substrate that is covered.
    pub fill: f64,
    /// The mean height of the covered part.
    pub island_height: f64,
    /// The greatest height.
    pub peak_height: f64,
    /// The root of the mean square difference from the mean height, bare places included.
    pub roughness: f64,
}

/// The whole numbers below `count`.
#[derive(Clone, Copy)]
struct SplitMix64 {
    count: u64,
    /// 2⁶⁴ over the count, which spares each draw a division.
    reciprocal: u64,
}

impl SplitMix64 {
    fn new(count: i64) -> Self {
        Self { count: count as u64, reciprocal: u64::MAX / count as u64 }
    }

    /// The next number of Steele, Lea and Flood's SplitMix64, modulo the count.
    fn draw(self, state: &mut u64) -> i64 {
        *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (*state ^ (*state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        let mixed = mixed ^ (mixed >> 31);
        // The quotient is right, or too small by one.
        let rest = mixed - ((u128::from(mixed) * u128::from(self.reciprocal)) >> 64) as u64 * self.count;
        rest.min(rest.wrapping_sub(self.count)) as i64
    }
}

/// The square root, rounded down. Floating point gives it exactly for numbers this small, and far sooner.
fn isqrt(square: i64) -> i64 {
    (square as f64).sqrt() as i64
}

fn wrapped(index: i64, count: i64) -> i64 {
    if (0..count).contains(&index) { index } else { index.rem_euclid(count) }
}

impl Growth {
    /// The largest radius of a grain if none is given.
    pub const GRAIN: f64 = 5.0;

    /// The ceiling if none is given: two of the largest grains.
    pub fn ceiling_for(grain: f64) -> u32 {
        (2.0 * grain).round() as u32
    }

    /// The heights, row by row, once the share `fill` is covered. A greater fill continues the same film.
    pub fn heights(&self, fill: f64) -> Vec<u32> {
        let [columns, rows] = self.counts.map(|count| count as i64);
        // Short numbers keep a large film in the cache.
        let mut heights = vec![0u16; self.counts[0] * self.counts[1]];
        let wanted = (fill.min(1.0) * heights.len() as f64).round() as usize;
        let sizes = (self.grain * FINE as f64).round() as i64 - FINE + 1;
        // By size: how far a grain rises by half a voxel or more, squared, and that distance along a row.
        let reaches: Vec<_> = (FINE..FINE + sizes)
            .map(|radius| (radius.pow(2) - (FINE / 2).pow(2)) / FINE.pow(2))
            .map(|square| (square, isqrt(square)))
            .collect();
        let ([across, along, size], mut state, mut covered) =
            ([columns, rows, sizes].map(SplitMix64::new), self.seed, 0);
        while covered < wanted {
            let (x, y, extra) = (across.draw(&mut state), along.draw(&mut state), size.draw(&mut state));
            let (square, reach) = reaches[extra as usize];
            for dy in -reach..reach + 1 {
                let row = &mut heights[(wrapped(y + dy, rows) * columns) as usize..];
                let half = if dy == 0 { reach } else { isqrt(square - dy * dy) };
                for dx in -half..half + 1 {
                    let rise = isqrt((FINE + extra).pow(2) - FINE * FINE * (dx * dx + dy * dy));
                    let height = &mut row[wrapped(x + dx, columns) as usize];
                    covered += usize::from(*height == 0);
                    *height = height.saturating_add(((rise + FINE / 2) / FINE) as u16);
                }
            }
        }
        heights.into_iter().map(|height| self.ceiling.min(height.into())).collect()
    }
}

impl Morphology {
    /// The measures of at least one column.
    pub fn of(heights: &[f64]) -> Self {
        let (count, total) = (heights.len() as f64, heights.iter().sum::<f64>());
        let covered = heights.iter().filter(|&&height| height > 0.0).count() as f64;
        let squares: f64 = heights.iter().map(|height| (height - total / count).powi(2)).sum();
        Self {
            fill: covered / count,
            island_height: total / covered.max(1.0),
            peak_height: heights.iter().copied().fold(0.0, f64::max),
            roughness: (squares / count).sqrt(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PAPERS: Growth = Growth { counts: [200; 2], grain: 5.0, ceiling: 10, seed: 1 };

    fn measured(growth: Growth, fill: f64) -> Morphology {
        Morphology::of(&growth.heights(fill).into_iter().map(f64::from).collect::<Vec<_>>())
    }

    #[test]
    fn a_seed_keeps_its_film_and_another_gives_another() {
        let digest = |seed| {
            let heights = Growth { seed, ..PAPERS }.heights(0.55);
            heights.into_iter().fold(0u64, |digest, height| digest.wrapping_mul(31).wrapping_add(height.into()))
        };
        assert_eq!(digest(1), 14_224_547_996_045_019_564);
        assert_ne!(digest(2), digest(1));
    }

    #[test]
    fn the_films_have_their_fill_and_about_the_papers_heights() {
        for (fill, ceiling, height) in [(0.15, 5, 2.5), (0.55, 10, 3.9)] {
            let film = measured(Growth { ceiling, ..PAPERS }, fill);
            assert!((fill..fill + 0.002).contains(&film.fill) && film.peak_height == f64::from(ceiling), "{film:?}");
            assert!((film.island_height / height - 1.0).abs() < 0.15, "{film:?}");
        }
        assert_eq!(measured(Growth { counts: [3, 1], ..PAPERS }, 1.0).fill, 1.0);
        assert_eq!(
            measured(PAPERS, 0.0),
            Morphology { fill: 0.0, island_height: 0.0, peak_height: 0.0, roughness: 0.0 }
        );
    }

    #[test]
    fn roughness_counts_the_bare_places() {
        let expected = Morphology { fill: 0.5, island_height: 4.0, peak_height: 4.0, roughness: 2.0 };
        assert_eq!(Morphology::of(&[0.0, 4.0, 4.0, 0.0]), expected);
    }
}
