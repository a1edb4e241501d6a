package dev.firebreak.algorithms.walks;

import dev.firebreak.algorithms.Algorithm;
import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Settings;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.StatisticKey;
import dev.firebreak.algorithms.stopping.SetSupply;
import dev.firebreak.kernels.coverage.Budget;
import dev.firebreak.kernels.devices.Backend;
import dev.firebreak.kernels.devices.DeviceWalks;
import dev.firebreak.kernels.lt.CycleCheck;
import dev.firebreak.kernels.lt.HittingWalks;
import dev.firebreak.kernels.lt.ItemKinds;
import dev.firebreak.kernels.lt.LockstepWalks;
import dev.firebreak.kernels.lt.WalkReplay;
import dev.firebreak.kernels.lt.WalkStream;
import java.util.Locale;
import java.util.Set;

/** The one place where a run's back end is turned into a stream of hitting walks. */
public final class WalkBackends {
    private WalkBackends() {}

    /** The back ends that can draw walks, for {@link Algorithm#backends()}. This machine may lack some of them. */
    public static Set<Backend> supported() {
        return Set.of(Backend.values());
    }

    /** As {@link #open(HittingWalks, CycleCheck, RunContext)}, with the paper's fastest check. */
    public static WalkStream open(HittingWalks walks, RunContext context) {
        return open(walks, CycleCheck.BRENT_WINDOW, context);
    }

    /**
     * Starts drawing on the back end of the context's settings. Close the stream after use.
     *
     * @throws dev.firebreak.kernels.devices.UnavailableException if that back end is absent; there is no falling back to another
     */
    public static WalkStream open(HittingWalks walks, CycleCheck check, RunContext context) {
        Settings settings = context.settings();
        return settings.backend() == Backend.CPU
                ? WalkStream.onCpu(context.open(new LockstepWalks(walks, check)))
                : DeviceWalks.open(walks, check, settings.backend(), settings.placement(), context.deadline());
    }

    /** The stream's hits as sets of the budget's candidates. They are the same on every back end. */
    public static SetSupply supply(HittingWalks walks, WalkStream stream, Budget budget, RunContext context) {
        WalkReplay replay = new WalkReplay(walks, ItemKinds.of(budget));
        return stream.sets(replay, budget::allows, context.workers())::draw;
    }

    /** Adds to a solution what partitioning the graph cost it, if it was partitioned. */
    public static Solution account(WalkStream stream, Solution solution) {
        if (!(stream instanceof DeviceWalks devices && devices.partitioned())) {
            return solution;
        }
        Solution measured = solution.withStatistic(StatisticKey.LOST_SHARE, devices.lostShare())
                .withStatistic(StatisticKey.LARGEST_PART_SHARE, devices.largestPartShare())
                .withStatistic(StatisticKey.PARTITION_SECONDS, devices.partitionSeconds());
        return devices.lost() == 0
                ? measured
                : measured.withNote(String.format(
                        Locale.ROOT,
                        "the guarantee does not apply: %.3g%% of the walks left their part of the graph and were lost; raise --hops to lose fewer",
                        100 * devices.lostShare()));
    }
}
