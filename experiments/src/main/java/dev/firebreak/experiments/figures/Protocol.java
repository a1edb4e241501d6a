package dev.firebreak.experiments.figures;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.records.GraphFacts;
import dev.firebreak.experiments.records.Run;
import dev.firebreak.experiments.records.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A paper's experiment, and how a figure's cells depart from it. With the runs themselves, it gives the basis and the
 * deviation of each verdict and plot. Other graphs, missing graphs and fewer repeats are read off the runs, so a figure
 * declares only the rest.
 */
public final class Protocol {
    /** For an experiment of ours, which has no published graphs. */
    public static final Protocol NONE = new Protocol(List.of(), Set.of(), 1, Basis.PUBLISHED, List.of());

    /** A {@code substitute} is generated, or matched by its size, and so is not the paper's own. */
    private record PaperGraph(String name, Predicate<GraphSpec> matches, boolean substitute) {}

    private final List<PaperGraph> graphs;
    private final Set<Status> neededOnEveryGraph;
    private final int repeats;
    /** The basis of a run on the paper's own graphs. */
    private final Basis atBest;

    private final List<String> departures;

    private Protocol(
            List<PaperGraph> graphs,
            Set<Status> neededOnEveryGraph,
            int repeats,
            Basis atBest,
            List<String> departures) {
        this.graphs = graphs;
        this.neededOnEveryGraph = neededOnEveryGraph;
        this.repeats = repeats;
        this.atBest = atBest;
        this.departures = departures;
    }

    /** The experiment on these graphs: all that the paper uses for this figure, whether or not they can be had. */
    public static Protocol on(List<Dataset> datasets) {
        return NONE.onlyOn(datasets);
    }

    /** The same, with these in place of its graphs. */
    public Protocol onlyOn(List<Dataset> datasets) {
        List<PaperGraph> named = datasets.stream()
                .map(dataset -> new PaperGraph(dataset.title(), new GraphSpec.Published(dataset)::equals, false))
                .toList();
        return new Protocol(named, neededOnEveryGraph, repeats, atBest, departures);
    }

    /** Adds one of the paper's graphs that is not a dataset as it is usually read. */
    public Protocol andGraph(String name, Predicate<GraphSpec> matches) {
        return and(new PaperGraph(name, matches, false));
    }

    /** Adds what runs in place of one of them: a graph that we generate, or match by its size. It is another graph. */
    public Protocol andSubstitute(String name, Predicate<GraphSpec> matches) {
        return and(new PaperGraph(name, matches, true));
    }

    /** How many runs the paper averages. Fewer are a deviation, and leave the basis as it is. */
    public Protocol repeated(int times) {
        return new Protocol(graphs, neededOnEveryGraph, times, atBest, departures);
    }

    /** States a difference that leaves the basis as it is, such as "the range of k is inferred". */
    public Protocol deviating(String how) {
        return new Protocol(graphs, neededOnEveryGraph, repeats, atBest, plus(departures, how));
    }

    /** States, if it is so, that the cells have fewer samples or points than the paper's. The basis is then reduced. */
    public Protocol reducedIf(boolean fewer, String how) {
        return fewer ? at(Basis.REDUCED).deviating(how) : this;
    }

    /** For a result that hangs on a choice which the paper leaves open. It is as if on other graphs. */
    public Protocol hangingOn(String choice) {
        return at(Basis.OTHER_GRAPHS).deviating("it hangs on " + choice + ", which the paper does not give");
    }

    Protocol ofOtherCode() {
        return at(Basis.OTHER_CODE).deviating("the paper measured another program");
    }

    /** A claim can then fail only if each graph has a run that ended in one of these ways. */
    Protocol needingOnEveryGraph(Status... endings) {
        return new Protocol(graphs, Set.of(endings), repeats, atBest, departures);
    }

    /** The runs on the paper's own graphs. */
    Results own(Results results) {
        return results.where(
                cell -> graphs.stream().anyMatch(own -> !own.substitute && own.matches.test(cell.graph())));
    }

    /** Those, and the runs on their substitutes. */
    Results named(Results results) {
        return results.where(cell -> isNamed(cell.graph()));
    }

    /** The protocol as these runs follow it: on other graphs, if a substitute has a part in them. */
    Protocol followedBy(Results results) {
        return own(results).runs().size() < results.runs().size() ? at(Basis.OTHER_GRAPHS) : this;
    }

    /** The graphs that must run before a claim can fail, and that did not. */
    List<String> wanting(Results results) {
        return neededOnEveryGraph.isEmpty() ? List.of() : lacking(results, neededOnEveryGraph);
    }

    Basis basis(Results results) {
        return (own(results).isEmpty() ? at(Basis.OTHER_GRAPHS) : this).atBest;
    }

    /** What differs between the paper's experiment and these runs on real graphs; empty if nothing does. */
    String deviation(Results results) {
        List<String> parts = new ArrayList<>();
        String others = results.runs().keySet().stream()
                .map(Cell::graph)
                .filter(graph -> !isNamed(graph))
                .map(GraphSpec::title)
                .distinct()
                .collect(Collectors.joining(", "));
        if (!graphs.isEmpty() && !others.isEmpty()) {
            parts.add("on " + others + ", which the paper does not use here");
        }
        if (!named(results).isEmpty() && !absent(results).isEmpty()) {
            parts.add("without " + String.join(", ", absent(results)));
        }
        results.runs().forEach((cell, run) -> remarkOn(cell.graph(), run).ifPresent(parts::add));
        IntSummaryStatistics ran = results.by(cell -> List.of(cell.graph(), cell.name())).values().stream()
                .mapToInt(line -> line.by(Cell::repeat).size())
                .summaryStatistics();
        if (ran.getMin() < repeats) {
            parts.add(ran.getMin() + (ran.getMax() > ran.getMin() ? " to " + ran.getMax() : "") + " of " + repeats
                    + " repeats");
        }
        parts.addAll(departures);
        return parts.stream().distinct().collect(Collectors.joining("; "));
    }

    private static Optional<String> remarkOn(GraphSpec graph, Run run) {
        GraphFacts facts = run.graph();
        return graph instanceof GraphSpec.Published named && facts != null
                ? named.dataset().remarkOnCopy(facts.sha256())
                : Optional.empty();
    }

    /** The line under a plot or a table. */
    String line(Results results) {
        Results real = results.onRealGraphs();
        if (real.isEmpty() && !results.isEmpty()) {
            return "Basis: none, since only stand-ins ran." + sentence(String.join("; ", departures));
        }
        if (graphs.isEmpty()) {
            return "Basis: " + (atBest == Basis.REDUCED ? atBest.label() : "an experiment of our own") + "."
                    + sentence(deviation(real));
        }
        return "Basis: " + basis(real).label() + "." + sentence(deviation(real));
    }

    private static String sentence(String deviation) {
        return deviation.isEmpty() ? "" : " Deviation: " + deviation + ".";
    }

    private Protocol and(PaperGraph graph) {
        return new Protocol(plus(graphs, graph), neededOnEveryGraph, repeats, atBest, departures);
    }

    /** Lowers the basis. A later constant is further from the paper. */
    private Protocol at(Basis basis) {
        return new Protocol(graphs, neededOnEveryGraph, repeats, Collections.max(List.of(atBest, basis)), departures);
    }

    private boolean isNamed(GraphSpec graph) {
        return graphs.stream().anyMatch(own -> own.matches.test(graph));
    }

    private List<String> absent(Results results) {
        return lacking(results, Set.of(Status.FINISHED, Status.TIMED_OUT, Status.OUT_OF_MEMORY));
    }

    private List<String> lacking(Results results, Set<Status> endings) {
        List<GraphSpec> ran = results.runs().entrySet().stream()
                .filter(run -> endings.contains(run.getValue().status()))
                .map(run -> run.getKey().graph())
                .distinct()
                .toList();
        return graphs.stream()
                .filter(own -> ran.stream().noneMatch(own.matches))
                .map(PaperGraph::name)
                .toList();
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
