package dev.firebreak.algorithms.sandimin;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.kernels.coverage.SetSamples;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.ic.LiveArcs;
import dev.firebreak.kernels.ic.LiveGraph;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.RandomStream;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The paper's two ways to sample its upper bound, and ours, for timing against each other (Table 2). Each builds
 * every set, holds at most a block of them at a time, and returns the sets' total size.
 */
public final class UpperBoundSampling {
    private UpperBoundSampling() {}

    /** Draws LRR sequences: for each cascade, the LRR set of every node that it infects. */
    public static long drawSequences(IcBlock problem, long count, RunContext context) {
        LiveArcs forward = LiveArcs.forward(problem.graph());
        Sources sources = problem.sources();
        RandomStream worlds = context.random("lrr sequences");
        return total(count, context, () -> {
            LiveGraph cascade = new LiveGraph(forward, sources);
            Ancestors ancestors = new Ancestors();
            return (from, to) -> {
                long members = 0;
                for (long index = from; index < to; index++) {
                    cascade.drawFromSources(worlds.world(index));
                    ancestors.index(cascade);
                    for (int vertex = 1; vertex < cascade.size(); vertex++) {
                        members += ancestors.collect(vertex);
                    }
                }
                return members;
            };
        });
    }

    /** Draws LRR sets by our backward search, which gives Global Sampling's distribution. */
    public static long drawGlobal(IcBlock problem, long count, RunContext context) {
        Instance instance = Instance.of(problem);
        return members(instance, instance.lrrSets(context.random("lrr sets")), count, context);
    }

    /** Draws LRR sets by Global Sampling as published: a whole cascade for each. */
    public static long drawGlobalAsPublished(IcBlock problem, long count, RunContext context) {
        Instance instance = Instance.of(problem);
        return members(instance, instance.globalSampling(context.random("lrr sets")), count, context);
    }

    private static long members(Instance instance, Sampler<SetSamples> sets, long count, RunContext context) {
        return total(instance.atRisk().length == 0 ? 0 : count, context, () -> {
            Sampler.Worker<SetSamples> worker = sets.newWorker();
            return (from, to) -> (long) worker.draw(from, to).entryCount();
        });
    }

    private static long total(long count, RunContext context, Sampler<Long> sampler) {
        AtomicLong total = new AtomicLong();
        context.open(sampler).next(count, total::addAndGet);
        return total.get();
    }
}
