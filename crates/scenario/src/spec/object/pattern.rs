//! Plane shapes made of many rectangles.

use huygens_model::{Refusal, Shape, refuse_if};

use crate::expression::{Number, OneOrList, Vector};
use crate::scope::Scope;
use crate::{Dimension, limits};

filled_record! {
    /// A grating of parallel strips, which run along y before rotation.
    struct Strips {
        /// The middle of the grating.
        center: Vector,
        /// How many strips there are.
        count: Number,
        /// From the middle of one strip to that of the next.
        period: Number,
        /// The width of a strip, below the period.
        width: Number,
        /// The length of a strip.
        length: Number,
        /// Degrees, anticlockwise about the centre. Default: 0.
        rotation: Option<Number>,
    }
}

filled_record! {
    /// A chessboard, whose square at the least x and y is filled.
    struct Chessboard {
        /// The middle of the board.
        center: Vector,
        /// The width and height of the board.
        size: Vector,
        /// Squares along each side, or along x and along y.
        count: OneOrList<2>,
        /// Degrees, anticlockwise about the centre. Default: 0.
        rotation: Option<Number>,
    }
}

filled_record! {
    /// A Sierpinski carpet: a plate without its middle ninth, and so on in each of the other eight.
    struct Carpet {
        /// Its centre.
        center: Vector,
        /// Its width and height.
        size: Vector,
        /// How many sizes of hole there are. 0 is the whole plate.
        level: Number,
        /// Degrees, anticlockwise about the centre. Default: 0.
        rotation: Option<Number>,
    }
}

/// The low and the high end along x, then along y.
type Tile = [[f64; 2]; 2];

/// Tiles measured from the pattern's centre, as one shape. A tile inside another is a hole.
fn tiled(tiles: Vec<Tile>, center: &Vector, rotation: &Option<Number>, scope: &mut Scope) -> Result<Shape, Refusal> {
    let center = scope.point(center)?;
    let (sin, cos) = super::solid::sin_cos(scope.si_or(rotation, Dimension::Angle, 0.0)?);
    let turned = |[x, y]: [f64; 2]| [center[0] + x * cos - y * sin, center[1] + x * sin + y * cos];
    let corners = |[[left, right], [bottom, top]]: Tile| {
        [[left, bottom], [right, bottom], [right, top], [left, top]].map(turned).to_vec()
    };
    Ok(Shape::Polygon { loops: tiles.into_iter().map(corners).collect() })
}

/// One cell of a board of `counts` cells and `size`. Neighbours share their edges to the bit.
fn cell(index: [usize; 2], counts: [usize; 2], size: [f64; 3]) -> Tile {
    [0, 1].map(|axis| [0, 1].map(|end| size[axis] * ((index[axis] + end) as f64 / counts[axis] as f64 - 0.5)))
}

impl Strips {
    pub fn resolve(&self, scope: &mut Scope) -> Result<Shape, Refusal> {
        let count = scope.whole(&self.count, Dimension::Number, 1, limits::COPIES)?;
        let period = scope.positive(&self.period, Dimension::Length)?;
        let width = scope.positive(&self.width, Dimension::Length)?;
        let length = scope.positive(&self.length, Dimension::Length)?;
        refuse_if!(width >= period, self.width.place, strips_overlap);
        let strip = |index: usize| {
            let middle = (index as f64 - (count - 1) as f64 / 2.0) * period;
            [[middle - width / 2.0, middle + width / 2.0], [-length / 2.0, length / 2.0]]
        };
        tiled((0..count).map(strip).collect(), &self.center, &self.rotation, scope)
    }
}

impl Chessboard {
    pub fn resolve(&self, scope: &mut Scope) -> Result<Shape, Refusal> {
        let size = scope.lengths(&self.size, Scope::positive)?;
        let mut squares = |count: &Number| scope.whole(count, Dimension::Number, 1, limits::BOARD_SQUARES);
        let counts = match &self.count {
            OneOrList::One(count) => [squares(count)?; 2],
            OneOrList::List([x, y]) => [squares(x)?, squares(y)?],
        };
        let filled = (0..counts[1]).flat_map(|row| (row % 2..counts[0]).step_by(2).map(move |column| [column, row]));
        tiled(filled.map(|index| cell(index, counts, size)).collect(), &self.center, &self.rotation, scope)
    }
}

impl Carpet {
    pub fn resolve(&self, scope: &mut Scope) -> Result<Shape, Refusal> {
        let size = scope.lengths(&self.size, Scope::positive)?;
        let levels = scope.whole(&self.level, Dimension::Number, 0, limits::CARPET_LEVELS)?;
        let mut tiles = vec![cell([0, 0], [1, 1], size)];
        let mut whole = vec![[0, 0]];
        for level in 1..=levels {
            let counts = [3usize.pow(level as u32); 2];
            tiles.extend(whole.iter().map(|&[x, y]| cell([3 * x + 1, 3 * y + 1], counts, size)));
            let rim = |[x, y]: [usize; 2]| [0, 1, 2, 3, 5, 6, 7, 8].map(|part| [3 * x + part % 3, 3 * y + part / 3]);
            whole = whole.into_iter().flat_map(rim).collect();
        }
        tiled(tiles, &self.center, &self.rotation, scope)
    }
}
