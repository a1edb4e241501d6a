package dev.firebreak.algorithms.certified;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.algorithms.Certificate;
import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Settings;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.kernels.graph.Generators;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.parallel.Deadline;
import dev.firebreak.kernels.parallel.DeadlineExceededException;
import dev.firebreak.testkit.TinyProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way that a run can end gives its true reason, and a certificate that still holds. */
class StopTest {
    private static final Pace SMALL = new Pace(1e5, 1e6, 2e7);
    private static final Problem TINY = TinyProblems.random(ProblemKind.IC_BLOCK, 5);

    @Test
    void saysNothingOnceTheGapIsReached() {
        Solution solution = solve(TINY, Settings.builder(), NaiveSample.CONTEXT);
        assertThat(solution.notes()).isEmpty();
        assertThat(certificate(solution).ratio()).isBetween(0.95, 0.99999);
    }

    @Test
    void blamesTheRelaxationOnlyWhenTheBoundOnPairsHasReachedIt() {
        Solution solution = solve(Instances.gates(4, 20, 2), Settings.builder(), NaiveSample.CONTEXT);
        assertThat(solution.notes()).containsExactly(Stop.PAIRS.note());
        assertThat(certificate(solution).upperBound()).isBetween(2 + 20 / 6.0, 2 + 20 / 2.0);
    }

    @Test
    void blamesItsOwnEffortWhileMoreCascadesWouldHelp() {
        Solution solution = solve(TINY, Settings.builder().gap(0.0001), NaiveSample.CONTEXT);
        assertThat(solution.notes()).containsExactly(Stop.EFFORT.note());
    }

    @Test
    void saysThatTheSampleWasFixed() {
        assertThat(solve(TINY, Settings.builder().samples(20), NaiveSample.CONTEXT)
                        .notes())
                .containsExactly(Stop.SAMPLES.note());
    }

    @Test
    void stopsAtItsMemoryBudget() {
        Problem problem = new IcBlock(Generators.powerLaw(300, 1500, 2.5, true, 1), Sources.certain(0, 9), 10);
        Solution solution = solve(problem, Settings.builder().memoryBytes(20_000L), NaiveSample.CONTEXT);
        assertThat(solution.notes()).containsExactly(Stop.MEMORY.note());
        assertThat(solution.plan().size()).isEqualTo(10);
    }

    @Test
    void cascadesInWhichNothingHappensCertifyNothing() {
        Problem problem = Instances.hubs(new double[] {1e-12}, new int[] {5});
        Solution solution = solve(problem, Settings.builder(), NaiveSample.CONTEXT);
        assertThat(solution.notes()).containsExactly(Stop.NOTHING_SEEN.note());
        assertThat(certificate(solution).ratio()).isZero();
        assertThat(new Certificate(0, 0, 0.95, Certificate.Method.BATCH_MEANS).ratio())
                .isZero();
    }

    /** The stop comes at each progress line in turn, and so in every stage of every round. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterruptionAtAnyMomentLeavesAPlanAndATrueCertificate(boolean strict) {
        List<Double> ratios = new ArrayList<>();
        for (int lines = 1; lines < 110; lines += 3) {
            AtomicInteger left = new AtomicInteger(lines);
            RunContext context = NaiveSample.CONTEXT
                    .withDeadline(Deadline.none().orWhen(() -> left.get() <= 0))
                    .withProgress(line -> left.decrementAndGet());
            Solution solution =
                    solve(TINY, Settings.builder().gap(0.001).delta(1e-4).strict(strict), context);
            assertThat(solution.plan().size()).isPositive();
            assertThat(solution.notes()).containsExactly(Stop.INTERRUPTED.note());
            assertThat(CoverageTest.covers(certificate(solution), TINY, solution.plan()))
                    .isTrue();
            ratios.add(certificate(solution).ratio());
        }
        assertThat(ratios.get(0)).isZero();
        assertThat(ratios.getLast()).isGreaterThan(0.7);
    }

    @Test
    void aTimeLimitIsNamedAsSuch() {
        RunContext late = NaiveSample.CONTEXT.withProgress(line -> {
            throw new DeadlineExceededException();
        });
        assertThat(solve(TINY, Settings.builder(), late).notes()).containsExactly(Stop.TIME.note());
    }

    @Test
    void progressShowsTheSavingAndTheRatio() {
        List<String> lines = new ArrayList<>();
        solve(TINY, Settings.builder(), NaiveSample.CONTEXT.withProgress(lines::add));
        assertThat(lines.getLast()).matches("saves about [\\d.]+, at least 9[\\d.]+% of the optimum; .*");
    }

    private static Solution solve(Problem problem, Settings.Builder settings, RunContext context) {
        return Rounds.solve(problem, SMALL, Clock.of(context.deadline()), context.withSettings(settings.build()));
    }

    private static Certificate certificate(Solution solution) {
        return Objects.requireNonNull(solution.certificate());
    }
}
