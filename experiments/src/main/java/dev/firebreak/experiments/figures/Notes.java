package dev.firebreak.experiments.figures;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.charts.Labels;
import dev.firebreak.experiments.records.Status;
import dev.firebreak.kernels.devices.Backend;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines under a figure's plots and tables: its settings, its basis, how it was run, and on what. */
final class Notes {
    private Notes() {}

    static List<String> of(Figure figure, Setup setup, Results results) {
        List<String> notes = new ArrayList<>(figure.notes(setup));
        boolean sweep = figure instanceof Sweep || figure instanceof Survey;
        if (figure instanceof Survey survey) {
            notes.addAll(survey.notesOn(results));
        }
        if (!sweep) {
            notes.add(figure.protocol(setup).line(results));
        }
        if (results.isEmpty()) {
            return notes;
        }
        Set<Cell> cells = results.runs().keySet();
        String standIns = distinct(cells.stream()
                .map(Cell::graph)
                .filter(GraphSpec.StandIn.class::isInstance)
                .map(graph -> graph.title() + " (" + ((GraphSpec.StandIn) graph).nodes() + " nodes)"));
        if (!standIns.isEmpty()) {
            notes.add("A stand-in is a generated graph of the dataset's density, and decides no claim: " + standIns
                    + ".");
        }
        Set<Cell> ran = cells.stream()
                .filter(cell -> Objects.requireNonNull(results.runs().get(cell)).status() != Status.NOT_RUN)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        notes.add((sweep ? "Sweep" : "Profile " + setup.profile().id()) + ". " + effort(ran.isEmpty() ? cells : ran));
        notes.add(machines(results));
        return notes;
    }

    private static String effort(Set<Cell> cells) {
        String runs = cells.stream()
                .map(Cell::runs)
                .filter(count -> count > 0)
                .distinct()
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(" or "));
        return "Repeats: " + (cells.stream().mapToInt(Cell::repeat).max().orElse(0) + 1)
                + ". Threads: " + distinct(cells.stream().map(Cell::threads))
                + ". Limit for a run: " + distinct(cells.stream().map(cell -> Labels.number(cell.timeoutSeconds())))
                + " s."
                + (runs.isEmpty() ? "" : " Plans are scored on " + runs + " fresh simulations.");
    }

    private static String machines(Results results) {
        String devices = distinct(results.runs().entrySet().stream()
                .filter(run -> run.getKey().backend() != Backend.CPU
                        && !run.getValue().device().isEmpty())
                .map(run ->
                        run.getKey().backend().id() + " is " + run.getValue().device()));
        return "Measured on "
                + distinct(results.runs().values().stream()
                        .map(run -> run.machine().describe())) + (devices.isEmpty() ? "" : "; " + devices) + ".";
    }

    private static String distinct(Stream<?> values) {
        return values.map(String::valueOf).distinct().collect(Collectors.joining(", "));
    }
}
