package dev.firebreak.experiments.report;

import dev.firebreak.experiments.figures.Folders;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * Where a report finds its figures, and puts its page.
 *
 * @param results holds a folder for each figure, and takes the scorecard
 * @param plots the folder of a figure's plots, by its id
 */
record Shelf(String heading, Path results, Function<String, Path> plots, Path page) {
    private static final String REFERENCE = "reference";

    /** What was reproduced under these folders. */
    static Shelf own(Folders folders) {
        return new Shelf("What reproduces", folders.results(""), folders::plots, folders.plots("report.html"));
    }

    /** The results that come with Firebreak, whose plots share one folder. */
    static Shelf reference(Folders folders) {
        return new Shelf(
                "What reproduces: the reference results",
                folders.results(REFERENCE),
                id -> folders.plots(REFERENCE),
                folders.plots(REFERENCE + ".html"));
    }
}
