package dev.firebreak.experiments.bench;

import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.ic.LiveArcs;
import dev.firebreak.kernels.ic.LiveSearch;
import dev.firebreak.kernels.ic.LockstepSearches;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.Draws;
import it.unimi.dsi.fastutil.ints.IntList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.infra.Blackhole;

/** Reverse reachable sets of random nodes under independent cascade, found and not stored. */
@OperationsPerInvocation(1 << 15)
public class ReverseSetBenchmark extends SamplerBenchmark {

    @Override
    Sampler<Long> textbookSampler(Graph graph, Sources sources) {
        CoinArcs arcs = CoinArcs.reverse(graph);
        return () -> {
            CoinSearch search = new CoinSearch(arcs);
            int[] root = new int[1];
            return summing(world -> {
                root[0] = root(world, arcs.nodeCount());
                return search.run(world, root);
            });
        };
    }

    @Override
    Sampler<Long> tunedSampler(Graph graph, Sources sources) {
        LiveArcs arcs = LiveArcs.reverse(graph);
        return () -> {
            LiveSearch search = new LiveSearch(arcs);
            return summing(world -> search.run(world, root(world, arcs.nodeCount())));
        };
    }

    @Override
    double stepsPerSample(Graph graph, Sources sources) {
        return Steps.backward(graph);
    }

    /** The searches of 64 worlds at a time, as SandIMIN's spread estimates run them. */
    @Benchmark
    public void lockstep(Cores cores, Blackhole sink) {
        cores.draw(lockstepSampler(workload().graph()), sink);
    }

    private static Sampler<Long> lockstepSampler(Graph graph) {
        return () -> {
            LockstepSearches searches = new LockstepSearches(
                    LiveArcs.reverse(graph), IntList.of(), world -> root(world, graph.nodeCount()));
            return (from, to) -> {
                long[] sum = {0};
                searches.sizes(WORLDS::world, from, to, size -> sum[0] += size);
                return sum[0];
            };
        };
    }

    static int root(long world, int choices) {
        return Draws.below(Draws.of(world, -1), choices);
    }
}
