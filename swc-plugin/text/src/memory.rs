//! An allocator for one file at a time. Before each file `transform/instance.ts` puts every static back as it was at the
//! start, those of this allocator too. That frees everything at once, so the tree is never taken apart.

use std::alloc::{GlobalAlloc, Layout};
#[cfg(target_arch = "wasm32")]
use std::arch::wasm32::{memory_grow, memory_size};
use std::{cell::Cell, ptr};

const PAGE: usize = 1 << 16;
/// Every block is aligned to this. Sizes go up by it as far as `SMALL`, and then double.
const STEP: usize = 16;
const SMALL: usize = 256;

// So that the file can be linted on any machine.
#[cfg(not(target_arch = "wasm32"))]
fn memory_size(_memory: u32) -> usize {
    0
}
#[cfg(not(target_arch = "wasm32"))]
fn memory_grow(_memory: u32, _pages: usize) -> usize {
    usize::MAX
}

unsafe extern "C" {
    /// The linker's name for the end of the memory that an instance starts with.
    static __heap_end: u8;
}

struct Blocks {
    /// For each size, the block that was freed last. It holds the address of the one before.
    free: [Cell<*mut u8>; 64],
    /// The part of the memory that has not been handed out yet.
    next: Cell<usize>,
    end: Cell<usize>,
}

// There is one thread.
unsafe impl Sync for Blocks {}

#[global_allocator]
static ALLOCATOR: Blocks =
    Blocks { free: [const { Cell::new(ptr::null_mut()) }; 64], next: Cell::new(0), end: Cell::new(0) };

/// The index in `free` of the blocks that hold so many bytes, and their size.
#[inline(always)]
fn class_of(bytes: usize) -> (usize, usize) {
    let size = if bytes <= SMALL { bytes.next_multiple_of(STEP) } else { bytes.next_power_of_two() };
    (if size <= SMALL { size / STEP } else { SMALL / STEP + size.trailing_zeros() as usize }, size)
}

impl Blocks {
    /// V8 may collect garbage each time that the memory grows, so it grows by a quarter. Near the limit, less has to do.
    #[cold]
    fn make_room(&self, size: usize) -> Option<()> {
        self.next.set(self.next.get().max(&raw const __heap_end as usize));
        let pages = memory_size(0);
        let missing = self.next.get().checked_add(size)?.div_ceil(PAGE).saturating_sub(pages);
        if missing > 0 {
            [pages / 4, pages / 32, 0].into_iter().find(|step| memory_grow(0, missing.max(*step)) != usize::MAX)?;
        }
        self.end.set(memory_size(0).saturating_mul(PAGE));
        Some(())
    }
}

unsafe impl GlobalAlloc for Blocks {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let (class, size) = class_of(layout.size());
        let freed = self.free[class].get();
        if layout.align() > STEP {
            return ptr::null_mut();
        }
        if !freed.is_null() {
            self.free[class].set(unsafe { *freed.cast() });
            return freed;
        }
        if self.end.get().saturating_sub(self.next.get()) < size && self.make_room(size).is_none() {
            return ptr::null_mut();
        }
        self.next.replace(self.next.get() + size) as *mut u8
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { *block.cast() = self.free[class_of(layout.size()).0].replace(block) };
    }
}
