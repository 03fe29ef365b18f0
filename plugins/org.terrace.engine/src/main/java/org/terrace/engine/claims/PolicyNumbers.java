package org.terrace.engine.claims;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.CodeIndex;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.RowCount;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;

/** The rows of the policy that each claim names. The claims' numbers are indexed, since there are far fewer of them. */
final class PolicyNumbers {
    private final Column ofPolicies;
    private final Column ofClaims;
    private final int[] numberOfClaim;
    private final int[][] rowsOfNumber;
    private final RowCount unnumbered;

    PolicyNumbers(Table policies, String policyColumn, Column ofClaims, Monitor monitor) {
        this.ofPolicies = policies.column(policyColumn);
        this.ofClaims = ofClaims;
        unnumbered = new RowCount(policies);
        CodeIndex numbers = new CodeIndex();
        numberOfClaim = new int[ofClaims.size()];
        Arrays.setAll(numberOfClaim, claim -> {
            String code = code(ofClaims, claim);
            return code.isEmpty() ? CodeIndex.ABSENT : numbers.add(code);
        });
        int[] numberOfRow = new int[ofPolicies.size()];
        int[] sizes = new int[numbers.size()];
        for (int row = 0; row < numberOfRow.length; row++) {
            if (row % 4096 == 0) {
                monitor.progress((double) row / numberOfRow.length);
            }
            String code = code(ofPolicies, row);
            numberOfRow[row] = numbers.find(code);
            if (code.isEmpty()) {
                unnumbered.add(row);
            } else if (numberOfRow[row] != CodeIndex.ABSENT) {
                sizes[numberOfRow[row]]++;
            }
        }
        rowsOfNumber = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int row = numberOfRow.length - 1; row >= 0; row--) {
            if (numberOfRow[row] != CodeIndex.ABSENT) {
                rowsOfNumber[numberOfRow[row]][--sizes[numberOfRow[row]]] = row;
            }
        }
    }

    /** Returns a cell in the form in which codes are compared, which is empty for a blank. */
    static String code(Column column, int row) {
        String text = column.text(row);
        return text == null ? "" : Units.canonical(text);
    }

    boolean hasNumber(int claim) {
        return numberOfClaim[claim] != CodeIndex.ABSENT;
    }

    /** Returns the policy's rows in ascending order, for a claim that {@link #hasNumber}. */
    int[] rowsOf(int claim) {
        return rowsOfNumber[numberOfClaim[claim]];
    }

    /** Returns the rows of the policies that have no number. */
    RowCount unnumbered() {
        return unnumbered;
    }

    /** Returns a sentence that starts with a space, if unknown numbers seem to be known ones spelt in another way. */
    String hint() {
        int[] unknown = IntStream.range(0, numberOfClaim.length)
                .filter(claim -> hasNumber(claim) && rowsOf(claim).length == 0)
                .toArray();
        CodeIndex loose = new CodeIndex();
        int[] claimOfLoose = new int[unknown.length];
        for (int claim : unknown) {
            claimOfLoose[loose.add(loosely(code(ofClaims, claim)))] = claim;
        }
        for (int row = 0; unknown.length > 0 && row < ofPolicies.size(); row++) {
            String known = code(ofPolicies, row);
            int twin = loose.find(loosely(known));
            if (twin != CodeIndex.ABSENT) {
                String claimed = code(ofClaims, claimOfLoose[twin]);
                return (known.equalsIgnoreCase(claimed)
                                ? " The letter case seems to differ"
                                : " Leading zeros seem lost")
                        + ": the policies have " + Phrases.quote(known) + " where the claims have "
                        + Phrases.quote(claimed) + ". Spell the numbers alike in both tables.";
            }
        }
        return "";
    }

    private static String loosely(String code) {
        int from = 0;
        while (from < code.length() - 1 && code.charAt(from) == '0') {
            from++;
        }
        return code.substring(from).toLowerCase(Locale.ROOT);
    }
}
