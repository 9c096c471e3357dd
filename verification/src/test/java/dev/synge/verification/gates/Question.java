package dev.synge.verification.gates;

/** What a gate answers; the dashboard groups by it. */
enum Question {
    SMOOTH("Smooth flow: is the order of accuracy right?"),
    SHOCKS("Shocks: does it converge to the exact solution?"),
    PAPER("The paper: are its tables reproduced?");

    final String title;

    Question(String title) {
        this.title = title;
    }
}
