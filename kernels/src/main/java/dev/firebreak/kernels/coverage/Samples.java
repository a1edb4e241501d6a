package dev.firebreak.kernels.coverage;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.Serializable;

/**
 * A store of samples that items can cover. A sampler's block is a small store, and is appended to a big one.
 *
 * @param <S> the store's own type
 */
public sealed interface Samples<S extends Samples<S>> extends Serializable permits SetSamples, ForestSamples {

    /** How many samples were drawn, those that were too empty to store included. */
    long drawn();

    void addAll(S block);

    /** A fresh index for one greedy run. Add no samples while it is in use. */
    Objective objective();

    /** The weight that these items cover. */
    double covered(IntSet items);

    /** About how much memory a store takes. */
    static long bytesOf(Samples<?> store) {
        return store instanceof ForestSamples forests ? forests.bytes() : ((SetSamples) store).bytes();
    }
}
