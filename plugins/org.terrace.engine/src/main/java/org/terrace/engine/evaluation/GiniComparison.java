package org.terrace.engine.evaluation;

import java.util.Arrays;
import java.util.List;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Response;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/** Ranks predictions of the same policies by the Gini index and by Shi's two figures. */
public final class GiniComparison {
    public static final Schema SCHEMA = Schema.of(
            ColumnSpec.text("prediction"),
            ColumnSpec.number("gini"),
            ColumnSpec.number("gini_correlation"),
            ColumnSpec.number("lift"),
            ColumnSpec.number("actual_to_expected"),
            ColumnSpec.number("simple_gini"));

    private GiniComparison() {}

    /** Returns a row for each column of predicted rates. */
    public static Table of(Table policies, Response response, List<String> predictions, Monitor monitor) {
        Experience rows = Glm.rowsWithClaims(policies, response, monitor);
        Experience whole = rows.sum(new int[rows.size()], 1);
        double mean = whole.total()[0] / whole.weight()[0];
        double deviation = Math.sqrt(whole.scatter(0) / whole.weight()[0]);
        TableBuilder table = new TableBuilder(SCHEMA);
        for (int i = 0; i < predictions.size(); i++) {
            monitor.progress((double) i / predictions.size());
            String name = policies.column(predictions.get(i)).name();
            Lorenz curve = new Lorenz(rates(policies, name, rows), rows.weight(), rows.total());
            // The Gini index is 2 cov(ratio, rank) / mean.
            double spreads = deviation * curve.rankDeviation();
            Lorenz.Slice all = curve.slice(0, 1);
            table.addRow(
                    name,
                    curve.gini(),
                    spreads > 0 ? curve.gini() * mean / 2 / spreads : 0,
                    curve.lift(),
                    all.expected() > 0 ? all.actual() / all.expected() : Double.NaN,
                    curve.gini() * mean);
        }
        return table.build();
    }

    private static double[] rates(Table policies, String column, Experience rows) {
        double[] rates = policies.numbers(column);
        for (int row = 0; row < rates.length; row++) {
            if (rows.weight()[row] > 0 && !Double.isFinite(rates[row])) {
                throw policies.badValue(
                        column,
                        row,
                        "but predictions must cover the same rows. Set "
                                + SettingMention.to("TariffPredictor.unseen", "base_level") + ", or remove the row.");
            }
        }
        return Arrays.stream(rates).map(rate -> rate + 0.0).toArray();
    }
}
