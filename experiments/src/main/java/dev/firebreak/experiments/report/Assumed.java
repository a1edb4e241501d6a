package dev.firebreak.experiments.report;

import dev.firebreak.algorithms.problem.Candidates;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.Trait;
import dev.firebreak.experiments.charts.Labels;
import dev.firebreak.kernels.estimate.Digits;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.graph.WeightScheme;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Says in plain sentences all that a page's numbers take for granted. */
@API(status = API.Status.INTERNAL)
public final class Assumed {
    private static final int MOST_NAMED = 12;

    private Assumed() {}

    /** {@code weights} is null where it is not known what gave the graph its probabilities. */
    public static List<String> of(String graphName, Problem problem, @Nullable WeightScheme weights) {
        Graph graph = problem.graph();
        List<String> sentences = new ArrayList<>();
        sentences.add(
                "The network is " + ShortNames.of(graphName) + ", with " + Rounded.count(graph.nodeCount(), "node")
                        + " and " + Rounded.count(graph.arcCount(), "directed edge") + ".");
        if (!problem.scenario().outbreak().startsAnywhere()) {
            sentences.add(sources(problem));
        }
        if (problem.scenario().dynamics().contacts() == null) {
            sentences.add(
                    problem.scenario().dynamics().recovery() == null
                            ? problem.kind().definition().words().model()
                            : "An infected node tries each of its edges at each step, until it recovers.");
            sentences.add(probabilities(problem, weights));
        }
        if (problem.scenario().dynamics().layers() != null) {
            sentences.add("The rumor has " + Rounded.count(problem.layers().size(), "feature")
                    + ", and each spreads by itself, with the sources and probabilities given for it.");
        }
        sentences.addAll(new ScenarioWords(problem).assumptions());
        if (problem.scenario().actions().efficacy() == 1) {
            sentences.add("Every item of a plan works.");
        }
        if (!problem.candidates().equals(Candidates.ALL)) {
            sentences.add("A plan may hold only the listed candidates.");
        }
        if (!problem.costs().isUnit()) {
            sentences.add("Each item has the cost that was given for it, or else 1.");
        }
        return sentences.stream().map(Labels::printable).toList();
    }

    /** Such as "10 for nodes and 4 for edges". */
    static String budget(int nodes, int edges) {
        String ofNodes = nodes + " for nodes";
        String ofEdges = edges + " for edges";
        return edges == 0 ? ofNodes : nodes == 0 ? ofEdges : ofNodes + " and " + ofEdges;
    }

    private static String sources(Problem problem) {
        Sources sources = problem.sources();
        String names = ItemNames.listing(
                IntStream.of(sources.nodes())
                        .mapToObj(new ItemNames(problem.items())::name)
                        .toList(),
                MOST_NAMED);
        if (problem.scenario().outbreak().randomSource()) {
            return "The possible sources are " + names + ".";
        }
        return sources.allCertain()
                ? "The rumor starts at " + names + "."
                : "The rumor may start at " + names
                        + ", at each with its own probability. One that does not start it can" + " still be infected.";
    }

    private static String probabilities(Problem problem, @Nullable WeightScheme weights) {
        Graph graph = problem.graph();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int head = 0; head < graph.nodeCount(); head++) {
            for (int arc = graph.in().start(head); arc < graph.in().end(head); arc++) {
                range.accept(graph.arcProbability(arc, head));
            }
        }
        String noun = problem.kind().has(Trait.LINEAR_THRESHOLD) ? "weight" : "probability";
        if (range.getMin() >= range.getMax()) {
            return range.getCount() == 0
                    ? "No edge can pass it on."
                    : "Every edge's " + noun + " is " + Labels.number(range.getMin()) + ".";
        }
        String values = "from " + Digits.of(range.getMin(), 2) + " to " + Digits.of(range.getMax(), 2)
                + ", with a mean of " + Digits.of(range.getAverage(), 2) + ".";
        return weights == null
                ? "An edge's " + noun + " runs " + values
                : "An edge's " + noun + " is " + rule(weights) + " (" + weights + "). The values run " + values;
    }

    private static String rule(WeightScheme weights) {
        return switch (weights) {
            case WeightScheme.Contact contact ->
                "that of at least one of its contacts transmitting, each with a chance of "
                        + Labels.number(contact.chance());
            case WeightScheme.WeightedCascade _ ->
                "not measured, but taken as 1 over the number of edges into its far end";
            case WeightScheme.Normalize _ -> "its share of the values of all the edges into its far end";
            default ->
                weights.readsValues() ? "the one that came with the network" : "not measured, but drawn at random";
        };
    }
}
