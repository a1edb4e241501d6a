package dev.firebreak.experiments.figures.sandimin;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.PaperTable;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Race;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Table 4: which of SandIMIN's three parts gives the best plan. */
final class Components extends PaperFigure {
    private static final String GSBM = "gsbm";
    private static final String LSBM = "lsbm";
    private static final String LHGA = "lhga";
    private static final List<String> PARTS = List.of(GSBM, LSBM, LHGA);
    private static final List<Integer> BUDGETS = List.of(10, 20, 30, 40, 50);
    private static final List<Dataset> GRAPHS = List.of(
            Dataset.EMAIL_EU_CORE, Dataset.EMAIL_EUALL, Dataset.DBLP, Dataset.STANFORD, Dataset.YOUTUBE, Dataset.POKEC);

    /** An entry that is illegible in our copy of the paper. */
    private static final double LOST = Double.NaN;

    /** The paper's table: a row for each of {@link #PARTS}, and a column for each of {@link #BUDGETS}. */
    private static final Map<Dataset, double[][]> PRINTED = Map.of(
            Dataset.EMAIL_EU_CORE,
            new double[][] {
                {26.726, 55.870, 66.408, LOST, 90.907},
                {31.292, 52.544, 70.629, 83.650, 102.50},
                {33.140, 49.614, 72.460, 80.379, 97.018}
            },
            Dataset.EMAIL_EUALL,
            new double[][] {
                {313.66, 405.77, 538.61, 588.76, 664.88},
                {307.643, 455.15, 582.23, 643.87, 714.80},
                {153.96, 240.40, 332.03, 455.00, 505.38}
            },
            Dataset.DBLP,
            new double[][] {
                {49.160, 65.790, 93.000, 114.45, 128.21},
                {57.260, 67.150, 98.620, 116.67, 136.95},
                {59.350, 74.980, 80.850, 92.290, 143.41}
            },
            Dataset.STANFORD,
            new double[][] {
                {6921.6, 7631.3, 8319.7, 8699.7, 9169.3},
                {7123.6, 8108.0, 8991.2, 9688.3, 10168},
                {217.35, 689.32, 940.73, LOST, 1991.2}
            },
            Dataset.YOUTUBE,
            new double[][] {
                {1150.5, 1962.6, 2246.9, 2743.6, 3046.4},
                {705.20, 1795.9, 2284.5, 2694.1, 3271.5},
                {980.40, LOST, 2310.5, 2406.6, 2551}
            },
            Dataset.POKEC,
            new double[][] {
                {785.90, 1506.9, 1922.9, 2071.9, 2734},
                {656.50, 1302.4, 1591.2, 2193, 2590.6},
                {1000.2, 1111.6, 1545.3, 1580.2, 2179}
            });

    /** The best part in one setting. It is clear if its lead is wider than its own 95% interval. */
    private record Win(String part, boolean clear) {}

    Components() {
        super("table4", "Decreased spread of GSBM, LSBM and LHGA");
    }

    /** Who wins depends on the sources, and the paper's are not published, so each repeat takes the next ten. */
    @Override
    public List<Cell> cells(Setup setup) {
        int repeats = setup.pick(1, 3, 10);
        Grid grid = Experiment.on(setup, GRAPHS.subList(0, 2), GRAPHS)
                .nodeBudgets(setup.pick(List.of(3, 6), BUDGETS, BUDGETS))
                .algorithms(PARTS)
                .repeats(repeats);
        return IntStream.range(0, repeats)
                .boxed()
                .flatMap(repeat -> grid
                        .sources(SourceRule.influential(Experiment.SOURCE_COUNT)
                                .skipping(repeat * Experiment.SOURCE_COUNT))
                        .cells()
                        .stream()
                        .filter(cell -> cell.repeat() == repeat))
                .toList();
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(chart(lines(
                results,
                new Plot(Experiment.BUDGET, Experiment.DECREASE, cell -> name(cell.name())),
                graph -> PARTS.stream().map(part -> printed(graph, part)).toList())));
    }

    @Override
    public List<PaperTable> paperTables(Setup setup, Results results) {
        PaperTable.Builder<Results> table = PaperTable.of(
                        title(),
                        List.copyOf(results.by(cell -> List.of(cell.graph(), cell.budget()))
                                .values()))
                .label("dataset", row -> Experiment.GRAPH_NAME.apply(row.first()))
                .label("k", row -> Integer.toString(row.first().budget()));
        for (String part : PARTS) {
            table.measured(name(part), row -> row.of(part).value(Experiment.DECREASE))
                    .published(
                            name(part),
                            row -> dataset(row.first())
                                    .flatMap(graph ->
                                            printed(graph, part, row.first().budget())));
        }
        return List.of(table.build());
    }

    @Override
    public Protocol protocol(Setup setup) {
        return Experiment.byOurSampler(Experiment.scored(setup, Experiment.protocol(setup, GRAPHS)))
                .deviating("each repeat draws new sources");
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(
                "|S| = " + Experiment.SOURCE_COUNT
                        + ". The sources behind the paper's table are not published, so compare orderings and magnitudes with its numbers.");
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                onWins(
                        "Each of the three gives the best plan in some setting",
                        "each can outperform the others, also on EmailCore, EmailAll and DBLP alone",
                        (won, settings) -> PARTS.stream().allMatch(part -> count(won, part) > 0)),
                onWins(
                        "LSBM gives the best plan more often than either other",
                        "best in most cases: 15 of 30",
                        (won, settings) -> count(won, LSBM) > Math.max(count(won, GSBM), count(won, LHGA))),
                onWins(
                        "LHGA gives the best plan in a few settings: in at least one, and in under half",
                        "best in a few cases: 7 of 30, and 5 of the 15 on EmailCore, EmailAll and DBLP",
                        (won, settings) -> count(won, LHGA) > 0 && 2 * count(won, LHGA) < settings),
                Claim.paper(
                        "6.2",
                        "LHGA takes under 5% (our threshold) of LSBM's time on each graph",
                        "almost no time overhead",
                        results -> Race.of(results.of(LHGA), results.of(LSBM), Cell::graph)
                                .every(20)
                                .about("faster by")));
    }

    /**
     * It is decided if the clear wins alone say what all the wins say. The paper's table bears each claim out on its three
     * smallest graphs, so they can fail there.
     */
    private static Claim onWins(String statement, String published, BiPredicate<List<Win>, Integer> test) {
        return Claim.paper("6.2, Table 4", statement, published, results -> {
            List<Win> wins = results.by(Cell::instance).values().stream()
                    .flatMap(setting -> winner(setting).stream())
                    .toList();
            String tally = PARTS.stream()
                    .map(part -> name(part) + " " + count(wins, part) + " ("
                            + Collections.frequency(wins, new Win(part, true)) + " by more than its interval)")
                    .collect(Collectors.joining(", "));
            boolean holds = test.test(wins, wins.size());
            boolean clear = holds == test.test(wins.stream().filter(Win::clear).toList(), wins.size());
            String measured = "wins in " + wins.size() + " settings: " + tally;
            return wins.isEmpty()
                    ? Finding.unfinished()
                    : clear ? Finding.of(holds, measured) : new Finding(Verdict.INCONCLUSIVE, measured);
        });
    }

    /** Only the plans count here, so GSBM goes by the paper's name on our sampler too. */
    private static String name(String part) {
        return part.toUpperCase(Locale.ROOT);
    }

    private static long count(List<Win> wins, String part) {
        return wins.stream().filter(win -> win.part.equals(part)).count();
    }

    /** None on a tie, or if a part did not finish. */
    private static Optional<Win> winner(Results setting) {
        for (String part : PARTS) {
            List<Double> others =
                    setting.where(cell -> !cell.name().equals(part)).means(Experiment.DECREASE, Cell::name);
            if (others.size() == PARTS.size() - 1
                    && setting.of(part).value(Experiment.DECREASE) instanceof Value.Measured own
                    && own.mean() > Collections.max(others)) {
                return Optional.of(new Win(part, own.mean() - own.error() > Collections.max(others)));
            }
        }
        return Optional.empty();
    }

    private static Series printed(Dataset graph, String part) {
        return Series.published(
                name(part),
                part,
                BUDGETS.stream()
                        .flatMap(k -> printed(graph, part, k).map(saved -> Point.at(k, Value.of(saved))).stream())
                        .toList());
    }

    private static Optional<Double> printed(Dataset graph, String part, int budget) {
        return Optional.ofNullable(PRINTED.get(graph))
                .filter(table -> BUDGETS.contains(budget))
                .map(table -> table[PARTS.indexOf(part)][BUDGETS.indexOf(budget)])
                .filter(saved -> !saved.isNaN());
    }
}
