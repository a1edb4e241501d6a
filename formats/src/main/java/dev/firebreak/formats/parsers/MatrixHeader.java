package dev.firebreak.formats.parsers;

import dev.firebreak.formats.tables.NamedEnds;
import dev.firebreak.formats.tables.Row;
import dev.firebreak.formats.tables.Table;
import dev.firebreak.formats.text.Cells;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The names above the columns of an adjacency matrix.
 *
 * @param row its index among the table's rows, which is the number of title rows
 * @param margin the empty columns on the left
 * @param namesRows whether each row starts with its name; if not, the rows come in the order of the columns
 */
record MatrixHeader(int row, int margin, List<String> names, boolean namesRows) {
    static final int LONGEST_TITLE = 3;

    /** The header among a table's first rows, or null if they are no matrix with the same names on both sides. */
    static @Nullable MatrixHeader in(List<Row> rows) {
        for (int i = 0; i < Math.min(rows.size() - 2, LONGEST_TITLE + 1); i++) {
            List<Row> body = rows.subList(i + 1, rows.size());
            int margin = body.get(0).cells().indexOf(body.get(0).filled().get(0));
            MatrixHeader header = holdEntries(body, margin + 1) ? of(i, margin, rows.get(i), body) : null;
            if (header != null) {
                return header;
            }
        }
        return null;
    }

    private static @Nullable MatrixHeader of(int index, int margin, Row top, List<Row> body) {
        int widest = body.stream().mapToInt(Row::width).max().orElse(0);
        // R leaves out the corner, and blanks cannot show an empty one.
        int start = top.width() == widest - 1 && !top.cell(margin).isEmpty() ? margin : margin + 1;
        if (top.width() < start + 2 || top.width() < widest - 1 || widest < margin + 2) {
            return null;
        }
        MatrixHeader named = new MatrixHeader(index, margin, top.cells().subList(start, top.width()), true);
        if (Cells.isNumber(top.cell(margin)) && !top.isQuoted(margin)) {
            return named.names.size() > LONGEST_TITLE && named.isInOrderOf(body) && named.matches(body) ? named : null;
        }
        if (named.hasDistinctNames() && named.matches(body)) {
            return named;
        }
        MatrixHeader bare = new MatrixHeader(index, margin, top.cells().subList(margin, top.width()), false);
        return bare.hasDistinctNames() && bare.isSquareWithEmptyDiagonal(body) ? bare : null;
    }

    private static boolean holdEntries(List<Row> body, int start) {
        for (Row row : body) {
            for (int column = start; column < row.width(); column++) {
                if (Double.isNaN(entry(row.cell(column)))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** An entry's value: 0 for no edge, and NaN for what is no entry. */
    static double entry(String cell) {
        if (cell.isEmpty()
                || cell.equals("-")
                || cell.equals(".")
                || Cells.isGap(cell)
                || cell.equalsIgnoreCase("false")) {
            return 0;
        }
        return cell.equalsIgnoreCase("true") ? 1 : Cells.number(cell);
    }

    /** Bare numbers are a header only if the rows repeat them one by one. */
    private boolean isInOrderOf(List<Row> body) {
        return body.size() <= names.size()
                && IntStream.range(0, body.size())
                        .allMatch(i -> body.get(i).cell(margin).equals(names.get(i)));
    }

    private boolean hasDistinctNames() {
        return !names.contains("") && new HashSet<>(names).size() == names.size();
    }

    /** Numbers agree by chance, so they must all match, in a square. Of words a third will do, as in a pivot table. */
    private boolean matches(List<Row> body) {
        Map<String, Integer> columns = columnsByName();
        List<String> rowNames = body.stream()
                .map(row -> row.cell(margin))
                .filter(name -> !Cells.isTotal(name))
                .toList();
        long named = names.stream().filter(name -> !Cells.isTotal(name)).count();
        long matched =
                rowNames.stream().filter(name -> column(name, columns) >= 0).count();
        if (new HashSet<>(rowNames).size() < rowNames.size()) {
            return false;
        }
        if (rowNames.stream().noneMatch(Cells::isNumber)) {
            return matched > 0 && 3 * matched >= Math.min(rowNames.size(), names.size());
        }
        boolean square = rowNames.size() == named || (rowNames.size() < named && named > 2 * LONGEST_TITLE);
        return matched == rowNames.size() && square && names.size() > 2;
    }

    private boolean isSquareWithEmptyDiagonal(List<Row> body) {
        boolean square = body.size() == names.size()
                || (body.size() < names.size() && names.size() > Table.SAMPLE_ROWS - LONGEST_TITLE);
        return square
                && names.size() > 2
                && holdEntries(body, margin)
                && IntStream.range(0, body.size())
                        .allMatch(i -> entry(body.get(i).cell(margin + i)) == 0)
                && !NamedEnds.isHeader(
                        names.stream().filter(name -> name.length() > 2).toList(), List.of());
    }

    /** Each column under its name, in lower case too, and under that name as it was before R made it a variable's. */
    Map<String, Integer> columnsByName() {
        Map<String, Integer> columns = new HashMap<>();
        for (int column = 0; column < names.size(); column++) {
            columns.put(names.get(column), column);
        }
        for (int column = 0; column < names.size(); column++) {
            columns.putIfAbsent(names.get(column).replaceFirst("^[XV](?=[0-9.])", ""), column);
            columns.putIfAbsent(names.get(column).toLowerCase(Locale.ROOT), column);
        }
        return columns;
    }

    /** The column of a row's name, or -1. */
    static int column(String rowName, Map<String, Integer> columns) {
        Integer exact = columns.getOrDefault(rowName, columns.get(rowName.toLowerCase(Locale.ROOT)));
        return exact != null ? exact : columns.getOrDefault(rowName.replaceAll("[^\\p{L}\\p{N}_]", "."), -1);
    }
}
