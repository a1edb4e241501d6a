package dev.firebreak.algorithms.certified;

import dev.firebreak.algorithms.Settings;
import dev.firebreak.algorithms.certified.confidence.Evidence;

/** Shares a round's work among its stages. */
final class Sizing {
    static final Sizes SMALLEST = new Sizes(16, 128, 128);

    /** The proportions of a round that has no errors to go by. */
    private static final Sizes BLIND = new Sizes(1, 4, 4);

    /** A plan is in doubt if the fractional plans beat it by this share, since a better one may then exist. */
    private static final double DOUBTFUL_LEAD = 0.1;

    /** In the last round that there is time for, half of that will do: no later round could mend the plan. */
    private static final double DOUBTFUL_LAST_LEAD = 0.05;

    /** The least share of the work that goes on a plan in doubt, which matters more than its certificate's last points. */
    private static final double DOUBTFUL_TRAINING_SHARE = 0.55;

    /** Huge cascades are few in any round, so a plan in doubt gets this many if the whole round's work would buy them. */
    private static final int DOUBTFUL_SAMPLE = 256;

    /** The rounded fractional plan is often the best start for a plan in doubt, so this share of the bound comes first. */
    private static final double HINT_SHARE = 0.25;

    private Sizing() {}

    /**
     * A round's sizes.
     *
     * @param warmUp the cascades that the bound draws before it, which count for nothing
     * @param spareToBound whether time that is left over goes on the bound, and not on further runs of the plan
     */
    record Layout(Sizes sizes, double warmUp, boolean spareToBound) {
        Layout(Sizes sizes, double warmUp) {
            this(sizes, warmUp, false);
        }
    }

    /** The first round, or one after a round that showed nothing. */
    static Layout blind(double work, Sizes costs) {
        double unit = work / BLIND.times(costs).sum();
        Sizes sizes = BLIND.map(share -> share * unit).with(SMALLEST, Math::max);
        return new Layout(sizes, sizes.bound() / 2);
    }

    /** The single round of {@link Settings#samples()}. */
    static Layout fixed(int samples) {
        return new Layout(new Sizes((double) samples, 2.0 * samples, 8.0 * samples), samples);
    }

    /** A later round, for the solver's own plan or for one that was given. */
    static Layout after(Evidence evidence, Outlook outlook, Schedule.Round round, boolean ownPlan, Pace pace) {
        double work = round.work();
        double doubtful = round.fillsTime() ? DOUBTFUL_LAST_LEAD : DOUBTFUL_LEAD;
        if (!ownPlan || evidence.relaxedLead() <= doubtful * evidence.saved().mean()) {
            return new Layout(outlook.sizesFor(work, ownPlan ? pace.training() : 0), 0, outlook.isHeldBackByBound());
        }
        Sizes sizes = outlook.sizesFor(work, DOUBTFUL_TRAINING_SHARE);
        double train = Math.max(
                sizes.train(), Math.min(DOUBTFUL_SAMPLE, work / outlook.costs().train()));
        return new Layout(
                new Sizes(train, (1 - HINT_SHARE) * sizes.bound(), sizes.score()),
                HINT_SHARE * sizes.bound(),
                outlook.isHeldBackByBound());
    }
}
