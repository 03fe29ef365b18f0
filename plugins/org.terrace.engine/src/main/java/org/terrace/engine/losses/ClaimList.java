package org.terrace.engine.losses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.terrace.engine.table.Numbers;

/**
 * A policy's claims in one cell, as in "fire=12000; water=0; water=850.5", or "0; 850.5" with no perils. They stay with their
 * policy through any split or filter, and cost a portfolio no more memory than its claims do.
 */
public final class ClaimList {
    private static final String SEPARATOR = "; ";

    private ClaimList() {}

    /**
     * One claim.
     *
     * @param peril empty if there are no perils
     * @param amount finite, and may be 0 or less
     */
    public record Claim(String peril, double amount) {}

    /** Writes one or more claims, in an order that does not depend on the one that they came in. */
    public static String format(List<Claim> claims) {
        return claims.stream()
                .sorted(Comparator.comparing(Claim::peril).thenComparingDouble(Claim::amount))
                .map(claim ->
                        (claim.peril().isEmpty() ? "" : escape(claim.peril()) + "=") + Numbers.toText(claim.amount()))
                .collect(Collectors.joining(SEPARATOR));
    }

    /** Reads a cell. An entry that holds no number gets the amount NaN. */
    public static List<Claim> parse(String text) {
        List<Claim> claims = new ArrayList<>(2);
        for (String entry : text.split(";", -1)) {
            if (!entry.isBlank()) {
                int equals = entry.lastIndexOf('=');
                claims.add(new Claim(
                        equals < 0 ? "" : unescape(entry.substring(0, equals).strip()),
                        Numbers.parse(entry.substring(equals + 1))));
            }
        }
        return claims;
    }

    private static String escape(String peril) {
        return peril.replace("%", "%25").replace(";", "%3B");
    }

    private static String unescape(String peril) {
        return peril.indexOf('%') < 0 ? peril : peril.replace("%3B", ";").replace("%25", "%");
    }
}
