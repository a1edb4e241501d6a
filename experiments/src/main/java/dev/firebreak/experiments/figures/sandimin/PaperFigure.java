package dev.firebreak.experiments.figures.sandimin;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.cells.GraphSpec;
import dev.firebreak.experiments.charts.Chart;
import dev.firebreak.experiments.charts.Panel;
import dev.firebreak.experiments.charts.Point;
import dev.firebreak.experiments.charts.Series;
import dev.firebreak.experiments.charts.Value;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Dimension;
import dev.firebreak.experiments.figures.Metric;
import dev.firebreak.experiments.figures.NamedFigure;
import dev.firebreak.experiments.figures.PaperNames;
import dev.firebreak.experiments.figures.Plot;
import dev.firebreak.experiments.figures.Results;
import dev.firebreak.experiments.figures.Setup;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A figure of the SandIMIN paper, which goes by its bare number. */
abstract class PaperFigure extends NamedFigure {
    PaperFigure(String id, String title) {
        super(id, title);
    }

    @Override
    public final List<String> aliases() {
        return List.of("sandimin-" + id());
    }

    static final String AUTHORS_SOURCES = "The sources on EmailCore and Facebook are the authors' own.";

    /** |S| and k, for a figure that varies neither. */
    static String defaults(Setup setup) {
        return "|S| = " + Experiment.SOURCE_COUNT + ", k = " + Experiment.budget(setup) + ".";
    }

    /** A panel of lines for each graph, under the paper's name for it. */
    static List<Panel> lines(Results results, Dimension x, Metric y) {
        return lines(results, x, y, dataset -> List.of());
    }

    /** The same, with the paper's own numbers on each dataset that it prints some for. */
    static List<Panel> lines(Results results, Dimension x, Metric y, Function<Dataset, List<Series>> published) {
        return lines(results, Plot.of(x, y), published);
    }

    static List<Panel> lines(Results results, Plot plot, Function<Dataset, List<Series>> published) {
        return panels(
                results,
                Experiment.GRAPH_NAME,
                (title, ofGraph) -> plot.lines(title, ofGraph)
                        .with(dataset(ofGraph.first()).map(published).orElse(List.of())));
    }

    /** The dataset that a cell is on, if it is the real one, read as usual. */
    static Optional<Dataset> dataset(Cell cell) {
        return dataset(cell.graph());
    }

    static Optional<Dataset> dataset(GraphSpec graph) {
        return graph instanceof GraphSpec.Published named && named.equals(new GraphSpec.Published(named.dataset()))
                ? Optional.of(named.dataset())
                : Optional.empty();
    }

    static boolean isOn(Cell cell, Dataset... datasets) {
        return dataset(cell).filter(List.of(datasets)::contains).isPresent();
    }

    /** One number of the paper's as a series. */
    static Series printed(String algorithm, double x, double y) {
        return Series.published(PaperNames.of(algorithm), algorithm, List.of(Point.at(x, Value.of(y))));
    }

    /** Two rows of panels, with a column for each graph; side by side for a single graph. */
    final Chart twoRows(List<Panel> first, List<Panel> second) {
        return chart(Stream.concat(first.stream(), second.stream()).toList()).withColumns(Math.max(2, first.size()));
    }
}
