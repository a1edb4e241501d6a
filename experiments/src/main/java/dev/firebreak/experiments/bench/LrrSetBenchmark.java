package dev.firebreak.experiments.bench;

import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.sandimin.SandwichSamplers;
import dev.firebreak.kernels.coverage.SetSamples;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Reachability;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.parallel.Sampler;
import java.util.Arrays;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** LRR sets: a whole cascade for each set, as the SandIMIN paper's Algorithm 3 has it, against a backward search. */
@OperationsPerInvocation(1 << 12)
public class LrrSetBenchmark extends SamplerBenchmark {

    @Override
    Sampler<SetSamples> textbookSampler(Graph graph, Sources sources) {
        CoinArcs arcs = CoinArcs.forward(graph);
        int[] roots = Reachability.fromSources(graph, sources).stream()
                .filter(node -> !sources.contains(node))
                .toArray();
        return () -> new GlobalSampling(new CoinCascade(arcs, sources.nodes()), roots);
    }

    @Override
    Sampler<SetSamples> tunedSampler(Graph graph, Sources sources) {
        return SandwichSamplers.lrrSets(new IcBlock(graph, sources, 0), WORLDS);
    }

    @Override
    double stepsPerSample(Graph graph, Sources sources) {
        return Steps.backward(graph);
    }

    private static final class GlobalSampling implements Sampler.Worker<SetSamples> {
        private final CoinCascade cascade;
        private final int[] roots;
        private final int[] members;
        private final boolean[] reachesRoot;

        GlobalSampling(CoinCascade cascade, int[] roots) {
            this.cascade = cascade;
            this.roots = roots;
            members = new int[roots.length];
            reachesRoot = new boolean[roots.length + 1];
        }

        @Override
        public SetSamples draw(long from, long to) {
            SetSamples block = new SetSamples();
            for (long index = from; index < to; index++) {
                long world = WORLDS.world(index);
                cascade.draw(world);
                int root = cascade.vertexOf[roots[ReverseSetBenchmark.root(world, roots.length)]];
                if (root == CoinCascade.UNSEEN) {
                    block.skip(1);
                } else {
                    block.add(members, collectAncestors(root));
                }
            }
            return block;
        }

        /** Vertices are in breadth-first order, so a backward sweep finds nearly all, and few repeats are needed. */
        private int collectAncestors(int root) {
            Arrays.fill(reachesRoot, 0, cascade.size, false);
            reachesRoot[root] = true;
            members[0] = cascade.nodes[root];
            int count = 1;
            for (int before = 0; before < count; ) {
                before = count;
                for (int vertex = cascade.size - 1; vertex > 0; vertex--) {
                    if (!reachesRoot[vertex] && leadsToMember(vertex)) {
                        reachesRoot[vertex] = true;
                        members[count++] = cascade.nodes[vertex];
                    }
                }
            }
            return count;
        }

        private boolean leadsToMember(int vertex) {
            for (int arc = cascade.offsets[vertex]; arc < cascade.offsets[vertex + 1]; arc++) {
                if (reachesRoot[cascade.targets.getInt(arc)]) {
                    return true;
                }
            }
            return false;
        }
    }
}
