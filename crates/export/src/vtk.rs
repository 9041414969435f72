//! Fields and patterns in VTK's legacy binary format, which ParaView and VisIt open. Lengths are in the scenario's unit.

use std::io;

use huygens_scenario::result::{FarField3dResult, FieldMapResult, MonitorResult, PlaneMapResult};

use crate::plots::numbered;
use crate::space::{normal_of, plane_axes};
use crate::table::decibels;
use crate::{Record, SaveFile, Subject, ascii_line};

/// A file that is being written.
pub struct Vtk {
    bytes: Vec<u8>,
    points: usize,
    arrays: Vec<(String, Vec<f32>)>,
}

impl Vtk {
    fn new(caption: &str, dataset: &str, counts: [usize; 3]) -> Self {
        let ([x, y, z], title) = (counts, ascii_line(caption));
        let head = format!("# vtk DataFile Version 3.0\n{title}\nBINARY\nDATASET {dataset}\nDIMENSIONS {x} {y} {z}\n");
        Self { bytes: head.into(), points: x * y * z, arrays: Vec::new() }
    }

    /// The format's numbers are big-endian.
    fn block(&mut self, heading: String, values: impl IntoIterator<Item = f32>) {
        self.bytes.extend((heading + "\n").bytes());
        self.bytes.extend(values.into_iter().flat_map(f32::to_be_bytes));
        self.bytes.push(b'\n');
    }

    /// Points at every combination of these coordinates, with x running fastest.
    pub fn grid(caption: &str, coordinates: [&[f64]; 3]) -> Self {
        let mut file = Self::new(caption, "RECTILINEAR_GRID", coordinates.map(<[f64]>::len));
        for (axis, values) in ["X", "Y", "Z"].into_iter().zip(coordinates) {
            file.block(format!("{axis}_COORDINATES {} float", values.len()), values.iter().map(|&value| value as f32));
        }
        file
    }

    /// Adds one number for each point, or three for a vector. `name` has no spaces.
    pub fn with(mut self, name: &str, values: impl IntoIterator<Item = f32>) -> Self {
        self.arrays.push((name.into(), values.into_iter().collect()));
        self
    }

    /// Adds a component's amplitude, its phase and its value at time 0.
    fn with_phasor(self, component: &str, amplitude: &[Vec<f32>], phase: &[Vec<f32>]) -> Self {
        let (amplitude, phase) = (amplitude.concat(), phase.concat());
        let now: Vec<f32> = amplitude.iter().zip(&phase).map(|(size, angle)| size * angle.to_radians().cos()).collect();
        self.with(&format!("{component}_amplitude"), amplitude)
            .with(&format!("{component}_phase"), phase)
            .with(component, now)
    }

    /// The arrays go into a field, of which every reader takes all and not just the first.
    pub fn finish(mut self) -> Vec<u8> {
        let (arrays, points) = (std::mem::take(&mut self.arrays), self.points);
        self.bytes.extend(format!("POINT_DATA {points}\nFIELD values {}\n", arrays.len()).bytes());
        for (name, values) in arrays {
            self.block(format!("{name} {} {points} float", values.len() / points.max(1)), values);
        }
        self.bytes
    }
}

pub fn of_monitor(subject: &Subject, save: &mut SaveFile) -> io::Result<()> {
    let caption = &subject.caption;
    let (plot, band, file): (_, _, &dyn Fn(usize) -> Vtk) = match subject.monitor {
        MonitorResult::FieldMap(map) => ("field", &map.band, &|index| field_map(caption, map, index)),
        MonitorResult::PlaneMap(map) => ("field", &map.band, &|index| plane_map(caption, map, index)),
        MonitorResult::FarField3d(far) => ("pattern", &far.band, &|index| pattern(caption, far, index)),
        _ => return Ok(()),
    };
    (0..band.frequencies.len())
        .try_for_each(|index| save(&format!("{}.vtk", numbered(plot, index, band)), &file(index).finish()))
}

fn field_map(caption: &str, map: &FieldMapResult, index: usize) -> Vtk {
    Vtk::grid(caption, [&map.x, &map.y, &[0.0]]).with_phasor(&map.component, &map.amplitude[index], &map.phase[index])
}

fn plane_map(caption: &str, map: &PlaneMapResult, index: usize) -> Vtk {
    let [columns, rows] = plane_axes(normal_of(map));
    let mut coordinates = [std::slice::from_ref(&map.at); 3];
    (coordinates[columns], coordinates[rows]) = (&map.columns, &map.rows);
    let file = Vtk::grid(caption, coordinates).with("intensity", map.intensity[index].concat());
    match map.component.as_ref().zip(map.field.as_ref()) {
        Some((component, field)) => file.with_phasor(component, &field.amplitude[index], &field.phase[index]),
        None => file,
    }
}

/// A closed surface whose distance from the origin is the directivity.
fn pattern(caption: &str, far: &FarField3dResult, index: usize) -> Vtk {
    let samples = || {
        let rings = far.theta.iter().zip(&far.directivity[index]);
        let all_round = |(&theta, ring)| {
            let ring = far.phi.iter().zip::<&Vec<f32>>(ring).cycle().take(far.phi.len() + 1);
            ring.map(move |(&phi, &value)| ([theta, phi], value))
        };
        rings.flat_map(all_round)
    };
    let point = |(angles, radius): ([f64; 2], f32)| {
        let [(sin_theta, cos_theta), (sin_phi, cos_phi)] = angles.map(|angle| angle.to_radians().sin_cos());
        [sin_theta * cos_phi, sin_theta * sin_phi, cos_theta].map(|part| radius * part as f32)
    };
    let mut file = Vtk::new(caption, "STRUCTURED_GRID", [far.phi.len() + 1, far.theta.len(), 1]);
    file.block(format!("POINTS {} float", file.points), samples().flat_map(point));
    file.with("directivity", samples().map(|sample| sample.1))
        .with("directivity_dBi", samples().map(|sample| decibels(sample.1.into()) as f32))
}

/// E throughout a 3D grid at the instant that is pictured.
pub fn of_stack(Record { title, snapshot, .. }: &Record) -> Option<Vec<u8>> {
    let first = &snapshot.stack.first()?.1[0];
    let [x, y] = [(0, first.width), (1, first.height)].map(|(axis, count)| {
        let (low, step) = (first.extent.min[axis], (first.extent.max[axis] - first.extent.min[axis]) / count as f64);
        (0..count).map(|tile| low + (tile as f64 + 0.5) * step).collect::<Vec<_>>()
    });
    let z: Vec<f64> = snapshot.stack.iter().map(|plane| plane.0).collect();
    let vectors = snapshot.stack.iter().flat_map(|(_, parts)| {
        (0..parts[0].values.len()).flat_map(|sample| parts.each_ref().map(|part| part.values[sample]))
    });
    Some(Vtk::grid(title, [&x, &y, &z]).with("E", vectors).finish())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grid_has_one_title_line_and_big_endian_numbers() {
        let file = Vtk::grid("a\nb", [&[1.0], &[0.0], &[-2.0]]).with("E", [1.0, 0.0, -2.0]).finish();
        let expected = b"# vtk DataFile Version 3.0\na b\nBINARY\nDATASET RECTILINEAR_GRID\nDIMENSIONS 1 1 1\n\
            X_COORDINATES 1 float\n\x3f\x80\0\0\nY_COORDINATES 1 float\n\0\0\0\0\nZ_COORDINATES 1 float\n\xc0\0\0\0\n\
            POINT_DATA 1\nFIELD values 1\nE 3 1 float\n\x3f\x80\0\0\0\0\0\0\xc0\0\0\0\n";
        assert_eq!(file, expected);
    }
}
