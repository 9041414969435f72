//! The eigenvectors of a tiny real symmetric matrix, by Jacobi's rotations.

const SWEEPS: usize = 12;

/// Orthonormal eigenvectors, from the smallest eigenvalue up.
pub fn principal_axes(mut matrix: Vec<Vec<f64>>) -> Vec<Vec<f64>> {
    let size = matrix.len();
    let mut axes: Vec<Vec<f64>> = (0..size).map(|axis| (0..size).map(|i| f64::from(i == axis)).collect()).collect();
    for (p, q) in (0..SWEEPS).flat_map(|_| (0..size).flat_map(|q| (0..q).map(move |p| (p, q)))) {
        if matrix[p][q] == 0.0 {
            continue;
        }
        let (sin, cos) = ((2.0 * matrix[p][q] / (matrix[p][p] - matrix[q][q])).atan() / 2.0).sin_cos();
        let turned = |a: f64, b: f64| (cos * a + sin * b, cos * b - sin * a);
        for row in &mut matrix {
            (row[p], row[q]) = turned(row[p], row[q]);
        }
        for rows in [&mut matrix, &mut axes] {
            (rows[p], rows[q]) = rows[p].iter().zip(&rows[q]).map(|(&a, &b)| turned(a, b)).unzip();
        }
    }
    let mut order: Vec<usize> = (0..size).collect();
    order.sort_by(|&a, &b| matrix[a][a].total_cmp(&matrix[b][b]));
    order.into_iter().map(|axis| axes[axis].clone()).collect()
}
