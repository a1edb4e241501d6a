package dev.firebreak.experiments.figures.aaimm;

import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.NamedFigure;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.kernels.graph.WeightScheme;
import java.util.List;
import java.util.Locale;

/** A figure of the AAIMM paper, with the settings of its section 4. */
abstract class AaimmFigure extends NamedFigure {
    static final String NAIVE = "aaimm-naive";
    static final String FB = "aaimm-fb";
    static final String DAG = "aaimm-dag";
    static final String FORESTS = "aa-ff";

    /** The paper's four, and last the mended forward-backward sampler, which decides none of its claims. */
    static final List<String> ALGORITHMS = List.of(NAIVE, FB, DAG, FORESTS, "aaimm-fb-weighted");

    static final List<String> PUBLISHED = ALGORITHMS.subList(0, 4);

    private static final List<Dataset> GRAPHS =
            List.of(Dataset.DBLP_655K, Dataset.NETHEPT, Dataset.FLIXSTER, Dataset.DM);

    private final int dblpSources;

    AaimmFigure(String number, String title, int dblpSources) {
        super("aaimm-" + number, title);
        this.dblpSources = dblpSources;
    }

    @Override
    public Protocol protocol(Setup setup) {
        Protocol protocol = Protocol.on(GRAPHS)
                .deviating("the paper gives no sources, weights or ε")
                .reducedIf(setup.profile() == Profile.SMOKE, "fewer points and samples");
        return graphs(setup).contains(new GraphSpec.Published(Dataset.DBLP_655K))
                ? protocol.deviating("all of DBLP, where the paper samples 100,000 nodes")
                : protocol;
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(String.format(
                Locale.ROOT,
                "Sources of top degree, weights 1 / in-degree, ε = 0.1, δ = 1/n. FB and AA-FF draw %,d forests.",
                forests(setup)));
    }

    /** Each graph with its sources, and no algorithm yet. */
    final Grid instances(Setup setup) {
        Grid grid = setup.grid(ProblemKind.LT_ATTACK)
                .forEach(
                        graphs(setup),
                        (own, graph) -> own.graphs(List.of(graph)).sources(SourceRule.topDegree(sources(setup, graph))))
                .weights(WeightScheme.WEIGHTED_CASCADE)
                .runs(setup.pick(100, 2_000, 10_000));
        return setup.profile() == Profile.SMOKE ? grid.samples(List.of(forests(setup))) : grid;
    }

    /** Naive and DAG draw what their guarantee needs, while FB and AA-FF draw a fixed number. */
    static Protocol hangingOnEpsilon(Protocol protocol) {
        return protocol.hangingOn("ε");
    }

    /** The sources decide how many of Naive's walks miss, and so what DAG spares. */
    static Protocol hangingOnSources(Protocol protocol) {
        return protocol.hangingOn("the sources");
    }

    static String graphTitle(Cell cell) {
        return cell.graph().title() + ", |S| = " + cell.instance().sources().count();
    }

    static Results on(Results results, Dataset dataset) {
        return results.where(cell -> cell.graph().equals(new GraphSpec.Published(dataset)));
    }

    /** SNAP's smaller DBLP counts too, as another graph than the paper's. */
    static boolean isDblp(Cell cell) {
        return cell.graph() instanceof GraphSpec.Published named
                && (named.dataset() == Dataset.DBLP_655K || named.dataset() == Dataset.DBLP);
    }

    private static List<GraphSpec> graphs(Setup setup) {
        return setup.graphs(List.of(Dataset.DM), GRAPHS);
    }

    private static int forests(Setup setup) {
        return setup.pick(100, 10_000, 10_000);
    }

    private int sources(Setup setup, GraphSpec graph) {
        if (setup.profile() == Profile.SMOKE) {
            return 10;
        }
        Dataset dataset = graph instanceof GraphSpec.Published published
                ? published.dataset()
                : graph instanceof GraphSpec.StandIn standIn ? standIn.dataset() : Dataset.DM;
        return switch (dataset) {
            case DM -> 50;
            case FLIXSTER, NETPHY -> 100;
            case DBLP, DBLP_655K -> dblpSources;
            default -> 200;
        };
    }
}
