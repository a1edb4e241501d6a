package dev.firebreak.kernels.ic;

import dev.firebreak.kernels.random.Draws;

/** The Poisson number of hits on a row, by inversion. The row's hazard is split into rounds, so that e^-hazard cannot underflow. */
final class Hits {

    /** The most that the mean of one round may be. */
    private static final double MAX_ROUND_HAZARD = 256;

    private Hits() {}

    /** -ln(1 - p), as the series of 2 artanh(p / (2 - p)). The library's logarithm is a far slower native call. */
    static double hazard(double probability) {
        double z = probability / (2 - probability);
        double sum = 0;
        double power = z;
        for (int odd = 1; sum + power != sum; odd += 2) {
            sum += power / odd;
            power *= z * z;
        }
        return 2 * sum;
    }

    static int rounds(double totalHazard) {
        return (int) Math.max(1, Math.ceil(totalHazard / MAX_ROUND_HAZARD));
    }

    /** Of one round with this mean and chance of no hit, at the uniform value given. It stops counting at {@code most}. */
    static int ofRound(double uniform, double hazard, double noHit, int most) {
        int hits = 0;
        double rest = uniform;
        for (double mass = noHit; rest >= mass && hits < most; mass *= hazard / hits) {
            rest -= mass;
            hits++;
        }
        return hits;
    }

    /** Of all the rounds. */
    static int of(long key, int rounds, double hazard, double noHit, int most) {
        int hits = ofRound(Draws.unit(key), hazard, noHit, most);
        for (int round = 1; round < rounds; round++) {
            hits += ofRound(Draws.unit(Draws.nth(~key, round)), hazard, noHit, most - hits);
        }
        return hits;
    }
}
