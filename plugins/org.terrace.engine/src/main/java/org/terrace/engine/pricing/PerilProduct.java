package org.terrace.engine.pricing;

import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.terrace.engine.glm.Model;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.rating.Trend;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.MonotoneBands;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffKey;
import org.terrace.engine.tariff.TariffRow;

/** Multiplies the frequency and the severity of one peril into its tariff. */
record PerilProduct(Table policies, Model whole, ModelPlan.Peril peril) {
    private static final String FAMILY = "poisson x gamma";

    Tariff of(Tariff frequency, Tariff severity) {
        Tariff product = PurePremium.ofParts(frequency, severity);
        for (Terms.Variable variable : peril.frequency().terms().variables()) {
            if (variable instanceof Terms.Banded banded) {
                product = completed(product, banded);
            }
        }
        return product;
    }

    /** Returns the tariff of a peril that cost nothing. */
    Tariff ofNothing(TariffRow.Volume volume) {
        return new Tariff(
                Target.PREMIUM.name().toLowerCase(Locale.ROOT),
                FAMILY,
                List.of(TariffRow.given(TariffKey.BASE, 0, volume)));
    }

    /** Marks every row as the peril's. */
    static Tariff marked(Tariff tariff, String name, double share) {
        return name.isEmpty()
                ? tariff
                : tariff.changing(row -> true, row -> row.with(new TariffRow.Peril(name, share)));
    }

    /** Where the two parts have different limits, the product has bands that neither of them counted or kept in order. */
    private Tariff completed(Tariff product, Terms.Banded banded) {
        List<TariffRow> rows = product.levels(banded.column());
        if (banded.trend() == Trend.ANY
                && rows.stream().noneMatch(row -> Double.isNaN(row.volume().exposure()))) {
            return product;
        }
        Bands bands = Bands.of(rows.stream()
                .flatMapToDouble(
                        row -> DoubleStream.of(row.key().lower(), row.key().upper()))
                .filter(Double::isFinite));
        Factor factor = Factor.of(policies.numbers(banded.column()), bands);
        Response premium = whole.response().with(peril.severity().response().rules());
        Experience sums = Experience.read(policies, premium, Monitor.silent())
                .sum(factor.codes(), factor.levels().size());
        ToIntFunction<TariffRow> position =
                row -> factor.levels().indexOf(row.key().level());
        return MonotoneBands.pooled(
                product.changing(
                        row -> row.key().isLevelOf(banded.column()),
                        row -> row.with(TariffRow.Volume.of(sums, position.applyAsInt(row)))),
                banded.column(),
                banded.trend(),
                row -> sums.total()[position.applyAsInt(row)]);
    }
}
