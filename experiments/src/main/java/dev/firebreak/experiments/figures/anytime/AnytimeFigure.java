package dev.firebreak.experiments.figures.anytime;

import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.cells.Instance;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.DefaultSolver;
import dev.firebreak.experiments.figures.Figure;
import dev.firebreak.experiments.figures.FigureSet;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.NamedFigure;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.kernels.graph.WeightScheme;
import java.util.ArrayList;
import java.util.List;

/** The figure {@code anytime}: the default solver's saving and upper bound by its time limit, and each rival as one point. */
public final class AnytimeFigure extends NamedFigure implements FigureSet {
    private static final String SOLVER = DefaultSolver.ID;
    private static final List<String> RIVALS =
            List.of("sandimin-minus", "sandimin-published", "sandimin", "ag", "gr", "reversed-flow");
    private static final WeightScheme GIANT = new WeightScheme.Constant(0.1);
    private static final int SOURCES = 10;
    private static final int BUDGET = 20;

    /** A time limit may be passed by this share, or by these seconds if that is more. */
    private static final double LATE = 0.1;

    private static final double LATE_SECONDS = 0.25;

    public AnytimeFigure() {
        super("anytime", "Saving and certified bound against time");
    }

    @Override
    public List<Figure> figures() {
        return List.of(this);
    }

    @Override
    public List<Cell> cells(Setup setup) {
        List<Double> limits = setup.pick(
                List.of(0.5, 1.0), List.of(0.1, 0.3, 1.0, 3.0, 10.0), List.of(0.1, 0.3, 1.0, 3.0, 10.0, 30.0, 100.0));
        Grid grid = setup.grid(ProblemKind.IC_BLOCK)
                .graphs(setup.graphs(
                        List.of(Dataset.EMAIL_EU_CORE, Dataset.WIKI_VOTE),
                        List.of(Dataset.EMAIL_EU_CORE, Dataset.WIKI_VOTE, Dataset.FACEBOOK, Dataset.CA_HEPPH)))
                .weights(WeightScheme.WEIGHTED_CASCADE, GIANT)
                .sources(SourceRule.influential(SOURCES))
                .nodeBudgets(setup.pick(3, BUDGET, BUDGET))
                .timeoutSeconds(setup.pick(5.0, 15.0, 600.0))
                .warmUpSeconds(setup.pick(0.0, 0.2, 3.0))
                .runs(setup.pick(200, 4_000, 100_000))
                .repeats(setup.pick(1, 1, 3));
        Grid rivals = grid.algorithms(RIVALS);
        return grid.tasks(limits.stream().map(TimeLimited::new).toList())
                .and(
                        setup.profile() == Profile.SMOKE
                                ? rivals.settings(
                                        settings -> settings.samples(20).epsilon(0.5))
                                : rivals)
                .cells();
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(chart(results.by(Cell::instance).values().stream()
                        .map(AnytimeFigure::panel)
                        .toList())
                .withColumns(2));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                Claim.own(
                        "Every time limit gives a ratio above 0",
                        results -> Finding.every(
                                results.of(SOLVER).means(DefaultSolver.RATIO, cell -> cell), ratio -> ratio > 0, "")),
                Claim.own(
                        "A time limit is kept to within 10% or a quarter of a second",
                        results -> Finding.every(lateness(results), share -> share <= 1, " of that")));
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(
                "Each of Firebreak's points is a run of its own, under a time limit that it need not use up.",
                setup.profile() == Profile.SMOKE
                        ? "The rivals' sample counts are cut to 20, and epsilon is 0.5."
                        : "k = " + BUDGET + ", against " + SOURCES
                                + " influential sources. The rivals have their default options.");
    }

    /** By how much each run passed its limit, as a share of what is allowed. */
    private static List<Double> lateness(Results results) {
        List<Double> shares = new ArrayList<>();
        results.of(SOLVER).by(cell -> cell).forEach((cell, run) -> {
            double limit = ((TimeLimited) cell.task()).seconds();
            run.mean(Metric.SECONDS_AT_LEAST)
                    .ifPresent(took -> shares.add(Math.max(0, took - limit) / Math.max(LATE_SECONDS, LATE * limit)));
        });
        return shares;
    }

    private static Panel panel(Results setting) {
        List<Series> series = new ArrayList<>();
        series.add(new Series(PaperNames.of(SOLVER), SOLVER, points(setting.of(SOLVER), Metric.SAVED)));
        series.add(Series.of("its certified upper bound", points(setting.of(SOLVER), DefaultSolver.UPPER_BOUND)));
        RIVALS.forEach(id -> series.add(new Series(PaperNames.of(id), id, points(setting.of(id), Metric.SAVED))));
        Instance instance = setting.first().instance();
        String title =
                instance.graph().title() + (instance.weights().equals(GIANT) ? ", p = 0.1" : ", weighted cascade");
        return Panel.lines(title, Metric.SECONDS.axis(), Metric.SAVED.axis(), series);
    }

    /** One for each task, at the time that it took. */
    private static List<Point> points(Results results, Metric metric) {
        return results.by(Cell::task).values().stream()
                .map(runs -> Point.at(runs.mean(Metric.SECONDS_AT_LEAST).orElse(Double.NaN), runs.value(metric)))
                .toList();
    }
}
