//! The Kerr effect: after the linear update, each edge in such a medium is solved for anew with its cubic term.

use huygens_engine::{Address, Assembler, Op, Stage, Term, ZERO};
use huygens_model::Component;

use super::{Cell, Layout};
use crate::grid::{Site, block, others, with};
use crate::scene::{Scene, Tracer};

/// To be called after the sources are in, whose share of a step it must see. The buffer holds the field over `scale`.
pub fn add_kerr(scene: &Scene, layout: &Layout, scale: f64, assembler: &mut Assembler) {
    let (grid, mut tracer) = (&layout.grid, Tracer::new(scene));
    for axis in (0..3).filter(|_| scene.media().any(|open| open.medium.kerr > 0.0)) {
        let ranges = [0, 1, 2].map(|along| grid.range(Component::new(true, axis), along));
        for start in block(with(ranges.clone(), 0, 0..1)).filter(|start| layout.holds(start[2])) {
            let row = ranges[0].clone().map(|x| Site::edge(axis, with(start, 0, x)));
            let pieces = tracer.line(0, Site::edge(axis, start).position(), [-1.0, f64::from(ranges[0].end) + 1.0]);
            // The strength, and the addresses of the edge and of the other two components' four round it.
            let cell = |site: Site| {
                let x = site.position()[0];
                let kerr: f64 = pieces
                    .iter()
                    .map(|piece| piece.within([x - 0.5, x + 0.5]) * scene.medium(piece.fill).medium.kerr)
                    .sum();
                let cell =
                    Some(layout.cell(site)).filter(|cell| kerr > 0.0 && *cell != Cell::MIXED && cell.gain != 0.0)?;
                let round = others(axis).map(|other| {
                    [(0, 0), (0, -1), (1, 0), (1, -1)].map(|(along, across)| {
                        let edge = Site::edge(other, site.moved(axis, along).index()).moved(other, across);
                        layout.stored(edge).map_or(ZERO, |own| own.0.at)
                    })
                });
                Some(((kerr * scale * scale * f64::from(cell.gain)).min(1e12) as f32, layout.address(site), round))
            };
            let cells: Vec<(f32, Address, [[Address; 4]; 2])> = row.filter_map(cell).collect();
            for run in cells.chunk_by(|a, b| (a.1 + 1, a.2.map(|four| four.map(|at| at + 1))) == (b.1, b.2)) {
                let (band, len) = (layout.band(start[2]), run.len() as u32);
                let [held, across, other] = [(); 3].map(|()| assembler.allocate(run.len()));
                for (at, from) in [across, other].into_iter().zip(run[0].2) {
                    assembler.push(band, Stage::Branch, Op::MeanSquare { at, len, from });
                }
                let sums: Vec<_> = (other..other + len).map(|from| vec![Term { from, weight: 1.0 }]).collect();
                assembler.sums(band, Stage::Branch, across, &sums, true);
                let strength = assembler.gain(&run.iter().map(|cell| cell.0).collect::<Vec<_>>());
                assembler.push(band, Stage::Gather, Op::Kerr { at: run[0].1, len, held, across, strength });
            }
        }
    }
}
