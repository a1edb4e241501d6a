package dev.firebreak.algorithms.certified;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Settings;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.cascade.TimelineModel;
import dev.firebreak.algorithms.certified.RoundPlayer.Played;
import dev.firebreak.algorithms.certified.bound.StreamingBound;
import dev.firebreak.algorithms.certified.confidence.ErrorBudget.Share;
import dev.firebreak.algorithms.certified.confidence.Evidence;
import dev.firebreak.algorithms.certified.plan.Planner;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.ProblemDefinition.Sampling;
import dev.firebreak.kernels.parallel.DeadlineExceededException;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of the certified solver. Each round may choose a new plan, then bounds it and the optimum on fresh cascades,
 * and the {@link Schedule} says whether another follows. A short time limit opens with a {@link Sprint}, and a gap that
 * those rounds cannot close goes on to {@link PairRounds}.
 */
final class Rounds {
    /** With no bound to say when a plan is good enough, its sample is this many times that of the plain greedy. */
    private static final double UNBOUNDED_EFFORT = 4;

    private final Problem problem;
    private final RunContext context;
    private final Settings settings;
    private final Pace pace;
    private final Sprint sprint;
    private final Contender contender;
    private final RoundPlayer player;
    private final Meter meter;
    private final Ledger ledger;
    private final Schedule schedule;

    /** {@code given} is a plan to certify, or null to find one. */
    private Rounds(Problem problem, @Nullable Plan given, Pace pace, Clock clock, RunContext context) {
        this.problem = problem;
        this.context = context;
        settings = context.settings();
        sprint = new Sprint(clock, context.deadline());
        RunContext lenient = context.withDeadline(sprint.deadline());
        Sampling models = problem.kind().definition().sampling(problem, settings.strict());
        this.pace = models.worlds() instanceof TimelineModel ? pace.inTime() : pace;
        contender = given != null
                ? new Contender.Given(given)
                : new Contender.Own(
                        new Planner(problem, models.worlds(), Meter.memoryBytes(settings), lenient), problem.items());
        player = new RoundPlayer(problem, models, contender, context.random(contender.purpose()), clock, lenient);
        meter = player.meter;
        ledger = player.ledger;
        schedule = new Schedule(settings.gap(), this.pace, context.deadline().isAllowance());
    }

    /** Finds a plan, and certifies it if the problem allows that. */
    static Solution solve(Problem problem, Pace pace, Clock clock, RunContext context) {
        Rounds rounds = new Rounds(problem, null, pace, clock, context);
        if (problem.scenario().isMonotone() || !problem.canSave()) {
            return rounds.run();
        }
        rounds.sprint.end();
        ((Contender.Own) rounds.contender).chooseBySimulation(rounds.training(UNBOUNDED_EFFORT * pace.cheap()));
        return rounds.uncertified().withNote(Certifier.NOT_MONOTONE);
    }

    static Solution certify(Problem problem, Plan plan, Pace pace, Clock clock, RunContext context) {
        return new Rounds(problem, plan, pace, clock, context).run();
    }

    /** The greedy's plan on one sample, with no certificate. */
    static Solution planOnly(Problem problem, Pace pace, Clock clock, RunContext context) {
        Rounds rounds = new Rounds(problem, null, pace, clock, context);
        rounds.sprint.end();
        if (problem.canSave()) {
            ((Contender.Own) rounds.contender).chooseGreedily(rounds.training(pace.cheap()));
        }
        return rounds.uncertified();
    }

    private Solution uncertified() {
        return Solution.of(contender.plan(), meter.cascades());
    }

    private Solution run() {
        Stop stop;
        try {
            if (hasBudget()) {
                contender.start(settings.samples() == null && sprint.isCertain(), player::report);
            }
            // A plan that saves something spares the search of the graph.
            if (player.trained().saved() == 0 && !problem.canSave()) {
                return uncertified().withCertificate(ledger.nothingToSave());
            }
            stop = settings.samples() != null ? playOnce(settings.samples()) : grow();
        } catch (DeadlineExceededException late) {
            if (ledger.isEmpty() && !contender.isFound()) {
                throw late;
            }
            stop = lateness();
        }
        Solution solution = ledger.solution(contender.plan(), meter.cascades());
        return stop == null || ledger.ratio() >= 1 - settings.gap() ? solution : solution.withNote(stop.note());
    }

    private Stop playOnce(int samples) {
        sprint.end();
        Sizing.Layout layout = Sizing.fixed(samples);
        contender.pilot(() -> samples);
        player.warmUp(layout.warmUp());
        meter.startRound();
        return play(new Sizing.Layout(layout.sizes(), 0), Share.ALL)
                        .evidence()
                        .pass()
                        .isWhole()
                ? Stop.SAMPLES
                : lateness();
    }

    private @Nullable Stop grow() {
        Played played = open();
        for (int round = 1; ; round++) {
            player.report("round " + round + " is done");
            Evidence evidence = played.evidence();
            if (!evidence.pass().isWhole() || context.deadline().passed()) {
                return lateness();
            }
            Outlook outlook = played.limits() == null
                    ? null
                    : Outlook.of(evidence, played.limits(), player.trained(), meter.costs());
            Schedule.Next next = next(evidence, outlook);
            if (!(next instanceof Schedule.Round another)) {
                return finish(((Schedule.End) next).stop(), outlook);
            }
            meter.startRound();
            played = play(
                    outlook == null
                            ? opening(another.work())
                            : Sizing.after(evidence, outlook, another, contender.isFound(), pace),
                    another.meantAsLast() ? Share.LAST : Share.EARLY);
        }
    }

    /** The first round. The small one before it lets the fractional plan leave the first plan, and shows what a cascade costs. */
    private Played open() {
        if (sprint.isCalledFor(meter)) {
            return sprint.run(player);
        }
        contender.pilot(training(pace.first()));
        double warmUp = meter.cascades() > 0 ? opening(pace.first()).warmUp() : Sizing.SMALLEST.bound();
        player.play(new Sizes(0, warmUp, 0), Share.FIRST, () -> 0);
        sprint.end();
        meter.startRound();
        return play(new Sizing.Layout(opening(pace.first()).sizes(), 0), Share.EARLY);
    }

    private Schedule.Next next(Evidence evidence, @Nullable Outlook outlook) {
        if (outlook == null) {
            return schedule.afterNothing(evidence.runs(), meter.effort());
        }
        return contender.isOutOfMemory() && outlook.isHeldBackByPlan()
                ? new Schedule.End(Stop.MEMORY)
                : schedule.after(ledger.ratio(), outlook, meter.effort());
    }

    private @Nullable Stop finish(@Nullable Stop stop, @Nullable Outlook outlook) {
        if (outlook == null || stop == null || !player.bound.hasRoutes() || !schedule.callsForPairs(stop, outlook)) {
            return stop;
        }
        Stop last = new PairRounds(player, schedule, settings).run(stop);
        return last == Stop.TIME ? lateness() : last;
    }

    private Played play(Sizing.Layout layout, Share share) {
        if (layout.warmUp() >= 1) {
            player.warmUp(layout.warmUp());
        }
        Sizes sizes = layout.sizes();
        contender.improve(sizes.train(), player.bound, player::report);
        Sizes least = new Sizes(sizes.train(), Math.max(Sizing.SMALLEST.bound(), sizes.bound()), sizes.score());
        double runs = least.score() - least.bound();
        return player.play(
                least,
                share,
                () -> runsInTime(runs),
                () -> layout.spareToBound() && hasSpareFor(least.bound() / StreamingBound.SECTIONS, runs));
    }

    /** Whether time that no further round could use would buy so many cascades of the bound, and so many runs after them. */
    private boolean hasSpareFor(double cascades, double runs) {
        return schedule.spare(meter.effort())
                > new Sizes(0, cascades, Math.max(0, runs)).times(meter.costs()).sum();
    }

    /** No more than there is time for, and as many as take up any time that no further round could use. */
    private double runsInTime(double wanted) {
        Schedule.Effort effort = meter.effort();
        double each = meter.costs().score();
        double spare = settings.samples() == null ? schedule.spare(effort) : 0;
        return Math.min(Math.max(wanted, spare / each), effort.inTime() / each);
    }

    /** The plan's sample in a round of so much work, by what is known of the costs when it is asked. */
    private LongSupplier training(double work) {
        return () -> (long) opening(work).sizes().train();
    }

    private Sizing.Layout opening(double work) {
        Integer fixed = settings.samples();
        return fixed != null ? Sizing.fixed(fixed) : Sizing.blind(work, meter.costs());
    }

    private Stop lateness() {
        return context.deadline().stopped() ? Stop.INTERRUPTED : Stop.TIME;
    }

    private boolean hasBudget() {
        return problem.nodeBudget() > 0 || problem.edgeBudget() > 0;
    }
}
