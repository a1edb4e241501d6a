package dev.firebreak.formats.tables;

import dev.firebreak.formats.text.Cells;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How a table writes its numbers. A lone "1,234" or "1.234" could be either of two, so the first rows must show which.
 *
 * @param thousands the mark that those rows put between thousands: a comma, a point, or {@link #NONE}
 * @param decimalCommas whether a comma in a number is known to be its decimal mark
 * @param decimalPoints whether "1.500" is one and a half. Between semicolons it is in doubt, unless another number has a decimal point.
 */
public record Numerals(char thousands, boolean decimalCommas, boolean decimalPoints) {
    private static final char NONE = 0;

    /** Not compiled for a plain edge list. */
    private static final class Forms {
        static final Pattern BY_COMMAS = Pattern.compile("[-+]?[1-9][0-9]{0,2}(,[0-9]{3}){1,9}(\\.[0-9]+)?");
        static final Pattern BY_POINTS = Pattern.compile("[-+]?[1-9][0-9]{0,2}(\\.[0-9]{3}){1,9}(,[0-9]+)?");
        static final Pattern BY_BLANKS =
                Pattern.compile("[-+]?[1-9][0-9]{0,2}([\\h'\u2019][0-9]{3}){1,9}([.,][0-9]+)?");
    }

    static Numerals of(Delimiter delimiter, List<Row> sample) {
        char thousands = NONE;
        boolean decimalCommas = delimiter == Delimiter.SEMICOLON;
        for (Row row : sample) {
            for (String cell : row.cells()) {
                if (cell.indexOf(',') < 0) {
                    continue;
                }
                boolean byCommas = Forms.BY_COMMAS.matcher(cell).matches();
                if (cell.indexOf('.') > 0
                        && (byCommas || Forms.BY_POINTS.matcher(cell).matches())) {
                    thousands = byCommas ? ',' : '.';
                }
                decimalCommas |= !byCommas && delimiter != Delimiter.COMMA && Cells.isNumber(cell);
            }
        }
        return new Numerals(
                thousands,
                decimalCommas,
                thousands != '.' && (delimiter != Delimiter.SEMICOLON || !allPointsMayGroup(sample)));
    }

    private static boolean allPointsMayGroup(List<Row> sample) {
        List<String> pointed = sample.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.indexOf('.') >= 0 && Cells.isNumber(cell))
                .toList();
        return !pointed.isEmpty()
                && pointed.stream()
                        .allMatch(cell -> Forms.BY_POINTS.matcher(cell).matches());
    }

    /** The number in a cell, or NaN if it has none, or could be read in two ways. */
    double read(String cell) {
        if (!decimalPoints && Forms.BY_POINTS.matcher(cell).matches()) {
            return thousands == '.' ? Cells.number(cell.replace(".", "")) : Double.NaN;
        }
        if (cell.indexOf(',') > 0 && Forms.BY_COMMAS.matcher(cell).matches()) {
            boolean isGrouped = thousands == ',' || cell.indexOf(',') != cell.lastIndexOf(',');
            return isGrouped ? Cells.number(cell.replace(",", "")) : decimalCommas ? Cells.number(cell) : Double.NaN;
        }
        double plain = Cells.number(cell);
        return Double.isNaN(plain)
                        && cell.length() > 4
                        && Forms.BY_BLANKS.matcher(cell).matches()
                ? Cells.number(cell.replaceAll("[^-+0-9.,]", ""))
                : plain;
    }
}
