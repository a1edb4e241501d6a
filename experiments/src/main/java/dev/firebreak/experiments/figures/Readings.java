package dev.firebreak.experiments.figures;

import dev.firebreak.experiments.cells.Cell;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A reading for each setting, and what they say together of a threshold, beyond noise. */
@API(status = API.Status.INTERNAL)
public record Readings(List<Reading> all) {
    private static final List<Verdict> BEST_FIRST = List.of(Verdict.HOLDS, Verdict.INCONCLUSIVE, Verdict.DOES_NOT_HOLD);

    public static Readings of(Stream<Optional<Reading>> readings) {
        return new Readings(readings.flatMap(Optional::stream).toList());
    }

    /** The mean of each group. */
    public static Readings means(Results results, Metric metric, Function<Cell, ?> group) {
        return of(results.by(group).values().stream().map(runs -> Reading.of(runs, metric)));
    }

    /** The first runs' mean over the others', on each instance. */
    public static Readings ratios(Results own, Results others, Metric metric) {
        return ratios(own, others, metric, Cell::instance);
    }

    public static Readings ratios(Results own, Results others, Metric metric, Function<Cell, ?> pair) {
        return paired(own, others, pair, (ours, theirs) -> Reading.ratio(ours, theirs, metric));
    }

    /** The same for a time or a rate. */
    public static Readings timeRatios(Results own, Results others, Metric metric, Function<Cell, ?> pair) {
        return paired(own, others, pair, (ours, theirs) -> Reading.timeRatio(ours, theirs, metric));
    }

    /** Compares the two sides wherever both have runs under one key. */
    public static Readings paired(
            Results own,
            Results others,
            Function<Cell, ?> pair,
            BiFunction<Results, Results, Optional<Reading>> compare) {
        return new Readings(own.paired(others, pair, compare));
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public Readings and(Readings other) {
        return new Readings(Stream.concat(all.stream(), other.all.stream()).toList());
    }

    /** In another unit, given by a positive factor. */
    public Readings times(double factor) {
        return new Readings(all.stream().map(reading -> reading.times(factor)).toList());
    }

    /** One reading: the mean of the settings, and of their ranges. */
    public Readings mean() {
        return all.size() < 2
                ? this
                : new Readings(List.of(new Reading(
                        average(Reading::value),
                        average(Reading::low),
                        average(Reading::high),
                        Collections.max(all.stream().map(Reading::doubt).toList()),
                        "the mean of " + all.size() + " settings")));
    }

    public Finding every(Threshold threshold, String unit) {
        return inAtLeast(all.size(), threshold, unit);
    }

    /** In more than half of the settings. */
    public Finding most(Threshold threshold, String unit) {
        return inAtLeast(all.size() / 2 + 1, threshold, unit);
    }

    public Finding some(Threshold threshold, String unit) {
        return inAtLeast(1, threshold, unit);
    }

    /** How many settings reach the threshold by their values alone. */
    public long passing(Threshold threshold) {
        return all.stream()
                .filter(reading -> threshold.margin(reading.value()) >= 0)
                .count();
    }

    /** With the settings ranked, best first, the last of those needed decides. It is quoted, so that a reader can check. */
    private Finding inAtLeast(int needed, Threshold threshold, String unit) {
        if (all.isEmpty()) {
            return Finding.unfinished();
        }
        List<Reading> ranked = all.stream()
                .sorted(Comparator.comparingInt((Reading reading) -> BEST_FIRST.indexOf(threshold.judge(reading)))
                        .thenComparingDouble(reading -> -threshold.margin(reading.value())))
                .toList();
        Reading deciding = ranked.get(needed - 1);
        Verdict verdict = threshold.judge(deciding);
        String measured = (all.size() == 1 ? "" : tally(threshold, unit) + "; deciding: ") + deciding.text(unit);
        return verdict == Verdict.INCONCLUSIVE && deciding.doubt() == Reading.Doubt.TIME_LIMIT
                ? Finding.notRun(measured + ": a longer limit would decide it")
                : new Finding(verdict, measured);
    }

    private String tally(Threshold threshold, String unit) {
        List<Verdict> verdicts = all.stream().map(threshold::judge).toList();
        int open = Collections.frequency(verdicts, Verdict.INCONCLUSIVE);
        return Finding.range(all.stream().map(Reading::value).toList(), unit)
                + ", true in " + Collections.frequency(verdicts, Verdict.HOLDS)
                + (open == 0 ? "" : " and open in " + open);
    }

    private double average(ToDoubleFunction<Reading> part) {
        return all.stream().mapToDouble(part).average().orElseThrow();
    }
}
