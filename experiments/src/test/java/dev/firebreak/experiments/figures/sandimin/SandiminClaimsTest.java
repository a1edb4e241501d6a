package dev.firebreak.experiments.figures.sandimin;

import static dev.firebreak.experiments.figures.MadeUp.all;
import static dev.firebreak.experiments.figures.sandimin.PaperFigure.isOn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.SourceRule;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.ClaimTrial;
import dev.firebreak.experiments.figures.MadeUp;
import dev.firebreak.experiments.figures.PaperTable;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Verdict;
import dev.firebreak.experiments.records.GraphFacts;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Each claim holds on one set of made-up runs, and fails on another that is mostly just across its threshold. */
class SandiminClaimsTest {
    private static final double DAY = Experiment.DAY;

    /** One value for SandIMIN, SandIMIN-, AG and GR. */
    private static Function<Cell, MadeUp> each(double sandimin, double minus, double ag, double gr) {
        return cell -> all(
                switch (cell.name()) {
                    case "sandimin-published", "sandimin" -> sandimin;
                    case "sandimin-minus" -> minus;
                    case "ag" -> ag;
                    default -> gr;
                });
    }

    private static Function<Cell, MadeUp> except(
            Dataset graph, Function<Cell, MadeUp> there, Function<Cell, MadeUp> elsewhere) {
        return cell -> (isOn(cell, graph) ? there : elsewhere).apply(cell);
    }

    /** SandIMIN's time and samples are this power of the graph's arcs, and the others' are constant. */
    private static Function<Cell, MadeUp> growing(double power) {
        return cell -> {
            Dataset graph = PaperFigure.dataset(cell).orElseThrow();
            return all(1000 * (cell.name().equals("sandimin-published") ? Math.pow((double) graph.arcs(), power) : 1))
                    .graph(new GraphFacts(graph.nodes(), (int) graph.arcs(), "wc", ""));
        };
    }

    private static int sources(Cell cell) {
        return cell.instance().sources().count();
    }

    private static double epsilon(Cell cell) {
        return cell.settings().epsilonOr(0);
    }

    @Test
    void fig3() {
        ClaimTrial.of("fig3")
                .claim(
                        "SandIMIN takes less",
                        each(2, 1, 3, 3),
                        except(Dataset.DBLP, each(2, 1, 3, 2), each(2, 1, 3, 3)))
                .claim(
                        "SandIMIN- takes less",
                        each(9, 1, 3, 3),
                        except(Dataset.DBLP, each(1, 3, 3, 4), each(2, 1, 3, 3)))
                .claim(
                        "our sampler",
                        cell -> all(cell.name().equals("sandimin") ? 1 : 2),
                        cell -> all(cell.name().equals("sandimin") ? 2 : 1))
                .claim("100x", except(Dataset.DBLP, each(2, 1, 100, 3), each(2, 1, 3, 3)), each(2, 1, 99, 99))
                .claim("AG is faster", except(Dataset.DBLP, each(1, 1, 3, 2), each(1, 1, 2, 3)), each(1, 1, 3, 2))
                .claim("within a day", cell -> MadeUp.timedOut(DAY), cell -> all(DAY - 1))
                .expect("within a day", Verdict.NOT_RUN, cell -> MadeUp.timedOut(40))
                .claim(
                        "SandIMIN- is faster",
                        each(2, 1, 1, 1),
                        except(Dataset.DBLP, each(1, 2, 1, 1), each(2, 1, 1, 1)))
                .claim("shrinks", growing(0.1), growing(-0.1))
                .claim("more samples", growing(0.1), growing(-0.1))
                .coversEveryClaim();
    }

    @Test
    void fig4() {
        ClaimTrial.of("fig4")
                .claim(
                        "at every |S| and k",
                        each(2, 1, 3, 3),
                        cell -> each(2, 1, 3, cell.budget() == 300 ? 2 : 3).apply(cell))
                .claim("settings together", each(2, 1, 1, 1), except(Dataset.DBLP, each(1, 2, 1, 1), each(2, 1, 1, 1)))
                .claim(
                        "except on Stanford",
                        except(Dataset.STANFORD, each(1, 1, 1, 1), each(5, 1, 10, 10)),
                        except(Dataset.DBLP, each(5, 1, 9, 10), each(5, 1, 10, 10)))
                .claim(
                        "rises and falls",
                        cell -> all(sources(cell) == 30 ? 120 : 100),
                        cell -> all(sources(cell) == 30 ? 105 : 100))
                .claim(
                        "over a day at every",
                        cell -> MadeUp.timedOut(DAY),
                        cell -> sources(cell) == 10 ? all(9) : MadeUp.timedOut(DAY))
                .claim("10,000 s", cell -> all(9_999), cell -> MadeUp.timedOut(DAY))
                .expect("10,000 s", Verdict.NOT_RUN, cell -> MadeUp.timedOut(40))
                .claim("258x", each(166.7, 35.7, 9228.6, 9240.6), each(166.7, 36, 9228.6, 9240.6))
                .claim("55x", each(166.7, 35.7, 9228.6, 9240.6), each(170, 35.7, 9228.6, 9240.6))
                .claim(
                        "lower on Twitter",
                        cell -> each(isOn(cell, Dataset.TWITTER, Dataset.STANFORD) ? 2 : 3, 1, 1, 1)
                                .apply(cell),
                        except(Dataset.TWITTER, each(2, 1, 1, 1), each(3, 1, 1, 1)))
                .claim(
                        "but Twitter",
                        except(Dataset.TWITTER, cell -> all(9), cell -> MadeUp.timedOut(DAY)),
                        except(Dataset.DBLP, cell -> all(9), cell -> MadeUp.timedOut(DAY)))
                .claim(
                        "As k varies",
                        each(1, 1, 100, 100),
                        except(Dataset.TWITTER, each(1, 1, 9, 9), each(1, 1, 100, 100)))
                .expect("As k varies", Verdict.INCONCLUSIVE, each(1, 1, 99, 99))
                .claim(
                        "On Stanford",
                        cell -> all(cell.budget() == 500 ? 1 : 10),
                        cell -> all(cell.budget() == 500 ? 1 : 9))
                .coversEveryClaim();
    }

    @Test
    void fig5() {
        ClaimTrial.of("fig5")
                .claim("90%", each(91, 91, 100, 100), each(91, 89, 100, 90))
                .coversEveryClaim();
    }

    @Test
    void fig6() {
        ClaimTrial.of("fig6")
                .claim("90%", each(91, 1, 100, 100), each(89, 100, 90, 100))
                .claim("5%", each(100, 96, 1, 1), each(100, 94, 1, 1))
                .claim("with |S|", cell -> all(sources(cell)), cell -> all(sources(cell) == 30 ? 1 : sources(cell)))
                .claim("with k", cell -> all(cell.budget()), cell -> all(sources(cell)))
                .coversEveryClaim();
    }

    @Test
    void fig7() {
        ClaimTrial.of("fig7")
                .claim("SandIMIN takes less", cell -> all(1 - epsilon(cell)), cell -> all(1))
                .claim("SandIMIN- takes less", cell -> all(1 - epsilon(cell)), cell -> all(1))
                .claim(
                        "at most 5%",
                        cell -> all(epsilon(cell) == 0.5 ? 96 : 100), cell -> all(epsilon(cell) == 0.5 ? 89 : 100))
                .expect("at most 5%", Verdict.INCONCLUSIVE, cell -> all(epsilon(cell) == 0.5 ? 94 : 100))
                .expect("at most 5%", Verdict.DOES_NOT_HOLD, cell -> all(epsilon(cell) == 0.5 ? 105 : 100))
                .claim(
                        "Pokec",
                        cell -> all(epsilon(cell) == 0.5 ? 2511.2 : 2553.3),
                        cell -> all(epsilon(cell) == 0.5 ? 97 : 100))
                .coversEveryClaim();
    }

    private static Function<Cell, MadeUp> ratio(double value) {
        return cell -> all(1).statistic("ratio", value);
    }

    @Test
    void fig8() {
        ClaimTrial.of("fig8")
                .claim("exceeds 0.2", ratio(0.21), except(Dataset.DBLP, ratio(0.19), ratio(0.5)))
                .claim("exceeds 0.3", ratio(0.31), except(Dataset.DBLP, ratio(0.29), ratio(0.5)))
                .claim("within 10%", ratio(0.48), ratio(0.47))
                .coversEveryClaim();
    }

    private static Function<Cell, MadeUp> sequencesTake(double seconds) {
        return cell -> all(cell.name().startsWith("LRR") ? seconds : 1);
    }

    @Test
    void table2() {
        ClaimTrial.of("table2")
                .claim("grows", cell -> all(sources(cell)), cell -> all(1))
                .claim("a day", sequencesTake(DAY + 1), sequencesTake(DAY - 1))
                .claim("12x", sequencesTake(24), sequencesTake(5))
                .claim("over 10,000", cell -> all(10_001), cell -> all(10_000))
                .claim("Global Sampling", sequencesTake(10), sequencesTake(9))
                .claim(
                        "Our sampler",
                        cell -> all(cell.name().endsWith("our sampler") ? 1 : 10),
                        cell -> all(cell.name().endsWith("our sampler") ? 1 : 9))
                .coversEveryClaim();
    }

    @Test
    void table3() {
        ClaimTrial.of("table3")
                .claim(
                        "100x",
                        cell -> all(cell.name().equals("opbm") ? 101 : 1),
                        cell -> all(cell.name().equals("opbm") ? 99 : 1))
                .claim("memory", cell -> MadeUp.outOfMemory(), cell -> all(1))
                .claim(
                        "one round",
                        cell -> all(epsilon(cell) == 0.3 ? 5636 : 20_000),
                        cell -> all(epsilon(cell) == 0.3 ? 10_000 : 1))
                .coversEveryClaim();
    }

    /** At k = 10 and k = 20 these parts lead by 10, and LSBM does elsewhere. */
    private static Function<Cell, MadeUp> winners(String first, String second, double interval) {
        return cell -> all(cell.name().equals(Map.of(10, first, 20, second).getOrDefault(cell.budget(), "lsbm"))
                        ? 110
                        : 100)
                .interval(interval);
    }

    @Test
    void table4() {
        ClaimTrial.of("table4")
                .claim("Each of the three", winners("lhga", "gsbm", 1), winners("lhga", "lhga", 1))
                .expect("Each of the three", Verdict.INCONCLUSIVE, winners("lhga", "gsbm", 20))
                .claim(
                        "more often",
                        winners("gsbm", "gsbm", 1),
                        cell -> all(cell.name().equals("gsbm") ? 2 : 1))
                .claim("a few settings", winners("lhga", "lsbm", 1), winners("gsbm", "lsbm", 1))
                .claim(
                        "5%",
                        cell -> all(cell.name().equals("lhga") ? 4 : 100),
                        cell -> all(cell.name().equals("lhga") ? 6 : 100))
                .coversEveryClaim();
    }

    @Test
    void losingEverySettingOnTheThreeSmallGraphsIsAFailure() {
        ClaimTrial.of("table4", new Setup(Profile.QUICK, List.of(), dataset -> true, 1, 2))
                .expect("Each of the three", Verdict.DOES_NOT_HOLD, winners("lsbm", "lsbm", 1))
                .expect("a few settings", Verdict.DOES_NOT_HOLD, winners("lsbm", "lsbm", 1));
    }

    @Test
    void ourSamplerDecidesNoClaimOfThePapersAboutTime() {
        ClaimTrial.of("fig3")
                .expect(
                        "SandIMIN takes less",
                        Verdict.DOES_NOT_HOLD,
                        cell -> all(
                                cell.name().equals("sandimin-published")
                                        ? 9
                                        : cell.name().startsWith("sandimin") ? 1 : 3));
    }

    @Test
    void theAuthorsSourcesAreUsedWhereTheyArePublished() {
        assertThat(new ByDataset.Quality().cells(ClaimTrial.PAPER))
                .filteredOn(cell -> cell.instance().sources() instanceof SourceRule.Listed)
                .extracting(cell -> cell.graph().title())
                .containsOnly("email-Eu-core", "Facebook");
    }

    @Test
    void eachRepeatOfTable4HasSourcesOfItsOwn() {
        assertThat(new Components()
                        .cells(ClaimTrial.PAPER).stream()
                                .map(cell ->
                                        List.of(cell.repeat(), cell.instance().sources()))
                                .distinct())
                .hasSize(10)
                .extracting(pair -> pair.get(1))
                .doesNotHaveDuplicates();
    }

    @Test
    void thePapersNumbersStandBesideOursOnItsGraphsAndNotOnStandIns() {
        Setup withDblp = new Setup(Profile.PAPER, List.of(), Dataset.DBLP::equals, 1, 2);
        Results results = ClaimTrial.of("table4", withDblp).results(cell -> all(1));

        PaperTable.Column lhga =
                new Components().paperTables(withDblp, results).get(0).columns().get(7);
        assertThat(lhga.heading()).isEqualTo("LHGA (published)");
        assertThat(lhga.entries().stream().map(PaperTable.Entry::text).filter(text -> !text.isEmpty()))
                .containsExactly("59.35", "74.98", "80.85", "92.29", "143.41");
        assertThat(new Components().charts(withDblp, results).get(0).panels())
                .filteredOn(panel -> panel.series().stream().anyMatch(Series::published))
                .extracting(Panel::title)
                .containsExactly("DBLP");
    }

    @Test
    void withNoDataTheQuickFig4HasFivePointsALineAtThePapersSettings() {
        Setup noData = new Setup(Profile.QUICK, List.of(), dataset -> false, 1, 2);
        Results results = ClaimTrial.of("fig4", noData).results(cell -> all(1));

        assertThat(new TimeBySourcesAndBudget().charts(noData, results).get(0).panels())
                .hasSize(2)
                .allSatisfy(panel -> assertThat(panel.series())
                        .allSatisfy(series -> assertThat(series.points()).hasSize(5))
                        .extracting(Series::name)
                        .containsExactly("SandIMIN", "SandIMIN-", "SandIMIN, our sampler", "AG", "GR"));
        assertThat(results.of("ag", "gr").runs().keySet())
                .allMatch(cell -> cell.settings().samplesOr(0) == 10_000);
        assertThat(results.of("sandimin").runs().keySet()).allMatch(cell -> epsilon(cell) == 0.2);
    }
}
