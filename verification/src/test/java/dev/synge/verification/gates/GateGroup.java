package dev.synge.verification.gates;

/** What a gate answers; the dashboard groups by it. */
enum GateGroup {
    PUBLISHED("0. Built-in problems: do they meet their limits?"),
    SMOOTH("1. Smooth flow: second order?"),
    SHOCKS("2. Shocks: do they converge?"),
    PAPER("3. The paper: reproduced?"),
    ROBUSTNESS("4. Robustness: does it survive?");

    final String title;

    GateGroup(String title) {
        this.title = title;
    }
}
