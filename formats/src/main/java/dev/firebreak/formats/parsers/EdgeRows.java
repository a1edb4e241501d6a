package dev.firebreak.formats.parsers;

import dev.firebreak.formats.edges.EdgeAttributes;
import dev.firebreak.formats.edges.EdgeCollector;
import dev.firebreak.formats.edges.Remark;
import dev.firebreak.formats.tables.EdgeTable;
import dev.firebreak.formats.tables.EndCells;
import dev.firebreak.formats.tables.Ends;
import dev.firebreak.formats.tables.Meaning;
import dev.firebreak.formats.tables.Row;
import dev.firebreak.formats.tables.Table;
import dev.firebreak.formats.text.Cells;
import dev.firebreak.formats.text.FilePlace;
import dev.firebreak.formats.times.Times;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns each row of a table into its edges, as its {@link Meaning} has it, and counts the rows that give none. */
final class EdgeRows {
    private final Table table;
    private final EdgeTable columns;
    private final Meaning meaning;
    private final EdgeCollector collector;
    private final @Nullable EdgeAttributes dictionaries;
    private final boolean undirected;
    private final boolean isSheet;
    private final String file;
    private final Tally gaps = new Tally();
    private final Tally denials = new Tally();
    private final Tally totals = new Tally();
    private final Tally lists = new Tally();

    /** In a line list, the rows whose origin is 0. That is nobody, unless it turns out to be a case. */
    private final List<Row> fromZero = new ArrayList<>();

    private static final class Tally {
        long rows;
        long firstLine;
        String first = "";

        void add(Row row, String example) {
            if (rows++ == 0) {
                firstLine = row.line();
                first = example;
            }
        }
    }

    EdgeRows(
            Table table,
            EdgeTable columns,
            Meaning meaning,
            EdgeCollector collector,
            boolean hasDictionaries,
            boolean undirected,
            boolean isSheet) {
        this.table = table;
        this.columns = columns;
        this.meaning = meaning;
        this.collector = collector;
        this.undirected = undirected;
        this.isSheet = isSheet;
        file = columns.file().file();
        dictionaries = hasDictionaries ? new EdgeAttributes(collector) : null;
    }

    void read(Row row) {
        EndCells tails = meaning.tails();
        EndCells heads = meaning.heads();
        if (!isSheet
                && row.cells().size() <= Math.max(tails.column(), heads.column())
                && !Cells.isTotal(row.cell(0))
                && !(meaning.ends().basis() == Ends.Basis.LINE_LIST
                        && row.cells().size() == tails.column())) {
            throw place(row.line())
                    .error("a node id is missing from " + row.quoted()
                            + "; complete the row, or start it with # to skip it");
        }
        boolean lacksEnd = tails.isMissing(row) || heads.isMissing(row);
        if (meaning.isTotal(row, lacksEnd)) {
            totals.add(row, row.filled().get(0));
        } else if (lacksEnd) {
            readNodes(row);
        } else if (meaning.deniesTie(row)) {
            denials.add(row, "");
            nodes(row, tails);
            nodes(row, heads);
        } else if (meaning.ends().basis() == Ends.Basis.LINE_LIST && Cells.number(row.cell(tails.column())) == 0) {
            fromZero.add(row);
            nodes(row, heads);
        } else {
            readEdges(row);
        }
    }

    /** The end that is there is a node all the same, as an index case is. */
    private void readNodes(Row row) {
        if (nodes(row, meaning.tails()).length + nodes(row, meaning.heads()).length == 0
                && !meaning.ownId(row).isEmpty()) {
            collector.node(meaning.ownId(row), place(row.line()));
        } else {
            gaps.add(row, row.cell((meaning.tails().isMissing(row) ? meaning.tails() : meaning.heads()).column()));
        }
    }

    private void readEdges(Row row) {
        int[] tails = nodesIn(row, meaning.tails());
        int[] heads = nodesIn(row, meaning.heads());
        if (tails.length == 0 || heads.length == 0) {
            return;
        }
        collector.setUndirected(undirected || meaning.isUndirected(row));
        Times times = collector.times();
        if (times != null && dictionaries == null) {
            String time = columns.times().in(row);
            times.set(time, table.number(time, columns.times().main()), row.line());
        }
        String value = row.cell(meaning.value().index());
        for (int tail : tails) {
            for (int head : heads) {
                if (dictionaries != null) {
                    dictionaries.add(tail, head, PythonDictionary.in(row), place(row.line()));
                } else {
                    collector.add(
                            tail,
                            head,
                            value,
                            table.number(value, meaning.value().index()),
                            row.line());
                }
            }
        }
    }

    private int[] nodes(Row row, EndCells end) {
        return end.isMissing(row) ? new int[0] : nodesIn(row, end);
    }

    private int[] nodesIn(Row row, EndCells end) {
        FilePlace place = place(row.line());
        if (!end.isList(row)) {
            return new int[] {collector.node(row.cell(end.column()), place)};
        }
        lists.add(row, end.description() + " holds lists, such as " + FilePlace.quote(row.cell(end.column())));
        return end.listIn(row, place).stream()
                .mapToInt(id -> collector.node(id, place))
                .toArray();
    }

    /** Call it after the last row. */
    void finish() {
        boolean zeroIsCase = collector.ids().contains("0") || collector.ids().contains("0.0");
        for (Row row : fromZero) {
            if (zeroIsCase) {
                readEdges(row);
            } else {
                gaps.add(row, row.cell(meaning.tails().column()));
            }
        }
        if (collector.edges() == 0 && gaps.rows > 0) {
            throw place(gaps.firstLine)
                    .error("every row lacks an end in " + meaning.tails().description() + " or "
                            + meaning.heads().description() + "; fill them in, or choose others with --columns");
        }
        if (dictionaries != null) {
            dictionaries.finish(place(0));
        }
        if (lists.rows > 0) {
            collector.warn(
                    place(lists.firstLine), lists.first + "; each item was read as a node, with an edge of its own");
            collector.remark("Lists", lists.first + ", and each item has an edge", "");
        }
        setAside(
                gaps,
                " with a missing end, such as " + (gaps.first.isEmpty() ? "an empty cell" : FilePlace.quote(gaps.first))
                        + ", whose other end is still a node",
                "");
        setAside(totals, " of sums, such as " + FilePlace.quote(totals.first), "");
        setAside(
                denials,
                denials.rows == 0 ? "" : " to which " + meaning.denial() + " gives no tie",
                collector.times() == null && !meaning.denial().contains("Visibility")
                        ? columns.option(meaning.ends().tail(), meaning.ends().head())
                        : "");
    }

    private void setAside(Tally tally, String which, String option) {
        if (tally.rows > 0) {
            collector.setAside(place(tally.firstLine), Remark.counted(tally.rows, "row") + which, option);
        }
    }

    private FilePlace place(long line) {
        return new FilePlace(file, line);
    }
}
