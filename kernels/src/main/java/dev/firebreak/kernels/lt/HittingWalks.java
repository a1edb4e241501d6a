package dev.firebreak.kernels.lt;

import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.random.Draws;
import dev.firebreak.kernels.random.RandomStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The definition of an endless sequence of walks, of which some are hitting self-avoiding walks (HSAWs; Nguyen, Cano,
 * Vu and Dinh, "Blocking Self-avoiding Walks Stops Cyber-epidemics"). It takes integer arithmetic and flat tables
 * alone, so that every back end gives the same walks.
 *
 * <p>Walk {@code id} lives in {@code world = worlds().world(id)}, and begins at {@code
 * starts()[Draws.below(Draws.of(world, -1), starts().length)]}. At each node, the first one included:
 *
 * <ol>
 *   <li>if {@code Draws.nth(Draws.of(world, node), 0) >>> 33} is at most {@code infectionLimits()[node]}, the node is
 *       an infected source: the walk <em>hits</em>, and its length is the number of arcs so far, perhaps 0;
 *   <li>otherwise it goes on to the tail of the arc that {@link LiveInArcs} picks, and <em>misses</em> if there is none
 *       or if it has been there before.
 * </ol>
 *
 * <p>A walk hits exactly if the rumor reaches its start in that world. So the spread over the starts is their number
 * times the chance of a hit, and a plan saves their number times the chance of a hit that it cuts. Thread-safe. The
 * arrays are shared: never write to them.
 */
public final class HittingWalks implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The "node" whose draw picks the start. */
    private static final int START_DRAW = -1;

    private final LiveInArcs live;
    private final int[] starts;
    private final RandomStream worlds;
    private final int[] infectionLimits;

    /** A bit for each node, set for the sources: small enough to stay in the cache, which the limits are not. */
    private final long[] suspectBits;

    /**
     * Walks from some of the nodes. Leaving out nodes that the rumor cannot reach leaves the hits' distribution as it is.
     *
     * @param starts the nodes among which a start is uniform; at least one
     */
    public HittingWalks(LiveInArcs live, Sources sources, int[] starts, RandomStream worlds) {
        if (starts.length == 0) {
            throw new IllegalArgumentException("a walk needs a node to start from");
        }
        this.live = live;
        this.starts = starts;
        this.worlds = worlds;
        infectionLimits = new int[live.graph().nodeCount()];
        suspectBits = new long[infectionLimits.length / Long.SIZE + 1];
        Arrays.fill(infectionLimits, SuspectCoin.NEVER);
        for (int index = 0; index < sources.size(); index++) {
            int source = sources.node(index);
            infectionLimits[source] = SuspectCoin.limit(sources.probability(index));
            suspectBits[source / Long.SIZE] |= 1L << source;
        }
    }

    /** Walks from every node of the graph, as published. */
    public static HittingWalks fromAllNodes(Graph graph, Sources sources, RandomStream worlds) {
        return new HittingWalks(
                LiveInArcs.of(graph),
                sources,
                IntStream.range(0, graph.nodeCount()).toArray(),
                worlds);
    }

    public Graph graph() {
        return live.graph();
    }

    public LiveInArcs live() {
        return live;
    }

    public int[] starts() {
        return starts;
    }

    public RandomStream worlds() {
        return worlds;
    }

    /** For each node, the largest 31-bit draw that makes it an infected source; -1 if there is none. */
    public int[] infectionLimits() {
        return infectionLimits;
    }

    /** The first node of the walk in a world. */
    public int start(long world) {
        return starts[Draws.below(Draws.of(world, START_DRAW), starts.length)];
    }

    /** Whether the node is an infected source in a world. */
    public boolean infected(long world, int node) {
        return isSuspect(node) && SuspectCoin.infects(world, node, infectionLimits[node]);
    }

    boolean isSuspect(int node) {
        return (suspectBits[node >>> 6] & (1L << node)) != 0;
    }
}
