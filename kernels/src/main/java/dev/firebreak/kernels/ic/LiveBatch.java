package dev.firebreak.kernels.ic;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The live arcs of many nodes, drawn together.
 *
 * <p>Drawn alone, a node costs a mispredicted branch for its number of hits, and waits for each of its cache misses. A
 * batch first counts every node's <em>tries</em>, which are its coins and its hits. It then makes all the tries in loops
 * that have no branch, so the misses overlap. The arcs and their order are those of {@link LiveArcs#draw}. One instance serves one thread.
 */
public final class LiveBatch {

    /** The most nodes in a batch: few enough that their rows stay in the nearest cache between the stages. */
    static final int WIDTH = 128;

    /** Fewer nodes than this are quicker drawn one by one. */
    static final int NARROW = 3;

    private static final int NOTES = 4;

    /** The live arcs: the far end of each, and its <em>owner</em>, the place in the batch of its near end. */
    int[] ends;

    int[] owners;
    int size;

    /** By owner. */
    final int[] nodes = new int[WIDTH];

    final long[] worlds = new long[WIDTH];

    /** By try: room for where it is to land. */
    long[] aims;

    /** By owner, side by side so that one bounds check serves all: its key, its row, and the place of its try 0. */
    private final long[] notes = new long[NOTES * WIDTH];

    /** By try: its owner if it is that owner's first, and otherwise 0. */
    private int[] firstTries;

    private final LiveArcs arcs;

    public LiveBatch(LiveArcs arcs) {
        this.arcs = arcs;
        ends = new int[4 * WIDTH];
        owners = new int[ends.length];
        aims = new long[ends.length];
        firstTries = new int[ends.length];
    }

    /** Draws the next nodes of a queue in one world, and returns how many it took. */
    public int draw(long world, int[] queue, int from, int to) {
        int count = Math.min(WIDTH, to - from);
        System.arraycopy(queue, from, nodes, 0, count);
        Arrays.fill(worlds, 0, count, world);
        draw(count);
        return count;
    }

    /** The far ends of the last batch's live arcs, at the front of a shared array. They may repeat. */
    public int[] ends() {
        return ends;
    }

    public int size() {
        return size;
    }

    /** Draws the first of {@link #nodes}, each in its own of {@link #worlds}. */
    void draw(int count) {
        arcs.warm(nodes, 0, count);
        arcs.drawAll(this, count);
    }

    /**
     * Gives an owner the places from {@code place} on, for tries numbered from {@code -early} up to {@code late}, and
     * returns where they end. {@code row} is whatever its kind of {@link LiveArcs} needs to make them.
     */
    int open(int owner, long key, long row, int place, int early, int late) {
        int end = place + early + late;
        notes[NOTES * owner + 2] = (long) place + early;
        notes[NOTES * owner + 1] = row;
        notes[NOTES * owner] = key;
        firstTries[place] = owner & ((place - end) >> 31);
        if (end >= firstTries.length) {
            grow(end + 1);
        }
        return end;
    }

    /** The owner of a try, given that of the one before. Ask once for each, in order. */
    int ownerAt(int place, int previous) {
        int owner = Math.max(previous, firstTries[place]);
        firstTries[place] = 0;
        owners[place] = owner;
        return owner;
    }

    /** The place of the owner's try 0. */
    int firstPlace(int owner) {
        return (int) notes[NOTES * owner + 2];
    }

    /** In place of {@link #ownerAt}, for an owner with no early tries: gives it these of the live arcs. */
    void own(int owner, int from, int to) {
        firstTries[firstPlace(owner)] = 0;
        Arrays.fill(owners, from, to, owner);
    }

    long key(int owner) {
        return notes[NOTES * owner];
    }

    long row(int owner) {
        return notes[NOTES * owner + 1];
    }

    /** The number of the owner's try at this place. */
    int nth(int owner, int place) {
        return place - firstPlace(owner);
    }

    /** Removes the arcs whose far end is negative. */
    void dropDead() {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            ends[kept] = ends[i];
            owners[kept] = owners[i];
            kept += ~ends[i] >>> 31;
        }
        size = kept;
    }

    private void grow(int capacity) {
        firstTries = IntArrays.grow(firstTries, capacity);
        ends = new int[firstTries.length];
        owners = new int[ends.length];
        aims = new long[ends.length];
    }
}
