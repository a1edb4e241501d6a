package dev.firebreak.cluster;

import dev.firebreak.kernels.parallel.Deadline;
import dev.firebreak.kernels.parallel.DeadlineExceededException;
import dev.firebreak.kernels.parallel.SampleRunner;
import dev.firebreak.kernels.parallel.SampleStream;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.parallel.Workers;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;

/** Draws ranges of samples on the executors. They are cut into the same blocks as on one machine, and come in order. */
record SparkSamples(JavaSparkContext spark, Parcels parcels) implements SampleRunner {
    /** More than one, so that a slow executor holds the others up for less. */
    private static final int TASKS_PER_CORE = 2;

    /** A job's blocks wait on the driver until all have come, so a long request is several jobs. */
    private static final int MOST_BLOCKS_PER_TASK = 64;

    /** One task's samples. It returns fewer blocks if its time runs out. */
    private record Range<B>(Parcel<Sampler<B>> sampler, long from, long to, int blockSize, Duration time)
            implements Serializable {
        List<B> draw() {
            Deadline deadline = Deadline.after(time);
            Sampler.Worker<B> worker = sampler.shared().newWorker();
            List<B> blocks = new ArrayList<>();
            for (long start = from; start < to && !deadline.passed(); start += blockSize) {
                blocks.add(worker.draw(start, Math.min(to, start + blockSize)));
            }
            return blocks;
        }

        long blockCount() {
            return ceilingOf(to - from, blockSize);
        }
    }

    @Override
    public <B> SampleStream<B> open(Sampler<B> sampler, Workers workers) {
        Parcel<Sampler<B>> sent = parcels.pack(sampler);
        return new SampleStream<>() {
            private long drawn;

            @Override
            public void next(long count, Consumer<? super B> sink) {
                draw(
                        new Range<>(sent, drawn, drawn + count, SampleStream.blockSize(count), Duration.ZERO),
                        workers.deadline(),
                        sink);
                drawn += count;
            }
        };
    }

    private <B> void draw(Range<B> whole, Deadline deadline, Consumer<? super B> sink) {
        int tasks = TASKS_PER_CORE * spark.defaultParallelism();
        long perTask = whole.blockSize() * Math.min(MOST_BLOCKS_PER_TASK, ceilingOf(whole.blockCount(), tasks));
        long next = whole.from();
        while (next < whole.to()) {
            deadline.check();
            List<Range<B>> ranges = new ArrayList<>();
            for (; next < whole.to() && ranges.size() < tasks; next += perTask) {
                ranges.add(new Range<>(
                        whole.sampler(),
                        next,
                        Math.min(whole.to(), next + perTask),
                        whole.blockSize(),
                        deadline.remaining()));
            }
            List<List<B>> blocks = new ArrayList<>(Collections.nCopies(ranges.size(), List.of()));
            Jobs.run(spark, ranges, Range::draw, (drawn, place) -> blocks.set(place, drawn));
            for (int place = 0; place < ranges.size(); place++) {
                if (blocks.get(place).size() < ranges.get(place).blockCount()) {
                    throw new DeadlineExceededException();
                }
                blocks.get(place).forEach(sink);
            }
        }
    }

    private static long ceilingOf(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
