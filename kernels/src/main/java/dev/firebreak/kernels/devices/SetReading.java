package dev.firebreak.kernels.devices;

import dev.firebreak.kernels.coverage.SetSamples;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * Appends one request's hits to a store, as sets. A launch's arrays are copied whole, unless the hits of several parts,
 * or the host's own, must be merged.
 */
final class SetReading implements Reading {
    private final WantedItems wanted;
    private final SetSamples store;
    private final long request;
    private final LongConsumer onHost;
    private long walks;
    private long sets;
    private long entries;
    private int[] items = {};

    /** {@code onHost} draws one walk to its end, and appends it to the store. */
    SetReading(WantedItems wanted, SetSamples store, long request, LongConsumer onHost) {
        this.wanted = wanted;
        this.store = store;
        this.request = request;
        this.onHost = onHost;
    }

    @Override
    public int flags() {
        return wanted.flags();
    }

    @Override
    public Optional<Session.Buffer> candidatesOn(Session session) {
        return wanted.on(session);
    }

    @Override
    public void take(long firstId, int count, List<Launch> parts, int unfinished) {
        boolean merged = parts.size() > 1 || unfinished > 0;
        List<Hits> read = new ArrayList<>();
        parts.forEach(part -> read.add(part.read(merged, true)));
        reserve(count, read);
        long drawnBefore = store.drawn();
        if (merged) {
            Hits.inOrder(read, (hits, hit) -> append(firstId, hits, hit));
        } else {
            store.addAll(read.get(0).ends(), read.get(0).items());
        }
        store.skip(count - (store.drawn() - drawnBefore));
    }

    /** Makes room for the rest of the request at its rate so far. Growing by steps would cost more than the copying. */
    private void reserve(int count, List<Hits> read) {
        long newSets = 0;
        long newEntries = 0;
        for (Hits hits : read) {
            newSets += hits.size();
            newEntries += hits.items().limit();
        }
        walks += count;
        sets += newSets;
        entries += newEntries;
        double ahead = (double) (request - walks) / walks;
        store.reserve(newSets + (long) (ahead * sets), newEntries + (long) (ahead * entries));
    }

    private void append(long firstId, Hits hits, int hit) {
        if (hits.length(hit) == Hits.UNFINISHED) {
            onHost.accept(firstId + hits.place(hit));
        } else {
            items = IntArrays.grow(items, hits.itemCount(hit), 0);
            hits.copyItems(hit, items);
            store.add(items, hits.itemCount(hit));
        }
    }
}
