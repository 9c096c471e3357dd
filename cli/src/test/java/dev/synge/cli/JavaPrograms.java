package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.assertj.core.api.Assertions;

/** Users' programs of one file each. Each gets a package of its own, so that one javac and one JVM serve them all. */
final class JavaPrograms {
    /** The jars of the distribution that the build leaves. */
    static final Path TODAYS_JARS = Path.of("target/synge/lib").toAbsolutePath();

    private static final Pattern PUBLIC_TYPE = Pattern.compile("(?m)^public (?:final )?(?:class|record) (\\w+)");
    private static final String NEXT = "--- the next program ---";

    private final Path folder;
    private final List<String> files = new ArrayList<>();
    private final List<String> runnable = new ArrayList<>();

    JavaPrograms(Path folder, List<String> sources) throws IOException {
        this.folder = folder;
        StringBuilder calls = new StringBuilder();
        for (String source : sources) {
            Matcher type = PUBLIC_TYPE.matcher(source);
            String name = type.find() ? type.group(1) : "Example";
            String place = "program" + files.size();
            write(place + "/" + name, "package " + place + "; " + source);
            if (source.contains("void main(")) {
                runnable.add(source);
                calls.append("System.out.print(\"%s\"); %s.%s.main(args);%n".formatted(NEXT, place, name));
            }
        }
        write("All", "class All { public static void main(String[] args) throws Exception {\n" + calls + "} }");
    }

    /** Returns the text of each block of a Markdown page that is fenced as this language. */
    static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Compiles the programs against a folder of jars, and returns the folder of their classes. */
    Path compileAgainst(Path jars) throws IOException, URISyntaxException {
        Path classes = Files.createTempDirectory(folder, "classes");
        String[] arguments = Stream.concat(
                        Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath(jars), "-d", classes.toString()),
                        files.stream())
                .toArray(String[]::new);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
        assertThat(status).as("compiling against %s:%n%s", jars, messages).isZero();
        return classes;
    }

    /** Runs the compiled programs on today's jars. Each must print something and end well. */
    void assertTheyRun(Path classes) throws IOException, URISyntaxException, InterruptedException {
        Invocation all = new Shell(folder, Map.of())
                .run(List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classes + File.pathSeparator + classPath(TODAYS_JARS),
                        "All"));
        List<String> printed = Stream.of(all.out().split(NEXT, -1)).skip(1).toList();
        assertThat(printed).as(all.err()).isNotEmpty();
        assertThat(all.status())
                .as("%s%n%s", runnable.get(printed.size() - 1), all.err())
                .isZero();
        assertThat(printed).hasSameSizeAs(runnable).doesNotContain("");
    }

    private void write(String type, String source) throws IOException {
        Path file = folder.resolve(type + ".java");
        Files.createDirectories(file.getParent());
        files.add(Files.writeString(file, source).toString());
    }

    /** The manual tells users to bring their own AssertJ. */
    private static String classPath(Path jars) throws IOException, URISyntaxException {
        Path assertJ = Path.of(Assertions.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (Stream<Path> listed = Files.list(jars)) {
            return Stream.concat(listed, Stream.of(assertJ))
                    .map(Path::toString)
                    .filter(name -> name.endsWith(".jar"))
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }
}
