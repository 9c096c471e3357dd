package dev.synge.verification.formats.internal.data;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.Values;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.internal.io.Gzip;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import dev.synge.verification.internal.io.OpenFiles;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.ZipException;

/** Runs readers so that whatever a damaged file makes them throw becomes a complaint about that file. */
public final class Reading {
    /** Deflate packs no tighter than 1032 to 1, so a file that claims more is damaged. */
    public static final int MOST_COMPRESSION = 1100;

    /** How much of a file its reader sees at first. */
    public static final int SNIFFED_BYTES = 8192;

    private Reading() {}

    /** Returns the result of some reading, and closes the files that it opened. */
    public static <T> T guarded(Path file, Callable<T> reading) {
        try {
            return reading.call();
        } catch (InputException | UncheckedIOException e) {
            throw e;
        } catch (EOFException e) {
            throw new InputException(file + " is truncated", e);
        } catch (ZipException e) {
            throw damaged(file, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            String which = e instanceof FileSystemException system && system.getFile() != null
                    ? system.getFile()
                    : file.toString();
            throw new InputException("cannot read " + which + ": " + AtomicFiles.reason(e), e);
        } catch (Exception | StackOverflowError e) {
            throw new InputException(
                    file + " is truncated or damaged"
                            + (e instanceof IllegalArgumentException
                                    ? " (" + shown(String.valueOf(e.getMessage()), 100) + ")"
                                    : ""),
                    e);
        } finally {
            OpenFiles.close();
        }
    }

    /** Returns the first bytes of what a file holds, as Latin-1. */
    public static String start(Path file) throws IOException {
        try (InputStream in = Gzip.open(file)) {
            return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    /** Returns the complaint that a file is damaged, for a reason. */
    public static InputException damaged(Path file, String reason) {
        return new InputException(file + " is truncated or damaged: " + reason);
    }

    /** Returns some of a file's text, cut and cleaned for a message. */
    public static String shown(String text, int longest) {
        return (text.length() > longest ? text.substring(0, longest - 3) + "..." : text).replaceAll("\\p{Cntrl}", "?");
    }

    /** Maps on all cores. Of several failures the first in the list is thrown, whichever thread came first. */
    public static <A, B> List<B> inParallel(List<A> items, Function<A, B> work) {
        List<Supplier<B>> outcomes =
                items.parallelStream().map(item -> outcome(item, work)).toList();
        return outcomes.stream().map(Supplier::get).toList();
    }

    /** Returns binary numbers as a variable's values. */
    public static Values values(NumberArray array) {
        return Values.rounded(array::read, rounding(array.type()));
    }

    /** Returns the rounding of a binary type. */
    public static Rounding rounding(NumberType type) {
        return type == NumberType.FLOAT32 ? Rounding.FLOATS : Rounding.DOUBLES;
    }

    /** Returns the axes with more than one cell, given the cells along x, y and z. */
    public static List<Direction> axes(int... cells) {
        return Direction.ALL.stream()
                .filter(axis -> axis.ordinal() < cells.length && cells[axis.ordinal()] > 1)
                .toList();
    }

    private static <A, B> Supplier<B> outcome(A item, Function<A, B> work) {
        try {
            B result = work.apply(item);
            return () -> result;
        } catch (RuntimeException e) {
            return () -> {
                throw e;
            };
        }
    }
}
