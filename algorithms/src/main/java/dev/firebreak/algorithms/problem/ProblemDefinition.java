package dev.firebreak.algorithms.problem;

import dev.firebreak.algorithms.cascade.CascadeModel;
import dev.firebreak.algorithms.cascade.Hops;
import dev.firebreak.algorithms.cascade.WorldModel;
import dev.firebreak.kernels.coverage.Budget;
import dev.firebreak.kernels.coverage.ForestSamples;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * All that makes a problem what it is. The evaluator, the certified solver, the command line and the reports ask a
 * problem's definition, and never test which problem they hold.
 *
 * <p>Each definition lives in its problem's own package, has a public constructor without arguments, and is listed in
 * {@link ProblemKind}. Its methods are only given problems of its own kind.
 */
public interface ProblemDefinition {

    /** The name on the command line and in records, such as {@code ic-block}. */
    String id();

    Words words();

    /** What a plan may do, what the problem may be given, and what is known of its objective. */
    Set<Trait> traits();

    default boolean has(Trait trait) {
        return traits().contains(trait);
    }

    /** The ways of posing it that an algorithm must opt in to. Every problem takes costs. */
    default Set<Variant> variants() {
        return Set.of(Variant.COSTS);
    }

    /** The assumptions that have a meaning for it, and that its simulation and its samples obey. It refuses the rest. */
    default Set<Assumption> assumptions() {
        return Set.of();
    }

    /** Builds the problem. It ignores the terms that its traits give it no use for, where {@link Scenario#on} refuses them. */
    default Problem create(Terms terms) {
        return terms.scenario(ProblemKind.parse(id())).on(terms.graph());
    }

    /**
     * Refuses a graph on which the problem's model is not defined.
     *
     * @throws dev.firebreak.kernels.BadInputException naming the cause
     */
    default void requireValid(Graph graph) {}

    /** The problem's budget, without the items that cannot help in any world. */
    default Budget usefulBudget(Problem problem) {
        return Reach.budgetWithin(problem);
    }

    /** The nodes that a layer's rumor may reach under a plan that works from the start. Unless overridden, a plan removes its items. */
    default IntPredicate atRisk(Problem problem, Layer layer, Plan plan) {
        ItemSpace items = problem.items();
        IntSet removed = new IntOpenHashSet(items.of(plan));
        Sources sources = layer.sources();
        int[] distance = Hops.from(
                layer.graph(),
                IntStream.range(0, sources.size())
                        .filter(i -> sources.probability(i) > 0 && !removed.contains(sources.node(i)))
                        .map(sources::node),
                (tail, head) -> layer.graph().probability(tail, head) > 0
                        && !removed.contains(head)
                        && (plan.arcs().isEmpty() || !removed.contains(items.ofArc(tail, head))));
        return node -> distance[node] != Hops.NEVER;
    }

    /** How the rumor plays out. Every plan is scored on this. */
    Simulation.Factory simulation(Problem problem);

    /** Plays several plans as the simulation would, by a shorter way if the problem has one. */
    @API(status = API.Status.INTERNAL)
    default Lineup lineup(Problem problem) {
        return Lineup.bySimulation(simulation(problem));
    }

    /**
     * The samples that the certified solver plans and bounds on.
     *
     * @param bounded whether no sample may weigh more than all that the rumor can reach, as a strict certificate needs
     */
    Sampling sampling(Problem problem, boolean bounded);

    /** Cheap samples for a plan in a hurry, if the problem has them: trees in which an item saves at least its subtree. */
    @API(status = API.Status.INTERNAL)
    default Optional<Function<RandomStream, Sampler<ForestSamples>>> trees(Problem problem) {
        return Optional.empty();
    }

    /**
     * Two views of the rumor, in each of which every plan saves its true worth on average.
     *
     * @param scoring the cheapest way to learn what one given plan saves
     */
    record Sampling(@API(status = API.Status.INTERNAL) WorldModel worlds, Scoring.Factory scoring) {
        @API(status = API.Status.INTERNAL)
        public Sampling {}

        public Sampling(CascadeModel cascades, Scoring.Factory scoring) {
            this((WorldModel) cascades, scoring);
        }

        /** The worlds of a scenario in which time changes nothing. */
        public CascadeModel cascades() {
            if (worlds instanceof CascadeModel timeless) {
                return timeless;
            }
            throw new IllegalStateException("worlds in time are no plain cascades");
        }
    }
}
