package org.terrace.engine.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.terrace.engine.clustering.TerritoryOptimiser;
import org.terrace.engine.credibility.Auxiliaries;
import org.terrace.engine.geography.graph.Footprints;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.pricing.PremiumSurfaces;
import org.terrace.engine.rating.Fixtures;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.spatial.Grid;
import org.terrace.engine.spatial.MapTerms;
import org.terrace.engine.spatial.SpatialGlm;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;

class CrossValidationTest {
    private static final Model PLAIN = new Model(Fixtures.FREQUENCY, new PowerFamily(1), Terms.of());
    private static final ZoningRecipe.Methods METHODS =
            new ZoningRecipe.Methods(Grid.UNITS, Footprints.ofTiles(Grid.ADJACENCY), "");
    private static final int[] HALVES =
            IntStream.range(0, 21).map(unit -> unit / 14).toArray();

    @Test
    void theDevianceSavedIsThatOfTheOtherFoldsFrequencies() {
        Table policies = Fixtures.POLICIES;
        Folds folds = Folds.byColumn(policies, "use");
        double[] claims = policies.numbers("claims");
        double[] exposure = policies.numbers("exposure");
        int[] half = Arrays.stream(Grid.PLACEMENT.unitOfRow())
                .map(unit -> HALVES[unit])
                .toArray();
        double[] saved = new double[3];
        for (int row = 0; row < 600; row++) {
            int held = row;
            ToDoubleFunction<IntPredicate> likelihood = peers -> {
                int[] rows = IntStream.range(0, 600)
                        .filter(other -> folds.ofRow()[other] != folds.ofRow()[held])
                        .filter(peers)
                        .toArray();
                double rate = Arrays.stream(rows).mapToDouble(r -> claims[r]).sum()
                        / Arrays.stream(rows).mapToDouble(r -> exposure[r]).sum();
                return claims[held] * Math.log(rate) - exposure[held] * rate;
            };
            saved[folds.ofRow()[row]] += 2
                    * (likelihood.applyAsDouble(other -> half[other] == half[held])
                            - likelihood.applyAsDouble(other -> true));
        }

        CrossValidation.Result result =
                run(policies, folds, new ZoningRecipe(METHODS.adjacencySmoothing(3), (units, monitor) -> HALVES, true));

        assertThat(result.summary().numbers("deviance_saved")[1]).isCloseTo(StatUtils.sum(saved), within(1e-7));
        assertThat(result.summary().numbers("deviance_saved_se")[1])
                .isCloseTo(Math.sqrt(3 * StatUtils.variance(saved)), within(1e-7));
        assertThat(Table.of(result.unitColumns()).numbers("stability")).containsOnly(1);
    }

    @Test
    void aFoldsClaimsHaveNoPartInItsBoundaries() {
        Folds folds = Folds.atRandom(Fixtures.POLICIES, "exposure", "", 3, 1);
        double[] claims = Fixtures.POLICIES.numbers("claims").clone();
        Arrays.stream(folds.rows(0, true)).forEach(row -> claims[row] = row % 3);
        List<double[]> surfaces = new ArrayList<>();
        ZoningRecipe.Cutter optimiser = METHODS.optimiser(null, 0, 0, 0, new TerritoryOptimiser.Count(4, 0));
        ZoningRecipe chain = new ZoningRecipe(
                METHODS.spatialGlm(new PremiumSurfaces.Smoother(
                        Grid.ADJACENCY, MapTerms.Source.NONE, "unit", "", new SpatialGlm.Estimated(1))),
                (units, monitor) -> {
                    surfaces.add(units.numbers("smoothed"));
                    return optimiser.cut(units, monitor);
                },
                false);

        run(Fixtures.POLICIES, folds, chain);
        run(Fixtures.POLICIES.with(NumberColumn.of("claims", claims)), folds, chain);

        assertThat(surfaces.get(3)).isEqualTo(surfaces.get(0));
        assertThat(surfaces.get(4)).isNotEqualTo(surfaces.get(1));
    }

    @Test
    void stabilityIsTheOverlapOfAUnitsTerritories() {
        Stability stability = new Stability();
        double[] ones = {1, 1, 1, 1};
        stability.add(new int[] {0, 0, 1, 1}, new double[] {1, 1, 3, 3}, ones);
        stability.add(new int[] {1, 1, 1, 0}, ones, ones);

        Table units = Table.of(stability.columns());

        assertThat(units.numbers("stability")).containsExactly(2 / 3.0, 2 / 3.0, 1 / 4.0, 1 / 2.0);
        assertThat(units.numbers("mean_price")).containsExactly(0.75, 0.75, 1.25, 1.25);
    }

    @Test
    void foldsThatCannotBeMadeOrFittedAreExplained() {
        assertThatThrownBy(() -> Folds.byColumn(Fixtures.POLICIES, "many")).hasMessageContaining("2 to 50 folds");
        assertThatThrownBy(() -> Folds.atRandom(Fixtures.POLICIES, "exposure", "fuel", 5, 1))
                .hasMessageContaining("Lower " + SettingMention.of("folds"));
        int[] hasClaims = Arrays.stream(Fixtures.POLICIES.numbers("claims"))
                .mapToInt(count -> count > 0 ? 0 : 1)
                .toArray();
        assertThatThrownBy(() -> run(
                        Fixtures.POLICIES,
                        new Folds(hasClaims, List.of("bad", "good")),
                        new ZoningRecipe(METHODS.whittaker(), METHODS.mvac(0, 2), true)))
                .hasMessageContainingAll("fold 'bad'", "no claims");
    }

    private static CrossValidation.Result run(Table policies, Folds folds, ZoningRecipe chain) {
        return new CrossValidation(policies, PLAIN, Grid.PLACEMENT, Auxiliaries.none())
                .run(folds, chain, Monitor.silent());
    }
}
