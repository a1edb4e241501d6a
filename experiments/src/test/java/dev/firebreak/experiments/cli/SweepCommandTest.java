package dev.firebreak.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Folders;
import dev.firebreak.experiments.figures.Summary;
import dev.firebreak.experiments.figures.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps in processes of their own, where a kill, a race and a locale are real. */
@Timeout(180)
class SweepCommandTest {
    private static final String SWEEP =
            "sweep --datasets rmat:300:2000 --algorithms lhga,ag --samples 50 -k 1,2,3,4,5 --source-counts 3,6"
                    + " --epsilon 0.25 --weights TRIVALENCY --runs 300 --warm-up 0 --name test --out ? --repeats ?";
    private static final int CELLS_A_REPEAT = 20;

    @TempDir
    Path folder;

    private static Map<Path, String> records(Path out) throws IOException {
        Map<Path, String> records = new HashMap<>();
        Path folder = Files.createDirectories(new Folders(out).records());
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".json")).toList()) {
                records.put(file, Files.readString(file));
            }
        }
        return records;
    }

    @Test
    void aKilledSweepResumesWithEveryFinishedCell() throws IOException, InterruptedException {
        int repeats = 10;
        Process sweep = Call.start(folder.resolve("log"), List.of(), SWEEP, folder, repeats);
        while (sweep.isAlive() && records(folder).size() < 3) {
            Thread.sleep(2);
        }
        sweep.destroyForcibly().waitFor();
        Map<Path, String> before = records(folder);
        assertThat(before).hasSizeBetween(3, CELLS_A_REPEAT * repeats - 1);
        assertThat(before.size()).isGreaterThanOrEqualTo((int) Files.readAllLines(folder.resolve("log")).stream()
                .filter(line -> line.startsWith("["))
                .count());

        Call resumed = Call.of(SWEEP, folder, repeats);
        assertThat(resumed.exit()).isZero();
        assertThat(resumed.err())
                .contains(", " + before.size() + " already recorded")
                .doesNotContain("damaged");
        assertThat(records(folder)).hasSize(CELLS_A_REPEAT * repeats).containsAllEntriesOf(before);
    }

    @Test
    void twoSweepsAtOnceShareTheirRecordsWhateverTheirLocales() throws IOException, InterruptedException {
        Path shared = folder.resolve("shared");
        Process german =
                Call.start(folder.resolve("de"), List.of("-Duser.language=de", "-Duser.country=DE"), SWEEP, shared, 1);
        Process turkish =
                Call.start(folder.resolve("tr"), List.of("-Duser.language=tr", "-Duser.country=TR"), SWEEP, shared, 1);
        assertThat(List.of(german.waitFor(), turkish.waitFor())).containsOnly(0);
        assertThat(records(shared)).hasSize(CELLS_A_REPEAT);
        assertThat(Call.of(SWEEP, shared, 1).err()).contains("0 cells to run, 20 already recorded");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void noLocaleChangesATableOrAnAnswer(String tag) throws IOException {
        List<String> plain = outputs(Locale.ROOT);
        assertThat(outputs(Locale.forLanguageTag(tag))).isEqualTo(plain);
    }

    private List<String> outputs(Locale locale) throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            Path out = folder.resolve("in-" + locale);
            assertThat(Call.of(SWEEP, out, 1).exit()).isZero();
            String solved = Call.of(
                            "solve --graph rmat:300:2000 --pick-sources influential:4 -k 2 --algorithm lhga --runs 300")
                    .out();
            assertThat(solved).contains("Saved");
            return List.of(
                    Files.readString(new Folders(out).results("sweep-test").resolve("sweep-test-2.csv")),
                    solved.replaceAll("Seconds.*", ""));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void figuresShareTheirCellsAndLabelTheirStandIns() throws IOException {
        Call call = Call.of("reproduce fig3 sandimin-fig5 --profile smoke --out ?", folder);
        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(call.err()).contains("fig3: 5 cells to run", "fig5: 0 cells to run, 5 already recorded");
        Folders folders = new Folders(folder);
        assertThat(call.out()).contains(folders.plots("fig5").toString());
        Summary summary = Summary.read(folders.results("fig5").resolve(Summary.FILE_NAME));
        assertThat(summary.claims()).extracting(Claim.Judged::verdict).containsExactly(Verdict.NOT_RUN);
        for (String table : summary.tables()) {
            assertThat(Files.readAllLines(folders.results("fig5").resolve(table)).stream()
                            .skip(1))
                    .hasSize(table.equals("table.csv") ? 1 : 5)
                    .allMatch(row -> row.contains("stand-in"));
        }
        assertThat(Files.readString(folders.plots("fig5").resolve("fig5.svg"))).contains("stand-in");
    }

    @Test
    void thePapersSettingsCanBeRunOnce() throws IOException {
        Call call = Call.of("reproduce table4 --profile paper --repeats 1 --datasets rmat:60:90 --out ?", folder);
        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(call.out()).contains("Profile paper. Repeats: 1.");
        assertThat(records(folder)).hasSize(15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plots", "results/sweep-test"})
    void aFolderThatCannotBeWrittenIsNoticedBeforeAnyCellRuns(String name) throws IOException {
        assertThat(records(folder)).isEmpty();
        Files.createFile(folder.resolve(name));
        Call call = Call.of(SWEEP, folder, 1);
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("cannot write in the folder " + folder.resolve(name));
        assertThat(records(folder)).isEmpty();
    }

    @Test
    void sparkWithoutItsModuleIsAClearError() {
        Call call = Call.of("reproduce fig3 --profile smoke --spark local --out ?", folder);
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("needs the cluster module");
    }
}
