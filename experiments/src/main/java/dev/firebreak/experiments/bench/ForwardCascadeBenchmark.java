package dev.firebreak.experiments.bench;

import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.ic.LiveArcs;
import dev.firebreak.kernels.ic.LiveSearch;
import dev.firebreak.kernels.parallel.Sampler;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Independent cascades from the sources: a coin for each arc, against a cost for each live arc. */
@OperationsPerInvocation(1 << 12)
public class ForwardCascadeBenchmark extends SamplerBenchmark {

    @Override
    Sampler<Long> textbookSampler(Graph graph, Sources sources) {
        CoinArcs arcs = CoinArcs.forward(graph);
        int[] starts = sources.nodes();
        return () -> {
            CoinSearch search = new CoinSearch(arcs);
            return summing(world -> search.run(world, starts));
        };
    }

    @Override
    Sampler<Long> tunedSampler(Graph graph, Sources sources) {
        LiveArcs arcs = LiveArcs.forward(graph);
        int[] starts = sources.nodes();
        return () -> {
            LiveSearch search = new LiveSearch(arcs);
            return summing(world -> search.run(world, starts));
        };
    }

    @Override
    double stepsPerSample(Graph graph, Sources sources) {
        return Steps.forward(graph, sources);
    }
}
