package dev.firebreak.experiments.bench;

import dev.firebreak.algorithms.Settings;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.cells.InstanceLoader;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.datasets.DatasetStore;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.graph.WeightScheme;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the samplers run on: a graph with its weights, and 10 sources among its 200 most influential nodes. */
record Workload(Graph graph, Sources sources) {
    static final String DESCRIPTION =
            "Weighted cascade unless other weights are named, with 10 sources among the 200 most influential nodes.";

    static final String DEFAULT_WEIGHTS = "wc";

    private static final Pattern STAND_IN = Pattern.compile("stand-in:(.+):([0-9]{1,9})");
    private static final Pattern READ_AS = Pattern.compile("(?s)(undirected:)?(reverse:)?(?:columns=([^:]*):)?(.*)");

    /** Loads the graph that a benchmark's parameter names. */
    static Workload of(String parameter) {
        return of(parameter, DEFAULT_WEIGHTS);
    }

    static Workload of(String parameter, String weights) {
        Problem problem = new InstanceLoader(DatasetStore.fromEnvironment())
                .problem(Grid.of(ProblemKind.IC_BLOCK)
                        .graphs(List.of(specOf(parameter)))
                        .weights(WeightScheme.parse(weights))
                        .sources(SourceRule.influential(10))
                        .seed(Settings.DEFAULT_SEED)
                        .algorithms("random")
                        .cells()
                        .get(0)
                        .instance());
        return new Workload(problem.graph(), problem.sources());
    }

    /** Reads a graph's name as a sweep does, or {@code stand-in:DATASET:NODES}. A missing dataset gives its stand-in. */
    static GraphSpec specOf(String parameter) {
        Matcher standIn = STAND_IN.matcher(parameter);
        if (standIn.matches()) {
            return new GraphSpec.StandIn(Dataset.named(standIn.group(1)), Integer.parseInt(standIn.group(2)));
        }
        Matcher parts = READ_AS.matcher(parameter);
        if (!parts.matches()) {
            throw new IllegalStateException("every part of the pattern is optional");
        }
        List<String> columns = parts.group(3) == null
                ? List.of()
                : List.of(URLDecoder.decode(parts.group(3), StandardCharsets.UTF_8)
                        .split(",", -1));
        GraphSpec spec = GraphSpec.parse(parts.group(4), parts.group(1) != null, columns, parts.group(2) != null);
        return spec instanceof GraphSpec.Published named
                        && DatasetStore.fromEnvironment().find(named.dataset()).isEmpty()
                ? GraphSpec.StandIn.within(named.dataset(), 500_000, 5_000_000)
                : spec;
    }

    /** The text that takes a graph into a fork, where {@link #specOf} reads it. */
    static String parameterOf(GraphSpec spec) {
        if (spec instanceof GraphSpec.StandIn standIn) {
            return "stand-in:" + standIn.dataset().id() + ":" + standIn.nodes();
        }
        if (spec instanceof GraphSpec.Published named) {
            return prefix(named.undirected(), named.reverse(), named.columns())
                    + named.dataset().id();
        }
        if (spec instanceof GraphSpec.UserFile file) {
            return prefix(file.undirected(), file.reverse(), file.columns()) + file.path();
        }
        return prefix(false, spec instanceof GraphSpec.Rmat rmat && rmat.reverse(), List.of()) + spec.title();
    }

    /** The columns are encoded, since commas part the values of a parameter. */
    private static String prefix(boolean undirected, boolean reverse, List<String> columns) {
        return (undirected ? "undirected:" : "")
                + (reverse ? "reverse:" : "")
                + (columns.isEmpty()
                        ? ""
                        : "columns=" + URLEncoder.encode(String.join(",", columns), StandardCharsets.UTF_8) + ":");
    }
}
