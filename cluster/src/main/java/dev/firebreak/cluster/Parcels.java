package dev.firebreak.cluster;

import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Probabilities;
import it.unimi.dsi.fastutil.objects.Reference2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Reference2ObjectSortedMap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * Broadcasts problems and samplers to the executors. Their graph's arcs and its probabilities are broadcast apart, once,
 * and referred to. An executor then holds one copy of those, however many cells and streams use them.
 */
final class Parcels {
    /** A problem's features each have probabilities of their own. */
    private static final int WEIGHTINGS_KEPT = 16;

    private final JavaSparkContext spark;

    /** The last graph met. Spark drops an earlier one once nothing refers to it. */
    private @Nullable Sent sent;

    /** The arcs, and the arrays of probabilities last met on them, by identity. Both are immutable, unlike other arrays. */
    private record Sent(
            Graph graph, Broadcast<Graph> arcs, Reference2ObjectSortedMap<float[], Broadcast<float[]>> weightings) {}

    /** What a sampler may hold of a graph, besides the graph itself. */
    private enum Part {
        IN_OFFSETS,
        IN_NEIGHBOURS,
        OUT_OFFSETS,
        OUT_NEIGHBOURS;

        int[] of(Graph graph) {
            return switch (this) {
                case IN_OFFSETS -> graph.in().offsets();
                case IN_NEIGHBOURS -> graph.in().neighbours();
                case OUT_OFFSETS -> graph.out().offsets();
                case OUT_NEIGHBOURS -> graph.out().neighbours();
            };
        }
    }

    private record GraphReference(Broadcast<Graph> arcs, Probabilities probabilities) implements Serializable {
        private Object readResolve() {
            return arcs.value().withProbabilities(probabilities);
        }
    }

    private record PartReference(Broadcast<Graph> arcs, Part part) implements Serializable {
        private Object readResolve() {
            return part.of(arcs.value());
        }
    }

    private record WeightingReference(Broadcast<float[]> values) implements Serializable {
        private Object readResolve() {
            return values.value();
        }
    }

    Parcels(JavaSparkContext spark) {
        this.spark = spark;
    }

    synchronized <T extends Serializable> Parcel<T> pack(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<Broadcast<?>> enclosures = new ArrayList<>();
        try (ObjectOutputStream out = new Packer(bytes, enclosures)) {
            out.writeObject(value);
        } catch (IOException unserializable) {
            throw new UncheckedIOException("cannot send this to the executors: " + unserializable, unserializable);
        }
        return new Parcel<>(spark.broadcast(new Parcel.Contents<>(bytes.toByteArray())), enclosures);
    }

    private Broadcast<Graph> send(Graph graph) {
        if (sent == null || !sent.graph().sharesArcsWith(graph)) {
            Graph bare = graph.withProbabilities(new Probabilities.InverseInDegree());
            sent = new Sent(bare, spark.broadcast(bare), new Reference2ObjectLinkedOpenHashMap<>());
        }
        Reference2ObjectSortedMap<float[], Broadcast<float[]>> weightings = sent.weightings();
        if (graph.probabilities() instanceof Probabilities.PerArc perArc && !weightings.containsKey(perArc.values())) {
            weightings.put(perArc.values(), spark.broadcast(perArc.values()));
            if (weightings.size() > WEIGHTINGS_KEPT) {
                weightings.remove(weightings.firstKey());
            }
        }
        return sent.arcs();
    }

    @SuppressWarnings("ReferenceEquality") // Only the graph's own array is already on the executors.
    private Object referTo(Object object) {
        if (object instanceof Graph graph) {
            return new GraphReference(send(graph), graph.probabilities());
        }
        if (object instanceof float[] array && sent != null) {
            Broadcast<float[]> values = sent.weightings().get(array);
            return values == null ? array : new WeightingReference(values);
        }
        if (object instanceof int[] array && sent != null) {
            for (Part part : Part.values()) {
                if (part.of(sent.graph()) == array) {
                    return new PartReference(sent.arcs(), part);
                }
            }
        }
        return object;
    }

    private final class Packer extends ObjectOutputStream {
        private final List<Broadcast<?>> enclosures;

        Packer(OutputStream out, List<Broadcast<?>> enclosures) throws IOException {
            super(out);
            this.enclosures = enclosures;
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object object) {
            if (object instanceof Broadcast<?> enclosure) {
                enclosures.add(enclosure);
            }
            return referTo(object);
        }
    }
}
