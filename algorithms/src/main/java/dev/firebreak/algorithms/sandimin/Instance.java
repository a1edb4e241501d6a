package dev.firebreak.algorithms.sandimin;

import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.kernels.graph.Reachability;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.ic.LiveArcs;
import dev.firebreak.kernels.random.RandomStream;
import java.io.Serializable;
import java.util.BitSet;

/**
 * What the samplers of one run share.
 *
 * @param atRisk the non-sources that the rumor can reach (V'_s)
 */
record Instance(Sources sources, LiveArcs forward, LiveArcs reverse, int[] atRisk) implements Serializable {

    static Instance of(IcBlock problem) {
        BitSet reachable = Reachability.fromSources(problem.graph(), problem.sources());
        for (int source : problem.sources().nodes()) {
            reachable.clear(source);
        }
        return new Instance(
                problem.sources(),
                LiveArcs.forward(problem.graph()),
                LiveArcs.reverse(problem.graph()),
                reachable.stream().toArray());
    }

    DominatorForests dominatorForests(RandomStream worlds) {
        return new DominatorForests(forward, sources, worlds);
    }

    LrrSets lrrSets(RandomStream worlds) {
        return new LrrSets(reverse, sources, atRisk, worlds);
    }

    GlobalSampling globalSampling(RandomStream worlds) {
        return new GlobalSampling(forward, sources, atRisk, worlds);
    }

    /** Marks the sources, among all nodes. */
    boolean[] sourceMarks() {
        boolean[] marks = new boolean[forward.nodeCount()];
        for (int source : sources.nodes()) {
            marks[source] = true;
        }
        return marks;
    }
}
