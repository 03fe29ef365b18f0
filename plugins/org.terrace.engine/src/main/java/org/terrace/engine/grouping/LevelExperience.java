package org.terrace.engine.grouping;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.credibility.BuhlmannStraub;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Likelihood;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/**
 * The experience of a factor's levels once a GLM has divided the other factors out, so that a ratio is actual over expected.
 *
 * @param sums the standardised rows summed by level
 * @param estimates each level's Bühlmann-Straub relativity
 * @param credibility the weight of its own ratio in that
 * @param pooled what the grouper sees
 * @param positions each level's place in {@code pooled}, or -1 if it takes no part
 */
public record LevelExperience(
        Experience sums, double[] estimates, double[] credibility, Levels pooled, int[] positions) {
    /** The level that stands for every level that a table lacks. */
    public static final String OTHER = "(other)";

    /** Keeps a test finite where the rows of every level agree exactly. */
    private static final double LEAST_DISPERSION = 1e-12;

    /** Places rows in the levels of a column, missing values included, and adds {@link #OTHER}. */
    public static Placement levelsOf(Column column) {
        Factor factor = Factor.of(column);
        List<String> names = Stream.concat(
                        Arrays.stream(factor.usedInNaturalOrder()).mapToObj(factor.levels()::get), Stream.of(OTHER))
                .distinct()
                .toList();
        Units levels = Units.of(Table.of(TextColumn.of(column.name(), names)), column.name());
        int[] positions = factor.levels().stream().mapToInt(levels::indexOf).toArray();
        return new Placement(
                levels,
                Arrays.stream(factor.codes()).map(code -> positions[code]).toArray());
    }

    /**
     * Fits a model of a {@link PowerFamily} that lacks the factor.
     *
     * @param poolBelowClaims levels that expect fewer are pooled, and grouped as one
     */
    public static LevelExperience of(
            Table policies, Model model, Placement placement, double poolBelowClaims, Monitor monitor) {
        PowerFamily family = (PowerFamily) model.family();
        Experience given = Glm.rowsWithClaims(policies, model.response(), monitor);
        TariffCells cells = TariffCells.fold(policies, given, model.terms(), monitor.stage(0, 0.3));
        Glm glm = Glm.fit(cells, model, new Likelihood(family, given), monitor.stage(0.3, 1));
        Experience rows = given.standardised(glm.means(), cells.cellOfRow(), family.power());

        BuhlmannStraub credibility =
                BuhlmannStraub.of(rows, placement, model.response().target(), monitor.withoutWarnings());
        if (credibility.variances().tau2() <= 0) {
            monitor.warn("The levels differ no more than chance would make them, so any groups are likely to be noise."
                    + " Every group's relativity is 1.");
        }
        Experience sums = credibility.units();
        int[] positions = pool(sums, placement.units().indexOf(OTHER), poolBelowClaims);
        double sigma2 = credibility.variances().sigma2();
        Table estimates = Table.of(credibility.columns());
        return new LevelExperience(
                sums,
                estimates.numbers(SharedColumns.RELATIVITY),
                estimates.numbers(SharedColumns.CREDIBILITY),
                Levels.of(
                        policies,
                        rows,
                        Arrays.stream(placement.unitOfRow())
                                .map(level -> positions[level])
                                .toArray(),
                        DisjointSets.count(positions),
                        family,
                        !family.estimatesDispersion() ? 1 : sigma2 > LEAST_DISPERSION ? sigma2 : LEAST_DISPERSION),
                positions);
    }

    /** Has the grouper see credibility estimates in place of ratios. The pool has the mean credibility of its levels. */
    public LevelExperience onEstimates() {
        double[] believed = new double[pooled.size()];
        for (int level = 0; level < positions.length; level++) {
            if (positions[level] >= 0) {
                believed[positions[level]] += sums.weight()[level] * credibility[level];
            }
        }
        Arrays.setAll(
                believed,
                position -> Math.min(1, believed[position] / pooled.sums().weight()[position]));
        return new LevelExperience(sums, estimates, credibility, pooled.withCredibility(believed), positions);
    }

    /** Thin levels share the last position, unless even together they are thin and there are others to group. */
    private static int[] pool(Experience sums, int other, double poolBelowClaims) {
        double[] weight = sums.weight();
        double claims = IntStream.range(0, weight.length)
                .filter(level -> weight[level] > 0)
                .mapToDouble(level -> sums.claims()[level])
                .sum();
        // The slack keeps rounding in the GLM from deciding on a level that lies just on the minimum.
        double least = (1 - 1e-9) * poolBelowClaims * Arrays.stream(weight).sum() / claims;
        int[] positions = new int[weight.length];
        int count = 0;
        double thin = 0;
        for (int level = 0; level < weight.length; level++) {
            boolean standsAlone = level != other && weight[level] > 0 && weight[level] >= least;
            positions[level] = standsAlone ? count++ : -1;
            thin += standsAlone ? 0 : weight[level];
        }
        int ofPool = count == 0 || (thin > 0 && thin >= least) ? count : -1;
        return Arrays.stream(positions)
                .map(position -> position < 0 ? ofPool : position)
                .toArray();
    }
}
