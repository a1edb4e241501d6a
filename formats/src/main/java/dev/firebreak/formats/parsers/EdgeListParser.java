package dev.firebreak.formats.parsers;

import dev.firebreak.formats.edges.EdgeCollector;
import dev.firebreak.formats.edges.ZeroRows;
import dev.firebreak.formats.tables.ColumnName;
import dev.firebreak.formats.tables.ColumnRole;
import dev.firebreak.formats.tables.EdgeTable;
import dev.firebreak.formats.tables.Ends;
import dev.firebreak.formats.tables.Meaning;
import dev.firebreak.formats.tables.NamedEnds;
import dev.firebreak.formats.tables.Row;
import dev.firebreak.formats.tables.Table;
import dev.firebreak.formats.tables.TimeColumns;
import dev.firebreak.formats.tables.ValueColumn;
import dev.firebreak.formats.text.Cells;
import dev.firebreak.formats.text.Lines;
import dev.firebreak.formats.times.Times;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Tables of edges in every dialect: SNAP, CSV with or without a header, {@code n m} lists, logs, line lists, exports. */
public final class EdgeListParser {
    public static final Format FORMAT = new Format(opening -> false, (lines, collector) -> {
        NodeTables nodes = new NodeTables(lines, collector);
        nodes.takeFromAbove();
        new EdgeListParser(lines, collector, nodes).read(NodeXl.isUndirected(lines.file(), collector));
        nodes.finish();
    });

    private final Lines lines;
    private final EdgeCollector collector;
    private final NodeTables nodes;
    private final Table table;
    private final EdgeTable columns;
    private final Meaning meaning;
    private final boolean hasDictionaries;

    private EdgeListParser(Lines lines, EdgeCollector collector, NodeTables nodes) throws IOException {
        if (lines.file().name().endsWith(".lgl")) {
            throw lines.place(0).error("LGL graphs are not read; export an edge list, GraphML or Pajek");
        }
        this.lines = lines;
        this.collector = collector;
        this.nodes = nodes;
        table = Table.ofEdges(lines, collector.chosenColumns());
        hasDictionaries = PythonDictionary.follows(table);
        Times times = collector.times();
        columns = new EdgeTable(table, lines, times == null || hasDictionaries ? null : times.column());
        meaning = new Meaning(columns, collector.chosenColumns(), collector.valueUse(), hasDictionaries);
    }

    /** For a format that finds its own nodes. */
    static void parse(Lines lines, EdgeCollector collector, boolean undirected) throws IOException {
        new EdgeListParser(lines, collector, new NodeTables(lines, collector)).read(undirected);
    }

    private void read(boolean saidUndirected) throws IOException {
        boolean undirected = saidUndirected;
        // SNAP opens a comment with "Undirected graph".
        for (String comment : table.comments()) {
            undirected |=
                    Cells.trim(comment.substring(1)).toLowerCase(Locale.ROOT).startsWith("undirected graph");
        }
        collector.setUndirected(undirected);
        Ends ends = meaning.ends();
        collector.useEnds(columns.label(ends.tail()), columns.label(ends.head()));
        use(meaning.value());
        tellOfChoices();
        SizeLine sizeLine = table.hasHeaderRow() || Math.max(ends.tail(), ends.head()) > 1
                ? null
                : SizeLine.of(table.layout().body(), lines);
        if (sizeLine != null) {
            table.rows().next();
        }
        EdgeRows rows = new EdgeRows(
                table,
                columns,
                meaning,
                collector,
                hasDictionaries,
                undirected,
                lines.file().isSheet());
        readRows(rows);
        rows.finish();
        if (sizeLine != null) {
            sizeLine.settle(collector);
        }
        new IdWarnings(collector, table, lines).check();
    }

    private void use(ValueColumn column) {
        if (column.index() < 0) {
            if (!column.remark().isEmpty()) {
                collector.values().explainAbsence(column.remark());
            }
            return;
        }
        String name = columns.name(column.index());
        collector.useValue(
                columns.label(column.index()),
                columns.describe(column.index()),
                ColumnRole.of(name) == ColumnRole.PROBABILITY);
        collector.warnIfValuesAreUsed(column.remark());
        boolean isAmount =
                (ColumnRole.rankAsValue(name) > 0 && !ColumnRole.key(name).startsWith("cost"))
                        || !collector.chosenColumns().isEmpty();
        collector.weighZeros(
                isAmount
                        ? ZeroRows.Column.AMOUNTS
                        : name.isEmpty() || ColumnName.isAnonymous(name)
                                ? ZeroRows.Column.UNNAMED
                                : ZeroRows.Column.OTHER);
    }

    private void tellOfChoices() {
        List<Row> skipped = table.layout().guessed();
        boolean lastIsNamedBelow = !skipped.isEmpty()
                && table.hasHeaderRow()
                && (meaning.ends().basis() != Ends.Basis.SURE
                        || NamedEnds.isHeader(columns.header(), collector.chosenColumns()));
        for (Row row : skipped.subList(0, skipped.size() - (lastIsNamedBelow ? 1 : 0))) {
            collector.warn(lines.place(row.line()), row.quoted() + " was skipped as a title or a header");
        }
        meaning.doubts().forEach(doubt -> collector.warn(lines.place(0), doubt));
        collector.remark("Ends", meaning.describeEnds(), "--columns");
        String unread = hasDictionaries ? "" : meaning.describeUnread();
        if (!unread.isEmpty()) {
            collector.remark("Columns not read", unread, "--columns");
        }
        String relations = meaning.describeRelations();
        if (!relations.isEmpty()) {
            collector.remark("Relations", relations, "");
        }
        int unused = collector.times() == null && meaning.ends().basis() != Ends.Basis.LINE_LIST
                ? TimeColumns.likely(columns, meaning.ends())
                : -1;
        if (unused >= 0) {
            collector.warnOfIgnoredTimes(columns.describe(unused), columns.typed(unused));
        }
    }

    private void readRows(EdgeRows rows) throws IOException {
        boolean plain = meaning.isPlain()
                && !hasDictionaries
                && IntStream.of(meaning.value().index(), columns.times().main())
                        .allMatch(column -> column < 0 || table.numerals().hasDecimalPoints(column));
        PlainEdges.Places places = new PlainEdges.Places(
                meaning.ends().tail(),
                meaning.ends().head(),
                meaning.value().index(),
                columns.times().main());
        PlainEdges fast = new PlainEdges(
                lines,
                collector,
                table.delimiter(),
                places,
                table.hasHeaderRow() ? columns.header().size() : Integer.MAX_VALUE);
        boolean afterBreak = false;
        while (lines.next()) {
            boolean isRow = table.rows().takeLine();
            Row row = table.rows().row();
            if (isRow && opensAnotherTable(row, afterBreak)) {
                nodes.takeFromBelow(table.rows());
                return;
            } else if (isRow
                    && afterBreak
                    && row.filled().size() == 1
                    && row.filled().get(0).matches("(?i)nodes|vertices")) {
                continue;
            } else if (isRow && table.isData()) {
                rows.read(row);
            }
            afterBreak = !isRow;
            if (plain) {
                fast.scan();
            }
        }
    }

    /** Whether the row heads a table of nodes. One that heads other edges is refused, unless it is the same header again. */
    private boolean opensAnotherTable(Row row, boolean afterBreak) {
        List<String> header = columns.header();
        if (!table.hasHeaderRow()
                || !(afterBreak || header.contains(row.cell(0)))
                || row.filled().equals(new Row(0, header).filled())) {
            return false;
        }
        List<String> cells = row.filled();
        boolean familiar = cells.stream().allMatch(cell -> header.contains(cell) || ColumnName.isFamiliar(cell));
        if (familiar && cells.size() > 1 && NamedEnds.isHeader(cells, List.of())) {
            throw table.rows()
                    .place()
                    .error(
                            "a second table of edges starts here, under another header; give each table a file of its own, or one header");
        }
        return afterBreak && NodeTables.isHeader(row) && !collector.ids().contains(cells.get(0));
    }
}
