package dev.firebreak.kernels.graph.io;

import dev.firebreak.formats.edges.EdgeSink;
import dev.firebreak.formats.edges.Numbering;
import dev.firebreak.formats.edges.Reading;
import dev.firebreak.formats.tables.ValueUse;
import dev.firebreak.formats.text.FilePlace;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.GraphBuilder;
import dev.firebreak.kernels.graph.NodeLabels;
import dev.firebreak.kernels.graph.Probabilities;
import dev.firebreak.kernels.graph.WeightScheme;
import dev.firebreak.kernels.graph.io.cache.ParsedGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the graph of the edges that a parser finds. */
final class GraphSink implements EdgeSink {
    /** Fewer may well all know each other. */
    private static final int FEW_NODES = 5;

    private final GraphBuilder builder = new GraphBuilder();

    @Override
    public void add(int tail, int head) {
        builder.add(tail, head);
    }

    @Override
    public void add(int tail, int head, double value) {
        builder.add(tail, head, value);
    }

    @Override
    public void bothWays() {
        builder.bothWays();
    }

    @Override
    public void dropValues() {
        builder.dropValues();
    }

    /** The graph under the scheme that was asked for if that reads values, and otherwise under weighted cascade. */
    ParsedGraph finish(Reading reading, WeightScheme asked, GraphFormat format, FilePlace file, String sha256) {
        WeightScheme scheme = switch (reading.values()) {
            case NONE, AUTO -> WeightScheme.WEIGHTED_CASCADE;
            case PROBABILITIES -> WeightScheme.COLUMN;
            case SHARES, CONTACTS -> asked;
        };
        if (!scheme.readsValues()) {
            builder.dropValues();
        }
        if (!reading.numbering().isIdentity()) {
            builder.renumber(reading.numbering().nodeOfCode());
        }
        if (reading.reversed()) {
            builder.reverse();
        }
        if (reading.values() == ValueUse.CONTACTS) {
            builder.sumRepeats();
        }
        GraphBuilder.Cleaned cleaned = builder.drain(labels(reading.numbering()));
        List<String> warnings = new ArrayList<>(reading.warnings());
        if (!scheme.readsValues() && isComplete(cleaned.graph())) {
            warnings.add(
                    file
                            + ": every pair of nodes has an edge, and no value tells them apart; if a column says which pairs have a tie, name it third in --columns");
        }
        return new ParsedGraph(
                weigh(cleaned, scheme),
                format.name(),
                scheme,
                reading.valuesReason(),
                cleaned.selfLoopsDropped(),
                cleaned.duplicatesMerged(),
                sha256,
                warnings,
                reading.columns(),
                reading.remarks());
    }

    /** With both arcs of every pair, or with one of each. */
    private static boolean isComplete(Graph graph) {
        long pairs = (long) graph.nodeCount() * (graph.nodeCount() - 1) / 2;
        return graph.nodeCount() >= FEW_NODES
                && (graph.arcCount() == 2 * pairs
                        || (graph.arcCount() == pairs
                                && IntStream.range(0, graph.arcCount())
                                        .allMatch(arc ->
                                                graph.arc(/* tail= */ graph.head(arc), /* head= */ graph.tail(arc))
                                                        < 0)));
    }

    static NodeLabels labels(Numbering numbering) {
        NodeLabels ids = numbering.names().isEmpty()
                ? numbers(numbering.integers())
                : new NodeLabels.Names(IntStream.range(0, numbering.size())
                        .mapToObj(numbering::id)
                        .toList());
        return numbering.aliases().isEmpty()
                ? ids
                : new NodeLabels.Aliased(ids, new NodeLabels.Names(numbering.aliases()));
    }

    private static NodeLabels numbers(long[] ascending) {
        boolean dense = ascending[ascending.length - 1] - ascending[0] == ascending.length - 1;
        return dense ? new NodeLabels.Range(ascending[0], ascending.length) : new NodeLabels.Numbers(ascending);
    }

    private static Graph weigh(GraphBuilder.Cleaned cleaned, WeightScheme scheme) {
        if (scheme instanceof WeightScheme.Contact contact) {
            return contact.of(cleaned.graph(), cleaned.values());
        }
        if (scheme instanceof WeightScheme.Normalize) {
            return WeightScheme.Normalize.of(cleaned.graph(), cleaned.values());
        }
        return scheme instanceof WeightScheme.Column
                ? cleaned.graph().withProbabilities(new Probabilities.PerArc(cleaned.values()))
                : cleaned.graph();
    }
}
