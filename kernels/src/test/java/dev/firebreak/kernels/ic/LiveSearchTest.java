package dev.firebreak.kernels.ic;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.firebreak.kernels.graph.Generators;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.testkit.TinyGraphs;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LiveSearchTest {
    private static final int[] SOURCES = {0, 1};

    @Property(tries = 200, seed = "3")
    void bothSearchesFindWhatANaiveOneFindsInTheSameWorld(@ForAll long seed) {
        Graph graph = TinyGraphs.random(seed, 30, 90);
        LiveArcs arcs = LiveArcs.forward(graph);
        LiveSearch search = new LiveSearch(arcs);
        LiveGraph live = new LiveGraph(arcs, Sources.certain(SOURCES));
        for (IntList blocked : List.of(IntList.of(2, 7), IntList.of(3), IntList.of())) {
            IntSet expected = naive(arcs, seed, blocked);
            search.block(blocked);
            int size = search.run(seed, SOURCES);
            assertThat(Arrays.copyOf(search.reached(), size)).containsExactlyInAnyOrder(expected.toIntArray());

            assertThat(search.runThroughBlocks(seed, SOURCES, SOURCES.length))
                    .isEqualTo(naive(arcs, seed, IntList.of()).size());
            assertThat(search.reachedBeforeBlocks()).isEqualTo(size);
            live.block(blocked);
            live.drawFromSources(seed);
            expected.removeAll(IntList.of(SOURCES));
            assertThat(Arrays.copyOfRange(live.nodes(), 1, live.size()))
                    .containsExactlyInAnyOrder(expected.toIntArray());
        }
    }

    @Property(tries = 30, seed = "4")
    void searchesInLockstepFindWhatEachFindsAlone(@ForAll long seed) {
        LiveArcs arcs = LiveArcs.reverse(TinyGraphs.random(seed, 30, 70));
        IntList blocked = IntList.of(2, 7);
        LiveSearch alone = new LiveSearch(arcs);
        alone.block(blocked);
        LockstepSearches together = new LockstepSearches(arcs, blocked, world -> (int) (world % 30));
        IntList sizes = new IntArrayList();
        DoubleList products = new DoubleArrayList();
        together.sizes(index -> index, 0, 300, size -> sizes.add(size));
        together.products(index -> index, 0, 300, node -> node + 2, product -> products.add(product));
        for (int world = 0; world < 300; world++) {
            int size = alone.run(world, world % 30);
            assertThat(sizes.getInt(world)).isEqualTo(size);
            assertThat(products.getDouble(world))
                    .isEqualTo(Arrays.stream(alone.reached(), 0, size)
                            .mapToDouble(node -> node + 2)
                            .reduce(1, (a, b) -> a * b));
        }
    }

    @Test
    void aCascadeAllocatesNothingOnceWarm() {
        LiveSearch search = new LiveSearch(LiveArcs.forward(Generators.powerLaw(500, 5000, 2.5, true, 1)));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = 0;
        for (int pass = 0; pass < 2; pass++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int world = 0; world < 5000; world++) {
                search.run(world, SOURCES);
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).isLessThan(5000);
    }

    private static IntSet naive(LiveArcs arcs, long world, IntList blocked) {
        IntSet reached = new IntOpenHashSet(SOURCES);
        int[] buffer = arcs.newBuffer();
        for (int round = 0; round < arcs.nodeCount(); round++) {
            for (int node : reached.toIntArray()) {
                Arrays.stream(buffer, 0, arcs.draw(world, node, buffer))
                        .filter(end -> !blocked.contains(end))
                        .forEach(reached::add);
            }
        }
        return reached;
    }
}
