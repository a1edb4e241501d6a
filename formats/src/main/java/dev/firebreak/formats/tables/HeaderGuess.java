package dev.firebreak.formats.tables;

import dev.firebreak.formats.text.Cells;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the header of a graph's own table where it does not plainly name a source and a target. */
final class HeaderGuess {
    private HeaderGuess() {}

    /** Whether a row that names no node is made of the names of columns. */
    static boolean isHeader(Row row, List<Row> body) {
        List<String> cells = row.filled();
        if (cells.size() < 2 || cells.stream().anyMatch(cell -> Cells.isNumber(cell) || Cells.isDate(cell))) {
            return false;
        }
        for (int column = 0; column < Math.min(row.width(), ColumnPair.MOST_COLUMNS); column++) {
            String cell = row.cell(column);
            ColumnSample below = new ColumnSample(body, column);
            boolean isWord = !cell.isEmpty() && !Cells.isGap(cell) && !Cells.isUndefined(cell);
            if (isWord && below.kind != ColumnSample.Kind.WORDS && below.kind != ColumnSample.Kind.EMPTY) {
                return true;
            }
        }
        long familiar = cells.stream().filter(ColumnName::isFamiliar).count();
        return 2 * familiar >= cells.size()
                || ColumnRole.key(cells.get(0)).equals("id")
                || cells.stream().anyMatch(LineList::namesOrigin)
                || RowNames.areLeftOut(row.cells(), body)
                || namesEnds(row, body, pair -> true);
    }

    /** Whether two of its cells are a pair of names, and not of ids. */
    static boolean namesEnds(Row row, List<Row> body, Predicate<NamedEnds> counts) {
        boolean anonymous = ColumnName.isAnonymous(row.cell(0)) && ColumnName.isAnonymous(row.cell(1));
        return anonymous
                ? isSpelledUnlike(row.cell(0), row.cell(1), body)
                : NamedEnds.in(row.cells()).stream()
                        .filter(counts)
                        .anyMatch(pair -> isSpelledUnlike(row.cell(pair.tail()), row.cell(pair.head()), body));
    }

    /** Such as node1 and node2, provided that the ids below are not spelled that way too. */
    private static boolean isSpelledUnlike(String tail, String head, List<Row> body) {
        Set<String> words = new HashSet<>(ColumnName.words(tail));
        words.addAll(ColumnName.words(head));
        words.removeIf(Cells::isInteger);
        List<String> below = body.stream().flatMap(row -> row.filled().stream()).toList();
        if (tail.length() == 1 && below.stream().anyMatch(cell -> cell.length() == 1 && !Cells.isInteger(cell))) {
            return false;
        }
        return !tail.startsWith("@")
                && below.stream().allMatch(cell -> Collections.disjoint(ColumnName.words(cell), words));
    }

    /** The names in the last comment above the rows, as NumPy and graph-tool write them, or none. */
    static List<String> inComment(String comment, Delimiter delimiter, List<Row> body, List<String> chosen) {
        String text = Cells.trim(comment.substring(1));
        List<String> names = text.contains(": ") ? null : delimiter.split(text);
        if (names == null
                || body.isEmpty()
                || names.size() != body.getLast().cells().size()) {
            return List.of();
        }
        if (ChosenColumns.areNamedIn(names, chosen)
                || (delimiter == Delimiter.COMMA && names.get(0).equals("index"))) {
            return names;
        }
        List<NamedEnds> pairs = NamedEnds.in(names);
        if (pairs.isEmpty() || !pairs.get(0).ofIds()) {
            return List.of();
        }
        // Between blanks, a sentence can have as many words as the rows have cells.
        NamedEnds ends = pairs.get(0);
        boolean sentence = delimiter == Delimiter.BLANKS
                && IntStream.range(0, Math.max(ends.tail(), ends.head()))
                        .filter(column -> column != ends.tail() && column != ends.head())
                        .mapToObj(names::get)
                        .anyMatch(name -> !ColumnName.isTime(name) && !ColumnName.isFamiliar(name));
        return sentence ? List.of() : names;
    }
}
