package dev.synge.verification.formats.internal.athena;

import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the files of Athena++ and AthenaK have in common: their names, and the names of their variables. */
enum Athena {
    /** dens is D, and Etot includes the rest mass. */
    PLUS_PLUS,
    /** dens is rho beside velocities and D beside momenta, and ener is E - D. */
    K;

    static final String SIGNATURE = "# Athena++ data at time=";

    private static final Pattern NAME =
            Pattern.compile("(.*?)(?:\\.block\\d+)?\\.(?:(out\\d+)\\.\\w+|([^.]+)\\.(?:\\d{5,}|final))\\.\\w+");

    /** Returns the code's meanings of names, given those in a file and its name. */
    Map<String, Quantity> meanings(List<String> names, String fileName) {
        if (this == PLUS_PLUS) {
            return Map.of("dens", Quantity.MASS);
        }
        boolean conserved = names.contains("mom1")
                || names.contains("ener")
                || (!names.contains("velx") && fileName.matches(".*(hydro|mhd)_u.*"));
        return Map.of(
                "dens",
                conserved ? Quantity.MASS : Quantity.RHO,
                "velx",
                Quantity.UX,
                "vely",
                Quantity.UY,
                "velz",
                Quantity.UZ,
                "eint",
                Quantity.INTERNAL_ENERGY,
                "ener",
                Quantity.KINETIC);
    }

    /** Adds the code's habits and the run; AthenaK writes each format, and perhaps each rank, into a folder of its own. */
    Dump describe(Dump dump) {
        String fileName = String.valueOf(dump.file().getFileName());
        dump.with(Dump.Trait.PADS_EVERY_BLOCK, Dump.Trait.ENERGY_OF_EITHER_SIGN, Dump.Trait.KNOWN_EXTRAS);
        if (!dump.has(Dump.Trait.COLUMNS_OBEYED)) {
            dump.meaning(meanings(dump.names(), fileName));
        }
        Matcher name = NAME.matcher(fileName);
        if (!name.matches()) {
            return dump;
        }
        Path folder =
                Objects.requireNonNull(dump.file().toAbsolutePath().normalize().getParent());
        while (this == K && String.valueOf(folder.getFileName()).matches("tab|bin|vtk|rank_\\d+")) {
            folder = Objects.requireNonNull(folder.getParent());
        }
        // An id with a number, such as n100, more likely tells two runs apart than two outputs of one.
        String id = name.group(3) != null && name.group(3).matches(".*\\d\\d.*") ? name.group(3) : "";
        return dump.inRun(new Dump.Run(folder, name.group(1) + id, fileName.replaceFirst("\\.block\\d+\\.", ".")));
    }
}
