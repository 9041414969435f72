//! The metal of one plane, cut by a square grid into pieces that hold charge and links that carry current.
//!
//! A cell has one piece for each connected part of metal in it, and a link joins two pieces only where metal crosses
//! from one cell to the next. So a slit never shorts and a thin strip never breaks, whatever the grid.

use huygens_model::geometry::{Chamber, Section};

/// Pieces and links smaller than this share of a cell are left out.
const SLIVER: f64 = 1e-5;

pub struct Mesh {
    pub pieces: Vec<Piece>,
    pub links: Vec<Link>,
}

/// A connected part of the metal in a cell.
pub struct Piece {
    /// Column and row.
    pub cell: [usize; 2],
    pub area: f64,
    /// The length of the outline in it or along its sides.
    pub rim: f64,
    /// sin² of twice the outline's angle to the grid.
    pub slant: f64,
    /// Until the outline has been traced.
    openings: Vec<Opening>,
}

/// Where a link leaves a piece.
#[derive(Clone, Copy)]
struct Opening {
    link: usize,
    /// Its two ends anticlockwise, from the cell's lower left corner.
    ends: [[f64; 2]; 2],
    /// How far round the cell it lies.
    turn: f64,
}

/// One unknown: a rooftop of current from a cell to the next along an axis.
pub struct Link {
    pub axis: usize,
    /// From and to.
    pub pieces: [usize; 2],
    /// The share of the cells' common side that is metal.
    pub width: f64,
    /// At its low and its high end: the outline's slant, if it ends on the outline.
    pub rims: [Option<f64>; 2],
}

impl Mesh {
    /// `section` is in cells from the grid's lower left corner, and any fill but 0 is metal.
    pub fn new(section: &Section, [columns, rows]: [usize; 2]) -> Self {
        let mut mesh = Self { pieces: Vec::new(), links: Vec::new() };
        // By column: the pieces of the last cell seen there.
        let mut seen: Vec<Vec<(usize, Chamber)>> = vec![Vec::new(); columns];
        for cell in (0..rows).flat_map(|row| (0..columns).map(move |column| [column, row])) {
            let chambers = section.window(cell.map(|low| [low as f64, low as f64 + 1.0])).chambers(|fill| fill != 0);
            let mut own = Vec::new();
            for chamber in chambers.into_iter().filter(|chamber| chamber.area > SLIVER) {
                let piece = mesh.pieces.len();
                mesh.pieces.push(Piece { cell, area: chamber.area, rim: 0.0, slant: 0.0, openings: Vec::new() });
                let left = cell[0].checked_sub(1).map_or(&[][..], |column| &seen[column]);
                for (axis, before) in [left, &seen[cell[0]]].into_iter().enumerate() {
                    for (other, neighbour) in before {
                        for stretch in shared(&neighbour.openings[axis][1], &chamber.openings[axis][0]) {
                            mesh.join(axis, [*other, piece], stretch.map(|end| end - cell[1 - axis] as f64));
                        }
                    }
                }
                own.push((piece, chamber));
            }
            seen[cell[0]] = own;
        }
        (0..mesh.pieces.len()).for_each(|piece| mesh.trace_outline(piece));
        mesh
    }

    /// The cell that a link starts in.
    pub fn cell(&self, link: &Link) -> [usize; 2] {
        self.pieces[link.pieces[0]].cell
    }

    fn join(&mut self, axis: usize, pieces: [usize; 2], [low, high]: [f64; 2]) {
        let link = self.links.len();
        self.links.push(Link { axis, pieces, width: high - low, rims: [None; 2] });
        let middle = (low + high) / 2.0;
        let openings = match axis {
            0 => [([[1.0, low], [1.0, high]], 1.0 + middle), ([[0.0, high], [0.0, low]], 4.0 - middle)],
            _ => [([[high, 1.0], [low, 1.0]], 3.0 - middle), ([[low, 0.0], [high, 0.0]], middle)],
        };
        for (piece, (ends, turn)) in pieces.into_iter().zip(openings) {
            self.pieces[piece].openings.push(Opening { link, ends, turn });
        }
    }

    /// Takes the outline as the chords from each opening to the next.
    fn trace_outline(&mut self, index: usize) {
        let piece = &mut self.pieces[index];
        let mut openings = std::mem::take(&mut piece.openings);
        openings.sort_by(|a, b| a.turn.total_cmp(&b.turn));
        for (opening, next) in openings.iter().zip(openings.iter().cycle().skip(1)) {
            let [x, y] = [0, 1].map(|axis| next.ends[0][axis] - opening.ends[1][axis]);
            let length = x.hypot(y);
            if length > SLIVER {
                let slant = (2.0 * x * y / (length * length)).powi(2);
                piece.slant = (piece.slant * piece.rim + slant * length) / (piece.rim + length);
                piece.rim += length;
                for (opening, end) in [(opening, 1), (next, 0)] {
                    let link = &mut self.links[opening.link];
                    let across = 1 - link.axis;
                    let rim = &mut link.rims[usize::from(opening.ends[end][across] > opening.ends[1 - end][across])];
                    // A chord that cuts a square corner looks slanted; the one on the link's other side does not.
                    *rim = Some(rim.map_or(slant, |other| other.min(slant)));
                }
            }
        }
    }
}

/// The connected stretches that two sets of stretches have in common.
fn shared(own: &[[f64; 2]], others: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let overlaps = own.iter().flat_map(|a| others.iter().map(|b| [a[0].max(b[0]), a[1].min(b[1])]));
    let mut stretches: Vec<_> = overlaps.filter(|[low, high]| high > low).collect();
    stretches.sort_by(|a, b| a[0].total_cmp(&b[0]));
    stretches.dedup_by(|next, last| {
        let touches = next[0] < last[1] + SLIVER;
        last[1] = if touches { last[1].max(next[1]) } else { last[1] };
        touches
    });
    stretches.retain(|[low, high]| high - low > SLIVER);
    stretches
}
