//! The loops of links: one round each node of the grid inside the metal, and one round each hole.

use super::Mesh;

/// A loop of current, anticlockwise. It carries no charge.
pub struct Face(pub Vec<Passage>);

/// One link of a loop.
pub struct Passage {
    pub link: usize,
    /// 1 along the link, -1 against it.
    pub sign: f64,
    /// The node of the grid on the loop's inner side. A cell has the column and row of its lower left node.
    pub node: [usize; 2],
}

/// The bounded faces of the plane graph of pieces and links.
pub fn trace(mesh: &Mesh) -> Vec<Face> {
    let mut faces = Vec::new();
    let mut passed = vec![[false; 2]; mesh.links.len()];
    for (mut link, mut from) in (0..mesh.links.len()).flat_map(|link| [(link, 0), (link, 1)]) {
        let (mut passages, mut area) = (Vec::new(), 0.0);
        while !std::mem::replace(&mut passed[link][from], true) {
            let own = &mesh.links[link];
            let (sign, [column, row]) = (if from == 0 { 1.0 } else { -1.0 }, mesh.cell(own));
            let node = if own.axis == 0 { [column + 1, row + 1 - from] } else { [column + from, row + 1] };
            area += sign * (own.axis * column) as f64;
            passages.push(Passage { link, sign, node });
            // The sharpest turn to the left is the gate before, anticlockwise, the one that the loop came in by.
            let reached = own.pieces[1 - from];
            let gates = &mesh.pieces[reached].gates;
            let entry = gates.iter().position(|gate| gate.link == link).expect("a link has a gate at each end");
            link = gates[(entry + gates.len() - 1) % gates.len()].link;
            from = usize::from(mesh.links[link].pieces[1] == reached);
        }
        // The way round the outside of a screen runs clockwise.
        if !passages.is_empty() && area >= 0.0 {
            faces.push(Face(passages));
        }
    }
    faces
}
