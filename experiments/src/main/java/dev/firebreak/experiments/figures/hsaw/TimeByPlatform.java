package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperTable;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Table 2. Its caption says eSIA and its text nSIA; this follows the text, and times eSIA on all cores beside it. */
final class TimeByPlatform extends HsawFigure {
    private static final List<String> PRINTED_PLATFORMS =
            List.of(Platforms.cores(1), Platforms.cores(8), Platforms.ONE_GPU, Platforms.TWO_GPUS);

    /** Seconds on each of those platforms. */
    private static final Map<Dataset, List<Double>> PRINTED = Map.of(
            Dataset.DBLP_655K, List.of(10.3, 1.7, 0.1, 0.05),
            Dataset.POKEC, List.of(36.6, 5.6, 0.3, 0.2),
            Dataset.SKITTER, List.of(34.1, 5.1, 0.2, 0.1),
            Dataset.LIVEJOURNAL, List.of(70.9, 10.1, 0.4, 0.25),
            Dataset.TWITTER_2010, List.of(2517.6, 371.2, 20.5, 12.6));

    TimeByPlatform() {
        super("table2", "nSIA's time and speedup factor by platform", PAPER_GRAPHS);
    }

    @Override
    public List<Cell> cells(Setup setup) {
        return graphs(setup, QUICK_GRAPHS).stream()
                .map(graph -> grid(setup, List.of(graph))
                        .timeoutSeconds(setup.pick(5.0, 60.0, 86_400.0))
                        .warmUpSeconds(setup.pick(0, 3, 3))
                        .runs(0))
                .map(grid -> Platforms.sweep(
                                grid.nodeBudgets(budget(setup)).algorithms(NSIA).repeats(setup.pick(1, 5, 10)), setup)
                        .and(grid.edgeBudgets(budget(setup)).algorithms(ESIA).repeats(setup.pick(1, 3, 10))))
                .flatMap(grid -> grid.cells().stream())
                .toList();
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(settingsNote(setup) + " k = " + budget(setup) + ". SpF is the speedup over one core.");
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        Results nsia = results.of(NSIA);
        List<Panel> panels = new ArrayList<>(byGraph(
                nsia,
                (title, runs) -> Plot.of(Platforms.DIMENSION, Metric.SECONDS)
                        .bars(title, runs)
                        .with(List.of(published(runs.first().graph())))));
        panels.addAll(byGraph(
                nsia,
                (title, runs) -> Plot.of(Platforms.DIMENSION, factor(runs)).bars(title, runs)));
        return List.of(chart(panels).withColumns(Math.max(2, panels.size() / 2)));
    }

    private static Series published(GraphSpec graph) {
        List<Point> points = PRINTED_PLATFORMS.stream()
                .flatMap(platform ->
                        printed(graph, platform).map(seconds -> Point.at(platform, Value.of(seconds))).stream())
                .toList();
        return Series.published(name(NSIA), NSIA, points);
    }

    /** Ours in the paper's layout, and then the paper's own, whose graphs and machine are seldom at hand. */
    @Override
    public List<PaperTable> paperTables(Setup setup, Results results) {
        PaperTable.Builder<Results> ours = PaperTable.of(
                        title(), List.copyOf(results.by(Cell::graph).values()))
                .label("dataset", runs -> runs.first().graph().title());
        for (String platform : results.of(NSIA).by(Platforms::name).keySet()) {
            ours.measured(
                            platform + ", s",
                            runs -> Platforms.on(platform, runs.of(NSIA)).value(Metric.SECONDS))
                    .published(platform + ", s", runs -> printed(runs.first().graph(), platform));
            if (!platform.equals(Platforms.cores(1))) {
                ours.measured(
                        platform + ", SpF",
                        runs -> Platforms.on(platform, runs.of(NSIA)).value(factor(runs.of(NSIA))));
            }
        }
        ours.measured(
                "eSIA on " + Platforms.cores(setup.threads()) + ", s",
                runs -> runs.of(ESIA).value(Metric.SECONDS));
        PaperTable.Builder<Dataset> theirs =
                PaperTable.of("The published times", PAPER_GRAPHS).label("dataset", Dataset::title);
        PRINTED_PLATFORMS.forEach(platform ->
                theirs.published(platform + ", s", dataset -> printed(new GraphSpec.Published(dataset), platform)));
        return List.of(ours.build(), theirs.build());
    }

    private static Metric factor(Results runs) {
        return Platforms.speedup(runs, Platforms.oneCore(runs), Metric.SECONDS, false);
    }

    private static Optional<Double> printed(GraphSpec graph, String platform) {
        return graph instanceof GraphSpec.Published named && PRINTED_PLATFORMS.contains(platform)
                ? Optional.ofNullable(PRINTED.get(named.dataset()))
                        .map(row -> row.get(PRINTED_PLATFORMS.indexOf(platform)))
                : Optional.empty();
    }

    @Override
    public Protocol protocol(Setup setup) {
        return timed(super.protocol(setup));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        Claim alike = Claim.paper(
                Platforms.SECTION,
                "eSIA's time is within a factor of 3 (our threshold) of nSIA's",
                "a strong similarity in performance",
                results -> Readings.timeRatios(
                                results.of(ESIA),
                                Platforms.on(Platforms.cores(setup.threads()), results.of(NSIA)),
                                Metric.SECONDS,
                                Cell::graph)
                        .every(Threshold.between(1 / 3.0, 3), "x"));
        return Stream.concat(Platforms.speedupClaims(setup, "over the graphs").stream(), Stream.of(alike))
                .toList();
    }
}
