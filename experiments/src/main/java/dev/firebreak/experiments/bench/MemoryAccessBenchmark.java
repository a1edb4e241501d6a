package dev.firebreak.experiments.bench;

import dev.firebreak.kernels.random.Draws;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A read at a random place in an array. A sampler needs at least one for each live arc, so this is its floor. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(MemoryAccessBenchmark.READS)
@Fork(1)
@Warmup(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class MemoryAccessBenchmark {

    static final String KILOBYTES = "kilobytes";
    static final int READS = 1 << 14;

    @Param({"2048", "262144"})
    public int kilobytes;

    /** One cycle through all the places, in random order. */
    private int[] next = {};

    private int place;
    private long state;

    @Setup
    public void shuffle() {
        next = new int[kilobytes * (1024 / Integer.BYTES)];
        Arrays.setAll(next, index -> index);
        for (int last = next.length - 1; last > 0; last--) {
            int other = Draws.below(Draws.nth(0, last), last);
            int held = next[last];
            next[last] = next[other];
            next[other] = held;
        }
    }

    /** Each read waits for the one before, as in a single walk. */
    @Benchmark
    public int chained() {
        int at = place;
        for (int read = 0; read < READS; read++) {
            at = next[at];
        }
        place = at;
        return at;
    }

    /** The places are known beforehand, so the processor has many reads under way, as in a batch. */
    @Benchmark
    public int overlapped() {
        int sum = 0;
        long bits = state;
        for (int read = 0; read < READS; read++) {
            bits += Draws.STEP;
            sum += next[(int) (((bits >>> 32) * next.length) >>> 32)];
        }
        state = bits;
        return sum;
    }
}
