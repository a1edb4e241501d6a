package dev.firebreak.algorithms.certified;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.algorithms.Certificate;
import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Settings;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.StatisticKey;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.kernels.graph.GraphBuilder;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.parallel.Deadline;
import dev.firebreak.testkit.TinyProblems;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the time limit does to a run's sizes, on a clock that the test winds. */
class PacingTest {
    private static final Problem TINY = TinyProblems.random(ProblemKind.IC_BLOCK, 5);

    @Test
    void aStrictRoundFixesItsRunsBeforeItSeesAnyCascade() {
        assertThat(runsIn(34, true)).isEqualTo(runsIn(1000, true)).isEqualTo(8 * 320);
        assertThat(runsIn(75, false)).isLessThan(runsIn(1000, false));
    }

    /** The clock's two seconds end long before the deadline that the threads see. */
    @Test
    void aShortLimitBuysOneSampleAndACertificate() {
        Ticking clock = new Ticking(2, 0.01);
        List<String> lines = new ArrayList<>();
        RunContext context = NaiveSample.CONTEXT
                .withDeadline(Deadline.after(Duration.ofHours(1)))
                .withProgress(lines::add);
        Solution solution = Rounds.solve(TINY, Pace.DEFAULT, clock, context);
        Certificate proof = Objects.requireNonNull(solution.certificate());
        assertThat(lines).noneMatch(line -> line.contains("choosing a plan"));
        assertThat(solution.statistic(StatisticKey.TRAINING_CASCADES).orElseThrow())
                .isGreaterThan(1000);
        assertThat(proof.ratio()).isGreaterThan(0.9);
        assertThat(CoverageTest.covers(proof, TINY, solution.plan())).isTrue();
    }

    /** Blocking 2 after 1 would save nothing more, though it saves more alone than 3 does. */
    @Test
    void aLimitTooShortForWholeCascadesStillGivesTheBestPlanOnATree() {
        GraphBuilder tree =
                new GraphBuilder().add(0, 1, 0.9).add(1, 2, 1).add(0, 3, 0.9).add(0, 4, 0.1);
        IntStream.range(5, 25).forEach(leaf -> tree.add(leaf < 20 ? 2 : 3, leaf, 1));
        Problem problem = new IcBlock(tree.build(), Sources.certain(0), 2);
        RunContext context = NaiveSample.CONTEXT.withDeadline(Deadline.after(Duration.ofHours(1)));

        Solution solution = Rounds.solve(problem, Pace.DEFAULT, new Ticking(2, 0.1), context);

        Certificate proof = Objects.requireNonNull(solution.certificate());
        assertThat(solution.statistic(StatisticKey.TRAINING_CASCADES).orElseThrow())
                .isLessThan(1000);
        assertThat(solution.plan().nodes().toIntArray()).containsExactly(1, 3);
        assertThat(proof.lowerBound()).isPositive().isLessThanOrEqualTo(0.9 * (17 + 6));
        assertThat(proof.upperBound()).isGreaterThanOrEqualTo(0.9 * (17 + 6));
    }

    /** Many rare hubs of like worth keep the bound noisy. The clock ticks at each section, whatever its work. */
    @Test
    void spareTimeGoesOnTheBoundWhichStillHolds() {
        double[] chances = DoubleStream.generate(() -> 0.01).limit(40).toArray();
        int[] leaves = IntStream.range(60, 100).toArray();
        Problem problem = Instances.hubs(chances, leaves);
        int runs = 100;
        int lengthened = 0;
        int misses = 0;
        for (int seed = 0; seed < runs; seed++) {
            List<String> lines = new ArrayList<>();
            Solution solution = solveWhileTicking(problem, Settings.builder().seed(seed), lines);
            Certificate proof = Objects.requireNonNull(solution.certificate());
            double saved = 0.01 * (1 + leaves[solution.plan().nodes().getInt(0) - 1]);
            lengthened += isLengthened(lines) ? 1 : 0;
            misses += proof.lowerBound() <= saved && proof.upperBound() >= 0.01 * (1 + 99) ? 0 : 1;
        }
        List<String> strict = new ArrayList<>();
        solveWhileTicking(problem, Settings.builder().strict(true), strict);

        assertThat(lengthened).isGreaterThan(runs / 2);
        assertThat(misses).isLessThanOrEqualTo(runs / 20);
        assertThat(isLengthened(strict)).isFalse();
    }

    private static Solution solveWhileTicking(Problem problem, Settings.Builder settings, List<String> lines) {
        Ticking clock = new Ticking(200, 0);
        RunContext context = NaiveSample.CONTEXT
                .withSettings(settings.build())
                .withDeadline(Deadline.after(Duration.ofHours(1)))
                .withProgress(line -> {
                    lines.add(line);
                    clock.now++;
                });
        return Rounds.solve(problem, new Pace(1, 1, 2e6), clock, context);
    }

    private static boolean isLengthened(List<String> lines) {
        return lines.stream().anyMatch(line -> line.endsWith("while there is time"));
    }

    @Test
    void theFirstCertificateMayComeJustAfterTheLimitButNoLaterOneMay() {
        Deadline passed = Deadline.after(Duration.ZERO);
        Sprint sprint = new Sprint(new Ticking(1000, 0), passed);
        assertThat(sprint.deadline().passed()).isFalse();
        assertThat(sprint.deadline().remaining()).isLessThanOrEqualTo(Duration.ofSeconds(100));
        sprint.end();
        assertThat(sprint.deadline().passed()).isTrue();
        assertThat(new Sprint(new Ticking(1000, 0), Deadline.backstop(Duration.ZERO))
                        .deadline()
                        .passed())
                .isTrue();
    }

    private static double runsIn(double seconds, boolean strict) {
        Ticking clock = new Ticking(seconds, 0);
        RunContext context = NaiveSample.CONTEXT
                .withSettings(Settings.builder().samples(320).strict(strict).build())
                .withProgress(line -> clock.now++);
        return Rounds.solve(TINY, Pace.DEFAULT, clock, context)
                .statistic(StatisticKey.HELD_OUT_RUNS)
                .orElseThrow();
    }

    /** Time passes when the test says so, and a little at each look. */
    private static final class Ticking implements Clock {
        private final double end;
        private final double look;
        private double now;

        Ticking(double end, double look) {
            this.look = look;
            this.end = end;
        }

        @Override
        public double now() {
            return now;
        }

        @Override
        public double left() {
            now += look;
            return end - now;
        }
    }
}
