package dev.firebreak.formats.parsers;

import dev.firebreak.formats.edges.EdgeCollector;
import dev.firebreak.formats.tables.Delimiter;
import dev.firebreak.formats.tables.Row;
import dev.firebreak.formats.tables.Table;
import dev.firebreak.formats.text.Cells;
import dev.firebreak.formats.text.FilePlace;
import dev.firebreak.formats.text.Lines;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An adjacency matrix with names, from a spreadsheet, pandas or R. An entry other than 0 is an arc from its row to its column. */
public final class MatrixParser {
    public static final Format FORMAT = new Format(MatrixParser::isMarked, MatrixParser::parse);

    /** Totals of fractions are often printed to fewer places. */
    private static final double ROUNDING = 0.011;

    private final Table table;
    private final MatrixFrame frame;
    private final MatrixHeader header;
    private final EdgeCollector collector;

    /** A row's spelling of a name is the id, since R respells only the columns'. So the entries wait for the last row. */
    private final List<String> columnIds;

    private final Map<String, Integer> columns;
    private final Map<String, Entries> rows = new LinkedHashMap<>();

    private record Entries(IntList columns, DoubleArrayList values, FilePlace place) {}

    private MatrixParser(Table table, EdgeCollector collector) {
        this.table = table;
        this.collector = collector;
        frame = Objects.requireNonNull(MatrixFrame.around(table.layout().body()));
        header = Objects.requireNonNull(frame.headerIn(table.layout().body()));
        columnIds = new ArrayList<>(header.names());
        columns = header.columnsByName();
    }

    private static boolean isMarked(Opening opening) throws IOException {
        List<String> lines = opening.firstLines();
        if ((opening.startsWithDigit()
                        && isShort(lines.get(0))
                        && !opening.lines().head().replace("\357\273\277", "").startsWith("\t"))
                || (lines.size() == Opening.FIRST_LINES && isListOfNames(lines.get(lines.size() - 2)))) {
            return false;
        }
        return MatrixFrame.around(
                        Table.headerless(opening.lines().preview()).layout().body())
                != null;
    }

    /** Whether it has three numbers at most, as in most edge lists. */
    private static boolean isShort(String line) {
        int numbers = 1;
        for (int i = 1; i < line.length(); i++) {
            numbers += " \t,;".indexOf(line.charAt(i - 1)) >= 0 && Character.isDigit(line.charAt(i)) ? 1 : 0;
        }
        return numbers <= 3;
    }

    /** A quick look, which spares most lists of names a second sampling. */
    private static boolean isListOfNames(String line) {
        return !endsInEntry(line) && isShort(line);
    }

    private static boolean endsInEntry(String line) {
        return !Character.isLetter(line.charAt(line.length() - 1))
                || line.endsWith("na")
                || line.endsWith("nan")
                || line.endsWith("true")
                || line.endsWith("false");
    }

    private static void parse(Lines lines, EdgeCollector collector) throws IOException {
        collector.useOwnColumns("the matrix");
        new MatrixParser(Table.headerless(lines), collector).read(lines.place(0));
    }

    private void read(FilePlace file) throws IOException {
        for (int skipped = 0; skipped <= header.row(); skipped++) {
            table.rows().next();
        }
        FilePlace top = table.rows().place();
        List<String> remarks = frame.remarksUnder(table.rows().row());
        if (!frame.isEmpty() && !(frame.namesLast() && remarks.isEmpty())) {
            collector.setAside(
                    top,
                    "the text to the right of the matrix"
                            + (remarks.isEmpty() ? "" : ", under " + FilePlace.quote(String.join(", ", remarks))),
                    "");
        }
        while (table.rows().next()) {
            readRow(frame.inside(table.rows().row()), table.rows().place());
        }
        int sums = setTotalsAside(file);
        int[] heads = IntStream.range(0, columnIds.size())
                .map(column -> column == sums ? -1 : collector.node(columnIds.get(column), top))
                .toArray();
        rows.forEach((id, entries) -> {
            int tail = collector.node(id, entries.place());
            for (int i = 0; i < entries.columns().size(); i++) {
                if (entries.columns().getInt(i) == sums) {
                    continue;
                }
                collector.add(
                        tail,
                        heads[entries.columns().getInt(i)],
                        entries.values().getDouble(i),
                        entries.place().line());
            }
        });
        if (sums >= 0) {
            columnIds.remove(sums);
        }
        if (!rows.keySet().equals(new HashSet<>(columnIds))) {
            collector.warn(
                    file,
                    "its " + rows.size() + " rows and " + columnIds.size() + " columns do not name the same nodes;"
                            + " check that the matrix is whole, and has no totals");
        }
    }

    /** Removes a row of sums, and returns the index of a column of them, or -1. They are known by adding up, and by a name or by being last. */
    private int setTotalsAside(FilePlace file) {
        List<String> rowIds = List.copyOf(rows.keySet());
        int row = IntStream.range(0, rowIds.size())
                .filter(i -> Cells.isTotal(rowIds.get(i)))
                .findFirst()
                .orElse(rowIds.size() - 1);
        int column = IntStream.range(0, columnIds.size())
                .filter(i -> Cells.isTotal(columnIds.get(i)))
                .findFirst()
                .orElse(columnIds.size() - 1);
        // Each ends as the sum of the other entries of its line, less the supposed total.
        double[] ofColumns = new double[columnIds.size()];
        double[] ofRows = new double[rowIds.size()];
        int at = 0;
        for (Entries entries : rows.values()) {
            for (int i = 0; i < entries.columns().size(); i++) {
                int own = entries.columns().getInt(i);
                double value = entries.values().getDouble(i);
                ofColumns[own] += own == column ? 0 : at == row ? -value : value;
                ofRows[at] += at == row ? 0 : own == column ? -value : value;
            }
            at++;
        }
        boolean rowAddsUp = row >= 0 && DoubleStream.of(ofColumns).allMatch(rest -> Math.abs(rest) < ROUNDING);
        boolean columnAddsUp = DoubleStream.of(ofRows).allMatch(rest -> Math.abs(rest) < ROUNDING);
        boolean both = rowAddsUp
                && columnAddsUp
                && Objects.requireNonNull(rows.get(rowIds.get(row))).columns().size() > 2;
        if (rowAddsUp && (both || Cells.isTotal(rowIds.get(row)))) {
            rows.remove(rowIds.get(row));
            collector.setAside(file, "the row " + FilePlace.quote(rowIds.get(row)) + ", which holds sums", "");
        }
        boolean hasNoRow = !rowIds.contains(columnIds.get(column)) && rowIds.size() > 2;
        if (columnAddsUp && (both || hasNoRow || Cells.isTotal(columnIds.get(column)))) {
            collector.setAside(file, "the column " + FilePlace.quote(columnIds.get(column)) + ", which holds sums", "");
            return column;
        }
        return -1;
    }

    private void readRow(Row row, FilePlace place) {
        int start = header.margin() + (header.namesRows() ? 1 : 0);
        if (row.width() > start + columnIds.size() || (!header.namesRows() && rows.size() == columnIds.size())) {
            throw place.error("the matrix has " + columnIds.size() + " names above it, and this row goes past them");
        }
        if (row.cells().size() < start + columnIds.size() && table.delimiter() != Delimiter.TAB) {
            throw place.error("this row of the matrix has fewer than " + columnIds.size()
                    + " entries; the file may be truncated");
        }
        String id = header.namesRows()
                ? table.id(frame.namesLast() ? frame.end() : header.margin())
                : columnIds.get(rows.size());
        int own = MatrixHeader.column(id, columns);
        if (own >= 0) {
            columnIds.set(own, id);
        }
        Entries entries = new Entries(new IntArrayList(), new DoubleArrayList(), place);
        if (rows.put(id, entries) != null) {
            throw place.error("the matrix has a second row for " + FilePlace.quote(id) + "; keep one");
        }
        for (int column = start; column < row.width(); column++) {
            double value = MatrixHeader.entry(row.cell(column));
            if (Double.isNaN(value)) {
                throw place.error("expected a number in the matrix, but found " + FilePlace.quote(row.cell(column)));
            } else if (value != 0) {
                entries.columns().add(column - start);
                entries.values().add(value);
            }
        }
    }
}
