//! Where a rank keeps the rows or planes of a grid.

use huygens_engine::Slab;

/// The layers of a grid, which are its rows or planes, as one rank has them.
pub struct Storage {
    /// By layer: its place in an array. All that are not held share one, which is never written.
    places: Vec<u32>,
    /// By layer: whether it lies within the margin of a held one.
    near: Vec<bool>,
    /// Places in an array.
    pub count: usize,
}

impl Storage {
    /// `band` gives each layer's. The layers are taken as a ring, with a spare one at each end.
    pub fn new(slab: &Slab, layers: usize, band: &dyn Fn(usize) -> usize, margin: usize) -> Self {
        let held: Vec<bool> = (0..layers).map(|layer| slab.holds(band(layer))).collect();
        let (count, mut next) = (held.iter().filter(|&&own| own).count(), 0);
        let place = |&is_held: &bool| {
            next += u32::from(is_held);
            if is_held { next - 1 } else { count as u32 }
        };
        let wraps = |layer: usize| slab.is_cyclic() || (layers..2 * layers).contains(&layer);
        let reach = (margin + 2).min(layers);
        let is_near = |layer: usize| {
            held[layer]
                || (layers + layer - reach..=layers + layer + reach).any(|other| wraps(other) && held[other % layers])
        };
        Self {
            places: held.iter().map(place).collect(),
            near: (0..layers).map(is_near).collect(),
            count: count + usize::from(count < layers),
        }
    }

    #[inline]
    pub fn place(&self, layer: usize) -> usize {
        self.places[layer] as usize
    }

    /// Whether what a layer holds may bear on the coefficients of those that the rank holds.
    pub fn is_near(&self, layer: usize) -> bool {
        self.near[layer]
    }
}
