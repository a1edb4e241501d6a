package dev.firebreak.kernels.ic;

import dev.firebreak.kernels.graph.Adjacency;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.random.Draws;
import java.util.Arrays;

/** Rows of unequal probabilities, drawn from a {@link WeightedRow} that is built when a sample first reaches its node. */
final class WeightedLiveArcs extends LiveArcs {

    private static final long serialVersionUID = 2L;

    private final transient RowStore store;

    WeightedLiveArcs(Graph graph, boolean forward) {
        super(graph, forward);
        store = new RowStore(graph.nodeCount(), graph.arcCount());
    }

    @Override
    public int draw(long world, int node, int[] buffer) {
        long key = Draws.of(world, node);
        long span = spanOf(node);
        int[] page = store.page(span);
        long summary = store.summary(node);
        int hits = WeightedRow.hits(summary, key);
        int coins = hits >= 0 ? WeightedRow.coins(summary) : coinsByLaw(span);
        int live = 0;
        for (int nth = -coins, end = hits >= 0 ? hits : hitsByLaw(span, key); nth < end; nth++) {
            long bits = Draws.nth(key, nth);
            buffer[live] = WeightedRow.end(page, cell(span, nth, bits), (int) bits >>> 1);
            live += ~buffer[live] >>> 31;
        }
        return live;
    }

    @Override
    void drawAll(LiveBatch batch, int count) {
        int total = countTries(batch, count);
        aim(batch, total);
        land(batch, total);
    }

    private int countTries(LiveBatch batch, int count) {
        int total = 0;
        for (int owner = 0; owner < count; owner++) {
            int node = batch.nodes[owner];
            long key = Draws.of(batch.worlds[owner], node);
            long summary = store.summary(node);
            long span = store.span(node);
            int hits = WeightedRow.hits(summary, key);
            int coins = WeightedRow.coins(summary);
            if (hits < 0 || span == 0) {
                span = spanOf(node);
                hits = hitsByLaw(span, key);
                coins = coinsByLaw(span);
            }
            total = batch.open(owner, key, span, total, coins, hits);
        }
        return total;
    }

    /** Leaves each try's cell in the high half of its aim, and the bits that choose within it in the low half. */
    private static void aim(LiveBatch batch, int total) {
        long[] aims = batch.aims;
        int owner = 0;
        for (int place = 0; place < total; place++) {
            owner = batch.ownerAt(place, owner);
            int nth = batch.nth(owner, place);
            long bits = Draws.nth(batch.key(owner), nth);
            aims[place] = ((long) cell(batch.row(owner), nth, bits) << Integer.SIZE) | ((int) bits >>> 1);
        }
    }

    /** The cells are read in a loop of their own, since the shorter it is, the more of its cache misses overlap. */
    private void land(LiveBatch batch, int total) {
        long[] aims = batch.aims;
        int dead = 0;
        for (int place = 0; place < total; place++) {
            int[] page = store.page(batch.row(batch.owners[place]));
            int end = WeightedRow.end(page, (int) (aims[place] >>> Integer.SIZE), (int) aims[place]);
            batch.ends[place] = end;
            dead |= end;
        }
        batch.size = total;
        if (dead < 0) {
            batch.dropDead();
        }
    }

    private int hitsByLaw(long span, long key) {
        return WeightedRow.hits(store.page(span), lawOf(span), key, mostLive() - coinsByLaw(span));
    }

    private int coinsByLaw(long span) {
        return WeightedRow.coins(store.page(span), lawOf(span));
    }

    private static int lawOf(long span) {
        return RowStore.place(span) - WeightedRow.LAW;
    }

    /** Where in its page a try lands. The coins are tries -1, -2 and so on, and lie after the alias table. */
    private static int cell(long span, int nth, long bits) {
        int isCoin = nth >> 31;
        int anywhere = (int) (((bits >>> 32) * RowStore.cells(span)) >>> 32);
        return RowStore.place(span)
                + WeightedRow.CELL * (((RowStore.cells(span) + ~nth) & isCoin) | (anywhere & ~isCoin));
    }

    @Override
    int touchRows(int[] nodes, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += (int) store.summary(nodes[i]);
        }
        return sum;
    }

    private long spanOf(int node) {
        long span = store.span(node);
        return span != 0 ? span : build(node);
    }

    private long build(int node) {
        Adjacency adjacency = rows();
        int[] ends = Arrays.copyOfRange(adjacency.neighbours(), adjacency.start(node), adjacency.end(node));
        double[] probabilities = new double[ends.length];
        for (int i = 0; i < ends.length; i++) {
            probabilities[i] = probability(node, ends[i]);
        }
        return store.add(node, WeightedRow.of(ends, probabilities));
    }

    /** Rows are cheaper to build again than to send. */
    private Object readResolve() {
        return new WeightedLiveArcs(graph, forward);
    }
}
