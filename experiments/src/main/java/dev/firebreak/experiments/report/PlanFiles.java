package dev.firebreak.experiments.report;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.evaluate.Curve;
import dev.firebreak.algorithms.explain.Explanation;
import dev.firebreak.algorithms.explain.Explanation.Step;
import dev.firebreak.algorithms.explain.Outcomes;
import dev.firebreak.experiments.figures.Csv;
import dev.firebreak.experiments.figures.Tables;
import dev.firebreak.experiments.records.AtomicFiles;
import dev.firebreak.kernels.coverage.Budget;
import dev.firebreak.kernels.estimate.Estimate;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** A plan with its {@link Explanation}, as a page and as a table. */
public final class PlanFiles {
    private final Briefing briefing;
    private final ItemNames names;

    /** Explains the plan, which takes seconds. */
    public PlanFiles(SolvedProblem solved, RunContext context) {
        this(new Briefing(
                solved,
                Explanation.of(solved.problem(), solved.solution().plan(), solved.score(), context),
                Curve.NONE,
                null,
                context.settings().seed()));
    }

    @API(status = API.Status.INTERNAL)
    public PlanFiles(Briefing briefing) {
        this.briefing = briefing;
        names = new ItemNames(briefing.solved().problem().items());
    }

    /** One HTML file that needs no other, and no network. */
    public void writePage(Path file) {
        AtomicFiles.write(file, new PlanPage(briefing).render());
    }

    /**
     * A row for each step. An edge runs from {@code node} to {@code to}. The range of outcomes is the whole plan's, and so
     * stands in the last row alone. {@code evaluate --plan} reads it back.
     */
    public void writeCsv(Path file) {
        Explanation explained = briefing.explanation();
        List<Step> steps = explained.steps();
        Budget budget = briefing.solved().problem().budget();
        Map<Step, Integer> places = new HashMap<>();
        steps.forEach(step -> places.put(step, places.size() + 1));
        Tables.Builder<Step> table = new Tables.Builder<>("plan", steps)
                .whole("step", step -> Optional.ofNullable(places.get(step)))
                .text("kind", step -> names.items().isNode(step.item()) ? "node" : "edge")
                .text("node", step -> id(step.item(), 0))
                .text("to", step -> id(step.item(), 1))
                .number("cost", step -> Optional.of(budget.cost(step.item())))
                .estimate("saves", step -> Optional.of(step.saves()))
                .estimate("savedSoFar", step -> Optional.of(step.total()))
                .estimate("lostIfDropped", step -> Optional.of(step.lostIfDropped()))
                .text("shields", step -> shields(step, node -> id(node.node(), 0)))
                .text("shieldsLost", step -> shields(step, node -> Rounded.about(node.lost())))
                .text(
                        "substitute",
                        step -> substitute(step)
                                .map(other -> id(other.item(), 0))
                                .orElse(""))
                .text(
                        "substituteTo",
                        step -> substitute(step)
                                .map(other -> id(other.item(), 1))
                                .orElse(""))
                .estimate("lostIfSwapped", step -> substitute(step).map(Explanation.Substitute::lost));
        Predicate<Step> last = step -> step.equals(steps.getLast());
        table.number("large", step -> Optional.of(explained.large()).filter(value -> last.test(step)));
        for (String when : List.of("before", "after")) {
            Outcomes outcomes = when.equals("before") ? explained.before() : explained.after();
            Estimate chance = outcomes.chanceOfAtLeast(explained.large());
            table.estimate(when + "LargeChance", step -> Optional.of(chance).filter(value -> last.test(step)));
            for (int percent : Outcomes.REPORTED) {
                table.number(
                        when + "P" + percent,
                        step -> Optional.of(outcomes.quantile(percent / 100.0)).filter(value -> last.test(step)));
            }
        }
        Csv.write(table.build(), file);
    }

    private String id(int item, int end) {
        List<String> ids = names.ids(item);
        return end < ids.size() ? ids.get(end) : "";
    }

    private static String shields(Step step, Function<Explanation.Shielded, String> text) {
        return step.shields().stream().map(text).collect(Collectors.joining("; "));
    }

    private static Optional<Explanation.Substitute> substitute(Step step) {
        return Optional.ofNullable(step.substitute());
    }
}
