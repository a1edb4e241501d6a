package dev.firebreak.algorithms.sandimin;

import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.kernels.graph.Adjacency;
import dev.firebreak.kernels.graph.Graph;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The sources' out-neighbours (ON), each with the probability Pr[s -> v] that a source infects it directly. */
final class Frontier {
    private final IcBlock problem;
    private final Int2DoubleMap chance = new Int2DoubleOpenHashMap();
    private final int[] candidates;

    Frontier(IcBlock problem) {
        this.problem = problem;
        Graph graph = problem.graph();
        Adjacency out = graph.out();
        for (int source : problem.sources().nodes()) {
            for (int position = out.start(source); position < out.end(source); position++) {
                int node = out.neighbour(position);
                double probability = graph.probability(source, node);
                if (probability > 0 && !problem.sources().contains(node)) {
                    chance.put(node, chance.get(node) + (1 - chance.get(node)) * probability);
                }
            }
        }
        candidates = chance.keySet()
                .intStream()
                .filter(problem.candidates()::allowsNode)
                .sorted()
                .toArray();
    }

    /** Pr[s -> v], by node. The map is shared. */
    Int2DoubleMap chances() {
        return chance;
    }

    /** Whether the budget can block them all, which stops the rumor outright. */
    boolean fitsBudget() {
        return candidates.length == chance.size() && candidates.length <= problem.nodeBudget();
    }

    /** LHGA's plan: the k with the largest Pr[s -> v] times out-degree. */
    Plan byScore() {
        return Plan.ofNodes(top(node -> chance.get(node) * problem.graph().out().degree(node)));
    }

    /** OPT^L: the k likeliest save at least themselves. It is 0 if the user's candidates leave them all out. */
    double optimumFloor() {
        return Arrays.stream(top(chance::get)).mapToDouble(chance::get).sum();
    }

    private int[] top(IntToDoubleFunction score) {
        int[] ranked = candidates.clone();
        IntArrays.stableSort(ranked, (a, b) -> Double.compare(score.applyAsDouble(b), score.applyAsDouble(a)));
        return Arrays.copyOf(ranked, Math.min(ranked.length, problem.nodeBudget()));
    }
}
