package dev.firebreak.experiments.figures.counter;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The RBR paper's Table III. */
final class RbrTimes extends RbrFigure {
    private static final Dimension SETTING = Dimension.categories("dataset and model", RbrFigure::setting);

    RbrTimes() {
        super("table3", "Time and the number of R-tuples");
    }

    /** Plain Greedy takes hours, and stopping it early still bounds the speedup. */
    @Override
    public List<Cell> cells(Setup setup) {
        return atTableCounts(setup, graphs(setup))
                .and(grid(setup, graphs(setup)))
                .algorithms(RBR)
                .repeats(setup.pick(1, 5, 10))
                .and(greedy(setup, PLAIN, 10_000).timeoutSeconds(setup.pick(5.0, 15.0, 86_400.0)))
                .and(celf(setup))
                .nodeBudgets(budget(setup))
                .cells();
    }

    @Override
    public List<String> notes(Setup setup) {
        return Stream.concat(
                        super.notes(setup).stream(),
                        Stream.of("k = " + budget(setup)
                                + ". RBR is timed at Table III's number of R-tuples; the derived count is"
                                + " what our formulas draw. Greedy takes 2,000 simulations an estimate, on the small graphs"
                                + " only. Published times are from the authors' machine."))
                .toList();
    }

    @Override
    public List<PaperTable> paperTables(Setup setup, Results results) {
        return List.of(PaperTable.of(
                        title(), List.copyOf(results.by(RbrFigure::setting).values()))
                .label("setting", runs -> setting(runs.first()))
                .measured("R-tuples", runs -> timed(runs).value(Metric.SAMPLES))
                .published("R-tuples", runs -> Printed.of(runs.first()).map(Printed::tuples))
                .measured("derived count", runs -> derived(runs).value(Metric.SAMPLES))
                .measured("RBR, s", runs -> timed(runs).value(Metric.SECONDS))
                .published("RBR, s", runs -> Printed.of(runs.first()).map(Printed::seconds))
                .measured("Greedy, s", runs -> runs.of(PLAIN).value(Metric.SECONDS))
                .published("Greedy, s", runs -> greedySeconds(runs.first()))
                .measured("Greedy (CELF), s", runs -> runs.of(CELF).value(Metric.SECONDS))
                .label("speedup", runs -> speedup(timed(runs), runs.of(PLAIN)))
                .published(
                        "speedup",
                        runs -> Printed.of(runs.first())
                                .flatMap(row -> greedySeconds(runs.first())
                                        .map(seconds -> Math.round(seconds / row.seconds()))))
                .build());
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        Panel times = Plot.of(SETTING, Metric.SECONDS)
                .bars("Time", results.where(cell -> tuples(cell) > 0))
                .with(List.of(
                        published(RBR, results, cell -> Printed.of(cell).map(Printed::seconds)),
                        published(PLAIN, results, RbrTimes::greedySeconds)));
        return List.of(chart(List.of(times)));
    }

    private static Series published(String id, Results results, Function<Cell, Optional<Double>> seconds) {
        List<Point> points = new ArrayList<>();
        results.by(RbrFigure::setting)
                .forEach((setting, runs) ->
                        seconds.apply(runs.first()).ifPresent(value -> points.add(Point.at(setting, Value.of(value)))));
        return Series.published(PaperNames.of(id), id, points);
    }

    private static Optional<Double> greedySeconds(Cell cell) {
        return Printed.of(cell).map(Printed::greedyMinutes).map(minutes -> 60.0 * minutes);
    }

    @Override
    public List<Claim> claims(Setup setup) {
        UnaryOperator<Protocol> small = protocol -> PaperGraph.only(protocol, GRAPHS.subList(0, 2));
        return List.of(
                Claim.paper(
                                "5.1.1",
                                "RBR is faster than Greedy in every setting",
                                "more efficient",
                                results -> Race.of(timed(results), results.of(PLAIN))
                                        .every(1))
                        .under(small),
                Claim.paper(
                                "Table III",
                                "RBR is 8,000x faster than Greedy in every setting, the least ratio in the table",
                                "8,000x to 151,000x",
                                results -> Race.of(timed(results), results.of(PLAIN))
                                        .every(8000))
                        .under(small)
                        .ofTheirProgram(),
                Claim.own(
                                "RBR is 100x faster than Greedy with CELF",
                                results -> Race.of(timed(results), results.of(CELF))
                                        .every(100))
                        .under(whereCelfRuns(setup)),
                Claim.own(
                        "The derived formulas draw Table III's number of R-tuples, to within 20%",
                        results -> percents(
                                        derived(results)
                                                .where(cell -> Printed.of(cell).isPresent()),
                                        timed(results),
                                        Metric.SAMPLES)
                                .every(Threshold.between(80, 120), "%")));
    }

    private static Results timed(Results results) {
        return results.of(RBR).where(cell -> tuples(cell) > 0);
    }

    private static Results derived(Results results) {
        return results.of(RBR).where(cell -> tuples(cell) == 0);
    }
}
