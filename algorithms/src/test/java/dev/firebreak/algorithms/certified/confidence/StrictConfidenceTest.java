package dev.firebreak.algorithms.certified.confidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.algorithms.Certificate;
import dev.firebreak.algorithms.certified.bound.Pass;
import dev.firebreak.kernels.estimate.Moments;
import java.util.Collections;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrictConfidenceTest {
    private static final double RANGE = 50;
    private static final int CASCADES = 640;
    private static final double DELTA = 0.1;

    /** The plan saves all or nothing, which is the widest scatter for its mean, so the chance of each miss is a binomial sum. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-3, 0.004, 0.02, 0.3, 0.5, 0.9, 0.996})
    void eachBoundMissesWithAtMostItsShareOfDelta(double chance) {
        BinomialDistribution law = BinomialDistribution.of(CASCADES, chance);
        double[] misses = new double[3];
        for (int hits = 0; hits <= CASCADES; hits++) {
            Confidence.Limits limits = new StrictConfidence(RANGE).limits(allOrNothing(hits), DELTA);
            misses[0] += limits.lower() > chance * RANGE ? law.probability(hits) : 0;
            misses[1] += limits.upper() < chance * RANGE ? law.probability(hits) : 0;
            misses[2] += limits.leastSpread() > (1 - chance) * RANGE ? law.probability(hits) : 0;
        }
        assertThat(misses[0]).isLessThanOrEqualTo(DELTA / 4);
        assertThat(misses[1]).isLessThanOrEqualTo(DELTA / 2);
        assertThat(misses[2]).isLessThanOrEqualTo(DELTA);
    }

    /** Worked out from the formulas in docs/certificates.md, for savings of 8 and 12 in turn. */
    @Test
    void theMarginsAreThoseOfTheInequalities() {
        Evidence evidence = Evidences.of(CASCADES, 14, i -> new Pass.Section(i % 2 == 0 ? 8 : 12, 30, 14, 0));
        Confidence.Limits limits = new StrictConfidence(RANGE).limits(evidence, DELTA);
        assertThat(limits.lower()).isBetween(8.96562, 8.96571);
        assertThat(limits.upper()).isBetween(16.80464, 16.80473);
        assertThat(limits.leastSpread()).isBetween(23.05900, 23.05909);
    }

    @Test
    void theUpperBoundStopsJustPastTheRange() {
        assertThat(new StrictConfidence(RANGE)
                        .limits(allOrNothing(CASCADES), DELTA)
                        .upper())
                .isStrictlyBetween(RANGE, RANGE * 1.00001);
    }

    @Test
    void whereNothingIsWorthAnythingNothingIsSaved() {
        Confidence strict = Confidence.of(() -> 0, true);
        assertThat(strict.method()).isEqualTo(Certificate.Method.STRICT);
        assertThat(strict.limits(Evidences.constant(32, 0, 0, 0), DELTA)).isEqualTo(new Confidence.Limits(0, 0, 0));
    }

    private static Evidence allOrNothing(int hits) {
        Moments saved = new Moments();
        for (int i = 0; i < CASCADES; i++) {
            saved.add(i < hits ? RANGE : 0);
        }
        double mean = RANGE * hits / CASCADES;
        Pass.Section section = new Pass.Section(mean, RANGE - mean, mean, mean);
        return new Evidence(new Pass(Collections.nCopies(32, section), mean, saved), new HeldOut.Runs(32));
    }
}
