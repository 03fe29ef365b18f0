package org.terrace.engine.credibility;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Grouping;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.SettingMention;

/** How backfitting estimates the variances within and between units. */
public enum VarianceEstimator {
    /** Emanuelsson (2011), equations 29 and 30: each row is an observation, and the collective mean is estimated. */
    ROWS,
    /** Mano and Rasa, equations 5 to 7: each tariff cell of a unit is an observation, and the collective mean is 1. */
    CELLS;

    /** Returns the variances as a function of the cells' expected ratios. */
    Function<double[], Variances> on(Crossing crossing) {
        if (this == ROWS) {
            return crossing::variances;
        }
        Crossing pooled = withCellsAsObservations(crossing);
        return means -> aboutOne(pooled.variances(means));
    }

    private static Crossing withCellsAsObservations(Crossing crossing) {
        TariffCells cells = crossing.cells();
        Placement placement = crossing.placement();
        Grouping pairs = new Grouping(crossing.rows().size());
        pairs.split(cells.cellOfRow(), cells.size());
        pairs.split(placement.unitOfRow(), placement.unitCount());
        int[] firstRows = pairs.finish();
        Experience sums = crossing.rows().sum(pairs.groups(), firstRows.length);
        Experience observations =
                new Experience(sums.weight(), sums.total(), sums.exposure(), sums.claims(), sums.amount(), null, null);
        int[] cellOfPair =
                Arrays.stream(firstRows).map(row -> cells.cellOfRow()[row]).toArray();
        Placement placed = new Placement(
                placement.units(),
                Arrays.stream(firstRows).map(row -> placement.unitOfRow()[row]).toArray());
        Experience units = placed.sum(observations);
        if (IntStream.range(0, units.size()).noneMatch(unit -> units.rows(unit) > 1)) {
            throw new InputException("No unit has data in two tariff cells, so the variance within units cannot be"
                    + " estimated from cells. Add a rating factor, or set "
                    + SettingMention.to("Backfitting.estimator", "rows") + ".");
        }
        return new Crossing(
                observations,
                new TariffCells(cells.table(), observations.sum(cellOfPair, cells.size()), cellOfPair),
                placed,
                crossing.target(),
                crossing.power());
    }

    /** Equation 7. */
    private static Variances aboutOne(Variances usual) {
        double[] weight = usual.weight();
        double[] observed = usual.observed();
        double between = IntStream.range(0, weight.length)
                .filter(unit -> weight[unit] > 0)
                .mapToDouble(unit -> weight[unit] * Math.pow(observed[unit] - 1, 2))
                .sum();
        long units = usual.unitsWithData();
        double tau2 = units < 2
                ? Double.NaN
                : (between - units * usual.sigma2()) / Arrays.stream(weight).sum();
        return new Variances(weight, usual.total(), usual.sigma2(), tau2, usual.isAssumed());
    }
}
