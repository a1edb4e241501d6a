package dev.firebreak.experiments.driver;

import dev.firebreak.experiments.cells.Cell;
import dev.firebreak.experiments.records.Run;
import dev.firebreak.experiments.records.Status;
import java.io.PrintWriter;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on a terminal, and a line for each cell in a log. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 79;

    private final int total;
    private final PrintWriter log;
    private final @Nullable ProgressBar bar;
    private int done;

    @SuppressWarnings("SystemConsoleNull") // From Java 25 on it is null again where there is no terminal.
    Progress(String name, int total, PrintWriter log) {
        this.total = total;
        this.log = log;
        bar = System.console() == null
                ? null
                : new ProgressBarBuilder()
                        .setTaskName(name)
                        .setInitialMax(total)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setConsumer(new DelegatingProgressBarConsumer(
                                line -> log.append('\r').append(line).flush(), WIDTH))
                        .build();
    }

    synchronized void ended(Cell cell, Run run) {
        done++;
        if (bar != null) {
            bar.step();
            return;
        }
        String end = run.status() == Status.FINISHED
                ? String.format(Locale.ROOT, "%.3f s", run.seconds())
                : run.status().label() + " (" + run.reason() + ")";
        log.println("[" + done + "/" + total + "] " + cell.describe() + ": " + end);
        log.flush();
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            log.println();
        }
    }
}
