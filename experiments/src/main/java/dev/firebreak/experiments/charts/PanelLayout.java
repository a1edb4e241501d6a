package dev.firebreak.experiments.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where everything in a panel goes, in the places of its scales. Both writers draw from it, so they agree.
 *
 * <p>A cell that has no place on the y axis stays visible. Among bars, the reason stands where its bar would. Among
 * lines and points, its marker goes in a labelled lane above the data, or below them for a zero on a logarithmic axis.
 */
final class PanelLayout {
    private static final String NOT_POSITIVE = "0 or less";
    private static final double LANE_HEIGHT = 0.19;
    private static final double GROUP_WIDTH = 0.8;

    /** A measured point with its error bar. One whose y is NaN is not drawn, and breaks the line. */
    record Mark(double x, double y, double low, double high, String hover) {}

    /** A cell without a place on the y axis. */
    record Gap(double x, double y, String reason, String hover) {}

    /** One series. Its {@code ring} is the size of its hollow markers, or {@link Rings#NONE}. */
    record Trace(String name, Style style, List<Mark> marks, List<Gap> gaps, double ring) {}

    record Lane(String reason, double low, double high) {}

    final Panel panel;
    final Scale x;
    final Scale y;
    final List<Lane> lanes = new ArrayList<>();
    final List<Trace> traces = new ArrayList<>();

    /** Empty if the x axis is numeric. */
    private final List<String> categories;

    /** The y axis without its lanes. */
    private final Scale data;

    PanelLayout(Panel panel, Legend legend) {
        this.panel = panel;
        boolean categorical = isBars() || points().anyMatch(point -> point.x() instanceof Position.Category);
        categories = categorical ? points().map(p -> nameOf(p.x())).distinct().toList() : List.of();
        x = categorical ? Scale.ofCategories(categories) : numericScale();
        data = Scale.covering(panel.y(), yValues(), isBars());
        y = isBars() ? data : addLanes();
        for (int i = 0; i < panel.series().size(); i++) {
            traces.add(trace(i, legend.styleOf(panel.series().get(i).name())));
        }
        if (panel.kind() == Panel.Kind.LINES) {
            ring();
        }
    }

    boolean isBars() {
        return panel.kind() == Panel.Kind.BARS;
    }

    boolean isCategorical() {
        return !categories.isEmpty();
    }

    double barWidth() {
        return GROUP_WIDTH / Math.max(2, panel.series().size());
    }

    /** The place that bars stand on. */
    double ground() {
        return data.logarithmic() ? data.low() : 0;
    }

    List<ReferenceLine> references() {
        return panel.references().stream()
                .filter(line -> Double.isFinite(data.placeOf(line.level())))
                .toList();
    }

    private Stream<Point> points() {
        return panel.series().stream().flatMap(series -> series.points().stream());
    }

    private Scale numericScale() {
        double[] values = points().mapToDouble(point -> numberOf(point.x())).toArray();
        Scale scale = Scale.covering(panel.x(), values, false);
        return panel.kind() == Panel.Kind.LINES ? scale.tickedAt(values) : scale;
    }

    private double[] yValues() {
        DoubleStream measured = points().flatMapToDouble(point -> point.y() instanceof Value.Measured value
                ? DoubleStream.of(value.mean(), lowEnd(value), value.mean() + errorOf(value))
                : DoubleStream.empty());
        return DoubleStream.concat(measured, panel.references().stream().mapToDouble(ReferenceLine::level))
                .toArray();
    }

    /** A logarithmic axis has no room for an interval that nearly reaches zero, so its lower half is left out. */
    private double lowEnd(Value.Measured value) {
        double low = value.mean() - errorOf(value);
        return panel.y().logarithmic() && low < value.mean() / 10 ? value.mean() : low;
    }

    private void ring() {
        double[] sizes = Rings.sizes(traces.stream().map(Trace::marks).toList(), y);
        for (int i = 0; i < sizes.length; i++) {
            Trace plain = traces.get(i);
            traces.set(i, new Trace(plain.name(), plain.style(), plain.marks(), plain.gaps(), sizes[i]));
        }
    }

    private Scale addLanes() {
        double low = data.low();
        double high = data.high();
        double height = LANE_HEIGHT * data.span();
        for (String reason : points().map(this::reasonOf).distinct().sorted().toList()) {
            if (reason.equals(NOT_POSITIVE)) {
                lanes.add(new Lane(reason, low - height, low));
                low -= height;
            } else if (!reason.isEmpty()) {
                lanes.add(new Lane(reason, high, high + height));
                high += height;
            }
        }
        return data.withRange(low, high);
    }

    /** Why a point cannot be drawn at its place; empty if it can. */
    private String reasonOf(Point point) {
        if (point.y() instanceof Value.Missing missing) {
            return missing.label();
        }
        double mean = ((Value.Measured) point.y()).mean();
        if (!Double.isFinite(mean)) {
            return "no value";
        }
        if (!Double.isFinite(data.placeOf(mean))) {
            return NOT_POSITIVE;
        }
        return Double.isFinite(placeOf(point.x())) ? "" : "off the x axis";
    }

    private Trace trace(int index, Style style) {
        Series series = panel.series().get(index);
        List<Mark> marks = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        for (Point point : series.points().stream()
                .sorted(Comparator.comparingDouble(each -> placeOf(each.x())))
                .toList()) {
            double at = placeOf(point.x()) + (isBars() ? barsFromMiddle(index, point.x()) * barWidth() : 0);
            String reason = reasonOf(point);
            String hover = series.name() + ", " + nameOf(point.x()) + ": "
                    + (point.y() instanceof Value.Measured value
                            ? Labels.interval(value.mean(), value.error())
                            : reason);
            if (reason.isEmpty()) {
                marks.add(mark(at, (Value.Measured) point.y(), hover));
            } else if (isBars()) {
                gaps.add(new Gap(at, ground(), reason, hover));
            } else {
                gaps.add(new Gap(laneX(at, series, reason), laneY(reason), reason, hover));
                marks.add(new Mark(Double.isFinite(at) ? at : x.low(), Double.NaN, Double.NaN, Double.NaN, ""));
            }
        }
        return new Trace(series.name(), style, marks, gaps, Rings.NONE);
    }

    /** A series with no point in a group leaves no slot there. */
    private double barsFromMiddle(int index, Position group) {
        List<Integer> present = IntStream.range(0, panel.series().size())
                .filter(other -> panel.series().get(other).points().stream()
                        .anyMatch(point -> nameOf(point.x()).equals(nameOf(group))))
                .boxed()
                .toList();
        return present.indexOf(index) - (present.size() - 1) / 2.0;
    }

    private Mark mark(double at, Value.Measured value, String hover) {
        return new Mark(
                at,
                data.placeOf(value.mean()),
                data.placeOf(lowEnd(value)),
                data.placeOf(value.mean() + errorOf(value)),
                hover);
    }

    /** The series that share a lane stand side by side in it. */
    private double laneX(double at, Series series, String reason) {
        List<Series> sharing = panel.series().stream()
                .filter(other -> other.points().stream().map(this::reasonOf).anyMatch(reason::equals))
                .toList();
        double fromMiddle = sharing.indexOf(series) - (sharing.size() - 1) / 2.0;
        return Double.isFinite(at)
                ? at + fromMiddle * x.span() * Math.min(0.03, 0.09 / sharing.size())
                : x.low() + x.span() * (0.5 + fromMiddle * Math.min(0.06, 0.9 / sharing.size()));
    }

    private double laneY(String reason) {
        Lane lane = lanes.stream()
                .filter(each -> each.reason().equals(reason))
                .findFirst()
                .orElseThrow();
        return lane.low() + 0.27 * (lane.high() - lane.low());
    }

    private double placeOf(Position position) {
        return isCategorical() ? categories.indexOf(nameOf(position)) : x.placeOf(numberOf(position));
    }

    private static double errorOf(Value.Measured value) {
        return value.error() > 0 && Double.isFinite(value.error()) ? value.error() : 0;
    }

    private static double numberOf(Position position) {
        return ((Position.Numeric) position).value();
    }

    private static String nameOf(Position position) {
        if (position instanceof Position.Category category) {
            return category.name();
        }
        return Double.isNaN(numberOf(position)) ? "–" : Labels.number(numberOf(position));
    }
}
