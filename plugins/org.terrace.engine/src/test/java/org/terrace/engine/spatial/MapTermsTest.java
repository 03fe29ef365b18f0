package org.terrace.engine.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.terrace.engine.credibility.Auxiliaries;
import org.terrace.engine.credibility.FactorsGivenUnits;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Fixtures;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

class MapTermsTest {
    private static final int SIDE = 12;
    private static final int SIZE = SIDE * SIDE;
    private static final Adjacency GRID = Grid.of(SIDE, SIDE);
    private static final Model PLAIN = new Model(Fixtures.FREQUENCY, new PowerFamily(1), Terms.of());

    static MapTerms random(Random random, int size) {
        List<double[]> columns = Stream.generate(
                        () -> random.doubles(size, -1, 1).toArray())
                .limit(7)
                .toList();
        return new MapTerms(new TownFeatures(columns.subList(0, 3), new double[] {1, 1, 1}), columns.subList(3, 7));
    }

    /** With K the prior covariance of the effects, they solve effects = level + K score, and have the covariance (K⁻¹ + W)⁻¹. */
    @Property(tries = 20, seed = "1")
    void theFitAndItsVariancesAreThoseOfTheDenseModel(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 12;
        Adjacency chain = TestMaps.path(size);
        MapTerms terms = random(random, size);
        Scales scales = Scales.of(random.doubles(4, 0.02, 0.5).toArray());
        double[] weight = random.doubles(size, 1, 9).toArray();
        double[] total = random.doubles(size, 1, 9).toArray();
        Field field = new Field(chain, PairWeights.EQUAL, terms, new PowerFamily(1), Monitor.silent());
        field.fit(weight, total);
        field.fit(scales);

        // On a chain the structured part is a random walk. A large constant stands for the free level.
        RealMatrix prior = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                prior.setEntry(i, j, 1e6 + scales.structured() * Math.min(i, j) + (i == j ? scales.unstructured() : 0));
                for (int c = 0; c < 7; c++) {
                    prior.addToEntry(
                            i,
                            j,
                            (c < 3 ? scales.town() : scales.trend())
                                    * terms.columns().get(c)[i]
                                    * terms.columns().get(c)[j]);
                }
            }
        }
        RealMatrix precision = MatrixUtils.inverse(prior);
        double[] fitted = field.curvature();
        double[] effects = Field.each(size, unit -> Math.log(fitted[unit] / weight[unit]));
        assertThat(precision.operate(effects)).containsExactly(MathArrays.ebeSubtract(total, fitted), within(1e-5));
        RealMatrix posterior = MatrixUtils.inverse(precision.add(MatrixUtils.createRealDiagonalMatrix(fitted)));
        assertThat(field.slope(1).variances())
                .containsExactly(Field.each(size, i -> posterior.getEntry(i, i)), within(1e-6));
    }

    @Test
    void anEffectOfDensityIsRecovered() {
        assertThat(fit(0.2, 0, true, false).summary().numbers("double_density")[0]
                        * fit(0.2, 0, true, false).summary().numbers("double_surrounding_density")[0])
                .isCloseTo(Math.pow(2, 0.2), within(0.03));
        assertThat(error(0.2, 0, true, false)).isLessThan(0.6 * error(0.2, 0, false, false));
    }

    @Test
    void densityThatSaysNothingCostsNextToNothing() {
        assertThat(error(0, 1, true, false)).isLessThan(1.05 * error(0, 1, false, false));
    }

    @Test
    void aSmoothTruthIsRecoveredBetterWithTheTrend() {
        assertThat(error(0, 1, false, true)).isLessThan(0.8 * error(0, 1, false, false));
    }

    @Test
    void unitsWithNoAreaOrNoPolicyGetFiniteFeatures() {
        TownFeatures town =
                TownFeatures.of(TestMaps.path(5), new double[] {4, 0, 9, 30, 2}, new double[] {1, 2, Double.NaN, 0, 8});

        assertThat(town.columns())
                .hasSize(3)
                .allSatisfy(column -> assertThat(Arrays.stream(column).boxed()).allMatch(Double::isFinite));
        assertThat(town.columns().get(0)[2]).isZero();
        assertThat(TownFeatures.of(TestMaps.path(2), new double[] {3, 3}, new double[] {1, 1})
                        .columns())
                .isEmpty();
    }

    private static double error(double ofDensity, double ofSlope, boolean hasTown, boolean hasTrend) {
        double[] gaps = MathArrays.ebeDivide(
                Table.of(fit(ofDensity, ofSlope, hasTown, hasTrend).columns()).numbers("smoothed"),
                truth(ofDensity, ofSlope));
        return Math.sqrt(StatUtils.variance(Arrays.stream(gaps).map(Math::log).toArray()));
    }

    private static double[] exposure() {
        return new Random(1).doubles(SIZE, 0, 3).map(log -> 100 * Math.exp(log)).toArray();
    }

    private static double[] truth(double ofDensity, double ofSlope) {
        double[] exposure = exposure();
        return Field.each(
                SIZE,
                unit -> Math.pow(exposure[unit] / 500, ofDensity)
                        * Math.exp(0.4 * ofSlope * Math.sin(unit % SIDE / 4.0)));
    }

    private static SpatialGlm.Result fit(double ofDensity, double ofSlope, boolean hasTown, boolean hasTrend) {
        double[] exposure = exposure();
        double[] truth = truth(ofDensity, ofSlope);
        RandomDataGenerator random = new RandomDataGenerator(new MersenneTwister(2));
        Units units = TestMaps.units(SIZE);
        Table policies = Table.of(
                TextColumn.of("unit", units.codes()),
                NumberColumn.of("exposure", exposure),
                NumberColumn.of("claims", Field.each(SIZE, unit ->
                        (double) random.nextPoisson(0.1 * exposure[unit] * truth[unit]))));
        Table map = Table.of(
                NumberColumn.of("area_km2", Field.each(SIZE, unit -> 100)),
                NumberColumn.of("x", Field.each(SIZE, unit -> 1000 * (unit % SIDE))),
                NumberColumn.of("y", Field.each(SIZE, unit -> 1000 * Math.floor((double) unit / SIDE))));
        return SpatialGlm.fit(
                new FactorsGivenUnits(
                        policies, PLAIN, Placement.on(units, policies, "unit"), Auxiliaries.none(), Monitor.silent()),
                GRID,
                new MapTerms.Source(map, hasTown, hasTrend).terms(GRID, exposure),
                "unit",
                new SpatialGlm.Estimated(1),
                Monitor.silent());
    }
}
