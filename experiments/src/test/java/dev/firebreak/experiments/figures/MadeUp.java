package dev.firebreak.experiments.figures;

import dev.firebreak.algorithms.Certificate;
import dev.firebreak.algorithms.Statistic;
import dev.firebreak.algorithms.StatisticKey;
import dev.firebreak.algorithms.evaluate.Score;
import dev.firebreak.experiments.records.Answer;
import dev.firebreak.experiments.records.GraphFacts;
import dev.firebreak.experiments.records.Machine;
import dev.firebreak.experiments.records.NamedPlan;
import dev.firebreak.experiments.records.Run;
import dev.firebreak.experiments.records.Status;
import dev.firebreak.kernels.estimate.Estimate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run that never happened, for {@link ClaimTrial}. Each setter changes it and returns it. */
public final class MadeUp {
    private static final Machine MACHINE = Machine.current();

    private final Status status;
    private final List<Statistic> statistics = new ArrayList<>();
    private double seconds;
    private double before;
    private double after;
    private double saved;
    private double error;
    private long samples;
    private @Nullable Certificate certificate;
    private @Nullable GraphFacts graph;

    private MadeUp(Status status, double value) {
        this.status = status;
        seconds = value;
        before = value;
        after = value;
        saved = value;
        samples = (long) value;
    }

    /** A finished run in which one number serves as the time, both spreads, the saved nodes and the samples. */
    public static MadeUp all(double value) {
        return new MadeUp(Status.FINISHED, value);
    }

    public static MadeUp timedOut(double seconds) {
        return new MadeUp(Status.TIMED_OUT, seconds);
    }

    public static MadeUp outOfMemory() {
        return new MadeUp(Status.OUT_OF_MEMORY, 1);
    }

    public static MadeUp notRun() {
        return new MadeUp(Status.NOT_RUN, 0);
    }

    public MadeUp seconds(double value) {
        seconds = value;
        return this;
    }

    /** The spread with no plan and with the plan. The saved nodes are their difference. */
    public MadeUp spread(double withNoPlan, double withPlan) {
        before = withNoPlan;
        after = withPlan;
        saved = withNoPlan - withPlan;
        return this;
    }

    /** The half-width of the interval of the spreads and the saved nodes. */
    public MadeUp interval(double value) {
        error = value;
        return this;
    }

    public MadeUp samples(long count) {
        samples = count;
        return this;
    }

    public MadeUp statistic(StatisticKey key, double value) {
        return statistic(key.name(), value);
    }

    public MadeUp statistic(String name, double value) {
        statistics.add(new Statistic(name, value));
        return this;
    }

    public MadeUp certificate(Certificate given) {
        certificate = given;
        return this;
    }

    public MadeUp graph(GraphFacts facts) {
        graph = facts;
        return this;
    }

    public Run run() {
        Score score = new Score(new Estimate(before, error), new Estimate(after, error), new Estimate(saved, error), 2);
        Answer answer =
                new Answer(new NamedPlan(List.of(), List.of()), samples, statistics, List.of(), certificate, score);
        return new Run(status, "", seconds, status == Status.FINISHED ? answer : null, graph, MACHINE, "");
    }
}
