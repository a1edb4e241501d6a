package dev.firebreak.algorithms.certified;

import dev.firebreak.algorithms.certified.bound.StreamingBound;
import dev.firebreak.algorithms.certified.confidence.ErrorBudget.Share;
import dev.firebreak.kernels.parallel.Deadline;
import java.time.Duration;

/**
 * The first round under a short time limit. Growing rounds would throw most of their cascades away, and a JVM that is still
 * compiling keeps to no forecast. So this draws one sample until the clock says stop, and certifies on what time is left.
 */
final class Sprint {
    /** A limit is short under this many seconds, or this many times what the smallest round takes once compiled. */
    private static final double SHORT = 3;

    private static final double SHORT_IN_ROUNDS = 24;

    /** The shares of the time by which the sample is drawn, and the plan is chosen. */
    private static final double DRAWN = 0.6;

    private static final double CHOSEN = 0.82;

    /** Where cascades are huge, the smallest pass needs more than the rest, and may have up to this share. */
    private static final double MOST_KEPT = 0.5;

    /** The shares of the time then left that go on warming up the bound, and on its pass. */
    private static final double WARM_UP = 0.1;

    private static final double PASS = 0.4;

    /** A plan with no certificate is worth far less, so the first one may pass the limit by this share, or these seconds. */
    private static final double GRACE = 0.04;

    private static final double LEAST_GRACE = 0.19;

    private final Clock clock;
    private final Deadline limit;
    private final double seconds;
    private volatile boolean ended;

    Sprint(Clock clock, Deadline limit) {
        this.clock = clock;
        this.limit = limit;
        seconds = clock.left();
    }

    /** The deadline for the run's threads: the time limit, but a little later until {@link #end}. */
    Deadline deadline() {
        if (!limit.isAllowance()) {
            return limit;
        }
        Duration grace = Duration.ofMillis((long) (1000 * Math.max(LEAST_GRACE, GRACE * seconds)));
        return limit.later(grace).orWhen(() -> ended && limit.passed());
    }

    void end() {
        ended = true;
    }

    /** Whether the limit is short whatever a cascade costs. */
    boolean isCertain() {
        return limit.isAllowance() && seconds < SHORT;
    }

    boolean isCalledFor(Meter meter) {
        double smallest = Sizing.SMALLEST.times(meter.costs()).sum() / Pace.SECOND;
        return isCertain() || (limit.isAllowance() && seconds < SHORT_IN_ROUNDS * smallest);
    }

    RoundPlayer.Played run(RoundPlayer player) {
        Meter meter = player.meter;
        double left = clock.left();
        double kept = Math.max((1 - CHOSEN) * left, Math.min(MOST_KEPT * left, leastPassSeconds(meter)));
        double planning = left - kept;
        meter.startRound();
        if (!player.contender.hurry(
                () -> clock.left() - kept - (1 - DRAWN / CHOSEN) * planning, () -> clock.left() - kept)) {
            // The least pass shows the bound's speed, and certifies the plan in case there is time for no more.
            meter.startRound();
            RoundPlayer.Played least = player.play(new Sizes(0, StreamingBound.SECTIONS, 0), Share.FIRST, () -> 0);
            if (clock.left() <= 0) {
                end();
                return least;
            }
        }
        double warmUp = cascadesIn(WARM_UP, meter);
        if (warmUp >= StreamingBound.SECTIONS) {
            player.warmUp(warmUp);
        }
        double cascades = Math.max(StreamingBound.SECTIONS, cascadesIn(PASS, meter));
        meter.startRound();
        RoundPlayer.Played played = player.play(
                new Sizes(0, cascades, 2 * cascades),
                clock.left() < seconds / 2 ? Share.LAST : Share.EARLY,
                () -> Math.min(
                        4 * cascades, meter.effort().inTime() / meter.costs().score()));
        end();
        return played;
    }

    /** Code that runs for the first time takes about twice as long. */
    private static double leastPassSeconds(Meter meter) {
        return 2 * StreamingBound.SECTIONS * meter.costs().bound() / Pace.SECOND;
    }

    /** Those that the bound can draw in a share of the time left, with no more work than the run has done so far. */
    private static double cascadesIn(double share, Meter meter) {
        Schedule.Effort effort = meter.effort();
        return share
                * Math.min(effort.inTime(), 2 * effort.spent())
                / meter.costs().bound();
    }
}
