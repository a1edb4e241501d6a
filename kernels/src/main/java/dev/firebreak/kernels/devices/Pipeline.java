package dev.firebreak.kernels.devices;

import java.time.Duration;
import java.util.List;

/**
 * One copy of the graph at work. Its two slots take turns, so that the device draws into one while the other's output
 * is transferred and stored.
 *
 * <p>A launch has at least a walk for each thread that the device runs at once. It grows to spread its
 * fixed cost, but is kept short enough for a deadline or Ctrl-C, and well under the two seconds after which a display's
 * watchdog resets a GPU.
 */
final class Pipeline {
    private static final long AIM = Duration.ofMillis(400).toNanos();
    private static final int MOST_GROWTH = 16;

    private final DeviceWalks.Limits limits;
    private final int filling;
    private Slot drawing;
    private Slot spare;
    private int size;
    private long startedAt;

    Pipeline(List<Resident> parts, DeviceWalks.Limits limits) {
        this.limits = limits;
        drawing = new Slot(parts, limits);
        spare = new Slot(parts, limits);
        int threads =
                parts.stream().mapToInt(part -> part.session().threads()).max().orElseThrow();
        filling = Math.min(threads, limits.walks());
        size = filling;
    }

    /** Starts about {@code share} walks, and no more than are left. It returns at once, with their number. */
    int start(Reading reading, long from, long share, long left) {
        int count = (int) Math.min(Math.min(size, left), Math.max(filling, share));
        startedAt = System.nanoTime();
        drawing.start(reading, from, count);
        return count;
    }

    /** Waits for the walks that were started. Deliver their slot before the next call. */
    Slot await() {
        Slot drawn = drawing;
        drawn.await();
        resize(drawn, System.nanoTime() - startedAt);
        drawing = spare;
        spare = drawn;
        return drawn;
    }

    long waitedNanos() {
        return drawing.waitedNanos() + spare.waitedNanos();
    }

    private void resize(Slot last, long nanos) {
        long timely = last.count() * AIM / Math.max(nanos, AIM / MOST_GROWTH);
        // A request's last launch may be small, and being quick says nothing against a larger one.
        long wanted = nanos > AIM ? timely : Math.max(size, timely);
        long halfFull = (long) last.count() * limits.output() / (2 * last.output() + 1) + 1;
        size = (int) Math.min(Math.max(filling, wanted), Math.min(limits.walks(), halfFull));
    }
}
