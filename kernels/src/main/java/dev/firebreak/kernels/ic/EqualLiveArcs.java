package dev.firebreak.kernels.ic;

import dev.firebreak.kernels.graph.Adjacency;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Probabilities;
import dev.firebreak.kernels.random.Draws;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rows whose arcs share one probability: in-arcs under weighted cascade, and any row under a constant. Hits land
 * uniformly, and all that a row needs depends on its degree, so there is no table per node.
 */
final class EqualLiveArcs extends LiveArcs {
    private static final long serialVersionUID = 1L;

    /** From here on, a coin costs less than the hits would. */
    private static final double COIN_PROBABILITY = 0.25;

    /** Rows up to this length are all coins. */
    private static final int COIN_DEGREE = 4;

    /** From this many tries a node on, a loop for each row repays its mispredicted end. */
    private static final int LONG_ROW = 2;

    /** The top bits of a draw that index a law's guide. */
    private static final int GUIDE_BITS = 8;

    /**
     * A row takes a number of <em>tries</em>: a coin for each arc, or its hits.
     *
     * @param scatters -1 for hits, and 0 for coins
     * @param threshold a try succeeds if 53 random bits are below it
     * @param hazard with {@code noHit} = e^-hazard, that of a round
     * @param guide the number of tries by the top bits of the draw; -1 where those do not settle it
     */
    private record Law(int scatters, long threshold, int rounds, double hazard, double noHit, byte[] guide)
            implements Serializable {}

    private final int[] offsets;
    private final int[] neighbours;

    /** Filled on demand. Threads may race to store equal values, which a record's final fields make safe. */
    private final @Nullable Law[] byDegree;

    EqualLiveArcs(Graph graph, boolean forward) {
        super(graph, forward);
        Adjacency rows = rows();
        offsets = rows.offsets();
        neighbours = rows.neighbours();
        byDegree = new Law[maxDegree + 1];
    }

    @Override
    public int draw(long world, int node, int[] buffer) {
        int start = offsets[node];
        int degree = offsets[node + 1] - start;
        long key = Draws.of(world, node);
        return tryRow(key, start, degree, tries(lawOf(degree), key, degree), buffer, 0);
    }

    @Override
    void drawAll(LiveBatch batch, int count) {
        int total = countTries(batch, count);
        if (total >= LONG_ROW * count) {
            makeTriesByRow(batch, count, total);
        } else {
            makeTries(batch, total);
        }
    }

    private int countTries(LiveBatch batch, int count) {
        int total = 0;
        for (int owner = 0; owner < count; owner++) {
            int node = batch.nodes[owner];
            int degree = offsets[node + 1] - offsets[node];
            long key = Draws.of(batch.worlds[owner], node);
            long row = ((long) offsets[node] << Integer.SIZE) | degree;
            total = batch.open(owner, key, row, total, 0, tries(lawOf(degree), key, degree));
        }
        return total;
    }

    private void makeTries(LiveBatch batch, int total) {
        int owner = 0;
        int dead = 0;
        for (int place = 0; place < total; place++) {
            owner = batch.ownerAt(place, owner);
            int start = (int) (batch.row(owner) >>> Integer.SIZE);
            int degree = (int) batch.row(owner);
            Law law = lawOf(degree);
            int nth = batch.nth(owner, place);
            long bits = Draws.nth(batch.key(owner), nth);
            int failed = succeeds(law, bits) - 1;
            batch.ends[place] = neighbours[start + offset(law, bits, nth, degree)] | failed;
            dead |= failed;
        }
        batch.size = total;
        if (dead < 0) {
            batch.dropDead();
        }
    }

    private void makeTriesByRow(LiveBatch batch, int count, int total) {
        int live = 0;
        for (int owner = 0; owner < count; owner++) {
            int tries = (owner + 1 < count ? batch.firstPlace(owner + 1) : total) - batch.firstPlace(owner);
            long row = batch.row(owner);
            int end = tryRow(batch.key(owner), (int) (row >>> Integer.SIZE), (int) row, tries, batch.ends, live);
            batch.own(owner, live, end);
            live = end;
        }
        batch.size = live;
    }

    /** Writes the far ends of a row's live arcs from a place on, and returns where they end. */
    private int tryRow(long key, int start, int degree, int tries, int[] ends, int place) {
        Law law = lawOf(degree);
        int live = place;
        for (int nth = 0; nth < tries; nth++) {
            long bits = Draws.nth(key, nth);
            ends[live] = neighbours[start + offset(law, bits, nth, degree)];
            live += succeeds(law, bits);
        }
        return live;
    }

    @Override
    int touchRows(int[] nodes, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            int start = offsets[nodes[i]];
            sum += start < neighbours.length ? neighbours[start] : 0;
        }
        return sum;
    }

    private int tries(Law law, long key, int degree) {
        int tries = law.guide[(int) (key >>> (Long.SIZE - GUIDE_BITS))];
        if (tries >= 0) {
            return tries;
        }
        return law.scatters == 0 ? degree : Hits.of(key, law.rounds, law.hazard, law.noHit, mostLive());
    }

    /** Where in the row a try lands. */
    private static int offset(Law law, long bits, int nth, int degree) {
        return (Draws.below(bits, degree) & law.scatters) | (nth & ~law.scatters);
    }

    private static int succeeds(Law law, long bits) {
        return (int) (((bits >>> 11) - law.threshold) >>> 63);
    }

    private Law lawOf(int degree) {
        Law law = byDegree[degree];
        return law != null ? law : build(degree);
    }

    private Law build(int degree) {
        double probability = graph.probabilities() instanceof Probabilities.Constant constant
                ? constant.value()
                : 1.0 / Math.max(1, degree);
        Law law = probability >= COIN_PROBABILITY || probability == 0 || degree <= COIN_DEGREE
                ? coins(degree, probability)
                : hits(degree * Hits.hazard(probability));
        byDegree[degree] = law;
        return law;
    }

    private static Law coins(int degree, double probability) {
        byte[] guide = new byte[1 << GUIDE_BITS];
        Arrays.fill(guide, (byte) (degree <= Byte.MAX_VALUE ? degree : -1));
        return new Law(0, (long) (probability * 0x1.0p53), 0, 0, 1, guide);
    }

    private static Law hits(double totalHazard) {
        int rounds = Hits.rounds(totalHazard);
        double hazard = totalHazard / rounds;
        double noHit = StrictMath.exp(-hazard);
        byte[] guide = new byte[1 << GUIDE_BITS];
        int atLow = 0;
        for (int cell = 0; cell < guide.length; cell++) {
            int atHigh = Hits.ofRound((cell + 1.0) / guide.length, hazard, noHit, Byte.MAX_VALUE);
            guide[cell] = (byte) (atLow == atHigh && atHigh < Byte.MAX_VALUE && rounds == 1 ? atLow : -1);
            atLow = atHigh;
        }
        return new Law(-1, Long.MAX_VALUE, rounds, hazard, noHit, guide);
    }
}
