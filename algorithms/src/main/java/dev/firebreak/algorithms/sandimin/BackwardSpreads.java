package dev.firebreak.algorithms.sandimin;

import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.kernels.estimate.Moments;
import dev.firebreak.kernels.ic.LockstepSearches;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.Draws;
import dev.firebreak.kernels.random.RandomStream;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;

/**
 * Samples whose mean is the spread under a plan, each from a search against the arcs from a random node at risk.
 *
 * <p>The node is infected if a source infects anything that the search finds. That is rare, so the sources' arcs are not
 * drawn: a sample is the chance that one of them is live, scaled to all the nodes at risk, plus the sources themselves.
 *
 * @param chances Pr[s -> v], for each out-neighbour of the sources
 */
record BackwardSpreads(Instance instance, Int2DoubleMap chances, Plan plan, RandomStream worlds)
        implements Sampler<Moments> {

    @Override
    public Worker<Moments> newWorker() {
        LockstepSearches searches = newSearches();
        BitSet exposed = new BitSet();
        chances.keySet().forEach(node -> exposed.set(node));
        return (from, to) -> {
            Moments block = new Moments();
            searches.products(
                    worlds::world,
                    from,
                    to,
                    node -> exposed.get(node) ? 1 - chances.get(node) : 1,
                    spared -> block.add(instance.sources().size() + instance.atRisk().length * (1 - spared)));
            return block;
        };
    }

    /** The sizes of the searches. */
    Sampler<Moments> sizes() {
        return () -> {
            LockstepSearches searches = newSearches();
            return (from, to) -> {
                Moments block = new Moments();
                searches.sizes(worlds::world, from, to, block::add);
                return block;
            };
        };
    }

    private LockstepSearches newSearches() {
        IntList closed = new IntArrayList(instance.sources().nodes());
        closed.addAll(plan.nodes());
        int[] roots = instance.atRisk();
        return new LockstepSearches(
                instance.reverse(), closed, world -> roots[Draws.below(Draws.of(world, -1), roots.length)]);
    }
}
