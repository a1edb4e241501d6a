package dev.firebreak.experiments.records;

import dev.firebreak.experiments.cells.Sha256;
import dev.firebreak.kernels.BadInputException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/**
 * A compiled class or a resource, with the files that it may need.
 *
 * @param digest of a class's code without its line numbers, so that a comment or a new layout leaves it as it is
 * @param needs paths on the class path, not all of which exist: the classes that it uses, and whatever its string
 *     constants could name, such as a device's kernel or a class that it loads by reflection
 */
record CodeFile(String digest, Set<String> needs) {
    static final String CLASS = ".class";

    private static final Pattern NAME = Pattern.compile("/?[\\w$/-]+(\\.[\\w$-]+)+");

    static CodeFile read(String path, byte[] bytes) {
        if (!path.endsWith(CLASS)) {
            return new CodeFile(digest(bytes), Set.of());
        }
        Needs needs = new Needs(path.substring(0, path.lastIndexOf('/') + 1));
        ClassWriter bare = new ClassWriter(0);
        try {
            new ClassReader(bytes)
                    .accept(
                            new WithoutNest(new ClassRemapper(bare, needs)),
                            ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        } catch (IllegalArgumentException tooNew) {
            throw new BadInputException(
                    path + ": cannot tell which code it uses (" + tooNew.getMessage()
                            + "); compile it for an earlier Java, as with --release 25",
                    tooNew);
        }
        return new CodeFile(digest(bare.toByteArray()), Set.copyOf(needs.paths));
    }

    static String pathOf(String className) {
        return className.replace('.', '/') + CLASS;
    }

    private static String digest(byte[] bytes) {
        return Sha256.of(new String(bytes, StandardCharsets.ISO_8859_1));
    }

    /** Hears of every type and constant in a class, and changes none. */
    private static final class Needs extends Remapper {
        private final Set<String> paths = new HashSet<>();
        private final String folder;

        Needs(String folder) {
            super(Opcodes.ASM9);
            this.folder = folder;
        }

        @Override
        public String map(String type) {
            paths.add(type + CLASS);
            return type;
        }

        @Override
        public Object mapValue(Object constant) {
            if (constant instanceof String text && NAME.matcher(text).matches()) {
                paths.addAll(
                        text.startsWith("/") ? List.of(text.substring(1)) : List.of(folder + text, text, pathOf(text)));
            }
            return super.mapValue(constant);
        }
    }

    /** Drops the lists of enclosing and nested classes, so that a task inside a figure does not need the figure. */
    private static final class WithoutNest extends ClassVisitor {
        WithoutNest(ClassVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitNestHost(String host) {}

        @Override
        public void visitNestMember(String member) {}

        @Override
        public void visitOuterClass(String owner, String method, String descriptor) {}

        @Override
        public void visitInnerClass(String name, String outerName, String innerName, int access) {}
    }
}
