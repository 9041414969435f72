//! A bounding volume hierarchy: finds those among many things that lie near a point, a line or a box.

/// For each axis, the low and the high end.
type Bounds<const N: usize> = [[f64; 2]; N];

/// The most items in a leaf.
const LEAF: usize = 8;

/// A balanced binary tree of axis-aligned boxes in `N` dimensions. Items are known by their place in the input.
#[derive(Clone, Debug)]
pub struct BoxTree<const N: usize> {
    /// Those of each node lie together.
    items: Vec<u32>,
    /// The children of node i are 2i + 1 and 2i + 2, with the first and the second half of its items.
    nodes: Vec<Bounds<N>>,
}

/// Whether two boxes overlap or touch.
pub fn overlap<const N: usize>(a: &Bounds<N>, b: &Bounds<N>) -> bool {
    (0..N).all(|axis| a[axis][0] <= b[axis][1] && b[axis][0] <= a[axis][1])
}

/// The smallest box round some points.
pub fn enclosing<const N: usize>(points: &[[f64; N]]) -> Bounds<N> {
    let mut bounds = [[f64::INFINITY, f64::NEG_INFINITY]; N];
    for point in points {
        for ([low, high], &x) in bounds.iter_mut().zip(point) {
            (*low, *high) = (if x < *low { x } else { *low }, if x > *high { x } else { *high });
        }
    }
    bounds
}

impl<const N: usize> BoxTree<N> {
    /// Takes each item's bounds, which may be infinite.
    pub fn new(bounds: impl Iterator<Item = Bounds<N>>) -> Self {
        let mut items: Vec<_> = bounds.zip(0..).collect();
        let mut nodes = vec![[[0.0; 2]; N]; 2 * items.len().div_ceil(LEAF).next_power_of_two() - 1];
        Self::split(&mut items, 0, &mut nodes);
        Self { items: items.iter().map(|item| item.1).collect(), nodes }
    }

    /// Halves the items by the face that varies most among them, which also parts long boxes from short ones.
    fn split(items: &mut [(Bounds<N>, u32)], node: usize, nodes: &mut [Bounds<N>]) {
        let mut ranges = [[[f64::INFINITY, f64::NEG_INFINITY]; 2]; N];
        for (bounds, _) in &*items {
            for ([low, high], &x) in ranges.as_flattened_mut().iter_mut().zip(bounds.as_flattened()) {
                (*low, *high) = (if x < *low { x } else { *low }, if x > *high { x } else { *high });
            }
        }
        nodes[node] = ranges.map(|[lows, highs]| [lows[0], highs[1]]);
        if items.len() > LEAF {
            let spread = |face: usize| (ranges[face / 2][face % 2][1] - ranges[face / 2][face % 2][0]).max(0.0);
            let face = (1..2 * N).fold(0, |best, face| if spread(face) > spread(best) { face } else { best });
            let half = items.len() / 2;
            items.select_nth_unstable_by(half, |a, b| a.0.as_flattened()[face].total_cmp(&b.0.as_flattened()[face]));
            Self::split(&mut items[..half], 2 * node + 1, nodes);
            Self::split(&mut items[half..], 2 * node + 2, nodes);
        }
    }

    /// Visits every item whose bounds pass `meets`, and a few more, in no useful order. A box that holds one that
    /// passes must pass too.
    pub fn search(&self, meets: &dyn Fn(&Bounds<N>) -> bool, visit: &mut dyn FnMut(usize)) {
        self.descend(0, &self.items, meets, visit);
    }

    fn descend(&self, node: usize, items: &[u32], meets: &dyn Fn(&Bounds<N>) -> bool, visit: &mut dyn FnMut(usize)) {
        if !meets(&self.nodes[node]) {
            return;
        } else if items.len() <= LEAF {
            return items.iter().for_each(|&item| visit(item as usize));
        }
        let (first, second) = items.split_at(items.len() / 2);
        self.descend(2 * node + 1, first, meets, visit);
        self.descend(2 * node + 2, second, meets, visit);
    }

    /// The same for the items that overlap a box.
    pub fn near(&self, bounds: &Bounds<N>, visit: &mut dyn FnMut(usize)) {
        self.search(&|own| overlap(own, bounds), visit);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_search_finds_all_that_overlap_and_few_others() {
        for count in [0, 1, 9, 17, 10_000] {
            let square = |index: usize| [index % 100, index / 100].map(|low| [low as f64, low as f64 + 0.5]);
            let (tree, wanted, mut found) = (BoxTree::new((0..count).map(square)), [[7.2, 9.1], [-1.0, 1.2]], vec![]);
            tree.near(&wanted, &mut |index| found.push(index));
            assert!((0..count).all(|index| found.contains(&index) || !overlap(&square(index), &wanted)));
            assert!(found.len() <= 4 * LEAF, "{}", found.len());
        }
    }
}
