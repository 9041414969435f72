//! Prints one core's peak of single-precision arithmetic, and its bandwidths to two caches and to memory, for the
//! benchmark. Given megabytes and a count of threads, it prints the bandwidth of threads that have so much each. It is
//! compiled for the processor at hand.

use std::hint::black_box;
use std::thread;
use std::time::Instant;

/// Enough independent sums to fill every pipeline, and few enough for the registers.
const SUMS: usize = 96;
const ROUNDS: usize = 20_000_000;
/// Three rows of the first length fit in any first cache. Those of the second are as large as a field of 200 × 200 cells.
const ROWS: [usize; 2] = [1024, 40_000];
const UPDATES: usize = 1 << 30;
/// Far more than any cache.
const STREAMED: usize = 64 << 20;

#[repr(align(64))]
struct Row<const LEN: usize>([f32; LEN]);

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

/// Bytes a second with three loads and a store, as for a link of the Yee grid.
fn link_bandwidth<const LEN: usize>() -> f64 {
    let mut rows = [(); 3].map(|()| Row([1.0; LEN]));
    rate(4 * UPDATES * size_of::<f32>(), || {
        for _ in 0..UPDATES / LEN {
            let [Row(field), Row(plus), Row(minus)] = black_box(&mut rows);
            field.iter_mut().zip(&*plus).zip(&*minus).for_each(|((field, plus), minus)| *field += plus - minus);
        }
    })
}

/// Bytes read and written a second by threads that share nothing.
fn bandwidth_together(megabytes: usize, threads: usize) -> f64 {
    let (len, passes) = ((megabytes << 20) / size_of::<f32>(), 1024usize.div_ceil(megabytes));
    let own = || {
        let mut values = vec![1.0f32; len];
        rate(2 * passes * len * size_of::<f32>(), || {
            (0..passes).for_each(|_| black_box(&mut values).iter_mut().for_each(|value| *value += 1.0));
        })
    };
    thread::scope(|scope| {
        let threads: Vec<_> = (0..threads).map(|_| scope.spawn(own)).collect();
        threads.into_iter().map(|thread| thread.join().expect("a loop does not panic")).sum()
    })
}

fn main() {
    if let [megabytes, threads] = Vec::from_iter(std::env::args().filter_map(|word| word.parse().ok()))[..] {
        return println!("{}", bandwidth_together(megabytes, threads));
    }
    let flops = rate(2 * SUMS * ROUNDS, || {
        let (mut sums, [factor, term]) = (black_box([1.0f32; SUMS]), black_box([0.5f32, 1.0]));
        for _ in 0..ROUNDS {
            for sum in &mut sums {
                *sum = sum.mul_add(factor, term);
            }
        }
        black_box(sums);
    });
    let caches = [link_bandwidth::<{ ROWS[0] }>(), link_bandwidth::<{ ROWS[1] }>()];
    // As in a step, each value is read, changed and written back.
    let mut arrays = [(); 2].map(|()| vec![1.0f32; STREAMED]);
    let bytes = rate(4 * STREAMED * size_of::<f32>(), || {
        let [first, second] = black_box(&mut arrays);
        first.iter_mut().zip(second).for_each(|(a, b)| (*a, *b) = (*a + 1.0, *b + 1.0));
    });
    println!(r#"{{"flops": {flops}, "caches": {caches:?}, "bytes": {bytes}}}"#);
}
