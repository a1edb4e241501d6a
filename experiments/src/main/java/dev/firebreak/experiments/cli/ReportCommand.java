package dev.firebreak.experiments.cli;

import dev.firebreak.experiments.figures.FigureSet;
import dev.firebreak.experiments.figures.Folders;
import dev.firebreak.experiments.report.ReproductionReport;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "Gather every figure, table and claim that was reproduced into one offline page.",
        sortOptions = false)
final class ReportCommand implements Runnable {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder that holds results/ and plots/. Default: the current folder.")
    private Path root = Path.of("");

    @Option(
            names = "--reference",
            description = "Show the reference results that come with Firebreak. This is the default until you have"
                    + " results of your own.")
    private boolean reference;

    @Mixin
    private Output output;

    @Override
    public void run() {
        Folders folders = new Folders(root.toAbsolutePath().normalize());
        boolean ofReference = reference || ReproductionReport.hasOnlyReference(folders);
        ReproductionReport report = ofReference
                ? ReproductionReport.writeReference(folders, FigureSet.all(), output::warn)
                : ReproductionReport.write(folders, FigureSet.all(), output::warn);
        if (output.json()) {
            output.printJson(json -> json.put("page", report.page().toString())
                    .put("scorecard", report.scorecardFile().toString())
                    .put("figures", report.figuresRun())
                    .put("reference", ofReference));
        } else {
            if (ofReference) {
                output.out().println("These are the reference results, which come with Firebreak.");
            }
            output.out().println("Figures with results: " + report.figuresRun() + ".");
            output.out().println("The papers' claims, on a published basis (" + report.tally() + ")");
            report.apart().forEach(line -> output.out().println("  Not counted: " + line));
            output.out().println("Page:      " + report.page());
            output.out().println("Scorecard: " + report.scorecardFile());
        }
    }
}
