package dev.synge.verification.gates;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GatesIT {
    static Stream<Arguments> gates() {
        return Catalogue.all().stream().map(check -> Arguments.of(check.name(), check));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("gates")
    void gate(String name, Check check) {
        DashboardEntry.describe(check.question().title, name, check.parameters());
        check.run(Subject.UNALTERED, DashboardEntry::attach);
    }
}
