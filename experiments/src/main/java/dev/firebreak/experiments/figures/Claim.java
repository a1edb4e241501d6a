package dev.firebreak.experiments.figures;

import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.records.Status;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a paper says of a figure, or a check of ours on it. Make one with {@link #paper} or {@link #own}.
 *
 * @param statement exact enough to be false, with our threshold where the paper gives no number
 * @param published the paper's own value or words
 * @param check sees the results on real graphs alone, and is not called if there are none
 * @param section where the paper says it, such as "6.1" or "Table III"; empty for a check of ours
 * @param protocol turns the figure's protocol into this claim's
 */
public record Claim(
        String statement,
        String published,
        Function<Results, Finding> check,
        Origin origin,
        String section,
        UnaryOperator<Protocol> protocol) {

    /** Who makes a claim. */
    public enum Origin {
        PAPER,
        OWN;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A claim with its finding, as it is printed and stored.
     *
     * @param basis null if it was not run, or names no protocol
     * @param deviation what differs from the paper; empty if nothing does
     */
    public record Judged(
            String statement,
            String published,
            String measured,
            Verdict verdict,
            Origin origin,
            String section,
            @Nullable Basis basis,
            String deviation) {

        /** A verdict that names no paper's section or protocol, so that it counts as ours. */
        public Judged(String statement, String published, String measured, Verdict verdict) {
            this(statement, published, measured, verdict, Origin.OWN, "", null, "made on an earlier protocol of ours");
        }

        /** The basis as a table gives it. */
        public String basisLabel() {
            return basis == null ? "" : basis.label();
        }
    }

    public Claim {
        if (section.isEmpty() == (origin == Origin.PAPER)) {
            throw new IllegalArgumentException("a paper's claim names its section, and no other does: " + statement);
        }
    }

    /** A claim that names no section, and so counts as a check of ours. */
    public Claim(String statement, String published, Function<Results, Finding> check) {
        this(statement, published, check, Origin.OWN, "", UnaryOperator.identity());
    }

    /** What the authors say in that section. It is judged on the paper's own graphs alone, if they can decide it. */
    public static Claim paper(String section, String statement, String published, Function<Results, Finding> check) {
        return new Claim(statement, published, check, Origin.PAPER, section, UnaryOperator.identity());
    }

    /** A check of ours, which is judged on every real graph that ran. */
    public static Claim own(String statement, Function<Results, Finding> check) {
        return new Claim(statement, "", check);
    }

    /** A claim about these graphs. It can hold on some of them, but fails on them only if all of them ran. */
    public Claim about(Dataset... graphs) {
        return under(figure -> figure.onlyOn(List.of(graphs))
                .needingOnEveryGraph(Status.FINISHED, Status.TIMED_OUT, Status.OUT_OF_MEMORY));
    }

    /** A claim such as "up to 100 times", which any graph may yet make true. It fails only if all of the paper's ran. */
    public Claim overAllGraphs() {
        return under(figure -> figure.needingOnEveryGraph(Status.FINISHED));
    }

    /** A claim about the authors' program, such as its seconds or its memory, which ours cannot decide. */
    public Claim ofTheirProgram() {
        return under(Protocol::ofOtherCode);
    }

    /** For a claim that departs from the paper in a way that the rest of its figure does not. */
    public Claim under(UnaryOperator<Protocol> change) {
        return new Claim(statement, published, check, origin, section, figure -> change.apply(protocol.apply(figure)));
    }

    /** Judges it with no published protocol. */
    public Judged judge(Profile profile, Results results) {
        return judge(profile, Protocol.NONE, results);
    }

    public Judged judge(Profile profile, Protocol ofFigure, Results results) {
        Results real = results.onRealGraphs();
        if (profile == Profile.SMOKE) {
            return notRun("the smoke profile decides no claim");
        }
        if (real.isEmpty() && !results.isEmpty()) {
            return notRun("only stand-ins ran, and they decide no claim");
        }
        Protocol own = protocol.apply(ofFigure);
        Results named = own.named(real);
        if (origin == Origin.OWN || named.isEmpty()) {
            return judged(check.apply(real), own, real);
        }
        // The paper's own graphs first, then with their substitutes, and last the others.
        List<Judged> tries = Stream.of(
                        own.own(real), named, real.where(cell -> !named.runs().containsKey(cell)))
                .filter(runs -> !runs.isEmpty())
                .map(runs -> judged(check.apply(runs), own.followedBy(runs), runs))
                .toList();
        return tries.stream()
                .filter(tried -> tried.verdict() != Verdict.NOT_RUN)
                .findFirst()
                .orElse(tries.get(0));
    }

    /** The claim without a verdict, and the reason. */
    public Judged notRun(String why) {
        return new Judged(statement, published, why, Verdict.NOT_RUN, origin, section, null, "");
    }

    private Judged judged(Finding finding, Protocol own, Results seen) {
        if (finding.verdict() == Verdict.NOT_RUN) {
            return notRun(finding.measured());
        }
        List<String> wanting = own.wanting(seen);
        boolean mayYetHold = finding.verdict() == Verdict.DOES_NOT_HOLD
                && !wanting.isEmpty()
                && !own.named(seen).isEmpty();
        return new Judged(
                statement,
                published,
                finding.measured()
                        + (mayYetHold ? "; short of it, but it may hold on " + String.join(", ", wanting) : ""),
                mayYetHold ? Verdict.INCONCLUSIVE : finding.verdict(),
                origin,
                section,
                own.basis(seen),
                own.deviation(seen));
    }
}
