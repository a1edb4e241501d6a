package dev.firebreak.experiments.figures;

import java.util.Locale;

/** How near a run came to its paper's experiment. Only the first is a verdict on the paper. */
public enum Basis {
    /** The paper's protocol, on at least one of the figure's own graphs. */
    PUBLISHED,
    /** The paper's protocol, on other graphs, or under a choice that the paper leaves open and that decides the result. */
    OTHER_GRAPHS,
    /** Fewer samples or points than the paper's, on whatever graphs. */
    REDUCED,
    /** The claim is about the authors' program, and ours ran in its place. */
    OTHER_CODE;

    /** The word in a table, such as "other-graphs". */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
