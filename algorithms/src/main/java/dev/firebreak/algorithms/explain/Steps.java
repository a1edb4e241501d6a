package dev.firebreak.algorithms.explain;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.cascade.Cascade;
import dev.firebreak.algorithms.certified.plan.Substitutes;
import dev.firebreak.algorithms.evaluate.Score;
import dev.firebreak.algorithms.explain.Explanation.Addition;
import dev.firebreak.algorithms.explain.Explanation.Step;
import dev.firebreak.algorithms.explain.Explanation.Substitute;
import dev.firebreak.algorithms.problem.Lineup;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.kernels.estimate.Estimate;
import dev.firebreak.kernels.estimate.Moments;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plays three variants of a plan for each of its items: up to that item, without it, and with its substitute. */
final class Steps {
    /** Every lineup starts with no plan, the whole plan, and the steps before its own. */
    private static final int COMMON = 3;

    private static final int VARIANTS = 3;
    private static final int ITEMS_TOGETHER = (Lineup.CHEAP_TOGETHER - COMMON) / VARIANTS;

    /** In simulations: what storing a cascade for the substitutes costs, and going over it for one item. */
    private static final double STORING = 40;

    private static final double REVISING = 2;

    /** In simulations: playing a world without an item, and naming the nodes that it and the whole plan reach. */
    private static final double SHIELDING = 5;

    /** A short score is no reason to choose the substitutes badly. */
    private static final int FEWEST_CASCADES = 2000;

    private final Problem problem;
    private final IntList items;
    private final Score score;
    private final RunContext context;
    private final Effort effort;
    private final Lineup lineup;
    private final Substitutes substitutes;
    private final long runs;

    /** {@code rest} is what the later steps save. */
    private record Tally(Moments saves, Moments total, Moments rest, Moments dropped, Moments swapped) {
        Tally() {
            this(new Moments(), new Moments(), new Moments(), new Moments(), new Moments());
        }
    }

    Steps(Problem problem, Plan plan, Score score, Effort effort, RunContext context) {
        this.problem = problem;
        this.score = score;
        this.effort = effort;
        this.context = context;
        items = problem.items().of(plan);
        lineup = problem.kind().definition().lineup(problem);
        int together = Math.max(1, Math.min(ITEMS_TOGETHER, items.size()));
        double cost = lineup.cost(COMMON + VARIANTS * together) * items.size() / together;
        runs = items.isEmpty() ? score.runs() : Math.min(score.runs(), effort.worlds(cost));
        long cascades =
                Math.min(Math.max(FEWEST_CASCADES, score.runs()), effort.fewWorlds(STORING + REVISING * items.size()));
        substitutes = items.isEmpty()
                ? new Substitutes(IntList.of(), Cascade.NO_ITEM)
                : Substitutes.find(problem, items, cascades, context);
    }

    long runs() {
        return runs;
    }

    List<Step> measure() {
        if (items.isEmpty()) {
            return List.of();
        }
        List<Tally> tallies = new ArrayList<>();
        for (int first = 0; first < items.size(); first += ITEMS_TOGETHER) {
            context.report("measuring item " + (first + 1) + " of " + items.size());
            tallies.addAll(play(first, Math.min(items.size(), first + ITEMS_TOGETHER)));
        }
        Shields shields =
                new Shields(problem, items, Math.min(runs, effort.fewWorlds(SHIELDING * items.size())), context);
        Moments whole = tallies.get(items.size() - 1).total;
        boolean shared = runs < score.runs() && whole.mean() > 0;
        double scale = shared ? score.saved().mean() / whole.mean() : 1;
        List<Step> steps = new ArrayList<>();
        for (Tally tally : tallies) {
            int step = steps.size();
            Estimate saves = tally.saves.estimate();
            Estimate total = shared ? shareOf(score.saved(), tally, whole) : tally.total.estimate();
            int substitute = substitutes.instead().getInt(step);
            steps.add(new Step(
                    items.getInt(step),
                    new Estimate(scale * saves.mean(), Math.hypot(scale * saves.ci95(), (scale - 1) * saves.mean())),
                    step == items.size() - 1 ? score.saved() : total,
                    tally.dropped.estimate(),
                    shields.of(step),
                    substitute == Cascade.NO_ITEM ? null : new Substitute(substitute, tally.swapped.estimate())));
        }
        return List.copyOf(steps);
    }

    @Nullable
    Addition next() {
        if (substitutes.next() == Cascade.NO_ITEM) {
            return null;
        }
        IntList larger = new IntArrayList(items);
        larger.add(substitutes.next());
        Moments saves = new Moments();
        play(List.of(items, larger), block -> addDifferences(saves, block[0], block[1]));
        return new Addition(substitutes.next(), saves.estimate());
    }

    private List<Tally> play(int first, int end) {
        List<IntList> plans = new ArrayList<>(List.of(IntList.of(), items, items.subList(0, first)));
        for (int step = first; step < end; step++) {
            plans.add(items.subList(0, step + 1));
            plans.add(replacing(items, step, Cascade.NO_ITEM));
            plans.add(replacing(items, step, substitutes.instead().getInt(step)));
        }
        List<Tally> tallies = Stream.generate(Tally::new).limit(end - first).toList();
        play(plans, block -> {
            double[] unchecked = block[0];
            double[] whole = block[1];
            double[] earlier = block[2];
            int at = COMMON;
            for (Tally tally : tallies) {
                double[] soFar = block[at++];
                addDifferences(tally.saves, earlier, soFar);
                addDifferences(tally.total, unchecked, soFar);
                addDifferences(tally.rest, soFar, whole);
                addDifferences(tally.dropped, block[at++], whole);
                addDifferences(tally.swapped, block[at++], whole);
                earlier = soFar;
            }
        });
        return tallies;
    }

    private void play(List<IntList> plans, Consumer<double[][]> sink) {
        context.open(lineup.play(plans.stream().map(problem.items()::plan).toList(), context.random("evaluator")))
                .next(runs, sink);
    }

    /** The items with another in one place, or with none there. */
    static IntList replacing(IntList items, int place, int other) {
        IntList changed = new IntArrayList(items);
        changed.removeInt(place);
        if (other != Cascade.NO_ITEM) {
            changed.add(other);
        }
        return changed;
    }

    private static void addDifferences(Moments moments, double[] spreads, double[] others) {
        for (int run = 0; run < spreads.length; run++) {
            moments.add(Lineup.difference(spreads[run], others[run]));
        }
    }

    /** A ratio estimate: the steps' share r of the whole, times the saving. Its error is that of (1 - r) total - r rest. */
    private static Estimate shareOf(Estimate saved, Tally tally, Moments whole) {
        double share = tally.total.mean() / whole.mean();
        double squaredError = (1 - share) * Math.pow(tally.total.estimate().ci95(), 2)
                + share * Math.pow(tally.rest.estimate().ci95(), 2)
                - share * (1 - share) * Math.pow(whole.estimate().ci95(), 2);
        double error = Math.sqrt(Math.max(0, squaredError)) * saved.mean() / whole.mean();
        return new Estimate(share * saved.mean(), Math.hypot(error, share * saved.ci95()));
    }
}
