package dev.firebreak.kernels.parallel;

import java.util.function.Consumer;

/** A {@link Sampler} at work: each call continues where the last one stopped. */
@FunctionalInterface
public interface SampleStream<B> {

    /**
     * Draws the next {@code count} samples. The sink gets their blocks one at a time and in order, perhaps on another
     * thread. Blocks are cut by {@link #blockSize}, so even floating-point sums do not depend on the threads.
     */
    void next(long count, Consumer<? super B> sink);

    /** The samples in each block of a request: small enough to share the work evenly and to notice a deadline. */
    static int blockSize(long count) {
        return Math.clamp(count / 128, 1, 8192);
    }
}
