package dev.firebreak.experiments.figures.hsaw;

import dev.firebreak.algorithms.RunContext;
import dev.firebreak.algorithms.Solution;
import dev.firebreak.algorithms.StatisticKey;
import dev.firebreak.algorithms.problem.Problem;
import dev.firebreak.algorithms.stopping.SetSupply;
import dev.firebreak.algorithms.walks.Exposure;
import dev.firebreak.algorithms.walks.WalkBackends;
import dev.firebreak.experiments.cells.Task;
import dev.firebreak.kernels.coverage.SetSamples;
import dev.firebreak.kernels.devices.DeviceWalks;
import dev.firebreak.kernels.lt.HittingWalks;
import dev.firebreak.kernels.lt.WalkStream;
import dev.firebreak.kernels.parallel.Deadline;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;

/**
 * Times the way from walks to stored sets, as eSIA and nSIA take it, and the host's part in it. Like them, it doubles its
 * store with each request. It reports the first request that lasts long enough, so the upload is left out.
 *
 * <p>The host's part is the lesser of two overestimates. The time outside waits for the device is too long if the device
 * is the CPU itself, and pushes the host's thread aside. That thread's CPU time is too long if the driver spins as it waits.
 *
 * @param seconds how long the request that counts must last
 */
record SetRate(double seconds) implements Task {
    static final StatisticKey NANOS = new StatisticKey("nanosPerWalk");
    static final StatisticKey HOST_NANOS = new StatisticKey("hostNanosPerWalk");
    static final StatisticKey BYTES = new StatisticKey("bytesPerWalk");

    private static final int WARM_UP_REQUEST = 128;

    /** A request counts however short it was, once the store has this many items, so that a fast GPU cannot fill the heap. */
    private static final int MOST_ENTRIES = 1 << 25;

    @Override
    public String name() {
        return "sets";
    }

    @Override
    public Solution run(Problem problem, RunContext context) {
        HittingWalks walks = Exposure.of(problem).walks(context.random("set rate"));
        try (WalkStream stream = WalkBackends.open(walks, context)) {
            SetSupply supply = WalkBackends.supply(walks, stream, problem.budget(), context);
            warmUp(supply);
            SetSamples store = new SetSamples();
            for (long request = 1024; ; request = store.drawn()) {
                double waitedBefore = waitedSeconds(stream);
                double cpuBefore = cpuSeconds();
                long start = System.nanoTime();
                supply.draw(request, store);
                double elapsed = (System.nanoTime() - start) / 1e9;
                double cpu = cpuSeconds() - cpuBefore;
                if (elapsed >= seconds || store.entryCount() >= MOST_ENTRIES) {
                    double awake = elapsed - (waitedSeconds(stream) - waitedBefore);
                    double host = cpu > 0 ? Math.min(cpu, awake) : awake;
                    double ints = (double) store.size() + store.entryCount();
                    return Task.reading(request)
                            .withStatistic(NANOS, 1e9 * elapsed / request)
                            .withStatistic(HOST_NANOS, 1e9 * host / request)
                            .withStatistic(BYTES, Integer.BYTES * ints / store.drawn());
                }
            }
        }
    }

    /** The host's code runs once a launch, so it takes many small launches to have it compiled. */
    private void warmUp(SetSupply supply) {
        Deadline end = Deadline.after(Duration.ofNanos((long) (seconds / 2 * 1e9)));
        while (!end.passed()) {
            supply.draw(WARM_UP_REQUEST, new SetSamples());
        }
    }

    /** It stands still where the JVM has no such clock. */
    private static double cpuSeconds() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return threads.isCurrentThreadCpuTimeSupported() ? threads.getCurrentThreadCpuTime() / 1e9 : 0;
    }

    private static double waitedSeconds(WalkStream stream) {
        return stream instanceof DeviceWalks device ? device.waitedSeconds() : 0;
    }
}
