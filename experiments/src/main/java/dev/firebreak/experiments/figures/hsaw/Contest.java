package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Reading;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Figures 2 and 9: the suspension that eSIA, or nSIA, and the heuristics reach, by k. */
abstract class Contest extends HsawFigure {
    private final String champion;
    private final List<String> rivals;
    private final Dimension budget;

    private Contest(String number, String title, String champion, List<String> rivals, Dimension budget) {
        super(number, title, PAPER_GRAPHS.subList(1, PAPER_GRAPHS.size()));
        this.champion = champion;
        this.rivals = rivals;
        this.budget = budget;
    }

    abstract Grid withBudgets(Grid grid, List<Integer> budgets);

    List<Dataset> quickGraphs() {
        return QUICK_GRAPHS;
    }

    @Override
    public List<Cell> cells(Setup setup) {
        Grid grid = grid(setup, graphs(setup, quickGraphs()))
                .timeoutSeconds(setup.pick(5.0, 60.0, 86_400.0))
                .warmUpSeconds(0)
                .runs(setup.pick(100, 1000, 10_000));
        return withBudgets(grid, budgets(setup))
                .algorithms(Stream.concat(Stream.of(champion), rivals.stream()).toList())
                .cells();
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(
                settingsNote(setup),
                name(champion) + "* is the paper's \"general\" " + name(champion)
                        + ", taken to mean any of its implementations: they all give one plan.");
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(chart(lines(SUSPENSION, results)));
    }

    final List<Panel> lines(Metric metric, Results results) {
        return new Plot(budget, metric, cell -> name(cell.name()) + (cell.name().equals(champion) ? "*" : ""))
                .linesByGraph(results);
    }

    /** The champion against the best of some rivals, by rising k, on each instance where all of them finished. */
    private Readings against(
            Results results, List<String> others, BiFunction<Results, Results, Optional<Reading>> compare) {
        return Readings.of(results.by(Cell::instance).values().stream()
                .filter(instance -> others.stream()
                        .allMatch(id -> instance.of(id).mean(SUSPENSION).isPresent()))
                .map(instance -> compare.apply(
                        instance.of(champion),
                        Collections.max(
                                others.stream().map(instance::of).toList(),
                                Comparator.comparing(
                                        rival -> rival.mean(SUSPENSION).orElseThrow())))));
    }

    /** The champion's suspension over the best of these rivals'. */
    final Readings leads(Results results, List<String> others) {
        return against(results, others, (own, best) -> Reading.ratio(own, best, SUSPENSION));
    }

    /** The rivals that are not InfMax-VI, however its edges are read. */
    final List<String> rest() {
        return rivals.stream().filter(id -> !id.startsWith(INFMAX_VI)).toList();
    }

    final Claim outperforms(String section) {
        return Claim.paper(
                section,
                name(champion) + " suspends more than every other method, at every k",
                "it significantly outperforms the others on all four graphs",
                results -> leads(results, rivals).every(Threshold.above(1), "x"));
    }

    final Claim widens(String section) {
        return Claim.paper(
                section,
                "On each graph, " + name(champion)
                        + "'s margin over the runner-up, in nodes, is wider at the largest k than at the smallest",
                "widening margins when k increases",
                results -> Readings.of(results.by(Cell::graph).values().stream().map(this::widening))
                        .every(Threshold.above(0), "")
                        .about("nodes wider:"));
    }

    private Optional<Reading> widening(Results graph) {
        List<Reading> margins = against(graph, rivals, (own, best) -> Reading.difference(own, best, SUSPENSION))
                .all();
        if (margins.size() < graph.by(Cell::budget).size()) {
            return Optional.empty();
        }
        Reading first = margins.get(0);
        Reading last = margins.getLast();
        return Optional.of(Reading.within(
                last.value() - first.value(),
                Math.hypot(last.high() - last.value(), first.high() - first.value()),
                graph.first().graph().title()));
    }

    static final class Edges extends Contest {
        private static final String SECTION = "6.2";
        private static final String VI_OUT = "infmax-vi-out";

        Edges() {
            super(
                    "fig2",
                    "Influence suspension by the number of edges removed",
                    ESIA,
                    Stream.concat(Stream.of(VI_OUT, "infmax-v-out"), RIVALS.stream())
                            .toList(),
                    Dimension.EDGE_BUDGET);
        }

        @Override
        Grid withBudgets(Grid grid, List<Integer> budgets) {
            return grid.edgeBudgets(budgets);
        }

        /** On DBLP, eSIA and four runs of InfMax for each k would take most of the profile's time. */
        @Override
        List<Dataset> quickGraphs() {
            return List.of(Dataset.NETHEPT, Dataset.EPINIONS);
        }

        /** Beside eSIA most rivals lie flat on a linear axis, so a logarithmic one follows. */
        @Override
        public List<Chart> charts(Setup setup, Results results) {
            Metric logarithmic = SUSPENSION.on(Axis.log(SUSPENSION.axis().label()));
            return List.of(chart(lines(SUSPENSION, results)), chart("log scale", lines(logarithmic, results)));
        }

        @Override
        public Protocol protocol(Setup setup) {
            return super.protocol(setup)
                    .deviating(
                            "InfMax also runs on the edges out of its nodes, and the claims use the stronger reading");
        }

        @Override
        public List<Claim> claims(Setup setup) {
            return List.of(
                    outperforms(SECTION),
                    widens(SECTION),
                    Claim.paper(
                            SECTION,
                            "eSIA suspends about twice (1.5 to 3 times) as much as InfMax-VI, in most settings",
                            "twice as good",
                            results ->
                                    leads(results, List.of(INFMAX_VI, VI_OUT)).most(Threshold.between(1.5, 3), "x")),
                    Claim.paper(
                            SECTION,
                            "eSIA suspends 3 times (our threshold) as much as each of the rest, at every k",
                            "many times better",
                            results -> leads(results, rest()).every(Threshold.atLeast(3), "x")),
                    overRandom(INFMAX_VI, "into its nodes, as the paper says"),
                    overRandom(VI_OUT, "out of its nodes"));
        }

        private static Claim overRandom(String id, String side) {
            return Claim.own(
                    "On the edges " + side + ", InfMax-VI suspends twice as much as Randomized, summed over k",
                    results -> Readings.ratios(results.of(id), results.of(RANDOM), SUSPENSION, Cell::graph)
                            .every(Threshold.atLeast(2), "x"));
        }
    }

    static final class Nodes extends Contest {
        private static final String SECTION = "Appendix C";

        Nodes() {
            super("fig9", "Influence suspension by the number of nodes removed", NSIA, RIVALS, Dimension.NODE_BUDGET);
        }

        @Override
        Grid withBudgets(Grid grid, List<Integer> budgets) {
            return grid.nodeBudgets(budgets);
        }

        @Override
        public List<Claim> claims(Setup setup) {
            return List.of(
                    outperforms(SECTION),
                    widens(SECTION),
                    Claim.paper(
                                    SECTION,
                                    "On Twitter, nSIA suspends about 20% (10% to 30%) more than InfMax-VI, at most k",
                                    "about 20% better",
                                    results ->
                                            leads(results, List.of(INFMAX_VI)).most(Threshold.between(1.1, 1.3), "x"))
                            .about(Dataset.TWITTER_2010),
                    Claim.paper(
                                    SECTION,
                                    "On Twitter, nSIA suspends 10 times as much as each of the rest, at most k",
                                    "10 times better",
                                    results -> leads(results, rest()).most(Threshold.atLeast(10), "x"))
                            .about(Dataset.TWITTER_2010));
        }
    }
}
