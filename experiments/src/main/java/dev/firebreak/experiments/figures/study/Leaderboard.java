package dev.firebreak.experiments.figures.study;

import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Labels;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.charts.Variation;
import dev.firebreak.experiments.figures.Csv;
import dev.firebreak.experiments.figures.PaperTable;
import dev.firebreak.experiments.figures.Survey;
import dev.firebreak.experiments.figures.Tables;
import dev.firebreak.experiments.figures.study.Trial.Posed;
import dev.firebreak.experiments.statistics.Student;
import dev.firebreak.kernels.estimate.Estimate;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import tech.tablesaw.api.Table;

/** Each algorithm over all the problems of a part of the study, the best first. */
public final class Leaderboard {
    static final String NAME = "leaderboard";
    public static final String FILE = NAME + ".csv";

    private static final String METHOD = "A share is a mean over the problems, and a run that did not finish saves"
            + " nothing. The bound is the certified most that any plan can save, so the best possible plan may reach"
            + " less than 100% of it. A time is the geometric mean over the problems that were finished.";

    private final List<Row> rows = new ArrayList<>();

    /** The shares are in percent. */
    private record Row(
            String part,
            String algorithm,
            Optional<Estimate> ofBound,
            Optional<Estimate> ofBest,
            Optional<Double> seconds,
            int finished,
            int problems) {

        double rank() {
            return ofBound.or(() -> ofBest).map(Estimate::mean).orElse(0.0);
        }
    }

    Leaderboard(Trials trials) {
        trials.by(Setting::part)
                .forEach((part, here) -> here.algorithms().stream()
                        .map(algorithm -> row(part, here, algorithm))
                        .sorted(Comparator.comparingDouble(Row::rank).reversed())
                        .forEach(rows::add));
    }

    private static Row row(String part, Trials here, String algorithm) {
        List<Double> times = here.problems().stream()
                .flatMap(problem -> here.seconds(problem, algorithm).stream())
                .toList();
        return new Row(
                part,
                algorithm,
                share(here, algorithm, here::bound),
                share(here, algorithm, here::best),
                Optional.of(Math.exp(times.stream().collect(Collectors.averagingDouble(Math::log))))
                        .filter(_ -> !times.isEmpty()),
                times.size(),
                here.problems().size());
    }

    /** The settings are averaged first, so that the interval varies over source sets alone. */
    private static Optional<Estimate> share(Trials here, String algorithm, Function<Posed, Optional<Double>> whole) {
        Map<Integer, List<Double>> bySet = new TreeMap<>();
        for (Posed problem : here.problems()) {
            whole.apply(problem)
                    .filter(most -> most > 0)
                    .ifPresent(most -> bySet.computeIfAbsent(problem.sourceSet(), _ -> new ArrayList<>())
                            .add(100 * here.saved(problem, algorithm).orElse(0.0) / most));
        }
        double[] means = bySet.values().stream()
                .mapToDouble(shares -> shares.stream().collect(Collectors.averagingDouble(Double::doubleValue)))
                .toArray();
        return means.length == 0 ? Optional.empty() : Optional.of(Student.mean(means));
    }

    Table numbers() {
        return new Tables.Builder<>(NAME, rows)
                .text("part", Row::part)
                .text("algorithm", Row::algorithm)
                .estimate("percentOfBound", Row::ofBound)
                .estimate("percentOfBest", Row::ofBest)
                .number("seconds", Row::seconds)
                .whole("finished", row -> Optional.of(row.finished()))
                .whole("problems", row -> Optional.of(row.problems()))
                .build();
    }

    Survey.NamedTable printed() {
        PaperTable.Builder<Row> table = PaperTable.of("Leaderboard", rows);
        if (rows.stream().anyMatch(row -> !row.part().isEmpty())) {
            table.label("Part", Row::part);
        }
        table.label("Algorithm", Row::algorithm);
        if (hasBound()) {
            table.measured("% of the bound", row -> value(row.ofBound()));
        }
        table.measured("% of the best found", row -> value(row.ofBest()))
                .measured("Time (s)", row -> row.seconds().map(Value::of).orElse(Value.Missing.NOT_RUN))
                .label("Finished", row -> row.finished() + " of " + row.problems());
        return new Survey.NamedTable(NAME, table.build(), List.of(METHOD));
    }

    /** The leaderboard in a sweep's results folder, for a terminal. */
    public static List<String> lines(Path folder) {
        try {
            List<List<String>> table = Csv.read(folder.resolve(FILE));
            List<String> lines = new ArrayList<>();
            String part = null;
            for (List<String> row : table.subList(1, table.size())) {
                Function<String, String> field = name -> row.get(table.get(0).indexOf(name));
                if (!field.apply("part").equals(part)) {
                    part = field.apply("part");
                    lines.add(line(part, "% of the bound", "% of the best found", "time (s)", "finished"));
                }
                lines.add(line(
                        "  " + field.apply("algorithm"),
                        interval(field.apply("percentOfBound"), field.apply("percentOfBoundCi95")),
                        interval(field.apply("percentOfBest"), field.apply("percentOfBestCi95")),
                        interval(field.apply("seconds"), ""),
                        field.apply("finished") + " of " + field.apply("problems")));
            }
            return lines;
        } catch (IOException unreadable) {
            throw new UncheckedIOException("cannot read " + folder.resolve(FILE) + ": " + unreadable, unreadable);
        }
    }

    private static String line(String name, String ofBound, String ofBest, String seconds, String finished) {
        return String.format(
                Locale.ROOT, "%-24s %16s %20s %11s %10s", Labels.printable(name), ofBound, ofBest, seconds, finished);
    }

    private static String interval(String mean, String error) {
        return mean.isEmpty()
                ? ""
                : Labels.interval(Double.parseDouble(mean), error.isEmpty() ? 0 : Double.parseDouble(error));
    }

    /** Quality against time, with a panel for each part. */
    Chart chart() {
        Axis share = Axis.linear(hasBound() ? "% of the bound" : "% of the best found");
        Map<String, List<Series>> parts = rows.stream()
                .collect(Collectors.groupingBy(
                        Row::part, LinkedHashMap::new, Collectors.mapping(this::series, Collectors.toList())));
        return Chart.of(
                        "Leaderboard",
                        parts.entrySet().stream()
                                .map(part -> Panel.scatter(part.getKey(), Axis.log("time (s)"), share, part.getValue()))
                                .toList())
                .withNote(METHOD);
    }

    private Series series(Row row) {
        Value share = row.finished() == 0 ? Value.Missing.FAILED : value(hasBound() ? row.ofBound() : row.ofBest());
        return Series.ofAlgorithm(
                row.algorithm(), List.of(Point.at(row.seconds().orElse(Double.NaN), share)));
    }

    private boolean hasBound() {
        return rows.stream().anyMatch(row -> row.ofBound().isPresent());
    }

    private static Value value(Optional<Estimate> share) {
        return share.map(mean -> Value.of(mean.mean(), mean.ci95(), Variation.SOURCE_SETS))
                .orElse(Value.Missing.NOT_RUN);
    }
}
