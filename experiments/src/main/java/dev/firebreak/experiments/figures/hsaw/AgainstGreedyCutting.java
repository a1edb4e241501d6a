package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Race;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import dev.firebreak.kernels.graph.WeightScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Figure 4: eSIA against GreedyCutting, averaged over runs with one source each, where their objectives agree. */
final class AgainstGreedyCutting extends HsawFigure {
    private static final String SECTION = "6.2";
    private static final String CUTTING = "greedy-cutting";
    private static final int FEW = 100;
    private static final int MANY = 500;
    private static final int PAPER_SOURCES = 10;

    AgainstGreedyCutting() {
        super("fig4", "eSIA against GreedyCutting, with one source", List.of(Dataset.SKITTER));
    }

    @Override
    public List<Cell> cells(Setup setup) {
        Grid grid = setup.grid(ProblemKind.LT_INTERDICT)
                .graphs(graphs(setup, List.of(Dataset.EPINIONS)))
                .weights(WeightScheme.RANDOM_NORMALIZED)
                .sources(IntStream.range(0, sources(setup))
                        .mapToObj(rank -> SourceRule.topDegree(1).skipping(rank).withRandomProbabilities())
                        .toArray(SourceRule[]::new))
                .edgeBudgets(budgets(setup))
                .threads(List.of(1))
                .repeats(1)
                .timeoutSeconds(setup.pick(5.0, 60.0, 86_400.0))
                .runs(setup.pick(100, 2000, 10_000));
        Grid esia = grid.algorithms(ESIA).epsilons(List.of(epsilon(setup)));
        return esia.and(grid.algorithms(CUTTING).samples(List.of(FEW, MANY)))
                .and(Platforms.onCuda(esia).runs(0))
                .cells();
    }

    @Override
    public Protocol protocol(Setup setup) {
        return super.protocol(setup)
                .deviating("the range of k is inferred")
                .reducedIf(sources(setup) < PAPER_SOURCES, sources(setup) + " of 10 sources");
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        List<Panel> panels = new ArrayList<>(byGraph(cpu(results), (title, runs) -> means(SUSPENSION, title, runs)));
        panels.addAll(byGraph(results, (title, runs) -> means(Metric.SECONDS, title, runs)));
        return List.of(chart(panels));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                Claim.paper(
                        SECTION,
                        "eSIA suspends 10% more than GreedyCutting, with 100 samples and with 500, at every k",
                        "10% to 50% more",
                        results -> gains(cpu(results).of(ESIA), cutting(results, FEW))
                                .and(gains(cpu(results).of(ESIA), cutting(results, MANY)))
                                .every(Threshold.atLeast(1.1), "x")),
                Claim.paper(
                                SECTION,
                                "On one core, eSIA is 20x faster than GreedyCutting in some setting",
                                "up to 20x",
                                results -> race(cpu(results).of(ESIA), results).some(20))
                        .overAllGraphs()
                        .under(AgainstGreedyCutting::racing)
                        .ofTheirProgram(),
                Claim.paper(
                                SECTION,
                                "On a GPU, eSIA is 1,250x faster than GreedyCutting in some setting",
                                "up to 1,250x",
                                results -> Platforms.orNoGpu(
                                        race(Platforms.gpu(results), results).some(1250),
                                        Platforms.gpu(results)
                                                .means(Metric.SECONDS, Cell::instance)
                                                .isEmpty()))
                        .overAllGraphs()
                        .under(AgainstGreedyCutting::racing)
                        .ofTheirProgram(),
                Claim.paper(
                        SECTION,
                        "GreedyCutting suspends more with 500 samples than with 100, at every k",
                        "it improves",
                        results -> gains(cutting(results, MANY), cutting(results, FEW))
                                .every(Threshold.above(1), "x")));
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of("Random normalised weights, epsilon = " + epsilon(setup) + ". Each point is the mean over the "
                + sources(setup) + " nodes of top degree, each the only source in turn, with a random probability."
                + " GreedyCutting samples only the source's tree, not a whole live-edge graph.");
    }

    /** The paper races the program of GreedyCutting's authors. */
    private static Protocol racing(Protocol protocol) {
        return timed(protocol)
                .deviating("our GreedyCutting draws only the source's tree, and not a whole live-edge graph");
    }

    private static Panel means(Metric metric, String title, Results results) {
        return new Plot(Dimension.EDGE_BUDGET, metric, AgainstGreedyCutting::seriesName)
                .lines(title, results)
                .withoutIntervals();
    }

    private static int sources(Setup setup) {
        return setup.pick(2, 2, PAPER_SOURCES);
    }

    private static String seriesName(Cell cell) {
        return name(cell.name()) + " ("
                + (cell.name().equals(ESIA)
                        ? Platforms.name(cell)
                        : cell.settings().samples() + " samples") + ")";
    }

    private static Results cpu(Results results) {
        return Platforms.oneCore(results);
    }

    private static Results cutting(Results results, int samples) {
        return results.of(CUTTING).where(cell -> cell.settings().samplesOr(0) == samples);
    }

    private static Race race(Results esia, Results results) {
        return Race.of(esia, cutting(results, FEW), AgainstGreedyCutting::point)
                .and(Race.of(esia, cutting(results, MANY), AgainstGreedyCutting::point));
    }

    private static Readings gains(Results above, Results below) {
        return Readings.ratios(above, below, SUSPENSION, AgainstGreedyCutting::point);
    }

    /** The cells of one point differ in their source alone. */
    private static List<Object> point(Cell cell) {
        return List.of(cell.graph(), cell.budget());
    }
}
