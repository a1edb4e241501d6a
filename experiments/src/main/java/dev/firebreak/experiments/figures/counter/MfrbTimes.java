package dev.firebreak.experiments.figures.counter;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.PaperTable;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Race;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The multi-feature paper's Table II. */
final class MfrbTimes extends MfrbFigure {
    private static final double MINUTE = 60;
    private static final double HOUR = 3600;
    private static final Dimension FEATURES =
            Dimension.categories("features r", cell -> Integer.toString(features(cell)));

    /** A row of the table, in seconds, for 2 to 5 features. */
    private record Printed(PaperGraph graph, String algorithm, double unit, List<Double> times) {}

    /** Revised-IMM's "3.18h" and "12.8h" can only be seconds. */
    private static final List<Printed> TABLE = List.of(
            new Printed(PaperGraph.NETSCI, PLAIN, MINUTE, List.of(7.56, 11.3, 14.4, 17.6)),
            new Printed(PaperGraph.NETSCI, IMM, 1, List.of(3.39, 3.18, 3.22, 2.83)),
            new Printed(PaperGraph.WIKIVT, PLAIN, HOUR, List.of(1.16, 1.68, 3.01, 3.61)),
            new Printed(PaperGraph.WIKIVT, IMM, 1, List.of(13.4, 12.8, 17.9, 12.8)),
            new Printed(PaperGraph.HETHPT, IMM, MINUTE, List.of(2.27, 1.67, 2.88, 2.60)),
            new Printed(PaperGraph.EPIONS, IMM, MINUTE, List.of(36.2, 31.5, 38.3, 37.8)));

    MfrbTimes() {
        super("table2", "Time by the number of features", ALL);
    }

    @Override
    public List<Cell> cells(Setup setup) {
        List<GraphSpec> graphs = graphs(setup);
        return grid(setup, graphs)
                .algorithms(IMM)
                .repeats(setup.pick(1, 5, 10))
                .and(greedy(setup, graphs, PLAIN, CELF).timeoutSeconds(setup.pick(5.0, 15.0, 86_400.0)))
                .nodeBudgets(budget(setup))
                .cells();
    }

    @Override
    public List<String> notes(Setup setup) {
        return Stream.concat(
                        super.notes(setup).stream(),
                        Stream.of("k = " + budget(setup)
                                + ". Greedy takes 200 simulations an estimate. Published times are"
                                + " from the authors' machine; Revised-IMM's 3.18h and 12.8h are read as seconds."))
                .toList();
    }

    @Override
    public List<PaperTable> paperTables(Setup setup, Results results) {
        return List.of(PaperTable.of(
                        title(), List.copyOf(results.by(MfrbFigure::setting).values()))
                .label("dataset", runs -> graphName(runs.first()))
                .label("r", runs -> Integer.toString(features(runs.first())))
                .measured("Revised-IMM, s", runs -> runs.of(IMM).value(Metric.SECONDS))
                .published("Revised-IMM, s", runs -> printed(IMM, runs.first()))
                .measured("Greedy, s", runs -> runs.of(PLAIN).value(Metric.SECONDS))
                .published("Greedy, s", runs -> printed(PLAIN, runs.first()))
                .measured("Greedy (CELF), s", runs -> runs.of(CELF).value(Metric.SECONDS))
                .label("speedup", runs -> speedup(runs.of(IMM), runs.of(PLAIN)))
                .published(
                        "speedup",
                        runs -> printed(PLAIN, runs.first())
                                .flatMap(greedy -> printed(IMM, runs.first()).map(imm -> Math.round(greedy / imm))))
                .build());
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(chart(panels(
                results,
                MfrbFigure::graphName,
                (title, runs) -> Plot.of(FEATURES, Metric.SECONDS)
                        .bars(title, runs)
                        .with(List.of(published(IMM, runs), published(PLAIN, runs))))));
    }

    private static Series published(String id, Results runs) {
        List<Point> points = runs.by(MfrbFigure::features).values().stream()
                .map(Results::first)
                .flatMap(cell ->
                        printed(id, cell)
                                .map(seconds -> new Point(FEATURES.position().apply(cell), Value.of(seconds)))
                                .stream())
                .toList();
        return Series.published(PaperNames.of(id), id, points);
    }

    private static Optional<Double> printed(String id, Cell cell) {
        return TABLE.stream()
                .filter(row -> row.graph.is(cell.graph()) && row.algorithm.equals(id))
                .findFirst()
                .map(row -> Math.round(100 * row.unit * row.times.get(features(cell) - 2)) / 100.0);
    }

    @Override
    public List<Claim> claims(Setup setup) {
        UnaryOperator<Protocol> small = protocol -> PaperGraph.only(protocol, SMALL);
        return List.of(
                Claim.paper(
                                SECTION,
                                "Revised-IMM is 10x (our threshold) faster than Greedy in every setting",
                                "it reduced the running time significantly",
                                results -> Race.of(results.of(IMM), results.of(PLAIN))
                                        .every(10))
                        .under(small),
                Claim.paper(
                                "Table II",
                                "Revised-IMM is 134x faster than Greedy in every setting, the least ratio in the table",
                                "134x to 1,015x",
                                results -> Race.of(results.of(IMM), results.of(PLAIN))
                                        .every(134))
                        .under(small)
                        .ofTheirProgram(),
                Claim.paper(
                                SECTION,
                                "At k = 20, Revised-IMM reaches 99% (our threshold) of Greedy's objective",
                                "faster without losing approximation",
                                results -> objectiveReaches(Threshold.atLeast(99), results.of(IMM), results.of(CELF)))
                        .under(small),
                Claim.own(
                        "Revised-IMM is 10x faster than Greedy with CELF",
                        results -> Race.of(results.of(IMM), results.of(CELF)).every(10)));
    }
}
