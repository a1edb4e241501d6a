package dev.firebreak.algorithms.certified.confidence;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.problem.Scoring;
import dev.firebreak.kernels.estimate.Moments;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.RandomStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** Scores plans on worlds that nothing else has seen. That is cheaper than a bound, and narrows both its sides. */
public final class HeldOut {
    private final Scoring.Factory scoring;
    private final RunContext context;
    private final RandomStream worlds;
    private int calls;

    /** A plan's score, dealt out into as many sections as a pass has. */
    public static final class Runs implements Serializable {
        private static final long serialVersionUID = 1L;

        final Moments saved = new Moments();
        final double[] savedSums;
        final double[] afterSums;

        /** The section of the next run. */
        private int section;

        /** No runs yet. */
        public Runs(int sections) {
            savedSums = new double[sections];
            afterSums = new double[sections];
        }

        public long count() {
            return saved.count();
        }

        private void add(double spreadBefore, double spreadAfter) {
            saved.add(spreadBefore - spreadAfter);
            savedSums[section] += spreadBefore - spreadAfter;
            afterSums[section] += spreadAfter;
            section = (section + 1) % savedSums.length;
        }

        private void addAll(Runs block) {
            saved.addAll(block.saved);
            Arrays.setAll(savedSums, i -> savedSums[i] + block.savedSums[i]);
            Arrays.setAll(afterSums, i -> afterSums[i] + block.afterSums[i]);
        }
    }

    public HeldOut(Scoring.Factory scoring, RandomStream worlds, RunContext context) {
        this.scoring = scoring;
        this.context = context;
        this.worlds = worlds;
    }

    /** Plays about so many worlds, the same number for each section. */
    public Runs score(Plan plan, long runs, int sections) {
        Runs total = new Runs(sections);
        long even = runs - runs % sections;
        if (even > 0) {
            context.open(sampler(scoring, plan, worlds.child(calls++), sections))
                    .next(even, total::addAll);
        }
        return total;
    }

    /** What each plan saves on average over the same worlds, which no certificate then meets. */
    public double[] compare(List<Plan> plans, long runs) {
        RandomStream shared = worlds.child(calls++);
        return plans.stream()
                .mapToDouble(plan -> {
                    Runs total = new Runs(1);
                    context.open(sampler(scoring, plan, shared, 1)).next(runs, total::addAll);
                    return total.saved.mean();
                })
                .toArray();
    }

    private static Sampler<Runs> sampler(Scoring.Factory scoring, Plan plan, RandomStream worlds, int sections) {
        return () -> {
            Scoring own = scoring.newScoring(plan);
            return (from, to) -> {
                Runs block = new Runs(sections);
                block.section = (int) (from % sections);
                Scoring.Listener listener = block::add;
                for (long run = from; run < to; run++) {
                    own.play(worlds.world(run), listener);
                }
                return block;
            };
        };
    }
}
