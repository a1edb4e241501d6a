package dev.firebreak.formats.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The meaning of one cell's text, whatever the default locale. */
public final class Cells {
    /** What {@link #integer} gives for other text. */
    public static final long NOT_AN_INTEGER = Long.MIN_VALUE;

    /** Stands in a workbook's text for a formula that has no saved value. */
    public static final String UNCALCULATED = "(a formula that was never calculated)";

    private static final Set<String> UNDEFINED =
            Set.of("nan", "-nan", "inf", "+inf", "-inf", "infinity", "+infinity", "-infinity");

    /** How R, pandas, databases and spreadsheets write a missing value. */
    private static final Set<String> GAPS = Set.of(
            "NA",
            "N/A",
            "n/a",
            "<NA>",
            "NaN",
            "nan",
            "NULL",
            "null",
            "None",
            "\\N",
            "#N/A",
            "#REF!",
            "#VALUE!",
            "#NAME?",
            "#DIV/0!",
            "#NUM!",
            "#NULL!",
            "<null>",
            "(null)",
            "NA_character_");

    /** How people write that they do not know. */
    private static final Set<String> VAGUE = Set.of(
            "-",
            "--",
            "?",
            ".",
            "na",
            "n/a",
            "n.a.",
            "nan",
            "null",
            "none",
            "nil",
            "unknown",
            "unk",
            "not known",
            "missing",
            "undefined",
            "(blank)");

    private static final Set<String> TOTALS = Set.of(
            "total",
            "totals",
            "grand total",
            "subtotal",
            "sum",
            "sums",
            "all",
            "row total",
            "column total",
            "summe",
            "gesamt",
            "totale",
            "totaal");

    /** Only compiled for a cell that starts like a date. */
    private static final class Dates {
        static final Pattern DATE_OR_TIME = Pattern.compile(
                "([0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2}|[0-9]{1,2}[-/.]([0-9]{1,2}|[A-Z][a-z]{2})[-/.]([0-9]{2}){1,2})([ T].*)?"
                        + "|[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)?( ?[AaPp][Mm])?|[A-Z][a-z]{2},? .* [0-9]{2}:[0-9]{2}:[0-9]{2}.*");
    }

    private Cells() {}

    /** Takes off blanks, with the no-break and zero-width ones that come along when text is pasted. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isBlank(char c) {
        if (c < 0x80) {
            return c <= ' ' && c != 0;
        }
        return Character.isSpaceChar(c) || c == '\u200B' || c == '\u200E' || c == '\u200F' || c == '\uFEFF';
    }

    /** The value of text that is written exactly as {@link Long#toString} writes it, so "007" has none. */
    public static long integer(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        if (text.length() == first || text.length() > first + 19 || (text.charAt(first) == '0' && text.length() > 1)) {
            return NOT_AN_INTEGER;
        }
        long value = 0;
        for (int i = first; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return NOT_AN_INTEGER;
            }
            value = 10 * value + digit;
        }
        // Nineteen digits cannot wrap past 2^64, so an overflow shows in the sign.
        return value < 0 ? NOT_AN_INTEGER : first == 0 ? value : -value;
    }

    public static boolean isInteger(String text) {
        return integer(text) != NOT_AN_INTEGER;
    }

    /** The value of a finite decimal, with a point or a comma, an exponent or a percent sign; otherwise NaN. */
    public static double number(String cell) {
        String text = trim(cell);
        boolean percent = text.endsWith("%");
        String digits = (percent ? trim(text.substring(0, text.length() - 1)) : text)
                .replace(',', '.')
                .replace('\u2212', '-');
        if (!isDecimal(digits)) {
            return Double.NaN;
        }
        double value = Double.parseDouble(digits) / (percent ? 100 : 1);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** What a message says of a cell that a table did not take for a number. One that would pass by itself has a mark in doubt. */
    public static String adviceOnNumber(String text) {
        return isNumber(text)
                ? "its mark may be decimal or stand between thousands, so write it as 1250 or 1.2500"
                : "correct it";
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(number(text));
    }

    public static boolean isGap(String text) {
        return GAPS.contains(text);
    }

    public static boolean isVague(String text) {
        return text.length() <= "not known".length() && VAGUE.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether it heads a row or a column of sums. */
    public static boolean isTotal(String text) {
        return TOTALS.contains(text.toLowerCase(Locale.ROOT)
                .replace(":", "")
                .replace('_', ' ')
                .replace('.', ' ')
                .strip());
    }

    /** 1 for a word such as TRUE or yes, 0 for its opposite, and otherwise the cell's {@link #number}. */
    public static double truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "y" -> 1;
            case "false", "f", "no", "n" -> 0;
            default -> number(text);
        };
    }

    /**
     * The whole number that a program wrote as a float: 2.0 as pandas does, or 1e+05 as R does. Past 15 digits it may have
     * been rounded, and has none.
     */
    public static long respelledInteger(String text) {
        boolean spelled = !text.isEmpty()
                && text.charAt(0) <= '9'
                && (text.endsWith(".0") || text.endsWith("00") || text.contains("e+"))
                && text.matches("-?(0|[1-9][0-9]*)\\.0+|[1-9](\\.[0-9]+)?e\\+[0-9]{2}");
        // 1.000 may be a thousand.
        double value = spelled && !text.matches("-?[1-9][0-9]{0,2}\\.000") ? Double.parseDouble(text) : Double.NaN;
        return Math.abs(value) < 1e15 && value == Math.rint(value) ? (long) value : NOT_AN_INTEGER;
    }

    /** Whether the text is a date, a time of day, or both. */
    public static boolean isDate(String text) {
        return text.length() > 3
                && text.length() < 48
                && (Character.isDigit(text.charAt(0)) || text.indexOf(':') > 0)
                && Dates.DATE_OR_TIME.matcher(text).matches();
    }

    /** Whether the text is how programs print NaN or infinity. */
    public static boolean isUndefined(String text) {
        return UNDEFINED.contains(text.toLowerCase(Locale.ROOT));
    }

    private static boolean isDecimal(String text) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        int digits = at - start;
        if (text.startsWith(".", at)) {
            int fraction = at + 1;
            at = afterDigits(text, fraction);
            digits += at - fraction;
        }
        if (text.startsWith("e", at) || text.startsWith("E", at)) {
            int exponent = afterSign(text, at + 1);
            at = afterDigits(text, exponent);
            digits = at == exponent ? 0 : digits;
        }
        return digits > 0 && at == text.length();
    }

    private static int afterSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int afterDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
