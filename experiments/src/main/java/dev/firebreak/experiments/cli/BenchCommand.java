package dev.firebreak.experiments.cli;

import dev.firebreak.algorithms.Settings;
import dev.firebreak.experiments.bench.BenchFigure;
import dev.firebreak.experiments.bench.BenchRun;
import dev.firebreak.experiments.datasets.DatasetStore;
import dev.firebreak.experiments.figures.Folders;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.kernels.BadInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Run JMH benchmarks, then write a speedup table and plot.", sortOptions = false)
final class BenchCommand implements Callable<Integer> {
    private enum Profiler {
        GC,
        STACK
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "PATTERN",
            description = "A regular expression, found in Class.method in any case. Default: every benchmark.")
    private String pattern = "";

    @Option(names = "--list", description = "Name the benchmarks, and run none.")
    private boolean list;

    @Option(
            names = {"-p", "--param"},
            paramLabel = "NAME=A,B",
            description = "The values of a parameter, such as dataset=facebook,dblp or threads=1,2,4.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--profiler",
            split = ",",
            paramLabel = "P",
            description = "gc (bytes allocated an operation) or stack (the hottest methods).")
    private List<Profiler> profilers = new ArrayList<>();

    @Option(names = "--forks", paramLabel = "N", description = "Fresh JVMs for each benchmark. Default: its own.")
    private @Nullable Integer forks;

    @Option(names = "--warmups", paramLabel = "N", description = "Iterations that are thrown away. Default: its own.")
    private @Nullable Integer warmUps;

    @Option(names = "--iterations", paramLabel = "N", description = "Iterations that are measured. Default: its own.")
    private @Nullable Integer iterations;

    @Option(names = "--time", paramLabel = "TIME", description = "Of one iteration: 500ms, 2s. Default: its own.")
    private @Nullable Duration time;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Put results/bench and plots/bench under DIR. Default: the current folder.")
    private Path root = Path.of("");

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        parameters.forEach((name, text) -> values.put(
                name, List.of(text.split(",", -1)).stream().distinct().toList()));
        BenchRun run = new BenchRun(pattern, values, this::apply);
        List<String> names = run.names();
        if (list && output.json()) {
            output.printJson(json -> json.put("benchmarks", names));
        } else if (list) {
            names.forEach(output.out()::println);
        }
        return list ? 0 : measure(run);
    }

    private int measure(BenchRun run) {
        BenchFigure figure = new BenchFigure(
                "bench", "JMH benchmarks" + (pattern.isEmpty() ? "" : " that match " + pattern), _ -> run);
        Setup setup = new Setup(Profile.QUICK, List.of(), dataset -> true, Settings.DEFAULT_SEED, 1);
        new Folders(root).requireWritable(figure.id());
        List<String> lines = figure.lines(setup);
        if (!output.json()) {
            lines.forEach(output.out()::println);
        }
        int code = DriverOptions.under(root).run(List.of(figure), setup, DatasetStore.fromEnvironment(), output);
        return figure.failures(setup) > 0 ? Errors.FAILURE : code;
    }

    private ChainedOptionsBuilder apply(ChainedOptionsBuilder options) {
        atLeast(0, "--forks", forks).ifPresent(options::forks);
        atLeast(0, "--warmups", warmUps).ifPresent(options::warmupIterations);
        atLeast(1, "--iterations", iterations).ifPresent(options::measurementIterations);
        if (time != null) {
            TimeValue each = TimeValue.nanoseconds(time.toNanos());
            options.warmupTime(each).measurementTime(each);
        }
        profilers.stream()
                .distinct()
                .forEach(profiler -> options.addProfiler(profiler.name().toLowerCase(Locale.ROOT)));
        return options;
    }

    private static Optional<Integer> atLeast(int least, String option, @Nullable Integer value) {
        if (value != null && value < least) {
            throw new BadInputException(option + " must be at least " + least + ", not " + value);
        }
        return Optional.ofNullable(value);
    }
}
