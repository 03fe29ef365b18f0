package org.terrace.engine.losses;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which claims count, and for how much.
 *
 * @param paidOnly whether a claim counts only if something was paid on it
 * @param listColumn the column of each row's {@link ClaimList}, or empty if a row's claims share its amount equally
 * @param peril the one peril that counts, or null for all
 * @param limits by peril, once they are settled on some claims. Until then each table gets those of its own claims
 */
public record LossRules(
        boolean paidOnly,
        Cap cap,
        String listColumn,
        @Nullable String peril,
        @Nullable Map<String, Limit> limits) {
    /** Takes the claims and amounts as the table has them. */
    public static final LossRules NONE = new LossRules(false, Cap.NONE, "");

    /**
     * What one peril's claims are cut to, and what they are then multiplied by to give back what was paid.
     *
     * @param cap infinite for none
     */
    public record Limit(double cap, double loading) {}

    public LossRules(boolean paidOnly, Cap cap, String listColumn) {
        this(paidOnly, cap, listColumn, null, null);
    }

    /** Tells whether any claim or amount can come to differ from the table's. */
    public boolean changesAnything() {
        return paidOnly || cap.kind() != Cap.Kind.NONE || peril != null;
    }

    public LossRules ofPeril(String name) {
        return new LossRules(paidOnly, cap, listColumn, name, limits);
    }

    public LossRules uncapped() {
        return new LossRules(paidOnly, Cap.NONE, listColumn, peril, limits);
    }

    LossRules with(Map<String, Limit> settled) {
        return new LossRules(paidOnly, cap, listColumn, peril, settled);
    }
}
