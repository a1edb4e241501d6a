package dev.firebreak.algorithms.sandimin;

import dev.firebreak.kernels.coverage.SetSamples;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.ic.LiveArcs;
import dev.firebreak.kernels.ic.LiveGraph;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.Draws;
import dev.firebreak.kernels.random.RandomStream;

/**
 * LRR sets by a backward search: for a random node, the infected non-sources that reach it; none if it stays clean.
 *
 * <p>This gives the distribution of the paper's {@link GlobalSampling} for far
 * less, since every path from a source to a member lies within that search.
 *
 * @param roots the non-sources that the rumor can reach (V'_s)
 */
record LrrSets(LiveArcs reverse, Sources sources, int[] roots, RandomStream worlds) implements Sampler<SetSamples> {

    /** One thread's draws. */
    final class Search {
        private final LiveGraph backward = new LiveGraph(reverse, sources);
        private final Ancestors infected = new Ancestors();

        /** Draws set {@code index}, and returns its size. */
        int draw(long index) {
            long world = worlds.world(index);
            backward.drawFrom(world, root(world));
            if (!metSource()) {
                return 0;
            }
            infected.index(backward);
            return infected.collect(LiveGraph.SOURCES);
        }

        int[] nodes() {
            return infected.nodes();
        }

        private boolean metSource() {
            int[] targets = backward.targets();
            for (int arc = backward.offsets()[backward.size()] - 1; arc >= 0; arc--) {
                if (targets[arc] == LiveGraph.SOURCES) {
                    return true;
                }
            }
            return false;
        }
    }

    int root(long world) {
        return root(world, roots);
    }

    static int root(long world, int[] roots) {
        return roots[Draws.below(Draws.of(world, -1), roots.length)];
    }

    Search newSearch() {
        return new Search();
    }

    @Override
    public Worker<SetSamples> newWorker() {
        Search search = newSearch();
        return (from, to) -> {
            SetSamples block = new SetSamples();
            for (long index = from; index < to; index++) {
                int size = search.draw(index);
                if (size == 0) {
                    block.skip(1);
                } else {
                    block.add(search.nodes(), size);
                }
            }
            return block;
        };
    }
}
