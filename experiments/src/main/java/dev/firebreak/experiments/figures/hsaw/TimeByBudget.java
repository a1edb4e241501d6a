package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import java.util.List;

/** Figure 3, which the paper draws for its largest graph. */
final class TimeByBudget extends HsawFigure {

    TimeByBudget() {
        super("fig3", "nSIA's time by k on each platform", List.of(Dataset.TWITTER_2010));
    }

    @Override
    public List<Cell> cells(Setup setup) {
        Grid grid = grid(setup, graphs(setup, List.of(Dataset.DBLP)))
                .nodeBudgets(budgets(setup))
                .algorithms(NSIA)
                .warmUpSeconds(setup.pick(0, 3, 3))
                .repeats(setup.pick(1, 3, 10))
                .runs(0);
        return Platforms.sweep(grid, setup).cells();
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(chart(new Plot(Dimension.NODE_BUDGET, Metric.SECONDS, Platforms::name).linesByGraph(results)));
    }

    @Override
    public Protocol protocol(Setup setup) {
        return timed(super.protocol(setup));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return Platforms.speedupClaims(setup, "over k");
    }
}
