package dev.firebreak.kernels.devices;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The buffers and the queue for one range of walks at a time, on one device. It runs the stages of walks.cl: call {@link
 * #start}, {@link #await}, {@link #decode} and {@link #read}, in that order.
 */
final class Launch {
    /** The most walks of one device thread: the paper's l. */
    static final int LONGEST_RUN = 16;

    /** A walk on a social graph can take thousands of steps. A much higher limit could trip a watchdog. */
    static final int MOST_STEPS = 1 << 15;

    private static final int DRAW = 0;
    private static final int PLACE = 1;
    private static final int SPELL = 2;
    private static final int SUM = 3;
    private static final int LEVELS = 3;
    private static final int FAN = 128;

    /** As many runs as the tree of sums has leaves. */
    private static final int MOST_RUNS = FAN * FAN * FAN;

    private static final int TALLY_INTS = 4;

    private final Resident graph;
    private final Session session;
    private final Session.Queue queue;
    private final int threads;
    private final Session.Buffer notes;
    private final Session.Buffer tallies;
    private final Growing<Session.Buffer> output;
    private final Growing<ByteBuffer> copy;
    private Session.Buffer candidates;
    private long[] numbers = {};
    private int runs;
    private Tally tally = new Tally(0, 0, 0, 0);
    private long waitedNanos;

    /** The totals of a launch. Its hits include the unfinished walks. */
    record Tally(int hits, int items, int lost, int unfinished) {
        int outputInts() {
            return 3 * hits + items;
        }
    }

    Launch(Resident graph, int mostWalks) {
        this.graph = graph;
        session = graph.session();
        queue = session.queue();
        threads = Math.min(MOST_RUNS, session.threads());
        int mostRuns = Math.max(threads, ceilingOf(mostWalks, LONGEST_RUN));
        notes = session.allocate((long) Long.BYTES * (mostWalks + LONGEST_RUN));
        tallies = session.allocate((long) Integer.BYTES * TALLY_INTS * (mostRuns + 2 * ceilingOf(mostRuns, FAN) + 1));
        output = new Growing<>(session::allocate);
        copy = new Growing<>(session::pin);
        candidates = notes; // The kernel reads none until it is told to filter, but needs some buffer.
    }

    /** Starts to draw and count, and returns at once. A short range gets short runs, so that it still fills the device. */
    void start(Reading reading, long firstId, int count) {
        int runLength = Math.min(LONGEST_RUN, ceilingOf(count, threads));
        runs = ceilingOf(count, runLength);
        candidates = reading.candidatesOn(session).orElse(candidates);
        long[] own = {reading.flags(), firstId, count, runLength, DRAW};
        numbers = Arrays.copyOf(graph.numbers(), graph.numbers().length + own.length);
        System.arraycopy(own, 0, numbers, graph.numbers().length, own.length);
        run(DRAW, runs);
        int groups = runs;
        for (int level = 0; level < LEVELS; level++) {
            groups = ceilingOf(groups, FAN);
            run(SUM + level, groups);
        }
    }

    /** Waits until the walks are drawn. */
    Tally await() {
        IntBuffer total = fetch(tallies, 0, TALLY_INTS);
        tally = new Tally(total.get(0), total.get(1), total.get(2), total.get(3));
        return tally;
    }

    /** Starts to write the output, and returns at once. */
    void decode() {
        output.reserve(tally.outputInts());
        if (tally.hits() > 0) {
            run(PLACE, runs);
        }
        if (tally.items() > 0) {
            run(SPELL, tally.hits());
        }
    }

    /** Waits for the output, and copies the arrays that are asked for. The copy lasts until the next {@link #await}. */
    Hits read(boolean places, boolean sets) {
        int hits = tally.hits();
        int from = places ? 0 : 2 * hits;
        int to = sets ? tally.outputInts() : 2 * hits;
        return new Hits(hits == 0 ? IntBuffer.allocate(0) : fetch(output.get(), from, to), hits);
    }

    /** The time spent waiting for kernels and transfers. */
    long waitedNanos() {
        return waitedNanos;
    }

    private void run(int stage, int count) {
        List<Session.Buffer> buffers = new ArrayList<>(graph.buffers());
        buffers.addAll(List.of(candidates, notes, tallies, output.get()));
        numbers[numbers.length - 1] = stage;
        queue.launch(buffers, numbers, count);
    }

    private IntBuffer fetch(Session.Buffer source, int from, int to) {
        copy.reserve(to);
        long before = System.nanoTime();
        queue.read(source, (long) Integer.BYTES * from, (long) Integer.BYTES * (to - from), copy.get());
        waitedNanos += System.nanoTime() - before;
        return copy.get().order(ByteOrder.nativeOrder()).asIntBuffer().limit(to);
    }

    private static int ceilingOf(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
