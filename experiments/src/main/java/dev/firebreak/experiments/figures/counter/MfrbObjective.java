package dev.firebreak.experiments.figures.counter;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import java.util.List;
import java.util.function.Function;

/** The multi-feature paper's Figures 2, 3, 6 and 7: the objective by k, on one graph each. */
abstract class MfrbObjective extends MfrbFigure {
    private static final String PROXIMITY = "proximity";

    private MfrbObjective(String number, PaperGraph graph) {
        super(number, "The objective by k and the number of features", List.of(graph));
    }

    /** Revised-IMM's cells, and Greedy's where the paper runs it. */
    abstract Grid contenders(Setup setup);

    @Override
    public final List<Cell> cells(Setup setup) {
        return lines(setup).cells();
    }

    Grid lines(Setup setup) {
        return contenders(setup)
                .and(grid(setup, graphs(setup)).algorithms(PROXIMITY, RANDOM))
                .nodeBudgets(budgets(setup));
    }

    @Override
    public final Protocol protocol(Setup setup) {
        return super.protocol(setup).deviating("Revised-IMM is scored on fresh simulations, not by its own estimate");
    }

    @Override
    public final List<Chart> charts(Setup setup, Results results) {
        return List.of(
                chart(panels(results, MfrbFigure::setting, this::objectivePanel))
                        .withNote(method()),
                Chart.of(
                                "Saved nodes by k and the number of features",
                                panels(results, MfrbFigure::setting, Plot.of(BUDGET, Metric.SAVED)::lines))
                        .withNote(method()));
    }

    /** One line on how the plans for each k were made. */
    abstract String method();

    Panel objectivePanel(String title, Results runs) {
        return Plot.of(BUDGET, OBJECTIVE).lines(title, runs);
    }

    static Claim beatsHeuristics(String published) {
        return Claim.paper(
                SECTION,
                "Averaged over k, Revised-IMM's objective is above Proximity's and Random's, for each number of features",
                published,
                results -> overHeuristics(results, MfrbFigure::setting)
                        .every(Threshold.above(0), "")
                        .about("nodes ahead:"));
    }

    static Claim beatsHeuristicsEverywhere() {
        return Claim.own(
                "Revised-IMM is ahead of Proximity and Random at every single k",
                results -> overHeuristics(results, Cell::instance)
                        .every(Threshold.above(0), "")
                        .about("nodes ahead:"));
    }

    private static Readings overHeuristics(Results results, Function<Cell, Object> group) {
        return leads(results.of(IMM), results.of(PROXIMITY), group)
                .and(leads(results.of(IMM), results.of(RANDOM), group));
    }

    /** Figures 2 and 3, where Revised-IMM solves each k on its own. */
    static final class EachBudget extends MfrbObjective {
        private static final Metric ESTIMATE = Metric.of(OBJECTIVE.axis(), MfrbFigure::estimate);

        EachBudget(String number, PaperGraph graph) {
            super(number, graph);
        }

        @Override
        Grid contenders(Setup setup) {
            return grid(setup, graphs(setup))
                    .algorithms(IMM)
                    .repeats(setup.pick(1, 1, 10))
                    .and(greedy(setup, graphs(setup), CELF));
        }

        @Override
        String method() {
            return "Revised-IMM solves each k on its own. Greedy takes 200 simulations an estimate; CELF changes its time"
                    + " and not its picks.";
        }

        /** The paper plots Revised-IMM's own estimate, so that is drawn too. */
        @Override
        Panel objectivePanel(String title, Results runs) {
            List<Point> estimates =
                    Plot.of(BUDGET, ESTIMATE).series(runs.of(IMM)).get(0).points();
            return super.objectivePanel(title, runs).with(List.of(Series.of("Revised-IMM's own estimate", estimates)));
        }

        @Override
        public List<Claim> claims(Setup setup) {
            return List.of(
                    Claim.paper(
                            SECTION,
                            "Revised-IMM's objective is within 1% of Greedy's (our threshold), at every k",
                            "almost the same performance",
                            results -> objectiveReaches(Threshold.between(99, 101), results.of(IMM), results.of(CELF))),
                    beatsHeuristics("better than both"),
                    Claim.own(
                            "Revised-IMM saves 95% of the nodes that Greedy saves, at every k",
                            results -> percents(results.of(IMM), results.of(CELF), Metric.SAVED)
                                    .every(Threshold.atLeast(95), "%")),
                    beatsHeuristicsEverywhere());
        }
    }

    /** Figures 6 and 7, where it solves once at the largest k. */
    static final class Prefixes extends MfrbObjective {
        Prefixes(String number, PaperGraph graph) {
            super(number, graph);
        }

        @Override
        Grid contenders(Setup setup) {
            return grid(setup, graphs(setup)).prefixesOf(budget(setup), IMM);
        }

        /** Proximity comes close on Epions, so the quick profile spends its three minutes on the scores. */
        @Override
        Grid lines(Setup setup) {
            return super.lines(setup).runs(setup.pick(100, 500, 10_000));
        }

        @Override
        String method() {
            return "Each line is one run at the largest k, scored after each pick.";
        }

        @Override
        public List<Claim> claims(Setup setup) {
            return List.of(beatsHeuristics("a good performance as well"), beatsHeuristicsEverywhere());
        }
    }
}
