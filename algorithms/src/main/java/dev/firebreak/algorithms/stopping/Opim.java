package dev.firebreak.algorithms.stopping;

import static dev.firebreak.kernels.estimate.Bounds.GREEDY_RATIO;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.kernels.coverage.Budget;
import dev.firebreak.kernels.coverage.Greedy;
import dev.firebreak.kernels.coverage.Samples;
import dev.firebreak.kernels.coverage.Selection;
import dev.firebreak.kernels.estimate.Bounds;
import dev.firebreak.kernels.parallel.SampleStream;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The stopping rule of OPIM-C (Tang et al., SIGMOD 2018, <a
 * href="https://doi.org/10.1145/3183713.3183749">doi:10.1145/3183713.3183749</a>): run the greedy on one collection of
 * samples, check it on a second, and double both until the plan's lower bound is 1 - 1/e - ε of the optimum's upper
 * bound.
 *
 * @param logPlans the log of the number of possible plans
 * @param unit the coverage that counts as 1 in the concentration bounds: 1 for sets, a spread for forests
 * @param beta the relative error of {@code unit}, when that is itself an estimate; otherwise 0
 * @param optimumFloor a lower bound on the optimum's expected coverage per sample, which caps the samples (θ_max)
 */
public record Opim(double epsilon, double delta, double logPlans, double unit, double beta, double optimumFloor) {
    /** With a mean next to zero the published cap is astronomical, so a run that has covered nothing gives up here. */
    private static final long MAX_FRUITLESS_SAMPLES = 1L << 24;

    private static final long MAX_SAMPLES = 1L << 30;

    /**
     * The greedy's choice.
     *
     * @param samples in both collections together
     * @param guaranteed false if the run gave up before the rule was met
     */
    public record Result(IntList items, long samples, boolean guaranteed) {}

    /** Runs the rule on two independent children of {@code random}. */
    public <S extends Samples<S>> Result run(
            Supplier<S> newStore,
            Function<RandomStream, Sampler<S>> sampler,
            Budget budget,
            RandomStream random,
            RunContext context) {
        S choosing = newStore.get();
        SampleStream<S> choosingStream = context.open(sampler.apply(random.child(1)));
        CheckingSamples<S> checking = new CheckingSamples<>(newStore.get(), sampler.apply(random.child(2)), context);
        int maxRounds = maxRounds();
        double a = Math.log(3 * maxRounds / delta);
        long size = initialSamples();
        for (int round = 1; ; round++, size *= 2) {
            choosingStream.next(size - choosing.drawn(), choosing::addAll);
            Selection selection = Greedy.selectWithBound(choosing.objective(), budget);
            double checked = checking.covered(size, new IntOpenHashSet(selection.items()));
            // The published case with 1 + beta is for a sum under 5a/18, where the bound is never positive.
            double ratio = Bounds.lowerMean(checked * (1 - beta) / unit, a)
                    / Bounds.upperMean(selection.upperBound() * (1 + beta) / unit, a);
            context.report(String.format(Locale.ROOT, "%,d samples, ratio %.2f", 2 * size, ratio));
            boolean met = ratio >= GREEDY_RATIO - epsilon || round == maxRounds;
            if (met || size >= (selection.items().isEmpty() ? MAX_FRUITLESS_SAMPLES : MAX_SAMPLES)) {
                return new Result(selection.items(), 2 * size, met);
            }
        }
    }

    /** θ_0. An estimated unit takes a share of δ, hence 12 in place of 6. */
    private long initialSamples() {
        double log = Math.log((beta > 0 ? 12 : 6) / delta);
        double root = GREEDY_RATIO * Math.sqrt(log) + Math.sqrt(GREEDY_RATIO * (logPlans + log));
        return (long) Math.ceil(2 * root * root);
    }

    /** i_max = log2(θ_max / θ_0). */
    private int maxRounds() {
        double growth = unit / ((1 - beta) * epsilon * epsilon * optimumFloor);
        return (int) Math.max(1, Math.min(Long.SIZE, Math.ceil(Math.log(growth) / Math.log(2))));
    }
}
