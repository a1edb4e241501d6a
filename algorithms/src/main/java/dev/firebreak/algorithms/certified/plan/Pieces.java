package dev.firebreak.algorithms.certified.plan;

import dev.firebreak.algorithms.cascade.Timeline;
import dev.firebreak.algorithms.certified.items.Slots;
import dev.firebreak.kernels.coverage.Budget;
import dev.firebreak.kernels.parallel.Workers;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sample of contracted cascades, as small graphs that meet only at the root. Deleting a vertex changes one piece.
 *
 * <p>Piece p holds the vertices {@code starts[p]} up to {@code starts[p + 1]}. Inside a piece they are numbered from 1,
 * and the root is 0. Every vertex has an arc from its parent, which comes before it; a piece that is not a tree also has
 * side arcs. Worlds in time are kept as {@link TimelineWriter} says.
 *
 * <p>Weights are whole numbers of <em>ticks</em>, so that gains do not depend on the order of the threads. A tick is about
 * 2^-60 of the sample's weight. No bound uses this sample, so the rounding can only cost the plan.
 */
final class Pieces {
    /** Each counts what {@link Gains} adds, or the second copy while the blocks are joined, whichever is more. */
    private static final int BYTES_PER_VERTEX = 32;

    private static final int BYTES_PER_SIDE_ARC = 16;
    private static final int BYTES_PER_PIECE = 24;
    private static final int BYTES_PER_ITEM = 128;

    /** What each thread of the search keeps: a gain for each item, and room for the dominators of the largest piece. */
    private static final int THREAD_BYTES_PER_ITEM = 9;

    private static final int THREAD_BYTES_PER_TIMED_ITEM = 12;
    private static final int THREAD_BYTES_PER_VERTEX = 96;
    private static final int THREAD_BYTES_PER_SIDE_ARC = 18;

    private static final int TASKS = 64;
    private static final long DOMINATOR_WORK = 3;

    /** What the gains in a timeline take, in that unit, for each unit of its own work. */
    private static final long SWEEP_WORK = 5;

    /** The sample weighs under 2^(this + 1) ticks, so no sum overflows. */
    private static final int TICK_BITS = 60;

    /** The weight of a tick: a power of two, so that whole weights stay exact. */
    private final double tick;

    final long cascades;
    final Slots slots;
    final int count;
    final int[] starts;
    final int[] sideStarts;
    final int[] slotAt;
    final long[] weights;
    final int[] parents;
    final long[] sideArcs;

    /** By piece, with slots for items; or none. */
    final List<Timeline> timelines = new ArrayList<>();

    /** By slot: the weight of its one-vertex pieces, which are not listed. */
    final long[] lone;

    /** By item: the most that its contracted vertices could save. */
    final Int2DoubleOpenHashMap hidden;

    final int largest;
    final long drawn;
    final long bytes;

    /** The {@link #work(int)} of all the pieces. */
    final long work;

    /** Takes in blocks as they are drawn. */
    static final class Builder {
        private final long memoryBytes;
        private final int threads;
        private final Slots slots;
        private final Deque<Block> blocks = new ArrayDeque<>();
        private final Int2DoubleOpenHashMap lone = new Int2DoubleOpenHashMap();
        private final Int2DoubleOpenHashMap hidden = new Int2DoubleOpenHashMap(1024, 0.5f);
        private long pieces;
        private long vertices;
        private long sideArcs;
        private long mostVertices;
        private long mostSideArcs;
        private long timelineBytes;
        private long timelineWork;
        private long drawn;
        private double weight;

        private long cascades;

        Builder(Budget budget, long memoryBytes, int threads) {
            this.threads = threads;
            this.memoryBytes = memoryBytes;
            slots = new Slots(budget);
        }

        /** Drops the block if the memory is full. */
        void add(Block block) {
            if (isFull()) {
                return;
            }
            cascades += block.cascades();
            weight += block.weight();
            Arrays.setAll(block.items(), at -> slots.add(block.items()[at]));
            Arrays.stream(block.lone().items()).forEach(slots::add);
            for (Timeline timeline : block.timelines()) {
                timeline.renumber(slots::find);
                timelineBytes += timeline.bytes();
                timelineWork += timeline.work();
                mostVertices = Math.max(mostVertices, timeline.size);
                mostSideArcs = Math.max(mostSideArcs, timeline.linkCount);
            }
            block.lone().addTo(lone);
            block.hidden().addTo(hidden);
            pieces += block.sizes().length;
            vertices += block.items().length;
            sideArcs += block.sideArcs().length;
            mostVertices =
                    Math.max(mostVertices, Arrays.stream(block.sizes()).max().orElse(0));
            mostSideArcs = Math.max(
                    mostSideArcs, Arrays.stream(block.sideCounts()).max().orElse(0));
            drawn += block.drawn();
            blocks.add(block.withoutSums());
        }

        long cascades() {
            return cascades;
        }

        long drawn() {
            return drawn;
        }

        /** About what one recomputing of the sample costs, for each unit of the work of drawing it. */
        double searchShare() {
            return (double) (DOMINATOR_WORK * vertices + sideArcs + SWEEP_WORK * timelineWork) / Math.max(1, drawn);
        }

        boolean isFull() {
            return bytes() > memoryBytes;
        }

        /** The most that the sample and a search of it take. */
        long bytes() {
            long ofThread =
                    (THREAD_BYTES_PER_ITEM + (timelineBytes > 0 ? THREAD_BYTES_PER_TIMED_ITEM : 0L)) * slots.count()
                            + THREAD_BYTES_PER_VERTEX * mostVertices
                            + THREAD_BYTES_PER_SIDE_ARC * mostSideArcs;
            return BYTES_PER_VERTEX * vertices
                    + BYTES_PER_SIDE_ARC * sideArcs
                    + BYTES_PER_PIECE * pieces
                    + BYTES_PER_ITEM * ((long) slots.count() + hidden.size())
                    + timelineBytes
                    + threads * ofThread;
        }

        Pieces build() {
            return new Pieces(this);
        }
    }

    /** Work on the pieces from one index up to another, on one thread. */
    @FunctionalInterface
    interface RangeTask {
        void run(int worker, int from, int to);
    }

    private Pieces(Builder builder) {
        cascades = builder.cascades;
        tick = Math.max(Double.MIN_NORMAL, Math.scalb(1.0, Math.getExponent(builder.weight) - TICK_BITS));
        slots = builder.slots;
        hidden = builder.hidden;
        drawn = builder.drawn;
        bytes = builder.bytes();
        count = Math.toIntExact(builder.pieces);
        starts = new int[count + 1];
        sideStarts = new int[count + 1];
        slotAt = new int[Math.toIntExact(builder.vertices)];
        weights = new long[slotAt.length];
        parents = new int[slotAt.length];
        sideArcs = new long[Math.toIntExact(builder.sideArcs)];
        lone = new long[slots.count()];
        Arrays.setAll(lone, slot -> ticks(builder.lone.get(slots.item(slot))));
        for (int piece = 0; !builder.blocks.isEmpty(); ) {
            piece = append(builder.blocks.remove(), piece);
        }
        largest = IntStream.range(0, count).map(this::size).max().orElse(0);
        work = IntStream.range(0, count).mapToLong(this::work).sum();
    }

    static long sideArc(int tail, int head) {
        return ((long) head << Integer.SIZE) | tail;
    }

    static int tail(long sideArc) {
        return (int) sideArc;
    }

    static int head(long sideArc) {
        return (int) (sideArc >>> Integer.SIZE);
    }

    /** Shares the indices below {@code count} among the threads. */
    static void inRanges(Workers workers, int count, RangeTask task) {
        int tasks = Math.min(TASKS, 1 + count / 8);
        workers.forEach(
                tasks,
                (worker, i) -> task.run(worker, (int) ((long) count * i / tasks), (int) (count * (i + 1L) / tasks)));
    }

    /** The vertices of a piece, without the root. */
    int size(int piece) {
        return starts[piece + 1] - starts[piece];
    }

    /** What recomputing the piece costs. A vertex of a tree is the unit, and dominators take several. */
    long work(int piece) {
        if (!timelines.isEmpty()) {
            return timelines.get(piece).work();
        }
        return isTree(piece) ? size(piece) : DOMINATOR_WORK * size(piece) + sideStarts[piece + 1] - sideStarts[piece];
    }

    boolean isTree(int piece) {
        return sideStarts[piece] == sideStarts[piece + 1];
    }

    double weight(double ticks) {
        return ticks * tick;
    }

    /** So many ticks, as a weight for each cascade. */
    double mean(long ticks) {
        return weight((double) ticks) / cascades;
    }

    long ticks(double weight) {
        return Math.round(weight / tick);
    }

    private int append(Block block, int firstPiece) {
        System.arraycopy(block.items(), 0, slotAt, starts[firstPiece], block.items().length);
        for (int at = 0; at < block.weights().length; at++) {
            weights[starts[firstPiece] + at] = ticks(block.weights()[at]);
        }
        System.arraycopy(block.parents(), 0, parents, starts[firstPiece], block.items().length);
        System.arraycopy(block.sideArcs(), 0, sideArcs, sideStarts[firstPiece], block.sideArcs().length);
        timelines.addAll(block.timelines());
        int piece = firstPiece;
        for (int i = 0; i < block.sizes().length; i++, piece++) {
            starts[piece + 1] = starts[piece] + block.sizes()[i];
            sideStarts[piece + 1] = sideStarts[piece] + block.sideCounts()[i];
        }
        return piece;
    }
}
