package org.terrace.engine.evaluation;

import java.util.ArrayDeque;
import java.util.Deque;
import org.terrace.engine.clustering.Dendrogram;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Likelihood;
import org.terrace.engine.glm.Model;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/** R² and the AIC of the refitted GLM against the number of territories (Emanuelsson 2011, sections 6.2 and 6.3). */
public final class TerritoryCount {
    public static final Schema SCHEMA = Schema.of(
            ColumnSpec.integer(SharedColumns.K),
            ColumnSpec.number(SharedColumns.R_SQUARED),
            ColumnSpec.integer("parameters"),
            ColumnSpec.number("deviance"),
            ColumnSpec.number(SharedColumns.AIC));

    private TerritoryCount() {}

    /**
     * Returns a row for every cut of the dendrogram into at most {@code most} territories.
     *
     * @param values what R² is taken of, for each unit
     */
    public static Table curve(
            Table policies,
            Model model,
            Placement placement,
            Dendrogram merges,
            double[] values,
            int most,
            Monitor monitor) {
        int fewest = merges.fewestClusters();
        int finest = Math.max(fewest, Math.min(most, merges.unitCount()));
        if (most < fewest) {
            monitor.warn("The merges never reach " + Phrases.count(most, "territory", "territories")
                    + ", as the map has " + Phrases.count(fewest, "separate part")
                    + ". Only that cut is shown. Raise " + SettingMention.of("maxTerritories") + ".");
        }
        Experience rows = Glm.rowsWithClaims(policies, model.response(), monitor);
        Likelihood likelihood = new Likelihood(model.family(), rows);
        String column = Zoning.columnFor(model);
        Model zoned = model.with(new Terms.Categorical(column));
        TariffCells cells = new TariffCells(policies, rows, new int[0]);
        int[] unitOfCell = placement.unitOfRow();
        Deque<Number[]> curve = new ArrayDeque<>();
        // Cuts are nested, so each folds the cells of the one before, and only the first reads the policies.
        for (int k = finest; k >= fewest; k--) {
            double done = (finest - k) / (finest - fewest + 1.0);
            Monitor stage = monitor.stage(done, done);
            Zoning zoning = Zoning.ofClusters(merges.cut(k), k);
            cells = TariffCells.fold(
                    cells.table().with(zoning.column(column, unitOfCell)), cells.experience(), zoned.terms(), stage);
            unitOfCell = anyUnit(cells, unitOfCell);
            Glm glm = Glm.fit(cells, zoned, likelihood, stage);
            curve.addFirst(new Number[] {
                k, 1 - zoning.withinVariance(values), glm.solution().rank(), glm.deviance(), glm.aic()
            });
        }
        TableBuilder table = new TableBuilder(SCHEMA);
        curve.forEach(row -> table.addRow((Object[]) row));
        return table.build();
    }

    /** All of a cell's units share its territory, in this cut and every coarser one. */
    private static int[] anyUnit(TariffCells cells, int[] unitOfRow) {
        int[] units = new int[cells.size()];
        for (int row = 0; row < unitOfRow.length; row++) {
            units[cells.cellOfRow()[row]] = unitOfRow[row];
        }
        return units;
    }
}
