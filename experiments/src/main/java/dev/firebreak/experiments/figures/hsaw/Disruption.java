package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.StatisticKey;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Task;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperTable;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Table 4: how many of the removed nodes are suspects, and what removing them costs the network. */
final class Disruption extends HsawFigure {
    private static final String SECTION = "Appendix D";
    private static final List<Integer> BUDGETS = List.of(200, 400, 600, 800, 1000);
    private static final List<String> METHODS =
            Stream.concat(Stream.of(NSIA), RIVALS.stream()).toList();
    private static final List<String> OTHERS = METHODS.subList(2, METHODS.size());

    /**
     * A half of the table.
     *
     * @param printed the paper's means over its five graphs, by method and then by budget
     */
    private record Measure(Metric metric, List<List<Double>> printed) {
        Optional<Double> published(String method, int k) {
            return Optional.of(BUDGETS.indexOf(k))
                    .filter(column -> column >= 0)
                    .map(printed.get(METHODS.indexOf(method))::get);
        }
    }

    private static final Measure SHARE = new Measure(
            Metric.statistic(Inspected.SHARE, Axis.linear("suspect selection ratio")),
            List.of(
                    List.of(0.99, 0.96, 0.94, 0.92, 0.85),
                    List.of(1.00, 1.00, 1.00, 1.00, 1.00),
                    List.of(0.00, 0.00, 0.01, 0.01, 0.01),
                    List.of(0.00, 0.00, 0.00, 0.00, 0.00),
                    List.of(0.00, 0.00, 0.00, 0.00, 0.00),
                    List.of(0.00, 0.01, 0.02, 0.02, 0.04)));

    private static final Measure COST = new Measure(
            Metric.statistic(Inspected.COST, Axis.linear("interdiction cost")),
            List.of(
                    List.of(303.55, 541.73, 720.73, 1070.50, 1204.53),
                    List.of(333.90, 600.60, 825.75, 1020.00, 1246.03),
                    List.of(754.30, 1302.85, 1876.78, 2427.58, 2938.95),
                    List.of(727.29, 1562.06, 2551.15, 3301.35, 4229.84),
                    List.of(820.03, 1711.88, 2660.15, 3561.95, 4505.40),
                    List.of(486.85, 962.78, 1424.65, 1885.00, 2364.33)));

    /** Runs an algorithm, and reads both measures off its plan. */
    record Inspected(String algorithm) implements Task {
        static final StatisticKey SHARE = new StatisticKey("suspectSelectionRatio");
        static final StatisticKey COST = new StatisticKey("interdictionCost");

        @Override
        public Optional<String> algorithmId() {
            return Optional.of(algorithm);
        }

        @Override
        public String name() {
            return algorithm;
        }

        @Override
        public Solution run(Problem problem, RunContext context) {
            return new Task.Solve(algorithm).run(problem, context);
        }

        @Override
        public boolean choosesPlan() {
            return true;
        }

        /** The suspects over k, and the sum of (1 - p(v)) ln(in-degree + 1), which is Equation 73. */
        @Override
        public Solution inspect(Problem problem, Solution solution, RunContext context) {
            int[] suspects = problem.sources().nodes();
            double chosenSuspects = 0;
            double cost = 0;
            for (int node : solution.plan().nodes()) {
                int index = Arrays.binarySearch(suspects, node);
                double innocence = index < 0 ? 1 : 1 - problem.sources().probability(index);
                chosenSuspects += index < 0 ? 0 : 1;
                cost += innocence * Math.log1p(problem.graph().in().degree(node));
            }
            return solution.withStatistic(SHARE, chosenSuspects / problem.nodeBudget())
                    .withStatistic(COST, cost);
        }
    }

    Disruption() {
        super("table4", "The share of suspects among the removed nodes, and the cost of removing them", PAPER_GRAPHS);
    }

    @Override
    public List<Cell> cells(Setup setup) {
        return grid(setup, graphs(setup, QUICK_GRAPHS))
                .nodeBudgets(setup.pick(budgets(setup), BUDGETS, BUDGETS))
                .tasks(METHODS.stream().map(Inspected::new).toList())
                .warmUpSeconds(0)
                .runs(0)
                .cells();
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        List<Panel> panels = Stream.of(SHARE, COST)
                .map(measure -> new Plot(Dimension.NODE_BUDGET, measure.metric, cell -> name(cell.name())))
                .flatMap(plot -> plot.linesByGraph(results).stream())
                .toList();
        return List.of(chart(panels).withColumns(Math.max(2, panels.size() / 2)));
    }

    @Override
    public List<PaperTable> paperTables(Setup setup, Results results) {
        return Stream.of(SHARE, COST).map(measure -> table(measure, results)).toList();
    }

    private static PaperTable table(Measure measure, Results results) {
        String graphs =
                String.join(", ", results.by(cell -> cell.graph().title()).keySet());
        PaperTable.Builder<String> table = PaperTable.of(
                        "The " + measure.metric.axis().label() + " by k: our mean over " + graphs
                                + ", and the published one over five large graphs",
                        METHODS)
                .label("method", HsawFigure::name);
        results.by(Cell::budget)
                .forEach((k, runs) -> table.measured(
                                k.toString(),
                                method -> withoutInterval(runs.of(method).value(measure.metric)))
                        .published(k.toString(), method -> measure.published(method, k)));
        return table.build();
    }

    /** The graphs are not repeats of one measurement. */
    private static Value withoutInterval(Value value) {
        return value instanceof Value.Measured measured ? Value.of(measured.mean()) : value;
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                claim(
                        "most of nSIA's nodes are suspects, at every k",
                        "0.85 to 0.99",
                        results -> Finding.every(shares(results, List.of(NSIA)), share -> share > 0.5, "")),
                claim(
                        "all of InfMax-VI's nodes are suspects, at every k",
                        "always 1",
                        results -> Finding.every(shares(results, List.of(INFMAX_VI)), share -> share == 1, "")),
                claim(
                        "under 5% (our threshold) of each other method's nodes are suspects, at every k",
                        "rarely: 0 to 0.04",
                        results -> Finding.every(shares(results, OTHERS), share -> share < 0.05, "")),
                claim(
                        "nSIA's plan costs less than every other method's, at most k",
                        "the least; in the table, at 4 of 5 budgets",
                        results -> Finding.most(cheapestOverNsia(results, RIVALS), ratio -> ratio > 1, "x")
                                .about("the next costs")),
                claim(
                        "each method but InfMax-VI costs 1.5 times (our threshold) as much as nSIA, at every k",
                        "huge cost: 1.6x to 3.7x",
                        results -> Finding.every(cheapestOverNsia(results, OTHERS), ratio -> ratio >= 1.5, "x")));
    }

    private static Claim claim(String statement, String published, Function<Results, Finding> check) {
        return Claim.paper(SECTION, "Averaged over the graphs, " + statement, published, check);
    }

    private static List<Double> shares(Results results, List<String> methods) {
        return results.of(methods.toArray(String[]::new))
                .means(SHARE.metric, cell -> List.of(cell.name(), cell.budget()));
    }

    /** The least of these methods' costs over nSIA's, at each k where all finished. */
    private static List<Double> cheapestOverNsia(Results results, List<String> methods) {
        return results.by(Cell::budget).values().stream()
                .map(runs -> methods.stream()
                        .flatMap(method -> runs.of(method).ratios(runs.of(NSIA), COST.metric, Cell::budget).stream())
                        .toList())
                .filter(ratios -> ratios.size() == methods.size())
                .map(Collections::min)
                .toList();
    }
}
