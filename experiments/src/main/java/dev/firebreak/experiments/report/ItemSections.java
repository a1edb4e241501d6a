package dev.firebreak.experiments.report;

import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.em;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;
import static j2html.TagCreator.text;

import dev.firebreak.algorithms.Certificate;
import dev.firebreak.algorithms.explain.Explanation;
import dev.firebreak.algorithms.explain.Explanation.Step;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.experiments.charts.Axis;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.ChartHtml;
import dev.firebreak.experiments.charts.Labels;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.kernels.coverage.Budget;
import dev.firebreak.kernels.estimate.Estimate;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parts of a plan's page that go through its items: why each is there, and what the budget buys. */
final class ItemSections {
    /** The page says how few steps give this share of the saving. */
    private static final double MOST_OF_IT = 0.8;

    private static final int MOST_SHIELDED = 3;

    private final Problem problem;
    private final Explanation explanation;
    private final List<Step> steps;
    private final @Nullable Certificate certificate;
    private final ItemNames names;
    private final Budget budget;
    private final String unit;

    ItemSections(SolvedProblem solved, Explanation explanation, @Nullable Certificate certificate) {
        this.explanation = explanation;
        this.certificate = certificate;
        problem = solved.problem();
        steps = explanation.steps();
        names = new ItemNames(problem.items());
        budget = problem.budget();
        unit = new ScenarioWords(problem).unit();
    }

    DomContent reasons() {
        double most =
                steps.stream().mapToDouble(step -> step.lostIfDropped().mean()).reduce(Double.MIN_NORMAL, Math::max);
        Cards<Integer> table = new Cards<>(
                        IntStream.range(0, steps.size()).boxed().toList())
                .column(
                        "Step",
                        row -> each(
                                span(Integer.toString(row + 1)).withClass("place"),
                                action(steps.get(row).item())));
        if (budget.costs() != null) {
            table.number(
                    "Cost", row -> text(Labels.number(budget.cost(steps.get(row).item()))));
        }
        table.number("Lost if dropped", row -> loss(steps.get(row).lostIfDropped(), most))
                .column("Shields most", row -> shields(steps.get(row)))
                .column("Best substitute", row -> substitute(steps.get(row).substitute()))
                .number("Adds", row -> text(seen(steps.get(row).saves())))
                .number(
                        "Saved so far",
                        row -> text(Rounded.interval(steps.get(row).total())));
        return each(
                h2("Why each item is there"),
                p(
                        em("Lost if dropped"),
                        text(" is how many more " + unit + " the rumor reaches if that item alone is left out. It "),
                        em("shields"),
                        text(" those who would bear that loss; beside each is "
                                + (problem.scenario().objective().countsNodes()
                                        ? "the rise in its chance of being reached"
                                        : "its part of the loss")
                                + ". The "),
                        em("substitute"),
                        text(" is the best replacement found within the budget. What a step "),
                        em("adds"),
                        text(" is its saving on top of the steps before it.")),
                table.render());
    }

    DomContent budget() {
        List<Point> curve = new ArrayList<>(List.of(Point.at(0, Value.of(0))));
        double spent = 0;
        for (Step step : steps) {
            spent += budget.cost(step.item());
            curve.add(Point.at(spent, Value.of(step.total().mean(), step.total().ci95())));
        }
        Panel panel = Panel.lines(
                "",
                Axis.linear(budget.costs() != null ? "cost so far" : "steps taken"),
                Axis.linear(unit + " saved"),
                List.of(Series.of("the plan's first steps", curve)));
        if (certificate != null && certificate.upperBound() > 0) {
            panel = panel.withReference("no plan within the budget saves more", certificate.upperBound());
        }
        Chart chart = Chart.of("The saving against the budget", List.of(panel))
                .withNote("A plan made for a smaller budget may save more than the first steps of this one.");
        return section(h2("What the budget buys"), p(returns()), ChartHtml.of(chart));
    }

    private String returns() {
        Step last = steps.getLast();
        double whole = last.total().mean();
        int enough = 1
                + (int) steps.stream()
                        .takeWhile(step -> step.total().mean() < MOST_OF_IT * whole)
                        .count();
        String early = whole > 0 && enough < steps.size()
                ? (enough == 1 ? "The first step gives " : "The first " + enough + " steps give ")
                        + Findings.percent(steps.get(enough - 1).total().mean() / whole, 2) + " of the saving. "
                : "";
        Explanation.Addition next = explanation.next();
        return early + "The last step adds " + Rounded.interval(last.saves()) + " " + unit + ". "
                + (next == null
                        ? "No single further item was found to help."
                        : "With a larger budget, the next would be " + names.name(next.item()) + ", which adds "
                                + Rounded.interval(next.saves())
                                + (budget.costs() == null
                                        ? ""
                                        : " at a cost of " + Labels.number(budget.cost(next.item())))
                                + ".");
    }

    private DomContent action(int item) {
        boolean node = problem.items().isNode(item);
        return each(
                text(node ? problem.kind().definition().words().nodeVerb() + " " : "Remove "),
                b(names.html(item)),
                text(node && problem.scenario().outbreak().sources().contains(item) ? ", a source" : ""));
    }

    private static DomContent loss(Estimate lost, double most) {
        return each(
                text(seen(lost)),
                div().withClass("bar").withStyle("width: " + Math.round(100 * Math.max(0, lost.mean()) / most) + "%"));
    }

    private DomContent shields(Step step) {
        boolean chances = problem.scenario().objective().countsNodes();
        List<Explanation.Shielded> shown =
                step.shields().stream().limit(MOST_SHIELDED).toList();
        return shown.isEmpty()
                ? span(step.lostIfDropped().mean() > 0 ? "too few outbreaks to say" : "none seen")
                        .withClass("faint")
                : each(
                        shown,
                        node -> span(
                                        node.node() == step.item() ? em("itself") : names.html(node.node()),
                                        span("\u00a0("
                                                        + (chances
                                                                ? Rounded.chance(node.lost())
                                                                : Rounded.about(node.lost()))
                                                        + ")")
                                                .withClass("faint"),
                                        text(" "))
                                .withClass("entry"));
    }

    private DomContent substitute(Explanation.@Nullable Substitute other) {
        if (other == null) {
            return span("none found").withClass("faint");
        }
        Estimate lost = other.lost();
        String effect = Math.abs(lost.mean()) <= lost.ci95()
                ? "no clear difference"
                : lost.mean() > 0
                        ? "loses " + Rounded.interval(lost)
                        : "better by " + Rounded.interval(new Estimate(-lost.mean(), lost.ci95()));
        return each(names.html(other.item()), div(effect).withClass("faint effect"));
    }

    /** A sample with no difference does not show that there is none. */
    private static String seen(Estimate difference) {
        return difference.mean() == 0 && difference.ci95() == 0 ? "none seen" : Rounded.interval(difference);
    }
}
