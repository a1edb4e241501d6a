package dev.firebreak.experiments.figures.sandimin;

import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import dev.firebreak.experiments.figures.Trend;
import java.util.List;

/** Figure 6. */
final class QualityBySourcesAndBudget extends BySourcesAndBudget {
    QualityBySourcesAndBudget() {
        super("fig6", "Decreased spread by the number of sources and by k");
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(twoRows(
                lines(results.in(bySources(setup)), Dimension.SOURCES, Experiment.DECREASE),
                lines(results.in(byBudget(setup)), Experiment.BUDGET, Experiment.DECREASE)));
    }

    @Override
    public Protocol protocol(Setup setup) {
        return Experiment.scored(setup, super.protocol(setup));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                Claim.paper(
                        "6.2",
                        "SandIMIN reaches 90% (our threshold) of AG's and GR's decreased spread in every setting",
                        "similar",
                        results -> Contest.similar(results, Experiment.SANDIMIN)),
                Claim.paper(
                        "6.2",
                        "SandIMIN- is within 5% (our threshold) of SandIMIN's decreased spread in every setting",
                        "very close",
                        results -> Readings.ratios(
                                        results.of(Experiment.MINUS),
                                        results.of(Experiment.SANDIMIN),
                                        Experiment.DECREASE)
                                .every(Threshold.between(0.95, 1.05), "x")),
                grows("|S|", bySources(setup), Dimension.SOURCES),
                grows("k", byBudget(setup), Experiment.BUDGET));
    }

    private static Claim grows(String name, Grid grid, Dimension dimension) {
        return Claim.paper(
                "6.2",
                "Every algorithm's decreased spread grows with " + name + ", and no step falls beyond the intervals",
                "it grows, for all the algorithms",
                results -> Trend.of(
                                results.in(grid).where(cell -> !cell.name().equals(Experiment.OURS)),
                                dimension,
                                Experiment.DECREASE)
                        .rises());
    }
}
