package dev.firebreak.kernels.devices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AbsenceTest {
    /** Prints why OpenCL is absent. A library fails to load only once in a JVM, so this gets one of its own. */
    static final class Probe {
        private Probe() {}

        public static void main(String[] arguments) {
            try {
                Devices.of(Backend.OPENCL);
            } catch (UnavailableException absent) {
                System.out.println(absent.getMessage());
            }
        }
    }

    @Test
    void aTemporaryFolderThatCannotBeWrittenIsNotAMissingDriver(@TempDir Path folder) throws IOException {
        Path beneathAFile = Files.createFile(folder.resolve("file")).resolve("temporary");
        assertThat(Tools.run(
                        folder,
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + beneathAFile,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Probe.class.getName()))
                .contains("Could not create directory", "give -Djava.io.tmpdir")
                .doesNotContain("driver");
    }

    @Test
    void onlyAMissingDriverGetsTheAdviceToInstallOne() {
        assertThat(afterLoading(Path.of(System.getProperty("java.io.tmpdir"), "a.so")
                        + ": libcuda.so.1: cannot open shared object file"))
                .contains("(a.so: libcuda.so.1: cannot open shared object file); install an NVIDIA");
        assertThat(afterLoading("/opt/a.so: libstdc++.so.6: cannot open shared object file"))
                .endsWith("(/opt/a.so: libstdc++.so.6: cannot open shared object file)");
        assertThat(afterLoading("/tmp/a.so: failed to map segment from shared object"))
                .contains("-Djava.io.tmpdir")
                .doesNotContain("install");
    }

    @Test
    void onlyAMissingClassIsAMissingJar() {
        LinkageError missing = new NoClassDefFoundError("org/jocl/CL");
        missing.initCause(new ClassNotFoundException("org.jocl.CL"));
        assertThat(Absence.of(Backend.OPENCL, missing)).hasMessageEndingWith("add org.jocl:jocl:2.0.6");
        assertThat(Absence.of(Backend.OPENCL, new ExceptionInInitializerError(new SecurityException("denied"))))
                .hasMessageEndingWith("(java.lang.SecurityException: denied)");
    }

    /** The message has the shape of JCuda's. */
    private static String afterLoading(String failure) {
        return Absence.of(Backend.CUDA, new UnsatisfiedLinkError("""
                        Error while loading native library "a"
                        Stack trace from the attempt to load the library as a file:
                        java.lang.UnsatisfiedLinkError: no a in java.library.path
                        Stack trace from the attempt to load the library as a resource:
                        java.lang.UnsatisfiedLinkError: %s
                        ---(end of nested stack traces)---
                        """.formatted(failure)))
                .getMessage();
    }
}
