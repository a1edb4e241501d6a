package dev.firebreak.experiments.figures.sandimin;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.StatisticKey;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.sandimin.UpperBoundSampling;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.cells.Task;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.PaperTable;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Race;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Trend;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Table 2: LRR sequences against as many sets by Global Sampling, and against a whole run of GSBM, which uses it. */
final class SamplingCost extends PaperFigure {
    private static final String SEQUENCES = "LRR sequences";
    private static final String GLOBAL = "Global Sampling";
    private static final String BACKWARD = "Global Sampling, our sampler";
    private static final String GSBM = "gsbm-published";
    private static final String OUR_GSBM = "gsbm";

    private static final List<Integer> SOURCE_COUNTS = List.of(10, 20, 30, 40, 50);
    private static final int MOST_SOURCES = 50;

    /** The paper's seconds on DBLP: for the sequences at each of {@link #SOURCE_COUNTS}, and for GSBM at the last. */
    private static final List<Double> PRINTED = List.of(26438.5, 48907.3, 67038.2, 83011.5, 99088.0);

    private static final double PRINTED_GSBM = 7693.55;

    /** Draws single sets by the paper's Algorithm 3. */
    record DrawAsPublished(int count) implements Task {
        @Override
        public String name() {
            return GLOBAL;
        }

        @Override
        public Solution run(Problem problem, RunContext context) {
            long members = UpperBoundSampling.drawGlobalAsPublished((IcBlock) problem, count, context);
            return Task.reading(count).withStatistic(Draw.SET_MEMBERS, (double) members);
        }
    }

    /** Draws sequences, or else single sets by our backward search. */
    record Draw(boolean sequences, int count) implements Task {
        /** Here and not in the figure, or a change to any chart would make these cells run again. */
        static final StatisticKey SET_MEMBERS = new StatisticKey("setMembers");

        @Override
        public String name() {
            return sequences ? SEQUENCES : BACKWARD;
        }

        @Override
        public Solution run(Problem problem, RunContext context) {
            long members = sequences
                    ? UpperBoundSampling.drawSequences((IcBlock) problem, count, context)
                    : UpperBoundSampling.drawGlobal((IcBlock) problem, count, context);
            return Task.reading(count).withStatistic(SET_MEMBERS, (double) members);
        }
    }

    SamplingCost() {
        super("table2", "Time to draw LRR sequences, against Global Sampling");
    }

    private static int count(Setup setup) {
        return setup.pick(100, 10_000, 10_000);
    }

    @Override
    public List<Cell> cells(Setup setup) {
        Grid grid = Experiment.on(setup, List.of(Dataset.DBLP), List.of(Dataset.DBLP))
                .runs(0);
        Grid whole = grid.sourceCounts(List.of(setup.pick(10, MOST_SOURCES, MOST_SOURCES)));
        return grid.sourceCounts(setup.pick(List.of(5, 10), SOURCE_COUNTS, SOURCE_COUNTS))
                .tasks(List.of(
                        new Draw(true, count(setup)), new DrawAsPublished(count(setup)), new Draw(false, count(setup))))
                .and(whole.algorithms(OUR_GSBM))
                .repeats(setup.pick(1, 3, 10))
                .and(whole.algorithms(GSBM))
                .cells();
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        List<Point> sequences = IntStream.range(0, PRINTED.size())
                .mapToObj(i -> Point.at(SOURCE_COUNTS.get(i), Value.of(PRINTED.get(i))))
                .toList();
        List<Series> onDblp =
                List.of(Series.published(SEQUENCES, null, sequences), printed(GSBM, MOST_SOURCES, PRINTED_GSBM));
        return List.of(chart(lines(
                results, Dimension.SOURCES, Metric.SECONDS, graph -> graph == Dataset.DBLP ? onDblp : List.of())));
    }

    @Override
    public List<PaperTable> paperTables(Setup setup, Results results) {
        List<Results> rows = results.by(cell -> List.of(cell.graph(), cell.name())).values().stream()
                .flatMap(line -> line.by(SamplingCost::sources).values().stream())
                .toList();
        return List.of(PaperTable.of(title(), rows)
                .label("dataset", row -> Experiment.GRAPH_NAME.apply(row.first()))
                .label("method", row -> PaperNames.of(row.first()))
                .label("|S|", row -> Integer.toString(sources(row.first())))
                .measured("time (s)", row -> row.value(Metric.SECONDS))
                .published("time (s)", row -> printed(row.first()))
                .build());
    }

    @Override
    public Protocol protocol(Setup setup) {
        return Experiment.protocol(setup, List.of(Dataset.DBLP));
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of("Each sampler draws " + count(setup) + " samples. A sequence holds a set for each infected node,"
                + " and a global sample is one set, for which the paper draws a cascade and our sampler searches backward. GSBM is a whole run, at k = "
                + Experiment.budget(setup) + ".");
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                onDblp(
                        "The time to draw 10,000 LRR sequences grows with |S|",
                        "from 26438.5 s to 99088 s",
                        results -> Trend.of(results.of(SEQUENCES), Dimension.SOURCES, Metric.SECONDS)
                                .rises()),
                onDblp(
                                "With 50 sources, drawing them takes over a day",
                                "99088 s, for the authors' C++",
                                results ->
                                        Contest.overADay(atMostSources(results).of(SEQUENCES)))
                        .ofTheirProgram(),
                onDblp(
                                "With 50 sources, a whole run of GSBM is 12x faster than drawing them",
                                "7693.55 s against 99088 s",
                                results -> Race.of(atMostSources(results).of(GSBM), results.of(SEQUENCES))
                                        .every(12))
                        .ofTheirProgram(),
                onDblp(
                                "That run of GSBM draws over 10,000 samples",
                                "more than 10K",
                                results -> Finding.every(
                                        atMostSources(results).of(OUR_GSBM).means(Metric.SAMPLES, Cell::graph),
                                        count -> count > 10_000,
                                        ""))
                        .under(Experiment::byOurSampler),
                Claim.own(
                        "Global Sampling is 10x faster than the same number of LRR sequences",
                        results -> Race.of(results.of(GLOBAL), results.of(SEQUENCES))
                                .every(10)),
                Claim.own(
                        "Our sampler is 10x faster than the paper's",
                        results -> Race.of(results.of(BACKWARD), results.of(GLOBAL))
                                .every(10)));
    }

    private static Claim onDblp(String statement, String published, Function<Results, Finding> check) {
        return Claim.paper("4.2, Table 2", statement, published, check).about(Dataset.DBLP);
    }

    private static Results atMostSources(Results results) {
        return results.where(cell -> sources(cell) == MOST_SOURCES);
    }

    private static Optional<Double> printed(Cell cell) {
        if (!isOn(cell, Dataset.DBLP)
                || !SOURCE_COUNTS.contains(sources(cell))
                || !List.of(SEQUENCES, GSBM).contains(cell.name())) {
            return Optional.empty();
        }
        return cell.name().equals(GSBM)
                ? Optional.of(PRINTED_GSBM).filter(seconds -> sources(cell) == MOST_SOURCES)
                : Optional.of(PRINTED.get(SOURCE_COUNTS.indexOf(sources(cell))));
    }

    private static int sources(Cell cell) {
        return cell.instance().sources().count();
    }
}
