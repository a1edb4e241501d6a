package dev.firebreak.algorithms.stopping;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.kernels.coverage.Samples;
import dev.firebreak.kernels.parallel.SampleStream;
import dev.firebreak.kernels.parallel.Sampler;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Objects;

/**
 * The samples on which plans are only checked. Those that do not fit a small share of the memory are not stored, but drawn
 * again for each check. A sample depends on its index alone, so that changes no result.
 */
final class CheckingSamples<S extends Samples<S>> {

    private static final int MEMORY_SHARE = 16;

    private final S stored;
    private final Sampler<S> sampler;
    private final RunContext context;
    private final long roomBytes;
    private final SampleStream<S> stream;
    private double coveredOfRest;

    CheckingSamples(S store, Sampler<S> sampler, RunContext context) {
        this.sampler = sampler;
        this.context = context;
        stored = store;
        stream = context.open(sampler);
        roomBytes = Objects.requireNonNullElse(
                        context.settings().memoryBytes(), Runtime.getRuntime().maxMemory())
                / MEMORY_SHARE;
    }

    /** The weight that the items cover in the first {@code size} samples. The size must not shrink. */
    double covered(long size, IntSet items) {
        if ((double) Samples.bytesOf(stored) * size <= (double) roomBytes * stored.drawn() || stored.drawn() == 0) {
            stream.next(size - stored.drawn(), stored::addAll);
        }
        coveredOfRest = 0;
        if (stored.drawn() < size) {
            context.open(from(sampler, stored.drawn()))
                    .next(size - stored.drawn(), block -> coveredOfRest += block.covered(items));
        }
        return stored.covered(items) + coveredOfRest;
    }

    private static <S> Sampler<S> from(Sampler<S> sampler, long first) {
        return () -> {
            Sampler.Worker<S> worker = sampler.newWorker();
            return (from, to) -> worker.draw(first + from, first + to);
        };
    }
}
