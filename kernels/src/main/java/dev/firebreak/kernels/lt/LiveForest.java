package dev.firebreak.kernels.lt;

import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.Sources;
import dev.firebreak.kernels.random.Draws;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A linear threshold cascade, as the forest of live arcs under the infected sources. A draw costs one hash for each
 * out-arc of the nodes that it reaches, or for each node near them where a few trial draws say that this is less. The
 * forest is the same either way.
 *
 * <p>Vertices are in breadth-first order, the roots first. Every infected source is a root, even where its own live
 * in-arc comes from an infected node: cutting that arc would not save it, and removing the source stops both. So a
 * plan saves exactly the subtrees under its nodes and arcs. A suspect that is not infected is an ordinary node.
 *
 * <p>Each draw overwrites the last; one instance serves one thread.
 */
public final class LiveForest {
    /** The parent, and the parent arc, of a root. */
    public static final int NONE = -1;

    private static final byte REMOVED = 1;
    private static final byte ROOT = 2;
    private static final byte HAS_CUT_ARC = 4;

    /** Out-arcs that are tested together. */
    private static final int BATCH = 256;

    /** Out-arcs that cost as much to test as one node's choice costs to list. */
    private static final int ARCS_PER_NODE = 1;

    private static final int PILOT_WORLDS = 8;

    private final Graph graph;
    private final BatchStep step;
    private final @Nullable ArcWindows windows;

    /** For each lane of the step, the vertex whose out-arc it tests. */
    private final int[] owners = new int[BATCH];

    private final int[] outOffsets;
    private final int[] heads;
    private final int[] sources;
    private final int[] limits;
    private final byte[] marks;
    private final IntList marked = new IntArrayList();
    private final IntOpenHashSet cutArcs = new IntOpenHashSet();
    private int[] nodes = {};
    private int[] parents = {};
    private int[] arcs = {};
    private int size;
    private int rootCount;
    private @Nullable LiveChildren children;

    public LiveForest(LiveInArcs live, Sources sources) {
        graph = live.graph();
        step = new BatchStep(live, BATCH);
        windows = live.windows();
        this.sources = sources.nodes();
        outOffsets = graph.out().offsets();
        heads = graph.out().neighbours();
        limits = new int[sources.size()];
        Arrays.setAll(limits, index -> SuspectCoin.limit(sources.probability(index)));
        marks = new byte[graph.nodeCount()];
        reserve(sources.size() + 1);
        if (isCheaperByLists()) {
            children = new LiveChildren(live);
            reserve(graph.nodeCount() + sources.size() + 1);
        }
    }

    /** From now on draws do without these nodes, sources too, and arc ids, in place of the ones removed before. */
    public void remove(IntList removedNodes, IntList removedArcs) {
        marked.forEach(node -> marks[node] = 0);
        marked.clear();
        cutArcs.clear();
        cutArcs.addAll(removedArcs);
        removedNodes.forEach(node -> mark(node, REMOVED));
        removedArcs.forEach(arc -> mark(graph.head(arc), HAS_CUT_ARC));
    }

    /** Draws the forest of a world, and returns its size: the spread, sources included. */
    public int draw(long world) {
        size = 0;
        for (int index = 0; index < sources.length; index++) {
            if (SuspectCoin.infects(world, sources[index], limits[index])) {
                plant(sources[index]);
            }
        }
        return grow(world, children);
    }

    /** Draws the tree that a node would infect on its own, were it the only source, and returns its size. */
    public int drawFrom(long world, int root) {
        size = 0;
        plant(root);
        return grow(world, null);
    }

    public int size() {
        return size;
    }

    /** The number of infected sources, which are the first vertices. */
    public int rootCount() {
        return rootCount;
    }

    /** The node of each vertex. This and the other arrays are shared, longer than needed, and valid for one draw. */
    public int[] nodes() {
        return nodes;
    }

    /** The parent of each vertex, which is an earlier vertex, or {@link #NONE}. */
    public int[] parents() {
        return parents;
    }

    /** The id of the live arc from each vertex's parent, or {@link #NONE}. */
    public int[] arcs() {
        return arcs;
    }

    private void mark(int node, byte mark) {
        marks[node] |= mark;
        marked.add(node);
    }

    private void plant(int root) {
        if ((marks[root] & REMOVED) == 0) {
            marks[root] |= ROOT;
            nodes[size] = root;
            parents[size] = NONE;
            arcs[size++] = NONE;
        }
    }

    /** Fixed worlds decide it, since the order of a level's vertices depends on it and must not depend on the threads. */
    private boolean isCheaperByLists() {
        long allowed = (long) PILOT_WORLDS * ARCS_PER_NODE * graph.nodeCount();
        for (int world = 0; world < PILOT_WORLDS && allowed >= 0; world++) {
            for (int vertex = draw(Draws.nth(0, world)) - 1; vertex >= 0; vertex--) {
                allowed -= outOffsets[nodes[vertex] + 1] - outOffsets[nodes[vertex]];
            }
        }
        size = 0;
        rootCount = 0;
        return allowed < 0;
    }

    private int grow(long world, @Nullable LiveChildren lists) {
        rootCount = size;
        if (lists == null) {
            growByOutArcs(world);
        } else {
            growByLists(world, lists);
        }
        for (int root = 0; root < rootCount; root++) {
            marks[nodes[root]] &= (byte) ~ROOT;
        }
        return size;
    }

    private void growByOutArcs(long world) {
        int queued = 0;
        for (int vertex = 0; vertex < size; vertex++) {
            queued = queueOutArcs(world, vertex, queued);
            if (vertex == size - 1) {
                adoptChildren(world, queued);
                queued = 0;
            }
        }
    }

    /** The same forest, a level at a time, from the lists of children. */
    private void growByLists(long world, LiveChildren children) {
        children.enter(world);
        for (int level = 0, end = size; level < end; level = end, end = size) {
            children.list(nodes, level, end);
            addFirstChildren(children.first, level, end);
            addSiblings(children.next, end);
            keepAdoptable(children.arcs, end);
        }
    }

    private void addFirstChildren(int[] first, int from, int to) {
        int added = size;
        for (int vertex = from; vertex < to; vertex++) {
            added = append(first[nodes[vertex]], vertex, added);
        }
        size = added;
    }

    private void addSiblings(int[] next, int from) {
        int added = size;
        for (int vertex = from; vertex < added; vertex++) {
            added = append(next[nodes[vertex]], parents[vertex], added);
        }
        size = added;
    }

    /** Appends the node unless it is {@link LiveChildren#NONE}, without a branch, and returns the new size. */
    private int append(int node, int parent, int place) {
        nodes[place] = node;
        parents[place] = parent;
        return place + (~node >>> 31);
    }

    private void keepAdoptable(int[] arcOf, int from) {
        int end = size;
        size = from;
        for (int vertex = from; vertex < end; vertex++) {
            adopt(parents[vertex], nodes[vertex], arcOf[nodes[vertex]]);
        }
    }

    /** Adds the vertex's out-arcs that may be live to the batch, testing it whenever it fills. Returns its size. */
    private int queueOutArcs(long world, int vertex, int alreadyQueued) {
        int start = outOffsets[nodes[vertex]];
        int degree = outOffsets[nodes[vertex] + 1] - start;
        int[] row = windows == null || degree == 0 ? null : windows.of(nodes[vertex]);
        int[] lanes = step.nodes;
        int queued = alreadyQueued;
        for (int i = 0; i < degree; i++) {
            int head = heads[start + i];
            lanes[queued] = head;
            owners[queued] = vertex;
            queued += row == null ? 1 : ArcWindows.mayBeLive(world, head, row[i]);
            if (queued == BATCH) {
                adoptChildren(world, queued);
                queued = 0;
            }
        }
        return queued;
    }

    /** A node has one live in-arc, so it is adopted once at most, and needs no mark of having been seen. */
    private void adoptChildren(long world, int count) {
        Arrays.fill(step.worlds, 0, count, world);
        step.take(count);
        reserve(size + count);
        for (int lane = 0; lane < count; lane++) {
            if (step.tails[lane] == nodes[owners[lane]]) {
                adopt(owners[lane], step.nodes[lane], step.arcs[lane]);
            }
        }
    }

    private void adopt(int parent, int child, int arc) {
        if (marks[child] == 0 || (marks[child] == HAS_CUT_ARC && !cutArcs.contains(arc))) {
            nodes[size] = child;
            arcs[size] = arc;
            parents[size++] = parent;
        }
    }

    private void reserve(int capacity) {
        if (capacity > nodes.length) {
            nodes = IntArrays.grow(nodes, capacity);
            parents = Arrays.copyOf(parents, nodes.length);
            arcs = Arrays.copyOf(arcs, nodes.length);
        }
    }
}
