package dev.firebreak.kernels.devices;

import java.util.List;
import java.util.Optional;

/** What a request wants of its walks, and what the host does with each launch's output. */
interface Reading {
    /** The kernel's flags: a hit's items include nodes, include arcs, and are cut down to the candidates. */
    int NODES = 1;

    int ARCS = 2;
    int FILTERED = 4;

    int flags();

    /** A bit for each item, in that session's memory, if the flags say {@link #FILTERED}. */
    Optional<Session.Buffer> candidatesOn(Session session);

    /**
     * Takes the next range of walks.
     *
     * @param parts the launches that drew it, which are decoding
     * @param unfinished how many of its walks used up their steps
     */
    void take(long firstId, int count, List<Launch> parts, int unfinished);
}
