package org.terrace.engine.banding;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Likelihood;
import org.terrace.engine.glm.Model;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.rating.Trend;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;

/** Merges neighbouring bands until the relativities that the ordinary GLM gives them follow their trends. */
final class TrendMerging {
    /** Steps of the log relativity this close are a tie. One this close to 0 is merged, as rounding could turn it. */
    private static final double TIE = 1e-7;

    private TrendMerging() {}

    /** Returns the model's terms, with fewer bands in some of these columns. */
    static Terms of(Table policies, Experience rows, Model model, Set<String> columns, Monitor monitor) {
        Terms terms = model.terms();
        Table table = policies;
        Experience sums = rows;
        while (terms.variables().stream().anyMatch(variable -> canGoAgainstTrend(variable, columns))) {
            TariffCells cells = TariffCells.fold(table, sums, terms, monitor);
            table = cells.table();
            sums = cells.experience();
            Tariff tariff = Glm.fit(cells, model.with(terms), new Likelihood(model.family(), sums), monitor)
                    .tariff(Glm.CONFIDENCE, monitor);
            List<Terms.Variable> merged = terms.variables().stream()
                    .map(variable -> canGoAgainstTrend(variable, columns)
                            ? withoutWorstStep((Terms.Banded) variable, tariff)
                            : variable)
                    .toList();
            if (merged.equals(terms.variables())) {
                break;
            }
            terms = terms.withVariables(merged);
        }
        return terms;
    }

    private static boolean canGoAgainstTrend(Terms.Variable variable, Set<String> columns) {
        return variable instanceof Terms.Banded banded
                && columns.contains(banded.column())
                && banded.trend() != Trend.ANY
                && banded.bands().size() > 1;
    }

    private static Terms.Variable withoutWorstStep(Terms.Banded banded, Tariff tariff) {
        Bands bands = banded.bands();
        // Every band has rows, so the tariff lists them all, in order.
        List<Double> relativities =
                List.copyOf(tariff.relativities(banded.column()).values());
        int direction = banded.trend() == Trend.RISING ? 1 : -1;
        int worst = 0;
        double least = 2 * TIE;
        for (int band = 1; band < bands.size(); band++) {
            double step = direction * Math.log(relativities.get(band) / relativities.get(band - 1));
            if (step < least - TIE) {
                least = step;
                worst = band;
            }
        }
        int merged = worst;
        return merged == 0
                ? banded
                : new Terms.Banded(
                        banded.column(),
                        Bands.of(IntStream.range(1, bands.size())
                                .filter(band -> band != merged)
                                .mapToDouble(bands::lower)),
                        banded.trend());
    }
}
