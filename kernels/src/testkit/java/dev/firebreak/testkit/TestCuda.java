package dev.firebreak.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The test-only CUDA driver of resources/cuda. Once it is loaded, the real JCuda library binds to it by its name. */
public final class TestCuda {
    /** The threads that each of its devices says it runs at once. */
    public static final int THREADS = 3 * 512;

    private static boolean loaded;

    private TestCuda() {}

    /** How often the host code or the kernel broke a rule: a size, a bound, a context or a free. It resets the count. */
    public static native int takeViolations();

    /** The buffers and streams that are still held. */
    public static native int unfreed();

    public static native int launches(int device);

    /** The most threads of any launch. It resets the count. */
    public static native int takeWidestLaunch();

    /** How many copies to the host began while their device had other work. It resets the count. */
    public static native int takeOverlappedCopies();

    /** Makes the call of this index, counted from now, fail; -1 for none. */
    public static native void failCall(int index);

    /** Whether this machine has an NVIDIA GPU, which the tests then use. */
    public static boolean hasRealGpu() {
        return Files.exists(Path.of("/dev/nvidiactl"));
    }

    /** If this driver is in use, asserts that no rule was broken and that everything is freed. */
    public static synchronized void assertClean() {
        if (loaded) {
            assertThat(takeViolations()).as("violations").isZero();
            assertThat(unfreed()).as("buffers and streams").isZero();
        }
    }

    static synchronized void load() {
        if (loaded) {
            return;
        }
        assumeTrue(
                System.getProperty("os.name").equals("Linux")
                        && System.getProperty("os.arch").equals("amd64"),
                "the test driver is for x86-64 Linux");
        Tools.require("g++");
        try {
            Path folder = Files.createTempDirectory("firebreak-cuda");
            copy("/cuda/driver.cpp", folder);
            copy("/cuda/kernel.cpp", folder);
            copy("/dev/firebreak/kernels/devices/walks.cl", folder);
            Tools.run(
                    folder,
                    "g++",
                    "-O1",
                    "-fPIC",
                    "-c",
                    "kernel.cpp",
                    "-fsanitize=kernel-address",
                    "--param=asan-instrumentation-with-call-threshold=0",
                    "--param=asan-stack=0",
                    "--param=asan-globals=0");
            Tools.run(
                    folder,
                    "g++",
                    "-std=c++17",
                    "-O1",
                    "-fPIC",
                    "-shared",
                    "-Wl,-soname,libcuda.so.1",
                    "driver.cpp",
                    "kernel.o",
                    "-o",
                    "libcuda.so.1");
            System.load(folder.resolve("libcuda.so.1").toString());
            Stream.of(folder.toFile().listFiles()).forEach(File::delete);
            Files.delete(folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        loaded = true;
    }

    private static void copy(String resource, Path folder) throws IOException {
        try (InputStream in = TestCuda.class.getResourceAsStream(resource)) {
            Files.copy(in, folder.resolve(resource.substring(resource.lastIndexOf('/') + 1)));
        }
    }
}
