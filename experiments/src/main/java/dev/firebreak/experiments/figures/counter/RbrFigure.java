package dev.firebreak.experiments.figures.counter;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.kernels.graph.WeightScheme;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A figure of the RBR paper, with the settings of its section 5. */
abstract class RbrFigure extends CounterFigure {
    static final String RBR = "rbr";
    static final WeightScheme CP = WeightScheme.parse("const:0.1");
    static final WeightScheme WC = WeightScheme.WEIGHTED_CASCADE;
    static final List<PaperGraph> GRAPHS =
            List.of(PaperGraph.POWER2500, PaperGraph.WIKI, PaperGraph.EPINIONS, PaperGraph.YOUTUBE);

    /** For a graph that Table III lacks: about the mean of its counts. */
    private static final int OTHER_TUPLES = 250_000;

    /** The paper's smallest graph takes Greedy many minutes, so the quick profile gives it a smaller one. */
    private static final PaperGraph SMALL = PaperGraph.published(Dataset.SOC_WIKI_VOTE.title(), Dataset.SOC_WIKI_VOTE);

    /**
     * Two columns of Table III, at k = 20.
     *
     * @param greedyMinutes null where the paper does not run Greedy
     */
    record Printed(
            PaperGraph graph,
            WeightScheme model,
            double seconds,
            int tuples,
            @Nullable Integer greedyMinutes) {
        private static final List<Printed> TABLE = List.of(
                new Printed(PaperGraph.POWER2500, CP, 0.31, 220_000, 99),
                new Printed(PaperGraph.POWER2500, WC, 0.36, 211_000, 48),
                new Printed(PaperGraph.WIKI, CP, 0.33, 236_000, 832),
                new Printed(PaperGraph.WIKI, WC, 0.20, 208_000, 318),
                new Printed(PaperGraph.EPINIONS, CP, 1.7, 248_000, null),
                new Printed(PaperGraph.EPINIONS, WC, 0.68, 274_000, null),
                new Printed(PaperGraph.YOUTUBE, CP, 42, 348_000, null),
                new Printed(PaperGraph.YOUTUBE, WC, 9.4, 336_000, null));

        static Optional<Printed> of(GraphSpec graph, WeightScheme model) {
            return TABLE.stream()
                    .filter(row -> row.graph.is(graph) && row.model.equals(model))
                    .findFirst();
        }

        static Optional<Printed> of(Cell cell) {
            return of(cell.graph(), cell.instance().weights());
        }
    }

    RbrFigure(String number, String title) {
        super("rbr-" + number, title);
    }

    @Override
    public Protocol protocol(Setup setup) {
        return PaperGraph.only(Protocol.NONE, GRAPHS)
                .deviating("Power2500 is generated anew")
                .deviating("Wiki is SNAP's file of 104K edges, where Table II says 30K");
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of("20 sources of top out-degree. CP: every probability is 0.1; WC: 1 / in-degree.");
    }

    static List<GraphSpec> graphs(Setup setup) {
        List<PaperGraph> quick = List.of(SMALL, PaperGraph.POWER2500, PaperGraph.WIKI, PaperGraph.EPINIONS);
        return graphs(setup, quick, GRAPHS, GRAPHS);
    }

    /** For a figure without Greedy. */
    static List<GraphSpec> ownGraphs(Setup setup) {
        return graphs(setup, GRAPHS.subList(0, 3), GRAPHS, GRAPHS);
    }

    static Grid grid(Setup setup, List<GraphSpec> graphs) {
        return campaign(setup, graphs).weights(CP, WC);
    }

    /** The grid with as many R-tuples as Table III gives for each graph and model. */
    static Grid atTableCounts(Setup setup, List<GraphSpec> graphs) {
        return graphs.stream()
                .map(graph -> campaign(setup, List.of(graph))
                        .forEach(
                                List.of(CP, WC),
                                (grid, model) -> grid.weights(model).samples(List.of(tableCount(setup, graph, model)))))
                .reduce(Grid::and)
                .orElseThrow();
    }

    private static int tableCount(Setup setup, GraphSpec graph, WeightScheme model) {
        int count = Printed.of(graph, model).map(Printed::tuples).orElse(OTHER_TUPLES);
        return setup.pick(500, count, count);
    }

    /** With the paper's 2,000 simulations an estimate, on the graphs of up to so many nodes. */
    static Grid greedy(Setup setup, String id, int mostNodes) {
        return grid(setup, smallerThan(mostNodes, graphs(setup)))
                .algorithms(id)
                .samples(List.of(setup.pick(2, 2000, 2000)));
    }

    /** Greedy with CELF, where the profile leaves it the time to finish. */
    static Grid celf(Setup setup) {
        return greedy(setup, CELF, setup.pick(1000, 1000, 10_000));
    }

    /** For a check of ours against {@link #celf}, which would otherwise be credited to every graph that ran. */
    static UnaryOperator<Protocol> whereCelfRuns(Setup setup) {
        return protocol -> protocol.reducedIf(setup.profile() != Profile.PAPER, "only on graphs of up to 1,000 nodes");
    }

    static Results under(WeightScheme model, Results results) {
        return results.where(cell -> cell.instance().weights().equals(model));
    }

    /** 0 where the derived formulas decide. */
    static int tuples(Cell cell) {
        return cell.settings().samplesOr(0);
    }

    /** The graph and the model, as a panel's title. */
    static String setting(Cell cell) {
        return PaperGraph.title(cell.graph(), GRAPHS)
                + (cell.instance().weights().equals(CP) ? ", CP" : ", WC");
    }
}
