package dev.firebreak.experiments.charts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Says how to read a chart's marks, from what is in fact drawn. */
final class ReadingAids {
    private ReadingAids() {}

    /** One line, which is empty if there is nothing to explain. */
    static String of(Chart chart) {
        Legend legend = new Legend(chart);
        List<PanelLayout> panels = chart.panels().stream()
                .map(panel -> new PanelLayout(panel, legend))
                .toList();
        List<String> sentences = new ArrayList<>();
        if (anyMark(panels, (panel, mark) -> mark.high() - mark.y() > leastVisible(panel))) {
            sentences.add("Error bars are 95% intervals" + over(chart) + ".");
        } else if (anyMark(panels, (panel, mark) -> mark.high() > mark.y())) {
            sentences.add("The 95% intervals" + over(chart) + " are too narrow to show.");
        }
        if (anyMark(panels, (panel, mark) -> mark.high() > mark.y() && mark.low() == mark.y())) {
            sentences.add("An interval that reaches down to about zero is drawn upwards only.");
        }
        if (panels.stream().anyMatch(panel -> panel.traces.stream().anyMatch(trace -> trace.ring() != Rings.NONE))) {
            sentences.add("Markers that would hide each other are hollow, and of different sizes.");
        }
        return String.join(" ", sentences);
    }

    /** Where series differ in it, each kind names its series. */
    private static String over(Chart chart) {
        Map<Variation, Set<String>> names = new EnumMap<>(Variation.class);
        for (Series series : chart.panels().stream()
                .flatMap(panel -> panel.series().stream())
                .toList()) {
            for (Point point : series.points()) {
                if (point.y() instanceof Value.Measured value && value.over() != Variation.UNSTATED) {
                    names.computeIfAbsent(value.over(), _ -> new LinkedHashSet<>())
                            .add(series.name());
                }
            }
        }
        return names.entrySet().stream()
                .map(kind -> " over " + kind.getKey().label()
                        + (names.size() > 1 ? " (" + String.join(", ", kind.getValue()) + ")" : ""))
                .collect(Collectors.joining(" or"));
    }

    /** A marker hides a short error bar, and a bar's top edge only a very short one. */
    private static double leastVisible(PanelLayout panel) {
        return (panel.isBars() ? 0.002 : Rings.MARKER / 2) * panel.y.span();
    }

    private static boolean anyMark(List<PanelLayout> panels, BiPredicate<PanelLayout, PanelLayout.Mark> test) {
        return panels.stream()
                .anyMatch(panel -> panel.traces.stream()
                        .flatMap(trace -> trace.marks().stream())
                        .anyMatch(mark -> test.test(panel, mark)));
    }
}
