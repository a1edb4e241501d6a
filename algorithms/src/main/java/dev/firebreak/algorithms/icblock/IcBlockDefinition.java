package dev.firebreak.algorithms.icblock;

import dev.firebreak.algorithms.cascade.CascadeModel;
import dev.firebreak.algorithms.cascade.TimelineModel;
import dev.firebreak.algorithms.problem.Assumption;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Lineup;
import dev.firebreak.algorithms.problem.PlanEffects;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.ProblemDefinition;
import dev.firebreak.algorithms.problem.Simulation;
import dev.firebreak.algorithms.problem.Trait;
import dev.firebreak.algorithms.problem.Variant;
import dev.firebreak.algorithms.problem.Words;
import dev.firebreak.algorithms.sandimin.SandwichSamplers;
import dev.firebreak.kernels.coverage.Budget;
import dev.firebreak.kernels.coverage.ForestSamples;
import dev.firebreak.kernels.ic.LiveArcs;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.RandomStream;
import dev.firebreak.kernels.time.TimedModel;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Defines {@link IcBlock}. */
public final class IcBlockDefinition implements ProblemDefinition {
    private static final Set<Trait> TRAITS = Set.of(Trait.REMOVES_EDGES, Trait.UNCERTAIN_SOURCES);

    @Override
    public String id() {
        return "ic-block";
    }

    @Override
    public Words words() {
        return new Words(
                "Block", "Independent cascade: an infected node has one chance to pass the rumor along each edge.");
    }

    @Override
    public Set<Trait> traits() {
        return TRAITS;
    }

    @Override
    public Set<Variant> variants() {
        return Set.of(Variant.EDGE_BUDGET, Variant.UNCERTAIN_SOURCES, Variant.COSTS);
    }

    @Override
    public Set<Assumption> assumptions() {
        return Set.of(
                Assumption.BLOCK_SOURCES,
                Assumption.RANDOM_SOURCE,
                Assumption.VALUES,
                Assumption.EFFICACY,
                Assumption.BOTH_WAYS,
                Assumption.CONTACT_LOG,
                Assumption.START,
                Assumption.HORIZON,
                Assumption.DELAYS,
                Assumption.EXPOSURE,
                Assumption.ACT_AT,
                Assumption.RECOVERY);
    }

    @Override
    public Budget usefulBudget(Problem problem) {
        Budget timeless = ProblemDefinition.super.usefulBudget(problem);
        return Timing.matters(problem.scenario()) ? timeless.restrictedTo(Timing.withinTime(problem)) : timeless;
    }

    @Override
    public Simulation.Factory simulation(Problem problem) {
        if (problem.scenario().isTimed()) {
            return simulation(problem, Timing.modelOf(problem));
        }
        return PlanEffects.of(problem).on(BlockingSimulator.factory(problem, LiveArcs.forward(problem.graph())));
    }

    @Override
    public Sampling sampling(Problem problem, boolean bounded) {
        if (Timing.matters(problem.scenario())) {
            TimedModel model = Timing.modelOf(problem);
            return new Sampling(
                    new TimelineModel(problem::mostSpread, () -> new Timelines(problem, model)),
                    simulation(problem, model).scoring());
        }
        LiveArcs arcs = LiveArcs.forward(Timing.everLive(problem));
        CascadeModel cascades = new CascadeModel(
                problem::mostSpread,
                () -> problem.edgeBudget() > 0
                        ? new CuttingCascades(problem.graph(), new Infections(problem, arcs))
                        : new BlockingCascades(new Infections(problem, arcs)));
        PlanEffects effects = PlanEffects.of(problem);
        return new Sampling(
                effects.on(cascades),
                effects.on(BlockingSimulator.factory(problem, arcs)).scoring());
    }

    /** Dominator trees have a vertex for each node, and count them all alike. */
    @Override
    @API(status = API.Status.INTERNAL)
    public Optional<Function<RandomStream, Sampler<ForestSamples>>> trees(Problem problem) {
        return problem.edgeBudget() == 0 && problem.scenario().assumptions().isEmpty()
                ? Optional.of(worlds -> SandwichSamplers.dominatorForests((IcBlock) problem, worlds))
                : Optional.empty();
    }

    @Override
    @API(status = API.Status.INTERNAL)
    public Lineup lineup(Problem problem) {
        return SharedCascades.suits(problem) ? new SharedCascades(problem) : Lineup.bySimulation(simulation(problem));
    }

    private static Simulation.Factory simulation(Problem problem, TimedModel model) {
        Simulation.Factory plain = () -> new TimedSimulator(problem, model);
        return PlanEffects.of(problem).on(plain);
    }
}
