package dev.firebreak.experiments.figures.counter;

import static dev.firebreak.experiments.figures.counter.Campaigns.free;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.algorithms.StatisticKey;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.driver.SharedRun;
import dev.firebreak.experiments.figures.Basis;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.ClaimTrial;
import dev.firebreak.experiments.figures.FigureSet;
import dev.firebreak.experiments.figures.MadeUp;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Verdict;
import dev.firebreak.kernels.estimate.Estimate;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MfrbClaimsTest {
    private static boolean isImm(Cell cell) {
        return cell.name().equals("revised-imm");
    }

    private static Function<Cell, MadeUp> freeing(double imm, double others) {
        return cell -> free(isImm(cell) ? imm : others);
    }

    private static ClaimTrial againstHeuristics(String figure) {
        Function<Cell, MadeUp> behindOnce = cell -> free(!isImm(cell) ? 1000 : cell.budget() == 1 ? 999 : 1001);
        return ClaimTrial.of(figure)
                .claim("Averaged over k", behindOnce, freeing(999, 1000))
                .claim("every single k", freeing(1001, 1000), behindOnce);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mfrb-fig2", "mfrb-fig3"})
    void figures2And3(String figure) {
        againstHeuristics(figure)
                .claim("within 1%", freeing(991, 1000), freeing(989, 1000))
                .claim("95%", freeing(96, 100), freeing(94, 100))
                .coversEveryClaim();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mfrb-fig6", "mfrb-fig7"})
    void figures6And7(String figure) {
        againstHeuristics(figure).coversEveryClaim();
    }

    @Test
    void aTestThatDoingNothingPassesIsInconclusive() {
        Claim.Judged judged = ClaimTrial.of("mfrb-fig2")
                .judge("within 1%", cell -> free(1000).spread(1005, isImm(cell) ? 1004 : 1000));

        assertThat(judged.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(judged.measured()).endsWith("but doing nothing passes too, in 80 of 80 settings");
        assertThat(judged.basis()).isEqualTo(Basis.OTHER_GRAPHS);
    }

    @Test
    void theObjectiveHasTheSpreadsInterval() {
        assertThat(CounterFigure.OBJECTIVE.reader().apply(free(1000).interval(7).run()))
                .contains(new Estimate(1000, 7));
    }

    @Test
    void figure6HasTwentyPointsALineFromOneRun() {
        Setup quick = new Setup(Profile.QUICK, List.of(), dataset -> true, 1, 2);
        List<SharedRun> runs = SharedRun.of(FigureSet.named("mfrb-fig6").get(0).cells(quick));
        assertThat(runs).hasSize(3 * 4).allSatisfy(run -> {
            assertThat(run.cells()).hasSize(20);
            assertThat(run.largest().graph()).isEqualTo(new GraphSpec.OneWay(Dataset.CA_HEPPH));
        });
    }

    @Test
    void aChosenDatasetIsReadAsInThePaperUnlessItIsAskedForUndirected() {
        GraphSpec both = new GraphSpec.Published(Dataset.NETSCIENCE, true);
        Setup chosen = new Setup(
                Profile.QUICK, List.of(new GraphSpec.Published(Dataset.NETSCIENCE), both), dataset -> true, 1, 2);
        assertThat(new MfrbTimes().graphs(chosen)).containsExactly(new GraphSpec.OneWay(Dataset.NETSCIENCE), both);
    }

    @Test
    void figure4() {
        ClaimTrial.of("mfrb-fig4")
                .claim("each step", cell -> MadeUp.all(cell.budget()), cell -> MadeUp.all(Math.min(19, cell.budget())))
                .claim(
                        "2 features",
                        cell -> MadeUp.all(10 - MfrbFigure.features(cell)),
                        cell -> MadeUp.all(MfrbFigure.features(cell)))
                .coversEveryClaim();
    }

    @Test
    void figure5() {
        ClaimTrial.of("mfrb-fig5").claim("0.2%", offBy(1), offBy(3)).coversEveryClaim();
    }

    /** Errors of opposite signs must not cancel. */
    private static Function<Cell, MadeUp> offBy(double nodes) {
        return cell -> free(1000)
                .statistic(StatisticKey.ESTIMATED_OBJECTIVE.name(), 1000 + (cell.budget() % 2 == 0 ? nodes : -nodes));
    }

    @Test
    void table2() {
        ClaimTrial.of("mfrb-table2")
                .claim("10x (our", taking(20, 1), taking(4, 1000))
                .claim("134x", taking(268, 1), taking(66, 1000))
                .claim("99%", freeing(991, 1000), freeing(989, 1000))
                .claim("CELF", taking(1, 20), taking(1000, 4))
                .coversEveryClaim();
    }

    private static Function<Cell, MadeUp> taking(double plain, double celf) {
        return cell -> MadeUp.all(isImm(cell) ? 1 : cell.name().equals("greedy-plain") ? plain : celf);
    }
}
