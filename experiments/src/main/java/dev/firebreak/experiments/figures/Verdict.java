package dev.firebreak.experiments.figures;

import java.util.Locale;

/** What the results say of a claim. */
public enum Verdict {
    HOLDS,
    DOES_NOT_HOLD,
    /** Nothing that ran can decide it. */
    NOT_RUN,
    /** It ran, but noise, a missing graph or a test that cannot tell leaves it open. */
    INCONCLUSIVE;

    /** The words in a table, such as "does not hold". */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
