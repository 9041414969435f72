//! The one call to the C library.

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
