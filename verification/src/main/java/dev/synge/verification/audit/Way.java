package dev.synge.verification.audit;

import java.util.List;

/**
 * Another command that must give the answer of a code's usual one.
 *
 * @param tolerance the relative difference that is allowed beside the printed digits; 0 demands the same bits
 */
record Way(String name, List<String> command, double tolerance, boolean isRestart) {}
