package dev.synge.verification.formats.internal;

import dev.synge.verification.grading.CellSource;
import java.util.List;
import java.util.Optional;

/** One snapshot of a code, on the problem's domain. */
public interface Output extends CellSource {
    /** Returns its file, for messages. */
    String source();

    /** Returns whether the time is the file's own. */
    boolean statesTime();

    /** Returns a sentence on which column or array was taken for each variable. */
    String variables();

    /** Returns what was noticed in reading it. */
    List<String> notes();

    /** Returns whether its velocities were read as four-velocities; nothing if it has none of its own. */
    Optional<Boolean> fourVelocity();
}
