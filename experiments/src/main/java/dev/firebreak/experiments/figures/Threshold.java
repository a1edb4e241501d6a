package dev.firebreak.experiments.figures;

import org.apiguardian.api.API;

/** The values that a claim accepts. Each bound is accepted too, unless the threshold is strict. */
@API(status = API.Status.INTERNAL)
public record Threshold(double least, double most, boolean strict) {

    public static Threshold atLeast(double least) {
        return between(least, Double.POSITIVE_INFINITY);
    }

    public static Threshold atMost(double most) {
        return between(Double.NEGATIVE_INFINITY, most);
    }

    public static Threshold between(double least, double most) {
        return new Threshold(least, most, false);
    }

    public static Threshold above(double least) {
        return new Threshold(least, Double.POSITIVE_INFINITY, true);
    }

    public static Threshold below(double most) {
        return new Threshold(Double.NEGATIVE_INFINITY, most, true);
    }

    /** Holds if it accepts the reading's whole range, and does not if it accepts none of it. */
    Verdict judge(Reading reading) {
        if (clearsLeast(reading.low()) && clearsMost(reading.high())) {
            return Verdict.HOLDS;
        }
        return clearsLeast(reading.high()) && clearsMost(reading.low()) ? Verdict.INCONCLUSIVE : Verdict.DOES_NOT_HOLD;
    }

    /** How far inside a value is; negative outside. */
    double margin(double value) {
        return Math.min(value - least, most - value);
    }

    private boolean clearsLeast(double value) {
        return value > least || (value == least && (!strict || Double.isInfinite(least)));
    }

    private boolean clearsMost(double value) {
        return value < most || (value == most && (!strict || Double.isInfinite(most)));
    }
}
