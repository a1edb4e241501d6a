package dev.firebreak.experiments.figures.sandimin;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Labels;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Finding;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.PaperTable;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Protocol;
import dev.firebreak.experiments.figures.Readings;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Threshold;
import java.util.List;
import java.util.Optional;

/** Table 3. */
final class SampleCounts extends PaperFigure {
    private static final String OPBM = "opbm";
    private static final String LSBM = "lsbm";
    private static final Metric SEQUENCES = Metric.SAMPLES.on(Axis.log("CP sequences"));

    /** The one entry of the table that the paper's prose repeats: LSBM's count on DBLP at this ε. */
    private static final double PRINTED_EPSILON = 0.3;

    private static final int PRINTED_COUNT = 5636;
    private static final int ROUND_OF_AG = 10_000;

    SampleCounts() {
        super("table3", "CP sequences drawn by OPBM and LSBM");
    }

    @Override
    public List<Cell> cells(Setup setup) {
        return Experiment.on(
                        setup,
                        List.of(Dataset.WIKI_VOTE, Dataset.DBLP),
                        List.of(Dataset.DBLP, Dataset.YOUTUBE, Dataset.POKEC))
                .epsilons(Experiment.epsilons(setup))
                .algorithms(OPBM, LSBM)
                .runs(0)
                .cells()
                .stream()
                .filter(cell -> !setup.chosen().isEmpty() || isWanted(setup, cell))
                .toList();
    }

    /** OPBM needs gigabytes on DBLP. The larger graphs are there only to see whether it runs out of memory. */
    private static boolean isWanted(Setup setup, Cell cell) {
        if (cell.graph().equals(setup.graph(Dataset.DBLP))) {
            return setup.profile() == Profile.PAPER || cell.name().equals(LSBM);
        }
        return setup.profile() != Profile.PAPER || cell.settings().epsilonOr(0) == 0.2;
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return List.of(chart(lines(
                results,
                Experiment.EPSILON,
                SEQUENCES,
                graph -> graph == Dataset.DBLP ? List.of(printed(LSBM, PRINTED_EPSILON, PRINTED_COUNT)) : List.of())));
    }

    @Override
    public List<PaperTable> paperTables(Setup setup, Results results) {
        List<Results> rows = results.by(Cell::graph).values().stream()
                .flatMap(onGraph -> onGraph.by(Cell::settings).values().stream())
                .toList();
        return List.of(PaperTable.of(title(), rows)
                .label("dataset", row -> Experiment.GRAPH_NAME.apply(row.first()))
                .label("ε", row -> Labels.number(row.first().settings().epsilonOr(0)))
                .measured("OPBM", row -> row.of(OPBM).value(SEQUENCES))
                .measured("LSBM", row -> row.of(LSBM).value(SEQUENCES))
                .published("LSBM", row -> Optional.of(PRINTED_COUNT).filter(count -> isPrinted(row.first())))
                .build());
    }

    @Override
    public Protocol protocol(Setup setup) {
        return Experiment.protocol(setup, List.of(Dataset.DBLP)).deviating("the range of ε is inferred");
    }

    @Override
    public List<String> notes(Setup setup) {
        return List.of(defaults(setup)
                + (setup.profile() == Profile.QUICK && setup.chosen().isEmpty()
                        ? " This profile leaves out OPBM on DBLP, which needs gigabytes."
                        : ""));
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of(
                Claim.paper(
                                "5.1, Table 3",
                                "On DBLP, OPBM draws over 100x as many samples as LSBM in most settings",
                                "more than 100x in most cases",
                                results -> Readings.ratios(
                                                results.of(OPBM).where(cell -> isOn(cell, Dataset.DBLP)),
                                                results.of(LSBM),
                                                SEQUENCES,
                                                SampleCounts::setting)
                                        .most(Threshold.above(100), "x"))
                        .about(Dataset.DBLP),
                Claim.paper(
                                "5.1",
                                "OPBM runs out of memory on the larger graphs, which we take to be Youtube and Pokec",
                                "it cannot finish in 512 GB",
                                results -> results.of(OPBM)
                                        .where(cell -> isOn(cell, Dataset.YOUTUBE, Dataset.POKEC))
                                        .ranOutOfMemory())
                        .about(Dataset.YOUTUBE, Dataset.POKEC)
                        .under(protocol -> protocol.deviating("this machine's heap"))
                        .ofTheirProgram(),
                Claim.paper(
                                "6.1",
                                "On DBLP at ε = 0.3, LSBM draws fewer samples than one round of AG, which has 10,000",
                                "5636",
                                results -> Finding.every(
                                        results.of(LSBM)
                                                .where(SampleCounts::isPrinted)
                                                .means(SEQUENCES, Cell::graph),
                                        count -> count < ROUND_OF_AG,
                                        ""))
                        .about(Dataset.DBLP));
    }

    private static List<?> setting(Cell cell) {
        return List.of(cell.graph(), cell.settings());
    }

    private static boolean isPrinted(Cell cell) {
        return isOn(cell, Dataset.DBLP) && cell.settings().epsilonOr(0) == PRINTED_EPSILON;
    }
}
