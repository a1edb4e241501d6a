package dev.firebreak.algorithms.certified.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.algorithms.cascade.Cascade;
import dev.firebreak.algorithms.certified.Instances;
import dev.firebreak.algorithms.certified.NaiveSample;
import dev.firebreak.algorithms.certified.items.Slots;
import dev.firebreak.algorithms.problem.IcBlock;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.kernels.coverage.Budget;
import dev.firebreak.kernels.graph.Generators;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.GraphBuilder;
import dev.firebreak.kernels.graph.Probabilities;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.parallel.Workers;
import dev.firebreak.testkit.Enumeration;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The bound on pairs, against trying every plan. Weights and loads are whole numbers, so their sums are exact. */
class PairBoundTest {
    private static final long AMPLE = 1 << 16;

    /** Inequality by inequality: each cascade's own loads must cover what each plan saves in it, whatever x has become. */
    @Property(tries = 40, seed = "61")
    void eachCascadeIsCoveredByItsOwnLoads(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int rows) {
        assertEachIsCovered(new NaiveSample(Instances.manyRoutes(seed), false, seed, 12), rows);
    }

    /** Two chains of 15 nodes lead to node 31. A bypass that left out their first nodes would miss the plan of those two. */
    @Test
    void routesThatAreTooLongForABypassAreStillCovered() {
        GraphBuilder chains = new GraphBuilder().add(29, 31, 1).add(30, 31, 1).add(31, 32, 1);
        for (int node = 1; node <= 30; node++) {
            chains.add(Math.max(0, node - 2), node, 1);
        }
        assertEachIsCovered(new NaiveSample(new IcBlock(chains.build(), Sources.certain(0), 2), false, 1, 8), 40);
    }

    private static void assertEachIsCovered(NaiveSample sample, int rows) {
        Budget budget = sample.problem.budget();
        Slots slots = new Slots(budget);
        FractionalPlan fractional = evenShares(slots, sample.problem.items().size());
        PairTable pairs = new PairTable(slots, fractional, bytesFor(rows), NaiveSample.WORKERS);
        pairs.admit();
        PairLoads charger = new PairLoads(fractional, pairs);
        List<Plan> plans = Enumeration.feasiblePlans(sample.problem);
        for (Cascade cascade : sample.cascades()) {
            pairs.reprice();
            Loads loads = new Loads();
            double conceded = cascade.totalWeight() - charger.charge(cascade, 0, loads);
            SlotSums own = new SlotSums();
            loads.drainTo(DeferredLoads.none(budget), slots, own);
            Int2DoubleOpenHashMap cells = new Int2DoubleOpenHashMap();
            loads.drainPairsTo(cells::addTo);
            for (Plan plan : plans) {
                IntList items = sample.problem.items().of(plan);
                double covered = conceded
                        + items.intStream()
                                .mapToDouble(item -> own.get(slots.find(item)))
                                .sum()
                        + items.intStream()
                                .map(pairs::rowOf)
                                .filter(row -> row != PairTable.NO_ROW)
                                .mapToDouble(row -> loadsWith(row, items, pairs, cells))
                                .sum();
                assertThat(covered).isGreaterThanOrEqualTo(NaiveSample.saved(cascade, items));
            }
            cells.int2DoubleEntrySet().forEach(cell -> pairs.add(cell.getIntKey(), cell.getDoubleValue()));
            pairs.step(own);
            fractional.step(own, 1);
        }
    }

    @Property(tries = 150, seed = "62")
    void theRowsCoverWhatAnyPlanCollects(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = 8;
        double[] costs =
                random.ints(count, 1, 5).mapToDouble(halves -> halves / 2.0).toArray();
        Budget budget = new Budget(
                5, random.nextInt(1, 4), random.nextInt(3), item -> true, seed % 2 == 0 ? null : item -> costs[item]);
        Slots slots = new Slots(budget);
        PairTable pairs = new PairTable(slots, evenShares(slots, count), AMPLE, NaiveSample.WORKERS);
        pairs.admit();
        double[][] total = new double[count][count];
        for (int section = 0; section < 2; section++) {
            double[][] loads = new double[count][count];
            for (int i = random.nextInt(1, 12); i > 0; i--) {
                int one = random.nextInt(count);
                int other = random.nextInt(count);
                if (budget.allows(one) && budget.allows(other)) {
                    int load = random.nextInt(1, 9);
                    pairs.reprice();
                    pairs.add(pairs.cell(pairs.rowOf(one), pairs.rowOf(other)), load);
                    pairs.step(new SlotSums());
                    loads[one][other] += load;
                    total[one][other] += load;
                }
            }
            assertThat(pairs.finishSection(new SlotSums()).best(slots)).isGreaterThanOrEqualTo(most(loads, budget));
        }
        assertThat(pairs.finishPass(new SlotSums()).best(slots)).isGreaterThanOrEqualTo(most(total, budget));
        assertThat(pairs.finishPass(new SlotSums()).best(slots)).isZero();
    }

    /** Each item's pair with the next has a load of 1, and the budget holds them all. */
    @Test
    void everyRowOfALargeTableIsBooked() {
        int count = 101;
        Slots slots = new Slots(Budget.ofNodes(count, count));
        PairTable pairs = new PairTable(slots, evenShares(slots, count), bytesFor(count), Workers.of(2));
        pairs.admit();
        for (int row = 0; row < count; row++) {
            pairs.add(PairTable.cellAt(row, (row + 1) % count), 1);
        }
        pairs.step(new SlotSums());
        assertThat(pairs.finishSection(new SlotSums()).best(slots)).isEqualTo(count);
        assertThat(pairs.finishPass(new SlotSums()).best(slots)).isEqualTo(count);
    }

    @Property(tries = 200, seed = "63")
    void theCutoffIsWhereTheDualIsLeast(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Cutoff cutoff = new Cutoff(20);
        double[] loads = random.ints(20, 0, 9).asDoubleStream().toArray();
        double[] costs = random.ints(20, -1, 2)
                .mapToDouble(power -> Math.scalb(1.0, power))
                .toArray();
        IntStream.range(0, 20).forEach(i -> cutoff.add(loads[i], costs[i]));
        double room = random.nextInt(25);
        double least = IntStream.rangeClosed(0, 36)
                .mapToDouble(halves -> room * halves / 2
                        + IntStream.range(0, 20)
                                .mapToDouble(i -> Math.max(0, loads[i] - costs[i] * halves / 2))
                                .sum())
                .min()
                .orElseThrow();
        assertThat(cutoff.most(room, cutoff.density(room))).isEqualTo(least);
    }

    /** With no memory, or with too little for all the items that x holds, it is only looser. */
    @Property(tries = 60, seed = "64")
    void aPassIsNeverUnderTheOptimumOfItsCascades(@ForAll long seed, @ForAll @IntRange(max = 30) int rows) {
        NaiveSample sample = new NaiveSample(Instances.manyRoutes(seed), false, seed, 256 + 32);
        StreamingBound bound = bound(sample, 1);
        pass(bound, 128);
        bound.usePairs(bytesFor(rows));
        pass(bound, 128);
        Pass pass = pass(bound, 32);
        assertThat(bound.pairedItems()).isLessThanOrEqualTo(rows);
        assertThat(bound.cascades()).isEqualTo(sample.size());
        assertThat(pass.bound()).isGreaterThanOrEqualTo(sample.from(256).optimum());
    }

    /**
     * Two of six gates save 2 nodes. A third of each is credited with a third of the 100 leaves, but a plan that holds one
     * gate has a fifth of each other, so with pairs it is a fifteenth.
     */
    @Test
    void convergesOnTheRelaxationWithPairs() {
        StreamingBound bound = bound(new NaiveSample(Instances.gates(6, 100, 2), false, 1, 0), 1);
        assertThat(pass(bound, 2048).bound()).isBetween(2 + 100 / 3.0, 38.0);
        bound.usePairs(AMPLE);
        pass(bound, 512);
        assertThat(pass(bound, 2048).bound()).isBetween(2 + 100 / 15.0, 20.0);
    }

    @Test
    void doesNotDependOnTheThreads() {
        Graph graph = Generators.powerLaw(200, 2000, 2.5, true, 1).withProbabilities(new Probabilities.Constant(0.2));
        NaiveSample sample = new NaiveSample(new IcBlock(graph, Sources.certain(0, 9), 5), false, 1, 0);
        List<List<Object>> results = IntStream.of(1, 3)
                .mapToObj(threads -> {
                    StreamingBound bound = bound(sample, threads);
                    pass(bound, 128);
                    IntList annealed = bound.annealed(1.5, 100, 10_000);
                    bound.usePairs(1 << 20);
                    return List.<Object>of(annealed, pass(bound, 256).sections());
                })
                .toList();
        assertThat(results.get(0)).isEqualTo(results.get(1));
    }

    private static double loadsWith(int row, IntList items, PairTable pairs, Int2DoubleOpenHashMap cells) {
        return items.intStream()
                .map(pairs::rowOf)
                .filter(other -> other != PairTable.NO_ROW)
                .mapToDouble(other -> cells.get(PairTable.cellAt(row, other)))
                .sum();
    }

    private static double most(double[][] loads, Budget budget) {
        double most = 0;
        for (int mask = 0; mask < 1 << loads.length; mask++) {
            int held = mask;
            int[] plan = IntStream.range(0, loads.length)
                    .filter(item -> (held >> item & 1) == 1)
                    .toArray();
            double[] spent = new double[Budget.KINDS];
            double collected = 0;
            for (int item : plan) {
                spent[budget.kind(item)] += budget.cost(item);
                collected += IntStream.of(plan)
                        .mapToDouble(other -> loads[item][other])
                        .sum();
            }
            most = spent[0] <= budget.nodeLimit() && spent[1] <= budget.arcLimit() ? Math.max(most, collected) : most;
        }
        return most;
    }

    /** A fifth of every item that a plan may hold. */
    private static FractionalPlan evenShares(Slots slots, int items) {
        FractionalPlan whole = new FractionalPlan(slots, false);
        whole.start(IntArrayList.toList(IntStream.range(0, items).filter(slots.budget::allows)));
        whole.step(new SlotSums(), 1);
        FractionalPlan shares = whole.atItsMean(0.2);
        shares.step(new SlotSums(), 1);
        return shares;
    }

    private static long bytesFor(int rows) {
        return (long) PairTable.BYTES_PER_CELL * rows * rows;
    }

    private static StreamingBound bound(NaiveSample sample, int threads) {
        Problem problem = sample.problem;
        return new StreamingBound(problem.budget(), sample.model, sample.worlds, Workers.of(threads));
    }

    private static Pass pass(StreamingBound bound, int cascades) {
        return bound.pass(IntList.of(), cascades, 10_000, done -> {}, () -> false);
    }
}
