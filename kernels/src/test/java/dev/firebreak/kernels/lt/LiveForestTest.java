package dev.firebreak.kernels.lt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.kernels.coverage.ForestSamples;
import dev.firebreak.kernels.graph.Generators;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.GraphBuilder;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.random.RandomStream;
import dev.firebreak.testkit.TinyGraphs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LiveForestTest {
    private static final Sources SUSPECTS = Sources.of(new int[] {0, 1, 5, 9}, new double[] {1, 0.6, 0.3, 0.5});

    /** A dense graph's forests come from lists of children, and a sparse one's from tests of out-arcs. */
    @Property(tries = 60, seed = "1")
    void holdsTheNodesThatANaiveFixedPointInfects(@ForAll long seed, @ForAll boolean dense) {
        int n = dense ? 30 : 120;
        Graph graph = seed % 2 == 0 ? TinyGraphs.randomThreshold(seed, n, 130) : Generators.rmat(n, 150, seed);
        HittingWalks walks = HittingWalks.fromAllNodes(graph, SUSPECTS, RandomStream.of(seed));
        LiveForest forest = new LiveForest(walks.live(), SUSPECTS);
        SplittableRandom random = new SplittableRandom(seed);
        for (int round = 0; round < 20; round++) {
            long world = random.nextLong();
            IntList nodes = IntArrayList.toList(random.ints(round % 3, 0, graph.nodeCount()));
            IntList arcs = IntArrayList.toList(random.ints(round % 7, 0, graph.arcCount()));
            forest.remove(nodes, arcs);
            int size = forest.draw(world);
            assertThat(Arrays.copyOf(forest.nodes(), size))
                    .containsExactlyInAnyOrder(infected(walks, world, nodes, arcs));
            for (int vertex = forest.rootCount(); vertex < size; vertex++) {
                int parent = forest.nodes()[forest.parents()[vertex]];
                assertThat(forest.arcs()[vertex]).isEqualTo(graph.arc(parent, forest.nodes()[vertex]));
            }
        }
    }

    @Property(tries = 60, seed = "2")
    void whatItemsCoverIsWhatTheirRemovalSaves(@ForAll long seed, @ForAll ItemKinds kinds) {
        Graph graph = Generators.powerLaw(30, 70, 2.5, true, seed);
        LiveInArcs live = LiveInArcs.of(graph);
        RandomStream worlds = RandomStream.of(seed);
        SplittableRandom random = new SplittableRandom(seed);
        IntList nodes = IntArrayList.toList(random.ints(kinds.hasNodes() ? 3 : 0, 0, graph.nodeCount()));
        IntList arcs = IntArrayList.toList(random.ints(kinds.hasArcs() ? 8 : 0, 0, graph.arcCount()));
        IntSet items = new IntOpenHashSet(nodes);
        arcs.forEach(arc -> items.add(graph.nodeCount() + arc));
        LiveForest before = new LiveForest(live, SUSPECTS);
        LiveForest after = new LiveForest(live, SUSPECTS);
        after.remove(nodes, arcs);
        long saved = LongStream.range(0, 50)
                .map(worlds::world)
                .map(world -> before.draw(world) - after.draw(world))
                .sum();
        ForestSamples samples =
                new ForestSampler(live, SUSPECTS, kinds, worlds).newWorker().draw(0, 50);
        assertThat(samples.covered(items)).isEqualTo((double) saved);
    }

    /** With more in-arcs than a window has steps, every arc lies at the edge of its window. */
    @Test
    void aHubIsReachedFromWhicheverInNeighbourItPicks() {
        int hub = 100_003;
        GraphBuilder star = new GraphBuilder();
        IntStream.range(0, hub).forEach(leaf -> star.add(leaf, hub));
        LiveInArcs live = LiveInArcs.of(star.build());
        LiveForest forest = new LiveForest(live, Sources.certain(0));
        assertThat(LongStream.range(0, 200_000)
                        .filter(world -> forest.drawFrom(world, live.graph().tail(live.pick(world, hub))) != 2))
                .isEmpty();
    }

    @Test
    void aLongPathOverflowsNoStack() {
        LiveForest forest = new LiveForest(LiveInArcs.of(TinyGraphs.path(1_000_000)), Sources.certain(0));
        assertThat(forest.draw(1)).isEqualTo(1_000_000);
    }

    private static int[] infected(HittingWalks walks, long world, IntList removedNodes, IntList removedArcs) {
        Graph graph = walks.graph();
        BitSet infected = new BitSet();
        for (int pass = 0; pass < graph.nodeCount(); pass++) {
            for (int node = 0; node < graph.nodeCount(); node++) {
                int arc = walks.live().pick(world, node);
                boolean told = arc != LiveInArcs.NONE && !removedArcs.contains(arc) && infected.get(graph.tail(arc));
                infected.set(node, !removedNodes.contains(node) && (told || walks.infected(world, node)));
            }
        }
        return infected.stream().toArray();
    }

    /** On so dense a graph the forests come from lists of children, which keep state between draws. */
    @Test
    void earlierDrawsChangeNoForest() {
        Graph graph = Generators.rmat(200, 8000, 3);
        LiveInArcs live = LiveInArcs.of(graph);
        Sources sources = Sources.certain(0, 1, 2, 3, 4, 5);
        LiveForest used = new LiveForest(live, sources);
        IntList cut = IntArrayList.toList(IntStream.range(0, 100).map(i -> 37 * i));
        used.remove(IntList.of(5, 9), cut);
        for (long world = 0; world < 300; world++) {
            LiveForest fresh = new LiveForest(live, sources);
            fresh.remove(IntList.of(5, 9), cut);
            int size = fresh.draw(world);
            assertThat(used.draw(world)).isEqualTo(size);
            assertThat(used.arcs()).startsWith(Arrays.copyOf(fresh.arcs(), size));
            assertThat(used.parents()).startsWith(Arrays.copyOf(fresh.parents(), size));
        }
    }
}
