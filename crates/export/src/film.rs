//! An island film's roughness against its fill.

use std::io;

use huygens_model::film::Morphology;

use crate::table::Table;

fn table(films: &[Morphology]) -> Table {
    Table::default()
        .with("Fill", "", films.iter().map(|film| film.fill))
        .with("RMS roughness", "voxels", films.iter().map(|film| film.roughness))
        .with("Mean island height", "voxels", films.iter().map(|film| film.island_height))
        .with("Greatest height", "voxels", films.iter().map(|film| film.peak_height))
        .sorted()
}

/// A row for each film, by ascending fill.
pub fn roughness_csv(films: &[Morphology]) -> io::Result<Vec<u8>> {
    table(films).csv()
}

/// Hands `save` that table and its chart.
pub fn export_roughness(films: &[Morphology], mut save: impl FnMut(&str, &[u8]) -> io::Result<()>) -> io::Result<()> {
    save("roughness.csv", &roughness_csv(films)?)?;
    table(films).svg("Island film").map_or(Ok(()), |svg| save("roughness.svg", svg.as_bytes()))
}
