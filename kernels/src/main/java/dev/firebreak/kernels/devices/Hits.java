package dev.firebreak.kernels.devices;

import java.nio.IntBuffer;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** The host's copy of a launch's output, laid out as walks.cl says. */
record Hits(IntBuffer output, int size) {
    /** The length of a walk that used up its steps. */
    static final int UNFINISHED = (1 << 16) - 1;

    /** The walk's id, less the launch's first. */
    int place(int hit) {
        return output.get(hit);
    }

    int length(int hit) {
        return output.get(size + hit);
    }

    /** Where each hit's items end. */
    IntBuffer ends() {
        return output.slice(2 * size, size);
    }

    IntBuffer items() {
        return output.slice(3 * size, output.limit() - 3 * size);
    }

    int itemCount(int hit) {
        return start(hit + 1) - start(hit);
    }

    void copyItems(int hit, int[] target) {
        output.get(3 * size + start(hit), target, 0, itemCount(hit));
    }

    private int start(int hit) {
        return hit == 0 ? 0 : output.get(2 * size + hit - 1);
    }

    /** Visits the hits of all the parts by ascending place. Each walk has one owner, so there are no ties. */
    static void inOrder(List<Hits> parts, ObjIntConsumer<Hits> visitor) {
        int[] next = new int[parts.size()];
        for (int left = parts.stream().mapToInt(Hits::size).sum(); left > 0; left--) {
            int first = 0;
            int least = Integer.MAX_VALUE;
            for (int part = 0; part < next.length; part++) {
                Hits hits = parts.get(part);
                if (next[part] < hits.size && hits.place(next[part]) < least) {
                    first = part;
                    least = hits.place(next[part]);
                }
            }
            visitor.accept(parts.get(first), next[first]++);
        }
    }
}
