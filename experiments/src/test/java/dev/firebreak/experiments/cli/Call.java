package dev.firebreak.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.firebreak.experiments.records.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** One call of the command line, and what came of it. */
record Call(int exit, String out, String err) {

    /** In this JVM. The words are split at spaces, and each {@code ?} takes the next value whole. */
    static Call of(String words, Object... values) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out), new PrintWriter(err), split(words, values).toArray(String[]::new));
        return new Call(exit, out.toString(), err.toString());
    }

    /** Starts a JVM of its own, with both streams going to {@code log}. */
    static Process start(Path log, List<String> jvmOptions, String words, Object... values) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                // As the jar's manifest does.
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(jvmOptions);
        command.add(Main.class.getName());
        command.addAll(split(words, values));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    JsonNode json() throws IOException {
        assertThat(exit).as(err).isZero();
        return Json.MAPPER.readTree(out);
    }

    private static List<String> split(String words, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        return Stream.of(words.split(" ", -1))
                .map(word -> word.equals("?") ? next.next().toString() : word)
                .toList();
    }
}
