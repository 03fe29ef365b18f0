package org.terrace.engine.claims;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

/** The claims that belong to no row of the policies, each with its reason. */
public final class UnmatchedClaims {
    public static final Schema SCHEMA =
            Schema.of(ColumnSpec.integer(SharedColumns.SOURCE_ROW), ColumnSpec.text("reason"));

    private final Table claims;
    private final int[] rows;
    private final List<Mismatch> reasons;

    /** Takes each claim's reason, or null where it has found its policy. */
    UnmatchedClaims(Table claims, @Nullable Mismatch[] ofClaim) {
        this.claims = claims;
        rows = IntStream.range(0, ofClaim.length)
                .filter(claim -> ofClaim[claim] != null)
                .toArray();
        reasons = Arrays.stream(rows)
                .mapToObj(claim -> Objects.requireNonNull(ofClaim[claim]))
                .toList();
    }

    /** Returns the claims' rows in ascending order. */
    public int[] rows() {
        return rows;
    }

    /** Returns the columns of {@link #SCHEMA} for those rows. */
    public List<Column> columns() {
        return List.of(
                NumberColumn.ofIntegers(
                        SharedColumns.SOURCE_ROW,
                        Arrays.stream(rows)
                                .map(row -> claims.sourceRow(row) + 1)
                                .toArray()),
                TextColumn.of("reason", reasons.stream().map(Mismatch::words).toList()));
    }

    /** Returns "3 claims of 900, with an amount of 1,250 (unknown policy: 2, first in row 7; outside cover: 1, in row 9)". */
    String describe(double @Nullable [] amounts) {
        StringJoiner causes = new StringJoiner("; ", " (", ")");
        for (Mismatch reason : Mismatch.values()) {
            int count = Collections.frequency(reasons, reason);
            if (count > 0) {
                causes.add(reason.words() + ": " + Phrases.amount(count) + (count == 1 ? ", in " : ", first in ")
                        + claims.rowLabel(rows[reasons.indexOf(reason)]));
            }
        }
        return Phrases.count(rows.length, "claim") + " of " + Phrases.amount(claims.rowCount())
                + (amounts == null
                        ? ""
                        : ", with an amount of "
                                + Phrases.amount(Arrays.stream(rows)
                                        .mapToDouble(row -> amounts[row])
                                        .sum()))
                + causes;
    }
}
