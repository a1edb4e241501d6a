package dev.firebreak.formats.parsers;

import dev.firebreak.formats.edges.EdgeCollector;
import dev.firebreak.formats.tables.ColumnName;
import dev.firebreak.formats.tables.NamedEnds;
import dev.firebreak.formats.tables.Rows;
import dev.firebreak.formats.tables.Table;
import dev.firebreak.formats.text.Cells;
import dev.firebreak.formats.text.FilePlace;
import dev.firebreak.formats.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Edges as people type them: {@code ann -> bo}, {@code ann <- bo}, {@code ann -- bo}, chains of these, and a value at the end. */
public final class ArrowListParser {
    public static final Format FORMAT = new Format(ArrowListParser::isMarked, ArrowListParser::parse);

    private static final int LONGEST_TITLE = 2;

    /** Only compiled for a file that may hold an arrow. */
    private static final class Patterns {
        static final Pattern ARROW =
                Pattern.compile("<[-=]{1,3}>|[-=]{1,3}>|<-{1,3}|[→⟶⇒➔➜←⟵↔⟷⇔]|(?<=[\\h,;])(?:--|[-–—>])(?=[\\h,;])");
        static final Pattern VALUE =
                Pattern.compile("([\\h,;:(\\[]{1,9})(?:(?:weight|p) ?= ?)?([-+]?[0-9.][0-9.,eE%-]{0,40}+)[)\\]]?$");
        static final Pattern PADDING = Pattern.compile("^[\\h,;]+|(?<![\\h,;])[\\h,;]++$");
    }

    private ArrowListParser() {}

    /** A plain dash or > is also part of names, so a file with only those must have no other delimiter. */
    private static boolean isMarked(Opening opening) throws IOException {
        List<String> first = opening.firstLines();
        String last = first.isEmpty() ? "" : first.getLast();
        if (opening.columnsChosen()
                || last.chars().noneMatch(c -> c == '-' || c == '>' || c > 0x7F)
                || opening.opensWith("[<{\\[*]")) {
            return false;
        }
        List<String> sample = sample(opening.lines());
        int title = 0;
        while (title < Math.min(LONGEST_TITLE, sample.size() - 1) && !hasArrow(sample.get(title))) {
            title++;
        }
        return !sample.isEmpty()
                && 2 * title <= sample.size()
                && sample.stream().skip(title).allMatch(ArrowListParser::hasArrow);
    }

    /** After one name: an arrow in a later cell of a table, as in "ann,bo,ann -> bo", is that cell's text. */
    private static boolean hasArrow(String line) {
        Matcher arrow = Patterns.ARROW.matcher(line);
        if (!arrow.find()) {
            return false;
        }
        String before = unpadded(line.substring(0, arrow.start()));
        boolean quoted =
                before.length() > 1 && before.startsWith("\"") && before.indexOf('"', 1) == before.length() - 1;
        boolean oneName = quoted || before.chars().noneMatch(c -> ",;\t\"".indexOf(c) >= 0);
        boolean plainDash = arrow.group().length() == 1 && "-–—>".contains(arrow.group());
        return oneName
                && !before.isEmpty()
                && !before.matches("[0-9]+ +[0-9]+\\b.*")
                && (!plainDash || line.substring(arrow.end()).chars().noneMatch(c -> ",;\t".indexOf(c) >= 0));
    }

    private static List<String> sample(Lines lines) throws IOException {
        List<String> sample = new ArrayList<>();
        for (Lines preview = lines.preview(); sample.size() < Table.SAMPLE_ROWS && preview.next(); ) {
            String text = Cells.trim(preview.text());
            if (!unpadded(text).isEmpty() && !Rows.isComment(text)) {
                sample.add(text);
            }
        }
        return sample;
    }

    private static void parse(Lines lines, EdgeCollector collector) throws IOException {
        collector.useOwnColumns("the number at the end of each line");
        boolean spacedNames = sample(lines).stream()
                .filter(ArrowListParser::hasArrow)
                .anyMatch(line -> unpadded(Patterns.ARROW.split(line, 2)[0]).contains(" "));
        while (lines.next()) {
            String text = Cells.trim(lines.text());
            if (unpadded(text).isEmpty() || Rows.isComment(text)) {
                continue;
            }
            List<String> ids = new ArrayList<>(Stream.of(Patterns.ARROW.split(text, -1))
                    .map(ArrowListParser::unpadded)
                    .toList());
            if (collector.edges() == 0 && isTitleOrHeader(ids)) {
                collector.warn(lines.place(), FilePlace.quote(text) + " was skipped as a title or a header");
            } else {
                readChain(text, ids, spacedNames, collector, lines.place());
            }
        }
    }

    private static boolean isTitleOrHeader(List<String> ids) {
        return ids.size() == 1 || (ids.stream().allMatch(ColumnName::isFamiliar) && NamedEnds.isHeader(ids, List.of()));
    }

    private static void readChain(
            String text, List<String> ids, boolean spacedNames, EdgeCollector collector, FilePlace place) {
        String last = ids.getLast();
        Matcher number = Patterns.VALUE.matcher(last);
        // After a space, a whole number may be part of a name such as "Room 101".
        boolean valued = number.find()
                && number.start() > 0
                && Cells.isNumber(number.group(2))
                && (!spacedNames || !number.group(1).equals(" ") || !Cells.isInteger(number.group(2)));
        ids.set(ids.size() - 1, valued ? last.substring(0, number.start()) : last);
        if (ids.size() < 2) {
            throw place.error("expected an arrow, as on the lines above, but this is " + FilePlace.quote(text));
        }
        Matcher arrow = Patterns.ARROW.matcher(text);
        for (int i = 1; arrow.find(); i++) {
            boolean forward = arrow.group().endsWith(">") || "→⟶⇒➔➜".contains(arrow.group());
            boolean back = arrow.group().startsWith("<") || "←⟵".contains(arrow.group());
            int left = node(ids.get(i - 1), collector, place);
            int right = node(ids.get(i), collector, place);
            collector.setUndirected(forward == back);
            collector.add(back ? right : left, back ? left : right, valued ? number.group(2) : "", place.line());
        }
    }

    private static int node(String id, EdgeCollector collector, FilePlace place) {
        boolean quoted = id.length() > 2 && id.startsWith("\"") && id.indexOf('"', 1) == id.length() - 1;
        if (!quoted && (id.isEmpty() || id.chars().anyMatch(c -> ",;\t\"[{".indexOf(c) >= 0))) {
            throw place.error("expected one node on each side of an arrow, but found " + FilePlace.quote(id)
                    + "; give one edge a line, and put such a name in quotes");
        }
        return collector.node(quoted ? id.substring(1, id.length() - 1) : id, place);
    }

    private static String unpadded(String text) {
        return Patterns.PADDING.matcher(text).replaceAll("");
    }
}
