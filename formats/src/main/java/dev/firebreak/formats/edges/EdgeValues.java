package dev.firebreak.formats.edges;

import dev.firebreak.formats.tables.ValueUse;
import dev.firebreak.formats.text.Cells;
import dev.firebreak.formats.text.FilePlace;
import dev.firebreak.formats.text.FormatException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A tally of the values that came with a file's edges, from which it decides whether they are probabilities. */
public final class EdgeValues {
    /** Up to this share of values outside [0, 1] are taken for mistakes among probabilities, and more for weights. */
    private static final double STRAY_SHARE = 0.01;

    private static final int STRAYS_IN_ANY_FILE = 2;
    private static final double TINY = 0.01;

    private String name = "the third column";
    private String absence = "the edges carry no values";
    private boolean namedProbabilities;
    private long inside;
    private long ones;
    private long zeros;
    private long outside;
    private long unreadable;
    private long missing;
    private @Nullable Fault firstOutside;
    private @Nullable Fault firstUnscalable;
    private @Nullable Fault firstUnreadable;
    private String advice = "";
    private @Nullable Fault firstUndefined;
    private long firstMissingLine;
    private double largest;

    /** What to take the values for, and why. It is doubtful if it passes over values that are mostly probabilities. */
    record Choice(ValueUse use, String reason, boolean doubtful) {}

    private record Fault(long line, String text) {}

    /** Says what messages should call the values, and whether the file itself calls them probabilities. */
    void describe(String description, boolean probabilities) {
        name = description;
        namedProbabilities = probabilities;
    }

    /** Says why there are no values, where the file has numbers that could have been. */
    public void explainAbsence(String reason) {
        absence = reason;
    }

    String name() {
        return name;
    }

    /** Whether 0 is the low end of its scale, and some edge has more. */
    boolean risesFromZero() {
        return firstUnscalable == null && inside + outside > zeros;
    }

    boolean areZerosAndOnes() {
        return outside == 0 && inside == ones + zeros;
    }

    boolean areFractions() {
        return outside == 0 && inside > ones + zeros;
    }

    /** For values that are taken as probabilities. Ones so small, and not called so, are likelier shares of some whole. */
    Optional<String> doubtOfScale() {
        return Optional.of(
                        "every value in " + name
                                + " is under 0.01, so little will spread; if they are shares and no probabilities, give --weights normalize or another scheme")
                .filter(doubt -> !namedProbabilities && largest > 0 && largest < TINY);
    }

    /** For values that are not used, so that an edge with 0 spreads like any other. */
    Optional<String> doubtOfZeros(boolean namedAsAmounts) {
        return Optional.of("it has " + Remark.counted(zeros, "edge") + " with 0 in " + name
                        + ", kept like the others; if 0 means no tie, remove them")
                .filter(doubt -> zeros > 0 && risesFromZero() && (namedAsAmounts || areZerosAndOnes()));
    }

    void forgetZeros() {
        inside -= zeros;
        zeros = 0;
    }

    boolean hasNumbers() {
        return inside + outside > 0;
    }

    void add(double value, long line) {
        if (value >= 0 && value <= 1) {
            inside++;
            ones += value == 1 ? 1 : 0;
            zeros += value == 0 ? 1 : 0;
            largest = value > largest ? value : largest;
            return;
        }
        if (outside++ == 0) {
            firstOutside = new Fault(line, show(value));
        }
        if (firstUnscalable == null && (value < 0 || value > Float.MAX_VALUE)) {
            firstUnscalable = new Fault(line, show(value));
        }
    }

    void addMissing(long line) {
        if (missing++ == 0) {
            firstMissingLine = line;
        }
    }

    void addUnreadable(String text, long line) {
        if (unreadable++ == 0) {
            firstUnreadable = new Fault(line, FilePlace.quote(text));
            advice = Cells.adviceOnNumber(text);
        }
        if (firstUndefined == null && Cells.isUndefined(text)) {
            firstUndefined = new Fault(line, FilePlace.quote(text));
        }
    }

    private static String show(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }

    /** Decides, for a scheme that reads values. A fault that the scheme cannot pass over is an error. */
    Choice choose(ValueUse asked, String file) {
        boolean none = inside + outside + unreadable == 0;
        if (asked == ValueUse.AUTO) {
            return none ? cascade(absence) : chooseAutomatically(file);
        }
        if (asked == ValueUse.CONTACTS) {
            return countContacts(asked, file);
        }
        if (asked == ValueUse.SHARES) {
            if (none) {
                return cascade("all edges weigh the same, since " + absence);
            }
            requireAmounts(file, "normalize");
            return new Choice(asked, name + " was scaled to sum to 1 into each node, as asked", false);
        }
        if (none) {
            throw new FilePlace(file, 0)
                    .error("--weights column needs a value on each edge, but " + absence + "; use wc");
        }
        requireProbabilities(file);
        return new Choice(asked, name + " was asked for", false);
    }

    private Choice countContacts(ValueUse asked, String file) {
        if (!hasNumbers()) {
            return new Choice(
                    asked,
                    "each row is one contact, since " + (unreadable > 0 ? name + " holds no numbers" : absence),
                    false);
        }
        requireAmounts(file, "be a number of contacts");
        return new Choice(asked, "an edge's contacts are the sum of " + name + " over its rows", false);
    }

    private void requireAmounts(String file, String use) {
        requireNumbers(file);
        if (firstUnscalable != null) {
            throw error(file, firstUnscalable, "is negative or too large to " + use + "; correct it");
        }
    }

    private Choice chooseAutomatically(String file) {
        if (firstUndefined != null) {
            throw error(file, firstUndefined, "is not a number; correct it, or ignore the values with --weights wc");
        }
        boolean fractions = inside > ones + zeros;
        boolean onlyStrays =
                outside <= inside && outside <= Math.max(STRAYS_IN_ANY_FILE, STRAY_SHARE * (inside + outside));
        if (namedProbabilities || (fractions && onlyStrays)) {
            requireProbabilities(file);
        }
        if (firstOutside != null) {
            return cascade(name + " does not hold probabilities (line " + firstOutside.line() + " has "
                    + firstOutside.text() + "); --weights normalize or contact:B would use it");
        } else if (firstUnreadable != null) {
            return cascade(name + " does not hold numbers (line " + firstUnreadable.line() + " has "
                    + firstUnreadable.text() + ")");
        } else if (missing > 0) {
            return cascade("line " + firstMissingLine + " has no value in " + name);
        } else if (ones == inside) {
            return cascade("every value in " + name + " is 1; --weights column would use them");
        }
        return new Choice(ValueUse.PROBABILITIES, "every value in " + name + " lies between 0 and 1", false);
    }

    private Choice cascade(String reason) {
        return new Choice(ValueUse.NONE, reason, inside > ones + zeros && inside >= outside);
    }

    private void requireProbabilities(String file) {
        requireNumbers(file);
        if (firstOutside != null) {
            throw error(
                    file,
                    firstOutside,
                    "is not a probability between 0 and 1; correct it, or choose --weights normalize or wc");
        }
    }

    private void requireNumbers(String file) {
        if (firstUnreadable != null) {
            throw error(file, firstUnreadable, "is not a plain number; " + advice + ", or choose --weights wc");
        }
        if (missing > 0) {
            throw new FilePlace(file, firstMissingLine)
                    .error("this edge has no value in " + name + " and others do; add one, or choose --weights wc");
        }
    }

    private FormatException error(String file, Fault fault, String complaint) {
        return new FilePlace(file, fault.line()).error(fault.text() + " in " + name + " " + complaint);
    }
}
