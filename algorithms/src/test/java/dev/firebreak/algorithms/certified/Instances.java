package dev.firebreak.algorithms.certified;

import dev.firebreak.algorithms.problem.Costs;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.algorithms.problem.Scenario;
import dev.firebreak.algorithms.problem.Trait;
import dev.firebreak.algorithms.problem.Values;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.GraphBuilder;
import dev.firebreak.kernels.graph.Probabilities;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.testkit.TinyProblems;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** Problems that are built to be hard in one way, with answers that can be worked out by hand. */
public final class Instances {
    private Instances() {}

    /** A tiny problem in which about half of the arcs' and the sources' probabilities lie between 1e-9 and 1, evenly by exponent. */
    public static Problem ofAllScales(ProblemKind kind, long seed) {
        Problem plain = seed % 2 == 0 ? TinyProblems.random(kind, seed) : TinyProblems.varied(kind, seed);
        SplittableRandom random = new SplittableRandom(seed);
        DoubleSupplier scale = () -> random.nextBoolean() ? 1 : Math.pow(10, -random.nextInt(10));
        Graph graph = plain.graph();
        float[] chances = new float[graph.arcCount()];
        for (int arc = 0; arc < chances.length; arc++) {
            // Rounded down, so that no node's threshold weights come to sum past 1.
            chances[arc] = (float) (graph.arcProbability(arc, graph.head(arc)) * scale.getAsDouble());
            chances[arc] = chances[arc] < 1 ? Math.nextDown(chances[arc]) : 1;
        }
        Sources sources = plain.sources();
        double[] starts = new double[sources.size()];
        Arrays.setAll(
                starts, i -> sources.probability(i) * (kind.has(Trait.UNCERTAIN_SOURCES) ? scale.getAsDouble() : 1));
        return plain.scenario().toBuilder()
                .layers(null)
                .sources(Sources.of(sources.nodes(), starts))
                .build()
                .on(graph.withProbabilities(new Probabilities.PerArc(chances)));
    }

    /** Likely arcs, several into each node, under the variants and the timeless assumptions in any mix. Values are whole. */
    public static Problem manyRoutes(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int edgeBudget = random.nextInt(3) == 0 ? 1 : 0;
        int nodes = edgeBudget == 0 ? 13 : 8;
        GraphBuilder builder = new GraphBuilder();
        Int2DoubleOpenHashMap values = new Int2DoubleOpenHashMap();
        Int2DoubleOpenHashMap costs = new Int2DoubleOpenHashMap();
        for (int head = 1; head < nodes; head++) {
            for (int i = 0; i < 2; i++) {
                builder.add(random.nextInt(Math.max(0, head - 4), head), head, 0.9);
            }
            builder.add(head, random.nextInt(nodes), 0.7);
            values.put(head, random.nextInt(head));
            costs.put(head, random.nextInt(2, 5) / 2.0);
        }
        return Scenario.builder()
                .sources(
                        random.nextBoolean()
                                ? Sources.certain(0)
                                : Sources.of(new int[] {0, 2}, new double[] {0.9, 0.5}))
                .nodeBudget(random.nextInt(1, 4) - edgeBudget)
                .edgeBudget(edgeBudget * random.nextInt(1, 3))
                .values(random.nextBoolean() ? Values.of(values) : Values.UNIT)
                .costs(random.nextInt(3) == 0 ? new Costs(costs, new Int2DoubleOpenHashMap()) : Costs.UNIT)
                .blockSources(random.nextInt(6) == 0)
                .randomSource(random.nextInt(6) == 0)
                .efficacy(random.nextInt(4) == 0 ? 0.8 : 1)
                .bothWays(edgeBudget > 0 && random.nextBoolean())
                .build()
                .on(builder.build());
    }

    /** The source, node 0, surely infects each gate, and each gate surely infects every leaf. */
    public static Problem gates(int gates, int leaves, int budget) {

        GraphBuilder builder = new GraphBuilder();
        for (int gate = 1; gate <= gates; gate++) {
            builder.add(0, gate, 1);
            for (int leaf = 1; leaf <= leaves; leaf++) {
                builder.add(gate, gates + leaf, 1);
            }
        }
        return new IcBlock(builder.build(), Sources.certain(0), budget);
    }

    /** The source reaches hub i + 1 with its chance, and that hub surely infects its own leaves. One can be blocked. */
    public static Problem hubs(double[] chances, int[] leaves) {
        GraphBuilder builder = new GraphBuilder();
        int next = chances.length + 1;
        for (int hub = 0; hub < chances.length; hub++) {
            builder.add(0, hub + 1, chances[hub]);
            for (int leaf = 0; leaf < leaves[hub]; leaf++) {
                builder.add(hub + 1, next++, 1);
            }
        }
        return new IcBlock(builder.build(), Sources.certain(0), 1);
    }
}
