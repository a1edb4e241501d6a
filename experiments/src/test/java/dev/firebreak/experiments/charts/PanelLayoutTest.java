package dev.firebreak.experiments.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PanelLayoutTest {
    private static final double[] ODD_NUMBERS = {0, -3, 1, 1, 1e-9, 1e14, Double.NaN, Double.POSITIVE_INFINITY};

    private static PanelLayout layout(Panel panel) {
        return new PanelLayout(panel, new Legend(Chart.of("", List.of(panel))));
    }

    @Test
    void everyCellIsDrawnOnceAndInsideTheAxes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            Panel panel = randomPanel(random);
            PanelLayout layout = layout(panel);
            assertThat(layout.x.span()).as("%s", panel).isPositive().isFinite();
            assertThat(layout.y.span()).as("%s", panel).isPositive().isFinite();
            for (int i = 0; i < panel.series().size(); i++) {
                PanelLayout.Trace trace = layout.traces.get(i);
                List<double[]> drawn = Stream.concat(
                                trace.marks().stream()
                                        .filter(mark -> !Double.isNaN(mark.y()))
                                        .map(mark -> new double[] {mark.x(), mark.y()}),
                                trace.gaps().stream().map(gap -> new double[] {gap.x(), gap.y()}))
                        .toList();
                assertThat(drawn)
                        .as("%s", panel)
                        .hasSameSizeAs(panel.series().get(i).points());
                for (double[] at : drawn) {
                    assertThat(at[0]).as("%s", panel).isBetween(layout.x.low(), layout.x.high());
                    assertThat(at[1]).as("%s", panel).isBetween(layout.y.low(), layout.y.high());
                }
            }
        }
    }

    @Test
    void theBarsOfAGroupCloseUpWhereASeriesHasNone() {
        List<Point> both = List.of(Point.at("full", Value.of(1)), Point.at("sparse", Value.of(1)));
        List<Series> series = List.of(Series.of("a", both), Series.of("b", both.subList(0, 1)), Series.of("c", both));

        PanelLayout layout = layout(Panel.bars("", Axis.linear(""), Axis.linear(""), series));

        double width = layout.barWidth();
        assertThat(layout.traces.stream().flatMap(trace -> trace.marks().stream()))
                .extracting(PanelLayout.Mark::x)
                .containsExactly(-width, 1 - width / 2, 0.0, width, 1 + width / 2);
    }

    @Test
    void anErrorBarOnALogAxisEndsAtTheLogsOfItsEnds() {
        Series series = Series.of("one", List.of(Point.at(1, Value.of(100, 50))));

        PanelLayout.Mark mark = layout(Panel.lines("", Axis.linear(""), Axis.log(""), List.of(series)))
                .traces
                .get(0)
                .marks()
                .get(0);

        assertThat(mark.low()).isCloseTo(Math.log10(50), within(1e-12));
        assertThat(mark.y()).isEqualTo(2);
        assertThat(mark.high()).isCloseTo(Math.log10(150), within(1e-12));
    }

    @Test
    void anIntervalNeverRunsToTheFloorOfALogAxis() {
        for (double error : new double[] {10, 85, 99.9, 100, 500}) {
            Series series = Series.of("one", List.of(Point.at(1, Value.of(100, error))));
            for (Panel.Kind kind : Panel.Kind.values()) {
                PanelLayout layout =
                        layout(new Panel("", kind, Axis.linear(""), Axis.log(""), List.of(series), List.of()));

                assertThat(layout.traces.get(0).marks().get(0).low()).isGreaterThan(layout.y.low());
            }
        }
    }

    @Test
    void linesThatCoincideKeepTheirXAndGetRingsOfDifferentSizes() {
        PanelLayout layout = layout(lines(line("a", 5, 0), line("b", 5, 0), line("c", 50, 0)));

        assertThat(layout.traces)
                .allSatisfy(trace -> assertThat(trace.marks())
                        .extracting(PanelLayout.Mark::x)
                        .containsExactly(10.0, 20.0));
        assertThat(layout.traces).extracting(PanelLayout.Trace::ring).containsExactly(1.2, 0.7, Rings.NONE);
    }

    @Test
    void anErrorBarSaysWhatItVariesOver() {
        Series sets = Series.of("a", List.of(Point.at(1, Value.of(5, 2, Variation.SOURCE_SETS))));
        Series single = Series.of("b", List.of(Point.at(1, Value.of(50, 2, Variation.SIMULATIONS))));

        assertThat(aids(sets)).containsExactly("Error bars are 95% intervals over source sets.");
        assertThat(aids(sets, single))
                .containsExactly("Error bars are 95% intervals over simulations (b) or over source sets (a).");
    }

    @Test
    void theFooterSpeaksOnlyOfWhatIsDrawn() {
        assertThat(aids(line("a", 5, 0), line("b", 50, 0))).isEmpty();
        assertThat(aids(line("a", 5, 2), line("b", 50, 0))).containsExactly("Error bars are 95% intervals.");
        assertThat(aids(line("a", 5, 0.001), line("b", 50, 0)))
                .singleElement()
                .asString()
                .contains("too narrow");
        assertThat(aids(line("a", 5, 9), line("b", 50, 0)))
                .singleElement()
                .asString()
                .contains("upwards only");
        assertThat(aids(line("a", 5, 0), line("b", 5, 0)))
                .singleElement()
                .asString()
                .contains("hollow");
    }

    @Test
    void whatNeverRanHasNoSlotButAnotherFailureKeepsItsOwn() {
        Point noGpu = Point.at("GPU", Value.Missing.NOT_RUN);
        List<Point> ran = List.of(Point.at("1 core", Value.Missing.TIMED_OUT), Point.at("2 cores", Value.of(3)));
        List<Series> series = List.of(
                Series.of("a", List.of(ran.get(0), ran.get(1), noGpu)),
                Series.of("b", List.of(Point.at("1 core", Value.Missing.NOT_RUN))));

        Chart chart = Chart.of("", List.of(Panel.bars("", Axis.linear(""), Axis.linear(""), series)))
                .withoutAbsences();

        assertThat(chart.panels().get(0).series()).containsExactly(Series.of("a", ran));
        assertThat(chart.notes()).containsExactly("Not run: b, GPU.");
    }

    @Test
    void aShortIntervalShowsOnABar() {
        Panel bars = Panel.bars("", Axis.linear(""), Axis.linear(""), List.of(line("a", 50, 1)));

        assertThat(Chart.of("", List.of(bars)).withReadingAids().notes())
                .containsExactly("Error bars are 95% intervals.");
    }

    private static List<String> aids(Series... series) {
        return Chart.of("", List.of(lines(series))).withReadingAids().notes();
    }

    private static Panel lines(Series... series) {
        return Panel.lines("", Axis.linear(""), Axis.log(""), List.of(series));
    }

    private static Series line(String name, double level, double error) {
        return Series.of(name, List.of(Point.at(10, Value.of(level, error)), Point.at(20, Value.of(2 * level, error))));
    }

    @Test
    void numbersAreShortAndRound() {
        assertThat(Scale.covering(Axis.log(""), new double[] {0.001, 2e5}, false)
                        .ticks())
                .extracting(Scale.Tick::label)
                .containsExactly("0.01", "1", "100", "10K");
        assertThat(Scale.covering(Axis.linear(""), new double[] {0.1, 0.7}, true)
                        .ticks())
                .extracting(Scale.Tick::label)
                .containsExactly("0", "0.2", "0.4", "0.6");
        assertThat(Labels.interval(81.9, 0.3149)).isEqualTo("81.90 ± 0.31");
        assertThat(Labels.interval(123456.7, 1234)).isEqualTo("123457 ± 1200");
        assertThat(Labels.interval(2.5, 0)).isEqualTo("2.5");
    }

    private static Panel randomPanel(SplittableRandom random) {
        List<Series> series = new ArrayList<>();
        for (int left = random.nextInt(5); left > 0; left--) {
            List<Point> points = new ArrayList<>();
            for (int count = random.nextInt(5); count > 0; count--) {
                Value y = random.nextInt(4) == 0
                        ? Value.Missing.values()[random.nextInt(4)]
                        : Value.of(number(random), number(random));
                points.add(random.nextInt(20) == 0 ? Point.at("name", y) : Point.at(number(random), y));
            }
            series.add(Series.of("series " + left, points));
        }
        return new Panel(
                "",
                Panel.Kind.values()[random.nextInt(Panel.Kind.values().length)],
                new Axis("", random.nextBoolean()),
                new Axis("", random.nextBoolean()),
                series,
                List.of());
    }

    private static double number(SplittableRandom random) {
        return random.nextBoolean() ? ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)] : random.nextDouble(100);
    }
}
