package dev.synge.verification.formats.internal;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.data.CoordinateNames;
import dev.synge.verification.formats.internal.data.VariableNames;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * A series of grids, read from files and folders.
 *
 * @param outputs from coarse to fine
 * @param notes what was skipped
 */
public record Outputs(List<Output> outputs, List<String> notes) {
    /**
     * Reads of each run the best snapshot nearest the problem's time.
     *
     * @throws InputException with the file and the place, if the files cannot be graded as they are
     */
    public static Outputs read(List<Path> paths, Request request) {
        Iterator<Optional<Quantity>> meanings = VariableNames.quantities(
                        request.columns(), CoordinateNames.provisional(request.columns()))
                .iterator();
        for (String column : request.columns()) {
            if (meanings.next().isEmpty() && !column.strip().matches("[-_]?|t|(?i)skip")) {
                throw new InputException("unknown column '" + column
                        + "'; use x, y, z, rho, vx, vy, vz, ux, uy, uz, p, D, mx, my, mz, E, tau, time, or - to skip one"
                        + (request.geometry().isCurved() ? "; or r with theta, phi, vr, vtheta and vphi" : ""));
            }
        }
        if (paths.isEmpty()) {
            throw new InputException("there is no file to check");
        }
        return new SeriesChooser(paths, request).read();
    }
}
