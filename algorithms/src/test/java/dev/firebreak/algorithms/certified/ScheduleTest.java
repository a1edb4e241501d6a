package dev.firebreak.algorithms.certified;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.algorithms.certified.Schedule.Effort;
import dev.firebreak.algorithms.certified.Schedule.End;
import dev.firebreak.algorithms.certified.Schedule.Round;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final double SECOND = Pace.SECOND;
    private static final double FOR_EVER = Double.POSITIVE_INFINITY;
    private static final Schedule USUAL = new Schedule(0.05, Pace.DEFAULT, false);
    private static final Schedule PATIENT = new Schedule(0.05, Pace.DEFAULT, true);

    @Test
    void aGapThatIsAmplyReachedEndsTheRunWithNoReason() {
        assertThat(USUAL.after(0.99, outlook(0, 0.01, 0.1), effort(0.1, FOR_EVER)))
                .isEqualTo(new End(null));
    }

    /** Errors fall as 1/√work, so going from 12% to 70% of the gap takes (0.12 / 0.035)² times the work. */
    @Test
    void theNextRoundIsSizedToReachTheGap() {
        Round next = (Round) USUAL.after(0.88, outlook(0, 0.12, 1), effort(1, FOR_EVER));
        assertThat(next.work() / SECOND).isBetween(11.7, 11.8);
        assertThat(next.meantAsLast()).isTrue();
    }

    @Test
    void aRoundFarLargerThanTheLastIsReachedBySteps() {
        Round next = (Round) USUAL.after(0.2, outlook(0, 0.8, 0.01), effort(0.01, FOR_EVER));
        assertThat(next.work()).isBetween(0.02 * SECOND, 0.24 * SECOND);
        assertThat(next.meantAsLast()).isFalse();
    }

    @Test
    void eachEndHasItsReason() {
        assertThat(USUAL.after(0.6, outlook(0.39, 0.01, 4), effort(4, FOR_EVER)))
                .isEqualTo(new End(Stop.RELAXATION));
        assertThat(USUAL.after(0.8, outlook(0, 0.2, 20), effort(20, FOR_EVER))).isEqualTo(new End(Stop.EFFORT));
        assertThat(PATIENT.after(0.8, outlook(0, 0.2, 20), effort(20, 30))).isEqualTo(new End(Stop.TIME));
        assertThat(USUAL.afterNothing(1000, effort(2, FOR_EVER))).isEqualTo(new End(Stop.NOTHING_SEEN));
    }

    @Test
    void aPatientRunGoesOnForAsLongAsItHasTime() {
        assertThat(PATIENT.after(0.8, outlook(0, 0.2, 20), effort(20, 100)))
                .isEqualTo(new Round(100 * SECOND, true, true));
        assertThat(PATIENT.after(0.88, outlook(0, 0.12, 1), effort(1, 20)))
                .isEqualTo(new Round(20 * SECOND, true, true));
        assertThat(PATIENT.afterNothing(1000, effort(2, 10))).isEqualTo(new Round(10 * SECOND, false));
    }

    @Test
    void pairsWaitForAWideGapThatHasConverged() {
        assertThat(USUAL.callsForPairs(Stop.RELAXATION, outlook(0.3, 0.02, 1))).isTrue();
        assertThat(USUAL.callsForPairs(Stop.EFFORT, outlook(0.3, 0.1, 1))).isTrue();
        assertThat(USUAL.callsForPairs(Stop.EFFORT, outlook(0.15, 0.3, 1))).isFalse();
        assertThat(USUAL.callsForPairs(Stop.MEMORY, outlook(0.3, 0.02, 1))).isFalse();
        assertThat(USUAL.callsForPairs(Stop.RELAXATION, outlook(0.07, 0.01, 1))).isFalse();
        assertThat(PATIENT.callsForPairs(Stop.RELAXATION, outlook(0.07, 0.01, 1)))
                .isTrue();
    }

    /** After a round of so many seconds, whose three stages cost the same and left the same error. */
    private static Outlook outlook(double lasting, double errors, double seconds) {
        Sizes ones = new Sizes(1, 1, 1);
        return new Outlook(
                lasting, ones.map(one -> errors / 3), ones.map(one -> 1000), ones.map(one -> seconds * SECOND / 3000));
    }

    private static Effort effort(double seconds, double secondsLeft) {
        return new Effort(seconds * SECOND, seconds * SECOND, secondsLeft * SECOND);
    }
}
