package org.stockfold;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Pins what an application can see, since all of it must be kept in later releases. */
class ApiTest {
    private static final Path LISTING = Path.of("src/test/resources/api.txt");
    private static final List<String> SURFACE = surface();

    @Test
    void publicSurfaceIsTheListedOne() throws IOException {
        Path found = Files.write(Files.createDirectories(Path.of("target")).resolve("api.txt"), SURFACE);
        List<String> listed = Files.readAllLines(LISTING);

        Stream<String> removed =
                listed.stream().filter(line -> !SURFACE.contains(line)).map(line -> "\nremoved: " + line);
        Stream<String> added =
                SURFACE.stream().filter(line -> !listed.contains(line)).map(line -> "\nadded: " + line);
        assertThat(Stream.concat(removed, added).toList())
                .as(
                        "A removal breaks applications, and an addition must be kept for good. If you mean it: cp %s %s",
                        found, LISTING)
                .isEmpty();
    }

    @Test
    void noInternalTypeShowsInASignature() {
        assertThat(SURFACE).isNotEmpty().noneMatch(line -> line.contains(".internal.") || line.contains("cli."));
    }

    private static List<String> surface() {
        return new ClassFileImporter()
                .importUrl(Stockfold.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                        .filter(type -> !type.getPackageName().matches(".*\\.(internal|cli)(\\..*)?"))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(ApiTest::isVisible)
                        .flatMap(type -> describe(type)
                                .map(line -> (type.getName() + ": " + line)
                                        .replaceAll("\\b(org\\.stockfold|java\\.lang|java\\.util)\\.", "")))
                        .sorted()
                        .toList();
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Stream<String> describe(Class<?> type) {
        Stream<String> parents = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .map(parent -> "is a " + parent.getTypeName());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(member ->
                        member instanceof Executable code ? code.toGenericString() : ((Field) member).toGenericString())
                .map(line -> line.replace(type.getName() + ".", ""));
        return Stream.of(Stream.of(Modifier.toString(type.getModifiers()) + " type"), parents, members)
                .flatMap(part -> part);
    }
}
