package dev.firebreak.experiments.bench;

import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Labels;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.figures.Tables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import tech.tablesaw.api.Table;

/** Timings, each against the baseline of its class and setting on the fewest threads, as a table and as charts. */
record Speedups(List<Timing> timings) {
    private static final Comparator<Timing> LEGEND_ORDER = Comparator.comparing((Timing timing) -> !timing.isBaseline())
            .thenComparing(timing -> timing.threads() == 0)
            .thenComparing(Timing::variant)
            .thenComparingInt(Timing::threads);

    Speedups {
        timings = timings.stream()
                .sorted(Comparator.comparing(Timing::benchmark)
                        .thenComparing(Timing::setting)
                        .thenComparing(LEGEND_ORDER))
                .toList();
    }

    /** Empty if the class has no baseline. */
    Optional<Value> speedupOf(Timing timing) {
        return timings.stream()
                .filter(other -> other.isBaseline()
                        && other.benchmark().equals(timing.benchmark())
                        && other.setting().equals(timing.setting())
                        && other.unit().equals(timing.unit()))
                .findFirst()
                .map(timing::speedupOver);
    }

    Table table() {
        Function<Timing, Optional<Value.Measured>> score = timing -> measured(timing.score());
        Function<Timing, Optional<Value.Measured>> speedup =
                timing -> speedupOf(timing).flatMap(Speedups::measured);
        return new Tables.Builder<>("speedups", timings)
                .text("benchmark", Timing::benchmark)
                .text("setting", Timing::setting)
                .text("variant", Timing::variant)
                .whole("threads", timing -> Optional.of(timing.threads()).filter(count -> count > 0))
                .text("device", Timing::device)
                .text("status", timing -> timing.score() instanceof Value.Missing why ? why.label() : "finished")
                .number("score", timing -> score.apply(timing).map(Value.Measured::mean))
                .number("scoreCi95", timing -> score.apply(timing).map(Value.Measured::error))
                .text("unit", Timing::unit)
                .number("speedup", timing -> speedup.apply(timing).map(Value.Measured::mean))
                .number("speedupCi95", timing -> speedup.apply(timing).map(Value.Measured::error))
                .number("bytesPerOp", Timing::bytesPerOperation)
                .build();
    }

    /** The speedups, if any class has a baseline, and then the scores. */
    List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        List<Timing> compared =
                timings.stream().filter(timing -> speedupOf(timing).isPresent()).toList();
        if (!compared.isEmpty()) {
            List<Panel> panels = new ArrayList<>();
            group(compared, Timing::setting)
                    .forEach((setting, rows) -> panels.add(Panel.bars(
                            inWords(setting),
                            Axis.linear(""),
                            Axis.log("speedup"),
                            series(
                                    rows,
                                    row -> Point.at(row.title(), speedupOf(row).orElseThrow())))));
            charts.add(Chart.of("Speedup over the baseline on the fewest threads", panels)
                    .withColumns(1));
        }
        List<Panel> panels = new ArrayList<>();
        group(timings, timing -> timing.benchmark() + " " + timing.unit())
                .values()
                .forEach(rows -> panels.add(Panel.bars(
                        rows.get(0).title(),
                        Axis.linear(""),
                        Axis.log(rows.get(0).unit()),
                        series(rows, row -> Point.at(inWords(row.setting()), row.score())))));
        if (!panels.isEmpty()) {
            charts.add(Chart.of("JMH scores", panels));
        }
        return charts;
    }

    /** A line for each timing, for a terminal. */
    List<String> lines() {
        return timings.stream()
                .map(timing -> "%-20s %-22s %-22s %28s %-7s %s"
                        .formatted(
                                timing.benchmark(),
                                timing.setting(),
                                timing.label(),
                                text(timing.score()),
                                timing.unit(),
                                speedupOf(timing)
                                        .flatMap(Speedups::measured)
                                        .map(speedup -> "speedup " + text(speedup))
                                        .orElse(""))
                        .stripTrailing())
                .toList();
    }

    private static String inWords(String setting) {
        return setting.replace("weights=const:", "p = ");
    }

    private static List<Series> series(List<Timing> rows, Function<Timing, Point> point) {
        return group(rows.stream().sorted(LEGEND_ORDER).toList(), Timing::legend).entrySet().stream()
                .map(own -> new Series(
                        own.getKey(),
                        own.getValue().getFirst().variant(),
                        own.getValue().stream().map(point).toList()))
                .toList();
    }

    private static Map<String, List<Timing>> group(List<Timing> rows, Function<Timing, String> key) {
        return rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static Optional<Value.Measured> measured(Value value) {
        return value instanceof Value.Measured measured ? Optional.of(measured) : Optional.empty();
    }

    private static String text(Value value) {
        return value instanceof Value.Measured measured
                ? Labels.interval(measured.mean(), measured.error())
                : ((Value.Missing) value).label();
    }
}
