package dev.synge.verification.formats.internal.vtk;

import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.internal.data.VectorNames;
import java.io.IOException;
import java.util.Optional;

/** VTK files of no known code, and Synge's own. */
public final class VtkReader implements OutputReader {
    /** Creates the reader. */
    public VtkReader() {}

    @Override
    public Optional<Dump> open(OutputFile file) throws IOException {
        return (VtkIndex.isIndex(file.path()) ? Optional.of(VtkIndex.open(file, 1)) : VtkFile.open(file))
                .map(vtk -> vtk.dump(file, VectorNames::component));
    }
}
