package dev.firebreak.experiments.figures;

import static dev.firebreak.experiments.figures.MadeUp.all;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.algorithms.Certificate;
import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.figures.anytime.TimeLimited;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The claims of the figures that are no paper's. */
class OwnClaimsTest {
    private static Function<Cell, MadeUp> certified(double ratio) {
        return cell -> all(1).certificate(new Certificate(ratio, 1, 0.95, Certificate.Method.STRICT));
    }

    @Test
    void frontier() {
        ClaimTrial.of("frontier")
                .claim(
                        "No other algorithm",
                        cell -> all(9),
                        cell -> all(cell.name().equals("firebreak") ? 8 : 9))
                .claim("certificate", certified(0.91), certified(0.89))
                .coversEveryClaim();
    }

    @Test
    void regimes() {
        ClaimTrial.of("regimes")
                .claim(
                        "never saves more",
                        cell -> all(9),
                        cell -> all(cell.name().equals("firebreak") ? 8 : 9))
                .claim("Nor does it", cell -> all(9), cell -> all(cell.name().contains("hurried") ? 8 : 9))
                .claim("ratio above 0", certified(0.01), certified(0))
                .coversEveryClaim();
    }

    @Test
    void time() {
        Function<Cell, MadeUp> beaten = cell -> all(cell.name().equals("firebreak") ? 8 : 9);
        ClaimTrial.of("late-action")
                .claim("No rule of thumb", cell -> all(9), beaten)
                .coversEveryClaim();
        ClaimTrial.of("ignoring-time")
                .claim("the timeless plan", cell -> all(9), beaten)
                .coversEveryClaim();
    }

    @Test
    void anytime() {
        ClaimTrial.of("anytime")
                .claim("ratio above 0", certified(0.01), certified(0))
                .claim("is kept", late(0.24), late(0.26))
                .coversEveryClaim();
    }

    private static Function<Cell, MadeUp> late(double seconds) {
        return cell -> all(1).seconds(cell.task() instanceof TimeLimited limited ? limited.seconds() + seconds : 1000);
    }

    @Test
    void scale() {
        ClaimTrial.of("scale")
                .claim(
                        "bytes an edge",
                        cell -> all(1).statistic("bytesPerEdge", 10),
                        cell -> all(1).statistic("bytesPerEdge", 10.1))
                .claim("actor graph", certified(0.9), certified(0.89))
                .expect("actor graph", Verdict.DOES_NOT_HOLD, certified(0.9).andThen(run -> run.seconds(181)))
                .coversEveryClaim();
    }

    @Test
    void aFigureWithNoPaperMakesNoClaimOfAPapers() {
        assertThat(Stream.of("frontier", "regimes", "anytime", "scale", "samplers", "late-action", "ignoring-time")
                        .flatMap(id -> FigureSet.named(id).get(0).claims(ClaimTrial.PAPER).stream()))
                .extracting(Claim::origin)
                .containsOnly(Claim.Origin.OWN);
    }
}
