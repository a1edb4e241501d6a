package dev.firebreak.formats.tables;

import dev.firebreak.formats.text.Cells;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How a table writes its numbers. A lone "1,234" could be either of two, so the first rows must show which.
 *
 * @param thousands the mark that those rows put between thousands: a comma, a point, or {@link #NONE}
 * @param decimalCommas whether a comma in a number is known to be its decimal mark
 */
public record Numerals(char thousands, boolean decimalCommas) {
    private static final char NONE = 0;

    /** Only compiled for a table that has commas in its cells, or a cell that is no plain number. */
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
        return new Numerals(thousands, decimalCommas);
    }

    /** Whether "1.500" is one and a half. */
    public boolean hasDecimalPoints() {
        return thousands != '.';
    }

    /** The number in a cell, or NaN if it has none, or could be read in two ways. */
    double read(String cell) {
        if (thousands == '.' && Forms.BY_POINTS.matcher(cell).matches()) {
            return Cells.number(cell.replace(".", ""));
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
