//! The conic filter, whose radius is the least feature. It sees what lies round the region too.

/// Pixels in the least feature.
const PIXELS_PER_FEATURE: f64 = 6.0;

/// What lies beyond a side of the region.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edge {
    /// The rest of the scene.
    Open,
    /// Its own mirror image.
    Wall,
    /// Its opposite side.
    Periodic,
}

#[derive(Clone, Copy, Debug)]
pub struct Region {
    pub size: [f64; 2],
    pub min_feature: f64,
    /// By axis: whether the pattern is its own mirror image about the middle.
    pub symmetry: [bool; 2],
    /// By axis and side.
    pub edges: [[Edge; 2]; 2],
}

impl Region {
    /// Its pixels along x and y.
    pub fn counts(&self) -> [usize; 2] {
        self.size.map(|side| (side / self.min_feature * PIXELS_PER_FEATURE - 1e-6).ceil() as usize)
    }

    /// Sets the pixels whose centres a brush `covers`, and their mirror images.
    pub fn paint(&self, pixels: &mut [f64], is_solid: bool, covers: &dyn Fn([f64; 2]) -> bool) {
        let counts = self.counts();
        for (index, pixel) in pixels.iter_mut().enumerate() {
            let [xs, ys] = [(0, index % counts[0]), (1, index / counts[0])].map(|(axis, own)| {
                let x = self.size[axis] * (own as f64 + 0.5) / counts[axis] as f64;
                [x, if self.symmetry[axis] { self.size[axis] - x } else { x }]
            });
            if xs.into_iter().any(|x| ys.into_iter().any(|y| covers([x, y]))) {
                *pixel = f64::from(u8::from(is_solid));
            }
        }
    }
}

#[derive(Clone, Copy)]
enum Input {
    Pixel(usize),
    Fixed(f64),
}

/// Its output has one more pixel on each side than the region.
pub struct Filter {
    pub region: Region,
    /// The region with a margin of the kernel's reach and a pixel, and the length of its rows.
    inputs: Vec<Input>,
    stride: usize,
    /// Offsets into those, with their weights.
    kernel: Vec<(usize, f64)>,
}

impl Filter {
    /// `is_solid` tells whether a point outside the region holds something like its second material.
    pub fn new(region: Region, is_solid: &dyn Fn([f64; 2]) -> bool) -> Self {
        let counts = region.counts().map(|count| count as isize);
        let pitch = [0, 1].map(|axis| region.size[axis] / counts[axis] as f64);
        let reach = pitch.map(|pitch| (region.min_feature / pitch) as isize);
        let block =
            |[xs, ys]: [std::ops::RangeInclusive<isize>; 2]| ys.flat_map(move |y| xs.clone().map(move |x| [x, y]));
        let input = |index: [isize; 2]| {
            let index = [0, 1].map(|axis| match (index[axis], region.edges[axis], counts[axis]) {
                (own, [Edge::Periodic, _], count) => own.rem_euclid(count),
                (own @ ..0, [Edge::Wall, _], count) => (-1 - own).min(count - 1),
                (own, [_, Edge::Wall], count) if own >= count => (2 * count - 1 - own).max(0),
                (own, ..) => own,
            });
            if (0..2).all(|axis| (0..counts[axis]).contains(&index[axis])) {
                return Input::Pixel((index[1] * counts[0] + index[0]) as usize);
            }
            let point = |part: [isize; 2]| {
                [0, 1].map(|axis| (index[axis] as f64 + (part[axis] as f64 + 0.5) / 4.0) * pitch[axis])
            };
            Input::Fixed(block([0..=3, 0..=3]).filter(|&part| is_solid(point(part))).count() as f64 / 16.0)
        };
        let inputs = block([0, 1].map(|axis| -1 - reach[axis]..=counts[axis] + reach[axis])).map(input).collect();
        let stride = counts[0] + 2 * reach[0] + 2;
        let weight = |[x, y]: [isize; 2]| {
            let offset = (y + reach[1]) * stride + x + reach[0];
            (offset as usize, region.min_feature - (x as f64 * pitch[0]).hypot(y as f64 * pitch[1]))
        };
        let mut kernel = Vec::from_iter(block(reach.map(|own| -own..=own)).map(weight).filter(|own| own.1 > 0.0));
        let total: f64 = kernel.iter().map(|own| own.1).sum();
        kernel.iter_mut().for_each(|own| own.1 /= total);
        Self { region, inputs, stride: stride as usize, kernel }
    }

    /// As many zeros as its output has values.
    pub fn zeros(&self) -> Vec<f64> {
        vec![0.0; self.region.counts().iter().map(|count| count + 2).product()]
    }

    /// Takes the mean with the mirror images, which is its own transpose.
    fn symmetrize(&self, field: &mut [f64]) {
        let row = self.region.counts()[0] + 2;
        for axis in (0..2).filter(|&axis| self.region.symmetry[axis]) {
            let mut image = field.to_vec();
            image.chunks_mut(row).for_each(<[f64]>::reverse);
            if axis == 1 {
                image.reverse();
            }
            field.iter_mut().zip(image).for_each(|(own, other)| *own = own.midpoint(other));
        }
    }

    pub fn apply(&self, pixels: &[f64]) -> Vec<f64> {
        let value = |input: &Input| match *input {
            Input::Pixel(index) => pixels[index],
            Input::Fixed(value) => value,
        };
        let (inputs, mut field) = (Vec::from_iter(self.inputs.iter().map(value)), self.zeros());
        for (row, sums) in field.chunks_mut(self.region.counts()[0] + 2).enumerate() {
            for &(offset, weight) in &self.kernel {
                sums.iter_mut().zip(&inputs[row * self.stride + offset..]).for_each(|(sum, own)| *sum += weight * own);
            }
        }
        self.symmetrize(&mut field);
        field
    }

    /// From a derivative by the filtered field to that by the pixels.
    pub fn transposed(&self, mut slopes: Vec<f64>) -> Vec<f64> {
        self.symmetrize(&mut slopes);
        let (counts, mut sums) = (self.region.counts(), vec![0.0; self.inputs.len()]);
        for (row, slopes) in slopes.chunks(counts[0] + 2).enumerate() {
            for &(offset, weight) in &self.kernel {
                sums[row * self.stride + offset..].iter_mut().zip(slopes).for_each(|(sum, own)| *sum += weight * own);
            }
        }
        let mut pixels = vec![0.0; counts[0] * counts[1]];
        for (input, sum) in self.inputs.iter().zip(sums) {
            if let Input::Pixel(index) = *input {
                pixels[index] += sum;
            }
        }
        pixels
    }
}
