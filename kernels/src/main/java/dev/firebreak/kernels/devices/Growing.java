package dev.firebreak.kernels.devices;

import java.util.function.LongFunction;

/**
 * A session's memory that is replaced, contents and all, when more is needed, so that a small run never pays for large
 * buffers. The old ones are freed with the session. As sizes are powers of two, they add up to less than the last.
 */
final class Growing<M> {
    /** Allocating makes a device wait, so it should be rare. */
    private static final long FIRST_BYTES = 1 << 20;

    private final LongFunction<M> allocator;
    private long bytes = FIRST_BYTES;
    private M memory;

    Growing(LongFunction<M> allocator) {
        this.allocator = allocator;
        memory = allocator.apply(bytes);
    }

    void reserve(int ints) {
        long needed = (long) Integer.BYTES * ints;
        if (needed > bytes) {
            bytes = Long.highestOneBit(2 * needed - 1);
            memory = allocator.apply(bytes);
        }
    }

    M get() {
        return memory;
    }
}
