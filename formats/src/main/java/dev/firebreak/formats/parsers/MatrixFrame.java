package dev.firebreak.formats.parsers;

import dev.firebreak.formats.tables.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text to the right of a matrix's entries: the rows' names, if they stand there, and columns of remarks.
 *
 * @param end the first column of that text
 */
record MatrixFrame(int end, boolean namesLast) {
    private static final MatrixFrame NONE = new MatrixFrame(Integer.MAX_VALUE, false);

    /** The frame within which a table's first rows are a matrix, or null if there is none. */
    static @Nullable MatrixFrame around(List<Row> rows) {
        if (MatrixHeader.in(rows) != null) {
            return NONE;
        }
        for (int top = 0; top < Math.min(rows.size() - 3, MatrixHeader.LONGEST_TITLE + 1); top++) {
            List<Row> body = rows.subList(top + 1, rows.size());
            int end = IntStream.range(
                            1, body.stream().mapToInt(Row::width).max().orElse(0))
                    .filter(column -> holdsText(body, column))
                    .findFirst()
                    .orElse(0);
            MatrixFrame frame = new MatrixFrame(
                    end, !holdsText(body, 0) && rows.get(top).cell(end).isEmpty());
            MatrixHeader header = end > 2 ? frame.headerIn(rows) : null;
            if (header != null && header.namesRows()) {
                return frame;
            }
        }
        return null;
    }

    @Nullable
    MatrixHeader headerIn(List<Row> rows) {
        List<Row> framed = rows.stream().map(this::inside).toList();
        return framed.stream().anyMatch(row -> row.width() == 0) ? null : MatrixHeader.in(framed);
    }

    /** The row with its name first, and without remarks. */
    Row inside(Row row) {
        if (isEmpty()) {
            return row;
        }
        List<String> cells =
                new ArrayList<>(row.cells().subList(0, Math.min(end, row.cells().size())));
        if (namesLast) {
            cells.add(0, row.cell(end));
        }
        return new Row(row.line(), cells);
    }

    /** What stands above the columns of remarks. */
    List<String> remarksUnder(Row top) {
        int first = Math.min(top.cells().size(), namesLast ? end + 1 : end);
        return new Row(top.line(), top.cells().subList(first, top.cells().size())).filled();
    }

    boolean isEmpty() {
        return end == NONE.end;
    }

    private static boolean holdsText(List<Row> body, int column) {
        return body.stream().anyMatch(row -> Double.isNaN(MatrixHeader.entry(row.cell(column))));
    }
}
