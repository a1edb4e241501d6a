package dev.firebreak.experiments.figures.counter;

import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.NamedFigure;
import dev.firebreak.experiments.figures.Reading;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import dev.firebreak.kernels.estimate.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What the two papers' experiments share: 20 sources of top degree, every budget up to 20, and their objective. */
abstract class CounterFigure extends NamedFigure {
    static final String PLAIN = "greedy-plain";
    static final String CELF = "greedy-mc";
    static final String RANDOM = "random";
    static final Dimension BUDGET = new Dimension(Axis.linear("budget k"), Dimension.NODE_BUDGET.position());

    /** f, the papers' objective. */
    static final Metric OBJECTIVE = freeOf(Metric.SPREAD_AFTER);

    private static final Metric NO_PLAN = freeOf(Metric.SPREAD_BEFORE);

    CounterFigure(String id, String title) {
        super(id, title);
    }

    private static Metric freeOf(Metric rumor) {
        return new Metric(
                Axis.linear("nodes free of the rumor"),
                run -> Optional.ofNullable(run.graph())
                        .flatMap(graph -> rumor.reader()
                                .apply(run)
                                .map(spread -> new Estimate(graph.nodes() - spread.mean(), spread.ci95()))));
    }

    /** The user's choice, or else the profile's list. Either way the paper's own graphs are read as it reads them. */
    static List<GraphSpec> graphs(Setup setup, List<PaperGraph> quick, List<PaperGraph> paper, List<PaperGraph> known) {
        if (setup.chosen().isEmpty()) {
            return setup.pick(quick.subList(0, 1), quick, paper).stream()
                    .map(graph -> graph.in(setup))
                    .toList();
        }
        List<GraphSpec> chosen = new ArrayList<>(setup.chosenGraphs());
        known.forEach(graph -> chosen.replaceAll(graph::asInPaper));
        return List.copyOf(chosen);
    }

    static Grid campaign(Setup setup, List<GraphSpec> graphs) {
        return setup.grid(ProblemKind.IC_COUNTER)
                .sources(SourceRule.topDegree(20))
                .timeoutSeconds(setup.pick(5.0, 60.0, 86_400.0))
                .repeats(1)
                .forEach(
                        graphs,
                        (grid, graph) ->
                                grid.graphs(List.of(graph)).runs(setup.pick(100, quickRuns(nodesOf(graph)), 10_000)));
    }

    /** Scoring twenty plans a line is most of a quick figure's time, so large graphs get fewer simulations. */
    private static int quickRuns(int nodes) {
        return nodes <= 1000 ? 2000 : nodes <= 20_000 ? 300 : 200;
    }

    static List<Integer> budgets(Setup setup) {
        return IntStream.rangeClosed(1, budget(setup)).boxed().toList();
    }

    /** The largest k, and k where it does not vary. */
    static int budget(Setup setup) {
        return setup.pick(2, 20, 20);
    }

    /** Greedy simulates once for every node, so like the papers this runs it on graphs of up to so many nodes. */
    static List<GraphSpec> smallerThan(int nodes, List<GraphSpec> graphs) {
        return graphs.stream().filter(graph -> nodesOf(graph) <= nodes).toList();
    }

    /** A user's file is of unknown size, so it is tried, under the time limit. */
    private static int nodesOf(GraphSpec graph) {
        return switch (graph) {
            case GraphSpec.StandIn standIn -> standIn.nodes();
            case GraphSpec.Rmat rmat -> rmat.nodes();
            case GraphSpec.PowerLaw powerLaw -> powerLaw.nodes();
            case GraphSpec.OneWay oneWay -> oneWay.dataset().nodes();
            case GraphSpec.Published published -> published.dataset().nodes();
            default -> 0;
        };
    }

    /** The first runs' means as percentages of the others', on each instance. */
    static Readings percents(Results own, Results others, Metric metric) {
        return Readings.ratios(own, others, metric).times(100);
    }

    /**
     * Whether the first runs' objective is this percentage of the others' on every instance. The objective counts the nodes
     * that were never at risk, so that can be true of no plan at all.
     */
    static Finding objectiveReaches(Threshold percent, Results own, Results others) {
        Readings nothing = Readings.paired(
                own,
                others,
                Cell::instance,
                (_, theirs) -> theirs.mean(NO_PLAN)
                        .flatMap(none ->
                                theirs.mean(OBJECTIVE).map(planned -> Reading.within(100 * none / planned, 0, ""))));
        return percents(own, others, OBJECTIVE)
                .every(percent, "%")
                .unlessAlsoPassedBy("doing nothing", nothing, percent);
    }

    /** The first runs' objective less the others', in each group of cells where both finished. */
    static Readings leads(Results own, Results others, Function<Cell, Object> group) {
        return Readings.paired(own, others, group, (ours, theirs) -> Reading.difference(ours, theirs, Metric.SAVED));
    }

    /** How many times faster one setting's runs are than their rival's; a bound if the rival was stopped. */
    static String speedup(Results own, Results rival) {
        String bound = rival.mean(Metric.SECONDS).isEmpty() ? "> " : "";
        return own.mean(Metric.SECONDS)
                .flatMap(ours -> rival.mean(Metric.SECONDS_AT_LEAST).map(theirs -> bound + Math.round(theirs / ours)))
                .orElse("");
    }
}
