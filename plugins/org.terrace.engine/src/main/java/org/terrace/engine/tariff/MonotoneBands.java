package org.terrace.engine.tariff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Isotonic;
import org.terrace.engine.rating.Trend;
import org.terrace.engine.tariff.TariffKey.Kind;
import org.terrace.engine.tariff.TariffRow.Estimate;
import org.terrace.engine.tariff.TariffRow.Status;

/** Makes the relativities of a column's bands run one way, at the same total premium. */
public final class MonotoneBands {
    private MonotoneBands() {}

    /**
     * Pools adjacent bands that go against the trend, or returns the same tariff if none does. A band with no premium
     * gives way to its neighbours. The base band stays the base, at 1. Policies with a missing value keep their rate,
     * so their relativity is rescaled with the rest of the column where the base rate moves.
     *
     * @param premiumOfRow what this tariff charges the policies of a band
     */
    public static Tariff pooled(Tariff tariff, String column, Trend trend, ToDoubleFunction<TariffRow> premiumOfRow) {
        List<TariffRow> rows = new ArrayList<>(tariff.rows());
        int[] bands = bandsInOrder(rows, column);
        double[] given = Arrays.stream(bands)
                .mapToDouble(at -> rows.get(at).relativity())
                .toArray();
        double[] premiumsAtOne = Arrays.stream(bands)
                .mapToObj(rows::get)
                .mapToDouble(row -> premiumOfRow.applyAsDouble(row) / row.relativity())
                .map(premium -> premium > 0 && Double.isFinite(premium) ? premium : 0)
                .toArray();
        double[] pooled = Isotonic.fit(given, premiumsAtOne, trend);
        if (Arrays.equals(pooled, given)) {
            return tariff;
        }
        double base = 1;
        for (int band = 0; band < bands.length; band++) {
            TariffRow row = rows.get(bands[band]);
            if (pooled[band] != given[band] && row.status() == Status.BASE) {
                base = pooled[band];
                rows.set(bands[band], new TariffRow(row.key(), base, Status.BASE, row.estimate(), row.volume()));
            } else if (pooled[band] != given[band]) {
                rows.set(bands[band], TariffRow.given(row.key(), pooled[band], row.volume()));
            }
        }
        double moved = base;
        rows.replaceAll(row -> row.key().kind() == Kind.BASE
                ? divided(row, 1 / moved)
                : isBandOf(row, column) ? divided(row, moved) : row);
        return new Tariff(tariff.target(), tariff.family(), rows);
    }

    private static int[] bandsInOrder(List<TariffRow> rows, String column) {
        // The last band's upper limit is NaN, which sorts last.
        return IntStream.range(0, rows.size())
                .filter(at ->
                        isBandOf(rows.get(at), column) && !rows.get(at).key().isForMissingValues())
                .boxed()
                .sorted(Comparator.comparingDouble(at -> rows.get(at).key().upper()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static boolean isBandOf(TariffRow row, String column) {
        return row.key().kind() == Kind.BAND && row.key().factor().equalsIgnoreCase(column);
    }

    private static TariffRow divided(TariffRow row, double divisor) {
        Estimate old = row.estimate();
        Estimate estimate = row.status() == Status.BASE && row.key().kind() == Kind.BAND
                ? old
                : new Estimate(
                        old.value() - Math.log(divisor),
                        old.standardError(),
                        old.low() / divisor,
                        old.high() / divisor);
        return new TariffRow(row.key(), row.relativity() / divisor, row.status(), estimate, row.volume());
    }
}
