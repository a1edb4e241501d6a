package dev.firebreak.formats.tables;

import dev.firebreak.formats.text.FormatException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The columns that hold the ends of a table's edges. The user's choice comes first, then the header's names, and last the
 * first two columns that can hold nodes. Where the rows speak against that guess, the file is refused.
 */
public record Ends(int tail, int head, Basis basis) {
    public enum Basis {
        /** The user chose them, their names are plain, or there are no others. */
        SURE,
        /** There were others to choose, and no name vouches for these. */
        GUESSED,
        /** The tail says from whom the row's own node got it. */
        LINE_LIST
    }

    public Ends(int tail, int head, boolean guessed) {
        this(tail, head, guessed ? Basis.GUESSED : Basis.SURE);
    }

    public boolean guessed() {
        return basis == Basis.GUESSED;
    }

    public static Ends of(EdgeTable table, List<String> chosen) throws IOException {
        if (!chosen.isEmpty() && table.width() > 0) {
            Ends ends = new Ends(find(chosen.get(0), table), find(chosen.get(1), table), false);
            if (ends.tail == ends.head) {
                throw table.error("--columns gives one column as both ends", "name two");
            }
            boolean ofCases = LineList.namesOrigin(table.name(ends.tail))
                    && ColumnRole.of(table.name(ends.head)) != ColumnRole.HEAD
                    && table.sample(ends.head).isUnique();
            return ofCases ? new Ends(ends.tail, ends.head, Basis.LINE_LIST) : ends;
        }
        if (RowNames.mayBeHiddenIn(table)) {
            throw ambiguous(table, 1, 2);
        }
        List<NamedEnds> pairs = table.header().isEmpty() ? new ArrayList<>() : NamedEnds.in(table.header());
        pairs.removeIf(
                pair -> pair.kind() == NamedEnds.Kind.START && table.times().includes(pair.tail()));
        if (table.width() > 3) {
            pairs.removeIf(pair -> holdsOtherThings(pair, table));
        }
        boolean named = !pairs.isEmpty() && pairs.get(0).ofIds();
        boolean plainly = named
                && (pairs.get(0).kind().compareTo(NamedEnds.Kind.MIXED) < 0
                        || ColumnRole.of(table.name(pairs.get(0).head())) == ColumnRole.HEAD);
        LineList cases = plainly ? null : LineList.in(table);
        if (cases != null) {
            return new Ends(cases.origin(), cases.own(), Basis.LINE_LIST);
        }
        if (named) {
            NamedEnds best = pairs.get(0);
            // A knowledge graph's triple runs from its head to its tail.
            if (best.tail() == best.head() + 2
                    && ColumnName.isRelation(table.name(best.head() + 1))
                    && ColumnName.words(table.name(best.head())).contains("head")) {
                return new Ends(best.head(), best.tail(), true);
            }
            boolean contested = pairs.stream()
                    .anyMatch(other ->
                            other.ofIds() && other.kind() != best.kind() && other.kind() != NamedEnds.Kind.MIXED);
            // Neo4j and NodeXL fix these names.
            boolean standard = table.name(best.tail()).matches("_start|:START_ID.*|Vertex 1");
            boolean weak = table.width() > 2 && !standard && best.kind().compareTo(NamedEnds.Kind.TWINS) >= 0;
            return new Ends(best.tail(), best.head(), contested || weak);
        }
        if (pairs.isEmpty()) {
            LineList.refuseUnnamed(table, table.name(0).isEmpty() ? 1 : 0);
        }
        if (table.times().main() < 0) {
            OtherShapes.refuse(table);
        }
        return pairs.isEmpty() ? byPosition(table, candidates(table)) : byLooseNames(table, pairs.get(0));
    }

    public boolean includes(int column) {
        return column == tail || column == head;
    }

    public static int find(String column, EdgeTable table) {
        return ChosenColumns.find("--columns", column, table.header(), table.width(), table.file(), table.firstRows());
    }

    /** Such as a start and an end that are times, or a source's and a target's score. */
    private static boolean holdsOtherThings(NamedEnds pair, EdgeTable table) {
        ColumnSample tail = table.sample(pair.tail());
        String name = table.name(pair.tail());

        if (tail.kind == ColumnSample.Kind.DATES) {
            return true;
        }
        if (!pair.ofIds()) {
            return !tail.couldBeIds() || ColumnName.isAttribute(name) || ColumnName.isTime(name);
        }
        return switch (pair.kind()) {
            case START -> tail.isTime() || tail.isClock() || tail.kind == ColumnSample.Kind.FRACTIONS;
            case FROM ->
                tail.isTime()
                        && tail.isSorted()
                        && tail.isUnique()
                        && table.sample(pair.head()).isTime();
            default -> false;
        };
    }

    /** Such as source_city and target_city, which are the ends unless other columns come before them. */
    private static Ends byLooseNames(EdgeTable table, NamedEnds pair) {
        List<Integer> candidates = candidates(table);
        if (candidates.size() > 2 && !candidates.subList(0, 2).containsAll(List.of(pair.tail(), pair.head()))) {
            throw ambiguous(table, pair.tail(), pair.head());
        }
        return new Ends(pair.tail(), pair.head(), table.width() > 2);
    }

    private static Ends byPosition(EdgeTable table, List<Integer> candidates) throws IOException {
        if (candidates.size() < 2) {
            if (table.header().isEmpty() || table.width() <= 2) {
                return new Ends(0, 1, false);
            }
            throw table.error(
                    "no two columns look like the ends of edges",
                    "if two are, name them, as with " + table.option(0, 1));
        }
        ColumnPair first = new ColumnPair(table.sample(candidates.get(0)), table.sample(candidates.get(1)));
        if (candidates.size() > 2 && mayHaveRival(table, candidates)) {
            ColumnPair rival = ColumnPair.rivalAmong(table.closeLook(candidates));
            if (rival != null) {
                throw ambiguous(table, rival.tail().index, rival.head().index);
            }
        }
        if (first.isUnfit()) {
            throw table.error(
                    "one of the first two columns holds times or fractions, and an edge needs two nodes",
                    "if they are ids, say so with " + table.option(candidates.get(0), candidates.get(1)));
        }
        return new Ends(
                candidates.get(0),
                candidates.get(1),
                !table.header().isEmpty() ? table.width() > 2 : candidates.size() > 2);
    }

    private static boolean mayHaveRival(EdgeTable table, List<Integer> candidates) {
        for (int column : candidates.subList(2, candidates.size())) {
            if (table.sample(column).couldBeIds() && table.sample(column).distinct() > 1) {
                return true;
            }
        }
        return false;
    }

    /** The first few columns that hold anything, less those that a header shows to hold no nodes. */
    static List<Integer> candidates(EdgeTable table) {
        List<Integer> filled = new ArrayList<>();
        List<Integer> candidates = new ArrayList<>();
        for (int column = 0; column < table.width() && candidates.size() < ColumnPair.MOST_COLUMNS; column++) {
            if (!table.sample(column).isBlank() && !table.times().includes(column)) {
                filled.add(column);
                if (table.header().isEmpty() || column >= table.header().size() || canHoldNodes(table, column)) {
                    candidates.add(column);
                }
            }
        }
        if (candidates.size() > 2 && isRowId(table, candidates)) {
            candidates.removeFirst();
        }
        return filled.size() == 2 && !table.name(filled.get(0)).isEmpty() ? filled : candidates;
    }

    private static boolean canHoldNodes(EdgeTable table, int column) {
        String name = table.name(column);
        ColumnRole role = ColumnRole.of(name);
        if (ColumnName.isAnonymous(name)) {
            return true;
        }
        return table.sample(column).couldBeIds()
                && role != ColumnRole.BOOKKEEPING
                && !ColumnName.isRelation(name)
                && !(ColumnRole.rankAsValue(name) > 0 && table.sample(column).hasNumbers() && column > 1)
                && !ColumnName.isTime(name);
    }

    /** A first column called id that differs in every row, where the next two have more in common than it has with either. */
    private static boolean isRowId(EdgeTable table, List<Integer> candidates) {
        ColumnSample id = table.sample(candidates.get(0));
        ColumnSample next = table.sample(candidates.get(1));
        ColumnSample last = table.sample(candidates.get(2));
        boolean named = ColumnRole.key(table.name(id.index))
                .matches("id|x|no|nr|num|number|idx|pk|(row|edge|link|record|event|pair)(id|no|num|number|index)?");
        return named
                && id.isUnique()
                && next.kind == last.kind
                && !ColumnName.isAttribute(table.name(next.index))
                && !ColumnName.isAttribute(table.name(last.index))
                && new ColumnPair(next, last).overlap() > 0;
    }

    private static FormatException ambiguous(EdgeTable table, int tail, int head) {
        return table.error(
                "it is not clear which columns hold the two ends of an edge",
                "they look like " + (tail + 1) + " and " + (head + 1) + ", so try " + table.option(tail, head)
                        + ", or name others");
    }
}
