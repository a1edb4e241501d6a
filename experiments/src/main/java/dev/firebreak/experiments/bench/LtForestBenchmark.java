package dev.firebreak.experiments.bench;

import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.lt.LiveForest;
import dev.firebreak.kernels.lt.LiveInArcs;
import dev.firebreak.kernels.parallel.Sampler;
import java.util.Arrays;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/**
 * Linear threshold cascades as live-edge forests. The textbook lets every node of the graph pick its in-arc and then
 * searches; the tuned sampler asks only the out-neighbours of what the rumor reaches, unless those are more.
 */
@OperationsPerInvocation(1 << 9)
public class LtForestBenchmark extends SamplerBenchmark {

    @Override
    Sampler<Long> textbookSampler(Graph graph, Sources sources) {
        LiveInArcs live = LiveInArcs.of(graph);
        return () -> summing(new WholeForest(live, sources.nodes())::draw);
    }

    @Override
    Sampler<Long> tunedSampler(Graph graph, Sources sources) {
        LiveInArcs live = LiveInArcs.of(graph);
        return () -> summing(new LiveForest(live, sources)::draw);
    }

    @Override
    double stepsPerSample(Graph graph, Sources sources) {
        LiveForest forest = new LiveForest(LiveInArcs.of(graph), sources);
        return Steps.mean(world -> forest.draw(world) - forest.rootCount());
    }

    @Override
    boolean isThreshold() {
        return true;
    }

    private static final class WholeForest {
        private static final int NONE = -1;

        private final LiveInArcs live;
        private final int[] tails;
        private final int sourceCount;
        private final boolean[] isSource;
        private final int[] firstChild;
        private final int[] nextSibling;
        private final int[] queue;

        WholeForest(LiveInArcs live, int[] sources) {
            this.live = live;
            tails = live.graph().in().neighbours();
            sourceCount = sources.length;
            int nodeCount = live.graph().nodeCount();
            isSource = marks(nodeCount, sources);
            firstChild = new int[nodeCount];
            nextSibling = new int[nodeCount];
            queue = Arrays.copyOf(sources, nodeCount);
        }

        int draw(long world) {
            Arrays.fill(firstChild, NONE);
            for (int node = 0; node < queue.length; node++) {
                int arc = live.pick(world, node);
                if (arc != LiveInArcs.NONE && !isSource[node]) {
                    nextSibling[node] = firstChild[tails[arc]];
                    firstChild[tails[arc]] = node;
                }
            }
            int size = sourceCount;
            for (int next = 0; next < size; next++) {
                for (int child = firstChild[queue[next]]; child != NONE; child = nextSibling[child]) {
                    queue[size++] = child;
                }
            }
            return size;
        }
    }
}
