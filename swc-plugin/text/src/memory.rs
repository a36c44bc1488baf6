//! The C allocator grows the memory by 64 kB at a time, and V8 may collect garbage each time. On a large file that
//! would be two thirds of the work, so the memory grows by a quarter instead.

use std::alloc::{GlobalAlloc, Layout, System};
#[cfg(target_arch = "wasm32")]
use std::arch::wasm32::memory_size;
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

const PAGE: usize = 1 << 16;

/// So that the file can be linted on any machine.
#[cfg(not(target_arch = "wasm32"))]
fn memory_size(_memory: u32) -> usize {
    0
}

struct InSteps {
    pages: AtomicUsize,
}

#[global_allocator]
static ALLOCATOR: InSteps = InSteps { pages: AtomicUsize::new(0) };

impl InSteps {
    /// The allocator keeps what is freed, so asking for a block and handing it back makes room. Near the limit, a
    /// smaller step has to do.
    #[cold]
    fn grow_ahead(&self) {
        for pages in [memory_size(0) / 4, memory_size(0) / 32] {
            let Ok(step) = Layout::from_size_align(pages * PAGE, 1) else { continue };
            let block = black_box(unsafe { System.alloc(step) });
            if !block.is_null() {
                unsafe { System.dealloc(block, step) };
                break;
            }
        }
        self.pages.store(memory_size(0), Relaxed);
    }
}

unsafe impl GlobalAlloc for InSteps {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if memory_size(0) != self.pages.load(Relaxed) {
            self.grow_ahead();
        }
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        unsafe { System.realloc(block, layout, size) }
    }
}
