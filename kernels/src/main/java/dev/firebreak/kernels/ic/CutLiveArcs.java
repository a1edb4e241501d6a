package dev.firebreak.kernels.ic;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;

/**
 * The live out-arcs of a graph from which some arcs are cut. The others are live in the same worlds as before, so a
 * search with the cuts pairs with one without. One instance serves one thread.
 */
public final class CutLiveArcs extends LiveArcs {
    private static final long serialVersionUID = 1L;

    private final LiveArcs whole;

    /** The tails of the cut arcs. Most nodes are none, and skip the look-up. */
    private final BitSet tails = new BitSet();

    private LongOpenHashSet cut = new LongOpenHashSet();

    /** Cuts nothing at first. {@code whole} must come from {@link LiveArcs#forward}. */
    public CutLiveArcs(LiveArcs whole) {
        super(whole.graph, true);
        this.whole = whole;
    }

    /** From now on the arcs with these ids are never live, in place of the ones cut before. */
    public void cut(IntList arcs) {
        cut.forEach(pair -> tails.clear((int) (pair >>> Integer.SIZE)));
        cut = new LongOpenHashSet(arcs.size());
        for (int arc : arcs) {
            tails.set(graph.tail(arc));
            cut.add(pair(graph.tail(arc), graph.head(arc)));
        }
    }

    @Override
    public int draw(long world, int node, int[] buffer) {
        int live = whole.draw(world, node, buffer);
        if (!tails.get(node)) {
            return live;
        }
        int kept = 0;
        for (int i = 0; i < live; i++) {
            buffer[kept] = buffer[i];
            kept += cut.contains(pair(node, buffer[i])) ? 0 : 1;
        }
        return kept;
    }

    @Override
    void drawAll(LiveBatch batch, int count) {
        whole.drawAll(batch, count);
        for (int i = 0; i < batch.size; i++) {
            int tail = batch.nodes[batch.owners[i]];
            if (tails.get(tail) && cut.contains(pair(tail, batch.ends[i]))) {
                batch.ends[i] = WeightedRow.DEAD;
            }
        }
        batch.dropDead();
    }

    @Override
    int touchRows(int[] nodes, int from, int to) {
        return whole.touchRows(nodes, from, to);
    }

    private static long pair(int tail, int head) {
        return ((long) tail << Integer.SIZE) | head;
    }
}
