package dev.firebreak.experiments.cells;

import dev.firebreak.algorithms.session.ScenarioFiles;
import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.graph.io.SourcesReader;
import dev.firebreak.kernels.ic.LiveArcs;
import dev.firebreak.kernels.ic.LiveSearch;
import dev.firebreak.kernels.random.Draws;
import dev.firebreak.kernels.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Applies source rules to one graph, and remembers the ranking that is dear to compute. */
final class SourcePicker {
    private static final int INFLUENTIAL_POOL = 200;
    private static final long LEAST_VISITS = 500_000;
    private static final long VISITS_PER_NODE = 10;

    private final Graph graph;
    private final Consumer<String> warnings;
    private int @Nullable [] byInfluence;

    SourcePicker(Graph graph, Consumer<String> warnings) {
        this.warnings = warnings;
        this.graph = graph;
    }

    Sources pick(SourceRule rule, long seed) {
        if (rule instanceof SourceRule.InFile file) {
            return SourcesReader.read(Path.of(file.path()), graph, warnings);
        }
        if (rule instanceof SourceRule.Listed listed) {
            return Sources.certain(listed.ids().stream()
                    .mapToInt(new ScenarioFiles(graph)::node)
                    .toArray());
        }
        SourceRule.Picked picked = (SourceRule.Picked) rule;
        RandomStream first = RandomStream.of(seed).child("sources");
        return pick(picked, picked.set() == 0 ? first : first.child("sets").child(picked.set()));
    }

    private Sources pick(SourceRule.Picked rule, RandomStream random) {
        int end = rule.skip() + rule.count();
        if (end > graph.nodeCount()) {
            throw new BadInputException(
                    "cannot pick " + end + " sources among " + graph.nodeCount() + " nodes; ask for fewer");
        }
        int[] order = switch (rule.order()) {
            case TOP_DEGREE -> ranked(graph.out()::degree);
            case RANDOM -> shuffleFirst(IntStream.range(0, graph.nodeCount()).toArray(), end, random);
            case INFLUENTIAL -> shuffleFirst(mostInfluential(Math.max(end, INFLUENTIAL_POOL)), end, random);
        };
        int[] nodes = Arrays.copyOfRange(order, rule.skip(), end);
        RandomStream chances = random.child("probabilities");
        return rule.uncertain()
                ? Sources.of(
                        nodes,
                        IntStream.of(nodes)
                                .mapToDouble(node -> 1 - Draws.unit(chances.world(node)))
                                .toArray())
                : Sources.certain(nodes);
    }

    private int[] mostInfluential(int count) {
        if (byInfluence == null) {
            int[] hits = reverseHits();
            byInfluence = ranked(node -> hits[node]);
        }
        return Arrays.copyOf(byInfluence, Math.min(count, byInfluence.length));
    }

    /** A node's own spread under IC is proportional to the number of reverse reachable sets that hold it. */
    private int[] reverseHits() {
        LiveSearch search = new LiveSearch(LiveArcs.reverse(graph));
        RandomStream worlds = RandomStream.of(0).child("influence ranking");
        int[] hits = new int[graph.nodeCount()];
        long visitsLeft = Math.max(LEAST_VISITS, VISITS_PER_NODE * graph.nodeCount());
        for (long set = 0; visitsLeft > 0; set++) {
            int size = search.run(worlds.world(2 * set), Draws.below(worlds.world(2 * set + 1), hits.length));
            for (int member = 0; member < size; member++) {
                hits[search.reached()[member]]++;
            }
            visitsLeft -= size;
        }
        return hits;
    }

    /** The nodes by falling score, and by their ids on a tie. */
    private int[] ranked(IntUnaryOperator score) {
        return IntStream.range(0, graph.nodeCount())
                .mapToLong(node -> ((long) -score.applyAsInt(node) << Integer.SIZE) | node)
                .sorted()
                .mapToInt(packed -> (int) packed)
                .toArray();
    }

    private static int[] shuffleFirst(int[] nodes, int count, RandomStream random) {
        for (int i = 0; i < count; i++) {
            IntArrays.swap(nodes, i, i + Draws.below(random.world(i), nodes.length - i));
        }
        return nodes;
    }
}
