package dev.firebreak.algorithms.sandimin;

import dev.firebreak.kernels.coverage.ForestSamples;
import dev.firebreak.kernels.dominators.OrderedDominators;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.ic.LiveArcs;
import dev.firebreak.kernels.ic.LiveGraph;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Local Sampling (Algorithm 2). A node's CP set is its path in the cascade's dominator tree, so the tree itself, less
 * the sources at its root, is the CP sequence.
 */
record DominatorForests(LiveArcs forward, Sources sources, RandomStream worlds) implements Sampler<ForestSamples> {

    @Override
    public Worker<ForestSamples> newWorker() {
        return new Worker<>() {
            private final LiveGraph cascade = new LiveGraph(forward, sources);
            private final OrderedDominators dominators = new OrderedDominators();
            private int[] nodes = {};
            private int[] parents = {};

            @Override
            public ForestSamples draw(long from, long to) {
                ForestSamples block = new ForestSamples();
                for (long index = from; index < to; index++) {
                    cascade.drawFromSources(worlds.world(index));
                    addForest(block);
                }
                return block;
            }

            private void addForest(ForestSamples block) {
                int[] idom = dominators.compute(cascade.size(), cascade.offsets(), cascade.targets());
                int size = cascade.size() - 1;
                nodes = IntArrays.grow(nodes, size, 0);
                parents = IntArrays.grow(parents, size, 0);
                System.arraycopy(cascade.nodes(), 1, nodes, 0, size);
                for (int vertex = 0; vertex < size; vertex++) {
                    parents[vertex] = idom[vertex + 1] - 1;
                }
                block.add(size, nodes, parents, null);
            }
        };
    }
}
