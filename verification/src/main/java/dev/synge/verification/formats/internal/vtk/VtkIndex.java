package dev.synge.verification.formats.internal.vtk;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.text.NumberText;
import dev.synge.verification.internal.io.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file that lists others: the pieces of a parallel file, the blocks of a vtm file, or the times of a pvd or series file. */
public final class VtkIndex {
    private static final Pattern NAME = Pattern.compile("(?i).*\\.(pvd|pvt[irsu]|vtm|series)");
    private static final Pattern TAG = Pattern.compile("<(?:Piece|DataSet)\\s[^>]*+>");
    private static final Pattern JSON_OBJECT = Pattern.compile("\\{[^{}]*+}");
    private static final Pattern JSON_MEMBER =
            Pattern.compile("\"(name|time)\"\\s*+:\\s*+(?:\"([^\"]*+)\"|([-+.\\w]++))");
    private static final int LONGEST = 1 << 25;

    /** A series of blocks of pieces is the deepest that VTK writes. */
    private static final int DEEPEST = 3;

    /** A listed file, with its time as text; that is empty if none is given. */
    private record Member(Path file, String time) {}

    private VtkIndex() {}

    /** Returns whether a file is named like an index. */
    public static boolean isIndex(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Returns the indices in a folder. */
    public static List<Path> in(Path folder) {
        return Reading.guarded(folder, () -> {
            try (Stream<Path> files = Files.list(folder)) {
                return files.filter(file -> isIndex(file) && Files.isRegularFile(file))
                        .sorted()
                        .toList();
            }
        });
    }

    /** Returns the files that an index lists, and those that these list in turn. */
    public static List<Path> files(Path index) {
        return files(index, 1).toList();
    }

    private static Stream<Path> files(Path index, int depth) {
        return members(index).stream()
                .map(Member::file)
                .flatMap(file -> Stream.concat(
                        Stream.of(file),
                        isIndex(file) && depth < DEEPEST && Files.exists(file)
                                ? files(file, depth + 1)
                                : Stream.empty()));
    }

    /** Returns the pieces of the time nearest the wanted one, as one file. A file's own time comes before the listed one. */
    static VtkFile open(OutputFile index, int depth) {
        Map<String, List<Member>> byTime = members(index.path()).stream()
                .collect(Collectors.groupingBy(Member::time, LinkedHashMap::new, Collectors.toList()));
        // The early files of a series are often deleted.
        if (byTime.values().stream()
                .anyMatch(members -> Files.exists(members.get(0).file()))) {
            byTime.values()
                    .removeIf(members ->
                            byTime.size() > 1 && members.stream().noneMatch(member -> Files.exists(member.file())));
        }
        List<VtkFile> snapshots =
                Reading.inParallel(List.copyOf(byTime.values()), members -> joined(index, members, depth));
        return snapshots.stream()
                .min(Comparator.comparingDouble(vtk -> vtk.time()
                        .map(time -> index.distance(NumberText.parse(time).orElse(0)))
                        .orElse(0.0)))
                .orElseThrow(() -> new InputException(index.path() + " lists no files"));
    }

    private static VtkFile joined(OutputFile index, List<Member> members, int depth) {
        Supplier<Stream<VtkFile>> parts = () -> members.stream().map(member -> member(index, member.file(), depth));
        VtkFile first = parts.get()
                .filter(part -> !part.pieces().isEmpty())
                .findFirst()
                .orElseGet(() -> member(index, members.get(0).file(), depth));
        Map<String, String> labels = new HashMap<>(first.labels());
        labels.put("time", first.time().orElse(members.get(0).time()));
        return new VtkFile(
                members.size() == 1 ? first.path() : index.path(),
                first.title(),
                first.type(),
                labels,
                first.fields(),
                first.pieces(),
                () -> parts.get()
                        .flatMap(part -> {
                            if (!part.pieces().isEmpty() && !part.time().equals(first.time())) {
                                throw new InputException(part.path() + " is at another time than " + first.path()
                                        + "; is it left over from an earlier run?");
                            }
                            return part.all().get().stream();
                        })
                        .toList());
    }

    private static VtkFile member(OutputFile index, Path file, int depth) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(index.path() + " lists " + file + ", which is missing");
        }
        return Reading.guarded(file, () -> {
            OutputFile member =
                    new OutputFile(file, Reading.start(file), index.columns(), index.time(), index.progress());
            return isIndex(file) && depth < DEEPEST
                    ? open(member, depth + 1)
                    : VtkFile.open(member)
                            .orElseThrow(() -> new InputException(
                                    index.path() + " lists " + file + ", which is not a VTK file with a mesh"));
        });
    }

    private static List<Member> members(Path index) {
        String text = TextFiles.read(index, LONGEST);
        Stream<Map<String, String>> entries = text.stripLeading().startsWith("{")
                ? JSON_OBJECT
                        .matcher(text)
                        .results()
                        .map(object -> JSON_MEMBER
                                .matcher(object.group())
                                .results()
                                .collect(Collectors.toMap(
                                        pair -> pair.group(1).equals("name") ? "file" : "timestep",
                                        pair -> Objects.requireNonNullElse(pair.group(2), pair.group(3)),
                                        (first, later) -> first)))
                : TAG.matcher(text.replaceAll("(?s)<!--.*?-->", ""))
                        .results()
                        .map(tag -> XmlVtk.attributes(tag.group()));
        return entries.flatMap(entry -> Stream.of("Source", "file")
                        .map(entry::get)
                        .filter(name -> name != null && !name.isEmpty())
                        .map(name ->
                                new Member(index.resolveSibling(name).normalize(), entry.getOrDefault("timestep", ""))))
                .distinct()
                .toList();
    }
}
