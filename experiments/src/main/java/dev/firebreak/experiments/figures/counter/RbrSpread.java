package dev.firebreak.experiments.figures.counter;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.PaperTable;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Reading;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import dev.firebreak.kernels.graph.WeightScheme;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The RBR paper's Figure 2, and what its section 5.1.1 says of the plans. */
final class RbrSpread extends RbrFigure {
    private static final String SECTION = "5.1.1";
    private static final String PROXIMITY = "proximity-random";
    private static final String BY_ID = "proximity-index";
    private static final String BY_DEGREE = "proximity";
    private static final String UNBLOCKING = "none";
    private static final int DECIDING_RUNS = 2000;
    private static final Map<String, String> NAMES = Map.of(
            PROXIMITY, "Proximity",
            BY_ID, "Proximity (by the file's ids)",
            BY_DEGREE, "Proximity (by degree)",
            UNBLOCKING, "Unblocking");

    /**
     * A number of nodes that the text gives, at k = 20.
     *
     * @param algorithm whose saved nodes it counts, or {@link #UNBLOCKING} for the spread with no campaign
     */
    private record Quoted(String what, PaperGraph graph, WeightScheme model, String algorithm, int nodes) {
        Metric metric() {
            return algorithm.equals(UNBLOCKING) ? Metric.SPREAD_BEFORE : Metric.SAVED;
        }

        Results runs(Results results) {
            return atLargestBudget(under(model, graph.of(results))).of(algorithm.equals(UNBLOCKING) ? RBR : algorithm);
        }

        Claim claim() {
            return graph.subjectOf(Claim.paper(
                    SECTION,
                    what + " " + nodes + " nodes, to within 20% (our threshold)",
                    Integer.toString(nodes),
                    results -> Readings.of(Stream.of(
                                    Reading.of(runs(results), metric()).map(Reading::unnamed)))
                            .every(Threshold.between(0.8 * nodes, 1.2 * nodes), "")));
        }
    }

    private static final Quoted WIKI_SPREAD =
            new Quoted("On Wiki under WC with no campaign, the rumor reaches", PaperGraph.WIKI, WC, UNBLOCKING, 410);
    private static final Quoted POWER_SPREAD = new Quoted(
            "On Power2500 under WC with no campaign, the rumor reaches", PaperGraph.POWER2500, WC, UNBLOCKING, 650);
    private static final Quoted RBR_SAVES =
            new Quoted("On Epinions under CP at k = 20, RBR protects", PaperGraph.EPINIONS, CP, RBR, 2000);
    private static final Quoted PROXIMITY_SAVES =
            new Quoted("On Epinions under CP at k = 20, Proximity protects", PaperGraph.EPINIONS, CP, PROXIMITY, 500);
    private static final List<Quoted> QUOTED = List.of(WIKI_SPREAD, POWER_SPREAD, RBR_SAVES, PROXIMITY_SAVES);

    RbrSpread() {
        super("fig2", "The rumor's spread by k");
    }

    /** The plans at k = 20 decide claims, so they are scored again, on more simulations. Proximity draws ten indexes. */
    @Override
    public List<Cell> cells(Setup setup) {
        List<GraphSpec> graphs = graphs(setup);
        List<GraphSpec> large = graphs.stream()
                .filter(graph -> PaperGraph.EPINIONS.is(graph) || PaperGraph.YOUTUBE.is(graph))
                .toList();
        Grid deciding = atTableCounts(setup, graphs)
                .prefixesOf(budget(setup), RBR)
                .and(grid(setup, large).algorithms(BY_ID, BY_DEGREE, RANDOM))
                .runs(setup.pick(100, DECIDING_RUNS, 10_000))
                .and(grid(setup, large)
                        .algorithms(PROXIMITY)
                        .repeats(10)
                        .runs(setup.pick(100, DECIDING_RUNS / 5, 10_000)));
        return lines(setup).and(deciding.nodeBudgets(budget(setup))).cells();
    }

    /** Of each algorithm's runs at k = 20, those on the most simulations. */
    private static Results atLargestBudget(Results results) {
        Results largest = results.where(cell -> cell.budget() == 20);
        Function<Cell, List<Object>> line = cell -> List.of(cell.instance(), cell.name());
        Map<List<Object>, Long> most =
                largest.runs().keySet().stream().collect(Collectors.toMap(line, Cell::runs, Math::max));
        return largest.where(cell -> Objects.equals(most.get(line.apply(cell)), cell.runs()));
    }

    /** On a fixed number of tuples, RBR's plan for each k is a prefix of the largest one. */
    private static Grid lines(Setup setup) {
        int repeats = setup.pick(1, 1, 10);
        return atTableCounts(setup, graphs(setup))
                .prefixesOf(budget(setup), RBR)
                .repeats(repeats)
                .and(celf(setup))
                .and(grid(setup, graphs(setup)).algorithms(PROXIMITY, RANDOM).repeats(repeats))
                .and(grid(setup, graphs(setup)).algorithms(BY_DEGREE, BY_ID))
                .nodeBudgets(budgets(setup));
    }

    @Override
    public Protocol protocol(Setup setup) {
        return super.protocol(setup).deviating("Proximity's index is random");
    }

    @Override
    public List<String> notes(Setup setup) {
        return Stream.concat(
                        super.notes(setup).stream(),
                        Stream.of("RBR draws Table III's number of R-tuples. Greedy runs on the small graphs only, with"
                                + " 2,000 simulations an estimate; CELF changes its time and not its picks."
                                + (setup.profile() == Profile.QUICK
                                        ? " Each line is one run. The claims on k = 20 use the larger numbers of simulations."
                                        : "")))
                .toList();
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        Results lines = results.in(lines(setup));
        return List.of(
                chart(panels(lines.of(RBR, CELF, PROXIMITY, RANDOM), RbrFigure::setting, RbrSpread::spreadPanel))
                        .withColumns(2),
                Chart.of(
                                "Saved nodes by k, with two other readings of Proximity",
                                panels(lines, RbrFigure::setting, RbrSpread::savedPanel))
                        .withColumns(2));
    }

    private static Panel spreadPanel(String title, Results runs) {
        List<Point> unblocked = Plot.of(BUDGET, Metric.SPREAD_BEFORE)
                .series(runs.of(RBR))
                .get(0)
                .points();
        Panel panel = new Plot(BUDGET, Metric.SPREAD_AFTER, cell -> name(cell.name()))
                .lines(title, runs)
                .with(List.of(new Series(name(UNBLOCKING), UNBLOCKING, unblocked)));
        return quoted(runs, Metric.SPREAD_BEFORE)
                .map(quoted -> panel.withReference("Unblocking (published)", quoted.nodes))
                .findFirst()
                .orElse(panel);
    }

    private static Panel savedPanel(String title, Results runs) {
        return new Plot(BUDGET, Metric.SAVED, cell -> name(cell.name()))
                .lines(title, runs)
                .with(quoted(runs, Metric.SAVED)
                        .map(quoted -> Series.published(
                                name(quoted.algorithm),
                                quoted.algorithm,
                                List.of(Point.at(20, Value.of(quoted.nodes)))))
                        .toList());
    }

    private static Stream<Quoted> quoted(Results runs, Metric metric) {
        return QUOTED.stream()
                .filter(quoted ->
                        quoted.metric().equals(metric) && !quoted.runs(runs).isEmpty());
    }

    private static String name(String id) {
        return NAMES.getOrDefault(id, PaperNames.of(id));
    }

    @Override
    public List<PaperTable> paperTables(Setup setup, Results results) {
        return List.of(PaperTable.of("The numbers that the text gives for Figure 2", QUOTED)
                .label("quantity", Quoted::what)
                .measured("nodes", quoted -> quoted.runs(results).value(quoted.metric()))
                .published("nodes", quoted -> Optional.of(quoted.nodes))
                .build());
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                PaperGraph.POWER2500.subjectOf(Claim.paper(
                        SECTION,
                        "On Power2500, RBR's objective is within 1% of Greedy's (our threshold), at every k",
                        "the same performance",
                        results -> objectiveReaches(
                                Threshold.between(99, 101),
                                results.in(lines(setup)).of(RBR),
                                results.of(CELF)))),
                PaperGraph.WIKI.subjectOf(Claim.paper(
                        SECTION,
                        "On Wiki under CP, RBR reaches 97.98% of Greedy's objective, at every k",
                        "at least 97.98%",
                        results -> objectiveReaches(
                                Threshold.atLeast(97.98),
                                under(CP, results).in(lines(setup)).of(RBR),
                                results.of(CELF)))),
                PaperGraph.WIKI.subjectOf(Claim.paper(
                                SECTION,
                                "On Wiki under WC, Greedy is ahead of RBR at most k up to 16, and behind at most k above",
                                "Greedy is better until k passes 16",
                                results -> overtaking(under(WC, PaperGraph.WIKI.of(results))))
                        .under(protocol -> protocol.deviating("Greedy's estimates all use the same 2,000 worlds"))),
                WIKI_SPREAD.claim(),
                POWER_SPREAD.claim(),
                Claim.paper(
                                SECTION,
                                "Under WC with no campaign, the rumor reaches more nodes on Power2500 than on the larger Wiki",
                                "650 against 410",
                                results -> Readings.ratios(
                                                POWER_SPREAD.runs(results),
                                                WIKI_SPREAD.runs(results),
                                                Metric.SPREAD_BEFORE,
                                                Cell::budget)
                                        .every(Threshold.above(1), "x"))
                        .under(protocol -> PaperGraph.only(protocol, GRAPHS.subList(0, 2))),
                marginOn(PaperGraph.EPINIONS, 50, "superior by a significant margin"),
                RBR_SAVES.claim(),
                PROXIMITY_SAVES.claim().under(protocol -> protocol.hangingOn("how Proximity numbers the nodes")),
                marginOn(PaperGraph.YOUTUBE, 5, "the heuristics can hardly protect any node"),
                Claim.own(
                                "RBR saves 98% of the nodes that Greedy saves, at every k",
                                results -> percents(results.in(lines(setup)).of(RBR), results.of(CELF), Metric.SAVED)
                                        .every(Threshold.atLeast(98), "%"))
                        .under(whereCelfRuns(setup)),
                Claim.own(
                        "RBR saves more nodes than Proximity by degree, summed over k",
                        results -> Readings.ratios(
                                        results.in(lines(setup)).of(RBR),
                                        results.in(lines(setup)).of(BY_DEGREE),
                                        Metric.SAVED,
                                        RbrFigure::setting)
                                .every(Threshold.above(1), "x")));
    }

    private static Finding overtaking(Results runs) {
        Results rbr = runs.of(RBR);
        Finding early = leads(rbr.where(cell -> cell.budget() <= 16), runs.of(CELF), Cell::budget)
                .most(Threshold.below(0), "");
        Finding late = leads(rbr.where(cell -> cell.budget() > 16), runs.of(CELF), Cell::budget)
                .most(Threshold.above(0), "");
        return early.about("RBR's lead up to 16:").and(late.about("above 16:"));
    }

    private static Claim marginOn(PaperGraph graph, int percent, String published) {
        return graph.subjectOf(Claim.paper(
                SECTION,
                "On " + graph.name() + ", Proximity (by a random index or the file's) and Random each protect under "
                        + percent + "% (our threshold) of what RBR does, at k = 20",
                published,
                results -> {
                    Results runs = atLargestBudget(graph.of(results));
                    return Stream.of(PROXIMITY, BY_ID, RANDOM)
                            .map(rival -> percents(runs.of(rival), runs.of(RBR), Metric.SAVED))
                            .reduce(Readings::and)
                            .orElseThrow()
                            .every(Threshold.below(percent), "%");
                }));
    }
}
