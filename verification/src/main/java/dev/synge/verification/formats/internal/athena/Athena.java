package dev.synge.verification.formats.internal.athena;

import dev.synge.verification.exact.Geometry;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.internal.io.Gzip;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the files of Athena 4, Athena++ and AthenaK have in common: their names, and the names of their variables. */
enum Athena {
    /** The version in C. Its density is rho beside velocities and D beside momenta, and E includes the rest mass. */
    FOUR("x[123]|d|[VM][123]|P|E|B[123]c|density|pressure|total_energy|(velocity|momentum|cell_centered_B)\\[\\d]"),
    /** dens is D, and Etot includes the rest mass. */
    PLUS_PLUS("x[123]v|rho|press|pgas|dens|Etot|(vel|mom|Bcc|B)[123]"),
    /** dens is rho beside velocities and D beside momenta, and ener is E - D. */
    K("x[123]v|dens|vel[xyz]|eint|press|ener|(mom|bcc)[123]");

    static final String SIGNATURE = "# Athena++ data at time=";

    private static final Pattern NAME =
            Pattern.compile("(.*?)(?:\\.block\\d+)?\\.(?:(out\\d+)\\.\\w+|([^.]+)\\.(?:\\d{5,}|final))\\.\\w+");
    private static final Pattern BLOCK = Pattern.compile("\\.block([1-9]\\d{0,8})\\.");

    /** Athena 4 adds the process, the level and the domain to the run's name, unless they are 0. */
    private static final Pattern NAME_OF_FOUR =
            Pattern.compile("(.*?)(?:-id\\d+)?((?:-lev\\d+)?(?:-dom\\d+)?\\.\\d{4,}(?:\\.\\w+){1,2})");

    private final String ownNames;

    Athena(String ownNames) {
        this.ownNames = ownNames;
    }

    /** Returns the code's meanings of names, given those in a file and its name. */
    Map<String, Quantity> meanings(List<String> names, String fileName) {
        if (this == PLUS_PLUS) {
            return Map.of("dens", Quantity.MASS);
        }
        if (this == FOUR) {
            Quantity density = names.contains("M1") || names.contains("momentum[0]") ? Quantity.MASS : Quantity.RHO;
            return Map.of(
                    "d",
                    density,
                    "density",
                    density,
                    "total_energy",
                    Quantity.ENERGY,
                    "B1c",
                    Quantity.BX,
                    "B2c",
                    Quantity.BY,
                    "B3c",
                    Quantity.BZ);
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

    /** Adds the code's conventions and the run. */
    Dump describe(Dump dump) {
        String fileName = Gzip.name(dump.file());
        dump.with(Dump.Trait.PADS_EVERY_BLOCK, Dump.Trait.KNOWN_EXTRAS);
        if (!dump.has(Dump.Trait.COLUMNS_OBEYED)) {
            VariableNames.restricted(dump, ownNames).meaning(meanings(dump.names(), fileName));
        }
        if (this == FOUR) {
            Matcher name = NAME_OF_FOUR.matcher(fileName);
            return name.matches()
                    ? dump.inRun(new Dump.Run(folder(dump, "(id|lev)\\d+"), name.group(1), name.group(2)))
                    : dump;
        }
        if (this == K) {
            dump.inGeometry(Geometry.CARTESIAN);
        }
        dump.with(Dump.Trait.ENERGY_OF_EITHER_SIGN);
        Matcher name = NAME.matcher(fileName);
        if (!name.matches()) {
            return dump;
        }
        // A slice has files only for the blocks that it crosses.
        Matcher block = BLOCK.matcher(String.valueOf(dump.file().getFileName()));
        if (block.find()
                && !Files.exists(dump.file()
                        .resolveSibling(block.replaceFirst(".block" + (Integer.parseInt(block.group(1)) - 1) + ".")))) {
            dump.asSlice();
        }
        // An id with a number, such as n100, more likely tells two runs apart than two outputs of one.
        String id = name.group(3) != null && name.group(3).matches(".*\\d\\d.*") ? name.group(3) : "";
        return dump.inRun(new Dump.Run(
                folder(dump, this == K ? "tab|bin|vtk|rank_\\d+" : ""),
                name.group(1) + id,
                fileName.replaceFirst("\\.block\\d+\\.", ".")));
    }

    /** Returns the run's folder, above those that the code makes for each format, process or level. */
    private static Path folder(Dump dump, String inner) {
        Path folder =
                Objects.requireNonNull(dump.file().toAbsolutePath().normalize().getParent());
        while (String.valueOf(folder.getFileName()).matches(inner)) {
            folder = Objects.requireNonNull(folder.getParent());
        }
        return folder;
    }
}
