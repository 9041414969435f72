//! The connected components of the field's region and of the conductors. They fix how many solutions have no frequency.

use crate::mesh::Mesh;

/// Disjoint sets.
struct UnionFind(Vec<u32>);

impl UnionFind {
    fn new(size: usize, pairs: impl Iterator<Item = [u32; 2]>) -> Self {
        let mut partition = Self((0..size as u32).collect());
        for pair in pairs {
            let [a, b] = pair.map(|item| partition.find(item));
            partition.0[a.max(b) as usize] = a.min(b);
        }
        partition
    }

    /// The smallest item of an item's set.
    fn find(&mut self, mut item: u32) -> u32 {
        while self.0[item as usize] != item {
            self.0[item as usize] = self.0[self.0[item as usize] as usize];
            item = self.0[item as usize];
        }
        item
    }

    /// The sets that hold some of `items`, each with those items in their order.
    fn sets(&mut self, items: impl Iterator<Item = u32>) -> Vec<Vec<u32>> {
        let mut sets = std::collections::BTreeMap::<u32, Vec<u32>>::new();
        items.for_each(|item| sets.entry(self.find(item)).or_default().push(item));
        sets.into_values().collect()
    }
}

pub struct Topology {
    /// The nodes of elements that lie on no conductor, ascending.
    pub free_nodes: Vec<u32>,
    /// How many parts the conductors divide the cross-section into.
    pub cavities: usize,
    /// The elements of each part that has electric conductors all round. A uniform Hz there has no E.
    pub closed_chambers: Vec<Vec<u32>>,
    /// The nodes of each region that touches no electric conductor. A uniform Ez there has no H.
    pub floating_regions: Vec<Vec<u32>>,
    /// The nodes of each conductor that can carry a voltage: all but the first of each region, which is its ground.
    pub electrodes: Vec<Vec<u32>>,
}

impl Topology {
    pub fn new(mesh: &Mesh) -> Self {
        let edges = |conducting: bool| mesh.edges.iter().filter(move |edge| edge.is_conducting == conducting);
        let mut is_conducting = vec![None; mesh.nodes.len()];
        for conducting in [false, true] {
            edges(conducting).flat_map(|edge| edge.nodes).for_each(|n| is_conducting[n as usize] = Some(conducting));
        }
        let nodes = |conducting: bool| {
            let all = (0..).zip(&is_conducting);
            all.filter(move |(_, state)| **state == Some(conducting)).map(|(node, _)| node)
        };

        let mut cavities = UnionFind::new(mesh.elements.len(), edges(false).map(|edge| edge.elements));
        let magnetic = edges(false).filter(|edge| edge.elements[0] == edge.elements[1]);
        let open: Vec<u32> = magnetic.map(|edge| cavities.find(edge.elements[0])).collect();
        let mut closed_chambers = cavities.sets(0..mesh.elements.len() as u32);
        let cavities = closed_chambers.len();
        closed_chambers.retain(|elements| !open.contains(&elements[0]));

        let mut regions = UnionFind::new(mesh.nodes.len(), mesh.edges.iter().map(|edge| edge.nodes));
        let mut electrodes = UnionFind::new(mesh.nodes.len(), edges(true).map(|edge| edge.nodes)).sets(nodes(true));
        // The ground is the conductor that reaches furthest out.
        let reach =
            |nodes: &[u32]| nodes.iter().map(|&n| mesh.nodes[n as usize]).map(|[x, y]| x.hypot(y)).fold(0.0, f64::max);
        electrodes.sort_by_cached_key(|nodes| -(reach(nodes) * 1e6).round() as i64);
        let mut grounded = Vec::new();
        electrodes.retain(|nodes| {
            let region = regions.find(nodes[0]);
            grounded.contains(&region) || {
                grounded.push(region);
                false
            }
        });
        let mut floating_regions = regions.sets(nodes(false));
        floating_regions.retain(|nodes| !grounded.contains(&regions.find(nodes[0])));
        Self { free_nodes: nodes(false).collect(), cavities, closed_chambers, floating_regions, electrodes }
    }

    /// How many modes have no cut-off: the fields without curl that are no gradient of a potential which vanishes on
    /// every conductor.
    pub fn tem_modes(&self, mesh: &Mesh) -> usize {
        let free_edges = mesh.edges.iter().filter(|edge| !edge.is_conducting).count();
        let gradients = self.free_nodes.len() - self.floating_regions.len();
        let curls = mesh.elements.len() - self.closed_chambers.len();
        free_edges.saturating_sub(gradients + curls)
    }
}
