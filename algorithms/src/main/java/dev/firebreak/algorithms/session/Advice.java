package dev.firebreak.algorithms.session;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.evaluate.Evaluator;
import dev.firebreak.algorithms.evaluate.Model;
import dev.firebreak.algorithms.evaluate.Score;
import dev.firebreak.algorithms.problem.Assumption;
import dev.firebreak.algorithms.problem.Candidates;
import dev.firebreak.algorithms.problem.Costs;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.Scenario;
import dev.firebreak.algorithms.problem.Values;
import dev.firebreak.kernels.coverage.Budget;
import dev.firebreak.kernels.estimate.Digits;
import dev.firebreak.kernels.estimate.Estimate;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.parallel.DeadlineExceededException;
import dev.firebreak.kernels.time.Start;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Says when the question is at fault and not the plan: nothing can be saved, or far more by blocking the sources. */
final class Advice {
    /** Blocking the sources does far better if it leaves no more than this share of what the plan leaves. */
    private static final double FAR_BETTER = 2.0 / 3;

    /** The rival plan is played until about this many nodes have been reached, within these numbers of runs. */
    private static final double EFFORT = 2e6;

    private static final long FEWEST_RUNS = 32;
    private static final long MOST_RUNS = 2000;

    private Advice() {}

    static Outcome addTo(Scored scored, RunContext context) {
        Outcome outcome = scored.outcome();
        Problem problem = outcome.problem();
        boolean budgeted = problem.nodeBudget() > 0 || problem.edgeBudget() > 0;
        if (budgeted && scored.score().saved().mean() == 0 && !problem.canSave()) {
            outcome = outcome.withNote("no plan can save anything: " + obstacle(problem));
        }
        try {
            return onSources(problem, scored.score(), context)
                    .map(outcome::withNote)
                    .orElse(outcome);
        } catch (DeadlineExceededException stopped) {
            return outcome;
        }
    }

    /** Lifts one limit after another, and names the first without which something could be saved. */
    private static String obstacle(Problem problem) {
        Scenario.Builder eased = problem.scenario().toBuilder();
        Predicate<Scenario.Builder> helps =
                scenario -> scenario.build().on(problem.graph()).canSave();
        if (helps.test(eased.efficacy(1))) {
            return "with an efficacy of 0, no item ever works";
        } else if (helps.test(eased.costs(Costs.UNIT))) {
            return "all that could help costs more than the budget";
        } else if (helps.test(eased.candidates(Candidates.ALL))) {
            return "no candidate lies where the rumor can pass";
        } else if (helps.test(eased.values(Values.UNIT))) {
            return "all that a plan could shield is worth 0";
        } else if (helps.test(eased.actAt(0))) {
            return "the plan takes hold when the outbreak is over";
        } else if (helps.test(eased.exposure(false).horizon(Double.POSITIVE_INFINITY))) {
            return "the rumor reaches no other node by the horizon";
        } else if (helps.test(eased.start(new Start.First()))) {
            return "the sources meet nobody after the start";
        }
        String cause = "the rumor can reach no node but its sources";
        return !mayBeToldToBlockSources(problem)
                ? cause
                : cause
                        + "; add --block-sources to let a plan hold those, or --random-source if one unknown node starts it";
    }

    private static boolean mayBeToldToBlockSources(Problem problem) {
        return problem.nodeBudget() > 0
                && !problem.blocksSources()
                && problem.kind().definition().assumptions().contains(Assumption.BLOCK_SOURCES);
    }

    private static Optional<String> onSources(Problem problem, Score score, RunContext context) {
        if (!mayBeToldToBlockSources(problem)) {
            return Optional.empty();
        }
        Problem blocking =
                problem.scenario().toBuilder().blockSources(true).build().on(problem.graph());
        Plan rival = loudestSources(blocking);
        if (rival.size() == 0) {
            return Optional.empty();
        }
        long runs = (long) Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, EFFORT / Evaluator.typicalSize(problem, context)));
        Estimate left = Evaluator.score(Model.of(blocking), rival, runs, context.random("advice"), context)
                .spreadAfter();
        Estimate after = score.spreadAfter();
        double least = after.mean() - after.ci95();
        return least > 0 && left.mean() + left.ci95() <= FAR_BETTER * least
                ? Optional.of("blocking " + (rival.size() < problem.sources().size() ? rival.size() + " of " : "")
                        + "the sources would leave about " + Digits.of(left.mean(), 3) + " where this plan leaves "
                        + Digits.of(after.mean(), 3) + "; if a plan may hold them, add --block-sources")
                : Optional.empty();
    }

    /** The sources that infect most directly for their cost, as far as the budget goes. */
    private static Plan loudestSources(Problem problem) {
        Graph graph = problem.graph();
        Sources sources = problem.sources();
        Budget budget = problem.budget();
        double[] loudness = new double[sources.size()];
        Arrays.setAll(loudness, i -> {
            int node = sources.node(i);
            double victims = IntStream.range(
                            graph.out().start(node), graph.out().end(node))
                    .mapToDouble(at -> graph.probability(node, graph.out().neighbour(at)))
                    .sum();
            return sources.probability(i) * (1 + victims) / budget.cost(node);
        });
        int[] order = IntStream.range(0, sources.size()).toArray();
        IntArrays.stableSort(order, (one, other) -> Double.compare(loudness[other], loudness[one]));
        IntList chosen = new IntArrayList();
        double spent = 0;
        for (int i : order) {
            int node = sources.node(i);
            if (budget.allows(node) && budget.fits(node, spent)) {
                chosen.add(node);
                spent += budget.cost(node);
            }
        }
        return problem.items().plan(chosen);
    }
}
