package dev.firebreak.experiments.figures.counter;

import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import java.util.List;

/**
 * A graph of the two papers, under its name there.
 *
 * @param spec what is run for it
 */
record PaperGraph(String name, Dataset dataset, GraphSpec spec) {
    /** Its authors generated theirs too. So many arcs are drawn that Table II's 26K edges are left without repeats. */
    static final PaperGraph POWER2500 =
            new PaperGraph("Power2500", Dataset.POWER2500, new GraphSpec.PowerLaw(2500, 54_600));

    static final PaperGraph WIKI = published("Wiki", Dataset.WIKI_VOTE);
    static final PaperGraph EPINIONS = published("Epinions", Dataset.EPINIONS);
    static final PaperGraph YOUTUBE = published("Youtube", Dataset.YOUTUBE);
    static final PaperGraph NETSCI = oneWay("Netsci", Dataset.NETSCIENCE);
    static final PaperGraph WIKIVT = oneWay("Wikivt", Dataset.SOC_WIKI_VOTE);
    static final PaperGraph HETHPT = oneWay("Hethpt", Dataset.CA_HEPPH);
    static final PaperGraph EPIONS = published("Epions", Dataset.EPINIONS);

    static PaperGraph published(String name, Dataset dataset) {
        return new PaperGraph(name, dataset, new GraphSpec.Published(dataset));
    }

    private static PaperGraph oneWay(String name, Dataset dataset) {
        return new PaperGraph(name, dataset, new GraphSpec.OneWay(dataset));
    }

    /** The protocol, with these as its graphs. One that we generate, or match by its size, is a substitute. */
    static Protocol only(Protocol protocol, List<PaperGraph> graphs) {
        Protocol on = protocol.onlyOn(List.of());
        for (PaperGraph graph : graphs) {
            on = graph.spec instanceof GraphSpec.Published
                    ? on.andGraph(graph.name, graph::is)
                    : on.andSubstitute(graph.name, graph::is);
        }
        return on;
    }

    /** What the paper calls a graph, if it is one of these or stands in for one. */
    static String title(GraphSpec spec, List<PaperGraph> graphs) {
        return graphs.stream()
                .filter(graph -> graph.is(spec) || graph.isReplacedBy(spec))
                .findFirst()
                .map(graph -> graph.name + (graph.is(spec) ? "" : " stand-in"))
                .orElse(spec.title());
    }

    /** The graph to run: a stand-in for a file that is missing. */
    GraphSpec in(Setup setup) {
        boolean generated = spec instanceof GraphSpec.Generated && setup.profile() != Profile.SMOKE;
        return generated ? spec : asInPaper(setup.graph(dataset));
    }

    /** Reads this dataset as the paper does, and leaves any other graph as it is. */
    GraphSpec asInPaper(GraphSpec chosen) {
        boolean replaced = spec instanceof GraphSpec.Generated
                ? chosen.equals(new GraphSpec.StandIn(dataset, dataset.nodes()))
                : chosen.equals(new GraphSpec.Published(dataset));
        return replaced ? spec : chosen;
    }

    /** The authors' own file of a generated graph counts too. */
    boolean is(GraphSpec other) {
        return other.equals(spec)
                || (spec instanceof GraphSpec.Generated && other.equals(new GraphSpec.Published(dataset)));
    }

    /** The runs on it. */
    Results of(Results results) {
        return results.where(cell -> is(cell.graph()));
    }

    /** The claim, as one about this graph. */
    Claim subjectOf(Claim claim) {
        return claim.under(protocol -> only(protocol, List.of(this))).overAllGraphs();
    }

    private boolean isReplacedBy(GraphSpec other) {
        return other instanceof GraphSpec.StandIn standIn && standIn.dataset() == dataset;
    }
}
