package dev.firebreak.experiments.figures.aaimm;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Reading;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import dev.firebreak.experiments.figures.Trend;
import dev.firebreak.kernels.estimate.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Figure 1: a row of panels for each fixed budget, with the other budget on the x axis. */
final class SpreadByBudget extends AaimmFigure {
    private static final Metric SPREAD = Metric.SPREAD_AFTER.on(Axis.linear("influence spread"));
    private static final List<Row> ROWS =
            List.of(new Row(true, 0), new Row(true, 10), new Row(false, 0), new Row(false, 20));

    private record Row(boolean variesNodes, int fixed) {
        Dimension dimension() {
            return variesNodes
                    ? new Dimension(Axis.linear("node budget qN"), Dimension.NODE_BUDGET.position())
                    : new Dimension(Axis.linear("edge budget qE"), Dimension.EDGE_BUDGET.position());
        }
    }

    /** A metric of each of the paper's algorithms that finished on one instance. */
    private record Setting(Map<String, Value.Measured> values) {
        double of(String algorithm) {
            return Objects.requireNonNull(values.get(algorithm)).mean();
        }

        boolean isLeast(String algorithm) {
            return isLeastBy(algorithm, 0);
        }

        /** Whether it finished, and is least by more than its own 95% interval. */
        boolean isClearlyLeast(String algorithm) {
            Value.Measured own = values.get(algorithm);
            return own != null && isLeastBy(algorithm, own.error());
        }

        private boolean isLeastBy(String algorithm, double margin) {
            return values.keySet().stream()
                    .allMatch(other -> other.equals(algorithm) || of(algorithm) + margin < of(other));
        }
    }

    SpreadByBudget() {
        super("fig1", "Influence spread by the node and edge budgets", 300);
    }

    @Override
    public List<Cell> cells(Setup setup) {
        return ROWS.stream()
                .flatMap(row -> grid(setup, row).cells().stream())
                .distinct()
                .toList();
    }

    private Grid grid(Setup setup, Row row) {
        List<Integer> budgets = setup.profile() == Profile.SMOKE ? List.of(2, 4) : List.of(10, 20, 30, 40, 50);
        Grid grid = instances(setup).algorithms(setup.pick(ALGORITHMS, PUBLISHED, ALGORITHMS));
        return row.variesNodes
                ? grid.nodeBudgets(budgets).edgeBudgets(row.fixed)
                : grid.edgeBudgets(budgets).nodeBudgets(row.fixed);
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        List<Panel> panels = ROWS.stream()
                .flatMap(row -> panels(
                        results.in(grid(setup, row)),
                        cell -> graphTitle(cell) + (row.variesNodes ? ", qE = " : ", qN = ") + row.fixed,
                        Plot.of(row.dimension(), SPREAD)::lines)
                        .stream())
                .toList();
        return List.of(chart(panels).withColumns(Math.max(2, panels.size() / ROWS.size())));
    }

    @Override
    public Protocol protocol(Setup setup) {
        Protocol protocol = super.protocol(setup).deviating("the budgets' range is inferred");
        return setup.profile() == Profile.QUICK
                ? protocol.deviating("plans scored on 2,000 of 10,000 simulations")
                : protocol;
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return Stream.concat(onEveryGraph(setup).stream(), onNamedGraphs(setup).stream())
                .toList();
    }

    private List<Claim> onEveryGraph(Setup setup) {
        return List.of(
                Claim.paper(
                        "4.3",
                        "The spread falls as either budget grows, on every line, and no step rises beyond the intervals",
                        "it decreases in all 16 tasks",
                        results -> ROWS.stream()
                                .map(row -> Trend.of(published(results).in(grid(setup, row)), row.dimension(), SPREAD))
                                .reduce(Trend::and)
                                .orElseThrow()
                                .falls()),
                Claim.paper(
                        "4.3",
                        "On every graph, the four algorithms' spreads are within 5% (our threshold) of each other",
                        "all algorithms perform close to each other",
                        SpreadByBudget::closeSpreads),
                Claim.paper(
                                "4.3",
                                "DAG leaves the least spread in some setting, and AA-FF in another, by more than their intervals",
                                "either can be the best, in different tasks",
                                SpreadByBudget::eachIsBestSomewhere)
                        .overAllGraphs(),
                Claim.paper(
                                "4.2",
                                "On most graphs, most reverse paths from a random node meet no source",
                                "most naive RR paths cannot touch the sources",
                                SpreadByBudget::mostPathsMiss)
                        .overAllGraphs()
                        .under(AaimmFigure::hangingOnSources),
                Claim.own(
                        "Each of the four saves within 10% of the most that any does, in every setting",
                        results -> ranges(results, Metric.SAVED)
                                .every(Threshold.atMost(1 / 0.9), "x")
                                .about("largest over least:")));
    }

    private List<Claim> onNamedGraphs(Setup setup) {
        Predicate<Setting> ranked = spread -> spread.of(FB) < spread.of(NAIVE) && spread.of(NAIVE) < spread.of(DAG);
        return List.of(
                Claim.paper(
                                "4.3",
                                "On DBLP, FB leaves less spread than Naive, and Naive than DAG, in most settings",
                                "FB > DAG > DAG, where we read the first DAG as Naive",
                                results -> inMost(results.where(AaimmFigure::isDblp), List.of(FB, NAIVE, DAG), ranked))
                        .about(Dataset.DBLP_655K)
                        .under(AaimmFigure::hangingOnEpsilon),
                Claim.paper(
                                "4.3",
                                "On NetHEPT, FB and AA-FF are within 1% (our threshold), both beat Naive, and Naive beats DAG, in most settings",
                                "FB = FF > Naive > DAG in most cases",
                                results -> inMost(
                                        on(results, Dataset.NETHEPT),
                                        PUBLISHED,
                                        ranked.and(spread -> spread.of(FORESTS) < spread.of(NAIVE)
                                                && Math.abs(spread.of(FB) / spread.of(FORESTS) - 1) <= 0.01)))
                        .about(Dataset.NETHEPT)
                        .under(AaimmFigure::hangingOnEpsilon),
                Claim.paper(
                                "4.3",
                                "On Flixster, DAG leaves the least spread in most settings",
                                "the best in most cases",
                                results ->
                                        inMost(on(results, Dataset.FLIXSTER), PUBLISHED, spread -> spread.isLeast(DAG)))
                        .about(Dataset.FLIXSTER),
                Claim.paper(
                                "4.3",
                                "On Flixster, as qN varies, AA-FF and FB are the two worst in most settings",
                                "the worst in Figures 1 (c) and (g)",
                                results -> inMost(
                                        on(results, Dataset.FLIXSTER)
                                                .in(grid(setup, ROWS.get(0)).and(grid(setup, ROWS.get(1)))),
                                        PUBLISHED,
                                        spread -> Math.min(spread.of(FORESTS), spread.of(FB))
                                                > Math.max(spread.of(NAIVE), spread.of(DAG))))
                        .about(Dataset.FLIXSTER),
                Claim.paper(
                                "4.3",
                                "On DM, the four algorithms' spreads are within 5% (our threshold) of each other",
                                "all methods perform close to each other",
                                results -> closeSpreads(on(results, Dataset.DM)))
                        .about(Dataset.DM));
    }

    /** Most of a spread is beyond any small plan, so it can be as close with no plan at all. */
    private static Finding closeSpreads(Results results) {
        Threshold close = Threshold.atMost(1.05);
        Readings nothing = Readings.of(published(results).by(Cell::instance).values().stream()
                .map(setting -> setting.mean(Metric.SPREAD_BEFORE)
                        .flatMap(none -> setting.means(SPREAD, Cell::name).stream()
                                .min(Double::compare)
                                .map(least -> Reading.within(none / least, 0, "")))));
        return ranges(results, SPREAD)
                .every(close, "x")
                .about("largest over least:")
                .unlessAlsoPassedBy("doing nothing", nothing, close);
    }

    /** The largest of the algorithms' means over the least, on each instance. */
    private static Readings ranges(Results results, Metric metric) {
        return Readings.of(published(results).by(Cell::instance).values().stream()
                .map(setting -> {
                    List<Results> rising = setting.by(Cell::name).values().stream()
                            .filter(runs -> runs.mean(metric).isPresent())
                            .sorted(Comparator.comparing(
                                    runs -> runs.mean(metric).orElseThrow()))
                            .toList();
                    return rising.size() < 2
                            ? Optional.empty()
                            : Reading.ratio(rising.getLast(), rising.get(0), metric);
                }));
    }

    private static Finding inMost(Results results, List<String> needed, Predicate<Setting> test) {
        List<Setting> settings = settings(results, SPREAD, needed);
        long passed = settings.stream().filter(test).count();
        String ranking = needed.stream()
                .sorted(Comparator.comparingDouble(id ->
                        settings.stream().mapToDouble(spread -> spread.of(id)).sum()))
                .map(PaperNames::of)
                .collect(Collectors.joining(", "));
        return settings.isEmpty()
                ? Finding.unfinished()
                : Finding.of(
                        2 * passed > settings.size(),
                        "true in " + passed + " of " + settings.size() + " settings; best first on average: "
                                + ranking);
    }

    private static Finding eachIsBestSomewhere(Results results) {
        List<Setting> settings = settings(results, SPREAD, List.of(NAIVE, FB, DAG));
        long dag =
                settings.stream().filter(spread -> spread.isClearlyLeast(DAG)).count();
        long forests = settings.stream()
                .filter(spread -> spread.isClearlyLeast(FORESTS))
                .count();
        return settings.isEmpty()
                ? Finding.unfinished()
                : Finding.of(
                        dag > 0 && forests > 0,
                        "DAG in " + dag + " and AA-FF in " + forests + " of " + settings.size() + " settings");
    }

    /** Under LT, a node's reverse path meets a source exactly when the node is infected, so the spread gives the share. */
    private static Finding mostPathsMiss(Results results) {
        Metric nodes = new Metric(
                Axis.linear("nodes"),
                run -> Optional.ofNullable(run.graph()).map(graph -> new Estimate(graph.nodes(), 0)));
        List<Double> misses = results.of(NAIVE).by(Cell::graph).values().stream()
                .flatMap(onGraph -> onGraph
                        .mean(nodes)
                        .flatMap(all -> onGraph.mean(Metric.SPREAD_BEFORE)
                                .map(infected -> 100
                                        * (all - infected)
                                        / (all
                                                - onGraph.first()
                                                        .instance()
                                                        .sources()
                                                        .count())))
                        .stream())
                .toList();
        return Finding.most(misses, percent -> percent > 50, "%");
    }

    /** The instances on which all the needed algorithms finished. */
    private static List<Setting> settings(Results results, Metric metric, List<String> needed) {
        List<Setting> settings = new ArrayList<>();
        for (Results instance : published(results).by(Cell::instance).values()) {
            Map<String, Value.Measured> values = new HashMap<>();
            instance.by(Cell::name).forEach((id, runs) -> {
                if (runs.value(metric) instanceof Value.Measured measured) {
                    values.put(id, measured);
                }
            });
            if (values.keySet().containsAll(needed)) {
                settings.add(new Setting(values));
            }
        }
        return settings;
    }

    private static Results published(Results results) {
        return results.where(cell -> PUBLISHED.contains(cell.name()));
    }
}
