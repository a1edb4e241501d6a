package dev.firebreak.experiments.bench;

import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.charts.Variation;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One benchmark method under one setting of its parameters.
 *
 * @param benchmark its class, as words: {@code forward-cascade}
 * @param variant its method, such as {@code textbook}, {@code tuned} or {@code opencl}
 * @param setting its parameters, less the threads
 * @param threads 0 on a device
 * @param device the hardware, or why there is none
 * @param unit JMH's, such as {@code ops/s} or {@code ms/op}
 * @param score with the half-width of a 95% interval
 * @param bytesPerOperation what it allocates, if the gc profiler ran
 */
record Timing(
        String benchmark,
        String variant,
        String setting,
        int threads,
        String device,
        String unit,
        Value score,
        Optional<Double> bytesPerOperation) {

    private static final Map<String, String> NAMES =
            Map.of("lrr", "LRR", "lt", "LT", "opencl", "OpenCL", "cuda", "CUDA");

    /** Whether the other methods of its class are measured against it. */
    boolean isBaseline() {
        return variant.equals("textbook") || variant.equals("baseline");
    }

    /** Its class as a plot names it, such as "LRR set". */
    String title() {
        return inWords(benchmark);
    }

    /** Its entry in a plot's legend. */
    String legend() {
        return inWords(variant) + label().substring(variant.length());
    }

    private static String inWords(String id) {
        return Stream.of(id.split("-"))
                .map(word -> NAMES.getOrDefault(word, word))
                .collect(Collectors.joining(" "));
    }

    /** Its method and threads. */
    String label() {
        return threads == 0 ? variant : variant + ", " + threads + (threads == 1 ? " thread" : " threads");
    }

    /** How many times faster it is. The two relative errors add in quadrature, as the runs are independent. */
    Value speedupOver(Timing baseline) {
        if (!(score instanceof Value.Measured own)) {
            return score;
        }
        if (!(baseline.score instanceof Value.Measured other)) {
            return Value.Missing.NOT_RUN;
        }
        double ratio = unit.startsWith("ops/") ? own.mean() / other.mean() : other.mean() / own.mean();
        double spread = Math.hypot(own.error() / own.mean(), other.error() / other.mean());
        return Value.of(ratio, equals(baseline) ? 0 : ratio * spread, Variation.ITERATIONS);
    }
}
