//! Vectors of f32 in the widths that the processors have. Left to itself the compiler shuffles these loops badly.

use std::ops::{Add, Div, Mul, Sub};

pub use wide::f32x4;

/// Adding and taking away this rounds what is below 1e-16 of a source to zero, which keeps denormals out.
const FLOOR: f32 = 1.0 / (1u64 << 30) as f32;

/// A vector that lies in memory as its lanes do, one after the other.
pub trait Lanes: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> {
    const COUNT: usize = size_of::<Self>() / size_of::<f32>();

    /// What one register holds of it.
    type Single: Lanes;
    /// What serves for rows that are too short for that: at least half as many lanes.
    type Narrow: Lanes;
    /// Sixteen lanes in its registers, for sums whose order must not depend on the processor.
    type Sixteen: Lanes;

    fn splat(value: f32) -> Self;

    /// Does the work in a function of its own, which has the registers to itself and shows in a profile.
    #[inline(never)]
    fn outlined(work: impl FnOnce()) {
        work();
    }

    #[inline(always)]
    fn times(self, factor: f32) -> Self {
        self * Self::splat(factor)
    }

    #[inline(always)]
    fn flushed(self) -> Self {
        (self + Self::splat(FLOOR)) - Self::splat(FLOOR)
    }
}

impl Lanes for f32 {
    type Single = Self;
    type Narrow = f32x4;
    type Sixteen = Pair<Pair<f32x4>>;

    #[inline(always)]
    fn splat(value: f32) -> Self {
        value
    }
}

impl Lanes for f32x4 {
    type Single = Self;
    type Narrow = f32x4;
    type Sixteen = Pair<Pair<f32x4>>;

    #[inline(always)]
    fn splat(value: f32) -> Self {
        // Built for size, `splat` fills its array in a loop, which makes every kernel ten times slower.
        Self::new([value, value, value, value])
    }
}

/// Two vectors side by side, which halves a loop's overhead.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Pair<V>(V, V);

impl<V: Lanes> Lanes for Pair<V> {
    type Single = V::Single;
    type Narrow = V::Narrow;
    type Sixteen = V::Sixteen;

    #[inline(always)]
    fn splat(value: f32) -> Self {
        Self(V::splat(value), V::splat(value))
    }
}

macro_rules! elementwise {
    ($($operator:ident $method:ident),*) => {$(
        impl<V: Lanes> $operator for Pair<V> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0), self.1.$method(other.1))
            }
        }
    )*};
}
elementwise!(Add add, Sub sub, Mul mul, Div div);

/// A run of slots or constants that lies within the validated footprint of the operation that names it.
#[derive(Clone, Copy)]
pub struct Pointer(pub(super) *mut f32);

impl Pointer {
    #[inline(always)]
    pub fn skip(self, count: usize) -> Self {
        Self(self.0.wrapping_add(count))
    }

    /// Elements before the first that is aligned for a vector.
    #[inline(always)]
    pub fn align_offset<V: Lanes>(self) -> usize {
        self.0.addr().wrapping_neg() / size_of::<f32>() % V::COUNT
    }

    #[inline(always)]
    pub fn load<V: Lanes>(self, index: usize) -> V {
        // SAFETY: the run was checked to be in range, and the schedule lets no other thread write to it now.
        unsafe { self.0.add(index).cast::<V>().read_unaligned() }
    }

    #[inline(always)]
    pub fn store<V: Lanes>(self, index: usize, value: V) {
        // SAFETY: the run was checked to be in the buffer, and it belongs to the band that this thread is running.
        unsafe { self.0.add(index).cast::<V>().write_unaligned(value) }
    }
}

/// A gain whose kind is known at compile time.
pub trait Factor: Copy {
    fn get<V: Lanes>(self, index: usize) -> V;
    fn skip(self, count: usize) -> Self;
}

impl Factor for f32 {
    #[inline(always)]
    fn get<V: Lanes>(self, _: usize) -> V {
        V::splat(self)
    }

    #[inline(always)]
    fn skip(self, _: usize) -> Self {
        self
    }
}

impl Factor for Pointer {
    #[inline(always)]
    fn get<V: Lanes>(self, index: usize) -> V {
        self.load(index)
    }

    #[inline(always)]
    fn skip(self, count: usize) -> Self {
        Pointer::skip(self, count)
    }
}

/// Runs the body over `0..len` with vectors of type `$wide`, then of four lanes, then of one. `$zero` is a zero of the
/// type in use, from which the body's other values take theirs.
macro_rules! sweep {
    ($wide:ty, $index:ident in $len:expr, $zero:ident, $body:block) => {{
        let (mut $index, len) = (0, $len as usize);
        sweep!(@with $wide, $index, len, $zero, $body);
        sweep!(@with f32x4, $index, len, $zero, $body);
        sweep!(@with f32, $index, len, $zero, $body);
    }};
    (@with $lanes:ty, $index:ident, $len:ident, $zero:ident, $body:block) => {
        while $len - $index >= <$lanes as Lanes>::COUNT {
            let $zero = <$lanes as Lanes>::splat(0.0);
            $body
            $index += <$lanes as Lanes>::COUNT;
        }
    };
}
pub(super) use sweep;
