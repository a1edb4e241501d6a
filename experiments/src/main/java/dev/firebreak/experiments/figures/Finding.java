package dev.firebreak.experiments.figures;

import dev.firebreak.experiments.charts.Labels;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A verdict, and the measured values that it rests on, in a few words. */
public record Finding(Verdict verdict, String measured) {

    public static Finding of(boolean holds, String measured) {
        return new Finding(holds ? Verdict.HOLDS : Verdict.DOES_NOT_HOLD, measured);
    }

    public static Finding notRun(String why) {
        return new Finding(Verdict.NOT_RUN, why);
    }

    /** Holds if every value passes. It reports their range, each followed by {@code unit}; no value decides nothing. */
    public static Finding every(List<Double> values, DoublePredicate test, String unit) {
        return values.isEmpty() ? unfinished() : of(values.stream().allMatch(test::test), range(values, unit));
    }

    /** Holds if some value passes. */
    public static Finding some(List<Double> values, DoublePredicate test, String unit) {
        return values.isEmpty() ? unfinished() : of(values.stream().anyMatch(test::test), range(values, unit));
    }

    /** Holds if more than half of the values pass. */
    public static Finding most(List<Double> values, DoublePredicate test, String unit) {
        long passed = values.stream().filter(test::test).count();
        return values.isEmpty()
                ? unfinished()
                : of(2 * passed > values.size(), range(values, unit) + ", true in " + passed);
    }

    /** Holds if both do, and does not if either does not. */
    @API(status = API.Status.INTERNAL)
    public Finding and(Finding other) {
        Verdict weaker = Stream.of(Verdict.DOES_NOT_HOLD, Verdict.NOT_RUN, Verdict.INCONCLUSIVE)
                .filter(found -> found == verdict || found == other.verdict)
                .findFirst()
                .orElse(Verdict.HOLDS);
        return new Finding(weaker, measured.equals(other.measured) ? measured : measured + "; " + other.measured);
    }

    /** The same verdict, with some words that say what the measured values are. */
    public Finding about(String words) {
        return verdict == Verdict.NOT_RUN ? this : new Finding(verdict, words + " " + measured);
    }

    /**
     * A test that something useless passes too cannot tell, so it is inconclusive where it would hold.
     *
     * @param control the same measure of what {@code who} names, such as "doing nothing"
     */
    @API(status = API.Status.INTERNAL)
    public Finding unlessAlsoPassedBy(String who, Readings control, Threshold threshold) {
        long passing = control.passing(threshold);
        return verdict != Verdict.HOLDS || passing == 0
                ? this
                : new Finding(
                        Verdict.INCONCLUSIVE,
                        measured + "; but " + who + " passes too, in " + passing + " of "
                                + control.all().size() + " settings");
    }

    /** For a paper's vague word: a failure stands only if the lenient reading of it, which {@code words} give, fails too. */
    @API(status = API.Status.INTERNAL)
    public Finding unlessExcusedBy(String words, Finding lenient) {
        return verdict != Verdict.DOES_NOT_HOLD
                ? this
                : new Finding(
                        lenient.verdict == verdict ? verdict : Verdict.INCONCLUSIVE,
                        measured + "; read as " + words + ": " + lenient.verdict.label());
    }

    /** The cells that would decide it did not finish. */
    public static Finding unfinished() {
        return notRun("the cells that decide it did not run, or did not finish");
    }

    /** Such as "1.2x to 35x in 12 settings". */
    public static String range(List<Double> values, String unit) {
        String least = Labels.number(Collections.min(values)) + unit;
        return values.size() == 1
                ? least
                : least + " to " + Labels.number(Collections.max(values)) + unit + " in " + values.size() + " settings";
    }
}
