package dev.firebreak.baselines.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Settings;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.kernels.graph.Generators;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.GraphBuilder;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.parallel.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CentralitiesTest {

    @Test
    void betweennessAgreesWithAListOfEveryShortestPath() {
        for (int seed = 0; seed < 10; seed++) {
            Graph graph = Generators.rmat(24, 90, seed);
            Sources sources = Sources.of(new int[] {0, 3}, new double[] {1, 0.25});
            double[] expected = new double[graph.nodeCount()];
            for (int i = 0; i < sources.size(); i++) {
                creditPaths(graph, sources.node(i), sources.probability(i), expected);
            }

            assertThat(Betweenness.scores(graph, sources, Deadline.none())).containsExactly(expected, within(1e-9));
        }
    }

    private static void creditPaths(Graph graph, int source, double weight, double[] scores) {
        Set<Integer> nearer = new HashSet<>(Set.of(source));
        List<List<Integer>> paths = List.of(List.of(source));
        while (!paths.isEmpty()) {
            List<List<Integer>> longer = new ArrayList<>();
            for (int end = 0; end < graph.nodeCount(); end++) {
                int head = end;
                List<List<Integer>> before = paths.stream()
                        .filter(path -> !nearer.contains(head) && graph.arc(path.getLast(), head) >= 0)
                        .toList();
                for (List<Integer> path : before) {
                    path.forEach(node -> scores[node] += weight / before.size());
                    longer.add(new ArrayList<>(path));
                    longer.getLast().add(head);
                    nearer.add(head);
                }
            }
            paths = longer;
        }
    }

    @Test
    void betweennessSurvivesMorePathsThanADoubleCanCount() {
        GraphBuilder diamonds = new GraphBuilder();
        int count = 1500;
        for (int top = 0; top < 3 * count; top += 3) {
            diamonds.add(top, top + 1).add(top, top + 2).add(top + 1, top + 3).add(top + 2, top + 3);
        }

        assertThat(Betweenness.scores(diamonds.build(), Sources.certain(0), Deadline.none())[3])
                .isCloseTo(3 * (count - 1), within(1e-4));
    }

    @Test
    void collectiveInfluenceAgreesWithRescoringEveryNodeAfterEachRemoval() {
        for (int seed = 0; seed < 5; seed++) {
            Graph graph = Generators.powerLaw(40, 110, 2.5, seed % 2 == 0, seed);
            IcBlock problem = new IcBlock(graph, Sources.certain(0, 1, 2), 15);
            List<Integer> removed = new ArrayList<>();
            while (removed.size() < 15) {
                removed.add(IntStream.range(0, 40)
                        .filter(node -> problem.usefulBudget().allows(node) && !removed.contains(node))
                        .boxed()
                        .max(Comparator.<Integer>comparingInt(node -> influence(graph, node, removed))
                                .thenComparingInt(
                                        node -> around(graph, node, removed).size())
                                .thenComparingInt(node -> -node))
                        .orElseThrow());
            }

            assertThat(new CollectiveInfluence()
                            .solve(problem, RunContext.of(Settings.defaults()))
                            .plan()
                            .nodes()
                            .intStream())
                    .containsExactlyElementsOf(removed);
        }
    }

    private static int influence(Graph graph, int node, List<Integer> removed) {
        Set<Integer> near = around(graph, node, removed);
        return Math.max(0, near.size() - 1)
                * near.stream()
                        .flatMap(next -> around(graph, next, removed).stream())
                        .distinct()
                        .filter(far -> far != node && !near.contains(far))
                        .mapToInt(far -> around(graph, far, removed).size() - 1)
                        .sum();
    }

    private static Set<Integer> around(Graph graph, int node, List<Integer> removed) {
        return IntStream.range(0, graph.nodeCount())
                .filter(other ->
                        !removed.contains(other) && Math.max(graph.arc(node, other), graph.arc(other, node)) >= 0)
                .boxed()
                .collect(Collectors.toSet());
    }
}
