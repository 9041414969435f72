//! Prints one core's peak of single-precision arithmetic, and its bandwidths to the first cache and to memory, for the
//! benchmark. It is compiled for the processor at hand.

use std::hint::black_box;
use std::time::Instant;

/// Enough independent sums to fill every pipeline, and few enough for the registers.
const SUMS: usize = 96;
const ROUNDS: usize = 20_000_000;
/// Three rows of this length fit in any first cache.
const ROW: usize = 1024;
const PASSES: usize = 1_000_000;
/// Far more than any cache.
const STREAMED: usize = 64 << 20;

#[repr(align(64))]
struct Row([f32; ROW]);

/// The median of five, per second.
fn rate(amount: usize, mut work: impl FnMut()) -> f64 {
    let mut seconds = || {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64()
    };
    let mut times = [(); 5].map(|()| seconds());
    times.sort_by(f64::total_cmp);
    amount as f64 / times[2]
}

fn main() {
    let flops = rate(2 * SUMS * ROUNDS, || {
        let (mut sums, [factor, term]) = (black_box([1.0f32; SUMS]), black_box([0.5f32, 1.0]));
        for _ in 0..ROUNDS {
            for sum in &mut sums {
                *sum = sum.mul_add(factor, term);
            }
        }
        black_box(sums);
    });
    // Three loads and a store, as for a link of the Yee grid.
    let mut rows = [(); 3].map(|()| Row([1.0; ROW]));
    let cached = rate(4 * ROW * PASSES * size_of::<f32>(), || {
        for _ in 0..PASSES {
            let [Row(field), Row(plus), Row(minus)] = black_box(&mut rows);
            field.iter_mut().zip(&*plus).zip(&*minus).for_each(|((field, plus), minus)| *field += plus - minus);
        }
    });
    // As in a step, each value is read, changed and written back.
    let mut arrays = [(); 2].map(|()| vec![1.0f32; STREAMED]);
    let bytes = rate(4 * STREAMED * size_of::<f32>(), || {
        let [first, second] = black_box(&mut arrays);
        first.iter_mut().zip(second).for_each(|(a, b)| (*a, *b) = (*a + 1.0, *b + 1.0));
    });
    println!(r#"{{"flops": {flops}, "cached": {cached}, "bytes": {bytes}}}"#);
}
