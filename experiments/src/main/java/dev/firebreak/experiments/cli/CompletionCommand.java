package dev.firebreak.experiments.cli;

import dev.firebreak.algorithms.Algorithm;
import dev.firebreak.algorithms.Algorithms;
import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.experiments.datasets.Dataset;
import dev.firebreak.experiments.figures.Figure;
import dev.firebreak.experiments.figures.FigureSet;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.kernels.devices.Backend;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Spec;

/** picocli writes the script, from a copy of the commands whose arguments are given the values that they take. */
@Command(
        name = "completion",
        description = "Print the completion script for Bash and Zsh: source <(firebreak completion)",
        mixinStandardHelpOptions = true)
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        CommandSpec commands = withValues(Main.commandLine().getCommandSpec());
        command.commandLine().getOut().print(AutoComplete.bash("firebreak", new CommandLine(commands)));
    }

    private static CommandSpec withValues(CommandSpec original) {
        CommandSpec copy = CommandSpec.create().name(original.name());
        for (OptionSpec option : original.options()) {
            OptionSpec.Builder builder = OptionSpec.builder(option.names()).hidden(option.hidden());
            if (option.arity().max() > 0) {
                // The script keeps its values by label, and one label serves several options.
                builder.paramLabel(option.longestName().replace("-", "")).type(typeOf(option));
                builder.completionCandidates(values(option.longestName()));
            }
            copy.addOption(builder.build());
        }
        for (PositionalParamSpec parameter : original.positionalParameters()) {
            PositionalParamSpec.Builder builder = PositionalParamSpec.builder()
                    .paramLabel(parameter.paramLabel())
                    .index("0..*")
                    .type(String[].class)
                    .completionCandidates(values(original.name()));
            copy.addPositional(builder.build());
        }
        original.subcommands().forEach((name, child) -> copy.addSubcommand(name, withValues(child.getCommandSpec())));
        return copy;
    }

    private static Class<?> typeOf(ArgSpec option) {
        return List.of("FILE", "DIR", "G").contains(option.paramLabel()) || option.type() == Path.class
                ? Path.class
                : String.class;
    }

    /** The values of an option, or of a command's positional argument; null where any will do. */
    private static @Nullable List<String> values(String name) {
        Stream<String> values = switch (name) {
            case "--algorithm", "--algorithms" -> Algorithms.all().stream().map(Algorithm::id);
            case "--problem" -> Stream.of(ProblemKind.values()).map(ProblemKind::id);
            case "--backend", "--backends" -> Stream.of(Backend.values()).map(Backend::id);
            case "--profile" ->
                Stream.of(Profile.values()).map(any -> any.name().toLowerCase(Locale.ROOT));
            case "--weights" -> Stream.of("wc", "trivalency", "random", "column", "normalize");
            case "--datasets", "fetch" -> Stream.of(Dataset.values()).map(Dataset::id);
            case "reproduce" ->
                Stream.concat(Stream.of("all"), FigureSet.all().stream().map(Figure::id));
            default -> null;
        };
        return values == null ? null : values.toList();
    }
}
