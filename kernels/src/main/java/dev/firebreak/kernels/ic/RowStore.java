package dev.firebreak.kernels.ic;

import dev.firebreak.kernels.TooLargeException;
import java.lang.invoke.VarHandle;

/**
 * The {@link WeightedRow}s built so far, end to end in large pages, with two words for each node beside them. Counting a
 * node's hits then reads only those words, and a hit only its cell.
 *
 * <p>A <em>span</em> holds a row's page, the place of its alias table there, and that table's number of cells, in one word. It is 0 for a row that
 * is not built. Thread-safe.
 */
final class RowStore {

    private static final int PLACE_BITS = 20;
    private static final int CELL_BITS = 28;

    /** A little short of a power of two, so that a page with its header fills whole regions of the heap. */
    private static final int PAGE = (1 << PLACE_BITS) - 16;

    /** By node: its summary, and then its span. */
    private final long[] words;

    private final int[][] pages;
    private final int pageLength;

    /** The last page in use. Page 0 stays empty, so that no span is 0. */
    private int page;

    private int used;

    RowStore(int nodeCount, int arcCount) {
        long total = (long) WeightedRow.CELL * arcCount + (long) WeightedRow.LAW * nodeCount;
        words = new long[2 * nodeCount];
        pageLength = (int) Math.min(PAGE, total);
        // Any two pages in a row hold more than one page's worth.
        pages = new int[(int) (2 * total / PAGE) + 3][];
        pages[0] = new int[0];
    }

    long summary(int node) {
        return words[2 * node];
    }

    long span(int node) {
        return words[2 * node + 1];
    }

    static int cells(long span) {
        return (int) span & ((1 << CELL_BITS) - 1);
    }

    int[] page(long span) {
        return pages[(int) (span >>> (PLACE_BITS + CELL_BITS))];
    }

    static int place(long span) {
        return (int) (span >>> CELL_BITS) & ((1 << PLACE_BITS) - 1);
    }

    /** Stores a node's row, unless another thread has, and returns its span. */
    synchronized long add(int node, WeightedRow row) {
        if (row.cells() >= 1 << CELL_BITS) {
            throw new TooLargeException("a node has over 268 million arcs of unequal probabilities");
        }
        if (span(node) == 0) {
            int length = row.ints().length;
            if (used + length > pages[page].length) {
                pages[++page] = new int[Math.max(pageLength, length)];
                used = 0;
            }
            System.arraycopy(row.ints(), 0, pages[page], used, length);
            long address = ((long) page << PLACE_BITS) | (used + WeightedRow.LAW);
            used += length;
            VarHandle.releaseFence(); // As after a final field: whoever finds the span finds the row filled.
            words[2 * node + 1] = (address << CELL_BITS) | row.cells();
            words[2 * node] = row.summary();
        }
        return span(node);
    }
}
