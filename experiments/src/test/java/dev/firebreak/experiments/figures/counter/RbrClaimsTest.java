package dev.firebreak.experiments.figures.counter;

import static dev.firebreak.experiments.figures.counter.Campaigns.free;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.figures.Basis;
import dev.firebreak.experiments.figures.ClaimTrial;
import dev.firebreak.experiments.figures.MadeUp;
import dev.firebreak.experiments.figures.Verdict;
import dev.firebreak.kernels.graph.Graph;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RbrClaimsTest {
    private static boolean isRbr(Cell cell) {
        return cell.name().equals("rbr");
    }

    private static Function<Cell, MadeUp> freeing(double rbr, double others) {
        return cell -> free(isRbr(cell) ? rbr : others);
    }

    private static Function<Cell, MadeUp> saving(double rbr, double others) {
        return cell -> MadeUp.all(isRbr(cell) ? rbr : others);
    }

    private static Function<Cell, MadeUp> spreading(double wiki, double power) {
        return cell -> MadeUp.all(PaperGraph.WIKI.is(cell.graph()) ? wiki : power);
    }

    @Test
    void figure2() {
        ClaimTrial.of("rbr-fig2")
                .claim("within 1% of Greedy's", freeing(991, 1000), freeing(989, 1000))
                .claim("97.98%", freeing(980, 1000), freeing(979, 1000))
                .claim("up to 16", cell -> free(isRbr(cell) ? cell.budget() : 16.5), freeing(999, 1000))
                .expect("up to 16", Verdict.DOES_NOT_HOLD, freeing(1000, 999))
                .claim("410", spreading(406, 0), spreading(500, 410))
                .claim("650", spreading(0, 600), spreading(650, 800))
                .claim("larger Wiki", spreading(410, 650), spreading(650, 410))
                .claim("On Epinions, Proximity", saving(100, 49), saving(100, 51))
                .claim("RBR protects", saving(2300, 0), saving(1500, 2000))
                .claim("Proximity protects", saving(0, 450), saving(500, 2))
                .claim("On Youtube", saving(100, 4), saving(100, 6))
                .claim("98% of the nodes", saving(99, 100), saving(97, 100))
                .claim("by degree", saving(101, 100), saving(99, 100))
                .coversEveryClaim();
    }

    @Test
    void figure3() {
        ClaimTrial.of("rbr-fig3")
                .claim("at 200K tuples", freeBelowTheMost(999.1), freeBelowTheMost(998.9))
                .claim("Except on Youtube", freeBelowTheMost(999.1), freeBelowTheMost(998.9))
                .expect("Except on Youtube", Verdict.HOLDS, cell -> free(RbrFigure.tuples(cell) == 336_000 ? 1 : 1000))
                .claim("varies", wobbling(3), wobbling(1.5))
                .claim("saved nodes at Table III's", savedBelowTheMost(99), savedBelowTheMost(97))
                .claim("derived", savedBelowTheMost(99), cell -> MadeUp.all(RbrFigure.tuples(cell) == 0 ? 97 : 100))
                .coversEveryClaim();
    }

    private static Function<Cell, MadeUp> freeBelowTheMost(double nodes) {
        return cell -> free(RbrFigure.tuples(cell) == 2_000_000 ? 1000 : nodes);
    }

    private static Function<Cell, MadeUp> savedBelowTheMost(double nodes) {
        return cell -> MadeUp.all(RbrFigure.tuples(cell) == 2_000_000 ? 100 : nodes);
    }

    private static Function<Cell, MadeUp> wobbling(double atTableCount) {
        return cell -> MadeUp.all(1000 + cell.repeat() * (RbrFigure.tuples(cell) == 336_000 ? atTableCount : 1));
    }

    @Test
    void table3() {
        ClaimTrial.of("rbr-table3")
                .claim("RBR is faster", saving(1, 2.1), saving(2, 1))
                .claim(
                        "8,000x",
                        saving(1, 16_000),
                        cell -> MadeUp.all(isRbr(cell) ? 1 : cell.name().equals("greedy-mc") ? 90_000 : 3999))
                .expect("8,000x", Verdict.HOLDS, cell -> isRbr(cell) ? MadeUp.all(1) : MadeUp.timedOut(16_000))
                .expect("8,000x", Verdict.NOT_RUN, cell -> isRbr(cell) ? MadeUp.all(1) : MadeUp.timedOut(15))
                .claim("CELF", saving(1, 200), saving(1, 49))
                .claim("derived", drawing(90), drawing(50))
                .coversEveryClaim();
    }

    private static Function<Cell, MadeUp> drawing(double derived) {
        return cell -> MadeUp.all(RbrFigure.tuples(cell) == 0 ? derived : 100);
    }

    @Test
    void rbrRunsAtTable3sCountsAndEveryKOnThePapersGraphs() {
        List<Cell> cells = new RbrSpread()
                .cells(ClaimTrial.PAPER).stream().filter(RbrClaimsTest::isRbr).toList();
        assertThat(cells.stream().map(RbrFigure::tuples).distinct())
                .containsExactly(220_000, 211_000, 236_000, 208_000, 248_000, 274_000, 348_000, 336_000);
        assertThat(cells.stream().map(Cell::budget).distinct()).hasSize(20);
        assertThat(ClaimTrial.of("rbr-fig2").judge("650", spreading(0, 650)).basis())
                .isEqualTo(Basis.OTHER_GRAPHS);
    }

    @Test
    void onlyThePapersOwnGraphsAndChoicesGiveAPublishedBasis() {
        ClaimTrial trial = ClaimTrial.of("rbr-fig2");

        assertThat(trial.judge("410", spreading(410, 650)).basis()).isEqualTo(Basis.PUBLISHED);
        assertThat(trial.judge("larger Wiki", spreading(410, 650)).basis()).isEqualTo(Basis.OTHER_GRAPHS);
        assertThat(trial.judge("Proximity protects", saving(0, 450)).basis()).isEqualTo(Basis.OTHER_GRAPHS);
    }

    @Test
    void power2500HasTable2sSize() {
        Graph graph = ((GraphSpec.Generated) PaperGraph.POWER2500.spec()).generate();
        assertThat(graph.nodeCount()).isEqualTo(2500);
        assertThat(graph.arcCount() / 2500.0).isBetween(20.75, 20.85);
    }
}
