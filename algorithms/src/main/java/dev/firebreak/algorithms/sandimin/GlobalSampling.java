package dev.firebreak.algorithms.sandimin;

import dev.firebreak.kernels.coverage.SetSamples;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.ic.LiveArcs;
import dev.firebreak.kernels.ic.LiveGraph;
import dev.firebreak.kernels.ic.LiveSearch;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.RandomStream;

/**
 * Global Sampling as the paper gives it (Algorithm 3): a whole cascade and a random node, and if that node is infected,
 * the infected non-sources that reach it. A set costs a cascade, even where it is empty.
 *
 * @param roots the non-sources that the rumor can reach (V'_s)
 */
record GlobalSampling(LiveArcs forward, Sources sources, int[] roots, RandomStream worlds)
        implements Sampler<SetSamples> {

    @Override
    public Worker<SetSamples> newWorker() {
        LiveSearch search = new LiveSearch(forward);
        LiveGraph cascade = new LiveGraph(forward, sources);
        Ancestors ancestors = new Ancestors();
        int[] starts = sources.nodes();
        return (from, to) -> {
            SetSamples block = new SetSamples();
            for (long index = from; index < to; index++) {
                long world = worlds.world(index);
                int root = LrrSets.root(world, roots);
                int infected = search.run(world, starts);
                // Most roots stay clean, so the cascade's arcs are kept only for one that does not.
                if (indexOf(root, search.reached(), infected) < 0) {
                    block.skip(1);
                } else {
                    cascade.drawFromSources(world);
                    ancestors.index(cascade);
                    int size = ancestors.collect(indexOf(root, cascade.nodes(), cascade.size()));
                    block.add(ancestors.nodes(), size);
                }
            }
            return block;
        };
    }

    private static int indexOf(int node, int[] nodes, int count) {
        int index = count - 1;
        while (index >= 0 && nodes[index] != node) {
            index--;
        }
        return index;
    }
}
