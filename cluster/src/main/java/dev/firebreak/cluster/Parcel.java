package dev.firebreak.cluster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * A value that {@link Parcels} packed and broadcast. A task holds only this handle, so its size does not depend on the
 * value's.
 */
final class Parcel<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<Contents<T>> contents;

    /** The broadcasts that the bytes refer to. Spark drops a broadcast once no object on the driver holds it. */
    @SuppressWarnings("UnusedVariable")
    private final List<Broadcast<?>> enclosures;

    /** What is broadcast. Each JVM has one copy. */
    static final class Contents<T> implements Serializable {
        private static final long serialVersionUID = 1L;

        private final byte[] bytes;
        private transient @Nullable T shared;

        Contents(byte[] bytes) {
            this.bytes = bytes;
        }

        @SuppressWarnings("unchecked") // Parcels.pack wrote a T.
        private T copy() {
            try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
                return (T) in.readObject();
            } catch (IOException | ClassNotFoundException failure) {
                throw new IllegalStateException("an executor cannot read what it was sent: " + failure, failure);
            }
        }

        private synchronized T shared() {
            if (shared == null) {
                shared = copy();
            }
            return shared;
        }
    }

    Parcel(Broadcast<Contents<T>> contents, List<Broadcast<?>> enclosures) {
        this.contents = contents;
        this.enclosures = List.copyOf(enclosures);
    }

    /** The value, unpacked anew and not kept: for one that a single task needs. */
    T copy() {
        return contents.value().copy();
    }

    /** The value, unpacked once in each JVM. */
    T shared() {
        return contents.value().shared();
    }

    /** Frees it on every machine. Other parcels may still need its enclosures. */
    void discard() {
        contents.destroy();
    }
}
