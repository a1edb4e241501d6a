package dev.firebreak.algorithms.certified;

/**
 * How much work a run may do. Work is counted, not timed, so that one seed gives one answer; two cores get through
 * about {@link #SECOND} of it in a second.
 *
 * @param first the work of the first round, which gives an early certificate
 * @param cheap the work that is not worth saving, and so is spent even when the gap has been reached
 * @param most all that a run with no time limit may do
 * @param training the least share of a round that goes on the plan
 */
record Pace(double first, double cheap, double most, double training) {
    static final double SECOND = 4e7;
    static final Pace DEFAULT = new Pace(0.15 * SECOND, 3 * SECOND, 34 * SECOND);

    Pace(double first, double cheap, double most) {
        this(first, cheap, most, 0.12);
    }

    /** A world in time holds every transmission and not only the first, so a good plan takes several times the work, and a larger share of it. */
    Pace inTime() {
        return new Pace(first, Math.min(most, 4 * cheap), most, 0.45);
    }
}
