package dev.firebreak.algorithms.sandimin;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.kernels.estimate.Moments;
import dev.firebreak.kernels.ic.LiveSearch;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.RandomStream;

/**
 * A (γ, δ)-estimate of the spread under a plan, by whichever of two sound methods a pilot shows to be cheaper.
 *
 * <p>With R reachable nodes and a spread of μ, the paper's stopping rule takes about R ln(1/δ) / (γ² μ) cascades. A
 * {@link RelativeMean} also looks at the scatter, and needs as little as γ / 2 times as many. No sound method needs fewer
 * than about R ln(1/δ) / (γ μ), since one cascade in that many could reach all R. But the samples may be {@link
 * BackwardSpreads}, which on a large graph are far smaller than cascades.
 */
final class SpreadEstimator {

    private static final int PILOT_SAMPLES = 256;

    /** Backward samples scatter more, so they must be this much smaller than cascades to be the cheaper. */
    private static final int BACKWARD_HANDICAP = 4;

    private final Instance instance;
    private final Frontier frontier;
    private final RandomStream random;
    private final RunContext context;
    private final boolean goesBackward;

    /** All estimates of one instance are made on the same worlds, which sharpens their comparison. */
    SpreadEstimator(Instance instance, Frontier frontier, RandomStream random, RunContext context) {
        this.instance = instance;
        this.frontier = frontier;
        this.random = random;
        this.context = context;
        double cascade = pilotMean(cascades(instance, Plan.EMPTY, random.child("pilot")));
        double search = pilotMean(backwardSpreads(Plan.EMPTY, "reverse pilot").sizes());
        goesBackward = BACKWARD_HANDICAP * search < cascade;
    }

    double estimate(Plan plan, double gamma, double delta) {
        return goesBackward ? backward(plan, gamma, delta) : forward(plan, gamma, delta);
    }

    double forward(Plan plan, double gamma, double delta) {
        return mean(cascades(instance, plan, random.child("forward")), gamma, delta);
    }

    double backward(Plan plan, double gamma, double delta) {
        return mean(backwardSpreads(plan, "backward"), gamma, delta);
    }

    /** Every sample counts the sources, so the mean is positive. */
    private double mean(Sampler<Moments> spreads, double gamma, double delta) {
        return RelativeMean.of(
                context.open(spreads),
                instance.atRisk().length + instance.sources().size(),
                gamma,
                delta);
    }

    private double pilotMean(Sampler<Moments> sampler) {
        Moments pilot = new Moments();
        context.open(sampler).next(PILOT_SAMPLES, pilot::addAll);
        return pilot.mean();
    }

    private BackwardSpreads backwardSpreads(Plan plan, String purpose) {
        return new BackwardSpreads(instance, frontier.chances(), plan, random.child(purpose));
    }

    private static Sampler<Moments> cascades(Instance instance, Plan plan, RandomStream worlds) {
        int[] sources = instance.sources().nodes();
        return () -> {
            LiveSearch search = new LiveSearch(instance.forward());
            search.block(plan.nodes());
            return (from, to) -> {
                Moments block = new Moments();
                for (long index = from; index < to; index++) {
                    block.add(search.run(worlds.world(index), sources));
                }
                return block;
            };
        };
    }
}
