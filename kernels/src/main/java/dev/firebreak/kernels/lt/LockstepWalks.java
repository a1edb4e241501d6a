package dev.firebreak.kernels.lt;

import dev.firebreak.kernels.parallel.Sampler;
import java.util.Arrays;

/**
 * The tuned CPU sampler of hitting walks: the paper's Algorithm 2, with O(1) space a walk.
 *
 * <p>One walk alone waits on memory at every step, and mispredicts its end. So a thread starts many of them together, in
 * <em>lanes</em>, and takes a step for all at once, in short loops without branches. A walk that is over goes on
 * harmlessly until the lanes are next packed.
 */
public record LockstepWalks(HittingWalks walks, CycleCheck check) implements Sampler<WalkBlock> {

    private static final int LANES = 512;

    /** Packing costs as much as a step. On a graph that fits the cache, that is more than a few idle steps do. */
    private static final int STEPS_PER_PACKING = 4;

    private static final int NOWHERE = Integer.MAX_VALUE;
    private static final int MISS = -1;

    @Override
    public Worker<WalkBlock> newWorker() {
        return new Lanes(walks, check);
    }

    private static final class Lanes implements Worker<WalkBlock> {
        private final HittingWalks walks;
        private final CycleCheck check;
        private final BatchStep step;

        /** By lane. A walk's place is its first lane. */
        private final long[] worlds;

        private final int[] nodes;
        private final int[] places = new int[LANES];
        private final int[] anchors = new int[LANES];
        private final int[] oneBack = new int[LANES];
        private final int[] twoBack = new int[LANES];

        /** By lane: negative once the walk is over. */
        private final int[] over = new int[LANES];

        /** By place: the length of the walk, or {@link #MISS}. */
        private final int[] outcomes = new int[LANES];

        Lanes(HittingWalks walks, CycleCheck check) {
            this.walks = walks;
            this.check = check;
            step = new BatchStep(walks.live(), LANES);
            worlds = step.worlds;
            nodes = step.nodes;
        }

        @Override
        public WalkBlock draw(long from, long to) {
            WalkBlock block = new WalkBlock(to - from);
            for (long first = from; first < to; first += LANES) {
                int count = (int) Math.min(LANES, to - first);
                begin(first, count);
                walk(count);
                for (int place = 0; place < count; place++) {
                    if (outcomes[place] != MISS) {
                        block.add(first + place, outcomes[place]);
                    }
                }
            }
            return block;
        }

        private void begin(long first, int count) {
            for (int lane = 0; lane < count; lane++) {
                worlds[lane] = walks.worlds().world(first + lane);
                nodes[lane] = walks.start(worlds[lane]);
                places[lane] = lane;
            }
            System.arraycopy(nodes, 0, anchors, 0, count);
            Arrays.fill(oneBack, 0, count, NOWHERE);
            Arrays.fill(twoBack, 0, count, NOWHERE);
            Arrays.fill(over, 0, count, 0);
            Arrays.fill(outcomes, 0, count, MISS);
        }

        private void walk(int count) {
            meetSources(count, 0);
            for (int busy = count, length = 1; busy > 0; length++) {
                step.take(busy);
                if (check == CycleCheck.FLOYD && length % 2 == 0) {
                    moveTortoises(busy);
                }
                checkCycles(busy);
                moveOn(busy);
                meetSources(busy, length);
                if (length % STEPS_PER_PACKING == 0 || step.waitsOnMemory) {
                    busy = pack(busy);
                }
                if (check != CycleCheck.FLOYD && Integer.bitCount(length) == 1) {
                    System.arraycopy(nodes, 0, anchors, 0, busy);
                }
            }
        }

        private void moveTortoises(int busy) {
            for (int lane = 0; lane < busy; lane++) {
                if (over[lane] >= 0) {
                    anchors[lane] = walks.graph().tail(walks.live().pick(worlds[lane], anchors[lane]));
                }
            }
        }

        /** (a ^ b) - 1 is negative for equal nodes, and for a step that found no arc. The compiler vectorises this. */
        private void checkCycles(int busy) {
            int[] tails = step.tails;
            for (int lane = 0; lane < busy; lane++) {
                int node = tails[lane];
                over[lane] |=
                        ((node ^ anchors[lane]) - 1) | ((node ^ oneBack[lane]) - 1) | ((node ^ twoBack[lane]) - 1);
            }
        }

        private void moveOn(int busy) {
            if (check == CycleCheck.BRENT_WINDOW) {
                System.arraycopy(oneBack, 0, twoBack, 0, busy);
                System.arraycopy(nodes, 0, oneBack, 0, busy);
            }
            int[] tails = step.tails;
            for (int lane = 0; lane < busy; lane++) {
                nodes[lane] = tails[lane] & ~(tails[lane] >> 31);
            }
        }

        private void meetSources(int busy, int length) {
            for (int lane = 0; lane < busy; lane++) {
                if (walks.isSuspect(nodes[lane]) && over[lane] >= 0 && walks.infected(worlds[lane], nodes[lane])) {
                    outcomes[places[lane]] = length;
                    over[lane] = -1;
                }
            }
        }

        /** Moves the walks that go on to the front, and returns how many they are. */
        private int pack(int busy) {
            int kept = 0;
            for (int lane = 0; lane < busy; lane++) {
                worlds[kept] = worlds[lane];
                nodes[kept] = nodes[lane];
                places[kept] = places[lane];
                anchors[kept] = anchors[lane];
                oneBack[kept] = oneBack[lane];
                twoBack[kept] = twoBack[lane];
                kept += ~over[lane] >>> 31;
            }
            Arrays.fill(over, 0, kept, 0);
            return kept;
        }
    }
}
