package dev.firebreak.experiments.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.cells.Grid;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.records.GraphFacts;
import dev.firebreak.experiments.records.Json;
import dev.firebreak.experiments.records.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a verdict may count, whatever the figure. */
class ClaimsTest {
    private static final String TEN_TIMES = "except on Stanford";

    private static Run finished(double value) {
        return MadeUp.all(value).run();
    }

    private static Run timedOut(double seconds) {
        return MadeUp.timedOut(seconds).run();
    }

    private static Function<Cell, MadeUp> race(MadeUp own, MadeUp rival) {
        return cell -> cell.name().startsWith("sandimin") ? own : rival;
    }

    private static Function<Cell, MadeUp> speedup(double factor) {
        return race(MadeUp.all(1), MadeUp.all(factor));
    }

    private static Setup on(Profile profile, Dataset... graphs) {
        return new Setup(
                profile,
                Stream.of(graphs).<GraphSpec>map(GraphSpec.Published::new).toList(),
                dataset -> true,
                1,
                1);
    }

    @Test
    void aTimeLimitGivesABoundOnTheSpeedup() {
        ClaimTrial.of("fig4")
                .expect(TEN_TIMES, Verdict.HOLDS, race(MadeUp.all(1), MadeUp.timedOut(20)))
                .expect(TEN_TIMES, Verdict.NOT_RUN, race(MadeUp.all(1), MadeUp.timedOut(5)))
                .expect(TEN_TIMES, Verdict.DOES_NOT_HOLD, race(MadeUp.timedOut(20), MadeUp.all(1)));
    }

    @Test
    void aStandInDecidesNothing() {
        ClaimTrial.of("fig4", new Setup(Profile.PAPER, List.of(), dataset -> false, 1, 1))
                .expect(TEN_TIMES, Verdict.NOT_RUN, speedup(20));
        ClaimTrial.of("fig4", new Setup(Profile.PAPER, List.of(), Dataset.DBLP::equals, 1, 1))
                .expect(
                        TEN_TIMES,
                        Verdict.HOLDS,
                        cell -> speedup(cell.graph() instanceof GraphSpec.StandIn ? 1 : 20)
                                .apply(cell));
    }

    @Test
    void theBasisIsPublishedOnlyOnTheFiguresOwnGraphs() {
        Claim.Judged elsewhere =
                ClaimTrial.of("fig4", on(Profile.QUICK, Dataset.FACEBOOK)).judge(TEN_TIMES, speedup(20));
        Claim.Judged mixed = ClaimTrial.of("fig4", on(Profile.QUICK, Dataset.FACEBOOK, Dataset.TWITTER))
                .judge(
                        TEN_TIMES,
                        cell -> speedup(cell.graph().title().equals("Facebook") ? 1 : 20)
                                .apply(cell));

        assertThat(elsewhere.basis()).isEqualTo(Basis.OTHER_GRAPHS);
        assertThat(elsewhere.deviation()).contains("on Facebook", "1 of 10 repeats");
        assertThat(mixed.basis()).isEqualTo(Basis.PUBLISHED);
        assertThat(mixed.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(mixed.deviation()).contains("without DBLP, Youtube, Pokec").doesNotContain("Facebook");
    }

    @Test
    void upToSoManyTimesCanHoldOnSomeOfTheGraphsButNotFail() {
        ClaimTrial.of("fig3", on(Profile.PAPER, Dataset.DBLP))
                .expect("100x", Verdict.HOLDS, speedup(100))
                .expect("100x", Verdict.INCONCLUSIVE, speedup(99));
    }

    @Test
    void theEasyGraphsAloneCannotShowThatSandiminIsAlwaysFaster() {
        ClaimTrial.of("fig4", on(Profile.QUICK, Dataset.TWITTER))
                .expect("at every |S| and k", Verdict.INCONCLUSIVE, speedup(20))
                .expect("at every |S| and k", Verdict.DOES_NOT_HOLD, speedup(0.2));
        ClaimTrial.of("fig4", on(Profile.QUICK, Dataset.TWITTER, Dataset.DBLP))
                .expect("at every |S| and k", Verdict.HOLDS, speedup(20));
    }

    @Test
    void aFailureOnOtherGraphsIsCalledAFailure() {
        Claim.Judged judged =
                ClaimTrial.of("fig3", on(Profile.PAPER, Dataset.NETHEPT)).judge("100x", speedup(99));

        assertThat(judged.verdict()).isEqualTo(Verdict.DOES_NOT_HOLD);
        assertThat(judged.basis()).isEqualTo(Basis.OTHER_GRAPHS);
    }

    @Test
    void oneTimedRunDecidesOnlyAFactorOfTwoFromTheThreshold() {
        ClaimTrial.of("fig4", on(Profile.QUICK, Dataset.TWITTER))
                .expect(TEN_TIMES, Verdict.HOLDS, speedup(20))
                .expect(TEN_TIMES, Verdict.INCONCLUSIVE, speedup(19))
                .expect(TEN_TIMES, Verdict.INCONCLUSIVE, speedup(5.1))
                .expect(TEN_TIMES, Verdict.DOES_NOT_HOLD, speedup(4.9));
    }

    /** The log-speedups are ln(mean) ± 0.1, five of each, so Student's half-width is 2.262 × 0.1 / 3, a factor of 1.078. */
    @Test
    void repeatsDecideWhereTheirIntervalClearsTheThreshold() {
        Function<Double, Function<Cell, MadeUp>> scattered =
                mean -> cell -> speedup(mean * Math.exp(cell.repeat() % 2 == 0 ? 0.1 : -0.1) / Math.cosh(0.1))
                        .apply(cell);

        ClaimTrial.of("fig4", on(Profile.PAPER, Dataset.TWITTER))
                .expect(TEN_TIMES, Verdict.HOLDS, scattered.apply(10.8))
                .expect(TEN_TIMES, Verdict.INCONCLUSIVE, scattered.apply(10.75))
                .expect(TEN_TIMES, Verdict.INCONCLUSIVE, scattered.apply(9.3))
                .expect(TEN_TIMES, Verdict.DOES_NOT_HOLD, scattered.apply(9.25));
    }

    @Test
    void theSimulationsIntervalsCanLeaveAClaimOpen() {
        Function<Double, Function<Cell, MadeUp>> off =
                error -> race(MadeUp.all(92).interval(error), MadeUp.all(100));

        ClaimTrial.of("fig6", on(Profile.QUICK, Dataset.TWITTER))
                .expect("90%", Verdict.HOLDS, off.apply(1.9))
                .expect("90%", Verdict.INCONCLUSIVE, off.apply(2.1));
    }

    @Test
    void measuredQuotesTheSettingThatDecides() {
        Claim.Judged judged = ClaimTrial.of("fig4", on(Profile.QUICK, Dataset.TWITTER))
                .judge(
                        TEN_TIMES,
                        cell -> speedup(cell.name().equals("gr") && cell.budget() == 300 ? 12 : 30)
                                .apply(cell));

        assertThat(judged.measured())
                .isEqualTo(
                        "12x to 30x in 18 settings, true in 17 and open in 1; deciding: 12x (6x to 24x, from one run)"
                                + " for SandIMIN- against GR on ego-Twitter, wc, |S| = 10, k = 300");
    }

    @Test
    void aClaimAboutTheAuthorsProgramHasItsOwnBasis() {
        assertThat(ClaimTrial.of("table2").judge("a day", cell -> MadeUp.all(5)).basis())
                .isEqualTo(Basis.OTHER_CODE);
    }

    @Test
    void onlyTheRebuiltCopyOfTwitterIsCalledOne() {
        Function<String, String> deviation = checksum -> ClaimTrial.of("fig4", on(Profile.QUICK, Dataset.TWITTER))
                .judge(TEN_TIMES, cell -> speedup(20).apply(cell).graph(new GraphFacts(1, 1, "wc", checksum)))
                .deviation();

        assertThat(deviation.apply("aa8d4d2ba3476869eaa3dc8581f73d78d31bd686d6e1fe5c4be9caf38a72c869"))
                .contains("rebuilt");
        assertThat(deviation.apply("another")).doesNotContain("rebuilt");
    }

    /** The trial that this finds fails if any one of its figure's claims is left out. */
    @Test
    void everyFigureWithClaimsHasATrialOfThemAll() throws IOException {
        List<String> trials = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Stream.of(Files.readString(file).split("@(Parameterized)?Test\\b"))
                        .skip(1)
                        .filter(method -> method.matches("(?s).*\\.coversEveryClaim\\(\\).*"))
                        .forEach(trials::add);
            }
        }

        assertThat(FigureSet.all())
                .filteredOn(figure -> !figure.claims(ClaimTrial.PAPER).isEmpty())
                .extracting(Figure::id)
                .filteredOn(id -> trials.stream().noneMatch(method -> method.contains('"' + id + '"')))
                .as("figures that no test method names and takes through ClaimTrial to its last check")
                .isEmpty();
    }

    @Test
    void repeatsGetStudentsIntervalAndOneTimeOutHidesTheirMean() {
        List<Cell> cells = Grid.of(ProblemKind.IC_BLOCK)
                .graphs(List.of(new GraphSpec.Rmat(9, 9)))
                .repeats(2)
                .cells();
        Value.Measured mean = (Value.Measured)
                new Results(Map.of(cells.get(0), finished(1), cells.get(1), finished(3))).value(Metric.SECONDS);
        assertThat(mean.mean()).isEqualTo(2);
        assertThat(mean.error()).isCloseTo(12.706, within(0.001));
        assertThat(new Results(Map.of(cells.get(0), finished(1), cells.get(1), timedOut(3))).value(Metric.SECONDS))
                .isEqualTo(Value.Missing.TIMED_OUT);
    }

    @Test
    void noTwoFiguresShareAnIdAndNoTwoCellsShareARecord() {
        assertThat(FigureSet.all())
                .extracting(Figure::id)
                .doesNotHaveDuplicates()
                .doesNotContain("all", "records");
        for (Profile profile : Profile.values()) {
            for (Figure figure : FigureSet.all()) {
                List<Cell> cells = figure.cells(new Setup(profile, List.of(), dataset -> true, 1, 2));
                assertThat(cells.stream()
                                .filter(cell -> cell.repeat() < 2)
                                .distinct()
                                .map(Json::compact))
                        .as("cells that would share a record in " + figure.id())
                        .doesNotHaveDuplicates();
            }
        }
    }
}
