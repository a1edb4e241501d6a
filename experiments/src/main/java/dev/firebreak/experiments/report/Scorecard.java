package dev.firebreak.experiments.report;

import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.td;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.ul;

import dev.firebreak.experiments.charts.Labels;
import dev.firebreak.experiments.figures.Basis;
import dev.firebreak.experiments.figures.Claim;
import dev.firebreak.experiments.figures.Summary;
import dev.firebreak.experiments.figures.Tables;
import dev.firebreak.experiments.figures.Verdict;
import j2html.tags.DomContent;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/** Every claim of some figures, with who makes it, what was published and measured, the verdict, and its basis. */
final class Scorecard {
    private static final List<Verdict> DECIDED = List.of(Verdict.HOLDS, Verdict.DOES_NOT_HOLD);
    private static final List<Verdict> OPEN = List.of(Verdict.INCONCLUSIVE, Verdict.NOT_RUN);
    private static final List<String> HEADER = List.of(
            "Figure",
            "Profile",
            "Claim",
            "Published",
            "Measured",
            "Verdict",
            "Origin",
            "Section",
            "Basis",
            "Deviation");

    /** How much a verdict says of a paper. Only the first kind is in the headline. */
    private enum Standing {
        PUBLISHED("The papers' claims, on a published basis", DECIDED),
        OTHER_GRAPHS("The papers' claims, on other graphs", DECIDED),
        REDUCED("The papers' claims, at reduced settings", DECIDED),
        OTHER_CODE("The papers' claims about their own programs, tried on ours", DECIDED),
        UNDECIDED("The papers' other claims", OPEN),
        OWN("Checks of our own", Stream.concat(DECIDED.stream(), OPEN.stream()).toList());

        private final String title;

        @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
        private final List<Verdict> verdicts;

        Standing(String title, List<Verdict> verdicts) {
            this.title = title;
            this.verdicts = verdicts;
        }

        static Standing of(Claim.Judged claim) {
            Basis basis = claim.basis();
            if (claim.origin() == Claim.Origin.OWN) {
                return OWN;
            }
            if (basis == null || OPEN.contains(claim.verdict())) {
                return UNDECIDED;
            }
            return switch (basis) {
                case PUBLISHED -> PUBLISHED;
                case OTHER_GRAPHS -> OTHER_GRAPHS;
                case REDUCED -> REDUCED;
                case OTHER_CODE -> OTHER_CODE;
            };
        }
    }

    private record Row(Summary figure, Claim.Judged claim) {}

    private final List<Row> rows;

    Scorecard(List<Summary> figures) {
        rows = figures.stream()
                .flatMap(figure -> figure.claims().stream().map(claim -> new Row(figure, claim)))
                .toList();
    }

    /** The verdicts on the papers' claims on a published basis, such as "holds: 31, does not hold: 6". */
    String headline() {
        return tally(Standing.PUBLISHED);
    }

    /** A line for each other kind of verdict that there is. */
    List<String> apart() {
        return Stream.of(Standing.values())
                .filter(standing ->
                        standing != Standing.PUBLISHED && !rows(standing).isEmpty())
                .map(standing -> standing.title + " (" + tally(standing) + ")")
                .toList();
    }

    Table table() {
        return Tables.withClaims(
                        new Tables.Builder<>("scorecard", rows)
                                .text("figure", row -> row.figure.id())
                                .text("profile", row -> row.figure.profile()),
                        Row::claim)
                .build();
    }

    /** The headline in large numbers, and the rest in small ones below it. */
    DomContent tiles() {
        return each(
                p(b(Standing.PUBLISHED.title)),
                div(each(DECIDED, verdict -> div(b(Long.toString(count(Standing.PUBLISHED, verdict))), badge(verdict))))
                        .withClass("tiles"),
                apart().isEmpty()
                        ? each()
                        : div(p("Not counted above:"), ul(each(apart(), line -> li(line))))
                                .withClass("apart"));
    }

    /** A table under a heading for each kind of verdict. */
    DomContent htmlByStanding() {
        return each(
                List.of(Standing.values()),
                standing -> rows(standing).isEmpty() ? each() : each(h2(standing.title), html(rows(standing))));
    }

    DomContent html() {
        return rows.isEmpty() ? div() : html(rows);
    }

    private static DomContent html(List<Row> rows) {
        return div(HtmlTable.of(HEADER, rows.stream().map(Scorecard::html).toList()))
                .withClass("scorecard");
    }

    private static DomContent html(Row row) {
        return tr(
                td(a(Labels.printable(row.figure.id())).withHref("#" + row.figure.id())),
                HtmlTable.text(row.figure.profile()),
                HtmlTable.text(row.claim.statement()),
                HtmlTable.text(row.claim.published()),
                HtmlTable.text(row.claim.measured()),
                td(badge(row.claim.verdict())),
                HtmlTable.text(row.claim.origin().label()),
                HtmlTable.text(row.claim.section()),
                HtmlTable.text(row.claim.basisLabel()),
                HtmlTable.text(row.claim.deviation()));
    }

    private static DomContent badge(Verdict verdict) {
        return span(verdict.label()).withClasses("verdict", verdict.label().replace(' ', '-'));
    }

    private String tally(Standing standing) {
        return standing.verdicts.stream()
                .map(verdict -> verdict.label() + ": " + count(standing, verdict))
                .collect(Collectors.joining(", "));
    }

    private long count(Standing standing, Verdict verdict) {
        return rows(standing).stream()
                .filter(row -> row.claim.verdict() == verdict)
                .count();
    }

    private List<Row> rows(Standing standing) {
        return rows.stream().filter(row -> Standing.of(row.claim) == standing).toList();
    }
}
