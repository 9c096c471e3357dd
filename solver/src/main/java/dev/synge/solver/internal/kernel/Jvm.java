package dev.synge.solver.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What the running JVM does fast. */
public final class Jvm {
    static final boolean FUSES = option("UseFMA").equals("true");

    private Jvm() {}

    /** Returns a b + c, fused where the processor does that: without it, Math.fma is a thousand times slower. */
    public static double fma(double a, double b, double c) {
        return FUSES ? Math.fma(a, b, c) : a * b + c;
    }

    static boolean optimises() {
        return option("UseCompiler").equals("true")
                && (option("TieredStopAtLevel").equals("4")
                        || option("TieredCompilation").equals("false"));
    }

    private static String option(String name) {
        try {
            HotSpotDiagnosticMXBean bean = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return bean == null ? "" : bean.getVMOption(name).getValue();
        } catch (IllegalArgumentException | LinkageError notHotSpot) {
            return "";
        }
    }
}
