package dev.firebreak.experiments.figures.frontier;

import dev.firebreak.algorithms.Algorithm;
import dev.firebreak.algorithms.Algorithms;
import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.algorithms.problem.Variant;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.cells.Instance;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.DefaultSolver;
import dev.firebreak.experiments.figures.Figure;
import dev.firebreak.experiments.figures.FigureSet;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.kernels.graph.WeightScheme;
import java.util.List;
import java.util.Set;

/** Saved nodes against time for every registered algorithm of each problem, under the certified upper bound. */
public final class FrontierFigure implements Figure, FigureSet {
    private static final String SOLVER = DefaultSolver.ID;

    /** Blocking and interdiction have two arenas each, since some of their algorithms take only nodes, or only edges. */
    private static final List<Arena> ARENAS = List.of(
            new Arena(ProblemKind.IC_BLOCK, true, false, Set.of()),
            new Arena(ProblemKind.IC_BLOCK, false, true, Set.of()),
            new Arena(ProblemKind.IC_COUNTER, true, false, Set.of()),
            new Arena(ProblemKind.LT_INTERDICT, true, false, Set.of("esia", "greedy-cutting")),
            new Arena(ProblemKind.LT_INTERDICT, false, true, Set.of("nsia")),
            new Arena(ProblemKind.LT_ATTACK, true, true, Set.of()));

    private record Arena(ProblemKind problem, boolean nodes, boolean edges, Set<String> unfit) {
        Grid grid(Setup setup) {
            int budget = setup.pick(3, 20, 100);
            Grid grid = setup.grid(problem)
                    .graphs(setup.graphs(
                            List.of(Dataset.WIKI_VOTE),
                            List.of(
                                    Dataset.EMAIL_EU_CORE,
                                    Dataset.FACEBOOK,
                                    Dataset.WIKI_VOTE,
                                    Dataset.EMAIL_EUALL,
                                    Dataset.DBLP)))
                    .weights(WeightScheme.WEIGHTED_CASCADE)
                    .sources(
                            problem == ProblemKind.LT_INTERDICT
                                    ? SourceRule.influential(5 * budget).withRandomProbabilities()
                                    : SourceRule.influential(10))
                    .nodeBudgets(nodes ? budget : 0)
                    .edgeBudgets(edges ? budget : 0)
                    .timeoutSeconds(setup.pick(2.0, 6.0, 600.0))
                    .warmUpSeconds(setup.pick(0.0, 0.3, 3.0))
                    // The bound lies about 1% above the best plan, so a rougher score could be drawn above it.
                    .runs(setup.pick(200, 100_000, 200_000))
                    .repeats(setup.pick(1, 1, 3))
                    .algorithms(Algorithms.all().stream()
                            .filter(this::admits)
                            .map(Algorithm::id)
                            .toList());
            return setup.profile() == Profile.SMOKE
                    ? grid.settings(
                            settings -> settings.samples(20).epsilon(0.5).gap(0.5))
                    : grid;
        }

        private boolean admits(Algorithm algorithm) {
            boolean optsIn = edges && problem.definition().variants().contains(Variant.EDGE_BUDGET);
            return algorithm.problems().contains(problem)
                    && algorithm.needs().isEmpty()
                    && !unfit.contains(algorithm.id())
                    && (!optsIn || algorithm.variants().contains(Variant.EDGE_BUDGET));
        }
    }

    @Override
    public List<Figure> figures() {
        return List.of(this);
    }

    @Override
    public String id() {
        return "frontier";
    }

    @Override
    public String title() {
        return "Saved nodes against time for every algorithm, under the certified upper bound";
    }

    @Override
    public List<Cell> cells(Setup setup) {
        return ARENAS.stream()
                .flatMap(arena -> arena.grid(setup).cells().stream())
                .toList();
    }

    /** A chart for each problem, which keeps a legend to that problem's algorithms. */
    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return results.by(cell -> cell.instance().problem()).entrySet().stream()
                .map(problem -> Chart.of(
                                "Saved nodes against time",
                                problem.getValue().by(Cell::instance).values().stream()
                                        .map(FrontierFigure::panel)
                                        .toList())
                        .withNote(problem.getKey().definition().words().model()))
                .toList();
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(
                setup.profile() == Profile.SMOKE
                        ? "Sample counts are cut to 20, and epsilon is 0.5."
                        : "Every algorithm has its own default accuracy and sample count. The bound is on the true saving, which a point only estimates.");
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                Claim.own(
                        "No other algorithm saves more than Firebreak, beyond the two 95% intervals",
                        results -> DefaultSolver.unbeaten(results, "the best rival")),
                Claim.own(
                        "Firebreak's certificate is 0.90 or better",
                        results -> Finding.every(
                                results.of(SOLVER).means(DefaultSolver.RATIO, Cell::instance),
                                ratio -> ratio >= 0.9,
                                "")));
    }

    private static Panel panel(Results setting) {
        Instance instance = setting.first().instance();
        List<Series> series = setting.by(Cell::name).entrySet().stream()
                .map(own -> new Series(
                        nameOf(own.getKey()),
                        own.getKey(),
                        List.of(Point.at(
                                own.getValue().mean(Metric.SECONDS_AT_LEAST).orElse(Double.NaN),
                                own.getValue().value(Metric.SAVED)))))
                .toList();
        String title =
                instance.graph().title() + ", |S| = " + instance.sources().count()
                        + (instance.nodeBudget() > 0 ? ", " + instance.nodeBudget() + " nodes" : "")
                        + (instance.edgeBudget() > 0 ? ", " + instance.edgeBudget() + " edges" : "");
        Panel panel = Panel.scatter(title, Metric.SECONDS.axis(), Metric.SAVED.axis(), series);
        return setting.of(SOLVER)
                .mean(DefaultSolver.UPPER_BOUND)
                .map(bound ->
                        panel.withReference(DefaultSolver.UPPER_BOUND.axis().label(), bound))
                .orElse(panel);
    }

    /** The papers' tables call Greedy-MC by its lazy gains, which it does not use on every problem. */
    private static String nameOf(String id) {
        return id.equals("greedy-mc") ? "Greedy-MC" : PaperNames.of(id);
    }
}
