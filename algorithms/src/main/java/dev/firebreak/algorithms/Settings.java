package dev.firebreak.algorithms;

import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.devices.Backend;
import dev.firebreak.kernels.devices.Placement;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Everything besides the problem that decides a result. An algorithm ignores what it has no use for, and takes its
 * paper's default where a value is null. Build one with {@link #builder()}: components may be added.
 *
 * @param seed the random seed
 * @param epsilon ε, the accuracy
 * @param delta δ, the probability that a guarantee fails
 * @param beta β, the relative error of LSBM's estimate of the spread
 * @param gamma γ, the relative error of SandIMIN's comparison of its three plans
 * @param samples a fixed sample count in place of the algorithm's own: for each round, where it redraws
 * @param gap the certified solver stops once its plan is shown to be within this share of the optimum
 * @param strict whether a certificate must hold for any distribution
 * @param memoryBytes what the certified solver may spend on samples; null for half of the heap. SandIMIN stores the
 *     samples that check its plan only while they fit a sixteenth of it
 */
public record Settings(
        long seed,
        @Nullable Double epsilon,
        @Nullable Double delta,
        double beta,
        double gamma,
        @Nullable Integer samples,
        double gap,
        boolean strict,
        @Nullable Long memoryBytes,
        Backend backend,
        Placement placement)
        implements Serializable {

    public static final long DEFAULT_SEED = 1;

    public Settings {
        requireFraction("epsilon", epsilon);
        requireFraction("delta", delta);
        requireFraction("beta", beta);
        requireFraction("gamma", gamma);
        requireFraction("gap", gap);
        if (samples != null && samples < 1) {
            throw new BadInputException("the number of samples must be at least 1, not " + samples);
        }
        if (memoryBytes != null && memoryBytes < 1) {
            throw new BadInputException("the memory budget must be positive, not " + memoryBytes);
        }
    }

    public static Settings defaults() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return builder()
                .seed(seed)
                .epsilon(epsilon)
                .delta(delta)
                .beta(beta)
                .gamma(gamma)
                .samples(samples)
                .gap(gap)
                .strict(strict)
                .memoryBytes(memoryBytes)
                .backend(backend)
                .placement(placement);
    }

    public double epsilonOr(double fallback) {
        return epsilon == null ? fallback : epsilon;
    }

    public double deltaOr(double fallback) {
        return delta == null ? fallback : delta;
    }

    /** δ, by default the papers' 1/n, but no more than 0.1: on a tiny graph 1/n would promise next to nothing. */
    public double deltaFor(int nodeCount) {
        return deltaOr(1.0 / Math.max(10, nodeCount));
    }

    public int samplesOr(int fallback) {
        return samples == null ? fallback : samples;
    }

    private static void requireFraction(String name, @Nullable Double value) {
        if (value != null && !(value > 0 && value < 1)) {
            throw new BadInputException(name + " must lie strictly between 0 and 1, not " + value);
        }
    }

    /** Starts from the defaults. */
    public static final class Builder {
        private long seed = DEFAULT_SEED;
        private @Nullable Double epsilon;
        private @Nullable Double delta;
        private double beta = 0.1;
        private double gamma = 0.1;
        private @Nullable Integer samples;
        private double gap = 0.05;
        private boolean strict;
        private @Nullable Long memoryBytes;
        private Backend backend = Backend.CPU;
        private Placement placement = Placement.DEFAULT;

        private Builder() {}

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder epsilon(@Nullable Double value) {
            epsilon = value;
            return this;
        }

        public Builder delta(@Nullable Double value) {
            delta = value;
            return this;
        }

        public Builder beta(double value) {
            beta = value;
            return this;
        }

        public Builder gamma(double value) {
            gamma = value;
            return this;
        }

        public Builder samples(@Nullable Integer value) {
            samples = value;
            return this;
        }

        public Builder gap(double value) {
            gap = value;
            return this;
        }

        public Builder strict(boolean value) {
            strict = value;
            return this;
        }

        public Builder memoryBytes(@Nullable Long value) {
            memoryBytes = value;
            return this;
        }

        public Builder backend(Backend value) {
            backend = value;
            return this;
        }

        public Builder placement(Placement value) {
            placement = value;
            return this;
        }

        public Settings build() {
            return new Settings(
                    seed, epsilon, delta, beta, gamma, samples, gap, strict, memoryBytes, backend, placement);
        }
    }
}
