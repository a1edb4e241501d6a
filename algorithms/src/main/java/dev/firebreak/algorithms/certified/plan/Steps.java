package dev.firebreak.algorithms.certified.plan;

/** Sizes the requests for a sample that is drawn against the clock: they double, and then shrink as the time runs out. */
final class Steps {
    private final int least;
    private long size;
    private double secondsLeft;

    Steps(int least, double secondsLeft) {
        this.least = least;
        this.secondsLeft = secondsLeft;
        size = least;
    }

    boolean hasTime() {
        return secondsLeft > 0;
    }

    long size() {
        return size;
    }

    /** Says what the last request has left. */
    void leave(double seconds) {
        size = (long) Math.max(least, size * Math.min(2, seconds / (secondsLeft - seconds) / 2));
        secondsLeft = seconds;
    }
}
