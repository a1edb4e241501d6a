package dev.firebreak.formats.tables;

import dev.firebreak.formats.text.Cells;
import dev.firebreak.formats.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Delimited text whose delimiter, title and header have been worked out from its first rows.
 *
 * @param rows stands just above the first row of data
 * @param comments the first few comments at the top of the file, and the last
 */
public record Table(Rows rows, Delimiter delimiter, Numerals numerals, Layout layout, List<String> comments) {
    public static final int SAMPLE_ROWS = 100;
    private static final int KEPT_COMMENTS = 20;

    /** A table that refers to the graph whose ids are {@code known}. */
    public static Table open(Lines lines, IdColumns shape, Predicate<String> known) throws IOException {
        return sampled(lines, shape, known).withHeader(shape, known);
    }

    /** Whether such a table has a header that names its column or columns of ids. It consumes nothing. */
    public static boolean namesItsIds(Lines lines, Predicate<String> known) throws IOException {
        List<Row> sample =
                sampled(lines.preview(), IdColumns.ONE_OR_TWO, known).layout.body();
        return Layout.named(sample, IdColumns.ONE_OR_TWO, known) != null;
    }

    /** A graph's own table, in which the user may have chosen columns. Its header may be its last comment. */
    public static Table ofEdges(Lines lines, List<String> chosen) throws IOException {
        Table sampled = headerless(lines);
        if (lines.file().hasHeader() && !sampled.layout.body().isEmpty()) {
            return sampled.skipping(Layout.headed(sampled.layout.body()));
        }
        Layout byChoice = chosen.isEmpty() ? null : Layout.chosen(sampled.layout.body(), chosen);
        Table table = byChoice == null ? sampled.withHeader(IdColumns.TWO, null) : sampled.skipping(byChoice);
        if (!table.layout.preamble().isEmpty() || table.comments.isEmpty()) {
            return table;
        }
        String comment = table.comments.get(table.comments.size() - 1);
        List<String> header = HeaderGuess.inComment(comment, table.delimiter, table.layout.body(), chosen);
        return new Table(table.rows, table.delimiter, table.numerals, table.layout.under(header), table.comments);
    }

    /** A table in which no row is skipped. */
    public static Table headerless(Lines lines) throws IOException {
        return sampled(lines, IdColumns.TWO, null);
    }

    private static Table sampled(Lines lines, IdColumns shape, @Nullable Predicate<String> known) throws IOException {
        Predicate<String> isId = known == null ? text -> false : known;
        boolean arrows = known != null && shape != IdColumns.ONE;
        List<String> comments = readComments(lines, isId);
        Delimiter declared = lines.file().isSheet() ? Delimiter.TAB : readDeclaredDelimiter(lines);
        Map<Delimiter, List<Row>> samples = new EnumMap<>(Delimiter.class);
        String head = lines.head();
        for (Delimiter candidate : declared == null ? List.of(Delimiter.values()) : List.of(declared)) {
            if (candidate == declared || candidate == Delimiter.BLANKS || head.indexOf(candidate.symbol()) >= 0) {
                samples.put(
                        candidate,
                        new Rows(lines.preview(), candidate, isId)
                                .withArrows(arrows)
                                .sample(SAMPLE_ROWS));
            }
        }
        Delimiter delimiter = declared == null ? new DelimiterGuess(samples, shape, known).best() : declared;
        List<Row> sample = samples.getOrDefault(delimiter, List.of());
        Layout layout = new Layout(Columns.positional(List.of(), shape, sample), List.of(), List.of(), sample);
        return new Table(
                new Rows(lines, delimiter, isId).withArrows(arrows),
                delimiter,
                new Numerals(delimiter, sample),
                layout,
                comments);
    }

    private Table withHeader(IdColumns shape, @Nullable Predicate<String> known) throws IOException {
        Layout named = Layout.named(layout.body(), shape, known);
        return skipping(named != null ? named : Layout.positional(layout.body(), shape, known));
    }

    private Table skipping(Layout found) throws IOException {
        for (int skipped = 0; skipped < found.preamble().size(); skipped++) {
            rows.next();
        }
        return new Table(rows, delimiter, numerals, found, comments);
    }

    private static List<String> readComments(Lines lines, Predicate<String> isId) throws IOException {
        List<String> comments = new ArrayList<>();
        while (lines.next()) {
            if (lines.isBlank()) {
                continue;
            }
            String text = Cells.trim(lines.text());
            if (!Rows.isComment(text) || Rows.startsWithGap(text) || isId.test(text) || isId.test(firstWord(text))) {
                lines.unread();
                break;
            }
            if (comments.size() == KEPT_COMMENTS) {
                comments.remove(KEPT_COMMENTS - 1);
            }
            comments.add(text);
        }
        return comments;
    }

    private static String firstWord(String text) {
        int end = 1;
        while (end < text.length() && " \t,;".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return text.substring(0, end);
    }

    /** Excel's {@code sep=;} line. */
    private static @Nullable Delimiter readDeclaredDelimiter(Lines lines) throws IOException {
        if (!lines.next()) {
            return null;
        }
        String text = lines.text().replace("\"", "");
        for (Delimiter delimiter : Delimiter.values()) {
            if (text.regionMatches(true, 0, "sep=" + delimiter.symbol(), 0, "sep=,".length())) {
                return delimiter;
            }
        }
        lines.unread();
        return null;
    }

    public Columns columns() {
        return layout.columns();
    }

    /** Whether a row, and not a comment, names the columns. */
    public boolean hasHeaderRow() {
        return !columns().header().isEmpty() && !layout.preamble().isEmpty();
    }

    /** Whether the current row is data, and not the header again as in files that were joined. */
    public boolean isData() {
        Row row = rows.row();
        List<String> header = columns().header();
        if (hasHeaderRow() && row.width() > header.size() && delimiter != Delimiter.BLANKS) {
            throw rows.place()
                    .error("the row has " + row.width() + " cells and the header " + header.size()
                            + "; put quotes around a cell that holds '" + delimiter.symbol() + "'");
        }
        return !row.cells().equals(header);
    }

    /** The id in a column of the current row. */
    public String id(int column) {
        String id = rows.row().cell(column);
        if (id.isEmpty()) {
            throw rows.place()
                    .error("a node id is missing from " + rows.row().quoted()
                            + "; complete the row, or start it with # to skip it");
        }
        return id;
    }

    /** The number in a cell of that column, or NaN. */
    public double number(String cell, int column) {
        return numerals.read(cell, column);
    }
}
