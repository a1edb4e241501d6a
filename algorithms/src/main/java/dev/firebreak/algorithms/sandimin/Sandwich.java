package dev.firebreak.algorithms.sandimin;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.stopping.Opim;
import dev.firebreak.kernels.coverage.ForestSamples;
import dev.firebreak.kernels.coverage.SetSamples;
import dev.firebreak.kernels.estimate.Bounds;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** One run of the paper's parts: the two breads, the filling, and the choice among them. */
final class Sandwich {
    static final double DEFAULT_EPSILON = 0.2;

    private final IcBlock problem;
    private final RunContext context;
    private final Frontier frontier;
    private final Instance instance;
    private final SpreadEstimator spread;
    private final double epsilon;
    private final double delta;

    private Sandwich(IcBlock problem, Frontier frontier, Instance instance, RunContext context) {
        this.problem = problem;
        this.frontier = frontier;
        this.context = context;
        this.instance = instance;
        spread = new SpreadEstimator(instance, frontier, context.random("spread"), context);
        epsilon = context.settings().epsilonOr(DEFAULT_EPSILON);
        delta = context.settings().deltaFor(problem.graph().nodeCount());
    }

    /** Runs a method, unless the answer is plain: nothing to choose, or budget enough to block every out-neighbour of the sources. */
    static Solution solve(IcBlock problem, RunContext context, Function<Sandwich, Solution> method) {
        Frontier frontier = new Frontier(problem);
        if (frontier.fitsBudget() || problem.nodeBudget() == 0) {
            return Solution.of(frontier.byScore(), 0);
        }
        Instance instance = Instance.of(problem);
        return Arrays.stream(instance.atRisk()).anyMatch(problem.candidates()::allowsNode)
                ? method.apply(new Sandwich(problem, frontier, instance, context))
                : Solution.of(Plan.EMPTY, 0);
    }

    /** LSBM: measures coverage in units of the estimated spread, where OPIM-C has n. */
    Solution lowerBread() {
        double beta = context.settings().beta();
        return maximiseLowerBound(spread.estimate(Plan.EMPTY, beta, delta / 6), beta);
    }

    /** OPBM: OPIM-C as it stands, on CP sequences. */
    Solution lowerBreadByOpim() {
        return maximiseLowerBound(problem.graph().nodeCount(), 0);
    }

    /** GSBM, on our backward search. */
    Solution upperBread() {
        return maximiseUpperBound(instance::lrrSets);
    }

    /** GSBM, on the paper's Algorithm 3. */
    Solution publishedUpperBread() {
        return maximiseUpperBound(instance::globalSampling);
    }

    private Solution maximiseUpperBound(Function<RandomStream, Sampler<SetSamples>> sampler) {
        int atRisk = instance.atRisk().length;
        Opim rule = new Opim(epsilon, delta, logPlans(atRisk), 1, 0, frontier.optimumFloor() / atRisk);
        return solution(rule.run(SetSamples::new, sampler, problem.budget(), context.random("gsbm"), context));
    }

    /** LHGA. */
    Solution filling() {
        return Solution.of(frontier.byScore(), 0);
    }

    /** The part with the least estimated spread; the first on a tie. Samples and notes are those of all the parts. */
    Solution best(List<Solution> parts) {
        Plan best = Plan.EMPTY;
        double least = Double.POSITIVE_INFINITY;
        for (Solution part : parts) {
            double estimate = spread.estimate(part.plan(), context.settings().gamma(), delta);
            if (estimate < least) {
                best = part.plan();
                least = estimate;
            }
        }
        long samples = parts.stream().mapToLong(Solution::samples).sum();
        List<String> notes =
                parts.stream().flatMap(part -> part.notes().stream()).distinct().toList();
        return new Solution(best, samples, List.of(), notes, null);
    }

    private Solution maximiseLowerBound(double unit, double beta) {
        int nonSources = problem.graph().nodeCount() - problem.sources().size();
        Opim rule = new Opim(epsilon, delta, logPlans(nonSources), unit, beta, frontier.optimumFloor());
        return solution(rule.run(
                ForestSamples::new, instance::dominatorForests, problem.budget(), context.random("lsbm"), context));
    }

    private double logPlans(int nodes) {
        return Bounds.logChoose(nodes, problem.nodeBudget());
    }

    private Solution solution(Opim.Result result) {
        Solution solution = Solution.of(Plan.ofItems(problem.graph(), result.items()), result.samples());
        return result.guaranteed()
                ? solution
                : solution.withNote("the candidates save too little to measure, so the guarantee does not apply");
    }
}
