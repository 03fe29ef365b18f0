package org.terrace.engine.banding;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;

/** Finds band limits: it fits a curve to each column, and cuts it where a GLM of the bands will come nearest to it. */
public final class BandSearch {
    private BandSearch() {}

    /**
     * Returns the model's terms with every {@link Terms.ToBand} turned into {@link Terms.Banded}, or the same terms if
     * there is none. A column that says nothing gets one band.
     *
     * @param rows the policies' experience, of which rows with no weight play no part
     */
    public static Terms settle(Table policies, Experience rows, Model model, Monitor monitor) {
        Terms terms = model.terms();
        List<Terms.ToBand> open = terms.variables().stream()
                .filter(Terms.ToBand.class::isInstance)
                .map(Terms.ToBand.class::cast)
                .toList();
        if (open.isEmpty()) {
            return terms;
        }
        List<String> columns = open.stream().map(Terms.ToBand::column).toList();
        columns.forEach(column -> requireUnbanded(policies, column));
        if (!(model.family() instanceof PowerFamily family)) {
            throw new InputException(
                    "Band limits can be found for the Poisson, Gamma and Tweedie families, but not for "
                            + model.family().name() + ". Give the limits of " + Phrases.examples(columns) + ".");
        }
        Monitor quiet = monitor.withoutWarnings();
        List<Bands> found = rows.hasClaims()
                ? search(policies, rows, model, family, open, quiet.stage(0, 0.8))
                : columns.stream().map(column -> Bands.of(DoubleStream.empty())).toList();
        Terms banded = terms.withVariables(terms.variables().stream()
                .map(variable -> variable instanceof Terms.ToBand wanted
                        ? new Terms.Banded(wanted.column(), found.get(open.indexOf(wanted)), wanted.trend())
                        : variable)
                .toList());
        return TrendMerging.of(policies, rows, model.with(banded), Set.copyOf(columns), quiet.stage(0.8, 1));
    }

    private static List<Bands> search(
            Table policies,
            Experience rows,
            Model model,
            PowerFamily family,
            List<Terms.ToBand> open,
            Monitor monitor) {
        List<Bins> columns = new ArrayList<>();
        for (Terms.ToBand variable : open) {
            monitor.progress(0.4 * columns.size() / open.size());
            columns.add(Bins.of(policies.numbers(variable.column()), rows));
        }
        Terms others = model.terms()
                .withVariables(model.terms().variables().stream()
                        .filter(variable -> !(variable instanceof Terms.ToBand))
                        .toList());
        TariffCells cells = TariffCells.fold(policies, rows, others, monitor.stage(0.4, 0.5));
        AdditiveFit fit = AdditiveFit.of(
                new BinnedRows(rows, columns, cells, model.with(others), family),
                columns,
                open.stream().map(Terms.ToBand::trend).toList(),
                monitor.stage(0.5, 1));
        List<Bands> found = new ArrayList<>();
        for (Bins bins : columns) {
            found.add(Cutting.of(bins, fit, found.size(), family));
        }
        return found;
    }

    private static void requireUnbanded(Table policies, String column) {
        String highest = Aggregates.highest(column);
        if (Aggregates.areIn(policies.schema())
                && policies.schema().find(highest).isPresent()) {
            throw new InputException("Band limits cannot be found for " + Phrases.quote(column)
                    + ", because the column "
                    + Phrases.quote(highest) + " shows that these tariff cells were already summed in bands of it."
                    + " Give the limits that they were summed with, or sum them again with " + Phrases.quote(column)
                    + " as a factor, which keeps each value apart.");
        }
    }
}
