package dev.synge.cli;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.synge.solver.Ranks;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Open MPI's world communicator, through JNA. Its handles are addresses of globals, which no other MPI has. */
final class OpenMpi implements Ranks {
    private static final int THREAD_FUNNELED = 1;
    private static final int PROC_NULL = -2;
    private static final Pointer IN_PLACE = Pointer.createConstant(1);

    private final NativeLibrary library;
    private final Pointer world;
    private final Pointer doubles;
    private final int rank;
    private final int size;

    OpenMpi() {
        library = load();
        world = library.getGlobalVariableAddress("ompi_mpi_comm_world");
        doubles = library.getGlobalVariableAddress("ompi_mpi_double");
        int[] answer = new int[1];
        call("MPI_Init_thread", null, null, THREAD_FUNNELED, answer);
        call("MPI_Comm_rank", world, answer);
        rank = answer[0];
        call("MPI_Comm_size", world, answer);
        size = answer[0];
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void exchange(double[] send, int to, double[] receive, int from, int count) {
        call(
                "MPI_Sendrecv",
                send,
                to == NOBODY ? 0 : count,
                doubles,
                to == NOBODY ? PROC_NULL : to,
                0,
                receive,
                from == NOBODY ? 0 : count,
                doubles,
                from == NOBODY ? PROC_NULL : from,
                0,
                world,
                null);
    }

    @Override
    public void maximum(double[] values) {
        reduce(values, "ompi_mpi_op_max");
    }

    @Override
    public void sum(double[] values) {
        reduce(values, "ompi_mpi_op_sum");
    }

    void finish() {
        call("MPI_Finalize");
    }

    void abort(int status) {
        call("MPI_Abort", world, status);
    }

    private void reduce(double[] values, String operation) {
        call(
                "MPI_Allreduce",
                IN_PLACE,
                values,
                values.length,
                doubles,
                library.getGlobalVariableAddress(operation),
                world);
    }

    private void call(String name, @Nullable Object... arguments) {
        Function function = library.getFunction(name);
        int code = function.invokeInt(arguments);
        if (code != 0) {
            throw new IllegalStateException(name + " failed with code " + code);
        }
    }

    /** With global symbols, which Open MPI's plug-ins need. */
    private static NativeLibrary load() {
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        String name = Objects.requireNonNullElse(
                System.getenv("SYNGE_MPI_LIBRARY"), mac ? "libmpi.40.dylib" : "libmpi.so.40");
        int lazyAndGlobal = mac ? 0x9 : 0x101;
        return NativeLibrary.getInstance(name, Map.of(Library.OPTION_OPEN_FLAGS, lazyAndGlobal));
    }
}
