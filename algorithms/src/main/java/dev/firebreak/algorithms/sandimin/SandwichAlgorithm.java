package dev.firebreak.algorithms.sandimin;

import dev.firebreak.algorithms.Algorithm;
import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.ProblemKind;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The algorithms of Wang et al., "Efficient Influence Minimization via Node Blocking", PVLDB 2024, <a
 * href="https://doi.org/10.14778/3675034.3675042">doi:10.14778/3675034.3675042</a>.
 *
 * <p>The nodes saved by blocking, D_s, are not submodular. The paper maximises a submodular lower bound D^L and upper
 * bound D^U, each to within 1 - 1/e - ε with probability 1 - δ, and keeps the best plan. Defaults: ε = 0.2, β = γ =
 * 0.1, δ = 1/n.
 *
 * <p>With C live edges in all the samples, and T nodes kept from them in trees of depth up to h (1 for D^U), time O(n +
 * m + C log C + T h) and memory O(n + m + T). The sample count doubles until the stopping rule is met.
 */
public abstract sealed class SandwichAlgorithm implements Algorithm {
    private final String id;
    private final String description;
    private final Function<Sandwich, Solution> method;

    private SandwichAlgorithm(String id, String description, Function<Sandwich, Solution> method) {
        this.id = id;
        this.description = description;
        this.method = method;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Set<ProblemKind> problems() {
        return Set.of(ProblemKind.IC_BLOCK);
    }

    @Override
    public final Solution solve(Problem problem, RunContext context) {
        return Sandwich.solve((IcBlock) problem, context, method);
    }

    /** The best of LSBM, GSBM and LHGA (Algorithm 1), with the paper's own sampler in GSBM. */
    public static final class PublishedSandImin extends SandwichAlgorithm {
        public PublishedSandImin() {
            super(
                    "sandimin-published",
                    "SandIMIN with GSBM's sampler as published, which is far slower",
                    run -> run.best(List.of(run.lowerBread(), run.publishedUpperBread(), run.filling())));
        }
    }

    /** The same plans in distribution, with our backward search in GSBM. */
    public static final class SandImin extends SandwichAlgorithm {
        public SandImin() {
            super(
                    "sandimin",
                    "SandIMIN: the best of LSBM, GSBM and LHGA, with our backward sampler in GSBM",
                    run -> run.best(List.of(run.lowerBread(), run.upperBread(), run.filling())));
        }
    }

    /** The better of LSBM and LHGA, which gives up the computable ratio for speed. */
    public static final class SandIminMinus extends SandwichAlgorithm {
        public SandIminMinus() {
            super(
                    "sandimin-minus",
                    "SandIMIN-: the better of LSBM and LHGA",
                    run -> run.best(List.of(run.lowerBread(), run.filling())));
        }
    }

    /** Maximises D^L (Algorithm 4). Its guarantee can fail where rare cascades are huge: see the manual. */
    public static final class Lsbm extends SandwichAlgorithm {
        public Lsbm() {
            super("lsbm", "LSBM: maximises a submodular lower bound, on dominator trees", Sandwich::lowerBread);
        }
    }

    /** Maximises D^U (section 5.2), drawing a whole cascade for each sample (Algorithm 3). */
    public static final class PublishedGsbm extends SandwichAlgorithm {
        public PublishedGsbm() {
            super(
                    "gsbm-published",
                    "GSBM with its sampler as published: a whole cascade for each sample",
                    Sandwich::publishedUpperBread);
        }
    }

    /** The same plans in distribution, by our backward search. */
    public static final class Gsbm extends SandwichAlgorithm {
        public Gsbm() {
            super("gsbm", "GSBM: maximises a submodular upper bound, with our backward sampler", Sandwich::upperBread);
        }
    }

    /** Maximises D^L under OPIM-C's own bounds, which are sound, at about n / spread times LSBM's samples. */
    public static final class Opbm extends SandwichAlgorithm {
        public Opbm() {
            super("opbm", "OPBM: LSBM's samples under OPIM-C's stopping rule", Sandwich::lowerBreadByOpim);
        }
    }
}
