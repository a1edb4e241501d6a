package dev.firebreak.experiments.figures;

import dev.firebreak.experiments.charts.Position;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How a metric changes along an x axis, on each line of a plot: one algorithm on one graph. */
public final class Trend {
    /** Each line's last value over its first. */
    private final Readings ends;
    /** Each value over the one before it. */
    private final Readings steps;

    private Trend(Readings ends, Readings steps) {
        this.ends = ends;
        this.steps = steps;
    }

    public static Trend of(Results results, Dimension numeric, Metric metric) {
        List<List<Results>> lines = results.by(cell -> List.of(cell.graph(), cell.name())).values().stream()
                .map(line -> points(line, numeric, metric))
                .filter(points -> points.size() > 1)
                .toList();
        return new Trend(
                Readings.of(lines.stream().map(line -> ratio(line.getLast(), line.get(0), metric))),
                Readings.of(lines.stream()
                        .flatMap(line -> IntStream.range(1, line.size())
                                .mapToObj(i -> ratio(line.get(i), line.get(i - 1), metric)))));
    }

    /** The lines of both. */
    public Trend and(Trend other) {
        return new Trend(ends.and(other.ends), steps.and(other.steps));
    }

    /** Each line's last value over its first, if that is not zero. */
    public List<Double> ends() {
        return ends.all().stream().map(Reading::value).toList();
    }

    /** Holds if every line ends above its start, and no step falls, both beyond noise. */
    public Finding rises() {
        return moves(Threshold.above(1), Threshold.below(1));
    }

    /** The mirror of {@link #rises}. */
    public Finding falls() {
        return moves(Threshold.below(1), Threshold.above(1));
    }

    /** Holds if some step rises and some step falls, each by more than this share of its start, beyond noise. */
    public Finding goesBothWays(double share) {
        return steps.some(Threshold.above(1 + share), "x")
                .about("a step up:")
                .and(steps.some(Threshold.below(1 - share), "x").about("a step down:"));
    }

    private Finding moves(Threshold along, Threshold against) {
        Finding finding = ends.every(along, "x").about("last over first:");
        long wrong = steps.all().stream()
                .filter(step -> against.judge(step) == Verdict.HOLDS)
                .count();
        return wrong == 0 ? finding : Finding.of(false, finding.measured() + "; steps the other way: " + wrong);
    }

    private static Optional<Reading> ratio(Results later, Results earlier, Metric metric) {
        return metric.reader().equals(Metric.SECONDS.reader())
                ? Reading.timeRatio(later, earlier, metric)
                : Reading.ratio(later, earlier, metric);
    }

    /** The points that were measured, in the order of x. */
    private static List<Results> points(Results line, Dimension numeric, Metric metric) {
        return new TreeMap<>(
                        line.by(cell -> ((Position.Numeric) numeric.position().apply(cell)).value()))
                .values().stream()
                        .filter(point -> point.mean(metric).isPresent())
                        .toList();
    }
}
