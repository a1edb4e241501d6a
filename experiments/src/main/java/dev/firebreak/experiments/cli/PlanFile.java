package dev.firebreak.experiments.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.experiments.records.Json;
import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.io.GraphRow;
import dev.firebreak.kernels.graph.io.GraphRows;
import dev.firebreak.kernels.graph.io.Place;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan as the user gave it: the {@code nodes} and {@code edges} of a JSON object, or a table.
 *
 * @param problems the problem that the file names, if it names one
 * @param name what a JSON plan calls itself, if anything
 */
record PlanFile(
        Plan plan, Set<ProblemKind> problems, @Nullable String name) {
    static final PlanFile EMPTY = new PlanFile(Plan.EMPTY, Set.of(), null);

    private static final String SHAPE = "{\"nodes\": [\"a\"], \"edges\": [[\"b\", \"c\"]]}";

    static PlanFile read(Path file, Graph graph, Consumer<String> warnings) {
        try {
            // Read once, since a pipe has nothing left for a second reading.
            byte[] bytes = Files.readAllBytes(file);
            if (bytes.length == 0) {
                warnings.accept(file + ": the file is empty, so it was read as a plan that does nothing");
            }
            return isJson(bytes)
                    ? fromJson(Json.MAPPER.readTree(bytes), new Place(file.toString(), 0), graph)
                    : fromTable(GraphRows.readPlan(new ByteArrayInputStream(bytes), file.toString(), graph, warnings));
        } catch (JsonProcessingException malformed) {
            int line = malformed.getLocation() == null
                    ? 0
                    : malformed.getLocation().getLineNr();
            throw new Place(file.toString(), line).error("it is not well-formed JSON; a plan looks like " + SHAPE);
        } catch (IOException unreadable) {
            throw new BadInputException(
                    file
                            + (Files.exists(file)
                                    ? ": cannot read it (" + unreadable.getMessage() + ")"
                                    : ": no such file"),
                    unreadable);
        }
    }

    /** Looks past white space, a byte order mark and the zero bytes of UTF-16. */
    private static boolean isJson(byte[] bytes) {
        for (byte next : bytes) {
            if (next > ' ') {
                return next == '{' || next == '[';
            }
        }
        return false;
    }

    private static PlanFile fromTable(List<GraphRow> rows) {
        IntList nodes =
                IntArrayList.toList(rows.stream().filter(row -> !row.isArc()).mapToInt(GraphRow::node));
        IntList arcs = IntArrayList.toList(rows.stream().filter(GraphRow::isArc).mapToInt(GraphRow::arc));
        return new PlanFile(new Plan(nodes, arcs), Set.of(), null);
    }

    private static PlanFile fromJson(JsonNode root, Place place, Graph graph) {
        if (root.has("formatVersion") && root.get("formatVersion").asDouble() != JsonObject.FORMAT_VERSION) {
            throw place.error("its formatVersion is " + root.get("formatVersion")
                    + ", and this version of Firebreak reads only " + JsonObject.FORMAT_VERSION);
        }
        if (!root.has("nodes") && !root.has("edges")) {
            throw place.error("it has neither nodes nor edges; a plan looks like " + SHAPE);
        }
        IntList nodes = new IntArrayList();
        IntList arcs = new IntArrayList();
        array(root.path("nodes"), place).forEach(id -> nodes.add(node(id, place, graph)));
        array(root.path("edges"), place).forEach(pair -> arcs.add(arc(pair, place, graph)));
        Set<ProblemKind> problems = Stream.of(ProblemKind.values())
                .filter(kind -> kind.id().equals(root.path("problem").asText()))
                .collect(Collectors.toSet());
        return new PlanFile(new Plan(nodes, arcs), problems, root.path("name").textValue());
    }

    private static JsonNode array(JsonNode value, Place place) {
        if (!value.isArray() && !value.isMissingNode() && !value.isNull()) {
            throw place.error("nodes and edges must be lists, as in " + SHAPE);
        }
        return value;
    }

    private static int node(JsonNode id, Place place, Graph graph) {
        int node = id.isTextual() || id.isNumber() ? graph.labels().find(id.asText()) : -1;
        if (node < 0) {
            throw place.error("the graph has no node " + id + "; use the graph's own ids");
        }
        return node;
    }

    private static int arc(JsonNode pair, Place place, Graph graph) {
        if (!pair.isArray() || pair.size() != 2) {
            throw place.error("an edge must be a pair of ids, as in " + SHAPE + ", but one is " + pair);
        }
        int arc = graph.arc(node(pair.get(0), place, graph), node(pair.get(1), place, graph));
        if (arc < 0) {
            throw place.error("the graph has no edge from " + pair.get(0) + " to " + pair.get(1));
        }
        return arc;
    }
}
