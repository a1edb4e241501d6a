package dev.firebreak.experiments.bench;

import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.ic.LiveArcs;
import dev.firebreak.kernels.ic.LiveSearch;
import java.util.Arrays;
import java.util.function.LongFunction;
import java.util.function.LongToIntFunction;

/** Counts the steps of samples, outside any timing. */
final class Steps {

    /** A mean is taken over this many samples and steps together. */
    private static final long EFFORT = 2_000_000;

    private Steps() {}

    static double mean(LongToIntFunction stepsOfWorld) {
        long samples = 0;
        long steps = 0;
        while (samples + steps < EFFORT) {
            steps += stepsOfWorld.applyAsInt(SamplerBenchmark.WORLDS.world(samples++));
        }
        return (double) steps / samples;
    }

    /** The live arcs of a cascade. */
    static double forward(Graph graph, Sources sources) {
        int[] starts = sources.nodes();
        return ofSearch(LiveArcs.forward(graph), world -> starts);
    }

    /** The live arcs of a search against the arcs, from a random node. */
    static double backward(Graph graph) {
        return ofSearch(
                LiveArcs.reverse(graph), world -> new int[] {ReverseSetBenchmark.root(world, graph.nodeCount())});
    }

    private static double ofSearch(LiveArcs arcs, LongFunction<int[]> starts) {
        LiveSearch search = new LiveSearch(arcs);
        int[] ends = arcs.newBuffer();
        int[] lastTail = new int[arcs.nodeCount()];
        int[] visit = {0};
        return mean(world -> {
            int size = search.run(world, starts.apply(world));
            int live = 0;
            for (int node : Arrays.copyOf(search.reached(), size)) {
                visit[0]++;
                for (int hit = arcs.draw(world, node, ends) - 1; hit >= 0; hit--) {
                    // An arc may be hit twice.
                    live += lastTail[ends[hit]] == visit[0] ? 0 : 1;
                    lastTail[ends[hit]] = visit[0];
                }
            }
            return live;
        });
    }
}
