package dev.firebreak.kernels.graph.io.cache;

import dev.firebreak.formats.edges.Remark;
import dev.firebreak.kernels.graph.Adjacency;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.NodeLabels;
import dev.firebreak.kernels.graph.Probabilities;
import dev.firebreak.kernels.graph.WeightScheme;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** The binary form of a loaded graph whose probabilities are weighted cascade or one for each arc. */
final class GraphSnapshot {
    private static final int RANGE = 0;
    private static final int NUMBERS = 1;
    private static final int NAMES = 2;
    private static final int ALIASED = 3;

    /** Names are stored joined by line ends, which no id can hold, this many at a time. */
    private static final int NAMES_IN_A_BLOCK = 1 << 10;

    private GraphSnapshot() {}

    static void write(ParsedGraph loaded, CheckedFile file) throws IOException {
        Graph graph = loaded.graph();
        file.write(graph.in().offsets());
        file.write(graph.in().neighbours());
        file.write(graph.probabilities() instanceof Probabilities.PerArc perArc ? perArc.values() : new float[0]);
        write(graph.labels(), file);
        file.write(loaded.format());
        file.write(loaded.weights().toString());
        file.write(loaded.weightsReason());
        file.write(loaded.selfLoopsDropped());
        file.write(loaded.duplicatesMerged());
        file.write(loaded.sha256());
        file.write(String.join("\n", loaded.warnings()));
        file.write(String.join("\n", loaded.columns()));
        file.write(loaded.remarks().size());
        for (Remark remark : loaded.remarks()) {
            file.write(remark.topic());
            file.write(remark.text());
            file.write(remark.option());
        }
        file.write(file.checksum());
    }

    /** Damage shows as an IOException or an IllegalArgumentException. */
    static ParsedGraph read(CheckedFile file) throws IOException {
        Adjacency in = new Adjacency(file.readInts(), file.readInts());
        float[] values = file.readFloats();
        Probabilities probabilities =
                values.length == 0 ? new Probabilities.InverseInDegree() : new Probabilities.PerArc(values);
        ParsedGraph loaded = new ParsedGraph(
                Graph.of(in, probabilities, readLabels(file, in.nodeCount())),
                file.readString(),
                WeightScheme.parse(file.readString()),
                file.readString(),
                file.readLong(),
                file.readLong(),
                file.readString(),
                file.readString().lines().toList(),
                file.readString().lines().toList(),
                readRemarks(file));
        long computed = file.checksum();
        if (file.readLong() != computed) {
            throw new IOException("wrong checksum");
        }
        return loaded;
    }

    private static List<Remark> readRemarks(CheckedFile file) throws IOException {
        List<Remark> remarks = new ArrayList<>();
        for (long left = file.readLong(); left > 0; left--) {
            remarks.add(new Remark(file.readString(), file.readString(), file.readString()));
        }
        return remarks;
    }

    private static void write(NodeLabels labels, CheckedFile file) throws IOException {
        switch (labels) {
            case NodeLabels.Range range -> {
                file.write(RANGE);
                file.write(range.first());
            }
            case NodeLabels.Numbers numbers -> {
                file.write(NUMBERS);
                file.write(numbers.ascending());
            }
            case NodeLabels.Aliased aliased -> {
                file.write(ALIASED);
                write(aliased.ids(), file);
                write(aliased.aliases(), file);
            }
            case NodeLabels.Names names -> {
                file.write(NAMES);
                writeInBlocks(names, file);
            }
        }
    }

    private static void writeInBlocks(NodeLabels.Names names, CheckedFile file) throws IOException {
        for (int node = 0; node < names.size(); ) {
            StringJoiner block = new StringJoiner("\n");
            for (int i = 0; i < NAMES_IN_A_BLOCK && node < names.size(); i++) {
                block.add(names.label(node++));
            }
            file.write(block.toString());
        }
    }

    private static NodeLabels readLabels(CheckedFile file, int nodes) throws IOException {
        return switch ((int) file.readLong()) {
            case RANGE -> new NodeLabels.Range(file.readLong(), nodes);
            case NUMBERS -> new NodeLabels.Numbers(file.readLongs());
            case ALIASED -> new NodeLabels.Aliased(readLabels(file, nodes), readLabels(file, nodes));
            case NAMES -> {
                List<String> names = new ArrayList<>();
                while (names.size() < nodes) {
                    names.addAll(Arrays.asList(file.readString().split("\n", -1)));
                }
                yield new NodeLabels.Names(names);
            }
            default -> throw new IOException("unknown kind of labels");
        };
    }
}
