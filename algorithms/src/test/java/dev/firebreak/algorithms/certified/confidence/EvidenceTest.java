package dev.firebreak.algorithms.certified.confidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.algorithms.certified.NaiveSample;
import dev.firebreak.algorithms.certified.bound.Pass;
import dev.firebreak.algorithms.problem.Plan;
import dev.firebreak.kernels.random.RandomStream;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvidenceTest {
    private final LongList worlds = new LongArrayList();

    /** The nth world that is played saves n mod 32, and leaves 40. */
    private final HeldOut heldOut = new HeldOut(
            plan -> (world, listener) -> {
                listener.played(40 + worlds.size() % 32, 40);
                worlds.add(world);
            },
            RandomStream.of(1),
            NaiveSample.CONTEXT);

    /** The further runs are three quarters of all, and come in blocks of three. */
    @Test
    void furtherRunsAreDealtToTheSectionsAndPooledByTheirCount() {
        Pass pass = Evidences.constant(128, 8, 20, 9).pass();
        Evidence evidence = new Evidence(pass, heldOut.score(Plan.EMPTY, 384 + 31, 32));
        assertThat(evidence.runs()).isEqualTo(512);
        assertThat(evidence.saved().mean()).isCloseTo(2 + 0.75 * 15.5, within(1e-12));
        assertThat(evidence.savedBySection()).isEqualTo(evidence.bySection(i -> 2 + 0.75 * i));
        assertThat(evidence.afterBySection()).containsOnly(5 + 30);
        assertThat(evidence.spread()).isCloseTo(35 + 2 + 0.75 * 15.5, within(1e-12));
        assertThat(evidence.shortfall()).isEqualTo(1);
    }

    @Test
    void noWorldThatScoredOrComparedPlansIsMetAgain() {
        heldOut.score(Plan.EMPTY, 64, 32);
        assertThat(heldOut.compare(List.of(Plan.EMPTY), 64)[0]).isCloseTo(15.5, within(1e-12));
        heldOut.score(Plan.EMPTY, 64, 32);
        assertThat(worlds.toLongArray()).hasSize(192).doesNotHaveDuplicates();
    }
}
