package dev.firebreak.experiments.figures.scale;

import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.DefaultSolver;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Figure;
import dev.firebreak.experiments.figures.FigureSet;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.NamedFigure;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.kernels.graph.WeightScheme;
import java.util.ArrayList;
import java.util.List;

/** The figure {@code scale}: how time and memory grow with the graph. */
public final class ScaleFigure extends NamedFigure implements FigureSet {
    /** That of the 1.5-billion-edge Twitter graph. */
    private static final int DENSITY = 35;

    private static final int SOURCES = 100;
    private static final int SUSPECTS = 1000;
    private static final int BUDGET = 100;

    private static final int HUBS = 10;
    private static final double ACTOR_RATIO = 0.9;
    private static final int ACTOR_SECONDS = 180;
    private static final int MOST_BYTES_PER_EDGE = 10;

    /** The heap gives a large array whole regions of up to 32 MB, which would swamp a smaller graph. */
    private static final int MEASURABLE_ARCS = 30_000_000;

    private static final Dimension EDGES = Dimension.numbers(Axis.log("edges"), cell -> (double) arcs(cell));
    private static final Metric SIZE = Metric.statistic(Load.BYTES_PER_EDGE, Axis.linear("bytes an edge"));

    public ScaleFigure() {
        super("scale", "Time and memory by the size of the graph");
    }

    @Override
    public List<Figure> figures() {
        return List.of(this);
    }

    @Override
    public List<Cell> cells(Setup setup) {
        SourceRule sources = SourceRule.random(setup.pick(2, SOURCES, SOURCES));
        return grid(setup, ProblemKind.IC_BLOCK, sources)
                .tasks(List.of(new Load(), new Footprint("sandimin-minus")))
                .and(grid(setup, ProblemKind.IC_BLOCK, sources)
                        .tasks(List.of(new Footprint("firebreak")))
                        .timeoutSeconds(solverSeconds(setup)))
                .and(grid(setup, ProblemKind.IC_COUNTER, sources).tasks(List.of(new Footprint("rbr"))))
                .and(grid(setup, ProblemKind.LT_INTERDICT, SourceRule.suspects(setup.pick(10, SUSPECTS, SUSPECTS)))
                        .tasks(List.of(new Footprint("nsia"))))
                .and(actors(setup))
                .cells();
    }

    /** A real graph of 30 million arcs. It has hubs for sources, so its point is a harder problem than its neighbours. */
    private static Grid actors(Setup setup) {
        return setup.grid(ProblemKind.IC_BLOCK)
                .graphs(List.of(setup.graph(Dataset.ACTORS)))
                .weights(WeightScheme.WEIGHTED_CASCADE)
                .sources(SourceRule.topDegree(HUBS))
                .nodeBudgets(setup.pick(2, BUDGET, BUDGET))
                .timeoutSeconds(setup.pick(1, 20, ACTOR_SECONDS))
                .settings(settings -> settings.gap(1 - ACTOR_RATIO))
                .warmUpSeconds(0)
                .repeats(1)
                .runs(0)
                .tasks(List.of(new Footprint(DefaultSolver.ID)));
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        Results loads = results.where(cell -> cell.task() instanceof Load);
        Results solves = results.where(cell -> cell.task() instanceof Footprint);
        Axis time = Metric.SECONDS.axis();
        List<Series> reads = new ArrayList<>();
        reads.addAll(new Plot(EDGES, Metric.statistic(Load.PARSE_SECONDS, time), cell -> "from text").series(loads));
        reads.addAll(
                new Plot(EDGES, Metric.statistic(Load.CACHED_SECONDS, time), cell -> "from the cache").series(loads));
        return List.of(chart(List.of(
                        Panel.lines("Loading", EDGES.axis(), time, reads),
                        new Plot(EDGES, SIZE, cell -> "stored").lines("The graph, in both directions", loads),
                        new Plot(EDGES, Metric.statistic(Footprint.SOLVE_SECONDS, time), ScaleFigure::seriesOf)
                                .lines("Solving", solves),
                        new Plot(
                                        EDGES,
                                        Metric.statistic(Footprint.PEAK_MEGABYTES, Axis.log("peak heap (MB)")),
                                        ScaleFigure::seriesOf)
                                .lines("Memory, with the graph", solves)))
                .withColumns(2));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                Claim.own(
                        "A graph of 30 million edges or more takes at most " + MOST_BYTES_PER_EDGE + " bytes an edge",
                        results -> Finding.every(
                                results.where(cell -> cell.task() instanceof Load && arcs(cell) >= MEASURABLE_ARCS)
                                        .means(SIZE, Cell::graph),
                                bytes -> bytes <= MOST_BYTES_PER_EDGE,
                                " bytes")),
                Claim.own(
                        "On the actor graph, Firebreak certifies " + ACTOR_RATIO + " within " + ACTOR_SECONDS + " s",
                        results -> certifiesInTime(results.where(cell -> cell.graph() instanceof GraphSpec.Published
                                && cell.timeoutSeconds() >= ACTOR_SECONDS))));
    }

    /** The time is tested too, since {@code --timeout} may have lifted the cell's own limit. */
    private static Finding certifiesInTime(Results actors) {
        return Finding.every(actors.means(DefaultSolver.RATIO, Cell::graph), ratio -> ratio >= ACTOR_RATIO, "")
                .and(Finding.every(actors.means(Metric.SECONDS, Cell::graph), time -> time <= ACTOR_SECONDS, " s"));
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(
                "Undirected power-law graphs of " + DENSITY
                        + " arcs a node, under weighted cascade; --datasets does not apply.",
                "Except under smoke, k = " + BUDGET + ", against " + SOURCES + " random sources, or " + SUSPECTS
                        + " suspects for nSIA. One run each.",
                "Unless --timeout sets another limit, Firebreak may take " + solverSeconds(setup) + " s.",
                "The actor graph is real, and has its " + HUBS
                        + " hubs for sources. There Firebreak stops at a ratio of " + ACTOR_RATIO + ".",
                "The heap is counted in regions of up to 32 MB. Its peak includes garbage, so it is an upper bound on what a run needs.");
    }

    private static Grid grid(Setup setup, ProblemKind problem, SourceRule sources) {
        List<Integer> sizes = setup.pick(
                List.of(4_000, 8_000),
                List.of(1_000_000, 3_000_000, 10_000_000),
                List.of(3_000_000, 30_000_000, 300_000_000));
        return setup.grid(problem)
                .graphs(sizes.stream()
                        .map(arcs -> new GraphSpec.PowerLaw(arcs / DENSITY, arcs))
                        .toList())
                .sources(sources)
                .nodeBudgets(setup.pick(2, BUDGET, BUDGET))
                .timeoutSeconds(setup.pick(5, 20, 3600))
                .warmUpSeconds(0)
                .repeats(1)
                .runs(0);
    }

    private static int solverSeconds(Setup setup) {
        return setup.pick(1, 20, 600);
    }

    private static long arcs(Cell cell) {
        if (cell.graph() instanceof GraphSpec.StandIn standIn) {
            return standIn.dataset().arcs()
                    * standIn.nodes()
                    / standIn.dataset().nodes();
        }
        return cell.graph() instanceof GraphSpec.PowerLaw generated ? generated.arcs() : Dataset.ACTORS.arcs();
    }

    private static String seriesOf(Cell cell) {
        return PaperNames.of(cell)
                + (cell.graph() instanceof GraphSpec.PowerLaw
                        ? ""
                        : " on " + cell.graph().title());
    }
}
