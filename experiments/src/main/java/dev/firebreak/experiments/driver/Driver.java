package dev.firebreak.experiments.driver;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.datasets.DatasetStore;
import dev.firebreak.experiments.records.Machine;
import dev.firebreak.experiments.records.RecordStore;
import dev.firebreak.experiments.records.Run;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gets a run for every cell: from its record if there is one, and otherwise from an executor, recording it at once. */
public final class Driver {
    private final Path folder;
    private final DatasetStore datasets;
    private final CellExecutor executor;
    private final PrintWriter log;

    /** Keeps its records in {@code folder}, and writes progress and warnings to {@code log}. */
    public Driver(Path folder, DatasetStore datasets, CellExecutor executor, PrintWriter log) {
        this.folder = folder;
        this.datasets = datasets;
        this.executor = executor;
        this.log = log;
    }

    /** The runs, in the order of the cells. {@code name} labels the progress. */
    public Map<Cell, Run> run(String name, List<Cell> cells) {
        RecordStore store = new RecordStore(folder, datasets, warning -> log.println("warning: " + warning));
        Map<Cell, Run> runs = new ConcurrentHashMap<>();
        cells.forEach(cell -> store.find(cell).filter(Driver::isSettled).ifPresent(run -> runs.put(cell, run)));
        List<Cell> pending = byGraph(cells.stream().distinct().filter(cell -> !runs.containsKey(cell)));
        int shared = SharedRun.of(pending).size();
        log.println(name + ": " + pending.size() + " cells to run, " + runs.size() + " already recorded"
                + (shared < pending.size()
                        ? "; prefixes share a run, which makes " + shared + (shared == 1 ? " run" : " runs")
                        : ""));
        log.flush();
        if (!pending.isEmpty()) {
            try (Progress progress = new Progress(name, pending.size(), log)) {
                executor.run(pending, (cell, run) -> {
                    store.save(cell, run);
                    runs.put(cell, run);
                    progress.ended(cell, run);
                });
            }
        }
        Map<Cell, Run> ordered = new LinkedHashMap<>();
        cells.forEach(cell -> ordered.put(cell, Objects.requireNonNull(runs.get(cell), "the executor lost a cell")));
        return ordered;
    }

    /** Whether a second try would end the same way. A device may have been installed since, or the heap raised. */
    private static boolean isSettled(Run run) {
        return switch (run.status()) {
            case FINISHED, TIMED_OUT -> true;
            case OUT_OF_MEMORY -> run.machine().equals(Machine.current());
            case FAILED, NOT_RUN -> false;
        };
    }

    /** Each graph is loaded once. Its repeats take turns, so that a slow spell of the machine falls on every algorithm alike. */
    private static List<Cell> byGraph(Stream<Cell> cells) {
        return cells
                .collect(Collectors.groupingBy(
                        cell -> List.of(cell.graph(), cell.instance().weights()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .flatMap(onGraph -> onGraph.stream().sorted(Comparator.comparingInt(Cell::repeat)))
                .toList();
    }
}
