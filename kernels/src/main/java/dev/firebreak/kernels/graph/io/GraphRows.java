package dev.firebreak.kernels.graph.io;

import dev.firebreak.formats.tables.Columns;
import dev.firebreak.formats.tables.Delimiter;
import dev.firebreak.formats.tables.Row;
import dev.firebreak.formats.tables.Table;
import dev.firebreak.formats.text.Cells;
import dev.firebreak.formats.text.FilePlace;
import dev.firebreak.formats.text.InputFile;
import dev.firebreak.formats.text.Lines;
import dev.firebreak.formats.text.Wanted;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.NodeLabels;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Reads a file whose rows name nodes or arcs of a graph, with any numbers after them: candidates, costs, weights, a
 * plan. Encodings, compression, delimiters and headers are those of edge lists.
 */
public final class GraphRows {
    /** Of several sheets, such a name marks the one that refers to the graph. */
    private static final Wanted WANTED = Wanted.called("plan|candidate|cost|value|weight|layer|part|edges?$|links?$");

    private final Graph graph;
    private final RowShape shape;
    private final Table table;
    private Columns columns;

    GraphRows(InputFile file, Graph graph, RowShape shape) throws IOException {
        this(Table.open(Lines.of(file), shape.ids, idsOf(graph)), graph, shape);
    }

    private GraphRows(Table table, Graph graph, RowShape shape) {
        this.graph = graph;
        this.shape = shape;
        this.table = table;
        columns = table.columns();
    }

    private static Predicate<String> idsOf(Graph graph) {
        return id -> graph.labels().find(id) >= 0;
    }

    /** The rows in the file's order, repeats included. An id or an arc that the graph lacks is an error. */
    public static List<GraphRow> read(Path path, Graph graph, RowShape shape) {
        return Input.read(path, WANTED, file -> new GraphRows(file, graph, shape).read(true));
    }

    /** The same for a stream, which is left open. Errors call it {@code name}. */
    public static List<GraphRow> read(InputStream in, String name, Graph graph, RowShape shape) {
        return Input.read(in, name, WANTED, file -> new GraphRows(file, graph, shape).read(true));
    }

    /** As {@link #read(Path, Graph, RowShape)}, with the shape that the file's header shows, or {@code fallback} if none names its ids. */
    public static List<GraphRow> readAsHeaded(Path path, Graph graph, RowShape fallback) {
        return Input.read(path, WANTED, file -> asHeaded(file, graph, fallback).read(true));
    }

    /** The same for a file of one number a row, such as a "cost". Among several columns, it is the one with that word in its name. */
    public static List<GraphRow> readAsHeaded(Path path, Graph graph, RowShape fallback, String number) {
        return Input.read(path, Wanted.called(number), file -> {
            GraphRows rows = asHeaded(file, graph, fallback);
            rows.columns = rows.columns.preferring(number, number + "s");
            return rows.read(true);
        });
    }

    private static GraphRows asHeaded(InputFile file, Graph graph, RowShape fallback) throws IOException {
        Lines lines = Lines.of(file);
        RowShape shape = Table.namesItsIds(lines, idsOf(graph)) ? RowShape.MIXED : fallback;
        return new GraphRows(Table.open(lines, shape.ids, idsOf(graph)), graph, shape);
    }

    /** The nodes and arcs of a plan, from a stream that is left open. A plan takes no numbers, so any are mentioned in a warning. */
    public static List<GraphRow> readPlan(InputStream in, String name, Graph graph, Consumer<String> warnings) {
        return Input.read(in, name, Wanted.called("plan"), file -> {
            GraphRows rows = new GraphRows(file, graph, RowShape.MIXED);
            List<String> header = rows.columns.header();
            List<GraphRow> plan = rows.read(header.isEmpty());
            String unread = header.isEmpty()
                    ? plan.stream()
                            .filter(row -> !row.values().isEmpty())
                            .findFirst()
                            .map(row -> "the number after the edge on line "
                                    + row.place().line())
                            .orElse("")
                    : rows.isOwnPlan() ? "" : rows.namesOf(rows.numeric());
            if (!unread.isEmpty()) {
                warnings.accept(
                        name + ": " + unread
                                + " was not read, since every item of a plan is taken whole; for items that may fail, give --efficacy");
            }
            return plan;
        });
    }

    private boolean isOwnPlan() {
        return columns.header().contains("savedSoFar");
    }

    Columns columns() {
        return columns;
    }

    void useValues(List<Integer> values) {
        columns = columns.withValues(values);
    }

    /** The first rows' cells in a column, as numbers. */
    DoubleStream numbersIn(int column) {
        return table.layout().body().stream()
                .mapToDouble(row -> table.number(row.cell(column), column))
                .filter(Double::isFinite);
    }

    /** The named columns that hold numbers, besides the ids and the numbers of the rows. */
    List<Integer> numeric() {
        return columns.others().stream()
                .filter(column -> !columns.header().get(column).matches("(?i)|unnamed.*|index|row|rank|order|step")
                        && numbersIn(column).findAny().isPresent())
                .toList();
    }

    /** For a message, or the empty string. */
    String namesOf(List<Integer> some) {
        return some.stream()
                .limit(3)
                .map(column -> "column " + FilePlace.quote(columns.header().get(column)))
                .collect(Collectors.joining(", "));
    }

    List<GraphRow> read(boolean withValues) throws IOException {
        List<GraphRow> rows = new ArrayList<>();
        while (table.rows().next()) {
            if (table.isData()) {
                Row row = table.rows().row();
                Place place = new Place(table.rows().place().file(), row.line());
                int node = node(columns.first());
                int head = namesArc(row) ? node(columns.second()) : -1;
                int back = head >= 0 && table.rows().isTwoWay() ? graph.arc(head, node) : -1;
                if (back < 0 || graph.arc(node, head) >= 0) {
                    rows.add(new GraphRow(
                            node, head < 0 ? -1 : arc(node, head), withValues ? values(row) : List.of(), place));
                }
                if (back >= 0) {
                    rows.add(new GraphRow(head, back, withValues ? values(row) : List.of(), place));
                }
            }
        }
        return rows;
    }

    private boolean namesArc(Row row) {
        String kind = row.cell(columns.kind());
        return shape == RowShape.ARCS
                || (shape == RowShape.MIXED
                        && (kind.equalsIgnoreCase("edge")
                                || !row.cell(columns.second()).isEmpty()));
    }

    private int node(int column) {
        String id = table.id(column);
        // In a plan that Firebreak wrote, an apostrophe before a formula's first sign is never the id's own.
        int escaped =
                isOwnPlan() && id.matches("(?s)'+\\s*[=+@-].*") ? graph.labels().find(id.substring(1)) : -1;
        int node = escaped >= 0 ? escaped : find(graph.labels(), id);
        if (node >= 0) {
            return node;
        }
        Row row = table.rows().row();
        if (column == columns.second() && shape == RowShape.MIXED && Cells.number(id) % 1 > 0) {
            throw table.rows()
                    .place()
                    .error("expected a node, or the two ends of an edge, but the node is followed by the number "
                            + FilePlace.quote(id) + "; remove it, or name the columns in a header");
        }
        String context =
                row.filled().size() > 1 && table.delimiter() == Delimiter.BLANKS ? " (in " + row.quoted() + ")" : "";
        throw table.rows()
                .place()
                .error("the graph has no node " + FilePlace.quote(id) + context + "; use the graph's own ids, such as "
                        + FilePlace.quote(graph.labels().label(0)) + ", or skip the line with #");
    }

    /** The exact id, or else the id as it was before pandas, a spreadsheet or macOS respelled it. */
    private static int find(NodeLabels labels, String id) {
        int exact = labels.find(id);
        if (exact >= 0) {
            return exact;
        }
        for (String spelling : List.of(
                Cells.trim(id),
                id.replaceFirst("^(-?[0-9]+)[.,]0+$", "$1"),
                id + ".0",
                Cells.respelledInteger(id) == Cells.NOT_AN_INTEGER ? id : Long.toString(Cells.respelledInteger(id)),
                Cells.trim(id.replace("_x000D_", "")),
                id.replaceFirst("^'", ""),
                Normalizer.normalize(id, Normalizer.Form.NFC),
                Normalizer.normalize(id, Normalizer.Form.NFD))) {
            if (labels.find(spelling) >= 0) {
                return labels.find(spelling);
            }
        }
        return -1;
    }

    private int arc(int tail, int head) {
        int arc = graph.arc(tail, head);
        if (arc < 0) {
            throw table.rows()
                    .place()
                    .error("the graph has no edge from "
                            + FilePlace.quote(graph.labels().label(tail)) + " to "
                            + FilePlace.quote(graph.labels().label(head))
                            + (graph.arc(head, tail) >= 0 ? "; it has the reverse one, so swap the two" : ""));
        }
        return arc;
    }

    private List<Double> values(Row row) {
        List<Integer> places = columns.header().isEmpty()
                ? IntStream.range(columns.value(), row.width()).boxed().toList()
                : columns.values();
        List<String> cells = places.stream().map(row::cell).toList();
        List<Double> values = new ArrayList<>();
        for (String cell : cells.subList(0, new Row(row.line(), cells).width())) {
            double value = table.number(cell, places.get(values.size()));
            if (Double.isNaN(value)) {
                throw table.rows()
                        .place()
                        .error("expected a plain number after the id, but found " + FilePlace.quote(cell)
                                + (columns.header().isEmpty()
                                        ? "; give one " + (shape == RowShape.NODES ? "node" : "edge")
                                                + " a line, and name any other columns in a header"
                                        : "; " + Cells.adviceOnNumber(cell)));
            }
            values.add(value);
        }
        return values;
    }
}
