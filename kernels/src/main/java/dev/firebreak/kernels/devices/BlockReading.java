package dev.firebreak.kernels.devices;

import dev.firebreak.kernels.lt.WalkBlock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/**
 * Reads each hit as its id and length.
 *
 * @param onHost draws one walk to its end
 */
record BlockReading(LongFunction<WalkBlock> onHost, Consumer<? super WalkBlock> sink) implements Reading {

    @Override
    public int flags() {
        return 0;
    }

    @Override
    public Optional<Session.Buffer> candidatesOn(Session session) {
        return Optional.empty();
    }

    @Override
    public void take(long firstId, int count, List<Launch> parts, int unfinished) {
        WalkBlock block = new WalkBlock(count);
        Hits.inOrder(parts.stream().map(part -> part.read(true, false)).toList(), (hits, hit) -> {
            long id = firstId + hits.place(hit);
            if (hits.length(hit) == Hits.UNFINISHED) {
                onHost.apply(id).lengths().forEach((int length) -> block.add(id, length));
            } else {
                block.add(id, hits.length(hit));
            }
        });
        sink.accept(block);
    }
}
