//! The monitor of a crystal's bands.

use huygens_model::{MonitorKind, Refusal, require_all_solvers};

use crate::expression::Number;
use crate::scope::Scope;
use crate::{Dimension, limits};

const DEFAULT_COUNT: usize = 6;
const DEFAULT_BETWEEN: usize = 8;

record! {
    /// In 2D with periodic sides: the band diagram of the crystal, with its gaps. It needs no source.
    struct Bands {
        /// Named points of the Brillouin zone: G, X, Y and M in a square lattice, and G, M and K in a hexagonal one.
        /// Default: G, X, M, G, or G, M, K, G.
        path: Option<Vec<String>>,
        /// How many bands, from the lowest up. Default: 6.
        count: Option<Number>,
        /// How many further points lie between each pair of named ones. Default: 8.
        between: Option<Number>,
    }
}

impl Bands {
    /// The solver checks the names, which depend on the lattice.
    pub fn resolve(&self, scope: &mut Scope) -> Result<MonitorKind, Refusal> {
        require_all_solvers()?;
        let mut whole = |number: &Option<Number>, least, most| {
            number.as_ref().map(|number| scope.whole(number, Dimension::Number, least, most)).transpose()
        };
        Ok(MonitorKind::Bands {
            path: self.path.clone().unwrap_or_default(),
            count: whole(&self.count, 1, limits::BANDS)?.unwrap_or(DEFAULT_COUNT),
            between: whole(&self.between, 0, limits::POINTS_BETWEEN)?.unwrap_or(DEFAULT_BETWEEN),
        })
    }
}
