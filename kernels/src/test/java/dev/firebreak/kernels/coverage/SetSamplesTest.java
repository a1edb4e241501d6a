package dev.firebreak.kernels.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SetSamplesTest {
    @Test
    void flatArraysAndWeightedSetsMixInOneStore() {
        SetSamples weighted = new SetSamples();
        weighted.add(new int[] {7}, 1);
        weighted.add(new int[] {7, 1}, 2, 0.25);
        SetSamples store = new SetSamples();
        store.addAll(IntBuffer.wrap(new int[] {2, 3}), IntBuffer.wrap(new int[] {1, 2, 3}));
        store.addAll(weighted);
        store.reserve(100, 1000);
        store.addAll(IntBuffer.wrap(new int[] {1}), IntBuffer.wrap(new int[] {1}));

        assertThat(IntStream.range(0, store.size()).mapToObj(store::set))
                .containsExactly(IntList.of(1, 2), IntList.of(3), IntList.of(7), IntList.of(7, 1), IntList.of(1));
        assertThat(IntStream.range(0, store.size()).mapToDouble(store::weight))
                .containsExactly(1.0, 1.0, 1.0, 0.25, 1.0);
        assertThat(store.drawn()).isEqualTo(5);
        assertThat(store.covered(IntSet.of(1))).isEqualTo(2.25);
        assertThat(Greedy.select(store.objective(), Budget.ofNodes(8, 1)).value())
                .isEqualTo(2.25);
    }
}
