//! The wide vectors of x86-64. Each may only be used where the processor has been found to have its feature.

use std::arch::x86_64 as arch;
use std::ops::{Add, Div, Mul, Sub};

use super::simd::{Lanes, Pair, f32x4};

macro_rules! vector {
    ($name:ident, $feature:literal, $register:ident, $narrow:ty, $sixteen:ty, $splat:ident, $($operator:ident $method:ident $intrinsic:ident),*) => {
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        pub struct $name(arch::$register);

        impl Lanes for $name {
            type Single = Self;
            type Narrow = $narrow;
            type Sixteen = $sixteen;

            #[inline(always)]
            fn outlined(work: impl FnOnce()) {
                #[inline(never)]
                #[target_feature(enable = $feature)]
                fn with_feature(work: impl FnOnce()) {
                    work();
                }
                // SAFETY: the type is only used with its feature.
                unsafe { with_feature(work) }
            }

            #[inline(always)]
            fn splat(value: f32) -> Self {
                // SAFETY: the type is only used with its feature.
                Self(unsafe { arch::$splat(value) })
            }
        }

        $(impl $operator for $name {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                // SAFETY: the type is only used with its feature.
                Self(unsafe { arch::$intrinsic(self.0, other.0) })
            }
        })*
    };
}

vector!(Avx2, "avx2", __m256, f32x4, Pair<Avx2>, _mm256_set1_ps,
    Add add _mm256_add_ps, Sub sub _mm256_sub_ps, Mul mul _mm256_mul_ps, Div div _mm256_div_ps);
vector!(Avx512, "avx512f", __m512, Avx2, Avx512, _mm512_set1_ps,
    Add add _mm512_add_ps, Sub sub _mm512_sub_ps, Mul mul _mm512_mul_ps, Div div _mm512_div_ps);
