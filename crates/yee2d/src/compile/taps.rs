//! Sites as monitors read them.

use huygens_fdtd::{Element, Tap, Taps};
use huygens_model::constants::ETA_0;

use super::Layout;
use crate::crossing::Crossing;
use crate::grid::{NODES, Site};

/// What a stencil reads on a link that a conductor narrows.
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
    pub fn taps(&self, stencil: &[(Site, f64)], measure: Measure) -> Taps {
        let tap = |&(site, weight): &(Site, f64)| {
            let (home, factor) = self.resolve(site)?;
            Some((self.tap(home), weight * if measure == Measure::Flux { factor / factor.norm() } else { factor }))
        };
        stencil.iter().filter_map(tap).collect()
    }

    /// The elements of a surface of links.
    pub fn elements(&self, crossings: &[Crossing]) -> Vec<Element> {
        let element = |own: &Crossing| {
            let [x, y] = self.grid.meters(own.link.position());
            let mut fields = own.stencils().map(|stencil| self.taps(&stencil, Measure::Flux));
            for ((tap, _), room) in fields.iter_mut().flatten().zip(own.rooms()) {
                tap.at = self.extra(room).map_or(tap.at, |extra| extra.0);
            }
            Element {
                fields,
                weight: own.share * own.width(&self.grid) / (2.0 * ETA_0),
                position: [x, y, 0.0],
                polarization: Some(0),
            }
        };
        crossings.iter().map(element).collect()
    }
}
