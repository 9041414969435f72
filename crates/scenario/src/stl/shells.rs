//! Parts a closed mesh into shells, whichever way round its triangles run.
//!
//! A shell grows from a triangle across its open edges until it has none. Where bodies touch or coincide, more than two
//! triangles share an edge. Files list one body after the other, so the earliest is taken that does not fold back.

use std::collections::VecDeque;
use std::ops::Range;

use huygens_model::solid::Shell;
use huygens_model::vector::{across, dot, sub, unit};

use super::welded::{Side, Welded};

struct Edge {
    /// In the mesh's list. Those that come before are in shells.
    sides: Range<u32>,
    /// How many more of the growing shell's triangles run up it than down.
    balance: i32,
}

/// Whether two triangles on one edge lie on each other.
fn folds_back(mesh: &Welded, one: Side, other: Side) -> bool {
    let [start, end] = one.ends.map(|end| mesh.point(end));
    let way = |side: Side| unit(across(sub(mesh.point(mesh.corners(side)[2]), start), unit(sub(end, start))));
    dot(way(one), way(other)) > 1.0 - 1e-8
}

/// The triangles shell by shell, turned to run as their neighbours do. Every edge must have an even number of them.
pub fn grow(mesh: &Welded) -> (Vec<[u32; 3]>, Vec<Shell>) {
    let (mut edges, mut edge_of, mut end) = (Vec::new(), vec![0; mesh.sides.len()], 0);
    for sides in mesh.edges() {
        sides.iter().for_each(|side| edge_of[side.slot as usize] = edges.len() as u32);
        end += sides.len() as u32;
        edges.push(Edge { sides: end - sides.len() as u32..end, balance: 0 });
    }
    let rise = |slot: usize| {
        let corners = mesh.triangles[slot / 3].corners;
        if corners[slot % 3] < corners[(slot + 1) % 3] { 1 } else { -1 }
    };
    let (mut is_taken, mut shells) = (vec![false; mesh.triangles.len()], Vec::new());
    let (mut triangles, mut members, mut open) = (Vec::new(), Vec::new(), VecDeque::new());
    for seed in 0..is_taken.len() {
        // A triangle, and -1 if it is to be turned over.
        let mut next = (!is_taken[seed]).then_some((seed, 1));
        while let Some((triangle, sign)) = next.take() {
            let [a, b, c] = mesh.triangles[triangle].corners;
            triangles.push(if sign > 0 { [a, b, c] } else { [a, c, b] });
            is_taken[triangle] = true;
            for slot in 3 * triangle..3 * triangle + 3 {
                let edge = &mut edges[edge_of[slot] as usize];
                edge.balance += sign * rise(slot);
                members.push(edge_of[slot]);
                // Edges that leave no choice come first.
                if edge.sides.len() <= 2 { open.push_front(slot) } else { open.push_back(slot) }
            }
            while next.is_none()
                && let Some(slot) = open.pop_front()
            {
                let edge = &mut edges[edge_of[slot] as usize];
                if edge.balance % 2 == 0 {
                    continue;
                }
                let sides = &mesh.sides[edge.sides.start as usize..edge.sides.end as usize];
                edge.sides.start += sides.iter().take_while(|side| is_taken[side.triangle()]).count() as u32;
                let mut free = sides.iter().filter(|side| !is_taken[side.triangle()]);
                let own = Side { slot: slot as u32, ..sides[0] };
                let chosen =
                    free.clone().find(|&&side| sides.len() <= 2 || !folds_back(mesh, own, side)).or(free.next());
                next = chosen.map(|side| (side.triangle(), -edge.balance.signum() * rise(side.slot as usize)));
            }
        }
        if !members.is_empty() {
            let range = triangles.len() - members.len() / 3..triangles.len();
            let unbalanced = members.drain(..).filter(|&edge| std::mem::take(&mut edges[edge as usize].balance) != 0);
            shells.push(Shell { triangles: range, is_oriented: unbalanced.count() == 0, hollow_of: Vec::new() });
        }
    }
    (triangles, shells)
}
