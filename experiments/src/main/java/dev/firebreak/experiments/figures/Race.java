package dev.firebreak.experiments.figures;

import dev.firebreak.experiments.cells.Cell;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * How many times faster some runs are than their rivals', setting by setting. Repeats give a speedup its interval, and a
 * single run decides only a factor of 2 from the threshold. A rival that was stopped at its time limit gives a lower bound,
 * which can make a claim hold but never fail; a stopped run of the faster side gives an upper bound.
 */
public final class Race {
    private final Readings speedups;

    private Race(Readings speedups) {
        this.speedups = speedups;
    }

    /** Pairs the runs by their instance. A setting in which neither side finished is left out. */
    public static Race of(Results own, Results rival) {
        return of(own, rival, Cell::instance);
    }

    /** Pairs the runs by any key. */
    public static <K> Race of(Results own, Results rival, Function<Cell, K> pair) {
        return new Race(Readings.paired(own, rival, pair, Reading::speedup));
    }

    /** The settings of both races. */
    public Race and(Race other) {
        return new Race(speedups.and(other.speedups));
    }

    /** Holds if the speedup reaches the factor in every setting. A factor of 1 asks for a strict win. */
    public Finding every(double factor) {
        return speedups.every(reaching(factor), "x");
    }

    /** Holds if it does in more than half of the settings. */
    public Finding most(double factor) {
        return speedups.most(reaching(factor), "x");
    }

    /** Holds if it does in some setting. */
    public Finding some(double factor) {
        return speedups.some(reaching(factor), "x");
    }

    @API(status = API.Status.INTERNAL)
    public Readings speedups() {
        return speedups;
    }

    private static Threshold reaching(double factor) {
        return factor == 1 ? Threshold.above(1) : Threshold.atLeast(factor);
    }
}
