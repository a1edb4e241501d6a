package dev.firebreak.experiments.figures.aaimm;

import static dev.firebreak.experiments.figures.MadeUp.all;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.ClaimTrial;
import dev.firebreak.experiments.figures.MadeUp;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.experiments.figures.Verdict;
import dev.firebreak.experiments.figures.scale.Footprint;
import dev.firebreak.experiments.records.GraphFacts;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each claim holds on one set of made-up runs, and fails on another that is mostly just across its threshold. */
class AaimmClaimsTest {
    private static final Setup ONE_REPEAT = new Setup(
            Profile.QUICK,
            Stream.of(Dataset.DBLP_655K, Dataset.NETHEPT, Dataset.FLIXSTER, Dataset.DM)
                    .<GraphSpec>map(GraphSpec.Published::new)
                    .toList(),
            dataset -> true,
            1,
            2);

    /** One value for each of the paper's algorithms. Ours gets one that would spoil any claim that looked at it. */
    private static Function<Cell, MadeUp> each(double naive, double fb, double dag, double forests) {
        return cell -> {
            double value = new double[] {naive, fb, dag, forests, 0.001}[AaimmFigure.ALGORITHMS.indexOf(cell.name())];
            return all(value).statistic(Footprint.ADDED_MEGABYTES, value);
        };
    }

    private static Function<Cell, MadeUp> from(double spreadWithNoPlan, Function<Cell, MadeUp> runs) {
        return runs.andThen(run -> run.spread(spreadWithNoPlan, run.run().seconds()));
    }

    private static Function<Cell, MadeUp> infecting(double nodes) {
        return cell -> all(nodes).graph(new GraphFacts(10_000, 50_000, "wc", ""));
    }

    @Test
    void fig1() {
        ClaimTrial.of("aaimm-fig1", ONE_REPEAT)
                .claim(
                        "falls",
                        cell -> all(1000 - cell.budget()),
                        cell -> all(1000 - cell.instance().nodeBudget()))
                .claim("On every graph", from(200, each(100, 104, 102, 100)), each(100, 106, 102, 100))
                .expect("On every graph", Verdict.INCONCLUSIVE, from(104, each(100, 104, 102, 100)))
                .claim(
                        "in another",
                        cell -> (cell.budget() == 10 ? each(2, 2, 1, 2) : each(2, 2, 2, 1)).apply(cell),
                        each(2, 2, 2, 1))
                .expect(
                        "in another",
                        Verdict.DOES_NOT_HOLD,
                        cell -> (cell.budget() == 10 ? each(2, 2, 1, 2) : each(2, 2, 2, 1))
                                .apply(cell)
                                .interval(5))
                .claim("reverse paths", infecting(4_900), infecting(5_200))
                .claim("saves within", each(100, 91, 100, 100), each(100, 89, 100, 100))
                .claim("On DBLP", each(2, 1, 3, 9), each(1, 2, 3, 9))
                .claim("On NetHEPT", each(110, 100, 120, 100.5), each(110, 100, 120, 98))
                .expect("On NetHEPT", Verdict.DOES_NOT_HOLD, each(130, 100, 120, 100))
                .claim("On Flixster, DAG", each(2, 2, 1, 2), each(2, 2, 1, 0.5))
                .claim("two worst", each(1, 3, 2, 4), each(1, 3, 2, 1.5))
                .claim("On DM", from(200, each(100, 104, 102, 100)), each(100, 100, 106, 100))
                .coversEveryClaim();
    }

    @Test
    void fig2() {
        ClaimTrial.of("aaimm-fig2")
                .claim("2x", each(5, 5, 5, 10), each(5, 6, 5, 10))
                .claim("out of memory", cell -> MadeUp.outOfMemory(), cell -> all(1))
                .claim("fastest of", each(2, 2, 1, 0.5), each(2, 0.9, 1, 9))
                .claim(
                        "Except on DBLP",
                        cell -> each(AaimmFigure.isDblp(cell) ? 3 : 1, 2, 1, 1).apply(cell),
                        each(3, 2, 1, 1))
                .claim(
                        "FB is faster than Naive",
                        cell -> each(AaimmFigure.isDblp(cell) ? 3 : 1, 2, 1, 1).apply(cell),
                        each(1, 2, 1, 1))
                .claim("10x", each(10, 10, 1, 10), each(10, 9, 1, 10))
                .claim("under half", each(49, 200, 1, 100), each(51, 1, 1, 100))
                .claim("FB takes less", each(200, 99, 1, 100), each(1, 101, 1, 100))
                .coversEveryClaim();
    }
}
