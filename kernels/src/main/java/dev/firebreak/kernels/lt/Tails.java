package dev.firebreak.kernels.lt;

import dev.firebreak.kernels.graph.Graph;

/**
 * The tail of each arc. Reading one is the cache miss of a step, so a graph whose nodes fit 16 bits gets a copy of half
 * the size.
 */
final class Tails {

    private final int[] wide;
    private final char[] narrow;
    private final boolean isNarrow;

    Tails(Graph graph) {
        wide = graph.in().neighbours();
        isNarrow = graph.nodeCount() <= Character.MAX_VALUE || wide.length == 0;
        // A step that picked no arc reads entry 0 and ignores it, so there has to be one.
        narrow = new char[isNarrow ? wide.length + 1 : 0];
        for (int arc = 0; arc < narrow.length - 1; arc++) {
            narrow[arc] = (char) wide[arc];
        }
    }

    int of(int arc) {
        return isNarrow ? narrow[arc] : wide[arc];
    }
}
