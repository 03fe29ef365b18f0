package org.terrace.nodes.evaluation.gini;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.terrace.engine.run.InputException;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.nodes.StepRun;

class GiniComparisonStepTest {
    private static final Table POLICIES = Table.of(
            NumberColumn.of("exposure", 1, 3, 2, 1, 2, 0),
            NumberColumn.of("claims", 0, 1, 0, 2, 3, 0),
            NumberColumn.of("rate", 0.2, 0.5, 0.5, 0.4, 0.9, Double.NaN),
            NumberColumn.of("flat", 1, 1, 1, 1, 1, 1));

    @Test
    void theFiguresAreThoseOfRowsRepeatedByTheirExposure() {
        Table table = compare(POLICIES);

        Table years = POLICIES.select(new int[] {0, 1, 1, 1, 2, 2, 3, 4, 4});
        double[] rates = years.numbers("rate");
        double[] ratios = IntStream.range(0, 9)
                .mapToDouble(i -> years.numbers("claims")[i] / years.numbers("exposure")[i])
                .toArray();
        double concordance = IntStream.range(0, 81)
                .mapToDouble(
                        pair -> Math.signum(rates[pair / 9] - rates[pair % 9]) * (ratios[pair / 9] - ratios[pair % 9]))
                .sum();
        assertThat(table.numbers("gini")).containsExactly(new double[] {concordance / (2 * 9 * 6), 0}, within(1e-12));
        assertThat(table.numbers("gini_correlation"))
                .containsExactly(
                        new double[] {new PearsonsCorrelation().correlation(ratios, new NaturalRanking().rank(rates)), 0
                        },
                        within(1e-12));
        double[] shares = MathArrays.scale(1.0 / 9, new NaturalRanking().rank(rates));
        assertThat(table.numbers("simple_gini"))
                .containsExactly(
                        new double[] {2 * new Covariance().covariance(ratios, shares, false), 0}, within(1e-12));
        assertThat(table.numbers("actual_to_expected")).containsExactly(new double[] {6 / 4.9, 6 / 9.0}, within(1e-12));
    }

    @Test
    void aRowWithNoPredictionIsNamed() {
        assertThatThrownBy(() -> compare(POLICIES.with(NumberColumn.of("exposure", 1, 1, 1, 1, 1, 1))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'rate' has no value in row 6");
    }

    private static Table compare(Table policies) {
        GiniComparisonParameters parameters = new GiniComparisonParameters();
        parameters.predictionColumns = new String[] {"rate", "flat"};
        return StepRun.of(new GiniComparisonStep(), parameters, policies).output(0);
    }
}
