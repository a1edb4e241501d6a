package dev.firebreak.algorithms.certified.bound;

import dev.firebreak.algorithms.cascade.WorldModel;
import dev.firebreak.algorithms.certified.items.Slots;
import dev.firebreak.kernels.parallel.Workers;
import dev.firebreak.kernels.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Turns a fractional plan into a whole one, by gradient ascent on what a random rounding of it saves. At first all items go
 * by one coin, so those of equal share are taken or left as a group: a community's gates count together, though each is
 * worth little alone. The coins then come apart, and with independent coins the best shares are 0 or 1.
 *
 * <p>It starts with more than the budget, so that a group is made whole before it has to compete. Each cascade is used
 * once, so the plan is fitted to no sample. It costs a few searches of each, and no memory.
 */
final class Annealing {
    private static final int MOST_STEPS = 1000;
    private static final int SMALLEST_BATCH = 2;

    /** The shares of the run by which the budget is the true one, and the coins are independent. */
    private static final double SHRUNK = 0.5;

    private static final double COOLED = 0.75;

    private final Slots slots;
    private final FractionalPlan shares;
    private final double stretch;
    private final Batch batch;
    private double together;

    /** {@code stretch} is the multiple of the budget that it starts with. */
    Annealing(Slots slots, FractionalPlan start, double stretch, WorldModel model, Workers workers) {
        this.slots = slots;
        this.stretch = stretch;
        shares = start.atItsMean(2 * stretch - 1);
        batch = new Batch(model, shares, DeferredLoads.none(slots.budget), workers);
        batch.chargeBy(() -> {
            MarginalLoads marginals = new MarginalLoads(shares);
            return (cascade, world, loads) -> {
                marginals.charge(cascade, RandomStream.of(world).key(), together, loads);
                return 0;
            };
        });
    }

    /** Draws about so many cascades, and returns the items of the largest mean shares once it has cooled. */
    IntList run(RandomStream worlds, long cascades, double workEach) {
        int size = (int) Math.max(SMALLEST_BATCH, cascades / MOST_STEPS);
        long steps = Math.max(1, cascades / size);
        SlotSums loads = new SlotSums();
        for (long step = 0; step < steps; step++) {
            if (step == (long) (COOLED * steps)) {
                shares.restart();
            }
            double done = (double) step / steps;
            together = Math.clamp((COOLED - done) / (COOLED - SHRUNK), 0, 1);
            shares.stretchBudget(StrictMath.pow(stretch, Math.max(0, 1 - done / SHRUNK)));
            batch.draw(worlds, step * size, size, workEach, slots, loads);
            shares.step(loads, size);
            loads.clear();
        }
        return shares.rounded();
    }
}
