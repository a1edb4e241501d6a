package dev.firebreak.algorithms.certified;

import dev.firebreak.algorithms.certified.bound.StreamingBound;
import dev.firebreak.algorithms.certified.plan.Planner;
import dev.firebreak.algorithms.problem.ItemSpace;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.kernels.parallel.DeadlineExceededException;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/** The plan that a run certifies: the solver's own, which gets better from round to round, or one that was given. */
sealed interface Contender {
    /** A plan is chosen anew only on a sample this much larger than the last. */
    double RETRAINING_GROWTH = 1.5;

    Plan plan();

    /** Whether the run has found a plan, which is worth returning even with no certificate. */
    boolean isFound();

    /** What choosing plans has taken so far. */
    Training training();

    /** That of the worlds that certify it. A given plan may be this solver's own, and must not meet those that guided it. */
    String purpose();

    /** Finds a first plan, on the smallest of samples. If {@link #hurry} is sure to follow, it runs only the code of that. */
    default void start(boolean hurried, Consumer<String> progress) {}

    /** Finds better ones, on samples well under the size wanted. */
    default void pilot(LongSupplier wanted) {}

    /**
     * Chooses the plan on one sample, within the seconds that the two say are left for drawing it and for searching it.
     * Returns whether that work was of a kind that shows how fast the bound will be.
     */
    default boolean hurry(DoubleSupplier drawing, DoubleSupplier searching) {
        return false;
    }

    /** Takes over a better plan, and puts it in order on so many cascades. */
    default void become(Plan better, long cascades) {}

    /** Chooses the plan anew on about so many cascades, if that could make it better. */
    default void improve(double cascades, StreamingBound hints, Consumer<String> progress) {}

    /** Whether only the memory keeps it from a larger sample. */
    boolean isOutOfMemory();

    /**
     * The effort that has gone into plans.
     *
     * @param cascades all that were drawn, and {@code drawnWork} their work
     * @param searchWork that of all the searches
     * @param latest the plan's own sample
     */
    record Training(long cascades, double drawnWork, double searchWork, Planner.Trained latest) {}

    /** Someone else's plan. */
    record Given(Plan plan) implements Contender {
        @Override
        public boolean isFound() {
            return false;
        }

        @Override
        public Training training() {
            return new Training(0, 0, 0, Planner.Trained.NONE);
        }

        @Override
        public String purpose() {
            return "certified rival";
        }

        @Override
        public boolean isOutOfMemory() {
            return false;
        }
    }

    /** The planner's latest plan, which is empty at first. */
    final class Own implements Contender {
        private final Planner planner;
        private final ItemSpace items;
        private boolean searched;

        Own(Planner planner, ItemSpace items) {
            this.planner = planner;
            this.items = items;
        }

        @Override
        public Plan plan() {
            return items.plan(training().latest().items());
        }

        @Override
        public boolean isFound() {
            return planner.hasPlan();
        }

        @Override
        public Training training() {
            Planner.Trained latest = isFound() ? planner.trained() : Planner.Trained.NONE;
            return new Training(planner.cascades(), planner.drawnWork(), planner.searchWork(), latest);
        }

        @Override
        public String purpose() {
            return "certified bound";
        }

        @Override
        public void start(boolean hurried, Consumer<String> progress) {
            planner.start(hurried);
            progress.accept("a first plan is ready");
        }

        @Override
        public void pilot(LongSupplier wanted) {
            planner.pilot(wanted);
        }

        @Override
        public boolean hurry(DoubleSupplier drawing, DoubleSupplier searching) {
            // A later round must not replace this plan by one from a smaller sample.
            searched = true;
            return !planner.trainInTime(drawing, searching);
        }

        @Override
        public void become(Plan better, long cascades) {
            planner.adopt(items.of(better), Math.min(cascades, planner.largestSample()));
        }

        @Override
        public void improve(double cascades, StreamingBound hints, Consumer<String> progress) {
            long size = (long) Math.min(cascades, (double) planner.largestSample());
            if (!searched || size >= RETRAINING_GROWTH * planner.trained().cascades()) {
                progress.accept(String.format(Locale.ROOT, "choosing a plan on %,d cascades", size));
                planner.train(size, hints.rounded(), hints.notable());
                searched = true;
            }
        }

        /** The best plan that can be had where no bound can. After a first plan, running out of time only ends the search. */
        void chooseBySimulation(LongSupplier wanted) {
            try {
                planner.pilot(wanted);
                planner.trainBySimulation(wanted.getAsLong());
            } catch (DeadlineExceededException late) {
                if (!isFound()) {
                    throw late;
                }
            }
        }

        /** The greedy's plan on one sample of the size wanted, with no other starts or swaps. */
        void chooseGreedily(LongSupplier wanted) {
            planner.pilot(wanted);
            planner.trainGreedily(wanted.getAsLong());
        }

        @Override
        public boolean isOutOfMemory() {
            return planner.largestSample()
                    < RETRAINING_GROWTH * planner.trained().cascades();
        }
    }
}
