package dev.firebreak.kernels.lt;

import dev.firebreak.kernels.coverage.SetSamples;
import dev.firebreak.kernels.parallel.SampleStream;
import dev.firebreak.kernels.parallel.Workers;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * A back end at work on some {@link HittingWalks}. It starts at walk 0, and each call to {@link #next} draws the next
 * range of ids. Back ends may cut a range into blocks as they like, but they all give the same hits in the same order,
 * except that a partitioned one may lose some.
 */
public interface WalkStream extends SampleStream<WalkBlock>, AutoCloseable {

    /** A stream's hits as sets of items. Drawing them moves the stream on. */
    @FunctionalInterface
    interface Sets {
        /** Draws the next {@code count} walks. It stores the hits that hold a candidate, and only counts the rest. */
        void draw(long count, SetSamples store);
    }

    /** The hardware that draws the walks, for a person to read. */
    String device();

    /** How many of the walks so far were dropped, as misses, because they left their part of a partitioned graph. */
    default long lost() {
        return 0;
    }

    /** The next {@code count} walks as one block. */
    default WalkBlock next(long count) {
        WalkBlock all = new WalkBlock(0);
        next(count, all::addAll);
        return all;
    }

    /** The sets that the replay would make of this stream's hits, cut down to the candidates, which must not change. */
    default Sets sets(WalkReplay replay, IntPredicate candidates, Workers workers) {
        return (count, store) -> replay.append(next(count), candidates, store, workers);
    }

    /** Frees what the back end holds. */
    @Override
    default void close() {}

    /** The back end that draws with a CPU sampler, on local threads or on a cluster. */
    static WalkStream onCpu(SampleStream<WalkBlock> blocks) {
        return new WalkStream() {
            @Override
            public void next(long count, Consumer<? super WalkBlock> sink) {
                blocks.next(count, sink);
            }

            @Override
            public String device() {
                return "CPU";
            }
        };
    }
}
