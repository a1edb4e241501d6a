package dev.firebreak.experiments.report;

import dev.firebreak.algorithms.session.Comparison;
import dev.firebreak.algorithms.session.Comparison.Standing;
import dev.firebreak.experiments.figures.Csv;
import dev.firebreak.experiments.figures.Tables;
import dev.firebreak.experiments.records.AtomicFiles;
import dev.firebreak.experiments.records.NamedPlan;
import dev.firebreak.kernels.estimate.Estimate;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * All that {@code compare} found out, and its verdicts in words, for the summary and the page alike.
 *
 * @param plans by name, in the order of each comparison's
 */
@API(status = API.Status.INTERNAL)
public record Compared(Map<String, NamedPlan> plans, List<Setting> settings, boolean strict, long seed) {
    /**
     * The plans in one setting.
     *
     * @param vary the values of the options that are varied, by their names
     * @param label the same in a few words, with no folders
     * @param unit what a spread counts
     * @param assumed all that is assumed here, a sentence each
     */
    public record Setting(
            Map<String, String> vary, String label, String unit, List<String> assumed, Comparison comparison) {}

    /** Which plan wins, in one sentence. */
    public String headline() {
        String where = settings.size() == 1
                ? ""
                : " in " + (settings.size() == 2 ? "both" : "all " + settings.size()) + " settings";
        if (plans.size() == 1) {
            return "How " + plans.keySet().iterator().next() + " does" + where;
        }
        List<String> unbeaten = plans.keySet().stream()
                .filter(name ->
                        settings.stream().allMatch(setting -> leaders(setting).contains(name)))
                .toList();
        if (unbeaten.size() != 1) {
            return unbeaten.isEmpty()
                    ? "No plan is best in every setting"
                    : "The data cannot tell " + ItemNames.listing(unbeaten, 4) + " apart"
                            + (unbeaten.size() < plans.size() ? ", and none of the others beats them" : "")
                            + (settings.size() == 1 ? "" : " in any setting");
        }
        long wins = settings.stream()
                .filter(setting -> leaders(setting).size() == 1)
                .count();
        return wins == settings.size()
                ? unbeaten.get(0) + " is the best of these plans" + where
                : unbeaten.get(0) + " is never beaten, and wins in " + (wins == 0 ? "none" : wins) + " of "
                        + settings.size() + " settings";
    }

    /** Who wins in a setting and by how much, or why that cannot be said. */
    public static String verdict(Setting setting) {
        Comparison comparison = setting.comparison();
        List<Standing> leaders = comparison.leaders();
        Standing best = leaders.get(0);
        if (leaders.size() == 1) {
            return comparison.plans().stream()
                    .filter(Standing::beaten)
                    .min(Comparator.comparingDouble(plan -> plan.behindBest().mean()))
                    .map(second -> best.name() + " wins, by " + Rounded.interval(second.behindBest()) + " "
                            + setting.unit() + " over " + second.name() + ".")
                    .orElse(best.name() + " saves " + Rounded.interval(best.saved()) + " " + setting.unit() + ".");
        }
        Estimate widest = leaders.getLast().behindBest();
        String names = ItemNames.listing(leaders(setting), 6);
        return leaders.stream().allMatch(plan -> plan.behindBest().equals(new Estimate(0, 0)))
                ? names + " did the same in every one of " + Rounded.count(comparison.runs(), "outbreak") + "."
                : "The data cannot tell " + names + " apart: the gap of " + Rounded.interval(widest) + " "
                        + setting.unit() + " in " + Rounded.count(comparison.runs(), "outbreak") + " may be luck.";
    }

    /** A plan's lag in a table: "best", or the paired difference. */
    public static String lag(Comparison comparison, Standing plan) {
        if (plan.beaten()) {
            return Rounded.interval(plan.behindBest());
        }
        if (comparison.winner().isPresent()) {
            return "best";
        }
        return plan.behindBest().ci95() == 0 && plan.behindBest().mean() == 0
                ? "level"
                : "level, " + Rounded.interval(plan.behindBest());
    }

    /** A plan's regret in a table. */
    public static String regret(Standing plan) {
        return plan.regret() == null ? "none proved" : "≤ " + Rounded.upward(plan.regret(), 2);
    }

    /** One HTML file that needs no other, and no network. */
    public void writePage(Path file) {
        AtomicFiles.write(file, new ComparePage(this).render());
    }

    /** A row for each setting and plan. */
    public void writeCsv(Path file) {
        record Row(Setting setting, Standing plan) {}
        List<Row> rows = settings.stream()
                .flatMap(setting -> setting.comparison().plans().stream().map(plan -> new Row(setting, plan)))
                .toList();
        Tables.Builder<Row> table = new Tables.Builder<>("comparison", rows);
        for (String option : settings.get(0).vary().keySet()) {
            table.text(option, row -> row.setting.vary().getOrDefault(option, ""));
        }
        table.text("name", row -> row.plan.name())
                .estimate(
                        "spreadBefore",
                        row -> Optional.of(row.setting.comparison().spreadBefore()))
                .estimate("spreadAfter", row -> Optional.of(row.plan.spreadAfter()))
                .estimate("saved", row -> Optional.of(row.plan.saved()))
                .estimate("behindBest", row -> Optional.of(row.plan.behindBest()))
                .text("beaten", row -> Boolean.toString(row.plan.beaten()))
                .number("regret", row -> Optional.ofNullable(row.plan.regret()));
        Csv.write(table.build(), file);
    }

    private static List<String> leaders(Setting setting) {
        return setting.comparison().leaders().stream().map(Standing::name).toList();
    }
}
