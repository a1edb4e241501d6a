package dev.firebreak.algorithms.sandimin;

import dev.firebreak.kernels.estimate.Moments;
import dev.firebreak.kernels.parallel.SampleStream;

/**
 * Estimates the positive mean μ of values in [0, R] within a factor 1 ± γ, with probability 1 - δ.
 *
 * <p>Let S be the sum of the squared distances of n values from the mean of the batches before them. For any λ in (0, 1),
 * their mean exceeds μ by (R ln(1/δ) + (-ln(1 - λ) - λ) S / R) / (λ n) at no n at all, except with probability δ, and
 * likewise falls short (Waudby-Smith and Ramdas, <a href="https://arxiv.org/abs/2010.09686">arXiv:2010.09686</a>, Theorem
 * 2). So it may stop whenever it likes. A few values of λ share δ, and the best counts.
 */
final class RelativeMean {

    private static final int FIRST_BATCH = 64;
    private static final int MOST_GROWTH = 4;

    /** The odds of λ start at γ / 4, and double so many times. */
    private static final int LAMBDAS = 11;

    private final double range;
    private final double gamma;
    private final double log;
    private final Moments values = new Moments();
    private double squares;

    private RelativeMean(double range, double gamma, double delta) {
        this.range = range;
        this.gamma = gamma;
        log = StrictMath.log(2 * LAMBDAS / delta);
    }

    static double of(SampleStream<Moments> stream, double range, double gamma, double delta) {
        RelativeMean estimate = new RelativeMean(range, gamma, delta);
        for (long batch = FIRST_BATCH; batch > 0; batch = estimate.stillNeeded()) {
            estimate.draw(stream, batch);
        }
        return estimate.values.mean();
    }

    private void draw(SampleStream<Moments> stream, long count) {
        double guess = values.count() == 0 ? 0 : values.mean();
        Moments batch = new Moments();
        stream.next(count, batch::addAll);
        squares += (count - 1) * batch.variance() + count * (batch.mean() - guess) * (batch.mean() - guess);
        values.addAll(batch);
    }

    /** The next batch's size, going by the scatter so far; 0 once the margin is within γ of the mean's lower bound. */
    private long stillNeeded() {
        long count = values.count();
        double allowed = gamma * values.mean() / (1 + gamma);
        long target = count;
        while (target < MOST_GROWTH * count
                && margin(target, squares + (target - count) * values.variance()) > allowed) {
            target += target / 8;
        }
        return target - count;
    }

    private double margin(long count, double sumOfSquares) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < LAMBDAS; i++) {
            double odds = Math.scalb(gamma / 4, i);
            double lambda = odds / (1 + odds);
            double psi = StrictMath.log1p(odds) - lambda;
            least = Math.min(least, (range * log + psi * sumOfSquares / range) / (lambda * count));
        }
        return least;
    }
}
