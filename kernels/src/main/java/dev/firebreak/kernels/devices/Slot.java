package dev.firebreak.kernels.devices;

import java.util.List;
import java.util.function.ToIntFunction;

/** Draws one range of walks at a time: with one launch if the graph is whole, and else with one for each part. */
final class Slot {
    private final List<Launch> launches;
    private final int mostOutput;
    private List<Launch.Tally> tallies = List.of();
    private long firstId;
    private int count;

    Slot(List<Resident> parts, DeviceWalks.Limits limits) {
        this.launches =
                parts.stream().map(part -> new Launch(part, limits.walks())).toList();
        this.mostOutput = limits.output();
    }

    /** Returns at once. */
    void start(Reading reading, long from, int walks) {
        firstId = from;
        count = walks;
        launches.forEach(launch -> launch.start(reading, from, walks));
    }

    /** Waits until the walks are drawn, and starts to decode them. */
    void await() {
        tallies = launches.stream().map(Launch::await).toList();
        if (fits()) {
            launches.forEach(Launch::decode);
        }
    }

    /**
     * Hands over the range that was awaited. If its output would be too large, it is drawn again in halves.
     *
     * @return how many of its walks left their part
     */
    int deliver(Reading reading) {
        if (fits()) {
            reading.take(firstId, count, launches, (int) total(Launch.Tally::unfinished));
            return (int) total(Launch.Tally::lost);
        }
        long middle = firstId + count / 2;
        int rest = count - count / 2;
        return redraw(reading, firstId, count / 2) + redraw(reading, middle, rest);
    }

    int count() {
        return count;
    }

    /** The size of the awaited range's output, in ints. */
    long output() {
        return total(Launch.Tally::outputInts);
    }

    long waitedNanos() {
        return launches.stream().mapToLong(Launch::waitedNanos).sum();
    }

    private int redraw(Reading reading, long from, int walks) {
        start(reading, from, walks);
        await();
        return deliver(reading);
    }

    private boolean fits() {
        return count == 1 || output() <= mostOutput;
    }

    private long total(ToIntFunction<Launch.Tally> field) {
        return tallies.stream().mapToLong(field::applyAsInt).sum();
    }
}
