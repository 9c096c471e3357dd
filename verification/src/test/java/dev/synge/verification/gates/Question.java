package dev.synge.verification.gates;

/** What a gate answers; the dashboard groups by it. */
enum Question {
    SMOOTH("1. Smooth flow: is the order of accuracy right?"),
    SHOCKS("2. Shocks: does it converge to the exact solution?"),
    PAPER("3. The paper: are its results reproduced?"),
    ROBUSTNESS("4. Robustness: does it conserve, and survive hard problems?");

    final String title;

    Question(String title) {
        this.title = title;
    }
}
