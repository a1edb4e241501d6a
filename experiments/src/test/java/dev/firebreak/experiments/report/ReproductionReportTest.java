package dev.firebreak.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.experiments.charts.AwkwardText;
import dev.firebreak.experiments.charts.Chromium;
import dev.firebreak.experiments.figures.Basis;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Csv;
import dev.firebreak.experiments.figures.Figure;
import dev.firebreak.experiments.figures.FigureSet;
import dev.firebreak.experiments.figures.Folders;
import dev.firebreak.experiments.figures.Summary;
import dev.firebreak.experiments.figures.Verdict;
import dev.firebreak.experiments.records.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproductionReportTest {
    private static final String GRAPH = "=<img src=x onerror=alert(1)>&amp;.txt";

    @TempDir
    Path out;

    private void reproduceOnAnAwkwardlyNamedGraph() throws IOException {
        StringBuilder ring = new StringBuilder();
        for (int node = 0; node < 80; node++) {
            ring.append(node + " " + (node + 1) % 80 + "\n" + node + " " + (node + 7) % 80 + "\n");
        }
        Path graph = Files.writeString(out.resolve(GRAPH), ring);
        Call call = Call.of("reproduce", "fig4", "--profile", "smoke", "--datasets", graph, "--out", out);
        assertThat(call.code()).as(call.err()).isZero();
    }

    private void writeClaims(String id, List<Claim.Judged> claims) {
        Json.write(
                out.resolve("results").resolve(id).resolve(Summary.FILE_NAME),
                new Summary(
                        Summary.FORMAT_VERSION,
                        id,
                        "Mine",
                        "quick",
                        "abc",
                        List.of(),
                        claims,
                        List.of(),
                        List.of(),
                        List.of(),
                        0));
    }

    @Test
    void aBrowserShowsEveryFigureTableAndClaimOffline() throws Exception {
        reproduceOnAnAwkwardlyNamedGraph();
        writeClaims(
                "mine",
                AwkwardText.NAMES.stream()
                        .map(name -> new Claim.Judged(
                                name, name, name, name.startsWith("=") ? Verdict.DOES_NOT_HOLD : Verdict.HOLDS))
                        .toList());

        Call report = Call.of("report", "--out", out);

        assertThat(report.err()).isEmpty();
        assertThat(report.out()).contains("Figures with results: 2", "holds: 9, does not hold: 1");
        Path scorecard = out.resolve("results/scorecard.csv");
        assertThat(scorecard).content().contains("mine,quick,'=SUM(A1:A9),'=SUM(A1:A9),'=SUM(A1:A9),does not hold");
        assertThat(Csv.read(scorecard))
                .anySatisfy(row -> assertThat(row).startsWith("fig6").containsSequence("no results", "not run"));

        Chromium browser = Chromium.open(out.resolve("plots/report.html"), out);
        Document page = browser.page();
        assertThat(browser.console()).isEmpty();
        assertThat(page.select("img, i, [src], link")).isEmpty();
        assertThat(page.select("section").eachAttr("id"))
                .containsAll(FigureSet.all().stream().map(Figure::id).toList());
        assertThat(page.select("main > .scorecard tbody tr"))
                .hasSize(Csv.read(scorecard).size() - 1);
        assertThat(page.select("#mine td").eachText()).containsAll(AwkwardText.NAMES);
        assertThat(page.select("#fig4 .panel")).isNotEmpty().allSatisfy(panel -> {
            assertThat(panel.select(".point")).isNotEmpty();
            assertThat(panel.select("p").text()).contains(GRAPH);
        });
        assertThat(page.select("#fig4 .data td").eachText())
                .contains(out.resolve(GRAPH).toString());
    }

    @Test
    void aDamagedFileCostsOnlyItsOwnPart() throws IOException {
        reproduceOnAnAwkwardlyNamedGraph();
        Files.writeString(out.resolve("plots/fig4/fig4.chart.json"), "{\"formatVersion\": 1, \"chart\": {\"title\": ");
        Files.delete(out.resolve("results/fig4/runs.csv"));
        Files.writeString(Files.createDirectory(out.resolve("results/fig7")).resolve(Summary.FILE_NAME), "{");

        Call report = Call.of("report", "--out", out);

        assertThat(report.code()).isZero();
        assertThat(report.err()).hasLineCount(3).contains("fig4.chart.json", "runs.csv", Summary.FILE_NAME);
        Document page = Jsoup.parse(out.resolve("plots/report.html").toFile());
        assertThat(page.select(".warning")).hasSize(3);
        assertThat(page.select("#fig4 .data")).isNotEmpty();

        Files.delete(out.resolve("plots/fig4/fig4.chart.json"));
        Call.of("report", "--out", out);
        assertThat(Jsoup.parse(out.resolve("plots/report.html").toFile())
                        .select("#fig4 img")
                        .attr("src"))
                .startsWith("data:image/svg+xml;base64,");
    }

    @Test
    void theReferenceResultsAreShownUntilThereAreOthersOrWhenAskedFor() throws IOException {
        reproduceOnAnAwkwardlyNamedGraph();
        Files.move(
                out.resolve("results/fig4"),
                Files.createDirectory(out.resolve("results/reference")).resolve("fig4"));
        Files.move(
                out.resolve("plots/fig4/fig4.svg"),
                Files.createDirectory(out.resolve("plots/reference")).resolve("fig4.svg"));

        Call fresh = Call.of("report", "--out", out);

        assertThat(fresh.err()).isEmpty();
        assertThat(fresh.out()).contains("These are the reference results", "reference.html");
        assertThat(Jsoup.parse(out.resolve("plots/reference.html").toFile()).select("#fig4 img, #fig4 .data"))
                .hasSizeGreaterThan(1);

        writeClaims("mine", List.of(new Claim.Judged("mine", "", "", Verdict.HOLDS)));
        assertThat(Call.of("report", "--out", out).out()).doesNotContain("reference");
        assertThat(out.resolve("results/scorecard.csv")).content().contains("mine,quick");
        assertThat(Call.of("report", "--reference", "--out", out).out()).contains("reference.html");
        assertThat(out.resolve("results/reference/scorecard.csv"))
                .content()
                .contains("fig4,smoke")
                .doesNotContain("mine,quick");
    }

    @Test
    void theHeadlineCountsOnlyThePapersClaimsOnAPublishedBasis() throws IOException {
        writeClaims(
                "mine",
                List.of(
                        ofPaper(Verdict.HOLDS, Basis.PUBLISHED),
                        ofPaper(Verdict.HOLDS, Basis.PUBLISHED),
                        ofPaper(Verdict.DOES_NOT_HOLD, Basis.PUBLISHED),
                        ofPaper(Verdict.HOLDS, Basis.OTHER_GRAPHS),
                        ofPaper(Verdict.DOES_NOT_HOLD, Basis.REDUCED),
                        new Claim.Judged("ours", "", "", Verdict.HOLDS, Claim.Origin.OWN, "", Basis.PUBLISHED, "")));

        ReproductionReport report = ReproductionReport.write(new Folders(out), List.of(), warning -> {});

        assertThat(report.tally()).isEqualTo("holds: 2, does not hold: 1");
        assertThat(report.apart())
                .containsExactly(
                        "The papers' claims, on other graphs (holds: 1, does not hold: 0)",
                        "The papers' claims, at reduced settings (holds: 0, does not hold: 1)",
                        "Checks of our own (holds: 1, does not hold: 0, inconclusive: 0, not run: 0)");
        assertThat(Jsoup.parse(report.page().toFile()).select(".tiles b").eachText())
                .containsExactly("2", "1");
        assertThat(report.scorecardFile())
                .content()
                .startsWith("figure,profile,claim,published,measured,verdict,origin,section,basis,deviation\n")
                .contains("mine,quick,it is fast,2x,3x,holds,paper,6.1,other-graphs,one repeat");
    }

    private static Claim.Judged ofPaper(Verdict verdict, Basis basis) {
        return new Claim.Judged("it is fast", "2x", "3x", verdict, Claim.Origin.PAPER, "6.1", basis, "one repeat");
    }

    @Test
    void aSummaryFromBeforeVerdictsHadABasisOpensAndStaysOutOfTheHeadline() throws IOException {
        Files.writeString(Files.createDirectories(out.resolve("results/fig4")).resolve(Summary.FILE_NAME), """
                {"formatVersion": 1, "id": "fig4", "title": "Time", "profile": "paper", "commit": "1fd45bd", "notes": [],
                 "claims": [{"statement": "It is 10x faster", "published": "10x", "measured": "15.6x", "verdict": "HOLDS"}],
                 "tables": [], "charts": [], "unfinished": [], "failed": 0}
                """);

        Call report = Call.of("report", "--out", out);

        assertThat(report.err()).isEmpty();
        assertThat(report.out()).contains("published basis (holds: 0, does not hold: 0)", "our own (holds: 1,");
        assertThat(out.resolve("results/scorecard.csv")).content().contains("It is 10x faster,10x,15.6x,holds,own");
    }

    @Test
    void aFolderWithNoResultsSaysWhatToRun() {
        Call report = Call.of("report", "--out", out);

        assertThat(report.code()).isEqualTo(2);
        assertThat(report.err()).hasLineCount(1).contains("firebreak reproduce all");
        assertThat(out).isEmptyDirectory();
    }
}
