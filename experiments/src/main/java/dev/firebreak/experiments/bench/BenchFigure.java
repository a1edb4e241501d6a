package dev.firebreak.experiments.bench;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Figure;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.records.Machine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tech.tablesaw.api.Table;

/** A run of JMH as a figure, so that it writes its files and joins the report as the others do. It has no cells. */
public class BenchFigure implements Figure {
    private final String id;
    private final String title;
    private final Function<Setup, BenchRun> request;
    private final Map<Setup, Speedups> measured = new HashMap<>();

    public BenchFigure(String id, String title, Function<Setup, BenchRun> request) {
        this.id = id;
        this.title = title;
        this.request = request;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<Cell> cells(Setup setup) {
        return List.of();
    }

    @Override
    public List<Claim> claims(Setup setup) {
        return List.of();
    }

    @Override
    public List<Chart> charts(Setup setup, Results results) {
        return speedups(setup).charts();
    }

    @Override
    public List<Table> tables(Setup setup, Results results) {
        return List.of(speedups(setup).table());
    }

    @Override
    public List<String> notes(Setup setup) {
        if (!Jmh.isBuilt()) {
            return List.of("Not run: " + Jmh.NOT_BUILT + ".");
        }
        List<String> notes = new ArrayList<>();
        notes.add("Measured with JMH on " + Machine.current().describe() + ".");
        speedups(setup).timings().stream()
                .filter(timing -> timing.threads() == 0 && timing.score() != Value.Missing.NOT_RUN)
                .map(timing -> "Device of " + timing.variant() + ": " + timing.device() + ".")
                .distinct()
                .forEach(notes::add);
        if (failures(setup) > 0) {
            notes.add("Benchmarks that failed: " + failures(setup) + ". JMH's output gives the reasons.");
        }
        return List.copyOf(notes);
    }

    /** A line for each method and setting, with its score and speedup. */
    public List<String> lines(Setup setup) {
        return speedups(setup).lines();
    }

    public long failures(Setup setup) {
        return speedups(setup).timings().stream()
                .filter(timing -> timing.score() == Value.Missing.FAILED)
                .count();
    }

    Speedups measure(Setup setup) {
        return request.apply(setup).run(System.err);
    }

    /** JMH runs once for a setup, when its results are first wanted. */
    private Speedups speedups(Setup setup) {
        return measured.computeIfAbsent(setup, _ -> Jmh.isBuilt() ? measure(setup) : new Speedups(List.of()));
    }
}
