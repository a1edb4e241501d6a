package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.NamedFigure;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.kernels.graph.WeightScheme;
import java.util.List;

/** A figure of the HSAW paper, with the settings of its section 6.1 and what each profile keeps of them. */
abstract class HsawFigure extends NamedFigure {
    static final String NSIA = "nsia";
    static final String ESIA = "esia";
    static final String INFMAX_VI = "infmax-vi";
    static final String RANDOM = "random";
    static final List<String> RIVALS = List.of(INFMAX_VI, "infmax-v", "pagerank", "max-degree", RANDOM);
    static final Metric SUSPENSION = Metric.SAVED.on(Axis.linear("influence suspension"));

    /** None of the paper's graphs is small enough for the quick profile. */
    static final List<Dataset> QUICK_GRAPHS = List.of(Dataset.DBLP, Dataset.EPINIONS);

    static final List<Dataset> PAPER_GRAPHS =
            List.of(Dataset.DBLP_655K, Dataset.POKEC, Dataset.SKITTER, Dataset.LIVEJOURNAL, Dataset.TWITTER_2010);

    private final List<Dataset> own;

    /** A figure that the paper draws for these graphs. */
    HsawFigure(String number, String title, List<Dataset> own) {
        super("hsaw-" + number, title);
        this.own = own;
    }

    @Override
    public Protocol protocol(Setup setup) {
        return Protocol.on(own);
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(settingsNote(setup));
    }

    final List<GraphSpec> graphs(Setup setup, List<Dataset> quick) {
        return setup.graphs(quick, own);
    }

    /** Weighted cascade, and random suspects with random probabilities. */
    static Grid grid(Setup setup, List<? extends GraphSpec> graphs) {
        return setup.grid(ProblemKind.LT_INTERDICT)
                .graphs(graphs)
                .weights(WeightScheme.WEIGHTED_CASCADE)
                .sources(SourceRule.suspects(suspects(setup)))
                .epsilons(List.of(epsilon(setup)));
    }

    /** k where it does not vary. */
    static int budget(Setup setup) {
        return setup.pick(5, 100, 100);
    }

    /** The range of k. The paper gives its ends, and the steps are inferred from Table 4. */
    static List<Integer> budgets(Setup setup) {
        List<Integer> all = List.of(100, 200, 400, 600, 800, 1000);
        return setup.pick(List.of(5, 10), all, all);
    }

    static double epsilon(Setup setup) {
        return setup.pick(0.4, 0.1, 0.1);
    }

    static String settingsNote(Setup setup) {
        return suspects(setup) + " random suspects with random probabilities, weights 1 / in-degree, epsilon = "
                + epsilon(setup) + ", delta = 1/n.";
    }

    /** What this paper calls an algorithm. */
    static String name(String id) {
        return id.equals(RANDOM) ? "Randomized" : PaperNames.of(id);
    }

    /** For a figure of eSIA's or nSIA's times. */
    static Protocol timed(Protocol protocol) {
        return protocol.deviating("no walk starts at a node that the rumor cannot reach");
    }

    private static int suspects(Setup setup) {
        return setup.pick(20, 1000, 1000);
    }
}
