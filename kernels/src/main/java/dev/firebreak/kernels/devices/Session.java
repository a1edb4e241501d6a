package dev.firebreak.kernels.devices;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * One run's memory and queues on one device: all that CUDA and OpenCL must each provide. Closing frees everything. It
 * may be used from any thread, but from one at a time.
 */
abstract class Session implements AutoCloseable {
    private final List<Runnable> drains = new ArrayList<>();
    private final Deque<Runnable> releases = new ArrayDeque<>();

    /** Device memory, by its number within the session. */
    record Buffer(int index) {}

    /** Runs its work in order, and alongside that of other queues. */
    interface Queue {
        /** Starts the kernel, and does not wait for it. */
        void launch(List<Buffer> buffers, long[] numbers, int threads);

        /** Waits for the launches, and copies some bytes, at least one, to the same place in {@link #pin}ned memory. */
        void read(Buffer source, long offset, long bytes, ByteBuffer target);
    }

    /** How many threads the device runs at once. With fewer, some of it is idle. */
    abstract int threads();

    /** Uninitialised memory, of at least one byte. */
    abstract Buffer allocate(long bytes);

    abstract void write(Buffer buffer, int[] values);

    abstract void write(Buffer buffer, long[] values);

    /** Page-locked host memory, which a GPU fills without the host's help, and while a kernel runs. */
    abstract ByteBuffer pin(long bytes);

    abstract Queue queue();

    /** Neither interface allows an empty buffer, so an empty table gets one element that is never read. */
    final Buffer upload(int[] table) {
        int[] values = table.length == 0 ? new int[1] : table;
        Buffer buffer = allocate((long) Integer.BYTES * values.length);
        write(buffer, values);
        return buffer;
    }

    final Buffer upload(long[] table) {
        long[] values = table.length == 0 ? new long[1] : table;
        Buffer buffer = allocate((long) Long.BYTES * values.length);
        write(buffer, values);
        return buffer;
    }

    /** Waits for a queue before anything that it may be using is freed. */
    final void beforeClose(Runnable drain) {
        drains.add(drain);
    }

    /** Releases run in reverse. */
    final void onClose(Runnable release) {
        releases.push(release);
    }

    @Override
    public final void close() {
        List<Runnable> due = new ArrayList<>(drains);
        due.addAll(releases);
        drains.clear();
        releases.clear();
        runAll(due);
    }

    /** Runs every release even if some fail, and then throws the first failure. */
    static void runAll(List<Runnable> releases) {
        RuntimeException first = null;
        for (Runnable release : releases) {
            try {
                release.run();
            } catch (RuntimeException failure) {
                if (first == null) {
                    first = failure;
                } else {
                    first.addSuppressed(failure);
                }
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
