package dev.firebreak.experiments.cli;

import dev.firebreak.experiments.records.CodeVersion;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. It exits with 0 on success, 2 for a wrong call or bad input, and 1 otherwise. */
@Command(
        name = "firebreak",
        description = "Stops rumors in networks, and reproduces the papers that do.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nRun `firebreak COMMAND --help` for a command's options.")
public final class Main {
    /** By name, so that a call loads its own command and no other. */
    private static final List<Subcommand> SUBCOMMANDS = List.of(
            new Subcommand("solve", "SolveCommand"),
            new Subcommand("evaluate", "EvaluateCommand"),
            new Subcommand("compare", "CompareCommand"),
            new Subcommand("info", "InfoCommand"),
            new Subcommand("datasets", "DatasetsCommand"),
            new Subcommand("reproduce", "ReproduceCommand"),
            new Subcommand("sweep", "SweepCommand"),
            new Subcommand("bench", "BenchCommand"),
            new Subcommand("report", "ReportCommand"),
            new Subcommand("devices", "DevicesCommand"),
            new Subcommand("list", "ListCommand"),
            new Subcommand("completion", "CompletionCommand"));

    /** A picocli command in this package, with a no-argument constructor. */
    private record Subcommand(String name, String className) {
        Class<?> load() {
            try {
                return Class.forName(Main.class.getPackageName() + "." + className);
            } catch (ClassNotFoundException missing) {
                throw new IllegalStateException("the command " + name + " has no class", missing);
            }
        }
    }

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    @SuppressWarnings("UnusedVariable") // The field only declares the option.
    private boolean debug;

    /** Null on the command line itself. */
    final Embedded.@Nullable Job job;

    private Main(Embedded.@Nullable Job job) {
        this.job = job;
    }

    public static void main(String[] args) {
        System.exit(run(args));
    }

    /** Runs a call on the standard streams, in UTF-8 whatever the locale, and returns its exit code. */
    static int run(String... args) {
        return run(utf8(System.out), utf8(System.err), args);
    }

    /** Runs a call and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        return runFor(null, out, err, args);
    }

    static int runFor(Embedded.@Nullable Job job, PrintWriter out, PrintWriter err, String... args) {
        Errors errors = new Errors(err, List.of(args).contains("--debug"));

        try {
            return commandLine(args.length > 0 ? args[0] : "", job)
                    .setOut(out)
                    .setErr(err)
                    .setParameterExceptionHandler((wrong, _) -> errors.report(wrong))
                    .setExecutionExceptionHandler((thrown, command, parsed) -> errors.report(thrown))
                    .execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (VirtualMachineError | LinkageError thrown) {
            return errors.report(thrown);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Every command, as for shell completion. */
    static CommandLine commandLine() {
        return commandLine("", null);
    }

    /** With only the command of this name, if there is one. */
    static CommandLine commandLine(String name, Embedded.@Nullable Job job) {
        List<Subcommand> called = SUBCOMMANDS.stream()
                .filter(command -> command.name().equals(name))
                .toList();
        List<Subcommand> subcommands = called.isEmpty() ? SUBCOMMANDS : called;
        CommandLine commandLine = new CommandLine(new Main(job));
        subcommands.forEach(command -> commandLine.addSubcommand(command.name(), command.load()));
        return configured(commandLine);
    }

    /** Makes it read arguments as every command does. */
    static CommandLine configured(CommandLine commandLine) {
        Converters.register(commandLine);
        // A node id or a file name may start with @.
        return commandLine
                .setExpandAtFiles(false)
                .setResourceBundle(new ProblemNames())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setUsageHelpWidth(110);
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version =
                    Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
            return new String[] {"firebreak " + version + ", commit " + CodeVersion.builtCommit()};
        }
    }
}
