package dev.firebreak.experiments.bench;

import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.sandimin.SandwichSamplers;
import dev.firebreak.kernels.coverage.ForestSamples;
import dev.firebreak.kernels.dominators.Dominators;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.parallel.Sampler;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The stored dominator trees of cascades. Both sides find dominators alike; the textbook flips a coin for each arc. */
@OperationsPerInvocation(1 << 11)
public class DominatorForestBenchmark extends SamplerBenchmark {

    @Override
    Sampler<ForestSamples> textbookSampler(Graph graph, Sources sources) {
        CoinArcs arcs = CoinArcs.forward(graph);
        return () -> {
            CoinCascade cascade = new CoinCascade(arcs, sources.nodes());
            Dominators tree = new Dominators();
            int[] nodes = new int[arcs.nodeCount()];
            int[] parents = new int[arcs.nodeCount()];
            return (from, to) -> {
                ForestSamples block = new ForestSamples();
                for (long index = from; index < to; index++) {
                    cascade.draw(WORLDS.world(index));
                    int size = tree.compute(cascade.size, cascade.offsets, cascade.targets.elements()) - 1;
                    for (int vertex = 0; vertex < size; vertex++) {
                        nodes[vertex] = cascade.nodes[tree.vertices()[vertex + 1]];
                        parents[vertex] = tree.idom()[vertex + 1] - 1;
                    }
                    block.add(size, nodes, parents, null);
                }
                return block;
            };
        };
    }

    @Override
    Sampler<ForestSamples> tunedSampler(Graph graph, Sources sources) {
        return SandwichSamplers.dominatorForests(new IcBlock(graph, sources, 0), WORLDS);
    }

    @Override
    double stepsPerSample(Graph graph, Sources sources) {
        return Steps.forward(graph, sources);
    }
}
