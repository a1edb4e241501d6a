package dev.firebreak.algorithms.problem;

import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.coverage.Budget;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Reachability;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.ic.Starts;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A {@link Scenario} on a graph that it has been checked against. {@link Scenario#on} makes one. */
public sealed interface Problem extends Serializable permits IcBlock, IcCounter, LtInterdict, LtAttack {

    Graph graph();

    /** All that is assumed besides the graph. */
    Scenario scenario();

    default ProblemKind kind() {
        return scenario().dynamics().problem();
    }

    /** The nodes that may start the rumor, which are all of them if it starts anywhere. */
    default Sources sources() {
        Outbreak outbreak = scenario().outbreak();
        return outbreak.startsAnywhere() ? Sources.all(graph().nodeCount()) : outbreak.sources();
    }

    /** A new drawer of the sources that start in each world. */
    default Starts starts() {
        return new Starts(sources(), scenario().outbreak().randomSource());
    }

    /** k, or qN. */
    default int nodeBudget() {
        return scenario().actions().nodeBudget();
    }

    /** The limit on removed edges, where the problem has one. */
    default int edgeBudget() {
        return scenario().actions().edgeBudget();
    }

    /** The user's own limits on what a plan may hold. */
    default Candidates candidates() {
        return scenario().actions().candidates();
    }

    /** What each node and arc takes from its budget. */
    default Costs costs() {
        return scenario().actions().costs();
    }

    /** The rumor's features, which spread independently, with the nodes' values in their weights. Most problems have one. */
    default List<Layer> layers() {
        List<Layer> given = scenario().dynamics().layers();
        Values values = scenario().objective().values();
        return (given == null ? Stream.of(new Layer(1, graph(), sources())) : given.stream())
                .map(layer -> layer.worth(values))
                .toList();
    }

    /** The worth of all that the rumor can reach, which no outbreak passes. Costs a search of the graph. */
    default double mostSpread() {
        Objective objective = scenario().objective();
        double mostTimes = objective.exposure() ? objective.horizon() + 1 : 1;
        return mostTimes
                * layers().stream()
                        .mapToDouble(layer -> Reachability.fromSources(layer.graph(), layer.sources()).stream()
                                .mapToDouble(layer::weightOf)
                                .sum())
                        .sum();
    }

    /** What its plans are made of. */
    default ItemSpace items() {
        return new ItemSpace(graph(), scenario().actions().bothWays());
    }

    /** Whether a plan may hold a source. */
    default boolean blocksSources() {
        return kind().has(Trait.REMOVES_SOURCES)
                || scenario().actions().blockSources()
                || scenario().outbreak().randomSource();
    }

    /** The ways in which this one goes beyond the plain problem of its kind. */
    default Set<Variant> variants() {
        Set<Variant> used = EnumSet.noneOf(Variant.class);
        kind().definition().variants().stream()
                .filter(variant -> variant.isUsedBy(this))
                .forEach(used::add);
        return used;
    }

    /** The same problem under other budgets. */
    default Problem withBudgets(int nodes, int edges) {
        return scenario().toBuilder()
                .nodeBudget(nodes)
                .edgeBudget(kind().removesEdges() ? edges : 0)
                .build()
                .on(graph());
    }

    /** The same outbreaks, with a spread that is the number of nodes reached, and so tells what playing one costs. */
    default Problem countingNodes() {
        return scenario().objective().countsNodes()
                ? this
                : scenario().toBuilder()
                        .values(Values.UNIT)
                        .exposure(false)
                        .build()
                        .on(graph());
    }

    /** All the rules on a plan.  */
    default Budget budget() {
        return Rules.budgetOf(this);
    }

    /** Whether some item within the budgets helps in some world. Costs a search of the graph. */
    @API(status = API.Status.INTERNAL)
    default boolean canSave() {
        int items = edgeBudget() > 0 ? items().size() : nodeBudget() > 0 ? graph().nodeCount() : 0;
        return items > 0 && IntStream.range(0, items).anyMatch(usefulBudget()::allows);
    }

    /** {@link #budget()} without the items that cannot help in any world. Costs a search of the graph. */
    default Budget usefulBudget() {
        return scenario().actions().efficacy() == 0
                ? budget().restrictedTo(item -> false)
                : kind().definition().usefulBudget(this);
    }

    /**
     * Checks that a plan obeys the rules and the budget.
     *
     * @throws BadInputException naming the first item that does not
     */
    default void requireFeasible(Plan plan) {
        Rules.requireFeasible(this, plan);
    }

    /**
     * The problem under which a given plan is judged: each budget of 0 becomes the least that holds the plan.
     *
     * @throws BadInputException if the plan breaks a rule even so
     */
    default Problem holding(Plan plan) {
        return Rules.holding(this, plan);
    }

    /** What a plan's items of one kind cost in all: {@link Budget#NODES} or {@link Budget#ARCS}. */
    @API(status = API.Status.INTERNAL)
    default double costOf(Plan plan, int kind) {
        Budget budget = budget();
        return items().of(plan)
                .intStream()
                .filter(item -> budget.kind(item) == kind)
                .mapToDouble(budget::cost)
                .sum();
    }
}
