package dev.synge.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;

/** Prints a command's output and messages. Progress appears only if standard error is a terminal. */
final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private boolean showsProgress;

    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    /** The launcher says whether standard error is a terminal, which Java cannot ask. */
    static Terminal ofProcess() {
        return new Terminal(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(standardError(), true, StandardCharsets.UTF_8),
                Boolean.getBoolean("synge.stderr.terminal"));
    }

    PrintWriter out() {
        clearProgress();
        return out;
    }

    PrintWriter err() {
        clearProgress();
        return err;
    }

    void error(String message) {
        err().println("synge: " + oneLine(message) + localeAdvice(message));
    }

    /** Returns text without the control characters by which a name or a file's content could steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
    }

    private static String oneLine(String text) {
        return printable(text.replaceAll("\\R", " "));
    }

    /** The JVM reads arguments and file names in the locale's encoding, and puts U+FFFD for what ASCII lacks. */
    private static String localeAdvice(String message) {
        boolean ascii = System.getProperty("sun.jnu.encoding", "").matches("ANSI_X3.4-1968|US-ASCII");
        return ascii && (message + System.getProperty("user.dir")).contains("\uFFFD")
                ? " (the locale allows only ASCII in names; set LC_ALL to a UTF-8 locale from 'locale -a')"
                : "";
    }

    /** Shows one line, in place of the last. */
    synchronized void progress(String message) {
        if (interactive) {
            err.print("\r" + oneLine(message.substring(0, Math.min(79, message.length()))) + "\033[K");
            err.flush();
            showsProgress = true;
        }
    }

    private synchronized void clearProgress() {
        if (showsProgress) {
            err.print("\r\033[K");
            err.flush();
            showsProgress = false;
        }
    }

    /** The launcher filters the JVM's own standard error, and passes the real one under another number. */
    private static OutputStream standardError() {
        Integer number = Integer.getInteger("synge.stderr.descriptor");
        if (number == null) {
            return System.err;
        }
        try {
            Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
            byNumber.setAccessible(true);
            return new FileOutputStream(byNumber.newInstance(number));
        } catch (ReflectiveOperationException | RuntimeException e) {
            return System.err;
        }
    }
}
