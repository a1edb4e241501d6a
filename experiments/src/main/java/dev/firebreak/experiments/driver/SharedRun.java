package dev.firebreak.experiments.driver;

import dev.firebreak.experiments.cells.Cell;
import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The cells that one run of a task answers. Most runs answer one cell. Where plans are prefixes of each other, one run
 * answers a whole axis of budgets, and each cell still gets a time, a score and a record of its own.
 *
 * @param cells by rising budget
 */
public record SharedRun(List<Cell> cells) implements Serializable {

    public SharedRun {
        cells = cells.stream().sorted(Comparator.comparingInt(Cell::budget)).toList();
        if (cells.size() != 1 && cells.stream().map(Cell::runKey).distinct().count() != 1) {
            throw new IllegalArgumentException("one run cannot answer these cells: " + cells);
        }
    }

    /** The fewest runs that answer the cells, in the order first met. */
    public static List<SharedRun> of(List<Cell> cells) {
        return cells.stream()
                .collect(Collectors.groupingBy(Cell::runKey, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(SharedRun::new)
                .toList();
    }

    /** The cell whose problem is solved. */
    public Cell largest() {
        return cells.getLast();
    }
}
