package dev.firebreak.experiments.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class ChartFilesTest {
    @TempDir
    Path folder;

    /** Every awkward name is a series, a category, a panel's title, an axis's label and a reference line's. */
    private static Chart awkwardChart() {
        List<Point> categories = AwkwardText.NAMES.stream()
                .map(name -> Point.at(name, Value.of(3, 1)))
                .toList();
        List<Panel> panels = new ArrayList<>();
        for (String name : AwkwardText.NAMES) {
            Series series = Series.ofAlgorithm(name, List.of(Point.at(1, Value.of(1.5, 0.25))));
            panels.add(Panel.scatter(name, Axis.linear(name), Axis.linear("y"), List.of(series))
                    .withReference(name, 2));
        }
        panels.add(Panel.bars("bars", Axis.linear(""), Axis.log("y"), List.of(Series.of("bell\u0007", categories))));
        Series gaps = Series.ofAlgorithm(
                "ag",
                List.of(
                        Point.at(1, Value.of(0.5)),
                        Point.at(2, Value.Missing.TIMED_OUT),
                        Point.at(3, Value.Missing.OUT_OF_MEMORY),
                        Point.at(Double.NaN, Value.Missing.NOT_RUN)));
        panels.add(Panel.lines("gaps", Axis.linear("k"), Axis.log("y"), List.of(gaps)));
        return Chart.of(AwkwardText.NAMES.get(1), panels).withNote("a smaller profile");
    }

    @Test
    void theSvgIsWellFormedAndHoldsEveryNameAsText() throws Exception {
        Path svg = ChartFiles.write(awkwardChart(), folder, "chart").get(0);

        assertThat(Files.readString(svg)).doesNotContain("DOCTYPE", "<img", "<script");
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagName("text");
        List<String> texts = IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
        assertThat(texts).contains("timed out", "out of memory", "not run", "a smaller profile", "bell\uFFFD");
        for (String name : AwkwardText.NAMES) {
            assertThat(texts).filteredOn(name::equals).as(name).hasSizeGreaterThanOrEqualTo(5);
        }
    }

    @Test
    void thePngShowsAnAlgorithmInItsColourAndTheDataReadsBack() throws IOException {
        Chart chart = awkwardChart();

        BufferedImage png =
                ImageIO.read(ChartFiles.write(chart, folder, "chart").get(1).toFile());

        int[] pixels = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
        int colour = 0xFF000000 | new Legend(chart).styleOf("ag").rgb();
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == colour).count())
                .isGreaterThan(300);
        assertThat(ChartFiles.read(folder.resolve("chart" + ChartFiles.DATA_SUFFIX)))
                .isEqualTo(chart);
    }

    @Test
    void thePdfEmbedsItsFontAndHoldsItsTextAsText() throws IOException {
        ChartFiles.write(awkwardChart().withNote("漢字 is drawn as outlines"), folder, "chart");

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("chart.pdf").toFile())) {
            List<Boolean> embedded = new ArrayList<>();
            PDFTextStripper reader = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    embedded.add(letter.getFont().isEmbedded());
                    super.processTextPosition(letter);
                }
            };
            assertThat(reader.getText(pdf)).contains("out of memory", "a smaller profile");
            assertThat(embedded).containsOnly(true);
        }
    }

    @Test
    void aBarePlotIsAColumnWideAndItsWordsAreInTheCaption() throws IOException {
        Chart chart =
                Chart.of("The title", awkwardChart().panels().subList(11, 12)).withNote("A note.");
        Path svg = ChartFiles.write(chart, folder, "chart", true).get(0);

        assertThat(svg).content().contains("timed out").doesNotContain("The title", "A note");
        assertThat(folder.resolve("chart.caption.txt")).hasContent("The title. A note.");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("chart.pdf").toFile())) {
            assertThat(Math.round(pdf.getPage(0).getMediaBox().getWidth())).isEqualTo(240);
            assertThat(new PDFTextStripper().getText(pdf)).contains("timed out").doesNotContain("The title", "A note");
        }
    }

    @Test
    void panelsOfManyBarsStandOneAboveTheOther() throws IOException {
        List<Point> points = IntStream.range(0, 80)
                .mapToObj(place -> Point.at("g" + place, Value.of(1)))
                .toList();
        Panel wide = Panel.bars("wide", Axis.linear("x"), Axis.linear("y"), List.of(Series.of("one", points)));
        ChartFiles.write(Chart.of("one", List.of(wide)), folder, "one");
        ChartFiles.write(Chart.of("three", List.of(wide, wide, wide)), folder, "three");

        assertThat(ImageIO.read(folder.resolve("three.png").toFile()).getWidth())
                .isEqualTo(ImageIO.read(folder.resolve("one.png").toFile()).getWidth());
    }

    @Test
    void theLocaleChangesNoFile() throws IOException {
        Chart chart = Chart.of("last", awkwardChart().panels().subList(9, 12));
        List<Path> usual = ChartFiles.write(chart, folder, "usual");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            List<Path> turkish = ChartFiles.write(chart, folder, "turkish");
            assertThat(folder.resolve("turkish.pdf")).hasSameBinaryContentAs(folder.resolve("usual.pdf"));
            for (int i = 0; i < usual.size(); i++) {
                assertThat(Files.mismatch(turkish.get(i), usual.get(i)))
                        .as("%s", usual.get(i))
                        .isEqualTo(-1);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aBrowserDrawsEveryPanelWithItsNamesAsText() throws Exception {
        Chart chart = awkwardChart();
        String clickAndComplain = "<script>setTimeout(() => {document.querySelector('.legend button').click();"
                + " console.error('the console is watched')}, 20000)</script>";
        Path html = Files.writeString(
                folder.resolve("chart.html"), Page.render(chart.title(), ChartHtml.of(chart)) + clickAndComplain);

        Chromium browser = Chromium.open(html, folder);

        Document page = browser.page();
        assertThat(browser.console()).singleElement().asString().contains("the console is watched");
        assertThat(page.title()).isEqualTo(chart.title());
        assertThat(page.select("img, i, b, tspan")).isEmpty();
        assertThat(page.select(".xtitle").eachText()).containsAll(AwkwardText.NAMES);
        assertThat(page.select(".xtick").eachText()).containsAll(AwkwardText.NAMES);
        assertThat(page.select(".annotation-text").eachText())
                .containsAll(AwkwardText.NAMES)
                .contains("timed out", "out of memory", "not run");
        assertThat(page.select(".panel").stream()
                        .map(panel -> panel.select(".point").size()))
                .as("points, with the first series clicked away")
                .containsExactly(0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 10, 4);
    }
}
