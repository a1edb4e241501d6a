package dev.firebreak.formats.tables;

import dev.firebreak.formats.text.Cells;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a table's delimiter, given its first rows as split by each. A header decides where there is one. Otherwise
 * the first delimiter that splits most rows wins, unless the rows are plainly ids and numbers between blanks, where a
 * comma is a decimal mark.
 */
record DelimiterGuess(
        Map<Delimiter, List<Row>> samples,
        IdColumns shape,
        @Nullable Predicate<String> known) {

    Delimiter best() {
        for (Delimiter candidate : Delimiter.values()) {
            if (revealsHeader(candidate)) {
                return candidate;
            }
        }
        for (Delimiter candidate : Delimiter.values()) {
            if (splitsMostRows(candidate) && !losesToBlanks(candidate) && !partsOnlyLists(candidate)) {
                return candidate;
            }
        }
        return Delimiter.BLANKS;
    }

    /** Semicolons in one cell, as in "ann,bo;di", leave the first row whole where commas split every row alike. */
    private boolean partsOnlyLists(Delimiter candidate) {
        List<Row> commas = rows(Delimiter.COMMA);
        return candidate == Delimiter.SEMICOLON
                && rows(candidate).get(0).cells().size() == 1
                && !commas.isEmpty()
                && commas.get(0).width() > 1
                && commas.stream()
                        .allMatch(row ->
                                row.cells().size() == commas.get(0).cells().size()
                                        && !row.cell(0).contains(";"));
    }

    private List<Row> rows(Delimiter delimiter) {
        return samples.getOrDefault(delimiter, List.of());
    }

    private boolean revealsHeader(Delimiter candidate) {
        if (candidate != Delimiter.BLANKS
                && rows(candidate).stream().allMatch(row -> row.cells().size() < 2)) {
            return false;
        }
        Layout layout = Layout.named(rows(candidate), shape, known);
        return layout != null
                && layout.columns().header().size() > 1
                && !isInsideCells(
                        layout.preamble().get(layout.preamble().size() - 1).line(), candidate)
                && (layout.body().isEmpty() || layout.body().get(0).cells().size() > 1);
    }

    /** Free text can have "from" and "to" in it. That is no header if an earlier delimiter splits its line, and the others. */
    private boolean isInsideCells(long line, Delimiter candidate) {
        return Stream.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.COMMA)
                .filter(earlier ->
                        candidate.compareTo(Delimiter.COMMA) > 0 && splitsMostRows(earlier) && !losesToBlanks(earlier))
                .flatMap(earlier -> rows(earlier).stream())
                .anyMatch(row -> row.line() == line && row.width() > 2);
    }

    /** Rows that no delimiter splits, such as a lone id, do not vote. */
    private boolean splitsMostRows(Delimiter candidate) {
        int voters = 0;
        for (Delimiter any : Delimiter.values()) {
            voters = Math.max(voters, splitRows(any));
        }
        List<Row> rows = rows(candidate);
        int votes = 2 * splitRows(candidate);
        return votes > voters
                || (votes == voters && votes > 0 && rows.getLast().cells().size() > 1);
    }

    private int splitRows(Delimiter delimiter) {
        int split = 0;
        for (Row row : rows(delimiter)) {
            split += row.cells().size() > 1 ? 1 : 0;
        }
        return split;
    }

    private boolean losesToBlanks(Delimiter candidate) {
        List<Row> spaced = rows(Delimiter.BLANKS);
        List<Row> rows = rows(candidate);
        if (candidate == Delimiter.BLANKS || spaced.size() != rows.size()) {
            return false;
        }
        boolean gluesCells = false;
        // The first row may be a title, a header or a size line.
        for (int i = Math.min(1, rows.size() - 1); i < rows.size(); i++) {
            if (!isIdsThenNumber(spaced.get(i))) {
                return false;
            }
            gluesCells |= rows.get(i).filled().size() < Math.min(spaced.get(i).width(), shape.mostIds() + 1);
        }
        return candidate != Delimiter.TAB || gluesCells;
    }

    private boolean isIdsThenNumber(Row row) {
        boolean integers = true;
        for (int column = 0; column < shape.mostIds(); column++) {
            String id = row.cell(column);
            if (id.indexOf(',') >= 0 || id.indexOf(';') >= 0) {
                return false;
            }
            integers &= Cells.isInteger(id);
        }
        String value = row.cell(shape.mostIds());
        return Cells.isNumber(value)
                || value.startsWith("{")
                || (integers && !value.startsWith(",") && !value.startsWith(";"));
    }
}
