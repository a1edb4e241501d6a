package dev.firebreak.experiments.charts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The names of a chart's series, in the order first met, each with a colour and a marker of its own. A known algorithm
 * looks the same in every chart, unless another series there already looks so. A paper's numbers take the colour and
 * marker of our series that they stand beside, hollow and dotted.
 */
final class Legend {
    /** The algorithms or samplers that usually meet in a chart stand in one row, and take the colours and markers in order. */
    private static final List<List<String>> RIVALS = List.of(
            List.of("sandimin", "sandimin-minus", "ag", "gr", "lsbm", "gsbm", "lhga", "opbm"),
            List.of("sandimin-published"),
            List.of("rbr", "revised-imm", "proximity", "proximity-index"),
            List.of("nsia", "esia", "infmax-v", "infmax-vi", "greedy-cutting"),
            List.of("aaimm-naive", "aaimm-fb", "aaimm-dag", "aa-ff", "aaimm-fb-weighted"),
            List.of("textbook", "tuned", "lockstep", "opencl", "cuda"));

    /** These meet every other algorithm, so they keep clear of the rows' colours and markers. */
    private static final Map<String, Style> EVERYWHERE = Map.of(
            "firebreak", new Style(0xD1242F, Marker.STAR, false, 0),
            "greedy-mc", new Style(0x222222, Marker.HEXAGON, false, 0),
            "pagerank", new Style(0x999933, Marker.CROSS, false, 0),
            "max-degree", new Style(0x8C510A, Marker.X, false, 0),
            "random", new Style(0x8A8A8A, Marker.HOURGLASS, false, 0),
            "none", new Style(0x555555, Marker.BOWTIE, true, 1));

    private final Map<String, Style> styles = new LinkedHashMap<>();

    Legend(Chart chart) {
        List<Series> all =
                chart.panels().stream().flatMap(p -> p.series().stream()).toList();
        Palette palette = new Palette();
        Map<String, Style> measured = new HashMap<>();
        for (Series series : all) {
            if (!measured.containsKey(series.measuredName())) {
                Optional.ofNullable(series.algorithm())
                        .flatMap(Legend::usual)
                        .flatMap(palette::takeIfFree)
                        .ifPresent(style -> measured.put(series.measuredName(), style));
            }
        }
        for (Series series : all) {
            Style style = measured.computeIfAbsent(series.measuredName(), name -> palette.takeNext());
            styles.putIfAbsent(series.name(), series.published() ? style.asPublished() : style);
        }
    }

    List<String> names() {
        return List.copyOf(styles.keySet());
    }

    Style styleOf(String name) {
        return Objects.requireNonNull(styles.get(name), name);
    }

    private static Optional<Style> usual(String id) {
        return RIVALS.stream()
                .filter(row -> row.contains(id))
                .findFirst()
                .map(row -> Palette.numbered(row.indexOf(id)))
                .or(() -> Optional.ofNullable(EVERYWHERE.get(id)));
    }
}
