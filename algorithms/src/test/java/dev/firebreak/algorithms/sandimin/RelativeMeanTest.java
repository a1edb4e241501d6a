package dev.firebreak.algorithms.sandimin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.kernels.estimate.Moments;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelativeMeanTest {

    private static final int RANGE = 300;
    private static final int TRIALS = 200;
    private static final double GAMMA = 0.2;
    private static final double DELTA = 0.1;

    /** A value is 1, or with the given chance the whole range. A rare one is easily missed, yet moves the mean by over γ. */
    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.01, 0.5})
    void itMissesNoMoreOftenThanPromised(double chance) {
        double mean = 1 + chance * (RANGE - 1);
        SplittableRandom random = new SplittableRandom(1);
        long misses = IntStream.range(0, TRIALS)
                .mapToDouble(trial -> RelativeMean.of(
                        (count, sink) -> {
                            Moments block = new Moments();
                            random.doubles(count).forEach(draw -> block.add(draw < chance ? RANGE : 1));
                            sink.accept(block);
                        },
                        RANGE,
                        GAMMA,
                        DELTA))
                .filter(estimate -> Math.abs(estimate - mean) > GAMMA * mean)
                .count();
        assertThat((double) misses).isLessThan(DELTA * TRIALS);
    }
}
