package dev.firebreak.algorithms.certified.bound;

import dev.firebreak.algorithms.cascade.Cascade;
import dev.firebreak.algorithms.cascade.CascadeModel;
import dev.firebreak.algorithms.cascade.WorldModel;
import dev.firebreak.algorithms.certified.items.Slots;
import dev.firebreak.kernels.coverage.Budget;
import dev.firebreak.kernels.estimate.Moments;
import dev.firebreak.kernels.parallel.DeadlineExceededException;
import dev.firebreak.kernels.parallel.Workers;
import dev.firebreak.kernels.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Bounds what any plan saves, on cascades that are drawn, used once and forgotten.
 *
 * <p>A vertex is saved only if its chosen path is hit, so on each cascade saved(B) ≤ Z + Σ g(b) over b in B. The mean Z
 * plus a full budget of the largest mean g therefore bounds every plan, however the paths were chosen. They are chosen
 * by a {@link FractionalPlan} that learns from the cascades before, which drives the bound down to the optimum of the
 * linear relaxation (Lan, Nemirovski and Shapiro, Mathematical Programming 134, 2012).
 *
 * <p>A cascade of n vertices and m arcs costs O(m + n log n). Memory is O(nodes + arcs met), however many cascades are drawn.
 */
public final class StreamingBound {
    public static final int SECTIONS = 32;

    /** From so many nodes on, their sums outgrow the cache. Small loads are then deferred, and x follows {@link Leads}. */
    private static final int LARGE_GRAPH = 1 << 16;

    /** A pass that is cut short still counts if it has this many sections. */
    private static final int FEWEST_SECTIONS = 8;

    /** The steps in each section, as far as the batches then stay between these amounts of work. */
    private static final int STEPS = 16;

    private static final int FEWEST_STEPS = 4;
    private static final double LEAST_BATCH_WORK = 25_000;
    private static final double MOST_BATCH_WORK = 1 << 20;
    private static final int SMALLEST_BATCH = 4;

    /** A batch has at least this much work for each pair in the table, since a step looks at them all. */
    private static final double WORK_PER_CELL = 0.15;

    /** Small loads wait until they come to this share of what an item at the price collects in one batch. */
    private static final double HELD_BACK = 0.5;

    /** Fractional plans that save under this share of what the whole plan does are lost in noise. */
    private static final double LAGGING = 0.9;

    /** An item is worth the plan search's notice from this mean length on. */
    private static final double NOTABLE = 0.05;

    private final WorldModel model;
    private final Workers workers;
    private final Slots slots;
    private final FractionalPlan fractional;
    private final DeferredLoads deferred;
    private final Batch batch;
    private final RandomStream worlds;
    private final SlotSums batchLoads = new SlotSums();
    private final SlotSums sectionLoads = new SlotSums();

    /** It has no rows until {@link #usePairs}. */
    private PairTable pairs;

    private boolean paired;
    private boolean lagged;
    private int annealings;
    private long drawn;
    private double work;
    private double pairedWork;

    public StreamingBound(Budget budget, WorldModel model, RandomStream worlds, Workers workers) {
        this(budget, model, worlds, workers, budget.nodeCount() >= LARGE_GRAPH);
    }

    StreamingBound(Budget budget, WorldModel model, RandomStream worlds, Workers workers, boolean large) {
        deferred = new DeferredLoads(budget, large);
        this.worlds = worlds;
        slots = new Slots(budget);
        fractional = new FractionalPlan(slots, large);
        this.model = model;
        this.workers = workers;
        pairs = new PairTable(slots, fractional, 0, workers);
        batch = new Batch(model, fractional, deferred, workers);
        batch.chargeBy(() -> new PathLoads(fractional));
    }

    /**
     * Draws about so many cascades, and no fewer, and tries the plan on them too. x starts at the first plan, and at any that follows a pass in which it lagged.
     *
     * @param workEach about the {@link Cascade#work()} of one cascade
     * @param progress is told the cascades so far, over those asked for
     * @param goOn asked once those are drawn, and after each further section, whether to draw another
     * @throws DeadlineExceededException if the deadline leaves too little of the pass; otherwise that cuts it short
     */
    public Pass pass(IntList plan, long cascades, double workEach, DoubleConsumer progress, BooleanSupplier goOn) {
        if (drawn == 0 || lagged) {
            fractional.start(plan);
        }
        fractional.restart();
        batch.pairWith(plan);
        double perSection = Math.ceil((double) cascades / SECTIONS);
        int steps = stepsFor(perSection, workEach);
        int size = (int) Math.ceil(perSection / steps);
        deferred.restart(HELD_BACK * size * fractional.price(Budget.NODES));
        Totals totals = new Totals();
        try {
            while (totals.sections.size() < SECTIONS || goOn.getAsBoolean()) {
                drawSection(steps, size, workEach, totals);
                progress.accept((double) totals.sections.size() / SECTIONS);
            }
        } catch (DeadlineExceededException late) {
            if (totals.sections.size() < FEWEST_SECTIONS) {
                throw late;
            }
        }
        Pass pass = totals.pass();
        lagged = !paired
                && pass.mean(Pass.Section::relaxed) < LAGGING * pass.saved().mean();
        return pass;
    }

    /** Whether the cascades so far can have several routes to a vertex, which {@link #usePairs} and {@link #annealed} need. */
    public boolean hasRoutes() {
        return model instanceof CascadeModel && batch.hasRoutes();
    }

    /** From now on, charges a vertex with two routes to pairs of items where that is cheaper. They may take so much memory. */
    public void usePairs(long memoryBytes) {
        pairs = new PairTable(slots, fractional, memoryBytes, workers);
        pairs.admit();
        paired = true;
        lagged = false;
        batch.chargeBy(() -> new PairLoads(fractional, pairs));
    }

    /** Whether {@link #usePairs} has been called. */
    public boolean isPaired() {
        return paired;
    }

    /** The part of {@link #work} that was done with pairs. */
    public double pairedWork() {
        return pairedWork;
    }

    /** The most that the last pass may still have held back from any plan, over all its cascades. */
    double owed() {
        return deferred.owed();
    }

    /** The items that have a row of pairs. */
    int pairedItems() {
        return pairs.size();
    }

    /** The items of which the last pass's fractional plans took most, the largest share first, to a full budget. */
    public IntList rounded() {
        return fractional.rounded();
    }

    /** A whole plan that {@link Annealing} makes of them, on about so many cascades, which no pass meets. */
    public IntList annealed(double stretch, long cascades, double workEach) {
        return new Annealing(slots, fractional, stretch, model, workers)
                .run(worlds.child("annealing").child(annealings++), cascades, workEach);
    }

    /** The items of which they took any share worth noting. */
    public IntList notable() {
        return IntArrayList.toList(IntStream.range(0, slots.count())
                .filter(slot -> fractional.meanLength(slot) >= NOTABLE)
                .map(slots::item));
    }

    /** The cascades drawn so far. */
    public long cascades() {
        return drawn;
    }

    /** Their {@link Cascade#work()}. */
    public double work() {
        return work;
    }

    private int stepsFor(double cascades, double workEach) {
        double work = cascades * workEach;
        double steps = Math.max(FEWEST_STEPS, Math.min(STEPS, work / LEAST_BATCH_WORK));
        steps = Math.min(steps, work / (WORK_PER_CELL * pairs.size() * pairs.size()));
        return (int) Math.max(1, Math.min(cascades / SMALLEST_BATCH, Math.max(steps, work / MOST_BATCH_WORK)));
    }

    /** Sums are added in the order of the cascades, so that they do not depend on the threads. */
    private void drawSection(int steps, int size, double workEach, Totals totals) {
        Moments saved = new Moments();
        double after = 0;
        double conceded = 0;
        double collected = 0;
        for (int step = 0; step < steps; step++) {
            pairs.reprice();
            batch.draw(worlds, drawn, size, workEach, slots, batchLoads);
            drawn += size;
            for (int i = 0; i < size; i++) {
                saved.add(Math.max(0, batch.total[i] - batch.after[i]));
                after += batch.after[i];
                conceded += Math.max(0, batch.total[i] - batch.near[i]);
                work += batch.work[i];
                pairedWork += paired ? batch.work[i] : 0;
            }
            batchLoads.addTo(sectionLoads);
            batch.drainPairsTo(pairs);
            pairs.step(batchLoads);
            collected += fractional.step(batchLoads, size);
            batchLoads.clear();
        }
        double best = pairs.finishSection(sectionLoads).best(slots);
        if (totals.sections.size() >= FEWEST_SECTIONS) {
            pairs.admit();
        }
        double toMean = 1.0 / saved.count();
        double bound = Math.min(saved.mean() + toMean * after, toMean * (conceded + best));
        totals.sections.add(new Pass.Section(saved.mean(), toMean * after, bound, toMean * (conceded + collected)));
        totals.saved.addAll(saved);
        totals.conceded += conceded;
        sectionLoads.drainTo(totals.loads);
    }

    /** The finished sections of a pass. */
    private final class Totals {
        final List<Pass.Section> sections = new ArrayList<>();
        final Moments saved = new Moments();
        final SlotSums loads = new SlotSums();
        double conceded;

        Pass pass() {
            double pooled = (conceded + pairs.finishPass(loads).best(slots)) / saved.count();
            double apart =
                    sections.stream().mapToDouble(Pass.Section::bound).average().orElseThrow();
            return new Pass(sections, Math.min(pooled, apart) + owed() / saved.count(), saved);
        }
    }
}
