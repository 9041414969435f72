//! The cells under one cell. They are counted before they are flattened, as arrays of arrays may hold billions.

use std::collections::BTreeMap;

use huygens_model::{Refusal, refusal, refuse_if};
use huygens_scenario::limits::{COPIES, CORNERS};
use huygens_scenario::suggest::{listed, quoted};

use super::Polygon;
use super::library::{Layer, Library, Reference, Shape};

const MAX_DEPTH: usize = 64;

pub struct Hierarchy<'a> {
    library: &'a Library<'a>,
    /// Each after all that it uses, so the top one is last.
    order: Vec<usize>,
    /// By cell: how often it shows.
    copies: Vec<f64>,
    /// A cell that is used, but is not in the file.
    pub missing: Option<&'a str>,
}

pub fn too_large() -> Refusal {
    refusal!("layer", layout_too_large, polygons = COPIES, corners = CORNERS)
}

impl Reference<'_> {
    fn count(&self) -> u32 {
        u32::from(self.counts[0]) * u32::from(self.counts[1])
    }

    fn placed(&self, copy: u32, [x, y]: [f64; 2]) -> [f64; 2] {
        let [column, row] = [copy % u32::from(self.counts[0]), copy / u32::from(self.counts[0])].map(f64::from);
        let ([right, up], [across, down]) = (self.axes, self.steps);
        [0, 1].map(|axis| self.origin[axis] + column * across[axis] + row * down[axis] + x * right[axis] + y * up[axis])
    }
}

impl<'a> Hierarchy<'a> {
    pub fn new(library: &'a Library<'a>, top: &str) -> Result<Self, Refusal> {
        let Some(&index) = library.by_name.get(top) else {
            return Err(refusal!(
                "cell",
                layout_has_no_such,
                name = quoted(top),
                choices = listed(&library.top_cells()?)
            ));
        };
        let mut own = Self { library, order: Vec::new(), copies: vec![0.0; library.cells.len()], missing: None };
        own.visit(index, 0, &mut vec![false; library.cells.len()])?;
        own.copies[index] = 1.0;
        for &parent in own.order.iter().rev() {
            for (child, reference) in children(library, parent) {
                own.copies[child] = (own.copies[child] + own.copies[parent] * f64::from(reference.count())).min(1e30);
            }
        }
        Ok(own)
    }

    fn visit(&mut self, index: usize, depth: usize, is_done: &mut [bool]) -> Result<(), Refusal> {
        let cell = &self.library.cells[index];
        refuse_if!(depth > MAX_DEPTH, "file", layout_too_deep, name = quoted(cell.name), limit = MAX_DEPTH);
        for reference in &cell.references {
            refuse_if!(reference.is_absolute && depth > 0, "file", layout_absolute_reference, name = quoted(cell.name));
            match self.library.by_name.get(reference.name) {
                Some(&child) if !is_done[child] => self.visit(child, depth + 1, is_done)?,
                Some(_) => {}
                None => self.missing = Some(reference.name),
            }
        }
        is_done[index] = true;
        self.order.push(index);
        Ok(())
    }

    /// Each layer with its number of shapes.
    pub fn layers(&self) -> BTreeMap<Layer, f64> {
        let mut layers = BTreeMap::new();
        for &index in self.order.iter().filter(|&&index| self.copies[index] > 0.0) {
            for (layer, _) in &self.library.cells[index].shapes {
                *layers.entry(*layer).or_default() += self.copies[index];
            }
        }
        layers
    }

    /// The polygons on some layers, which come in ascending order.
    pub fn flattened(&self, layers: &[Layer]) -> Result<Vec<Polygon>, Refusal> {
        let (mut all, mut totals) = (vec![Vec::<Polygon>::new(); self.copies.len()], [0.0; 2]);
        for &index in self.order.iter().filter(|&&index| self.copies[index] > 0.0) {
            let shapes = self.library.cells[index].shapes.iter().filter(|own| layers.binary_search(&own.0).is_ok());
            for polygon in shapes.flat_map(|own| outlines(&own.1)) {
                totals = [totals[0] + self.copies[index], totals[1] + self.copies[index] * polygon.len() as f64];
                if totals[0] > COPIES as f64 || totals[1] > CORNERS as f64 {
                    return Err(too_large());
                }
                all[index].push(polygon);
            }
            for (child, reference) in children(self.library, index) {
                let copies = 0..if all[child].is_empty() { 0 } else { reference.count() };
                let placed = |copy: u32| {
                    all[child].iter().map(move |own| own.iter().map(|&point| reference.placed(copy, point)).collect())
                };
                let polygons: Vec<Polygon> = copies.flat_map(placed).collect();
                all[index].extend(polygons);
            }
        }
        Ok(all.swap_remove(self.order[self.order.len() - 1]))
    }
}

fn children<'a>(library: &'a Library<'a>, index: usize) -> impl Iterator<Item = (usize, &'a Reference<'a>)> {
    library.cells[index].references.iter().filter_map(|own| Some((*library.by_name.get(own.name)?, own)))
}

/// Without the closing point, and without those that have no area.
fn outlines(shape: &Shape) -> Vec<Polygon> {
    match shape {
        Shape::Path(path) => path.outlines(),
        Shape::Polygon(points) => {
            let open = &points[..points.len() - usize::from(points.len() > 1 && points.first() == points.last())];
            let turns = |own: &[[f64; 2]]| {
                (own[1][0] - own[0][0]) * (own[2][1] - own[1][1]) != (own[1][1] - own[0][1]) * (own[2][0] - own[1][0])
            };
            Vec::from_iter(open.windows(3).any(turns).then(|| open.to_vec()))
        }
    }
}
