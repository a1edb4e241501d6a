package dev.firebreak.kernels.ic;

import dev.firebreak.kernels.random.AliasTable;

/**
 * One node's arcs, laid out for drawing: the law of its hits, then the alias table of the arcs that take them, then a coin for each other arc.
 *
 * <p>A coin and an entry of the table are both a <em>cell</em> of three ints: a threshold, the far end for 31 random
 * bits below it, and the far end for the others. A coin's second end is {@link #DEAD}.
 *
 * @param summary what nearly every draw needs of the law, in one word: see {@link #hits}
 */
record WeightedRow(int[] ints, int cells, long summary) {

    static final int CELL = 3;
    static final int DEAD = -1;

    /** Above this, an arc would take more than one hit on average, so a coin is the cheaper. */
    private static final double COIN_PROBABILITY = 0.63;

    // The law. The hazard and the chance of no hit are doubles, and those of a round.
    private static final int COINS = 0;
    private static final int ROUNDS = 1;
    private static final int HAZARD = 2;
    private static final int NO_HIT = 4;
    static final int LAW = 6;

    /**
     * A summary holds five <em>steps</em>, the chances of at most 0 to 4 hits, as fractions of this many bits. Each has
     * a spare bit above it, so one subtraction compares a draw with them all. The number of coins comes last.
     */
    private static final int STEP_BITS = 10;

    private static final int STEPS = 5;
    private static final int FIELD = STEP_BITS + 1;
    private static final long ONES = ((1L << (STEPS * FIELD)) - 1) / ((1L << FIELD) - 1);
    private static final long SPARES = ONES << STEP_BITS;
    private static final long LAST_SPARE = Long.highestOneBit(SPARES);
    private static final int MOST_COINS = (1 << (Long.SIZE - STEPS * FIELD)) - 1;

    /** It overwrites {@code ends}. */
    static WeightedRow of(int[] ends, double[] probabilities) {
        int coins = 0;
        int cells = 0;
        for (double probability : probabilities) {
            coins += probability > COIN_PROBABILITY ? 1 : 0;
            cells += probability > 0 && probability <= COIN_PROBABILITY ? 1 : 0;
        }
        int[] ints = new int[CELL * (coins + cells) + LAW];
        double[] hazards = new double[cells];
        double total = 0;
        for (int i = 0, coin = 0, cell = 0; i < ends.length; i++) {
            if (probabilities[i] > COIN_PROBABILITY) {
                int other = probabilities[i] < 1 ? DEAD : ends[i];
                putCell(ints, cells + coin++, AliasTable.threshold(probabilities[i]), ends[i], other);
            } else if (probabilities[i] > 0) {
                ends[cell] = ends[i];
                hazards[cell] = Hits.hazard(probabilities[i]);
                total += hazards[cell++];
            }
        }
        AliasTable table = AliasTable.of(hazards, total);
        for (int cell = 0; cell < cells; cell++) {
            putCell(ints, cell, table.keep()[cell], ends[cell], ends[table.alias()[cell]]);
        }
        return new WeightedRow(ints, cells, putLaw(ints, coins, total));
    }

    /** The number of hits, or -1 if the summary does not settle it. A summary of 0 settles nothing. */
    static int hits(long summary, long key) {
        long margins = (((key >>> (Long.SIZE - STEP_BITS)) * ONES) | SPARES) - summary;
        long reached = margins & SPARES;
        long tiedOrPastLast = reached & (~(margins - ONES) | LAST_SPARE);
        return tiedOrPastLast == 0 ? Long.bitCount(reached) : -1;
    }

    /** The number of coins, where {@link #hits(long, long)} gave an answer. */
    static int coins(long summary) {
        return (int) (summary >>> (STEPS * FIELD));
    }

    /** The number of hits, from the law that starts at this place. */
    static int hits(int[] ints, int law, long key, int most) {
        return Hits.of(key, ints[law + ROUNDS], doubleAt(ints, law + HAZARD), doubleAt(ints, law + NO_HIT), most);
    }

    static int coins(int[] ints, int law) {
        return ints[law + COINS];
    }

    /** The far end that 31 random bits choose in the cell at this place. */
    static int end(int[] ints, int cell, int bits) {
        return ints[cell + 2 - ((bits - ints[cell]) >>> 31)];
    }

    private static void putCell(int[] ints, int cell, int threshold, int end, int other) {
        ints[LAW + CELL * cell] = threshold;
        ints[LAW + CELL * cell + 1] = end;
        ints[LAW + CELL * cell + 2] = other;
    }

    /** Returns the summary. */
    private static long putLaw(int[] ints, int coins, double totalHazard) {
        int rounds = Hits.rounds(totalHazard);
        double hazard = totalHazard / rounds;
        double noHit = StrictMath.exp(-hazard);
        ints[COINS] = coins;
        ints[ROUNDS] = rounds;
        putDouble(hazard, ints, HAZARD);
        putDouble(noHit, ints, NO_HIT);
        return coins > MOST_COINS ? 0 : ((long) coins << (STEPS * FIELD)) | steps(hazard, noHit);
    }

    private static long steps(double hazard, double noHit) {
        long steps = 0;
        double atMost = 0;
        double mass = noHit;
        for (int hits = 0; hits < STEPS; hits++) {
            atMost += mass;
            mass *= hazard / (hits + 1);
            steps |= Math.min((long) (atMost * (1 << STEP_BITS)), (1 << STEP_BITS) - 1) << (hits * FIELD);
        }
        return steps;
    }

    private static void putDouble(double value, int[] ints, int at) {
        ints[at] = (int) (Double.doubleToRawLongBits(value) >>> 32);
        ints[at + 1] = (int) Double.doubleToRawLongBits(value);
    }

    private static double doubleAt(int[] ints, int at) {
        return Double.longBitsToDouble(((long) ints[at] << 32) | Integer.toUnsignedLong(ints[at + 1]));
    }
}
