//! Sites as monitors read them.

use huygens_engine::Assembler;
use huygens_fdtd::{RunningDft, Sampling, Tap, Taps};

use super::Layout;
use crate::grid::{NODES, Site};

/// What a gauge reads on a link that a conductor narrows.
#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    /// The field.
    Field,
    /// The field times the open width, as sums of flux need it.
    Flux,
}

impl Layout {
    /// The slot of a site in the first period.
    pub fn tap(&self, site: Site) -> Tap {
        Tap { band: self.grid.band(site.index()[1]) as u32, at: self.address(site), lags: site.plane != NODES }
    }

    /// The slots of a weighted sum of any sites.
    pub fn taps(&self, stencil: impl IntoIterator<Item = (Site, f64)>, measure: Measure) -> Taps {
        let tap = |(site, weight): (Site, f64)| {
            let (home, factor) = self.resolve(site)?;
            Some((self.tap(home), weight * if measure == Measure::Flux { factor / factor.norm() } else { factor }))
        };
        stencil.into_iter().filter_map(tap).collect()
    }
}

/// Transforms of weighted sums of sites, in the units of u and p.
pub fn spectra<S: IntoIterator<Item = (Site, f64)>>(
    stencils: impl IntoIterator<Item = S>,
    measure: Measure,
    frequencies: &[f64],
    sampling: &Sampling,
    (assembler, layout): (&mut Assembler, &Layout),
) -> RunningDft {
    let mut stencils = stencils.into_iter().map(|stencil| layout.taps(stencil, measure));
    RunningDft::new(&mut stencils, frequencies, sampling, assembler)
}
