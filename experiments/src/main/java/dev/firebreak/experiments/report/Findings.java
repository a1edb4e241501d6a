package dev.firebreak.experiments.report;

import dev.firebreak.algorithms.Certificate;
import dev.firebreak.algorithms.evaluate.Score;
import dev.firebreak.algorithms.goal.Items;
import dev.firebreak.algorithms.goal.Target;
import dev.firebreak.algorithms.goal.TargetResult;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.experiments.charts.Labels;
import dev.firebreak.kernels.estimate.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Puts a certificate and a target into words, for the summary and the page alike. The saving has one estimate, the
 * evaluator's, and bounds are rounded outward and never across an estimate as it is printed.
 */
public final class Findings {
    /** Under this ratio, the least spread is put first if it says more. */
    private static final double WEAK_RATIO = 0.9;

    private static final int DIGITS = 4;

    private final SolvedProblem solved;
    private final Score score;
    private final String unit;
    private final boolean brief;

    public Findings(SolvedProblem solved) {
        this(solved, false);
    }

    /** With no more digits than a reader who must decide has use for. */
    static Findings forPage(SolvedProblem solved) {
        return new Findings(solved, true);
    }

    private Findings(SolvedProblem solved, boolean brief) {
        this.brief = brief;
        this.solved = solved;
        score = solved.score();
        unit = new ScenarioWords(solved.problem()).unit();
    }

    /** The same as {@link Score#agreeing}. */
    public static Certificate agreeing(Certificate proof, Score score) {
        return score.agreeing(proof);
    }

    /** A mean with its 95% interval. */
    public static String interval(Estimate estimate) {
        return Labels.interval(estimate.mean(), estimate.ci95());
    }

    /** What a certificate says, the stronger statement first. Each is a clause that starts with "this plan" or "the". */
    public List<String> statements(Certificate proof) {
        String ofSaving = ofSaving(proof);
        if (proof.leastSpread() <= 0) {
            return List.of(ofSaving);
        }
        String ofSpread = "the rumor reaches " + mean(score.spreadAfter()) + " " + unit
                + " under this plan, and at least " + leastSpread(proof) + " under any within the budget";
        return leadsWithSpread(proof) ? List.of(ofSpread, ofSaving) : List.of(ofSaving, ofSpread);
    }

    /** Such as "95% confidence". */
    public static String confidence(double level) {
        return percent(level, 6) + " confidence";
    }

    /** Such as "at most 56.1 nodes, 50% of the spread before". */
    public static String target(TargetResult result) {
        return target(result, "nodes");
    }

    /** The same, in this problem's unit. */
    public String goal(TargetResult result) {
        return target(result, unit);
    }

    private static String target(TargetResult result, String unit) {
        Target target = result.target();
        return "at most " + Target.spread(result.spread()).text() + " " + unit
                + (target.percentage() ? ", " + target.text() + " of the spread before" : "");
    }

    /** Such as "met: 14 nodes are enough, and no 12 are". */
    public String verdict(TargetResult result) {
        Plan plan = solved.solution().plan();
        Items items = result.target().items();
        int tooFew = result.leastBudget() == null ? 0 : result.leastBudget() - 1;
        boolean mixed = !(items == Items.NODES ? plan.arcs() : plan.nodes()).isEmpty();
        boolean costed = !solved.problem().costs().isUnit();
        if (result.verdict() == TargetResult.Verdict.MET && !mixed) {
            return "met: " + (costed ? enoughCost(result, tooFew) : enoughItems(result, tooFew));
        }
        String verdict = switch (result.verdict()) {
            case MET -> "met by this plan";
            case UNDECIDED -> "not shown to be met by this plan";
            case MISSED -> "not met by this plan";
            case UNREACHABLE -> "not met by this plan, nor by any of " + items.id() + " alone";
        };
        String none = costed
                ? "no " + items.id() + " that cost " + tooFew + " in all"
                : "no " + (tooFew == 1 ? "single " + singular(items) : tooFew + " " + items.id());
        return tooFew < 1
                ? verdict
                : verdict + "; " + none + (mixed ? " alone" : "") + (tooFew == 1 && !costed ? " is" : " are")
                        + " enough";
    }

    /** Such as "4.5 of 5 for nodes", if there are costs and a budget. */
    public Optional<String> cost() {
        Problem problem = solved.problem();
        List<String> parts = new ArrayList<>();
        for (Items items : Items.values()) {
            int budget = items == Items.NODES ? problem.nodeBudget() : problem.edgeBudget();
            if (budget > 0 && !problem.costs().isUnit()) {
                parts.add(Labels.number(items.costOf(problem, solved.solution().plan())) + " of " + budget + " for "
                        + items.id());
            }
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", parts));
    }

    boolean leadsWithSpread(Certificate proof) {
        return proof.ratio() < WEAK_RATIO
                && proof.leastSpread() > proof.ratio() * score.spreadAfter().mean();
    }

    static String ratio(Certificate proof) {
        return percent(proof.ratio(), 3);
    }

    String leastSpread(Certificate proof) {
        BigDecimal bound = rounded(proof.leastSpread(), RoundingMode.FLOOR);
        return plain(
                score.runs() < Score.FEWEST_TO_JUDGE ? bound : bound.min(new BigDecimal(mean(score.spreadAfter()))));
    }

    /** The mean, to the digits that its interval gives it. */
    private String mean(Estimate estimate) {
        return (brief ? Rounded.interval(estimate) : interval(estimate)).replaceFirst(" ±.*", "");
    }

    /** Rounded down, so that only the whole is 100%. */
    static String percent(double share, int digits) {
        // 1 - 0.07 is a hair under 0.93, which must not cost it a digit.
        double mended = share < 1 ? Math.min(share * (1 + 1e-12), 1 - 1e-12) : 1;
        return plain(new BigDecimal(mended).movePointRight(2).round(new MathContext(digits, RoundingMode.FLOOR))) + "%";
    }

    /** Whether it is proved that every plan is as good as none. A ratio of 100% would then mislead. */
    static boolean nothingToSave(Certificate proof) {
        return proof.upperBound() <= 0 && proof.ratio() == 1;
    }

    private String ofSaving(Certificate proof) {
        if (nothingToSave(proof)) {
            return "this plan saves nothing, and no plan within the budget can save anything";
        }
        if (proof.ratio() == 0) {
            return "this plan is not shown to save any share of what the best one does"
                    + (proof.upperBound() > 0 ? ", which is at most " + mostSaved(proof) : "");
        }
        return "this plan saves " + (proof.ratio() < 1 ? "at least " : "") + ratio(proof)
                + " of what the best one does, and no plan within the budget saves more than " + mostSaved(proof);
    }

    private String mostSaved(Certificate proof) {
        BigDecimal bound = rounded(proof.upperBound(), RoundingMode.CEILING);
        return plain(score.runs() < Score.FEWEST_TO_JUDGE ? bound : bound.max(new BigDecimal(mean(score.saved()))));
    }

    private static String enoughItems(TargetResult result, int tooFew) {
        Items items = result.target().items();
        if (result.budget() <= 1) {
            return result.budget() == 0 ? "no plan is needed" : "1 " + singular(items) + " is enough";
        }
        return result.budget() + " " + items.id() + " are enough"
                + (tooFew < 1 ? "" : tooFew == 1 ? ", and no single one is" : ", and no " + tooFew + " are");
    }

    private static String enoughCost(TargetResult result, int tooFew) {
        return result.budget() == 0
                ? "no plan is needed"
                : "a budget of " + result.budget() + " for "
                        + result.target().items().id() + " is enough"
                        + (tooFew < 1 ? "" : ", and one of " + tooFew + " is not");
    }

    private static String singular(Items items) {
        return items == Items.NODES ? "node" : "edge";
    }

    /** With all of its whole digits, and past the rounding of the sums that gave it. */
    private BigDecimal rounded(double bound, RoundingMode outward) {
        BigDecimal value = new BigDecimal(bound, new MathContext(12));
        return bound >= 1000
                ? value.setScale(0, outward)
                : value.round(new MathContext(brief ? DIGITS - 1 : DIGITS, outward));
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
