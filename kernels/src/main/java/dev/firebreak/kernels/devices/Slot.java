package dev.firebreak.kernels.devices;

import java.util.List;

/** Draws one range of walks at a time: with one launch if the graph is whole, and else with one for each part. */
final class Slot {
    private final List<Launch> launches;
    private final int mostOutput;
    private long firstId;
    private int count;
    private long output;
    private int lost;
    private int unfinished;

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
        output = 0;
        lost = 0;
        unfinished = 0;
        for (Launch launch : launches) {
            Launch.Tally tally = launch.await();
            output += tally.outputInts();
            lost += tally.lost();
            unfinished += tally.unfinished();
        }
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
            reading.take(firstId, count, launches, unfinished);
            return lost;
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
        return output;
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
        return count == 1 || output <= mostOutput;
    }
}
