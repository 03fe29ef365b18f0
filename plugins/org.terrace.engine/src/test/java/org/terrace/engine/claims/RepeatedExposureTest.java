package org.terrace.engine.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.Test;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;

class RepeatedExposureTest {
    private static Table table(int[] policies, int[] years, int[] claims) {
        return Table.of(
                NumberColumn.ofIntegers("policy", policies),
                NumberColumn.ofIntegers("year", years),
                NumberColumn.of(
                        "exposure",
                        DoubleStream.generate(() -> 1).limit(claims.length).toArray()),
                NumberColumn.ofIntegers("claims", claims));
    }

    @Test
    void aRowForEachClaimIsRefusedUnlessAPeriodTellsTheRowsApart() {
        Table joined = table(new int[] {2, 1, 1, 3}, new int[] {1, 1, 2, 1}, new int[] {0, 1, 1, 1});

        assertThatThrownBy(() -> RepeatedExposure.require(joined, "policy", "", "exposure", "claims"))
                .hasMessageContainingAll("policy '1'", "row 2 and row 3", "Claims Joiner");
        assertThat(RepeatedExposure.isIn(joined, "policy", "year", "exposure", "claims"))
                .isFalse();
    }

    @Property(tries = 30, seed = "1")
    void anHonestPanelPassesAndItsJoinDoesNot(@ForAll long seed, @ForAll boolean repeatsTotal) {
        PoissonDistribution poisson = new PoissonDistribution(new MersenneTwister(seed), 0.8, 1e-12, 1000);
        int[] claims = poisson.sample(600);
        Table panel = table(
                IntStream.range(0, 600).map(row -> row / 2).toArray(),
                IntStream.range(0, 600).map(row -> row % 2).toArray(),
                claims);
        int[] rows = IntStream.range(0, 600)
                .flatMap(row -> IntStream.generate(() -> row).limit(Math.max(1, claims[row])))
                .toArray();
        Table joined = panel.select(rows)
                .with(NumberColumn.ofIntegers(
                        "claims",
                        Arrays.stream(rows)
                                .map(row -> repeatsTotal ? claims[row] : Math.min(1, claims[row]))
                                .toArray()));

        assertThat(RepeatedExposure.isIn(panel, "policy", "", "exposure", "claims"))
                .isFalse();
        assertThat(RepeatedExposure.isIn(panel, "policy", "year", "exposure", "claims"))
                .isFalse();
        assertThat(RepeatedExposure.isIn(joined, "policy", "year", "exposure", "claims"))
                .isTrue();
    }
}
