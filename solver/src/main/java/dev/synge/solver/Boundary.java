package dev.synge.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** What lies beyond one side of the domain. */
@FunctionalInterface
public interface Boundary {
    /** Zero gradient. */
    Boundary OUTFLOW = ghost -> ghost.copy(0);

    /** A reflecting wall. */
    Boundary WALL = ghost -> ghost.mirror(ghost.depth());

    /** The opposite side, which must be periodic too. */
    Boundary PERIODIC = ghost -> ghost.wrap(ghost.depth());

    /** Gives one ghost cell its value, by calling one of its methods. */
    void fill(Ghost ghost);

    /** Returns a side beyond which the gas, whichever the simulation has, is in a fixed state. */
    static Boundary inflow(State state) {
        Map<EquationOfState, Conserved> values = new ConcurrentHashMap<>();
        Function<EquationOfState, Conserved> convert = gas -> gas.conserved(state);
        return ghost -> ghost.set(values.computeIfAbsent(ghost.gas(), convert));
    }

    /** Returns an inflow between two positions along the side, within another boundary. */
    static Boundary nozzle(State state, double from, double to, Boundary elsewhere) {
        Boundary opening = inflow(state);
        return ghost -> (ghost.position() > from && ghost.position() < to ? opening : elsewhere).fill(ghost);
    }

    /** One cell beyond a side. Depths count cells from the side, starting at 0 both outwards and inwards. */
    interface Ghost {
        /** Returns how far out this cell lies. */
        int depth();

        /** Returns the coordinate of its centre along the side. */
        double position();

        /** Takes the value of the cell at the given depth inside. */
        void copy(int innerDepth);

        /** Takes the value of the cell at the given depth inside, with the normal momentum reversed. */
        void mirror(int innerDepth);

        /** Takes the value of the cell at the given depth inside the opposite side. */
        void wrap(int innerDepth);

        /** Takes the given value. */
        void set(Conserved value);

        /** Returns the simulation's gas, which turns a state into the value to set. */
        default EquationOfState gas() {
            return EquationOfState.SYNGE;
        }
    }
}
