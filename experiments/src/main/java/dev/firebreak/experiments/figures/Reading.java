package dev.firebreak.experiments.figures;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.charts.Labels;
import dev.firebreak.experiments.statistics.Student;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A measured number, and the range from {@code low} to {@code high} that noise leaves open.
 *
 * @param setting what was measured, such as "AG against GR on DBLP"
 */
@API(status = API.Status.INTERNAL)
public record Reading(double value, double low, double high, Doubt doubt, String setting) {
    /** A single timed run has no interval, and is trusted to within this factor. */
    private static final double ONE_RUN_FACTOR = 2;

    /** Where a range comes from. */
    public enum Doubt {
        /** A 95% interval. */
        INTERVAL,
        ONE_RUN,
        /** A run was stopped, so the range is open at one end. */
        TIME_LIMIT
    }

    public static Reading within(double value, double error, String setting) {
        double half = Double.isNaN(error) ? 0 : error;
        return new Reading(value, value - half, value + half, Doubt.INTERVAL, setting);
    }

    /** The runs' mean. The intervals of its several measurements are averaged, as if they all erred together. */
    public static Optional<Reading> of(Results runs, Metric metric) {
        return runs.mean(metric)
                .map(mean -> within(mean, runs.error(metric), shared(runs, PaperNames::of) + setting(runs)));
    }

    /** The first runs' mean less the others'. */
    public static Optional<Reading> difference(Results own, Results others, Metric metric) {
        return own.mean(metric)
                .flatMap(ours -> others.mean(metric)
                        .map(theirs -> within(
                                ours - theirs,
                                overRepeats(own, others, metric, (above, below) -> above - below)
                                        .orElseGet(() -> Math.hypot(own.error(metric), others.error(metric))),
                                describe(own, others))));
    }

    /** The first runs' mean over the others', unless that is zero. */
    public static Optional<Reading> ratio(Results own, Results others, Metric metric) {
        return own.mean(metric)
                .flatMap(ours -> others.mean(metric)
                        .filter(theirs -> theirs != 0)
                        .map(theirs -> {
                            double ratio = ours / theirs;
                            double error = overRepeats(own, others, metric, (above, below) -> above - ratio * below)
                                    .orElseGet(() -> Math.hypot(own.error(metric), ratio * others.error(metric)));
                            return within(ratio, error / Math.abs(theirs), describe(own, others));
                        }));
    }

    /** The same for a time or a rate, which has an interval only where both sides were repeated. */
    public static Optional<Reading> timeRatio(Results own, Results others, Metric metric) {
        return own.ratios(others, metric, cell -> "").stream().findFirst().map(ratio -> {
            Optional<Double> factor = overRepeats(own, others, metric, (above, below) -> Math.log(above / below))
                    .map(Math::exp);
            double apart = factor.orElse(ONE_RUN_FACTOR);
            return new Reading(
                    ratio,
                    ratio / apart,
                    ratio * apart,
                    factor.isPresent() ? Doubt.INTERVAL : Doubt.ONE_RUN,
                    describe(own, others));
        });
    }

    /** How many times faster the first runs are than their rival's. Nothing if both were stopped. */
    public static Optional<Reading> speedup(Results own, Results rival) {
        boolean ownStopped = own.mean(Metric.SECONDS).isEmpty();
        boolean rivalStopped = rival.mean(Metric.SECONDS).isEmpty();
        return timeRatio(rival, own, Metric.SECONDS_AT_LEAST)
                .filter(ratio -> !ownStopped || !rivalStopped)
                .map(ratio -> new Reading(
                        ratio.value,
                        ownStopped ? 0 : ratio.low,
                        rivalStopped ? Double.POSITIVE_INFINITY : ratio.high,
                        ownStopped || rivalStopped ? Doubt.TIME_LIMIT : ratio.doubt,
                        describe(own, rival)));
    }

    /** For a claim whose statement says what was measured. */
    public Reading unnamed() {
        return new Reading(value, low, high, doubt, "");
    }

    /** In another unit, given by a positive factor. */
    public Reading times(double factor) {
        return new Reading(value * factor, low * factor, high * factor, doubt, setting);
    }

    /** The quotient of two positive readings, with the widest range that theirs allow. */
    public Reading over(Reading other) {
        return new Reading(
                value / other.value,
                low / other.high,
                high / other.low,
                Collections.max(List.of(doubt, other.doubt)),
                setting + ", over " + other.setting);
    }

    /** Such as "1.2x (0.6x to 2.4x, from one run) for AG against GR on DBLP". */
    String text(String unit) {
        String range = Labels.number(low) + unit + " to " + Labels.number(high) + unit;
        String noise = switch (doubt) {
            case INTERVAL -> low == high ? "" : " (" + range + ")";
            case ONE_RUN -> " (" + range + ", from one run)";
            case TIME_LIMIT -> (low == 0 ? " or less" : " or more") + " (a run was stopped)";
        };
        return Labels.number(value) + unit + noise + (setting.isEmpty() ? "" : " for " + setting);
    }

    /** Student's half-width for a contrast of the two sides, repeat by repeat, since one repeat is one seed on both. */
    private static Optional<Double> overRepeats(
            Results own, Results others, Metric metric, DoubleBinaryOperator contrast) {
        Map<Integer, Results> partners = others.by(Cell::repeat);
        DoubleList contrasts = new DoubleArrayList();
        own.by(Cell::repeat)
                .forEach((repeat, runs) -> Optional.ofNullable(partners.get(repeat))
                        .flatMap(partner -> partner.mean(metric))
                        .ifPresent(theirs -> contrasts.add(
                                contrast.applyAsDouble(runs.mean(metric).orElseThrow(), theirs))));
        return contrasts.size() < 2
                ? Optional.empty()
                : Optional.of(Student.mean(contrasts.toDoubleArray()).ci95()).filter(Double::isFinite);
    }

    /** Names both sides, and what they share. */
    private static String describe(Results own, Results others) {
        Results both = new Results(new LinkedHashMap<>(own.runs()));
        both.runs().putAll(others.runs());
        return Stream.of(own, others)
                        .map(side -> shared(side, PaperNames::of))
                        .distinct()
                        .collect(Collectors.joining(" against "))
                + setting(both);
    }

    private static String setting(Results runs) {
        return shared(runs, cell -> " on " + cell.graph().title())
                + shared(runs, cell -> ", " + cell.instance().weights())
                + shared(runs, cell -> ", |S| = " + cell.instance().sources().count())
                + shared(runs, Reading::budgets);
    }

    private static String budgets(Cell cell) {
        int nodes = cell.instance().nodeBudget();
        int edges = cell.instance().edgeBudget();
        return (nodes == 0 ? "" : ", k = " + nodes) + (edges == 0 ? "" : ", " + edges + " edges");
    }

    private static String shared(Results runs, Function<Cell, String> words) {
        return runs.by(words).size() == 1 ? words.apply(runs.first()) : "";
    }
}
