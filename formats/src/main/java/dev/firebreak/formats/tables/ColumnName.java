package dev.firebreak.formats.tables;

import dev.firebreak.formats.text.Cells;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column's name says beyond its {@link ColumnRole}, for choosing among the columns of a graph's own table. */
public final class ColumnName {
    private static final Pattern WORD = Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?[\\p{L}&&\\P{Lu}]+|[0-9]+");
    private static final Set<String> TIMES = Set.of(
            "t",
            "ts",
            "time",
            "times",
            "timestamp",
            "timestep",
            "date",
            "datetime",
            "day",
            "week",
            "month",
            "year",
            "hour",
            "epoch",
            "at",
            "onset",
            "terminus",
            "step",
            "period",
            "wave",
            "days",
            "hours",
            "weeks",
            "delay",
            "since");
    private static final Set<String> ATTRIBUTES = Set.of(
            "label",
            "type",
            "kind",
            "group",
            "class",
            "category",
            "community",
            "cluster",
            "gender",
            "sex",
            "age",
            "degree",
            "size",
            "color",
            "colour",
            "lat",
            "latitude",
            "lon",
            "lng",
            "longitude",
            "distance",
            "dist",
            "rssi",
            "score",
            "rating",
            "text",
            "description",
            "relation",
            "relationship",
            "interaction",
            "status",
            "role");
    private static final Set<String> OF_IDS = Set.of(
            "id",
            "name",
            "node",
            "user",
            "vertex",
            "person",
            "account",
            "member",
            "author",
            "actor",
            "character",
            "protein",
            "gene",
            "handle",
            "screen",
            "username",
            "email",
            "address",
            "individual",
            "participant",
            "n",
            "case",
            "patient",
            "pid",
            "no");

    /** The parts that people and things play in a tie, and that say nothing sure of its direction. */
    private static final Set<String> ROLES = Set.of(
            "who",
            "whom",
            "teller",
            "told",
            "speaker",
            "listener",
            "hearer",
            "mention",
            "mentioned",
            "retweeter",
            "retweeted",
            "poster",
            "sharer",
            "contact",
            "partner",
            "friend",
            "respondent",
            "nominee",
            "employee",
            "manager",
            "item",
            "post",
            "hashtag");

    private static final Set<String> ANONYMOUS = Set.of("v", "x", "c", "col", "column", "field", "var");

    private ColumnName() {}

    /** In lower case, parted at punctuation, capitals and digits. */
    public static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(name); word.find(); ) {
            words.add(word.group().toLowerCase(Locale.ROOT));
        }
        return words;
    }

    public static boolean isTime(String name) {
        return !Collections.disjoint(words(name), TIMES);
    }

    /** Whether it says when something happened, and not for how long. */
    public static boolean isInstant(String name) {
        List<String> words = words(name);
        return (isTime(name) || words.contains("when") || words.contains("start") || words.contains("utc"))
                && Collections.disjoint(
                        words,
                        Set.of(
                                "times",
                                "days",
                                "hours",
                                "weeks",
                                "delay",
                                "since",
                                "total",
                                "mean",
                                "avg",
                                "spent",
                                "duration",
                                "per",
                                "travel",
                                "birth"));
    }

    /** Whether it tells something about a node or an edge, and is neither one's id nor a number of contacts. */
    static boolean isAttribute(String name) {
        return !Collections.disjoint(words(name), ATTRIBUTES);
    }

    /** Whether it lists those whom a row's own node reached. */
    static boolean isOnward(String name) {
        return ColumnRole.key(name)
                .matches(
                        "mentions|contacts|friends|neighbou?rs|recipients|infectees|children|(retweeted|shared|followed)by");
    }

    /** Whether it says what kind of tie a row is. */
    static boolean isRelation(String name) {
        return ColumnRole.key(name)
                .matches(
                        "(edge|link|tie|contact|interaction|relation(ship)?)?(type|kind)|relation(ship)?|rel|predicate|interaction|action|verb");
    }

    /** Whether the words say no more than that a column holds nodes. */
    static boolean areOfIds(List<String> words) {
        return OF_IDS.containsAll(words);
    }

    /** Whether it could head the list of a table's own things, as in a node table. */
    public static boolean isOwnId(String name) {
        List<String> words = words(name);
        return !words.isEmpty()
                && !words.equals(List.of("no"))
                && (areOfIds(words) || ColumnRole.key(name).matches("label|index|nodeid|userid"));
    }

    /** Such as V1 or column2, which a program made up. */
    public static boolean isAnonymous(String name) {
        List<String> words = words(name);
        return !words.isEmpty()
                && Cells.isInteger(words.getLast())
                && ANONYMOUS.containsAll(words.subList(0, words.size() - 1));
    }

    /** Whether it is a word that headers use. */
    public static boolean isFamiliar(String name) {
        String key = ColumnRole.key(name);
        return key.length() > 1
                && !name.startsWith("@")
                && (ColumnRole.of(name) != null
                        || isOwnId(name)
                        || isTime(name)
                        || isAttribute(name)
                        || isRelation(name)
                        || ROLES.contains(key.replaceFirst("s$", ""))
                        || LineList.namesOrigin(name)
                        || ColumnRole.rankAsValue(name) > 0)
                && words(name).stream().noneMatch(Cells::isInteger);
    }
}
