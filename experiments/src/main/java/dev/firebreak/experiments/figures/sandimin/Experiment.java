package dev.firebreak.experiments.figures.sandimin;

import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.kernels.graph.WeightScheme;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The settings and the names of the paper's section 6. */
final class Experiment {
    static final String SANDIMIN = "sandimin-published";
    /** SandIMIN on our backward sampler. It stands beside the paper's, and decides no claim about time. */
    static final String OURS = "sandimin";

    static final String MINUS = "sandimin-minus";
    static final int SOURCE_COUNT = 10;
    static final double DAY = 86_400;

    /** The paper's nine datasets, in its order. */
    static final List<Dataset> ALL = List.of(
            Dataset.EMAIL_EU_CORE,
            Dataset.FACEBOOK,
            Dataset.WIKI_VOTE,
            Dataset.EMAIL_EUALL,
            Dataset.DBLP,
            Dataset.TWITTER,
            Dataset.STANFORD,
            Dataset.YOUTUBE,
            Dataset.POKEC);

    static final List<Dataset> SMALLEST = ALL.subList(0, 3);
    static final List<Dataset> LARGEST = ALL.subList(4, ALL.size());

    static final Function<Cell, String> GRAPH_NAME = PaperNames.graphs(Map.of(
            Dataset.EMAIL_EU_CORE, "EmailCore",
            Dataset.WIKI_VOTE, "Wiki-Vote",
            Dataset.EMAIL_EUALL, "EmailAll",
            Dataset.TWITTER, "Twitter",
            Dataset.STANFORD, "Stanford"));

    static final Dimension GRAPH = Dimension.categories("dataset", GRAPH_NAME);
    static final Dimension BUDGET = new Dimension(Axis.linear("budget k"), Dimension.NODE_BUDGET.position());
    static final Dimension EPSILON = new Dimension(Axis.linear("ε"), Dimension.EPSILON.position());
    static final Metric DECREASE = Metric.SAVED.on(Axis.linear("decreased spread"));

    /** The sources that the authors publish with their program. */
    private static final Map<Dataset, List<Integer>> AUTHORS_SOURCES = Map.of(
            Dataset.EMAIL_EU_CORE, List.of(1, 822, 7, 82, 819, 374, 575, 545, 934, 153),
            Dataset.FACEBOOK, List.of(1032, 1630, 2323, 3149, 2093, 3054, 2214, 2672, 2160, 3455));

    private static final int REPEATS = 10;
    private static final int SIMULATIONS = 100_000;

    private Experiment() {}

    /** Weighted cascade, with ten sources among the 200 most influential nodes, and k = 100. */
    static Grid defaults(Setup setup) {
        return setup.grid(ProblemKind.IC_BLOCK)
                .timeoutSeconds(setup.pick(5.0, 40.0, DAY))
                .warmUpSeconds(setup.pick(0.0, 2.0, 3.0))
                .runs(simulations(setup))
                .weights(WeightScheme.WEIGHTED_CASCADE)
                .sources(SourceRule.influential(SOURCE_COUNT))
                .nodeBudgets(budget(setup));
    }

    static Grid on(Setup setup, List<Dataset> quick, List<Dataset> paper) {
        return defaults(setup).graphs(setup.graphs(quick, paper));
    }

    /** For a figure that keeps to ten sources: the authors' own, on the graphs for which they publish them. */
    static Grid onAuthorsSources(Setup setup, List<Dataset> quick, List<Dataset> paper) {
        return defaults(setup)
                .forEach(
                        setup.graphs(quick, paper),
                        (grid, graph) -> grid.graphs(List.of(graph))
                                .sources(authorsSources(graph).orElse(SourceRule.influential(SOURCE_COUNT))));
    }

    static Optional<SourceRule> authorsSources(GraphSpec graph) {
        return PaperFigure.dataset(graph)
                .map(AUTHORS_SOURCES::get)
                .map(ids ->
                        new SourceRule.Listed(ids.stream().map(String::valueOf).toList()));
    }

    static int budget(Setup setup) {
        return setup.pick(3, 100, 100);
    }

    /** The five values of ε in the paper's Figure 7 and Table 3. */
    static List<Double> epsilons(Setup setup) {
        return setup.profile() == Profile.SMOKE ? List.of(0.4, 0.5) : List.of(0.1, 0.2, 0.3, 0.4, 0.5);
    }

    static Protocol protocol(Setup setup, List<Dataset> graphs) {
        return Protocol.on(graphs)
                .repeated(REPEATS)
                .reducedIf(setup.profile() == Profile.SMOKE, "fewer points and samples");
    }

    /** For a figure of SandIMIN's times. */
    static Protocol timed(Protocol protocol) {
        return protocol.deviating("spreads are estimated by a faster rule, with the paper's promise");
    }

    /** For a figure of GSBM's plans, which do not depend on how its sets are drawn. */
    static Protocol byOurSampler(Protocol protocol) {
        return protocol.deviating("GSBM's sets are drawn by our backward search, which has the same distribution");
    }

    /** For a figure of decreased spreads. Fewer simulations widen their intervals, and change no plan. */
    static Protocol scored(Setup setup, Protocol protocol) {
        return simulations(setup) < SIMULATIONS
                ? protocol.deviating(String.format(
                        Locale.ROOT, "plans scored on %,d of %,d simulations", simulations(setup), SIMULATIONS))
                : protocol;
    }

    private static int simulations(Setup setup) {
        return setup.pick(200, 10_000, SIMULATIONS);
    }
}
