package dev.firebreak.algorithms.certified.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.algorithms.certified.Instances;
import dev.firebreak.algorithms.certified.NaiveSample;
import dev.firebreak.algorithms.certified.RandomCascades;
import dev.firebreak.algorithms.certified.confidence.Confidence;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.kernels.graph.Generators;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.parallel.DeadlineExceededException;
import dev.firebreak.kernels.parallel.Workers;
import dev.firebreak.testkit.Enumeration;
import dev.firebreak.testkit.TinyGraphs;
import dev.firebreak.testkit.TinyProblems;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The bound of a pass, against trying every plan on the very cascades that it drew. */
class StreamingBoundTest {
    /** The two sides add the same doubles in different orders.  */
    private static final double ROUNDING = 1e-13;

    @Property(tries = 200, seed = "21")
    void isNeverUnderTheOptimumOfItsCascades(@ForAll ProblemKind kind, @ForAll long seed) {
        assertBounds(new NaiveSample(
                seed % 2 == 0 ? TinyProblems.random(kind, seed) : TinyProblems.varied(kind, seed),
                seed % 3 == 0,
                seed,
                64));
    }

    @Property(tries = 60, seed = "22")
    void holdsOnCascadesWithManyRoutes(@ForAll long seed) {
        assertBounds(new NaiveSample(dense(seed), false, seed, 32));
    }

    @Property(tries = 90, seed = "23")
    void holdsAtAnyScaleAndWithVerticesOfNoItemOrWeight(
            @ForAll long seed, @ForAll @IntRange(min = -30, max = 30) int exponent) {
        assertBounds(RandomCascades.sample(seed, Math.pow(10, exponent), 2, 32));
    }

    /** The first pass sets the price from which the second takes its threshold. Its cascades are not the sample's. */
    @Property(tries = 60, seed = "26")
    void holdsWhileSmallLoadsAreHeldBack(@ForAll long seed) {
        NaiveSample sample = new NaiveSample(dense(seed), false, seed, 64);
        StreamingBound bound = asOnALargeGraph(sample, 1);
        bound.pass(IntList.of(), 32, 10_000, done -> {}, () -> false);
        Pass pass = bound.pass(IntList.of(), 32, 10_000, done -> {}, () -> false);
        double optimum = sample.from(32).optimum();
        assertThat(bound.owed() > 0 || optimum == 0).isTrue();
        assertThat(pass.bound()).isGreaterThanOrEqualTo(optimum);
    }

    /** The first gate saves 1 of the 13 nodes. No path bound is under 6, which half of each gate is credited with. */
    @Test
    void aPassThatIsCutShortCountsItsWholeSectionsAlone() {
        NaiveSample sample = new NaiveSample(Instances.gates(2, 10, 1), false, 1, 0);
        StreamingBound bound =
                new StreamingBound(sample.problem.budget(), sample.model, sample.worlds, NaiveSample.WORKERS);
        Pass pass = bound.pass(IntList.of(1), 256, 10_000, done -> stopAt(0.25, done), () -> false);
        assertThat(pass.isWhole()).isFalse();
        assertThat(pass.cascades()).isEqualTo(64);
        assertThat(pass.spread()).isEqualTo(13);
        assertThat(pass.sections()).hasSize(8).allMatch(section -> section.saved() == 1 && section.bound() >= 6);
        assertThatThrownBy(() -> bound.pass(IntList.of(1), 256, 10_000, done -> stopAt(0.2, done), () -> false))
                .isInstanceOf(DeadlineExceededException.class);
    }

    @Test
    void whatMayStillBeHeldBackIsAddedToTheBound() {
        NaiveSample sample = new NaiveSample(Instances.gates(1, 10, 1), false, 1, 0);
        StreamingBound bound = asOnALargeGraph(sample, 1);
        bound.pass(IntList.of(), 32, 10_000, done -> {}, () -> false);
        Pass pass = bound.pass(IntList.of(), 32, 10_000, done -> {}, () -> false);
        assertThat(bound.owed()).isPositive();
        assertThat(pass.bound()).isEqualTo(11 + bound.owed() / 32);
    }

    private static void stopAt(double share, double done) {
        if (done >= share) {
            throw new DeadlineExceededException();
        }
    }

    @Test
    void isAsTightAtAnyScale() {
        double plain =
                pass(RandomCascades.sample(1, 1, 2, 1024), IntList.of(), 1).bound();
        for (double scale : new double[] {0x1p-100, 0x1p100}) {
            assertThat(pass(RandomCascades.sample(1, scale, 2, 1024), IntList.of(), 1)
                            .bound())
                    .isEqualTo(scale * plain);
        }
    }

    @Test
    void convergesOnTheOptimumWhereTheRelaxationIsTight() {
        double optima = 0;
        double bounds = 0;
        for (long seed = 0; seed < 20; seed++) {
            NaiveSample sample = new NaiveSample(TinyProblems.random(ProblemKind.LT_ATTACK, seed), false, seed, 1024);
            optima += sample.optimum();
            bounds += pass(sample, IntList.of(), 1).bound();
        }
        assertThat(bounds / optima).isBetween(1.0, 1.05);
    }

    /**
     * The source reaches 100 leaves through any of four gates, and one block saves 1 node. A quarter of each gate saves a
     * quarter of all 104, and the first bound, which sends every path through one gate, is 101.
     */
    @Test
    void convergesOnTheRelaxationWhereThatIsLoose() {
        Pass pass = pass(new NaiveSample(Instances.gates(4, 100, 1), false, 1, 4096), IntList.of(1), 1);
        assertThat(pass.saved().mean()).isEqualTo(1);
        assertThat(pass.bound()).isBetween(26.0, 27.5);
        assertThat(pass.mean(Pass.Section::relaxed)).isBetween(20.0, 26.01);
    }

    @Test
    void doesNotDependOnTheThreads() {
        Problem problem = new IcBlock(Generators.powerLaw(300, 3000, 2.5, true, 1), Sources.certain(0, 9), 5);
        NaiveSample sample = new NaiveSample(problem, false, 1, 1024);
        assertThat(pass(sample, IntList.of(1), 3).sections())
                .isEqualTo(pass(sample, IntList.of(1), 1).sections());
    }

    /** As for {@link #convergesOnTheRelaxationWhereThatIsLoose}. */
    @Test
    void leadsConvergeOnTheRelaxationTooOnAnyThreads() {
        NaiveSample sample = new NaiveSample(Instances.gates(4, 100, 1), false, 1, 4096);
        Pass pass = pass(asOnALargeGraph(sample, 1), IntList.of(1), sample);
        assertThat(pass.bound()).isBetween(26.0, 27.5);
        assertThat(pass(asOnALargeGraph(sample, 3), IntList.of(1), sample).sections())
                .isEqualTo(pass.sections());
    }

    /** Node 1 saves 10 in every cascade. Each of 200 hubs saves 101 in one cascade of 100, and so a tenth of that. */
    @Test
    void rareHugeCascadesDoNotDrawLeadsOffTheBestItem() {
        double[] chances = IntStream.rangeClosed(0, 200)
                .mapToDouble(hub -> hub == 0 ? 1 : 0.01)
                .toArray();
        int[] leaves =
                IntStream.rangeClosed(0, 200).map(hub -> hub == 0 ? 9 : 100).toArray();
        NaiveSample sample = new NaiveSample(Instances.hubs(chances, leaves), false, 1, 0);
        Pass byLeads = asOnALargeGraph(sample, 1).pass(IntList.of(1), 2048, 10_000, done -> {}, () -> false);
        Pass projected = new StreamingBound(sample.problem.budget(), sample.model, sample.worlds, Workers.of(1))
                .pass(IntList.of(1), 2048, 10_000, done -> {}, () -> false);

        assertThat(byLeads.sections().getLast().relaxed()).isCloseTo(10, within(0.01));
        assertThat(projected.sections().getLast().relaxed())
                .isLessThan(byLeads.sections().getLast().relaxed() - 0.1);
    }

    private static StreamingBound asOnALargeGraph(NaiveSample sample, int threads) {
        return new StreamingBound(sample.problem.budget(), sample.model, sample.worlds, Workers.of(threads), true);
    }

    private static void assertBounds(NaiveSample sample) {
        Plan plan = Enumeration.feasiblePlans(sample.problem).stream()
                .reduce((earlier, later) -> later)
                .orElseThrow();
        Pass pass = pass(sample, plan.items(sample.problem.graph()), 1);
        assertThat(pass.cascades()).isEqualTo(sample.size());
        assertThat(new Confidence.Limits(0, pass.bound(), 0)
                        .roundedOutward(pass.spread())
                        .upper())
                .isGreaterThanOrEqualTo(sample.optimum());
        Pass byLeads = pass(asOnALargeGraph(sample, 1), plan.items(sample.problem.graph()), sample);
        assertThat(new Confidence.Limits(0, byLeads.bound(), 0)
                        .roundedOutward(byLeads.spread())
                        .upper())
                .isGreaterThanOrEqualTo(sample.optimum());
        assertThat(pass.spread())
                .isCloseTo(
                        sample.spread().mean(),
                        within(ROUNDING * sample.spread().mean()));
        assertThat(pass.saved().mean())
                .isCloseTo(
                        sample.saved(plan).mean(),
                        within(ROUNDING * sample.spread().mean()));
    }

    private static Pass pass(NaiveSample sample, IntList plan, int threads) {
        return pass(
                new StreamingBound(sample.problem.budget(), sample.model, sample.worlds, Workers.of(threads)),
                plan,
                sample);
    }

    private static Pass pass(StreamingBound bound, IntList plan, NaiveSample sample) {
        return bound.pass(plan, sample.size(), 10_000, done -> {}, () -> false);
    }

    private static Problem dense(long seed) {
        return new IcBlock(TinyGraphs.random(seed, 14, 40), Sources.certain(0), 2);
    }
}
