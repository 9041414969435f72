//! Cuts a cell along its chords, and the pieces into triangles.

use huygens_model::geometry::Vertex;

use super::trace::Chord;

/// Convex polygons, anticlockwise. Of two chords that cross, the earlier is kept and a sheet before all.
/// `None` if two sheets cross: the cell is then filled with conductor, so that neither leaks.
pub fn cut(boundary: Vec<u32>, chords: &[Chord]) -> Option<Vec<Vec<u32>>> {
    let on_boundary =
        |chord: &&Chord| chord.ends[0] != chord.ends[1] && chord.ends.iter().all(|end| boundary.contains(end));
    let mut chords: Vec<&Chord> = chords.iter().filter(on_boundary).collect();
    chords.sort_by_key(|chord| !chord.is_sheet);
    let mut pieces = vec![boundary];
    for chord in chords {
        let places = |piece: &[u32]| match chord.ends.map(|end| piece.iter().position(|&node| node == end)) {
            [Some(a), Some(b)] => Some((a.min(b), a.max(b))),
            _ => None,
        };
        match pieces.iter().enumerate().find_map(|(index, piece)| Some((index, places(piece)?))) {
            Some((index, (low, high))) if high - low > 1 && high - low < pieces[index].len() - 1 => {
                let part = pieces[index][low..=high].to_vec();
                pieces[index].drain(low + 1..high);
                pieces.push(part);
            }
            None if chord.is_sheet => return None,
            _ => {}
        }
    }
    Some(pieces)
}

/// Twice the area; positive if the corners run anticlockwise.
pub fn double_area([a, b, c]: [Vertex; 3]) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

/// The centre of a convex polygon's area.
pub fn centroid(corners: &[Vertex]) -> Vertex {
    let (mut total, mut moment) = (f64::MIN_POSITIVE, [0.0; 2]);
    for pair in corners[1..].windows(2) {
        let area = double_area([corners[0], pair[0], pair[1]]);
        total += area;
        (0..2).for_each(|axis| moment[axis] += area * (corners[0][axis] + pair[0][axis] + pair[1][axis]) / 3.0);
    }
    moment.map(|moment| moment / total)
}

/// The triangles of a convex polygon whose widest angle is least, as indices of its corners. It is wide angles that
/// spoil an element, not thin shapes: Babuška and Aziz, "On the angle condition in the finite element method".
pub fn triangles(corners: &[Vertex]) -> Vec<[usize; 3]> {
    let widest = |triangle: [Vertex; 3]| {
        let angle = |at: usize| {
            let [a, b] = [1, 2].map(|next| [0, 1].map(|axis| triangle[(at + next) % 3][axis] - triangle[at][axis]));
            double_area(triangle).abs().atan2(a[0] * b[0] + a[1] * b[1])
        };
        (0..3).map(angle).fold(0.0, f64::max)
    };
    // For the polygon from one corner to a later one: its widest angle, and the apex over the closing side.
    let count = corners.len();
    let mut best = vec![vec![(0.0, 0); count]; count];
    for (from, to) in (2..count).flat_map(|gap| (0..count - gap).map(move |from| (from, from + gap))) {
        let choices = (from + 1..to).map(|apex| {
            (widest([from, apex, to].map(|index| corners[index])).max(best[from][apex].0).max(best[apex][to].0), apex)
        });
        best[from][to] = choices.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    }
    let (mut triangles, mut open) = (Vec::new(), vec![(0, count - 1)]);
    while let Some((from, to)) = open.pop() {
        if to - from > 1 {
            let apex = best[from][to].1;
            triangles.push([from, apex, to]);
            open.extend([(from, apex), (apex, to)]);
        }
    }
    triangles.retain(|triangle| double_area(triangle.map(|index| corners[index])) > 0.0);
    triangles
}
