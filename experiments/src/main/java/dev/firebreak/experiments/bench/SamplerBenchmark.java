package dev.firebreak.experiments.bench;

import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.parallel.SampleRunner;
import dev.firebreak.kernels.parallel.SampleStream;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.parallel.Workers;
import dev.firebreak.kernels.random.RandomStream;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/**
 * A textbook sampler against a tuned one of the same distribution, in samples a second, drawn as the algorithms draw
 * them. A subclass gives the two, and sets the size of a request with {@code @OperationsPerInvocation}.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public abstract class SamplerBenchmark {
    static final RandomStream WORLDS = RandomStream.of(1).child("benchmark");

    @Param("facebook")
    public String dataset;

    @Param(Workload.DEFAULT_WEIGHTS)
    public String weights;

    private Workload workload;
    private Sampler<?> textbook;
    private Sampler<?> tuned;

    /** The CPU's threads. They stand apart so that a device's benchmark is not repeated for each count. */
    @State(Scope.Benchmark)
    public static class Cores {
        @Param({"1", "2"})
        public int threads;

        private int request;
        private @Nullable SampleStream<?> stream;

        @Setup
        public void sizeRequests(BenchmarkParams run) {
            request = run.getOpsPerInvocation();
        }

        void draw(Sampler<?> sampler, Blackhole sink) {
            if (stream == null) {
                stream = SampleRunner.local().open(sampler, Workers.of(threads));
            }
            stream.next(request, sink::consume);
        }
    }

    abstract Sampler<?> textbookSampler(Graph graph, Sources sources);

    abstract Sampler<?> tunedSampler(Graph graph, Sources sources);

    /** The mean number of live arcs that a sample must follow. */
    abstract double stepsPerSample(Graph graph, Sources sources);

    /** Whether it samples the linear threshold model. */
    boolean isThreshold() {
        return false;
    }

    /** An instance of each that this build holds. */
    static List<SamplerBenchmark> all() {
        return Jmh.find("").stream()
                .filter(BenchRun::isSampler)
                .map(BenchmarkListEntry::getUserClassQName)
                .distinct()
                .map(SamplerBenchmark::named)
                .toList();
    }

    private static SamplerBenchmark named(String className) {
        try {
            return Class.forName(className)
                    .asSubclass(SamplerBenchmark.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException unusable) {
            throw new IllegalStateException("JMH lists a benchmark that cannot be made: " + className, unusable);
        }
    }

    @Setup
    public void load() {
        workload = Workload.of(dataset, weights);
        textbook = textbookSampler(workload.graph(), workload.sources());
        tuned = tunedSampler(workload.graph(), workload.sources());
    }

    @Benchmark
    public void textbook(Cores cores, Blackhole sink) {
        cores.draw(textbook, sink);
    }

    @Benchmark
    public void tuned(Cores cores, Blackhole sink) {
        cores.draw(tuned, sink);
    }

    Workload workload() {
        return workload;
    }

    /** A worker whose block is the sum of a count, such as a spread, over its worlds. */
    static Sampler.Worker<Long> summing(LongToIntFunction countOfWorld) {
        return (from, to) -> {
            long sum = 0;
            for (long index = from; index < to; index++) {
                sum += countOfWorld.applyAsInt(WORLDS.world(index));
            }
            return sum;
        };
    }

    static boolean[] marks(int nodeCount, int[] nodes) {
        boolean[] marks = new boolean[nodeCount];
        for (int node : nodes) {
            marks[node] = true;
        }
        return marks;
    }
}
