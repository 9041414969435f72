//! The meshed screens, which all frequencies share.

use std::ops::Range;

use huygens_numerics::scalar::sinc;
use num_complex::Complex64;

use crate::Setup;
use crate::convolution::PaddedFft;
use crate::incidence::Background;
use crate::layered::Stack;
use crate::mesh::Mesh;

pub struct Scene {
    /// The side of a cell, m. Other lengths here are in cells.
    pub cell: f64,
    /// The grid's lower left corner.
    pub corner: [f64; 2],
    /// The size of the domain, which maps of the field cover.
    pub domain: [f64; 2],
    /// The largest that such a map must resolve, so that all have the same pixels.
    pub mapped_wavenumber: f64,
    /// From the highest down.
    pub planes: Vec<Plane>,
    /// Over the grid's nodes, of which there is one more than cells each way.
    pub fft: PaddedFft,
}

/// The screens at one height.
pub struct Plane {
    pub height: f64,
    pub mesh: Mesh,
    /// Its links' places among all unknowns.
    pub unknowns: Range<usize>,
}

impl Scene {
    pub fn new(setup: &Setup) -> Self {
        let mut planes: Vec<Plane> = Vec::new();
        for (height, section) in setup.sections() {
            let (mesh, start) = (Mesh::new(&section, setup.counts), planes.last().map_or(0, |last| last.unknowns.end));
            planes.push(Plane { height: height / setup.cell, unknowns: start..start + mesh.links.len(), mesh });
        }
        let corner = setup.bounds().map(|ends| ends[0] / setup.cell);
        let domain = [0, 1].map(|axis| setup.model.domain.size[axis] / setup.cell);
        let maps = setup.model.monitors.iter().filter(|monitor| monitor.kind.name() == "field_map");
        let mapped = maps.flat_map(|monitor| &monitor.frequencies).chain([&setup.tasks[0].frequency]);
        let mapped_wavenumber = mapped.map(|&own| setup.stack(own).largest_wavenumber()).fold(0.0, f64::max);
        Self {
            cell: setup.cell,
            corner,
            domain,
            mapped_wavenumber,
            planes,
            fft: PaddedFft::new(setup.counts.map(|count| count + 1)),
        }
    }

    pub fn unknowns(&self) -> usize {
        self.planes.last().map_or(0, |last| last.unknowns.end)
    }

    /// The level of each plane.
    pub fn levels(&self, stack: &Stack) -> Vec<usize> {
        self.planes.iter().map(|plane| stack.level(plane.height)).collect()
    }

    /// The grid's diagonal.
    pub fn diameter(&self) -> f64 {
        (self.fft.counts[0] as f64 - 1.0).hypot(self.fft.counts[1] as f64 - 1.0)
    }

    /// The middle of the rooftop along `axis` that starts in a cell.
    pub fn rooftop_centre(&self, axis: usize, cell: [usize; 2]) -> [f64; 2] {
        [0, 1].map(|own| self.corner[own] + cell[own] as f64 + if own == axis { 1.0 } else { 0.5 })
    }

    /// E tested with each rooftop: the right-hand side.
    pub fn excitation(&self, wave: &Background, stack: &Stack) -> Vec<Complex64> {
        let pulses = wave.wave_vector.map(|part| sinc(part / 2.0));
        let tested = self.planes.iter().zip(self.levels(stack)).flat_map(|(plane, level)| {
            plane.mesh.links.iter().map(move |link| {
                let phase = wave.phase(self.rooftop_centre(link.axis, plane.mesh.cell(link)));
                wave.fields[level][link.axis] * phase * (pulses[link.axis] * pulses[0] * pulses[1])
            })
        });
        tested.collect()
    }
}

impl Plane {
    /// Its `currents` on the grid: along x and along y, each in the cell that it leaves.
    pub fn spread(&self, currents: &[Complex64], fft: &PaddedFft) -> [Vec<Complex64>; 2] {
        let mut grids = [0, 1].map(|_| vec![Complex64::ZERO; fft.points()]);
        for (link, current) in self.mesh.links.iter().zip(currents) {
            let [column, row] = self.mesh.cell(link);
            grids[link.axis][row * fft.counts[0] + column] += current;
        }
        grids
    }

    /// The transpose: each link's value on such grids.
    pub fn collect(&self, grids: &[Vec<Complex64>; 2], fft: &PaddedFft) -> Vec<Complex64> {
        let value = |axis: usize, [column, row]: [usize; 2]| grids[axis][row * fft.counts[0] + column];
        self.mesh.links.iter().map(|link| value(link.axis, self.mesh.cell(link))).collect()
    }
}
