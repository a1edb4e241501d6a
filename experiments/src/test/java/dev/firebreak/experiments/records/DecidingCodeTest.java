package dev.firebreak.experiments.records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.algorithms.Algorithms;
import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.evaluate.Evaluator;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.problem.ProblemKind;
import dev.firebreak.experiments.cells.Task;
import dev.firebreak.experiments.driver.CellRunner;
import dev.firebreak.experiments.figures.Figure;
import dev.firebreak.experiments.figures.FigureSet;
import dev.firebreak.experiments.figures.Profile;
import dev.firebreak.experiments.figures.Setup;
import dev.firebreak.kernels.graph.Generators;
import dev.firebreak.kernels.graph.io.GraphReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecidingCodeTest {
    private static final String SOURCE = """
            package mine;
            public class Figure {
                static String legend() { return "Ours"; }
                public static class Method {
                    Object run() throws Exception {
                        return java.util.List.of(Kernel.step(), Class.forName("mine.Hidden"), getClass().getResource("table.txt"));
                    }
                }
            }
            class Kernel { static int step() { return 1; } }
            class Hidden { int size = 100; }
            """;

    @TempDir
    Path folder;

    @Test
    void theFingerprintFollowsWhatIsUsedAndNothingElse() throws Exception {
        String first = fingerprint(SOURCE, "1 2");

        assertThat(fingerprint("// A comment.\n\n" + SOURCE.replace("Ours", "Theirs"), "1 2"))
                .isEqualTo(first);
        assertThat(List.of(
                        first,
                        fingerprint(SOURCE.replace("return 1;", "return 2;"), "1 2"),
                        fingerprint(SOURCE.replace("100", "200"), "1 2"),
                        fingerprint(SOURCE, "1 3")))
                .doesNotHaveDuplicates();
    }

    @Test
    void anAlgorithmsCodeHoldsItsKernelsTheRunnerAndEveryProblemsDefinition() {
        Set<String> files = filesOf(Algorithms.named("nsia").getClass());

        assertThat(files)
                .contains("dev/firebreak/kernels/devices/walks.cl", "dev/firebreak/kernels/devices/walks.ptx")
                .contains("dev/firebreak/formats/parsers/PlainEdges.class")
                .containsAll(paths(CellRunner.class, Evaluator.class, GraphReader.class, Generators.class));
        assertThat(ProblemKind.values())
                .allSatisfy(kind ->
                        assertThat(files).containsAll(paths(kind.definition().getClass())));
        assertThat(files)
                .doesNotContainAnyElementsOf(paths(Algorithms.named("ag").getClass()));
    }

    record Wrapper() implements Task {
        @Override
        public String name() {
            return "wrapper";
        }

        @Override
        public Solution run(Problem problem, RunContext context) {
            return new Task.Solve("ag").run(problem, context);
        }
    }

    @Test
    void codeThatLooksAnAlgorithmUpHoldsThemAll() {
        Set<String> files = filesOf(Wrapper.class);

        assertThat(Algorithms.all())
                .allSatisfy(algorithm -> assertThat(files).containsAll(paths(algorithm.getClass())));
    }

    /** A class that finds others in a new way must be taught to {@link DecidingCode}. */
    @Test
    void onlyTheKnownClassesFindOthersAtRunTime() throws IOException {
        List<String> finders = new ArrayList<>();
        for (String path : filesOf(Wrapper.class)) {
            try (InputStream in = getClass().getResourceAsStream("/" + path)) {
                String bytes = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                if (bytes.contains("java/util/ServiceLoader")
                        || (bytes.contains("forName") && bytes.contains("String;)Ljava/lang/Class;"))) {
                    finders.add(path);
                }
            }
        }

        assertThat(finders).containsExactlyInAnyOrderElementsOf(paths(Algorithms.class, ProblemKind.class));
    }

    @Test
    void noFiguresRecordsDependOnHowTheyAreShown() {
        Setup setup = new Setup(Profile.QUICK, List.of(), dataset -> true, 1, 2);
        for (Figure figure : FigureSet.all()) {
            Set<Class<?>> used = figure.cells(setup).stream()
                    .flatMap(DecidingCode::classesIn)
                    .collect(Collectors.toSet());

            assertThat(DecidingCode.of(used).keySet())
                    .as("the code in the keys of %s; a task must not call its figure", figure.id())
                    .filteredOn(path -> path.matches(".*/experiments/(charts|report|cli)/.*|firebreak-commit.txt"))
                    .isEmpty();
        }
    }

    private static Set<String> filesOf(Class<?> type) {
        return DecidingCode.of(Set.of(type)).keySet();
    }

    private static List<String> paths(Class<?>... types) {
        return Stream.of(types).map(type -> CodeFile.pathOf(type.getName())).toList();
    }

    private String fingerprint(String source, String resource) throws Exception {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path file = Files.writeString(folder.resolve("Figure.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-g",
                                "-proc:none",
                                "--release",
                                "25",
                                "-cp",
                                classes.toString(),
                                "-d",
                                classes.toString(),
                                file.toString()))
                .isZero();
        Files.writeString(classes.resolve("mine/table.txt"), resource);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            return DecidingCode.fingerprint(Set.of(loader.loadClass("mine.Figure$Method")));
        }
    }
}
