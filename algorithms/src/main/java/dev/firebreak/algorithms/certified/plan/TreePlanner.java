package dev.firebreak.algorithms.certified.plan;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.kernels.coverage.Budget;
import dev.firebreak.kernels.coverage.ForestSamples;
import dev.firebreak.kernels.coverage.Greedy;
import dev.firebreak.kernels.coverage.Samples;
import dev.firebreak.kernels.coverage.Selection;
import dev.firebreak.kernels.parallel.SampleStream;
import dev.firebreak.kernels.parallel.Sampler;
import java.util.function.DoubleSupplier;

/**
 * Plans on the cascades' dominator trees alone. They forget what several nodes save only together, but are so much cheaper
 * to store and to search that they give the better plan where there is time for only a few whole cascades.
 */
final class TreePlanner {
    /** A whole cascade costs about as much as this many trees. */
    private static final int TREES_PER_CASCADE = 6;

    /** So many trees show what one costs, and so many more are enough for any plan in a hurry. */
    private static final int PILOT = 128;

    private static final int AMPLE = 8192;

    /** What the greedy takes in a new JVM, beyond the time that is kept for it. */
    private static final double SECONDS_PER_BYTE = 8e-9;

    /** That is for plans up to this size. A larger one indexes more of the trees, at a cost that grows about as its root. */
    private static final double USUAL_PLAN = 200;

    private final SampleStream<ForestSamples> stream;
    private final ForestSamples trees = new ForestSamples();
    private final Budget budget;
    private final long memoryBytes;
    private final int threads;

    TreePlanner(Sampler<ForestSamples> sampler, Budget budget, long memoryBytes, RunContext context) {
        this.memoryBytes = memoryBytes;
        stream = context.open(sampler);
        this.budget = budget;
        threads = context.workers().threads();
    }

    /** Whether the time that is left would buy so many whole cascades, going by the first trees. */
    boolean hasTimeFor(int cascades, DoubleSupplier secondsLeft) {
        double seconds = secondsLeft.getAsDouble();
        draw(PILOT, secondsLeft);
        double left = secondsLeft.getAsDouble();
        return (seconds - left) / trees.drawn() * TREES_PER_CASCADE * cascades < left;
    }

    /** Draws until the time is up, and runs the greedy, which is expected to take about so many items. */
    Selection select(DoubleSupplier secondsLeft, int items) {
        double secondsPerByte = SECONDS_PER_BYTE * Math.sqrt(Math.max(1, items / USUAL_PLAN));
        draw(AMPLE, () -> secondsLeft.getAsDouble() - secondsPerByte * Samples.bytesOf(trees));
        return Greedy.select(trees.objective(), budget);
    }

    long drawn() {
        return trees.drawn();
    }

    /** About the {@link Cascade#work()} of their cascades. */
    double work() {
        return trees.drawn() + (double) Samples.bytesOf(trees) / Integer.BYTES;
    }

    /** The greedy's index takes a few times the trees' own memory. */
    private void draw(int most, DoubleSupplier secondsLeft) {
        Steps steps = new Steps(threads, secondsLeft.getAsDouble());
        while (trees.drawn() == 0
                || (steps.hasTime() && trees.drawn() < most && 8 * Samples.bytesOf(trees) < memoryBytes)) {
            stream.next(steps.size(), trees::addAll);
            steps.leave(secondsLeft.getAsDouble());
        }
    }
}
