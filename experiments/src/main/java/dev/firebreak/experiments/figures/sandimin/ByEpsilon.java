package dev.firebreak.experiments.figures.sandimin;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Race;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import java.util.List;

/** Figure 7. */
final class ByEpsilon extends PaperFigure {
    private static final List<Dataset> GRAPHS = List.of(Dataset.DBLP, Dataset.YOUTUBE, Dataset.POKEC);

    /** The paper's decreased spreads on Pokec. */
    private static final List<Series> ON_POKEC =
            List.of(onPokec(Experiment.SANDIMIN, 2553.3, 2513.6), onPokec(Experiment.MINUS, 2553.3, 2511.2));

    ByEpsilon() {
        super("fig7", "Time and decreased spread by ε");
    }

    @Override
    public List<Cell> cells(Setup setup) {
        Grid grid = Experiment.on(setup, List.of(Dataset.DBLP), GRAPHS).epsilons(Experiment.epsilons(setup));
        Grid cheap = grid.algorithms(Experiment.MINUS, Experiment.OURS).repeats(setup.pick(1, 3, 10));
        return (leavesOutPublished(setup)
                        ? cheap
                        : grid.algorithms(Experiment.SANDIMIN).and(cheap))
                .cells();
    }

    private static boolean leavesOutPublished(Setup setup) {
        return setup.profile() == Profile.QUICK && setup.chosen().isEmpty();
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(twoRows(
                lines(results, Experiment.EPSILON, Metric.SECONDS),
                lines(
                        results,
                        Experiment.EPSILON,
                        Experiment.DECREASE,
                        graph -> graph == Dataset.POKEC ? ON_POKEC : List.of())));
    }

    @Override
    public Protocol protocol(Setup setup) {
        return Experiment.scored(setup, Experiment.protocol(setup, GRAPHS)).deviating("the range of ε is inferred");
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(defaults(setup)
                + (leavesOutPublished(setup)
                        ? " This profile leaves out SandIMIN on the paper's sampler, which takes minutes."
                        : ""));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                faster(Experiment.SANDIMIN),
                faster(Experiment.MINUS),
                Claim.paper(
                                "6.3",
                                "From ε = 0.1 to 0.5 their decreased spread drops, by at most 5% (our threshold)",
                                "it slightly drops",
                                results -> kept(results)
                                        .every(Threshold.between(0.95, 1), "x")
                                        .unlessExcusedBy(
                                                "at most 10%", kept(results).every(Threshold.between(0.9, 1), "x")))
                        .under(Experiment::byOurSampler),
                Claim.paper(
                                "6.3",
                                "On Pokec they keep 98% of their decreased spread from ε = 0.1 to 0.5",
                                "2553.3 falls to 2513.6, and to 2511.2",
                                results -> kept(results.where(cell -> isOn(cell, Dataset.POKEC)))
                                        .every(Threshold.atLeast(0.98), "x"))
                        .about(Dataset.POKEC)
                        .under(Experiment::byOurSampler));
    }

    private static Claim faster(String id) {
        return Claim.paper(
                        "6.3",
                        PaperNames.of(id) + " takes less time at ε = 0.5 than at 0.1",
                        "time falls as ε grows",
                        results -> Race.of(at(results.of(id), 0.5), at(results.of(id), 0.1), Cell::graph)
                                .every(1)
                                .about("faster by"))
                .under(Experiment::timed);
    }

    /** The decreased spread at the largest ε over that at the least. */
    private static Readings kept(Results results) {
        Results repeated = results.of(Experiment.OURS, Experiment.MINUS);
        return Readings.ratios(
                at(repeated, 0.5), at(repeated, 0.1), Experiment.DECREASE, cell -> List.of(cell.graph(), cell.name()));
    }

    private static Results at(Results results, double epsilon) {
        return results.where(cell -> cell.settings().epsilonOr(0) == epsilon);
    }

    private static Series onPokec(String algorithm, double tightest, double loosest) {
        return Series.published(
                PaperNames.of(algorithm),
                algorithm,
                List.of(Point.at(0.1, Value.of(tightest)), Point.at(0.5, Value.of(loosest))));
    }
}
