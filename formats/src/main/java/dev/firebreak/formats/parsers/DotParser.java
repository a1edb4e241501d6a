package dev.firebreak.formats.parsers;

import dev.firebreak.formats.edges.EdgeAttributes;
import dev.firebreak.formats.edges.EdgeCollector;
import dev.firebreak.formats.edges.NodeNames;
import dev.firebreak.formats.edges.Remark;
import dev.firebreak.formats.text.Cells;
import dev.firebreak.formats.text.FilePlace;
import dev.firebreak.formats.text.Limits;
import dev.firebreak.formats.text.Lines;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Graphviz's DOT, with chains of edges, subgraphs as ends, default attributes and {@code dir}.
 *
 * <p>JGraphT's importer is not used: in {@code a -> {b c}} it drops the edge to any node that it has met before.
 */
public final class DotParser {
    public static final Format FORMAT =
            new Format(DotParser::isMarked, (lines, collector) -> new DotParser(lines, collector).read());

    private static final String COMMENTS = "(?s)(?:/\\*.*?\\*/\\s*+|(?://|#)[^\\r\\n]*+\\s*+){0,200}+";
    private static final String HEADER =
            "(strict\\s+)?(di)?graph\\b\\s*+(\"[^\"]*\"|[^\\s{,;]*+)\\s*+(//[^\\r\\n]*+\\s*+)?\\{";

    private final Lines lines;
    private final DotTokens tokens;
    private final EdgeCollector collector;
    private final EdgeAttributes values;
    private final NodeNames names = new NodeNames(false);
    private final Map<String, IntSet> subgraphs = new HashMap<>();
    private boolean directed;
    private boolean toldOfDirections;
    private int depth;
    private long invisible;

    private DotParser(Lines lines, EdgeCollector collector) throws IOException {
        this.lines = lines;
        this.collector = collector;
        tokens = new DotTokens(lines);
        values = new EdgeAttributes(collector);
    }

    private static boolean isMarked(Opening opening) {
        boolean named = opening.name().endsWith(".gv") || opening.name().endsWith(".dot");
        return opening.opensWith(named ? "/[/*]|strict|(di)?graph" : COMMENTS + HEADER);
    }

    private void read() throws IOException {
        collector.useOwnEnds();
        tokens.skip("strict");
        directed = tokens.skip("digraph");
        if (!directed) {
            tokens.expect("graph");
        }
        if (tokens.atId()) {
            tokens.takeId();
        }
        readBlock(Map.of(), new IntOpenHashSet());
        tokens.skip(";");
        if (!tokens.atEnd()) {
            throw lines.error("more follows the graph's closing brace; keep one graph in the file");
        }
        if (invisible > 0) {
            collector.setAside(
                    lines.place(0), Remark.counted(invisible, "invisible edge") + ", there only for the layout", "");
        }
        collector.name(names);
        values.finish(lines.place(0));
    }

    /** Reads statements in braces, and adds the nodes that they name to {@code members}. */
    private void readBlock(Map<String, String> inherited, IntSet members) throws IOException {
        if (++depth > Limits.NESTING) {
            throw lines.error(Limits.TOO_DEEP);
        }
        tokens.expect("{");
        Map<String, String> edgeDefaults = new TreeMap<>(inherited);
        while (!tokens.skip("}")) {
            if (tokens.skip("edge")) {
                edgeDefaults.putAll(readAttributes());
            } else if (tokens.skip("node") || tokens.skip("graph")) {
                readAttributes();
            } else if (!tokens.skip(";")) {
                readStatement(edgeDefaults, members);
            }
        }
        depth--;
    }

    private void readStatement(Map<String, String> edgeDefaults, IntSet members) throws IOException {
        FilePlace place = lines.place();
        List<int[]> chain = new ArrayList<>();
        do {
            chain.add(readEnd(edgeDefaults));
            Arrays.stream(chain.getLast()).forEach(members::add);
            if (tokens.at(directed ? "--" : "->")) {
                throw lines.error("a digraph joins its nodes by -> and a graph by --; use one kind");
            }
        } while (tokens.skip(directed ? "->" : "--"));
        Map<String, String> own = readAttributes();
        if (chain.size() == 1 && chain.get(0).length == 1) {
            names.put(chain.get(0)[0], own.getOrDefault("name", own.getOrDefault("label", "")));
        }
        Map<String, String> attributes = new TreeMap<>(edgeDefaults);
        attributes.putAll(own);
        for (int i = 1; i < chain.size(); i++) {
            join(chain.get(i - 1), chain.get(i), attributes, place);
        }
    }

    /** The nodes of a subgraph or of a list. A setting such as rankdir=LR starts like a node, and gives none. */
    private int[] readEnd(Map<String, String> edgeDefaults) throws IOException {
        if (tokens.skip("subgraph") || tokens.at("{")) {
            IntSet members = tokens.atId()
                    ? subgraphs.computeIfAbsent(tokens.takeId(), name -> new IntOpenHashSet())
                    : new IntOpenHashSet();
            if (tokens.at("{")) {
                readBlock(edgeDefaults, members);
            }
            return members.toIntArray();
        }
        IntList nodes = new IntArrayList(1);
        do {
            FilePlace place = lines.place();
            String id = tokens.takeId();
            if (tokens.skip("=")) {
                tokens.takeId();
                break;
            }
            nodes.add(collector.node(id, place));
            while (tokens.skip(":")) {
                tokens.takeId();
            }
        } while (tokens.skip(","));
        return nodes.toIntArray();
    }

    private Map<String, String> readAttributes() throws IOException {
        Map<String, String> attributes = new TreeMap<>();
        while (tokens.skip("[")) {
            while (!tokens.skip("]")) {
                if (!tokens.skip(",") && !tokens.skip(";")) {
                    attributes.put(tokens.takeId(), tokens.skip("=") ? tokens.takeId() : "true");
                }
            }
        }
        return attributes;
    }

    /** An edge runs as it is drawn. */
    private void join(int[] tails, int[] heads, Map<String, String> attributes, FilePlace place) {
        if (attributes.getOrDefault("style", "").contains("invis")) {
            invisible += (long) tails.length * heads.length;
            return;
        }
        String usual = directed ? "forward" : "none";
        String drawn = attributes.getOrDefault("dir", usual);
        String direction = Set.of("forward", "back", "both", "none").contains(drawn) ? drawn : usual;
        if (!direction.equals(usual) && !toldOfDirections) {
            toldOfDirections = true;
            collector.warn(
                    place, "this edge has dir=" + direction + ", and such edges were read as their arrows are drawn");
        }
        collector.setUndirected(direction.equals("both") || direction.equals("none"));
        boolean back = direction.equals("back");
        values.setTime(values.time(attributes), place);
        String value = values.value(attributes, place);
        double number = Cells.number(value);
        for (int tail : tails) {
            for (int head : heads) {
                collector.add(back ? head : tail, back ? tail : head, value, number, place.line());
            }
        }
    }
}
