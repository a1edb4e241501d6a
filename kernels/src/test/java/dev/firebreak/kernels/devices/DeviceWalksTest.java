package dev.firebreak.kernels.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.coverage.SetSamples;
import dev.firebreak.kernels.graph.Generators;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.lt.CycleCheck;
import dev.firebreak.kernels.lt.HittingWalks;
import dev.firebreak.kernels.lt.ItemKinds;
import dev.firebreak.kernels.lt.LiveInArcs;
import dev.firebreak.kernels.lt.TextbookWalks;
import dev.firebreak.kernels.lt.WalkBlock;
import dev.firebreak.kernels.lt.WalkReplay;
import dev.firebreak.kernels.lt.WalkStream;
import dev.firebreak.kernels.parallel.Deadline;
import dev.firebreak.kernels.parallel.Workers;
import dev.firebreak.kernels.random.RandomStream;
import dev.firebreak.testkit.RealCase;
import dev.firebreak.testkit.TestCuda;
import dev.firebreak.testkit.TestDevices;
import dev.firebreak.testkit.TinyGraphs;
import dev.firebreak.testkit.Tools;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DeviceWalksTest {
    private static final int WALKS = 20_011;
    private static final RandomStream WORLDS = RandomStream.of(5);
    private static final Graph GRAPH = Generators.powerLaw(600, 2500, 2.3, true, 3);
    private static final Sources SUSPECTS =
            Sources.of(new int[] {0, 7, 50, 200, 599}, new double[] {1, 0.5, 0.9, 0.2, 0.6});

    private static boolean isSome(int item) {
        return item % 3 == 1;
    }

    static Stream<Arguments> setups() {
        return Stream.of(Backend.OPENCL, Backend.CUDA)
                .flatMap(backend -> Stream.of(Arguments.of(backend, 1), Arguments.of(backend, 2)));
    }

    @ParameterizedTest
    @MethodSource("setups")
    void everyCycleCheckGivesTheTextbookWalks(Backend backend, int devices) {
        Placement placement = TestDevices.first(devices, backend);
        for (Graph graph : List.of(GRAPH, TinyGraphs.randomThreshold(4, 600, 3000))) {
            HittingWalks walks = HittingWalks.fromAllNodes(graph, SUSPECTS, WORLDS);
            for (CycleCheck check : CycleCheck.values()) {
                try (DeviceWalks stream = DeviceWalks.open(walks, check, backend, placement, Deadline.none())) {
                    assertSame(stream.next(1), textbook(walks, 0, 1));
                    assertSame(stream.next(WALKS), textbook(walks, 1, 1 + WALKS));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("setups")
    void theDevicesSetsAreTheReplays(Backend backend, int devices) {
        Placement placement = TestDevices.first(devices, backend);
        for (Graph graph : List.of(GRAPH, TinyGraphs.randomThreshold(4, 600, 3000))) {
            HittingWalks walks = HittingWalks.fromAllNodes(graph, SUSPECTS, WORLDS);
            try (DeviceWalks stream = DeviceWalks.open(walks, CycleCheck.BRENT, backend, placement, Deadline.none())) {
                long from = 0;
                for (ItemKinds kinds : ItemKinds.values()) {
                    for (IntPredicate candidates :
                            List.<IntPredicate>of(item -> true, DeviceWalksTest::isSome, item -> false)) {
                        assertSets(stream, walks, kinds, candidates, textbook(walks, from, from + 5003));
                        from += 5003;
                    }
                }
                assertThat(stream.finishedOnHost()).isZero();
            }
        }
    }

    /** Only a launch of over 128 * 128 runs has several groups on each level of the sums. */
    @Test
    void aLargeLaunchKeepsItsHitsInOrder() {
        TestDevices.first(1, Backend.OPENCL);
        HittingWalks walks = HittingWalks.fromAllNodes(GRAPH, SUSPECTS, WORLDS);
        int count = 2 * 128 * 128 * Launch.LONGEST_RUN + 77;
        try (Session session = firstSession(Backend.OPENCL)) {
            assertSame(launch(session, WalkTables.whole(walks), walks, count), textbook(walks, 0, count));
        }
    }

    /** On this path, one start gives the longest walk that a launch can finish, and the other a step more. */
    @Test
    void theLongestWalksAreSpelledOutWhole() {
        int nodes = Launch.MOST_STEPS + 2;
        HittingWalks walks = new HittingWalks(
                LiveInArcs.of(TinyGraphs.path(nodes)), Sources.certain(0), new int[] {nodes - 2, nodes - 1}, WORLDS);
        Placement placement = TestDevices.first(1, Backend.OPENCL);
        try (DeviceWalks stream =
                DeviceWalks.open(walks, CycleCheck.BRENT, Backend.OPENCL, placement, Deadline.none())) {
            assertSets(stream, walks, ItemKinds.BOTH, item -> true, textbook(walks, 0, 10));
            assertThat(stream.finishedOnHost()).isBetween(1L, 9L);
        }
    }

    @Test
    void aShortRequestFillsTheDeviceAndItsCopyOverlapsTheNextLaunch() {
        assumeTrue(!TestCuda.hasRealGpu(), "a real driver keeps no count");
        Placement placement = TestDevices.first(1, Backend.CUDA);
        HittingWalks walks = HittingWalks.fromAllNodes(GRAPH, SUSPECTS, WORLDS);
        try (DeviceWalks stream = DeviceWalks.open(walks, CycleCheck.BRENT, Backend.CUDA, placement, Deadline.none())) {
            TestCuda.takeWidestLaunch();
            TestCuda.takeOverlappedCopies();
            assertSets(stream, walks, ItemKinds.NODES, item -> true, textbook(walks, 0, 2 * TestCuda.THREADS));
            assertThat(TestCuda.takeWidestLaunch()).isEqualTo(TestCuda.THREADS);
            assertThat(TestCuda.takeOverlappedCopies()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @MethodSource("setups")
    void realGraphsGiveTheCpusWalks(Backend backend, int devices) {
        Placement placement = TestDevices.first(devices, backend);
        for (RealCase real : RealCase.all().subList(0, 4)) {
            Graph graph = real.graph();
            HittingWalks walks = HittingWalks.fromAllNodes(graph, real.sources(graph), WORLDS);
            try (DeviceWalks stream =
                    DeviceWalks.open(walks, CycleCheck.BRENT_WINDOW, backend, placement, Deadline.none())) {
                WalkBlock expected = textbook(walks, 0, WALKS);
                assertThat(expected.size()).as(real.file()).isPositive();
                assertSame(stream.next(WALKS), expected);
                assertSets(stream, walks, ItemKinds.BOTH, DeviceWalksTest::isSome, textbook(walks, WALKS, 2 * WALKS));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("setups")
    void walksTooLongAndOutputsTooLargeForALaunchChangeNothing(Backend backend, int devices) {
        HittingWalks walks = HittingWalks.fromAllNodes(GRAPH, SUSPECTS, WORLDS);
        try (DeviceWalks stream = DeviceWalks.open(
                walks,
                CycleCheck.BRENT,
                backend,
                TestDevices.first(devices, backend),
                Deadline.none(),
                new DeviceWalks.Limits(1000, 3, 500))) {
            assertSame(stream.next(WALKS), textbook(walks, 0, WALKS));
            assertSets(stream, walks, ItemKinds.BOTH, DeviceWalksTest::isSome, textbook(walks, WALKS, WALKS + 3000));
            assertThat(stream.finishedOnHost()).isPositive();
        }
    }

    @ParameterizedTest
    @MethodSource("setups")
    void partsLoseFewerWalksAsTheyAreExtended(Backend backend, int devices) {
        Tools.require("gpmetis");
        Placement placement = TestDevices.first(devices, backend);
        HittingWalks walks = HittingWalks.fromAllNodes(TinyGraphs.randomThreshold(4, 600, 1500), SUSPECTS, WORLDS);
        WalkBlock all = textbook(walks, 0, WALKS);
        long lostBefore = WALKS;
        for (int hops : new int[] {0, 1, 2, 600}) {
            try (DeviceWalks stream =
                    DeviceWalks.open(walks, CycleCheck.FLOYD, backend, placement.inParts(3, hops), Deadline.none())) {
                WalkBlock kept = stream.next(WALKS);
                assertThat(new HashSet<>(all.ids()).containsAll(kept.ids())).isTrue();
                assertThat(stream.lost()).isBetween((long) all.size() - kept.size(), lostBefore - 1);
                lostBefore = stream.lost();
                if (hops == 600) {
                    assertSets(
                            stream, walks, ItemKinds.BOTH, DeviceWalksTest::isSome, textbook(walks, WALKS, 2 * WALKS));
                }
            }
        }
        assertThat(lostBefore).isZero();
    }

    /** On the path 0 -> ... -> 9, cut between 4 and 5, the second part loses every walk unless it reaches node 0. */
    @Test
    void aPartitionFileDecidesWhichWalksAreLost(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("parts.csv");
        Files.write(
                file,
                Stream.concat(
                                Stream.of("node,part"),
                                IntStream.range(0, 10).mapToObj(node -> node + "," + (node < 5 ? 3 : 8)))
                        .toList());
        Placement placement = new Placement(TestDevices.first(1, Backend.OPENCL).devices(), 1, file.toString(), 4);
        HittingWalks walks = HittingWalks.fromAllNodes(TinyGraphs.path(10), Sources.certain(0), WORLDS);
        WalkBlock all = textbook(walks, 0, WALKS);
        try (DeviceWalks stream =
                DeviceWalks.open(walks, CycleCheck.BRENT, Backend.OPENCL, placement, Deadline.none())) {
            assertThat(stream.next(WALKS).lengths().toIntArray())
                    .isEqualTo(all.lengths()
                            .intStream()
                            .filter(length -> length < 5)
                            .toArray());
            assertThat(stream.lost())
                    .isEqualTo(all.lengths()
                            .intStream()
                            .filter(length -> length >= 5)
                            .count());
        }
        Files.write(file, List.of("0 0", "1 1"));
        assertThatThrownBy(() -> DeviceWalks.open(walks, CycleCheck.BRENT, Backend.OPENCL, placement, Deadline.none()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("node 2 has no part");
    }

    @Test
    void whicheverCudaCallFailsEverythingIsFreed() {
        assumeTrue(!TestCuda.hasRealGpu(), "a real driver cannot be told to fail");
        Placement placement = TestDevices.first(2, Backend.CUDA);
        HittingWalks walks = HittingWalks.fromAllNodes(GRAPH, SUSPECTS, WORLDS);
        int failures = 0;
        for (boolean finished = false; !finished; ) {
            TestCuda.failCall(failures);
            try (DeviceWalks stream =
                    DeviceWalks.open(walks, CycleCheck.BRENT, Backend.CUDA, placement, Deadline.none())) {
                assertThat(stream.next(9000).drawn()).isEqualTo(9000);
                finished = true;
            } catch (DeviceException failure) {
                assertThat(failure).hasMessageContaining("CUDA_ERROR").hasMessageContaining("cuda ");
                failures++;
            }
            assertThat(TestCuda.unfreed()).isZero();
        }
        TestCuda.failCall(-1);
        assertThat(failures).isGreaterThan(40);
        assertThat(TestCuda.launches(1)).isPositive();
    }

    /** The other tests' count of no violations would mean nothing if the driver could not see one. */
    @Test
    void theTestDriverSeesAReadOutOfBounds() {
        assumeTrue(!TestCuda.hasRealGpu(), "a real driver checks no bounds");
        TestDevices.first(1, Backend.CUDA);
        int[] none = {};
        WalkTables tooFewLimits =
                new WalkTables(new int[] {0, 0, 0}, none, none, none, new int[] {-1}, new int[] {1}, new long[0]);
        try (Session session = firstSession(Backend.CUDA)) {
            launch(session, tooFewLimits, HittingWalks.fromAllNodes(GRAPH, SUSPECTS, WORLDS), 1);
        }
        assertThat(TestCuda.takeViolations()).isEqualTo(1);
    }

    @AfterEach
    void cudaKeptTheRules() {
        TestCuda.assertClean();
    }

    private static Session firstSession(Backend backend) {
        return Devices.driver(backend).open(Devices.of(backend).get(0));
    }

    private static WalkBlock launch(Session session, WalkTables tables, HittingWalks walks, int count) {
        WalkBlock block = new WalkBlock(0);
        Reading reading = new BlockReading(id -> textbook(walks, id, id + 1), block::addAll);
        Slot slot = new Slot(
                List.of(Resident.upload(session, tables, walks, CycleCheck.BRENT, 1000)),
                new DeviceWalks.Limits(count, 1000, 1 << 24));
        slot.start(reading, 0, count);
        slot.await();
        slot.deliver(reading);
        return block;
    }

    /** The stream's next sets, drawn in two requests, are those that the host makes of the expected hits. */
    private static void assertSets(
            DeviceWalks stream, HittingWalks walks, ItemKinds kinds, IntPredicate candidates, WalkBlock hits) {
        WalkReplay replay = new WalkReplay(walks, kinds);
        SetSamples expected = new SetSamples();
        replay.append(hits, candidates, expected, Workers.of(1));
        SetSamples actual = new SetSamples();
        WalkStream.Sets sets = stream.sets(replay, candidates, Workers.of(2));
        sets.draw(hits.drawn() - 7, actual);
        sets.draw(7, actual);
        assertThat(actual.drawn()).isEqualTo(expected.drawn());
        assertThat(listOf(actual)).isEqualTo(listOf(expected));
    }

    private static List<IntList> listOf(SetSamples sets) {
        return IntStream.range(0, sets.size()).mapToObj(sets::set).toList();
    }

    private static WalkBlock textbook(HittingWalks walks, long from, long to) {
        return new TextbookWalks(walks).newWorker().draw(from, to);
    }

    private static void assertSame(WalkBlock actual, WalkBlock expected) {
        assertThat(actual.drawn()).isEqualTo(expected.drawn());
        assertThat(actual.ids().toLongArray()).isEqualTo(expected.ids().toLongArray());
        assertThat(actual.lengths().toIntArray()).isEqualTo(expected.lengths().toIntArray());
    }
}
