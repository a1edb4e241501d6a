package dev.firebreak.formats.tables;

import dev.firebreak.formats.text.Cells;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a table writes its numbers. A lone "1,234" or "1.234" could be either of two, so the first rows must show which:
 * the column's own cells first, then the fractions in any column, and last the delimiter.
 */
public final class Numerals {
    private static final char NONE = 0;

    /** What the mark in a lone "1,234" or "1.234" means. */
    private enum Mark {
        DECIMAL,
        THOUSANDS,
        IN_DOUBT
    }

    private record Marks(Mark comma, Mark point) {}

    /** Not compiled for a plain edge list. */
    private static final class Forms {
        static final Pattern LONE = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");
        static final Pattern BY_COMMAS = Pattern.compile("[-+]?[1-9][0-9]{0,2}(,[0-9]{3}){1,9}(\\.[0-9]+)?");
        static final Pattern BY_POINTS = Pattern.compile("[-+]?[1-9][0-9]{0,2}(\\.[0-9]{3}){1,9}(,[0-9]+)?");
        static final Pattern BY_BLANKS =
                Pattern.compile("[-+]?[1-9][0-9]{0,2}([\\h'\u2019][0-9]{3}){1,9}([.,][0-9]+)?");
    }

    private final Marks usual;
    private final List<Marks> byColumn;

    Numerals(Delimiter delimiter, List<Row> sample) {
        Marks byDelimiter = delimiter == Delimiter.SEMICOLON
                ? new Marks(Mark.DECIMAL, Mark.IN_DOUBT)
                : new Marks(Mark.IN_DOUBT, Mark.DECIMAL);
        // In another column, "192.168.100.200" and "101,102,103" may be ids, as may "2,5" between commas.
        Stream<String> fractions = sample.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> decimalIn(cell) != NONE && decimalIn(cell) != delimiter.symbol());
        usual = shownBy(fractions, byDelimiter);
        byColumn = IntStream.range(0, sample.stream().mapToInt(Row::width).max().orElse(0))
                .mapToObj(column -> shownBy(sample.stream().map(row -> row.cell(column)), usual))
                .toList();
    }

    /** Whether "1.500" is one and a half in that column. */
    public boolean hasDecimalPoints(int column) {
        return marksOf(column).point == Mark.DECIMAL;
    }

    /** The number in a cell of that column, or NaN if it has none, or could be read in two ways. */
    double read(String cell, int column) {
        if (isLone(cell)) {
            Marks marks = marksOf(column);
            return switch (cell.indexOf(',') > 0 ? marks.comma : marks.point) {
                case DECIMAL -> Cells.number(cell);
                case THOUSANDS -> Cells.number(cell.replace(",", "").replace(".", ""));
                case IN_DOUBT -> Double.NaN;
            };
        }
        double plain = Cells.number(cell);
        if (!Double.isNaN(plain) || cell.length() <= "1234".length()) {
            return plain;
        }
        char grouping = groupingIn(cell);
        if (grouping != NONE) {
            return Cells.number(cell.replace(String.valueOf(grouping), ""));
        }
        return Forms.BY_BLANKS.matcher(cell).matches() ? Cells.number(cell.replaceAll("[^-+0-9.,]", "")) : Double.NaN;
    }

    private Marks marksOf(int column) {
        return column >= 0 && column < byColumn.size() ? byColumn.get(column) : usual;
    }

    private static Marks shownBy(Stream<String> cells, Marks otherwise) {
        List<String> telling = cells.filter(cell -> decimalIn(cell) != NONE || groupingIn(cell) != NONE)
                .toList();
        return telling.isEmpty() ? otherwise : new Marks(meaning(',', '.', telling), meaning('.', ',', telling));
    }

    /** A mark that the cells use in both ways, or in neither, stays in doubt. */
    private static Mark meaning(char mark, char other, List<String> cells) {
        boolean groups = cells.stream().anyMatch(cell -> groupingIn(cell) == mark);
        boolean divides = cells.stream().anyMatch(cell -> decimalIn(cell) == mark || groupingIn(cell) == other);
        return groups == divides ? Mark.IN_DOUBT : groups ? Mark.THOUSANDS : Mark.DECIMAL;
    }

    private static boolean isLone(String cell) {
        int mark = cell.length() - ",234".length();
        return mark > 0
                && (cell.charAt(mark) == ',' || cell.charAt(mark) == '.')
                && Forms.LONE.matcher(cell).matches();
    }

    /** The mark that can only stand between thousands, as in "1,234,567" and "1.234,5". */
    private static char groupingIn(String cell) {
        if ((cell.indexOf(',') < 0 && cell.indexOf('.') == cell.lastIndexOf('.')) || isLone(cell)) {
            return NONE;
        }
        return Forms.BY_COMMAS.matcher(cell).matches()
                ? ','
                : Forms.BY_POINTS.matcher(cell).matches() ? '.' : NONE;
    }

    /** The mark that can only be decimal, as in "0.250" and "1.234,5". */
    private static char decimalIn(String cell) {
        int last = Math.max(cell.lastIndexOf(','), cell.lastIndexOf('.'));
        if (last < 0 || isLone(cell)) {
            return NONE;
        }
        char grouping = groupingIn(cell);
        boolean divides = grouping == NONE ? Cells.isNumber(cell) : grouping != cell.charAt(last);
        return divides ? cell.charAt(last) : NONE;
    }
}
