package dev.firebreak.algorithms.certified;

import dev.firebreak.algorithms.certified.confidence.Confidence;
import dev.firebreak.algorithms.certified.confidence.Evidence;
import dev.firebreak.algorithms.certified.plan.Planner;

/**
 * What a round's gap is made of, and so what more work would buy. All parts are shares of the upper bound.
 *
 * <p>Each stage's error is taken to fall as 1/√n. The cheapest way to a given sum of errors then gives a stage cascades
 * in proportion to (error at n = 1, over cost)^⅔, and that sum falls as 1/√work.
 *
 * @param lasting the lead of the fractional plans over the best plan in sight, which no sample would remove
 * @param errors what each stage adds to the gap for want of cascades
 * @param cascades the sizes that left those errors
 * @param costs the work of one more cascade in each stage
 */
record Outlook(double lasting, Sizes errors, Sizes cascades, Sizes costs) {
    /** Standard errors by which a lead must be clear of noise, and at which the bound's own noise is counted. */
    private static final double ERRORS = 2;

    /** A small round can miss the rare cascades that loosen the bound, so it never gets much less of the work than this. */
    private static final double LEAST_BOUND_SHARE = 0.25;

    /** Keeps a stage that happened to show no error from getting no cascades. */
    private static final double LEAST_ERROR = 1e-5;

    static Outlook of(Evidence evidence, Confidence.Limits limits, Planner.Trained trained, Sizes costs) {
        double lead = Math.max(0, evidence.relaxedLead());
        double planError = Math.min(trained.regret(), evidence.shortfall() / 2);
        double lasting = Math.max(0, lead - planError - ERRORS * evidence.relaxedLeadError());
        double saved = evidence.saved().mean();
        double scoreError =
                Math.min(2 * (saved - limits.lower()), limits.upper() - limits.lower() - evidence.shortfall());
        // The other parts are guesses, and must not explain away the noise that the bound was seen to have.
        double boundError = Math.max(
                ERRORS * evidence.shortfallError(), limits.upper() - limits.lower() - scoreError - planError - lasting);
        Sizes errors = new Sizes(planError, boundError, scoreError)
                .map(error -> Math.max(LEAST_ERROR, error / limits.upper()));
        return new Outlook(
                lasting / limits.upper(),
                errors,
                new Sizes(trained.cascades(), evidence.pass().cascades(), evidence.runs()),
                costs);
    }

    /** The work of a round whose errors sum to this. */
    double workFor(double error) {
        return Math.pow(scale() / error, 2);
    }

    /** Whether the plan's own error is most of what more cascades would remove. */
    boolean isHeldBackByPlan() {
        return errors.train() > errors.sum() / 2;
    }

    /** Whether the bound's noise is most of the gap, so that spare time is best spent there. */
    boolean isHeldBackByBound() {
        return errors.bound() > lasting + errors.score();
    }

    /** The work past which taking a whole 1 off the errors would cost more than this. */
    double workWorth(double price) {
        return Math.pow(scale() * price / 2, 2.0 / 3);
    }

    /** The best sizes for a round of so much work, of which at least the given share goes on training. */
    Sizes sizesFor(double work, double trainingShare) {
        Sizes best = shares().times(costs);
        Sizes parts = new Sizes(best.train(), Math.max(best.bound(), LEAST_BOUND_SHARE * best.sum()), best.score());
        double others = parts.bound() + parts.score();
        double train = Math.max(parts.train(), others * trainingShare / (1 - trainingShare));
        return new Sizes(train, parts.bound(), parts.score())
                .with(costs, (part, cost) -> work * part / (train + others) / cost);
    }

    private Sizes shares() {
        return errors.times(cascades.map(Math::sqrt)).with(costs, (error, cost) -> Math.pow(error / cost, 2.0 / 3));
    }

    private double scale() {
        return Math.pow(shares().times(costs).sum(), 1.5);
    }
}
