package dev.firebreak.kernels.graph.io;

import dev.firebreak.formats.edges.Request;
import dev.firebreak.formats.tables.ValueUse;
import dev.firebreak.formats.text.FilePlace;
import dev.firebreak.formats.times.TimeColumn;
import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.graph.WeightScheme;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a graph file. Start from {@link #DEFAULT}.
 *
 * @param undirected whether every edge stands for both arcs; if not, the file's own word on direction holds
 * @param seed the seed of a random weight scheme
 * @param cacheFolder where binary copies of big graphs are kept, or null for no cache
 * @param columns the tail, the head and perhaps the value, each by header name, attribute name or position from 1. With
 *     two, no value is read. With none, the reader chooses.
 * @param reverse whether to turn every arc round, before the weights are derived
 * @param table the sheet of a workbook, or the file of an archive, to read; null to leave the choice to the reader
 */
public record ReadOptions(
        boolean undirected,
        WeightScheme weights,
        long seed,
        @Nullable Path cacheFolder,
        List<String> columns,
        boolean reverse,
        @Nullable String table) {
    public static final ReadOptions DEFAULT = new ReadOptions(false, WeightScheme.AUTO, 0, null);

    public ReadOptions {
        columns = List.copyOf(columns);
        if (columns.size() == 1 || columns.size() > 3 || columns.contains("")) {
            throw new BadInputException("--columns takes the tail, the head and perhaps the value, as in 2,3 or"
                    + " from,to,weight, but it is " + FilePlace.quote(String.join(",", columns)));
        }
    }

    public ReadOptions(boolean undirected, WeightScheme weights, long seed, @Nullable Path cacheFolder) {
        this(undirected, weights, seed, cacheFolder, List.of(), false);
    }

    public ReadOptions(
            boolean undirected,
            WeightScheme weights,
            long seed,
            @Nullable Path cacheFolder,
            List<String> columns,
            boolean reverse) {
        this(undirected, weights, seed, cacheFolder, columns, reverse, null);
    }

    public ReadOptions withUndirected(boolean value) {
        return new ReadOptions(value, weights, seed, cacheFolder, columns, reverse, table);
    }

    public ReadOptions withWeights(WeightScheme value) {
        return new ReadOptions(undirected, value, seed, cacheFolder, columns, reverse, table);
    }

    public ReadOptions withSeed(long value) {
        return new ReadOptions(undirected, weights, value, cacheFolder, columns, reverse, table);
    }

    public ReadOptions withCacheFolder(@Nullable Path value) {
        return new ReadOptions(undirected, weights, seed, value, columns, reverse, table);
    }

    public ReadOptions withColumns(List<String> value) {
        return new ReadOptions(undirected, weights, seed, cacheFolder, value, reverse, table);
    }

    public ReadOptions withReverse(boolean value) {
        return new ReadOptions(undirected, weights, seed, cacheFolder, columns, value, table);
    }

    public ReadOptions withTable(@Nullable String value) {
        return new ReadOptions(undirected, weights, seed, cacheFolder, columns, reverse, value);
    }

    Request request() {
        return new Request(undirected, reverse, valueUse(), columns, null);
    }

    /** In a log each row is one contact, so no value is read. */
    Request request(TimeColumn times) {
        return new Request(undirected, reverse, ValueUse.NONE, columns, times);
    }

    private ValueUse valueUse() {
        return switch (weights) {
            case WeightScheme.Contact _ -> ValueUse.CONTACTS;
            case WeightScheme.Normalize _ -> ValueUse.SHARES;
            case WeightScheme.Column _ -> ValueUse.PROBABILITIES;
            default -> weights.readsValues() ? ValueUse.AUTO : ValueUse.NONE;
        };
    }

    /** Equal for options that give one parsed graph. The schemes that ignore a file's values are applied afterwards. */
    String key() {
        return String.join("\n", columns) + "\n" + request() + table + "\n" + (weights.readsValues() ? weights : "");
    }
}
