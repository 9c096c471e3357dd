package dev.synge.verification.formats.internal.numpy;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.StoredArray;
import dev.synge.verification.internal.io.Bytes;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Python dictionary at the start of an .npy file.
 *
 * @param length the bytes before the data
 * @param shape the range of each index
 * @param fortran whether the first index varies fastest
 * @param fields the members of each element; a plain array has one, without a name
 */
record NpyHeader(int length, List<Long> shape, boolean fortran, List<Member> fields) {
    static final String MAGIC = "\u0093NUMPY";

    private static final int LONGEST = 1 << 20;
    private static final String TYPE = "'([<>|=])([a-zA-Z])(\\d*)[^']*'";
    private static final Pattern PLAIN = Pattern.compile("'descr': *" + TYPE);
    private static final Pattern MEMBER = Pattern.compile("'([^']*)'\\)?, *" + TYPE + "(?:, *\\(([\\d, ]+)\\))?\\)");
    private static final Pattern NESTED = Pattern.compile("'([^']*)', *\\[\\(");
    private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([\\d, L]*)\\)");
    private static final Pattern ORDER = Pattern.compile("'fortran_order': *(True|False)");

    record Member(String name, ByteOrder order, char letter, int bytes, int count) {
        long size() {
            return (long) bytes * count * (letter == 'U' ? 4 : 1);
        }

        String typeName() {
            return switch (letter) {
                case 'f' -> "float" + Byte.SIZE * bytes + (bytes > Double.BYTES ? " (long double)" : "");
                case 'c' -> "complex" + Byte.SIZE * bytes;
                case 'b' -> "bool";

                case 'S', 'U' -> "string";
                default -> letter + String.valueOf(bytes);
            };
        }
    }

    static NpyHeader read(Path file, InputStream in) throws IOException {
        byte[] start = in.readNBytes(8);
        if (start.length < 8 || !new String(start, StandardCharsets.ISO_8859_1).startsWith(MAGIC)) {
            throw Reading.damaged(file, "an array does not have NumPy's signature");
        }
        int lengthBytes = start[6] == 1 ? 2 : 4;
        int length = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(lengthBytes), 4))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        String text = new String(in.readNBytes(Math.max(0, Math.min(length, LONGEST))), StandardCharsets.UTF_8);
        Matcher shape = SHAPE.matcher(text);
        Matcher order = ORDER.matcher(text);
        Matcher plain = PLAIN.matcher(text);
        List<Member> fields = plain.find()
                ? List.of(member("", plain, 1, "1"))
                : MEMBER.matcher(text)
                        .results()
                        .map(match -> member(match.group(1), match, 2, Objects.requireNonNullElse(match.group(5), "1")))
                        .toList();
        Matcher nested = NESTED.matcher(text);
        if (nested.find()) {
            throw new InputException(file + " has the nested field " + Reading.shown(nested.group(1), 40)
                    + ", which is not read; store each variable as an array or a field of its own");
        }
        if (!shape.find() || !order.find() || fields.isEmpty() || !text.endsWith("\n")) {
            throw Reading.damaged(file, "an array's header cannot be read");
        }
        return new NpyHeader(
                start.length + lengthBytes + length,
                lengths(shape.group(1)),
                order.group(1).equals("True"),
                fields);
    }

    private static Member member(String name, MatchResult match, int group, String count) {
        return new Member(
                name,
                match.group(group).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                match.group(group + 1).charAt(0),
                Integer.parseInt("0" + match.group(group + 2)),
                Math.toIntExact(lengths(count).stream().reduce(1L, Math::multiplyExact)));
    }

    private static List<Long> lengths(String tuple) {
        return Pattern.compile("\\d+")
                .matcher(tuple)
                .results()
                .map(match -> Long.parseLong(match.group()))
                .toList();
    }

    /** Python's objects are pickled, and so have no size. */
    boolean hasObjects() {
        return fields.stream().anyMatch(field -> field.letter() == 'O');
    }

    /** Returns the size that the whole file must have. */
    double fileSize() {
        return length + shape.stream().mapToDouble(count -> count).reduce((double) stride(), (a, b) -> a * b);
    }

    private long stride() {
        return fields.stream().mapToLong(Member::size).sum();
    }

    /** Returns the members, given the bytes of the whole file. */
    List<StoredArray> arrays(String name, Supplier<Bytes> bytes) {
        List<StoredArray> arrays = new ArrayList<>();
        long offset = length;
        for (Member field : fields) {
            String title = field.name().isEmpty() ? name : field.name();
            long at = offset;
            offset += field.size();
            Optional<NumberType> type =
                    field.letter() == 'U' ? Optional.empty() : NumberType.of(field.letter(), field.bytes());
            if (type.isPresent() && !hasObjects()) {
                arrays.addAll(new StoredArray(
                                title,
                                shape,
                                fortran,
                                type.get(),
                                () -> new NumberArray(bytes.get(), at, stride(), type.get(), field.order()))
                        .asField(field.count()));
            } else if (field.letter() != 'V' || !field.name().isEmpty()) {
                // A field of that letter without a name is only padding.
                arrays.add(StoredArray.ofOtherType(title, hasObjects() ? "object" : field.typeName()));
            }
        }
        return arrays;
    }
}
