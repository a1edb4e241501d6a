package dev.firebreak.formats.parsers;

import dev.firebreak.formats.edges.EdgeCollector;
import dev.firebreak.formats.edges.NodeIds;
import dev.firebreak.formats.edges.NodeNames;
import dev.firebreak.formats.edges.Remark;
import dev.firebreak.formats.tables.ColumnName;
import dev.firebreak.formats.tables.Delimiter;
import dev.firebreak.formats.tables.NamedEnds;
import dev.firebreak.formats.tables.Row;
import dev.firebreak.formats.tables.Rows;
import dev.firebreak.formats.tables.Table;
import dev.firebreak.formats.text.Cells;
import dev.firebreak.formats.text.FilePlace;
import dev.firebreak.formats.text.InputFile;
import dev.firebreak.formats.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The table of nodes that comes with a table of edges: above or below it in one file, or beside it in a workbook or an
 * archive. It adds the nodes that have no edge, and their labels as a second way to name them.
 */
final class NodeTables {
    private static final String NAME =
            "(?i)(.*[^a-z])?(nodes?|node.?list|vertices|vertex|people|persons|users|actors)(\\.(csv|tsv|txt|parquet))?(\\.gz)?";
    private static final int MOST_TITLES = 3;
    private static final int COLUMNS_TRIED = 8;

    private final Lines lines;
    private final EdgeCollector collector;
    private final List<Row> rows = new ArrayList<>();
    private String origin = "the table of nodes in the same file";

    NodeTables(Lines lines, EdgeCollector collector) {
        this.lines = lines;
        this.collector = collector;
    }

    /** Whether the row names a column of ids and other familiar things, but no two ends. */
    static boolean isHeader(Row row) {
        List<String> cells = row.filled();
        return (cells.size() > 1 || row.cell(0).equalsIgnoreCase("id"))
                && ColumnName.isOwnId(cells.get(0))
                && cells.get(0).length() > 1
                && cells.stream().noneMatch(Cells::isNumber)
                && !NamedEnds.isHeader(cells, List.of());
    }

    /** If the file opens with nodes and goes on to edges under a header of their own, moves to that header. */
    void takeFromAbove() throws IOException {
        String head = lines.head().stripLeading();
        if (head.isEmpty() || Character.isDigit(head.charAt(0))) {
            return;
        }
        Delimiter delimiter = Table.headerless(lines.preview()).delimiter();
        Rows ahead = new Rows(lines.preview(), delimiter);
        List<Row> top = ahead.sample(MOST_TITLES);
        int header = IntStream.range(0, top.size())
                .filter(i -> top.get(i).width() > 1)
                .findFirst()
                .orElse(0);
        if (top.isEmpty() || !isHeader(top.get(header))) {
            return;
        }
        top.addAll(ahead.sample(Integer.MAX_VALUE));
        for (int i = header + 2; i < top.size(); i++) {
            boolean apart = top.get(i).line() > top.get(i - 1).line() + 1
                    || top.get(i - 1).width() != top.get(i).width();
            if ((apart || ColumnName.isFamiliar(top.get(i).cell(0)))
                    && top.get(i).filled().stream().noneMatch(Cells::isNumber)
                    && NamedEnds.isHeader(top.get(i).cells(), collector.chosenColumns())) {
                // A title of the edges stands apart from the nodes.
                boolean titled = top.get(i - 1).filled().size() == 1
                        && top.get(i - 1).line() > top.get(i - 2).line() + 1;
                rows.addAll(top.subList(header, titled ? i - 1 : i));
                while (lines.number + 1 < top.get(i).line() && lines.next()) {
                    // These lines were read in the preview.
                }
                return;
            }
        }
    }

    /** Takes the row that the reader stands on as the header of the nodes, and all that follow. */
    void takeFromBelow(Rows rest) throws IOException {
        do {
            if (!rows.isEmpty()
                    && rest.row().line() > rows.getLast().line() + 1
                    && NamedEnds.isHeader(rest.row().cells(), List.of())) {
                throw rest.place().error("a further table starts here; keep one table of edges in the file");
            }
            rows.add(rest.row());
        } while (rest.next());
    }

    /** Call it after the last edge. */
    void finish() throws IOException {
        List<String> beside = lines.file().namesBeside().stream()
                .filter(name -> name.matches(NAME))
                .toList();
        if (rows.isEmpty() && beside.size() == 1) {
            origin = FilePlace.quote(beside.get(0));
            lines.file().readBeside(beside.get(0), this::takeAll);
        }
        if (!rows.isEmpty()) {
            addNodes();
        }
    }

    private boolean takeAll(InputFile file) throws IOException {
        Table table = Table.headerless(Lines.of(file));
        while (table.rows().next()) {
            rows.add(table.rows().row());
        }
        // NodeXL has a row of groups above its header.
        int header = IntStream.range(0, Math.min(MOST_TITLES, rows.size()))
                .filter(i -> isHeader(rows.get(i)))
                .findFirst()
                .orElse(0);
        rows.subList(0, header).clear();
        return true;
    }

    /** The ids are the column that has most of the edges' nodes. A table that has few of them is about something else. */
    private void addNodes() {
        NodeIds ids = collector.ids();
        Row top = rows.get(0);
        int column = IntStream.range(0, Math.min(top.width(), COLUMNS_TRIED))
                .boxed()
                .max(Comparator.comparingLong(this::knownIn).thenComparing(any -> ColumnName.isOwnId(top.cell(any))))
                .orElse(0);
        int before = ids.count();
        if (2 * knownIn(column) < before) {
            collector.setAside(lines.place(0), origin + ", which lacks most of the edges' nodes", "");
            return;
        }
        boolean headed = !ids.contains(top.cell(column)) && !Cells.isNumber(top.cell(column));
        int label = IntStream.range(0, top.width())
                .filter(any -> headed && any != column && top.cell(any).matches("(?i)name|label"))
                .findFirst()
                .orElse(-1);
        NodeNames names = new NodeNames(false);
        for (Row row : rows.subList(headed ? 1 : 0, rows.size())) {
            if (!row.cell(column).isEmpty()) {
                names.put(collector.node(row.cell(column), lines.place(0)), row.cell(label));
            }
        }
        collector.name(names);
        collector.remark(
                "Node table", origin + " adds " + Remark.counted(ids.count() - before, "node") + " without edges", "");
    }

    private long knownIn(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .distinct()
                .filter(collector.ids()::contains)
                .count();
    }
}
