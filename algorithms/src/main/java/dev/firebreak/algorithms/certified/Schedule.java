package dev.firebreak.algorithms.certified;

import dev.firebreak.algorithms.Settings;
import org.jspecify.annotations.Nullable;

/** Decides after each round whether another is worth its work, and how large it is. */
final class Schedule {
    /** Shares of the gap asked for. A run that is within the first ends at once. */
    private static final double AMPLE = 0.55;

    /** A round aims at this one, which leaves room for a wrong forecast; and at the next if that is cheap. */
    private static final double AIM = 0.7;

    private static final double CHEAP_AIM = 0.5;

    /** Errors count as gone once they are under this share of the gap asked for, or that share of the lasting gap. */
    private static final double CONVERGED = 0.25;

    private static final double CONVERGED_OF_LASTING = 0.1;

    /** Seconds that a point of the ratio is worth, while the gap is within reach and once it is not. */
    private static final double POINT_IN_REACH = 15;

    private static final double POINT_OUT_OF_REACH = 1;

    /** A round draws its cascades anew, so one that is not this much larger than the last gains too little. */
    private static final double LEAST_GROWTH = 2;

    private static final double ROOM_FOR_ANOTHER = 4;

    /** The errors of a small round are too rough to plan a far larger one by. */
    private static final double MOST_GROWTH = 24;

    private static final double MOST_CASCADES = 1 << 28;

    /** Pairs cost several seconds, so unless there is time to use or a narrow gap, they wait for this much lasting gap. */
    private static final double WIDE_LASTING = 0.1;

    /** The share of a run's whole effort that a point of the ratio is worth there, and the least gain that counts even for a patient run. */
    private static final double POINT_OF_PAIRS = 0.1;

    private static final double LEAST_GAIN = 0.001;

    private final double gap;
    private final Pace pace;
    private final boolean patient;

    /** Whoever asks for a narrower gap than the default is ready to wait for it, up to ten times as long. */
    private final double eagerness;

    /** What comes after a round. */
    sealed interface Next {}

    /** Another round, of so much work. One that {@code fillsTime} leaves none for a further round. */
    record Round(double work, boolean meantAsLast, boolean fillsTime) implements Next {
        Round(double work, boolean meantAsLast) {
            this(work, meantAsLast, false);
        }
    }

    /** The end: with a reason, unless the gap was reached. */
    record End(@Nullable Stop stop) implements Next {}

    /**
     * @param last the work of the last round
     * @param spent the work of the whole run
     * @param inTime the work that there is time left for; infinite if there is no time limit
     */
    record Effort(double last, double spent, double inTime) {}

    /** A patient run has been given time to use, and so does not ask what a point of the ratio is worth. */
    Schedule(double gap, Pace pace, boolean patient) {
        this.gap = gap;
        this.pace = pace;
        this.patient = patient;
        eagerness = Math.clamp(Settings.defaults().gap() / gap, 1, 10);
    }

    Next after(double ratio, Outlook outlook, Effort effort) {
        double least = LEAST_GROWTH * effort.last();
        double bearable = Math.max(CONVERGED * gap, CONVERGED_OF_LASTING * outlook.lasting());
        boolean reached = ratio >= 1 - gap;
        boolean converged = outlook.errors().sum() <= bearable;
        double cheap = Math.min(
                pace.cheap() - effort.spent(),
                outlook.workFor(Math.max(CONVERGED * gap, CHEAP_AIM * gap - outlook.lasting())));
        double needed = Math.max(least, outlook.workFor(AIM * Math.max(bearable, gap - outlook.lasting())));
        double worthwhile = patient ? Double.POSITIVE_INFINITY : worthwhile(outlook, effort);
        double wanted = reached || converged ? cheap : Math.max(cheap, Math.min(needed, worthwhile));
        double work = Math.min(wanted, effort.inTime());
        if (ratio < 1 - AMPLE * gap && work >= least && outlook.cascades().score() < MOST_CASCADES) {
            // Where a forecast that proves too low would leave no time for a larger round, this one takes it all.
            boolean onlyChance = patient && !reached && !converged && effort.inTime() < ROOM_FOR_ANOTHER * work;
            return stepToward(onlyChance ? effort.inTime() : work, effort.last(), onlyChance);
        }
        if (reached || converged) {
            return new End(reached ? null : Stop.RELAXATION);
        }
        return new End(work >= least ? Stop.SIZE : wanted >= least ? Stop.TIME : Stop.EFFORT);
    }

    /** Whether a run that the path bound has ended so should go on with pairs. */
    boolean callsForPairs(Stop stop, Outlook outlook) {
        boolean converged = stop == Stop.RELAXATION
                || (stop != Stop.MEMORY && outlook.errors().sum() <= outlook.lasting());
        return converged && (patient || outlook.lasting() >= WIDE_LASTING / eagerness);
    }

    /** The work that is left for pairs once they have had so much. They get as much as the rounds before them. */
    double forPairs(double spent) {
        return patient ? Double.POSITIVE_INFINITY : eagerness * pace.most() - spent;
    }

    /** Whether a round with pairs is worth its work, if it would raise the ratio by this share. */
    boolean isWorthPairs(double gain, double work) {
        return gain >= LEAST_GAIN && (patient || work <= 100 * gain * eagerness * POINT_OF_PAIRS * pace.most());
    }

    /** The work that a patient run has time for, if that is too little for another round; otherwise 0. */
    double spare(Effort effort) {
        return patient && effort.inTime() < LEAST_GROWTH * effort.last() ? effort.inTime() : 0;
    }

    /** After a round in which nothing could be saved, and which so says nothing of the errors. */
    Next afterNothing(long cascades, Effort effort) {
        double allowed = patient ? effort.inTime() : Math.min(effort.inTime(), pace.cheap() - effort.spent());
        double work = Math.min(MOST_GROWTH * effort.last(), allowed);
        return work < LEAST_GROWTH * effort.last() || cascades >= MOST_CASCADES
                ? new End(Stop.NOTHING_SEEN)
                : new Round(work, false);
    }

    private double worthwhile(Outlook outlook, Effort effort) {
        double point = outlook.lasting() <= gap / 2 ? POINT_IN_REACH : POINT_OUT_OF_REACH;
        double worth = outlook.workWorth(100 * eagerness * point * Pace.SECOND);
        return Math.min(worth, eagerness * pace.most() - effort.spent());
    }

    /** Where one round cannot grow enough, the one between is kept small, since its cascades go to waste. */
    private static Round stepToward(double work, double last, boolean fillsTime) {
        return work <= MOST_GROWTH * last
                ? new Round(work, true, fillsTime)
                : new Round(Math.min(MOST_GROWTH * last, Math.sqrt(work * last)), false);
    }
}
