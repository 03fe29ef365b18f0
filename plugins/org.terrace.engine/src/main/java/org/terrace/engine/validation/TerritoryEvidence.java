package org.terrace.engine.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.pricing.Zones;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffColumns;
import org.terrace.engine.tariff.TariffRow;

/** Each territory's experience, its price, and how that price did on unseen rows. */
public final class TerritoryEvidence {
    public static final String UNSEEN_EXPOSURE = "unseen_exposure";
    public static final String UNSEEN_CLAIMS = "unseen_claims";
    public static final String UNSEEN_ACTUAL = "unseen_actual";
    public static final String UNSEEN_EXPECTED = "unseen_expected";

    /** {@code expected} is what the tariff charges the rows that it was fitted to. */
    public static final Schema SCHEMA = Schema.of(ColumnSpec.text(SharedColumns.TERRITORY))
            .with(new Schema(Stream.of(
                            SharedColumns.EXPOSURE,
                            SharedColumns.CLAIMS,
                            SharedColumns.AMOUNT,
                            SharedColumns.EXPECTED,
                            SharedColumns.RELATIVITY,
                            TariffColumns.RELATIVITY_LOW,
                            TariffColumns.RELATIVITY_HIGH,
                            TariffColumns.INDICATED,
                            UNSEEN_EXPOSURE,
                            UNSEEN_CLAIMS,
                            UNSEEN_ACTUAL,
                            UNSEEN_EXPECTED,
                            SharedColumns.ACTUAL_TO_EXPECTED,
                            SharedColumns.ACTUAL_TO_EXPECTED_ERROR)
                    .map(ColumnSpec::number)
                    .toList()));

    private TerritoryEvidence() {}

    public static Table of(Zones zones, Tariff tariff, Model model, RatedRows seen, @Nullable RatedRows unseen) {
        int count = zones.count();
        Map<String, TariffRow> prices = new HashMap<>();
        tariff.levels(zones.factor()).forEach(row -> prices.put(row.key().level(), row));
        Experience own = seen.rows().sum(seen.territories(), count);
        double[] none = DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
        double[] amounts = Optional.ofNullable(own.amount())
                .or(() -> model.response()
                        .losses(seen.policies())
                        .map(losses -> Experience.sum(losses.paidByRow(), seen.territories(), count)))
                .orElse(none);
        double[] charged = seen.expected(seen.territories(), count);
        Experience held = unseen == null
                ? new Experience(none, none, none, none, null, null, null)
                : unseen.rows().sum(unseen.territories(), count);
        double[] expected = unseen == null ? none : unseen.expected(unseen.territories(), count);
        double[] variances = unseen == null
                ? none
                : unseen.variances(unseen.territories(), count, ((PowerFamily) model.family()).power());
        TableBuilder table = new TableBuilder(SCHEMA);
        for (int t = 0; t < count; t++) {
            Optional<TariffRow> price =
                    Optional.ofNullable(prices.get(zones.names().get(t)));
            table.addRow(
                    zones.names().get(t),
                    own.exposure()[t],
                    own.claims()[t],
                    amounts[t],
                    charged[t],
                    price.map(TariffRow::relativity).orElse(null),
                    price.map(row -> row.estimate().low()).orElse(null),
                    price.map(row -> row.estimate().high()).orElse(null),
                    price.map(TariffRow::indicated).orElse(null),
                    held.exposure()[t],
                    held.claims()[t],
                    held.total()[t],
                    expected[t],
                    expected[t] > 0 ? held.total()[t] / expected[t] : Double.NaN,
                    expected[t] > 0 ? Math.sqrt(variances[t]) / expected[t] : Double.NaN);
        }
        return table.build();
    }
}
