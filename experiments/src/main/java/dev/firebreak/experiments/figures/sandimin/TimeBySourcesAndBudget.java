package dev.firebreak.experiments.figures.sandimin;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.PaperTable;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Race;
import dev.firebreak.experiments.figures.Reading;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import dev.firebreak.experiments.figures.Trend;
import dev.firebreak.experiments.figures.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Figure 4. */
final class TimeBySourcesAndBudget extends BySourcesAndBudget {
    private static final int PRINTED_SOURCES = 40;
    private static final int LARGEST_BUDGET = 500;

    /** The paper's times on Twitter with 40 sources. */
    private static final List<Printed> PRINTED = List.of(
            new Printed(Experiment.SANDIMIN, 166.7),
            new Printed(Experiment.MINUS, 35.7),
            new Printed(Contest.AG, 9228.6),
            new Printed(Contest.GR, 9240.6));

    private record Printed(String algorithm, double seconds) {}

    TimeBySourcesAndBudget() {
        super("fig4", "Time by the number of sources and by k");
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        List<Series> onTwitter = PRINTED.stream()
                .map(time -> printed(time.algorithm, PRINTED_SOURCES, time.seconds))
                .toList();
        return List.of(twoRows(
                lines(
                        results.in(bySources(setup)),
                        Dimension.SOURCES,
                        Metric.SECONDS,
                        dataset -> dataset == Dataset.TWITTER ? onTwitter : List.of()),
                lines(results.in(byBudget(setup)), Experiment.BUDGET, Metric.SECONDS)));
    }

    @Override
    public List<PaperTable> paperTables(Setup setup, Results results) {
        Results ours = atPrintedSetting(results);
        return ours.isEmpty()
                ? List.of()
                : List.of(PaperTable.of("Time on Twitter with " + PRINTED_SOURCES + " sources", PRINTED)
                        .label("algorithm", time -> PaperNames.of(time.algorithm))
                        .measured("time (s)", time -> ours.of(time.algorithm).value(Metric.SECONDS))
                        .published("time (s)", time -> Optional.of(time.seconds))
                        .build());
    }

    @Override
    public Protocol protocol(Setup setup) {
        return Experiment.timed(super.protocol(setup));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return Stream.concat(onEveryGraph(setup).stream(), onNamedGraphs(setup).stream())
                .toList();
    }

    private static List<Claim> onEveryGraph(Setup setup) {
        return List.of(
                Claim.paper(
                        "6.1",
                        "SandIMIN and SandIMIN- are faster than AG and GR at every |S| and k",
                        "always faster",
                        TimeBySourcesAndBudget::alwaysFaster),
                Claim.paper(
                        "6.1",
                        "SandIMIN- is faster than SandIMIN on each graph, over all its settings together",
                        "faster",
                        results -> Race.of(results.of(Experiment.MINUS), results.of(Experiment.SANDIMIN), Cell::graph)
                                .every(1)),
                Claim.paper(
                                "6.1",
                                "SandIMIN- is 10x faster than AG and GR in every setting, except on Stanford",
                                "at least an order of magnitude",
                                results -> Contest.race(
                                                results.where(cell -> !isOn(cell, Dataset.STANFORD)), Experiment.MINUS)
                                        .every(10))
                        .under(allBut(Dataset.STANFORD)),
                Claim.paper(
                                "6.1",
                                "The time of SandIMIN and SandIMIN- both rises and falls with |S| and k, by 10% (our threshold)",
                                "it may either increase or decrease",
                                results -> {
                                    Results own = results.of(Experiment.SANDIMIN, Experiment.MINUS);
                                    return Trend.of(own.in(bySources(setup)), Dimension.SOURCES, Metric.SECONDS)
                                            .and(Trend.of(own.in(byBudget(setup)), Experiment.BUDGET, Metric.SECONDS))
                                            .goesBothWays(0.1);
                                })
                        .overAllGraphs());
    }

    private static List<Claim> onNamedGraphs(Setup setup) {
        return List.of(
                Claim.paper(
                                "6.1",
                                "On Youtube and Pokec, AG and GR take over a day at every |S|",
                                "over 24 hours, for the authors' C++",
                                results -> Contest.overADay(onLargestTwo(results.in(bySources(setup)))
                                        .of(Contest.AG, Contest.GR)))
                        .about(Dataset.YOUTUBE, Dataset.POKEC)
                        .ofTheirProgram(),
                Claim.paper(
                                "6.1",
                                "On Youtube and Pokec, SandIMIN- takes under 10,000 s (our threshold) at every |S|",
                                "only a few thousand seconds",
                                results -> within(
                                        onLargestTwo(results.in(bySources(setup)))
                                                .of(Experiment.MINUS),
                                        10_000))
                        .about(Dataset.YOUTUBE, Dataset.POKEC)
                        .ofTheirProgram(),
                asPrinted(PRINTED.get(1), PRINTED.get(2)),
                asPrinted(PRINTED.get(0), PRINTED.get(3)),
                Claim.paper(
                        "6.1",
                        "SandIMIN's time over SandIMIN-'s is lower on Twitter and Stanford than on DBLP, Youtube and Pokec",
                        "the gap is smaller",
                        results -> narrowerGap(results.in(bySources(setup)))),
                Claim.paper(
                                "6.1",
                                "At k = 500, AG and GR take over a day on each of the five graphs but Twitter",
                                "over 24 hours as k grows, for the authors' C++",
                                results -> Contest.overADay(results.of(Contest.AG, Contest.GR)
                                        .where(cell -> cell.budget() == LARGEST_BUDGET
                                                && isOn(
                                                        cell,
                                                        Dataset.DBLP,
                                                        Dataset.STANFORD,
                                                        Dataset.YOUTUBE,
                                                        Dataset.POKEC))))
                        .under(allBut(Dataset.TWITTER))
                        .ofTheirProgram(),
                Claim.paper(
                                "6.1",
                                "As k varies on Twitter, SandIMIN and SandIMIN- are 100x (our threshold) faster than AG and GR in most settings",
                                "orders of magnitude faster",
                                results -> {
                                    Race race = Contest.race(
                                            results.in(byBudget(setup)).where(cell -> isOn(cell, Dataset.TWITTER)));
                                    return race.most(100).unlessExcusedBy("10x", race.most(10));
                                })
                        .about(Dataset.TWITTER),
                Claim.paper(
                                "6.1",
                                "On Stanford, SandIMIN and SandIMIN- are 10x (our threshold) faster at k = 500 than at k = 100",
                                "a very short time",
                                results -> {
                                    Results own = results.in(byBudget(setup))
                                            .of(Experiment.SANDIMIN, Experiment.MINUS)
                                            .where(cell -> isOn(cell, Dataset.STANFORD));
                                    return Race.of(
                                                    own.where(cell -> cell.budget() == LARGEST_BUDGET),
                                                    own.where(cell -> cell.budget() == Experiment.budget(setup)),
                                                    Cell::name)
                                            .every(10);
                                })
                        .about(Dataset.STANFORD));
    }

    /** GSBM's cost is what could lose this race, and section 6.1 finds it least on Twitter and Stanford. */
    private static Finding alwaysFaster(Results results) {
        Finding race = Contest.race(results).every(1);
        return results.where(cell -> !isOn(cell, Dataset.TWITTER, Dataset.STANFORD))
                        .isEmpty()
                ? race.and(new Finding(
                        Verdict.INCONCLUSIVE,
                        "but the paper finds GSBM costlier on DBLP, Youtube and Pokec, and none of them ran"))
                : race;
    }

    private static Claim asPrinted(Printed own, Printed rival) {
        int factor = (int) (rival.seconds / own.seconds);
        return Claim.paper(
                        "6.1",
                        "On Twitter with 40 sources, " + PaperNames.of(own.algorithm) + " is " + factor
                                + "x faster than " + PaperNames.of(rival.algorithm),
                        own.seconds + " s against " + rival.seconds + " s",
                        results -> Race.of(atPrintedSetting(results).of(own.algorithm), results.of(rival.algorithm))
                                .every(factor))
                .about(Dataset.TWITTER)
                .ofTheirProgram();
    }

    /** A run that was stopped before that time decides nothing. */
    private static Finding within(Results results, double seconds) {
        List<Double> atLeast = results.means(Metric.SECONDS_AT_LEAST, Cell::instance);
        Finding finding = Finding.every(atLeast, time -> time < seconds, " s");
        return finding.verdict() == Verdict.HOLDS
                        && results.mean(Metric.SECONDS).isEmpty()
                ? Finding.unfinished()
                : finding;
    }

    private static Finding narrowerGap(Results results) {
        List<Reading> narrow = gaps(results.where(cell -> isOn(cell, Dataset.TWITTER, Dataset.STANFORD)));
        List<Reading> wide = gaps(results.where(cell -> isOn(cell, Dataset.DBLP, Dataset.YOUTUBE, Dataset.POKEC)));
        return new Readings(narrow.stream()
                        .flatMap(gap -> wide.stream().map(gap::over))
                        .toList())
                .every(Threshold.below(1), "x")
                .about("one gap over the other:");
    }

    private static List<Reading> gaps(Results results) {
        return Readings.timeRatios(
                        results.of(Experiment.SANDIMIN), results.of(Experiment.MINUS), Metric.SECONDS, Cell::graph)
                .all();
    }

    private static UnaryOperator<Protocol> allBut(Dataset exception) {
        return protocol -> protocol.onlyOn(
                Experiment.LARGEST.stream().filter(graph -> graph != exception).toList());
    }

    private static Results onLargestTwo(Results results) {
        return results.where(cell -> isOn(cell, Dataset.YOUTUBE, Dataset.POKEC));
    }

    private static Results atPrintedSetting(Results results) {
        return results.where(
                cell -> isOn(cell, Dataset.TWITTER) && cell.instance().sources().count() == PRINTED_SOURCES);
    }
}
