package dev.firebreak.experiments.bench;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Figure;
import dev.firebreak.experiments.figures.FigureSet;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import tech.tablesaw.api.Table;

/** The figure {@code samplers}: every {@link SamplerBenchmark}, by graph, weights, threads and back end. */
public final class SamplerStudy implements FigureSet {

    /** Under these weights the first graph's cascades are giant, so a request holds only so many. */
    private static final String GIANT = "const:0.1";

    private static final int GIANT_REQUEST = 128;

    /** How long JMH runs each method. With no forks it runs in this JVM, which is fit only for a smoke test. */
    private record Effort(int forks, int warmUps, int iterations, int milliseconds) {
        static Effort of(Setup setup) {
            return setup.pick(new Effort(0, 0, 1, 1), new Effort(1, 5, 3, 200), new Effort(3, 3, 4, 400));
        }

        ChainedOptionsBuilder applyTo(ChainedOptionsBuilder options) {
            TimeValue time = TimeValue.milliseconds(milliseconds);
            return options.forks(forks)
                    .warmupIterations(warmUps)
                    .measurementIterations(iterations)
                    .warmupTime(time)
                    .measurementTime(time);
        }
    }

    @Override
    public List<Figure> figures() {
        return List.of(new Samplers());
    }

    private static final class Samplers extends BenchFigure {

        private final Map<Setup, StepCosts> costs = new HashMap<>();

        Samplers() {
            super(
                    "samplers",
                    "Each sampler, textbook against tuned, by threads and back end",
                    setup -> request(setup, graphs(setup).get(0), Workload.DEFAULT_WEIGHTS, threads(setup)));
        }

        /** There are none, but asking for the graphs tells the caller which datasets it needs. */
        @Override
        public List<Cell> cells(Setup setup) {
            graphs(setup);
            return super.cells(setup);
        }

        /** Only the first graph under weighted cascade runs on several threads, and only in the paper profile. */
        @Override
        Speedups measure(Setup setup) {
            List<GraphSpec> graphs = graphs(setup);
            List<Timing> timings = new ArrayList<>();
            StepCosts steps = costs.computeIfAbsent(setup, _ -> new StepCosts());
            for (GraphSpec graph : graphs) {
                boolean isFirst = graph.equals(graphs.get(0));
                Workload workload = Workload.of(Workload.parameterOf(graph), Workload.DEFAULT_WEIGHTS);
                Speedups reads = reads(setup, workload).run(System.err);
                Speedups usual = isFirst ? super.measure(setup) : onOneThread(setup, graph, Workload.DEFAULT_WEIGHTS);
                steps.add(workload, usual, reads);
                timings.addAll(usual.timings());
                if (isFirst) {
                    Speedups giant = onOneThread(setup, graph, GIANT);
                    steps.add(Workload.of(Workload.parameterOf(graph), GIANT), giant, reads);
                    timings.addAll(giant.timings());
                }
            }
            return new Speedups(timings);
        }

        @Override
        public List<Table> tables(Setup setup, Results results) {
            List<Table> tables = new ArrayList<>(super.tables(setup, results));
            tables.add(costs.getOrDefault(setup, new StepCosts()).table());
            return tables;
        }

        @Override
        public List<String> notes(Setup setup) {
            Effort effort = Effort.of(setup);
            List<String> notes = new ArrayList<>();
            notes.add("Profile " + setup.profile().id() + ". Forks: " + effort.forks + ". Iterations of "
                    + effort.milliseconds + " ms in each: " + effort.warmUps + " to warm up, " + effort.iterations
                    + " measured. An op is one sample. " + Workload.DESCRIPTION);
            if (graphs(setup).stream().anyMatch(GraphSpec.StandIn.class::isInstance)) {
                notes.add("A stand-in is a generated graph of the dataset's density.");
            }
            notes.addAll(super.notes(setup));
            return notes;
        }
    }

    private static List<GraphSpec> graphs(Setup setup) {
        return setup.graphs(
                List.of(Dataset.FACEBOOK, Dataset.DBLP), List.of(Dataset.FACEBOOK, Dataset.EPINIONS, Dataset.DBLP));
    }

    private static List<String> threads(Setup setup) {
        IntStream fewer = IntStream.iterate(1, n -> n < setup.threads(), n -> 2 * n);
        return setup.pick(IntStream.of(1), IntStream.of(1), IntStream.concat(fewer, IntStream.of(setup.threads())))
                .mapToObj(Integer::toString)
                .toList();
    }

    private static Speedups onOneThread(Setup setup, GraphSpec graph, String weights) {
        return request(setup, graph, weights, List.of("1")).run(System.err);
    }

    /** Giant weights sum past 1, which the linear threshold model does not allow. */
    private static BenchRun request(Setup setup, GraphSpec graph, String weights, List<String> threads) {
        boolean giant = weights.equals(GIANT);
        String samplers = SamplerBenchmark.all().stream()
                .filter(benchmark -> !(giant && benchmark.isThreshold()))
                .map(benchmark -> Pattern.quote(benchmark.getClass().getName() + "."))
                .collect(Collectors.joining("|"));
        return new BenchRun(
                samplers,
                Map.of(
                        BenchRun.DATASET, List.of(Workload.parameterOf(graph)),
                        BenchRun.WEIGHTS, List.of(weights),
                        BenchRun.THREADS, threads),
                options -> Effort.of(setup).applyTo(giant ? options.operationsPerInvocation(GIANT_REQUEST) : options));
    }

    private static BenchRun reads(Setup setup, Workload workload) {
        String kilobytes = Integer.toString(StepCosts.kilobytesOf(workload.graph()));
        return new BenchRun(
                Pattern.quote(MemoryAccessBenchmark.class.getName()),
                Map.of(MemoryAccessBenchmark.KILOBYTES, List.of(kilobytes)),
                Effort.of(setup)::applyTo);
    }
}
