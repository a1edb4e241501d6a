package dev.firebreak.algorithms.certified.plan;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.cascade.Cascade;
import dev.firebreak.algorithms.cascade.CascadeModel;
import dev.firebreak.algorithms.cascade.TimelineModel;
import dev.firebreak.algorithms.cascade.WorldModel;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.kernels.coverage.Selection;
import dev.firebreak.kernels.parallel.SampleStream;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Finds a plan on a stored sample. Each sample passes what it learnt to the next, larger one. */
public final class Planner {
    private static final int FIRST_PILOT = 2;
    private static final int PILOT_GROWTH = 8;

    /** A first sample in a hurry needs no more than so many cascades, or than so much of their work. */
    private static final int AMPLE_CASCADES = 2048;

    private static final double AMPLE_WORK = 2e6;

    /** It starts again, with a focus, if this much work has left it this share of its time. */
    private static final double PILOT_WORK = 3e5;

    private static final double REFOCUS_TIME = 0.65;

    /** A sample that is dear to search stops early: by this share of its time, for each unit of its search share. */
    private static final double SEARCH_TIME = 0.15;

    /** What a plan misses for being chosen on n cascades falls about as n to minus this power. */
    private static final double REGRET_POWER = 0.75;

    private final Problem problem;
    private final RunContext context;
    private final WorldModel model;
    private final RandomStream worlds;
    private final long memoryBytes;

    private Focus focus = Focus.EVERYTHING;
    private @Nullable Trained trained;

    /** Most of a search's work goes on stages that seldom help, so one that failed on the last sample is left out. */
    private boolean otherStartsHelp = true;

    private boolean swapsHelp = true;

    private int draws;
    private long cascades;
    private double drawnWork;
    private double searchWork;
    private double bytesPerCascade;

    /**
     * A plan, and where it came from.
     *
     * @param cascades the size of the sample that chose it
     * @param saved what it saves there, which flatters it
     * @param regret a guess at how many more nodes an endless sample's plan would save
     * @param searchWork the search's work for each cascade
     */
    public record Trained(IntList items, long cascades, double saved, double regret, double searchWork) {
        /** Before any sample. */
        public static final Trained NONE = new Trained(IntList.of(), 0, 0, 0, 0);
    }

    /** A sample never takes much more than {@code memoryBytes}, even if more cascades were asked for. */
    public Planner(Problem problem, WorldModel model, long memoryBytes, RunContext context) {
        this.problem = problem;
        this.context = context;
        this.model = model;
        this.memoryBytes = memoryBytes;
        worlds = context.random("certified cascades");
    }

    /** Finds a first plan. In a hurry it takes trees where it can, since a new JVM is slow to run any code for the first time. */
    public void start(boolean hurried) {
        TreePlanner trees = hurried ? newTreePlanner() : null;
        if (trees != null) {
            adopt(trees, trees.select(() -> 0, 0));
        } else {
            pilot(() -> 0);
        }
    }

    /** Learns from ever larger small samples which items matter, while they stay well under the size wanted. */
    public void pilot(LongSupplier wanted) {
        if (!hasPlan()) {
            trainGreedily(FIRST_PILOT);
        }
        for (long size = nextPilot(wanted); size > cascades; size = nextPilot(wanted)) {
            trainGreedily(size);
        }
    }

    private long nextPilot(LongSupplier wanted) {
        long limit = Math.min(largestSample(), wanted.getAsLong()) / (PILOT_GROWTH / 2);
        return Math.min(PILOT_GROWTH * trained().cascades(), limit);
    }

    /**
     * Replaces the plan by the greedy's on as many cascades as there is time for, unless fewer are ample. The two say how
     * many seconds are left for drawing, and for all of it. Returns whether it had to make do with dominator trees.
     */
    public boolean trainInTime(DoubleSupplier drawing, DoubleSupplier searching) {
        TreePlanner trees = newTreePlanner();
        if (trees != null && !trees.hasTimeFor(AMPLE_CASCADES, drawing)) {
            // Trees are quick to search, so they get half of that time too.
            DoubleSupplier secondsLeft = () -> (drawing.getAsDouble() + searching.getAsDouble()) / 2;
            adopt(trees, trees.select(secondsLeft, hasPlan() ? trained().items().size() : 0));
            return true;
        }
        trainOnCascades(drawing, searching);
        return false;
    }

    /** Null if the problem has no trees. */
    private @Nullable TreePlanner newTreePlanner() {
        return problem.kind()
                .definition()
                .trees(problem)
                .map(sampler ->
                        new TreePlanner(sampler.apply(worlds.child(draws++)), problem.budget(), memoryBytes, context))
                .orElse(null);
    }

    private void adopt(TreePlanner trees, Selection greedy) {
        double saved = greedy.value() / trees.drawn();
        trained = new Trained(greedy.items(), trees.drawn(), saved, saved / Math.sqrt((double) trees.drawn()), 0);
        focus = focus.with(greedy.items());
        cascades += trees.drawn();
        drawnWork += trees.work();
    }

    private void trainOnCascades(DoubleSupplier drawing, DoubleSupplier searching) {
        double seconds = drawing.getAsDouble();
        focus = Focus.EVERYTHING;
        SampleStream<Block> stream = newStream();
        Pieces.Builder builder = newBuilder();
        drawInTime(stream, builder, drawing, PILOT_WORK, 0);
        if (drawing.getAsDouble() > REFOCUS_TIME * seconds) {
            // Contracted cascades are so much cheaper to store and to search that it pays to start again.
            double end = searching.getAsDouble() - (seconds - drawing.getAsDouble()) / 2;
            searchInTime(builder, () -> searching.getAsDouble() - end);
            if (drawing.getAsDouble() <= 0) {
                return;
            }
            stream = newStream();
            builder = newBuilder();
        }
        drawInTime(stream, builder, drawing, AMPLE_WORK, AMPLE_CASCADES);
        if (builder.cascades() >= trained().cascades()) {
            searchInTime(builder, searching);
        }
    }

    /** Draws in growing steps until the time is up, or until it has both so much work and so many cascades. */
    private void drawInTime(
            SampleStream<Block> stream, Pieces.Builder builder, DoubleSupplier secondsLeft, double work, long count) {
        double seconds = secondsLeft.getAsDouble();
        Steps steps = new Steps(context.workers().threads(), seconds);
        while (builder.cascades() == 0
                || (steps.hasTime() && !builder.isFull() && (builder.drawn() < work || builder.cascades() < count))) {
            stream.next(steps.size(), builder::add);
            double left = secondsLeft.getAsDouble();
            steps.leave(left - SEARCH_TIME * builder.searchShare() * (seconds - left));
        }
    }

    private void searchInTime(Pieces.Builder builder, DoubleSupplier secondsLeft) {
        Pieces pieces = build(builder);
        PlanSearch search = new PlanSearch(pieces, context.workers(), secondsLeft);
        adopt(search, pieces, search.bestSaved() / Math.sqrt((double) pieces.cascades));
    }

    /** Replaces the plan by these items, which a sample of this size puts in order. */
    public void adopt(IntList items, long size) {
        Trained last = trained();
        focus = Focus.NOTHING.with(items);
        PlanSearch search = new PlanSearch(draw(Math.max(FIRST_PILOT, size)), context.workers());
        trained = new Trained(search.inOrder(items), last.cascades(), last.saved(), last.regret(), last.searchWork());
        searchWork += search.work();
    }

    /** Replaces the plan by the greedy's on so many new cascades. */
    public void trainGreedily(long size) {
        Pieces pieces = draw(size);
        PlanSearch search = new PlanSearch(pieces, context.workers());
        adopt(search, pieces, search.bestSaved());
    }

    /**
     * Replaces the plan by the best that it finds on so many new cascades.
     *
     * @param hint another plan to start from
     * @param notable further items that the sample should keep exactly
     */
    public void train(long size, IntList hint, IntList notable) {
        Trained last = trained();
        focus = focus.with(hint).with(notable);
        Pieces pieces = draw(size);
        PlanSearch search = new PlanSearch(pieces, context.workers());
        double lastSaved = search.tryFrom(last.items());
        search.tryFrom(hint);
        otherStartsHelp = otherStartsHelp && search.tryOtherStarts();
        swapsHelp = (swapsHelp || search.beatGreedy()) && search.swap();
        // The new plan's lead is the old one's regret, plus its own flattery, which is about its own regret.
        double growth = Math.pow((double) pieces.cascades / last.cascades(), REGRET_POWER);
        adopt(search, pieces, (search.bestSaved() - lastSaved) / (1 + growth));
    }

    /** For a problem that is not monotone: lets a sample of this size suggest a plan, and simulations decide on it. */
    public void trainBySimulation(long size) {
        Pieces pieces = draw(Math.min(size, largestSample()));
        PlanSearch search = new PlanSearch(pieces, context.workers());
        search.swap();
        adopt(search, pieces, 0);
        SimulatedSwaps swaps = new SimulatedSwaps(problem, trained().items(), search.strongest(), context);
        trained = new Trained(swaps.run(), pieces.cascades, search.bestSaved(), 0, 0);
        cascades += swaps.played();
    }

    public boolean hasPlan() {
        return trained != null;
    }

    public Trained trained() {
        return Objects.requireNonNull(trained);
    }

    /** The cascades drawn so far. */
    public long cascades() {
        return cascades;
    }

    /** Their {@link Cascade#work()}. */
    public double drawnWork() {
        return drawnWork;
    }

    /** The work of all the searches, in the same unit. */
    public double searchWork() {
        return searchWork;
    }

    /** The most cascades that would fit the memory, going by the last sample. */
    public long largestSample() {
        return (long) Math.max(FIRST_PILOT, memoryBytes / bytesPerCascade);
    }

    private void adopt(PlanSearch search, Pieces pieces, double regret) {
        IntList items = search.bestInOrder();
        trained = new Trained(
                items, pieces.cascades, search.bestSaved(), regret, (double) search.work() / pieces.cascades);
        focus = search.focus();
        searchWork += search.work();
    }

    private Pieces draw(long size) {
        Pieces.Builder builder = newBuilder();
        newStream().next(size, builder::add);
        return build(builder);
    }

    private Pieces.Builder newBuilder() {
        return new Pieces.Builder(
                problem.budget(), memoryBytes, context.workers().threads());
    }

    private SampleStream<Block> newStream() {
        return context.open(sampler(problem, model, focus, worlds.child(draws++)));
    }

    private Pieces build(Pieces.Builder builder) {
        Pieces pieces = builder.build();
        cascades += pieces.cascades;
        drawnWork += pieces.drawn;
        bytesPerCascade = (double) pieces.bytes / pieces.cascades;
        return pieces;
    }

    static Sampler<Block> sampler(Problem problem, WorldModel model, Focus focus, RandomStream worlds) {
        return model instanceof TimelineModel timed
                ? () -> new TimelineWriter(timed.drawers().newDrawer(), worlds, problem.budget())
                : Contraction.sampler(problem, (CascadeModel) model, focus, worlds);
    }
}
