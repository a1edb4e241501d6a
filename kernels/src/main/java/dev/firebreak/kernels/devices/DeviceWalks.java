package dev.firebreak.kernels.devices;

import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.lt.CycleCheck;
import dev.firebreak.kernels.lt.HittingWalks;
import dev.firebreak.kernels.lt.LockstepWalks;
import dev.firebreak.kernels.lt.WalkBlock;
import dev.firebreak.kernels.lt.WalkReplay;
import dev.firebreak.kernels.lt.WalkStream;
import dev.firebreak.kernels.parallel.Deadline;
import dev.firebreak.kernels.parallel.Sampler;
import dev.firebreak.kernels.parallel.Workers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * Hitting walks from CUDA or OpenCL devices (Nguyen, Cano, Vu and Dinh, sections 4.2 and 4.3).
 *
 * <p>The graph is uploaded once. A device draws the walks, and spells its hits out into flat arrays, which the host
 * copies while the next launch runs. With the whole graph on each device, they take ranges of ids in turn, and the hits
 * are exactly the CPU's. With a partition, each part draws the walks that start in it, and the hits are the CPU's less
 * those that leave their part. Neither depends on the number of devices. Not thread-safe.
 */
public final class DeviceWalks implements WalkStream {
    private final HittingWalks walks;
    private final CycleCheck check;
    private final Limits limits;
    private final Deadline deadline;
    private final Sampler.Worker<WalkBlock> host;
    private final List<Device> devices = new ArrayList<>();
    private final List<Session> sessions = new ArrayList<>();
    private final List<Pipeline> pipelines = new ArrayList<>();
    private long started;
    private long lost;
    private long finishedOnHost;
    private long partitionNanos;
    private int mostArcsHeld;
    private boolean partitioned;
    private boolean usable = true;

    /**
     * What bounds a launch.
     *
     * @param walks the most walks in one
     * @param steps the most steps of a walk; the host draws a longer one again, to its end
     * @param output the most ints of output
     */
    record Limits(int walks, int steps, int output) {
        /** Enough for a full run on each thread of the largest GPU. */
        private static final int MOST_WALKS = 1 << 23;

        private static final int MOST_OUTPUT = 1 << 24;

        /** A walk and an int of output take under 32 bytes each, over both slots and all that they outgrew. */
        private static final int BYTES_EACH = 32;

        /** The buffers may take an eighth of the smallest device's memory. */
        static Limits of(List<Device> devices) {
            long memory = devices.stream().mapToLong(Device::memoryBytes).min().orElseThrow();
            long room = memory / 8 / (2 * BYTES_EACH);
            return new Limits((int) Math.min(MOST_WALKS, room), Launch.MOST_STEPS, (int) Math.min(MOST_OUTPUT, room));
        }

        /** Each part has buffers for all of a launch's walks. */
        Limits sharedBy(int parts) {
            return new Limits(Math.max(1, walks / parts), steps, output);
        }
    }

    private DeviceWalks(HittingWalks walks, CycleCheck check, Limits limits, Deadline deadline) {
        this.walks = walks;
        this.check = check;
        this.limits = limits;
        this.deadline = deadline;
        this.host = new LockstepWalks(walks, check).newWorker();
    }

    /**
     * Puts the graph on the devices. Close the stream after use.
     *
     * @throws UnavailableException if the back end, one of the devices or gpmetis is absent
     * @throws DeviceException if a driver fails, as for want of memory
     */
    public static DeviceWalks open(
            HittingWalks walks, CycleCheck check, Backend backend, Placement placement, Deadline deadline) {
        return open(walks, check, backend, placement, deadline, Limits.of(Devices.chosen(backend, placement)));
    }

    static DeviceWalks open(
            HittingWalks walks,
            CycleCheck check,
            Backend backend,
            Placement placement,
            Deadline deadline,
            Limits limits) {
        List<Device> chosen = Devices.chosen(backend, placement);
        DeviceWalks stream = new DeviceWalks(walks, check, limits, deadline);
        try {
            List<List<Resident>> copies = placement.partitioned()
                    ? List.of(stream.uploadParts(chosen, placement))
                    : stream.uploadWhole(chosen);
            copies.forEach(copy -> stream.pipelines.add(new Pipeline(copy, limits.sharedBy(copy.size()))));
            return stream;
        } catch (RuntimeException | Error failure) {
            try (stream) {
                throw failure;
            }
        }
    }

    @Override
    public void next(long count, Consumer<? super WalkBlock> sink) {
        draw(count, new BlockReading(this::finishOnHost, sink));
    }

    /** The devices spell the hits out. The replay serves only the walks that are too long for a launch. */
    @Override
    public Sets sets(WalkReplay replay, IntPredicate candidates, Workers workers) {
        requireUsable();
        WantedItems wanted = new WantedItems(walks.graph(), replay.kinds(), candidates, sessions, workers);
        return (count, store) -> draw(
                count,
                new SetReading(
                        wanted, store, count, id -> replay.append(finishOnHost(id), candidates, store, workers)));
    }

    @Override
    public String device() {
        return Devices.describe(devices);
    }

    @Override
    public long lost() {
        return lost;
    }

    /** Whether the graph was cut into parts, so that walks can be lost. */
    public boolean partitioned() {
        return partitioned;
    }

    /** The {@link #lost} walks as a share of all so far, misses included. */
    public double lostShare() {
        return (double) lost / Math.max(1, started);
    }

    /** How many walks were too long for a launch, so that the host drew them. */
    public long finishedOnHost() {
        return finishedOnHost;
    }

    /** The time spent waiting for kernels and transfers. The rest of a request's time is the host's own work. */
    public double waitedSeconds() {
        return pipelines.stream().mapToLong(Pipeline::waitedNanos).sum() / 1e9;
    }

    /** The time that it took to cut the graph and extend the parts. */
    public double partitionSeconds() {
        return partitionNanos / 1e9;
    }

    /** The share of the graph's arcs in the largest part, once extended. */
    public double largestPartShare() {
        return (double) mostArcsHeld / Math.max(1, walks.graph().arcCount());
    }

    @Override
    public void close() {
        usable = false;
        Session.runAll(
                sessions.stream().<Runnable>map(session -> session::close).toList());
    }

    private void draw(long count, Reading reading) {
        requireUsable();
        usable = false;
        long end = started + count;
        // Two launches a device at the least, so that even a short request has some overlap.
        long share = count / (2L * pipelines.size()) + 1;
        Deque<Pipeline> busy = new ArrayDeque<>();
        Consumer<Pipeline> restart = pipeline -> {
            if (started < end) {
                deadline.check();
                started += pipeline.start(reading, started, share, end - started);
                busy.add(pipeline);
            }
        };
        pipelines.forEach(restart);
        while (!busy.isEmpty()) {
            Pipeline pipeline = busy.remove();
            Slot drawn = pipeline.await();
            restart.accept(pipeline);
            lost += drawn.deliver(reading);
        }
        usable = true;
    }

    private void requireUsable() {
        if (!usable) {
            throw new IllegalStateException("this stream is closed, or its last request failed");
        }
    }

    private WalkBlock finishOnHost(long id) {
        deadline.check();
        finishedOnHost++;
        return host.draw(id, id + 1);
    }

    private List<List<Resident>> uploadWhole(List<Device> chosen) {
        WalkTables tables = WalkTables.whole(walks);
        return chosen.stream().map(device -> List.of(upload(tables, device))).toList();
    }

    /** Part p goes to device p, and round again if there are more parts than devices. */
    private List<Resident> uploadParts(List<Device> chosen, Placement placement) {
        partitioned = true;
        Partition partition = partitioning(() -> Partition.of(walks.graph(), placement, deadline));
        if (partition.parts() < chosen.size() && placement.partitionFile() != null) {
            throw new BadInputException(placement.partitionFile() + " has fewer parts (" + partition.parts()
                    + ") than there are devices (" + chosen.size() + "); choose fewer with --devices");
        }
        List<Resident> parts = new ArrayList<>();
        for (int part = 0; part < partition.parts(); part++) {
            int number = part;
            WalkTables tables = partitioning(() -> WalkTables.part(walks, partition, number, placement.hops()));
            parts.add(upload(tables, chosen.get(part % chosen.size())));
        }
        return parts;
    }

    private <T> T partitioning(Supplier<T> step) {
        long before = System.nanoTime();
        T result = step.get();
        partitionNanos += System.nanoTime() - before;
        return result;
    }

    private Resident upload(WalkTables tables, Device device) {
        deadline.check();
        Session session = Devices.driver(device.backend()).open(device);
        sessions.add(session);
        if (!devices.contains(device)) {
            devices.add(device);
        }
        mostArcsHeld = Math.max(mostArcsHeld, tables.tails().length);
        return Resident.upload(session, tables, walks, check, limits.steps());
    }
}
