package dev.firebreak.experiments.figures.aaimm;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.PaperTable;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Race;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import dev.firebreak.experiments.figures.scale.Footprint;
import java.util.List;

/** Figure 2, and a table of the memory that the paper speaks of beside it. */
final class Times extends AaimmFigure {
    private static final Dimension EDGES = Dimension.categories(
            "edge budget qE", cell -> Integer.toString(cell.instance().edgeBudget()));
    private static final Metric MEMORY = Metric.statistic(Footprint.ADDED_MEGABYTES, Axis.log("memory (MB)"));

    Times() {
        super("fig2", "Time by the edge budget", 200);
    }

    @Override
    public Protocol protocol(Setup setup) {
        return super.protocol(setup).deviating("Naive starts no walk at a node that the rumor cannot reach");
    }

    /** Memory has cells of its own, since it is measured from a settled heap, which a timed run should not wait for. */
    @Override
    public List<Cell> cells(Setup setup) {
        Grid grid = instances(setup).nodeBudgets(nodes(setup)).runs(0).repeats(setup.pick(1, 5, 10));
        return grid.algorithms(ALGORITHMS)
                .edgeBudgets(List.of(10, 30))
                .and(grid.tasks(PUBLISHED.stream().map(Footprint::new).toList()).edgeBudgets(30))
                .cells();
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(chart(panels(timed(results), AaimmFigure::graphTitle, Plot.of(EDGES, Metric.SECONDS)::bars))
                .withNote("qN = " + nodes(setup) + "."));
    }

    @Override
    public List<PaperTable> paperTables(Setup setup, Results results) {
        PaperTable.Builder<Results> table = PaperTable.of(
                        "The most that a run adds to the heap, garbage included, in MB. The heap counts whole regions,"
                                + " of up to 32 MB, so 0 means less than one region",
                        List.copyOf(weighed(results).by(Cell::graph).values()))
                .label("dataset", row -> graphTitle(row.first()));
        PUBLISHED.forEach(
                id -> table.measured(PaperNames.of(id), row -> row.of(id).value(MEMORY)));
        return List.of(table.build());
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                Claim.paper(
                        "4.3",
                        "Each of the three samplers is 2x (our threshold) faster than AA-FF",
                        "much more efficient",
                        results -> race(results, NAIVE, FORESTS)
                                .and(race(results, FB, FORESTS))
                                .and(race(results, DAG, FORESTS))
                                .every(2)),
                Claim.paper(
                                "4.3",
                                "On DBLP, AA-FF runs out of memory",
                                "it cannot finish in 16 GB",
                                results -> timed(results)
                                        .where(AaimmFigure::isDblp)
                                        .of(FORESTS)
                                        .ranOutOfMemory())
                        .about(Dataset.DBLP_655K)
                        .under(protocol -> protocol.deviating("this machine's heap"))
                        .ofTheirProgram(),
                Claim.paper(
                                "4.3",
                                "DAG is the fastest of the three samplers",
                                "obviously the fastest",
                                results -> race(results, DAG, NAIVE)
                                        .and(race(results, DAG, FB))
                                        .every(1))
                        .under(AaimmFigure::hangingOnEpsilon),
                Claim.paper(
                                "4.3",
                                "Except on DBLP, Naive is faster than FB",
                                "Naive is the second, and FB the slowest",
                                results -> race(results.where(cell -> !isDblp(cell)), NAIVE, FB)
                                        .every(1))
                        .under(protocol -> protocol.onlyOn(List.of(Dataset.NETHEPT, Dataset.FLIXSTER, Dataset.DM)))
                        .under(AaimmFigure::hangingOnEpsilon),
                Claim.paper(
                                "4.3",
                                "On DBLP, FB is faster than Naive",
                                "Naive is slower than FB",
                                results -> race(results.where(AaimmFigure::isDblp), FB, NAIVE)
                                        .every(1))
                        .about(Dataset.DBLP_655K)
                        .under(AaimmFigure::hangingOnEpsilon),
                Claim.paper(
                                "4.3",
                                "DAG is 10x faster than each of the other three",
                                "at least 10 times faster",
                                results -> race(results, DAG, NAIVE)
                                        .and(race(results, DAG, FB))
                                        .and(race(results, DAG, FORESTS))
                                        .every(10))
                        .under(AaimmFigure::hangingOnSources),
                Claim.paper(
                        "4.2",
                        "Naive takes under half (our threshold) of AA-FF's memory",
                        "much less memory",
                        results -> memoryUnder(results, NAIVE, 0.5)),
                Claim.paper(
                        "4.2",
                        "FB takes less memory than AA-FF",
                        "it saves memory",
                        results -> memoryUnder(results, FB, 1)));
    }

    private static Race race(Results results, String own, String rival) {
        return Race.of(timed(results).of(own), timed(results).of(rival));
    }

    private static Finding memoryUnder(Results results, String algorithm, double share) {
        return Readings.ratios(weighed(results).of(algorithm), weighed(results).of(FORESTS), MEMORY)
                .every(Threshold.below(share), "x");
    }

    private static Results timed(Results results) {
        return results.where(cell -> !(cell.task() instanceof Footprint));
    }

    private static Results weighed(Results results) {
        return results.where(cell -> cell.task() instanceof Footprint);
    }

    private static int nodes(Setup setup) {
        return setup.pick(3, 30, 30);
    }
}
