package dev.firebreak.algorithms.sandimin;

import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.kernels.coverage.ForestSamples;
import dev.firebreak.kernels.coverage.SetSamples;
import dev.firebreak.kernels.ic.LiveArcs;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.RandomStream;

/** The samplers behind SandIMIN's two bounds, on their own, for benchmarks and for new algorithms. */
public final class SandwichSamplers {
    private SandwichSamplers() {}

    /** The dominator tree of each cascade, less the sources: LSBM's CP sequences. */
    public static Sampler<ForestSamples> dominatorForests(IcBlock problem, RandomStream worlds) {
        return new DominatorForests(LiveArcs.forward(problem.graph()), problem.sources(), worlds);
    }

    /** GSBM's LRR sets, for roots among the non-sources that the rumor can reach, of which there must be one. */
    public static Sampler<SetSamples> lrrSets(IcBlock problem, RandomStream worlds) {
        return Instance.of(problem).lrrSets(worlds);
    }
}
