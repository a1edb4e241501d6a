package dev.firebreak.algorithms.certified;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.certified.bound.Pass;
import dev.firebreak.algorithms.certified.bound.StreamingBound;
import dev.firebreak.algorithms.certified.confidence.Confidence;
import dev.firebreak.algorithms.certified.confidence.ErrorBudget;
import dev.firebreak.algorithms.certified.confidence.Evidence;
import dev.firebreak.algorithms.certified.confidence.HeldOut;
import dev.firebreak.algorithms.certified.plan.Planner;
import dev.firebreak.algorithms.problem.ItemSpace;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.ProblemDefinition.Sampling;
import dev.firebreak.kernels.parallel.DeadlineExceededException;
import dev.firebreak.kernels.random.RandomStream;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Plays the rounds of one run, at the sizes that it is told. A round spends a share of δ, bounds the plan and the optimum on
 * fresh cascades, and enters the result in the ledger. All that a certificate rests on passes through here, so the classes
 * that choose the sizes cannot make one false.
 */
final class RoundPlayer {
    private static final double DEFAULT_DELTA = 0.05;

    final Contender contender;
    final StreamingBound bound;
    final HeldOut heldOut;
    final Meter meter;
    final Ledger ledger;

    private final ItemSpace items;
    private final RunContext context;
    private final ErrorBudget errors;

    /**
     * What a round showed.
     *
     * @param limits null if nothing could be saved in it
     */
    record Played(Evidence evidence, Confidence.@Nullable Limits limits) {}

    RoundPlayer(
            Problem problem,
            Sampling models,
            Contender contender,
            RandomStream worlds,
            Clock clock,
            RunContext context) {
        this.contender = contender;
        this.context = context;
        items = problem.items();
        bound = new StreamingBound(problem.budget(), models.worlds(), worlds.child("bound"), context.workers());
        heldOut = new HeldOut(models.scoring(), worlds.child("held-out"), context);
        meter = new Meter(problem.graph(), contender, bound, clock);
        errors = new ErrorBudget(context.settings().deltaOr(DEFAULT_DELTA));
        ledger = new Ledger(models.worlds().range(), context.settings().strict(), errors.confidence());
    }

    /** Moves the fractional plan on, over cascades that count for nothing. */
    Pass warmUp(double cascades) {
        return pass((long) cascades, "warming up the bound", () -> false);
    }

    /** A whole plan that annealing makes of the fractional one, from this multiple of the budget. */
    Plan anneal(double stretch, long cascades) {
        meter.addAnnealed(cascades);
        return items.plan(bound.annealed(stretch, cascades, meter.workEach()));
    }

    /**
     * Bounds on {@code sizes.bound()} cascades, and tries the plan on {@code sizes.score()} in all.
     *
     * @param inTime asked after the pass for the further runs to make in place of those, unless the round is strict: its
     *     inequalities need counts that no cascade of its own has had a say in
     */
    Played play(Sizes sizes, ErrorBudget.Share share, DoubleSupplier inTime) {
        return play(sizes, share, inTime, () -> false);
    }

    /** The same, and unless the round is strict, its pass takes further sections for as long as {@code goOn} says so. */
    Played play(Sizes sizes, ErrorBudget.Share share, DoubleSupplier inTime, BooleanSupplier goOn) {
        double delta = errors.spend(share);
        long cascades = (long) sizes.bound();
        boolean strict = context.settings().strict();
        Pass pass = pass(
                cascades,
                String.format(Locale.ROOT, "bounding on %,d cascades", cascades),
                () -> !strict && goOn.getAsBoolean());
        if (strict && !pass.isWhole()) {
            throw new DeadlineExceededException();
        }
        double further = strict ? sizes.score() - pass.cascades() : inTime.getAsDouble();
        Evidence evidence =
                new Evidence(pass, furtherRuns((long) further, pass.sections().size()));
        return new Played(evidence, ledger.add(contender.plan(), trained().cascades(), evidence, delta));
    }

    Planner.Trained trained() {
        return contender.training().latest();
    }

    void report(String stage) {
        context.report(ledger.standing(trained()) + stage);
    }

    private Pass pass(long cascades, String stage, BooleanSupplier goOn) {
        return bound.pass(
                items.of(contender.plan()),
                cascades,
                meter.workEach(),
                done -> report(stage
                        + (done > 1 ? ", and on more while there is time" : " (" + Math.round(100 * done) + "%)")),
                goOn);
    }

    /** The pass is evidence enough by itself, so running out of time here loses only these runs. */
    private HeldOut.Runs furtherRuns(long runs, int sections) {
        try {
            if (runs > 0) {
                report(String.format(Locale.ROOT, "trying the plan on %,d cascades", runs));
            }
            HeldOut.Runs further = heldOut.score(contender.plan(), runs, sections);
            meter.addRuns(further.count());
            return further;
        } catch (DeadlineExceededException late) {
            return new HeldOut.Runs(sections);
        }
    }
}
