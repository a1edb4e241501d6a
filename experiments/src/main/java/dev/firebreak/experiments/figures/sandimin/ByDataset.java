package dev.firebreak.experiments.figures.sandimin;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperTable;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Race;
import dev.firebreak.experiments.figures.Reading;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Figures 3 and 5, which draw two metrics of the same cells: the default settings on each dataset. */
abstract class ByDataset extends PaperFigure {
    private final Metric metric;

    private ByDataset(String id, String title, Metric metric) {
        super(id, title);
        this.metric = metric;
    }

    @Override
    public List<Cell> cells(Setup setup) {
        return Contest.on(
                        setup,
                        Experiment.onAuthorsSources(setup, Experiment.SMALLEST, Experiment.ALL)
                                .repeats(setup.pick(1, 5, 10)))
                .cells()
                .stream()
                .filter(cell -> setup.profile() == Profile.PAPER || cell.repeat() == 0 || !isSlow(cell))
                .toList();
    }

    /** Such a run takes a minute or so, and the quick profile does not repeat it. */
    private static boolean isSlow(Cell cell) {
        return dataset(cell)
                        .filter(graph -> !Experiment.SMALLEST.contains(graph))
                        .isPresent()
                && List.of(Experiment.SANDIMIN, Contest.AG, Contest.GR).contains(cell.name());
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(chart(List.of(Plot.of(Experiment.GRAPH, metric).bars("", results))));
    }

    @Override
    public Protocol protocol(Setup setup) {
        return Experiment.protocol(setup, Experiment.ALL);
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(defaults(setup) + " " + AUTHORS_SOURCES + " " + Contest.note(setup));
    }

    static final class Time extends ByDataset {
        /** Graphs that differ by less than this factor in their arcs say nothing of a trend with size. */
        private static final int LEAST_RANGE = 10;

        Time() {
            super("fig3", "Time on each dataset", Metric.SECONDS);
        }

        @Override
        public Protocol protocol(Setup setup) {
            return Experiment.timed(super.protocol(setup));
        }

        @Override
        public List<Claim> claims(Setup setup) {
            return List.of(
                    Claim.paper(
                            "6.1",
                            "SandIMIN takes less time than AG and GR on every dataset",
                            "less time on all nine",
                            results ->
                                    Contest.race(results, Experiment.SANDIMIN).every(1)),
                    Claim.paper(
                            "6.1",
                            "SandIMIN- takes less time than AG and GR on every dataset",
                            "less time on all nine",
                            results -> Contest.race(results, Experiment.MINUS).every(1)),
                    Claim.paper(
                                    "6.1",
                                    "Their speedup over AG and GR reaches 100x on some dataset",
                                    "up to two orders of magnitude",
                                    results -> Contest.race(results).some(100))
                            .overAllGraphs(),
                    Claim.paper(
                                    "6.1",
                                    "AG is faster than GR on most datasets",
                                    "more efficient in most cases",
                                    results -> Race.of(results.of(Contest.AG), results.of(Contest.GR))
                                            .most(1))
                            .overAllGraphs(),
                    Claim.paper(
                                    "6.1",
                                    "AG and GR do not finish within a day on Youtube and Pokec",
                                    "over 24 hours, for the authors' C++",
                                    results -> Contest.overADay(results.of(Contest.AG, Contest.GR)
                                            .where(cell -> isOn(cell, Dataset.YOUTUBE, Dataset.POKEC))))
                            .about(Dataset.YOUTUBE, Dataset.POKEC)
                            .ofTheirProgram(),
                    Claim.paper(
                            "6.1",
                            "SandIMIN- is faster than SandIMIN on every dataset",
                            "more efficient on all nine",
                            results -> Race.of(results.of(Experiment.MINUS), results.of(Experiment.SANDIMIN))
                                    .every(1)),
                    Claim.paper(
                            "6.1",
                            "SandIMIN's speedup over AG shrinks as the graph grows (our test: a negative log-log slope)",
                            "the gap becomes smaller",
                            results -> withSize(results, Time::speedup, Threshold.below(0))),
                    Claim.paper(
                            "6.1",
                            "SandIMIN draws more samples as the graph grows (our test: a positive log-log slope)",
                            "the number of samples increases",
                            results -> withSize(results, Time::samples, Threshold.above(0))),
                    Claim.own(
                            "On our sampler, SandIMIN is faster than AG and GR on every dataset",
                            results -> Contest.race(results, Experiment.OURS).every(1)));
        }

        private static Optional<Double> speedup(Results onGraph) {
            return onGraph.of(Contest.AG).ratios(onGraph.of(Experiment.SANDIMIN), Metric.SECONDS).stream()
                    .findFirst();
        }

        private static Optional<Double> samples(Results onGraph) {
            return onGraph.of(Experiment.SANDIMIN).mean(Metric.SAMPLES);
        }

        /** Tests the least-squares slope of a value's logarithm against that of the graph's arcs. */
        private static Finding withSize(
                Results results, Function<Results, Optional<Double>> value, Threshold threshold) {
            SimpleRegression fit = new SimpleRegression();
            DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
            for (Results onGraph : results.by(Cell::graph).values()) {
                onGraph.mean(Metric.ARCS)
                        .ifPresent(arcs -> value.apply(onGraph)
                                .filter(found -> found > 0)
                                .ifPresent(found -> {
                                    fit.addData(Math.log(arcs), Math.log(found));
                                    sizes.accept(arcs);
                                }));
            }
            return fit.getN() < 3 || sizes.getMax() < LEAST_RANGE * sizes.getMin()
                    ? Finding.notRun(
                            "it needs three graphs, the largest with " + LEAST_RANGE + " times the smallest's arcs")
                    : new Readings(List.of(Reading.within(
                                    fit.getSlope(), fit.getSlopeConfidenceInterval(), fit.getN() + " graphs")))
                            .every(threshold, "")
                            .about("slope");
        }
    }

    static final class Quality extends ByDataset {
        /** Read off a draft of the figure, in the history of the authors' repository. */
        private static final Map<Dataset, Double> DRAFT = Map.of(Dataset.FACEBOOK, 57.8, Dataset.EMAIL_EUALL, 454.0);

        Quality() {
            super("fig5", "Decreased spread on each dataset", Experiment.DECREASE);
        }

        @Override
        public List<PaperTable> paperTables(Setup setup, Results results) {
            return List.of(PaperTable.of(
                            "SandIMIN's decreased spread. The published numbers are read off the authors' draft of this figure",
                            List.copyOf(results.of(Experiment.SANDIMIN)
                                    .by(Cell::graph)
                                    .values()))
                    .label("dataset", row -> Experiment.GRAPH_NAME.apply(row.first()))
                    .label(
                            "sources",
                            row -> Experiment.authorsSources(row.first().graph())
                                            .isPresent()
                                    ? "the authors'"
                                    : "ours")
                    .measured("decreased spread", row -> row.value(Experiment.DECREASE))
                    .published("decreased spread", row -> dataset(row.first()).map(DRAFT::get))
                    .build());
        }

        @Override
        public Protocol protocol(Setup setup) {
            return Experiment.scored(setup, super.protocol(setup));
        }

        @Override
        public List<Claim> claims(Setup setup) {
            return List.of(Claim.paper(
                    "6.2",
                    "SandIMIN and SandIMIN- reach 90% (our threshold) of AG's and GR's decreased spread on every dataset",
                    "similar performance",
                    results -> Contest.similar(results, Experiment.SANDIMIN, Experiment.MINUS)));
        }
    }
}
