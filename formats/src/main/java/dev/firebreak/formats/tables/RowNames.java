package dev.firebreak.formats.tables;

import dev.firebreak.formats.text.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** R's write.table names the rows, in a first column that its header leaves out. */
final class RowNames {
    private static final int FEW_ROWS = 5;

    private RowNames() {}

    /** The header, with an empty name in front if it leaves that column out. */
    static List<String> complete(List<String> header, List<Row> body) {
        if (!areLeftOut(header, body)) {
            return header;
        }
        List<String> whole = new ArrayList<>(header);
        whole.add(0, "");
        return whole;
    }

    /** Whether a table of whole numbers that was not found to have them still might: by its quotes, or its short header. */
    static boolean mayBeHiddenIn(EdgeTable table) {
        List<Row> body = table.body();
        int names = table.header().size();
        if (body.size() < FEW_ROWS
                || table.width() < 3
                || (names == 0 ? !body.get(0).isQuoted(0) || body.get(0).isQuoted(1) : table.width() != names + 1)) {
            return false;
        }
        return table.sample(0).isUnique()
                && IntStream.range(0, 3)
                        .allMatch(column -> table.sample(column).kind == ColumnSample.Kind.WHOLE_NUMBERS);
    }

    /** They are 1, 2, 3 at first. After a subset or a sort they are known by their quotes, or by the words beside them. */
    static boolean areLeftOut(List<String> header, List<Row> body) {
        if (header.isEmpty() || body.isEmpty()) {
            return false;
        }
        boolean counted = body.size() > 1;
        boolean quoted = true;
        boolean besideWords = true;
        boolean endsInFraction = false;
        for (int i = 0; i < body.size(); i++) {
            Row row = body.get(i);
            if (row.width() != header.size() + 1) {
                return false;
            }
            counted &= Cells.integer(row.cell(0)) == i + 1;
            quoted &= row.isQuoted(0);
            besideWords &= Cells.isInteger(row.cell(0)) && !Cells.isNumber(row.cell(1)) && !Cells.isNumber(row.cell(2));
            endsInFraction |= header.size() == 2 && Cells.number(row.cell(2)) % 1 > 0 && Cells.isInteger(row.cell(1));
        }
        boolean endsInValue = header.size() > 2
                && ColumnRole.rankAsValue(header.getLast()) > 0
                && new ColumnSample(body, header.size()).kind == ColumnSample.Kind.FRACTIONS
                && new ColumnSample(body, header.size() - 1).kind == ColumnSample.Kind.WHOLE_NUMBERS;
        boolean shortHeaderOfEdges = endsInFraction && ColumnRole.rankAsValue(header.get(1)) == 0;
        return (counted || quoted || besideWords || endsInValue)
                && !shortHeaderOfEdges
                && new ColumnSample(body, 0).isUnique();
    }
}
