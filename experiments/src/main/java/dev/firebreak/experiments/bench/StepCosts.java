package dev.firebreak.experiments.bench;

import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.figures.Tables;
import dev.firebreak.kernels.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tech.tablesaw.api.Table;

/**
 * What each sampler spends on a <em>step</em>, which is a live arc of a cascade or an arc of a walk, beside what a random
 * read costs in an array of the size of the graph's tables. No sampler can do with less than about one read a step.
 */
final class StepCosts {

    /** An arc's cell in an alias table. */
    private static final int BYTES_PER_ARC = 12;

    private record Row(Timing timing, double steps, int kilobytes, Speedups reads) {}

    private final List<Row> rows = new ArrayList<>();

    static int kilobytesOf(Graph graph) {
        return (int) (1 + (long) BYTES_PER_ARC * graph.arcCount() / 1024);
    }

    /** Adds the timings of one workload on one thread. {@code reads} are those of an array of its size. */
    void add(Workload workload, Speedups samplers, Speedups reads) {
        for (SamplerBenchmark benchmark : SamplerBenchmark.all()) {
            List<Timing> own = samplers.timings().stream()
                    .filter(timing -> timing.threads() == 1
                            && timing.benchmark()
                                    .equals(BenchRun.wordsOf(
                                            benchmark.getClass().getSimpleName())))
                    .toList();
            if (!own.isEmpty()) {
                double steps = benchmark.stepsPerSample(workload.graph(), workload.sources());
                own.forEach(timing -> rows.add(new Row(timing, steps, kilobytesOf(workload.graph()), reads)));
            }
        }
    }

    Table table() {
        return new Tables.Builder<>("steps", rows)
                .text("benchmark", row -> row.timing.benchmark())
                .text("setting", row -> row.timing.setting())
                .text("variant", row -> row.timing.variant())
                .number("stepsPerSample", row -> Optional.of(row.steps))
                .number("nanosPerStep", row -> mean(row.timing).map(perSecond -> 1e9 / perSecond / row.steps))
                .whole("tableKilobytes", row -> Optional.of(row.kilobytes))
                .number("chainedReadNanos", row -> read(row, "chained"))
                .number("overlappedReadNanos", row -> read(row, "overlapped"))
                .build();
    }

    private static Optional<Double> read(Row row, String variant) {
        return row.reads.timings().stream()
                .filter(timing -> timing.variant().equals(variant))
                .findFirst()
                .flatMap(StepCosts::mean);
    }

    private static Optional<Double> mean(Timing timing) {
        return timing.score() instanceof Value.Measured measured ? Optional.of(measured.mean()) : Optional.empty();
    }
}
