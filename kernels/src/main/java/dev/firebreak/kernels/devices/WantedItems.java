package dev.firebreak.kernels.devices;

import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.lt.ItemKinds;
import dev.firebreak.kernels.parallel.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;

/** The items that sets may hold, in the form that the kernel reads. Where all are candidates, nothing is uploaded. */
final class WantedItems {
    private static final int WORDS_PER_TASK = 1 << 12;

    private final Map<Session, Session.Buffer> uploaded = new HashMap<>();
    private final int flags;

    /** Asks the predicate once about each item of those kinds. */
    WantedItems(Graph graph, ItemKinds kinds, IntPredicate candidates, List<Session> sessions, Workers workers) {
        int from = kinds.hasNodes() ? 0 : graph.nodeCount();
        int to = graph.nodeCount() + (kinds.hasArcs() ? graph.arcCount() : 0);
        long[] bits = new long[to / Long.SIZE + 1];
        workers.forEach(bits.length / WORDS_PER_TASK + 1, (thread, task) -> {
            for (int word = task * WORDS_PER_TASK; word < Math.min(bits.length, (task + 1) * WORDS_PER_TASK); word++) {
                int first = word * Long.SIZE;
                bits[word] = bitsOf(candidates, Math.max(from, first), first + Math.min(Long.SIZE, to - first));
            }
        });
        boolean filtered = LongStream.of(bits).map(Long::bitCount).sum() < to - from;
        if (filtered) {
            sessions.forEach(session -> uploaded.put(session, session.upload(bits)));
        }
        flags = (kinds.hasNodes() ? Reading.NODES : 0)
                | (kinds.hasArcs() ? Reading.ARCS : 0)
                | (filtered ? Reading.FILTERED : 0);
    }

    int flags() {
        return flags;
    }

    Optional<Session.Buffer> on(Session session) {
        return Optional.ofNullable(uploaded.get(session));
    }

    private static long bitsOf(IntPredicate candidates, int from, int to) {
        long bits = 0;
        for (int item = from; item < to; item++) {
            bits |= candidates.test(item) ? 1L << item : 0;
        }
        return bits;
    }
}
