package dev.firebreak.experiments.figures;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.charts.Variation;
import dev.firebreak.experiments.records.Run;
import dev.firebreak.experiments.records.Status;
import dev.firebreak.experiments.statistics.Student;
import dev.firebreak.kernels.estimate.Estimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Cells and their runs, in the order declared, with the ways to select and average them. */
public record Results(Map<Cell, Run> runs) {

    public boolean isEmpty() {
        return runs.isEmpty();
    }

    /** The first cell, which stands for a group in whatever they share. */
    public Cell first() {
        return runs.keySet().iterator().next();
    }

    public Results where(Predicate<Cell> test) {
        Map<Cell, Run> kept = new LinkedHashMap<>(runs);
        kept.keySet().removeIf(test.negate());
        return new Results(kept);
    }

    /** The runs of the algorithms or other tasks with these names. */
    public Results of(String... names) {
        return where(cell -> List.of(names).contains(cell.name()));
    }

    /** The runs that can decide a claim: all but those on stand-ins. */
    public Results onRealGraphs() {
        return where(cell -> !(cell.graph() instanceof GraphSpec.StandIn));
    }

    /** The runs of one of the figure's grids. */
    public Results in(Grid grid) {
        return where(Set.copyOf(grid.cells())::contains);
    }

    /** Groups, in the order first met. */
    public <K> Map<K, Results> by(Function<Cell, K> key) {
        Map<K, Results> groups = new LinkedHashMap<>();
        runs.forEach((cell, run) -> groups.computeIfAbsent(key.apply(cell), _ -> new Results(new LinkedHashMap<>()))
                .runs
                .put(cell, run));
        return groups;
    }

    /**
     * The mean with its 95% interval: Student's over the source sets if there are several, else over the repeats, and
     * the run's own for one run. A mean over any other parameter has none. If any run lacks the number then so does the
     * mean, which would otherwise favour the runs that were quick.
     */
    public Value value(Metric metric) {
        List<Estimate> estimates = new ArrayList<>();
        for (Run run : runs.values()) {
            Optional<Estimate> estimate = metric.reader().apply(run);
            if (estimate.isEmpty()) {
                return missing(run.status());
            }
            estimates.add(estimate.get());
        }
        if (runs.size() < 2) {
            return isEmpty()
                    ? Value.Missing.NOT_RUN
                    : Value.of(estimates.get(0).mean(), estimates.get(0).ci95(), Variation.SIMULATIONS);
        }
        double[] means = estimates.stream().mapToDouble(Estimate::mean).toArray();
        if (by(Results::measurement).size() > 1) {
            return Value.of(Student.mean(means).mean());
        }
        Function<Cell, SourceRule> sources = cell -> cell.instance().sources();
        boolean sets = by(sources).size() > 1;
        Estimate mean = Student.mean(
                sets
                        ? means(metric, sources).stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()
                        : means);
        return Value.of(mean.mean(), mean.ci95(), sets ? Variation.SOURCE_SETS : Variation.REPEATS);
    }

    /** Equal for cells that differ only in their seeds, and in which nodes their sources are. */
    private static List<Object> measurement(Cell cell) {
        return List.of(
                Grid.of(cell.instance())
                        .sources(new SourceRule.Listed(List.of()))
                        .seed(0)
                        .cells()
                        .get(0)
                        .instance(),
                cell.instance().sources().count(),
                cell.task(),
                cell.settings().toBuilder().seed(0).build(),
                cell.threads());
    }

    /** The mean of {@link #value}, if there is one. */
    public Optional<Double> mean(Metric metric) {
        return value(metric) instanceof Value.Measured measured ? Optional.of(measured.mean()) : Optional.empty();
    }

    /** The half-width of each measurement's interval, on average; 0 where it has none. Its sources are taken as given. */
    double error(Metric metric) {
        return by(cell -> List.of(measurement(cell), cell.instance().sources())).values().stream()
                .mapToDouble(runs -> runs.value(metric) instanceof Value.Measured measured && measured.error() > 0
                        ? measured.error()
                        : 0)
                .average()
                .orElse(0);
    }

    /** The mean of each group that has one. */
    public List<Double> means(Metric metric, Function<Cell, ?> group) {
        return by(group).values().stream()
                .flatMap(results -> results.mean(metric).stream())
                .toList();
    }

    /** These runs' mean over the others', on each instance where both have one and the others' is not zero. */
    public List<Double> ratios(Results others, Metric metric) {
        return ratios(others, metric, Cell::instance);
    }

    /** As {@link #ratios(Results, Metric)}, pairing the runs by any key. */
    public <K> List<Double> ratios(Results others, Metric metric, Function<Cell, K> pair) {
        return paired(
                others,
                pair,
                (own, other) -> own.mean(metric)
                        .flatMap(above ->
                                other.mean(metric).filter(below -> below != 0).map(below -> above / below)));
    }

    /**
     * How many times faster these runs are than the rival's, on each instance. A time-out counts as the time that it
     * had used, and an instance on which both timed out is left out.
     */
    public List<Double> speedupsOver(Results rival) {
        return paired(
                rival,
                Cell::instance,
                (own, other) -> own.mean(Metric.SECONDS)
                        .or(() -> other.mean(Metric.SECONDS))
                        .flatMap(oneFinished -> other.ratios(own, Metric.SECONDS_AT_LEAST).stream()
                                .findFirst()));
    }

    /** Holds if no run finished, and some ran out of memory. Runs that ended in other ways decide nothing. */
    public Finding ranOutOfMemory() {
        long full = count(Status.OUT_OF_MEMORY);
        long finished = count(Status.FINISHED);
        return full + finished == 0
                ? Finding.unfinished()
                : Finding.of(finished == 0, "runs out of memory: " + full + ", finished: " + finished);
    }

    private long count(Status status) {
        return runs.values().stream().filter(run -> run.status() == status).count();
    }

    <K, T> List<T> paired(Results others, Function<Cell, K> pair, BiFunction<Results, Results, Optional<T>> compare) {
        Map<K, Results> partners = others.by(pair);
        return by(pair).entrySet().stream()
                .flatMap(
                        own -> Optional.ofNullable(partners.get(own.getKey()))
                                .flatMap(other -> compare.apply(own.getValue(), other))
                                .stream())
                .toList();
    }

    private static Value missing(Status status) {
        return switch (status) {
            case TIMED_OUT -> Value.Missing.TIMED_OUT;
            case OUT_OF_MEMORY -> Value.Missing.OUT_OF_MEMORY;
            case FAILED -> Value.Missing.FAILED;
            case NOT_RUN, FINISHED -> Value.Missing.NOT_RUN;
        };
    }
}
