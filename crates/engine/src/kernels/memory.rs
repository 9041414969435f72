//! The two calls to the C library.

use std::mem::MaybeUninit;

/// Hands the memory that the set-up has freed back to the system. glibc would keep it, in pieces too small for the
/// field's buffer: a quarter of the peak of a 3D run.
pub fn release_freed() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        // SAFETY: this is its signature in glibc, and it has no preconditions.
        unsafe extern "C" {
            safe fn malloc_trim(pad: usize) -> i32;
        }
        malloc_trim(0);
    }
}

/// Asks for large pages before the memory is first touched. A 3D step strides through more small ones than the
/// processor keeps track of, which costs a tenth of its rate in a virtual machine.
pub fn prefer_large_pages(memory: &mut [MaybeUninit<f32>]) {
    #[cfg(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")))]
    {
        const LARGE_PAGE: usize = 2 << 20;
        const MADV_HUGEPAGE: i32 = 14;
        unsafe extern "C" {
            fn madvise(start: *mut u8, len: usize, advice: i32) -> i32;
        }
        let (bytes, start) = (size_of_val(memory), memory.as_mut_ptr().cast::<u8>());
        let skipped = start.addr().wrapping_neg() % LARGE_PAGE;
        let len = bytes.saturating_sub(skipped) / LARGE_PAGE * LARGE_PAGE;
        if len > 0 {
            // SAFETY: the range lies within `memory`, and this advice changes no contents. A refusal does no harm.
            unsafe { madvise(start.add(skipped), len, MADV_HUGEPAGE) };
        }
    }
    let _ = memory;
}
