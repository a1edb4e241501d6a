package dev.firebreak.kernels.random;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Draws an index in proportion to its weight in O(1) (Vose, IEEE TSE 1991): pick a cell uniformly, then keep it if 31
 * random bits are below {@code keep[cell]}, else take {@code alias[cell]}.
 */
public record AliasTable(int[] keep, int[] alias) implements Serializable {

    /** The table for non-negative weights with a positive sum. */
    public static AliasTable of(double[] weights) {
        return of(weights, Arrays.stream(weights).sum());
    }

    /** The same, for a caller that has their sum. */
    public static AliasTable of(double[] weights, double sum) {
        int size = weights.length;
        double scale = size / sum;
        double[] mass = new double[size];
        int[] keep = new int[size];
        int[] alias = new int[size];
        // Under-full cells stack up from the left, over-full ones from the right.
        int[] pending = new int[size];
        int light = 0;
        int heavy = size;
        for (int cell = 0; cell < size; cell++) {
            mass[cell] = weights[cell] * scale;
            alias[cell] = cell;
            pending[mass[cell] < 1 ? light++ : --heavy] = cell;
        }
        while (light > 0 && heavy < size) {
            int small = pending[--light];
            int large = pending[heavy];
            keep[small] = threshold(mass[small]);
            alias[small] = large;
            mass[large] -= 1 - mass[small];
            if (mass[large] < 1) {
                heavy++;
                pending[light++] = large;
            }
        }
        return new AliasTable(keep, alias);
    }

    /** The bound under which 31 random bits fall with the given probability, which must be below 1. */
    public static int threshold(double probability) {
        return (int) (probability * 0x1.0p31);
    }

    /** An index, from 64 random bits. */
    public int draw(long bits) {
        int cell = (int) (((bits >>> 32) * keep.length) >>> 32);
        return ((int) bits >>> 1) < keep[cell] ? cell : alias[cell];
    }
}
