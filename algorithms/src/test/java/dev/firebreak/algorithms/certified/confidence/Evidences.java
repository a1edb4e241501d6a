package dev.firebreak.algorithms.certified.confidence;

import dev.firebreak.algorithms.certified.bound.Pass;
import dev.firebreak.algorithms.certified.bound.StreamingBound;
import dev.firebreak.kernels.estimate.Moments;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Evidence that is written down, and not drawn. */
public final class Evidences {
    private Evidences() {}

    /** Every cascade has these amounts. The count must be a multiple of the sections. */
    public static Evidence constant(int cascades, double saved, double after, double bound) {
        return of(cascades, bound, section -> new Pass.Section(saved, after, bound, saved));
    }

    /** Every cascade has the amounts of its section. */
    public static Evidence of(int cascades, double bound, IntFunction<Pass.Section> sections) {
        Moments saved = new Moments();
        for (int i = 0; i < cascades; i++) {
            saved.add(sections.apply(i % StreamingBound.SECTIONS).saved());
        }
        Pass pass = new Pass(
                IntStream.range(0, StreamingBound.SECTIONS).mapToObj(sections).toList(), bound, saved);
        return new Evidence(pass, new HeldOut.Runs(32));
    }
}
