package org.terrace.engine.rating;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.losses.Cap;
import org.terrace.engine.losses.Losses;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitJoin;

/** Decides, in one place for every model, which rows can be fitted. */
final class Screening {
    private enum Reason {
        NO_EXPOSURE("with no exposure and no claim"),
        CLAIMS_WITHOUT_EXPOSURE("with claims on zero exposure"),
        NEGATIVE_AMOUNT("with a negative amount"),
        CLAIMS_WITHOUT_AMOUNT("with claims but a zero or missing amount"),
        AMOUNT_WITHOUT_CLAIMS("with an amount but no claim");

        private final String text;

        Reason(String text) {
            this.text = text;
        }
    }

    private final Table table;
    private final Response response;
    private final Target target;
    private final boolean hasExposure;
    private final double[] exposure;
    private final double[] claims;
    private final ClaimColumns given;
    private final @Nullable Losses losses;
    /** What is fitted, which is NaN where it is blank. */
    private final double @Nullable [] amount;

    private final double @Nullable [] paid;
    private final @Nullable CellSums cells;

    Screening(Table table, Response response) {
        this.table = table;
        target = response.target();
        cells = Aggregates.areIn(table.schema()) ? new CellSums(table, response) : null;
        hasExposure = !response.exposure().isEmpty();
        if (hasExposure) {
            exposure = table.nonNegativeNumbers(response.exposure());
        } else {
            exposure = new double[table.rowCount()];
            Arrays.fill(exposure, 1);
        }
        this.response = response;
        given = ClaimColumns.read(table, response);
        double[] amounts = given.amounts();
        losses = amounts != null && response.rules().changesAnything() ? given.losses(table, response) : null;
        claims = losses == null ? given.counts() : losses.claimsByRow();
        if (amounts == null || target == Target.FREQUENCY) {
            amount = null;
            paid = null;
        } else {
            amount = losses == null ? amounts : losses.cappedByRow();
            paid = losses == null ? withZeroForMissing(amounts) : losses.paidByRow();
        }
    }

    Experience run(Monitor monitor) {
        warnOfChanges(monitor);
        double[] weight = target == Target.SEVERITY ? claims : exposure;
        double[] total = amount == null ? claims : withZeroForMissing(amount);
        Map<Reason, long[]> countAndFirst = new EnumMap<>(Reason.class);
        BitSet leftOut = new BitSet();
        for (int row = 0; row < weight.length; row++) {
            Reason reason = reason(row);
            if (reason != null) {
                countAndFirst.putIfAbsent(reason, new long[] {0, row});
                Objects.requireNonNull(countAndFirst.get(reason))[0] += cells == null ? 1 : (long) cells.rows()[row];
                leftOut.set(row);
            }
        }
        if (!leftOut.isEmpty()) {
            monitor.warn(describe(leftOut, countAndFirst));
        }
        Experience rows =
                new Experience(zeroed(weight, leftOut), zeroed(total, leftOut), exposure, claims, paid, null, null);
        return cells == null ? rows : cells.addTo(rows);
    }

    private void warnOfChanges(Monitor monitor) {
        if (given.blanks() > 0) {
            monitor.warn("Column " + Phrases.quote(response.claims().isEmpty() ? response.amount() : response.claims())
                    + " is blank in " + Phrases.count(given.blanks(), "row")
                    + " and never 0, as after a join with the claims. These rows count as having no claim.");
        }
        if (cells != null && response.rules().cap().kind() == Cap.Kind.USUAL) {
            monitor.warn(
                    "Tariff cells hold no single claims, so large ones are not capped. Cap the amounts before they are summed.");
        }
        if (losses != null) {
            losses.warn(table, monitor);
        }
    }

    private @Nullable Reason reason(int row) {
        double cost = amount == null ? 0 : amount[row];
        if (target != Target.SEVERITY && exposure[row] == 0) {
            return claims[row] > 0 || cost > 0 ? Reason.CLAIMS_WITHOUT_EXPOSURE : Reason.NO_EXPOSURE;
        }
        if (cost < 0) {
            return Reason.NEGATIVE_AMOUNT;
        }
        if ((Double.isNaN(cost) || (target == Target.SEVERITY && cost == 0)) && claims[row] > 0) {
            return Reason.CLAIMS_WITHOUT_AMOUNT;
        }
        return target == Target.SEVERITY && cost > 0 && claims[row] == 0 ? Reason.AMOUNT_WITHOUT_CLAIMS : null;
    }

    private String describe(BitSet leftOut, Map<Reason, long[]> countAndFirst) {
        int[] rows = leftOut.stream().toArray();
        StringJoiner reasons = new StringJoiner("; ");
        countAndFirst.forEach((reason, found) -> reasons.add(
                Phrases.count(found[0], "row") + " " + reason.text + ", first " + table.rowLabel((int) found[1])));
        return "The model leaves out "
                + Phrases.count(
                        countAndFirst.values().stream()
                                .mapToLong(found -> found[0])
                                .sum(),
                        "row") + " ("
                + (hasExposure ? "exposure " + Phrases.amount(UnitJoin.total(exposure, rows)) + ", " : "")
                + "claims " + Phrases.amount(UnitJoin.total(claims, rows))
                + (paid == null ? "" : ", amount " + Phrases.amount(UnitJoin.total(paid, rows)))
                + "): " + reasons + ".";
    }

    private static double[] withZeroForMissing(double[] values) {
        return Arrays.stream(values).anyMatch(Double::isNaN)
                ? Arrays.stream(values)
                        .map(value -> Double.isNaN(value) ? 0 : value)
                        .toArray()
                : values;
    }

    private static double[] zeroed(double[] values, BitSet rows) {
        if (rows.stream().allMatch(row -> values[row] == 0)) {
            return values;
        }
        double[] copy = values.clone();
        rows.stream().forEach(row -> copy[row] = 0);
        return copy;
    }
}
