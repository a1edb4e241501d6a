package dev.firebreak.kernels.dominators;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DominatorsTest {
    private final Dominators dominators = new Dominators();
    private final OrderedDominators ordered = new OrderedDominators();

    @Property(tries = 1500, seed = "5")
    void aVertexDominatesWhatItsDeletionCutsOff(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 40) int size,
            @ForAll @IntRange(min = 2, max = 5) int fan) {
        Random random = new Random(seed);
        int[] offsets = new int[size + 1];
        for (int vertex = 0; vertex < size; vertex++) {
            offsets[vertex + 1] = offsets[vertex] + 1 + random.nextInt(fan - 1);
        }
        int[] targets = random.ints(offsets[size], 0, size).toArray();
        boolean[] removed = new boolean[size];
        for (int vertex = 1; vertex < size; vertex++) {
            removed[vertex] = random.nextInt(15) == 0;
        }

        int reached = dominators.compute(size, offsets, 0, targets, removed);

        BitSet all = search(offsets, targets, removed, -1);
        assertThat(Arrays.copyOf(dominators.vertices(), reached))
                .containsExactlyInAnyOrder(all.stream().toArray());
        for (int rank = 1; rank < reached; rank++) {
            BitSet cutOff = (BitSet) all.clone();
            cutOff.andNot(search(offsets, targets, removed, dominators.vertices()[rank]));
            assertThat(subtree(rank, reached)).isEqualTo(cutOff);
        }
    }

    /** Arcs to near vertices make deep graphs, on which the ordered method gives way to the general one. */
    @Property(tries = 600, seed = "6")
    void theOrderedMethodAgrees(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int size, @ForAll boolean deep) {
        Random random = new Random(seed);
        List<IntList> rows =
                Stream.<IntList>generate(IntArrayList::new).limit(size).toList();
        for (int vertex = 1; vertex < size; vertex++) {
            rows.get(deep ? Math.max(0, vertex - 1 - random.nextInt(2)) : random.nextInt(vertex))
                    .add(vertex);
        }
        for (int extra = random.nextInt(2 * size); extra > 0; extra--) {
            int tail = random.nextInt(size);
            rows.get(tail).add(deep ? random.nextInt(Math.min(size, tail + 4)) : random.nextInt(size));
        }
        int[] offsets = new int[size + 1];
        Arrays.setAll(
                offsets,
                vertex -> vertex == 0
                        ? 0
                        : offsets[vertex - 1] + rows.get(vertex - 1).size());
        int[] targets = rows.stream().flatMapToInt(IntList::intStream).toArray();

        int[] idom = ordered.compute(size, offsets, targets);

        assertThat(dominators.compute(size, offsets, targets)).isEqualTo(size);
        int[] vertices = dominators.vertices();
        for (int rank = 1; rank < size; rank++) {
            assertThat(idom[vertices[rank]]).isEqualTo(vertices[dominators.idom()[rank]]);
        }
    }

    @Test
    void aMillionVertexCycleNeedsNoStack() {
        int size = 1_000_000;
        int[] targets = IntStream.rangeClosed(1, size).toArray();
        targets[size - 1] = 1;
        assertThat(dominators.compute(size, IntStream.rangeClosed(0, size).toArray(), targets))
                .isEqualTo(size);
        assertThat(IntStream.range(0, size).allMatch(rank -> dominators.idom()[rank] == rank - 1))
                .isTrue();
    }

    private BitSet subtree(int root, int reached) {
        BitSet members = new BitSet();
        for (int rank = 0; rank < reached; rank++) {
            for (int above = rank; above >= 0; above = dominators.idom()[above]) {
                if (above == root) {
                    members.set(dominators.vertices()[rank]);
                }
            }
        }
        return members;
    }

    private static BitSet search(int[] offsets, int[] targets, boolean[] removed, int deleted) {
        BitSet seen = new BitSet();
        seen.set(0);
        IntList queue = IntArrayList.of(0);
        for (int next = 0; next < queue.size(); next++) {
            for (int arc = offsets[queue.getInt(next)]; arc < offsets[queue.getInt(next) + 1]; arc++) {
                if (!seen.get(targets[arc]) && !removed[targets[arc]] && targets[arc] != deleted) {
                    seen.set(targets[arc]);
                    queue.add(targets[arc]);
                }
            }
        }
        return seen;
    }
}
