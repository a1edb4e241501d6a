package dev.firebreak.kernels.devices;

import java.io.File;
import java.util.List;

/** Says why a back end did not start, and advises only what that cause calls for. */
final class Absence {
    /** JOCL and JCuda put whole stack traces in one message. The line after this one is the failure that counts. */
    private static final String LAST_ATTEMPT = "to load the library as a resource:";

    private Absence() {}

    /** The driver answered, and has nothing to offer. */
    static UnavailableException of(Backend backend, DeviceException failure) {
        return absent(backend, failure.getMessage() + "; " + driver(backend), failure);
    }

    /** A class or a native library did not load. */
    static UnavailableException of(Backend backend, LinkageError failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof ClassNotFoundException) {
            return absent(backend, "its Java binding is not on the class path; add " + jar(backend), failure);
        }
        String cause = causeOf(root);
        String shown = cause.replace(System.getProperty("java.io.tmpdir") + File.separator, "");
        return absent(backend, "a native library did not load (" + shown + ")" + advice(backend, cause), failure);
    }

    private static String causeOf(Throwable failure) {
        List<String> lines = failure.toString().lines().toList();
        String cause = lines.get(0);
        for (int line = 1; line < lines.size(); line++) {
            if (lines.get(line - 1).endsWith(LAST_ATTEMPT)) {
                cause = lines.get(line);
            }
        }
        return cause.replaceFirst("^java\\.(lang\\.UnsatisfiedLinkError|io\\.IOException): ", "");
    }

    /** Windows does not name the library that it lacks. The likely one is the driver's. */
    private static String advice(Backend backend, String cause) {
        if (cause.contains("libcuda.so.1: cannot open")
                || cause.contains("Implementation library could not be loaded")
                || cause.contains("Can't find dependent libraries")) {
            return "; " + driver(backend);
        }
        if (cause.contains("No resource found")) {
            return "; the class path has no build of the binding for " + System.getProperty("os.name") + " on "
                    + System.getProperty("os.arch");
        }
        String folder = System.getProperty("java.io.tmpdir");
        boolean unwritable = cause.contains("temporary file")
                || cause.contains("FileNotFoundException")
                || cause.contains("No space left");
        if (unwritable || cause.contains("failed to map segment")) {
            return "; it is unpacked in " + folder
                    + ", so give -Djava.io.tmpdir a folder in which programs can be written and run";
        }
        return "";
    }

    private static UnavailableException absent(Backend backend, String reason, Throwable cause) {
        return new UnavailableException("the " + backend.id() + " back end is absent: " + reason, cause);
    }

    private static String jar(Backend backend) {
        return backend == Backend.CUDA ? "org.jcuda:jcuda:12.6.0" : "org.jocl:jocl:2.0.6";
    }

    private static String driver(Backend backend) {
        return backend == Backend.CUDA
                ? "install an NVIDIA GPU's driver for CUDA 12 or later, on x86-64 Linux or Windows"
                : "install your GPU's OpenCL driver and a loader (on Debian, ocl-icd-libopencl1), or pocl-opencl-icd"
                        + " to run OpenCL on the CPU";
    }
}
