package org.terrace.cli.build;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How an insurer holds its policies and claims, beyond the columns of one table. A column that is not named is empty.
 *
 * @param claimsFile null if the policies hold their claims
 * @param isJoined whether the policies have a row for each claim
 * @param policy null if the option was not given
 */
public record Records(
        @Nullable Path claimsFile,
        boolean isJoined,
        @Nullable String policy,
        String start,
        String end,
        String period,
        String claimDate,
        String peril) {
    /** One table, with exposure and claims in each row. */
    public static final Records PLAIN = new Records(null, false, null, "", "", "", "", "");

    public boolean needsJoin() {
        return claimsFile != null || isJoined;
    }

    String policyOrNone() {
        return Objects.requireNonNullElse(policy, "");
    }
}
