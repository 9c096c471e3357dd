package dev.synge.verification.audit;

import dev.synge.verification.InputException;
import dev.synge.verification.internal.io.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The folder of an audit's runs, held by one audit at a time. */
final class RunDirectory implements AutoCloseable {
    /** Marks a folder of runs. */
    static final String MARK = ".synge-audit";

    private final Path runs;
    private final FileChannel mark;

    /** Refuses a folder that holds anything else, since folders in it are emptied. */
    RunDirectory(Path folder) {
        runs = AtomicFiles.folder(folder.resolve("runs")).toAbsolutePath().normalize();
        String[] entries = runs.toFile().list();
        if (entries != null && entries.length > 0 && !Files.exists(runs.resolve(MARK))) {
            throw new InputException(runs + " holds files that are not an audit's; choose another folder");
        }
        try {
            mark = FileChannel.open(runs.resolve(MARK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write in " + runs + ": " + AtomicFiles.reason(e), e);
        }
        if (isTaken()) {
            close();
            throw new InputException("another audit is working in " + folder);
        }
    }

    Path runs() {
        return runs;
    }

    @Override
    public void close() {
        try {
            mark.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Some file systems of clusters have no locks, and must do without. */
    private boolean isTaken() {
        try {
            return mark.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
