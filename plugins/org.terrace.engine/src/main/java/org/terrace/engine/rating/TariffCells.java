package org.terrace.engine.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;

/**
 * Rows folded into tariff cells: those that a model cannot tell apart. Cells can be folded again.
 *
 * @param table one row for each cell, with the terms' columns
 * @param cellOfRow each row's cell
 */
public record TariffCells(Table table, Experience experience, int[] cellOfRow) {
    private static final int ALWAYS_WORTH_FOLDING = 1024;

    /** Folds the rows. Where numeric terms leave few rows alike, each row is its own cell and nothing is copied. */
    public static TariffCells fold(Table policies, Experience rows, Terms terms, Monitor monitor) {
        Aggregates.requireUniform(policies, terms);
        Table table = policies.keep(terms.columns());
        Grouping grouping = new Grouping(rows.size());
        List<String> numbers = new ArrayList<>();
        for (Terms.Variable variable : terms.variables()) {
            if (variable instanceof Terms.Numeric) {
                numbers.add(variable.column());
            }
        }
        if (terms.offset() != null) {
            numbers.add(terms.offset().column());
        }
        int most = Math.max(ALWAYS_WORTH_FOLDING, rows.size() / 4);
        for (String column : numbers) {
            monitor.progress(0);
            if (!grouping.split(table.numbers(column), most)) {
                return new TariffCells(
                        table, rows, IntStream.range(0, rows.size()).toArray());
            }
        }
        for (Terms.Variable variable : terms.variables()) {
            monitor.progress(0.5);
            if (variable instanceof Terms.Levelled levelled) {
                Factor factor = levelled.read(table);
                grouping.split(factor.codes(), factor.levels().size());
            }
        }
        int[] firstRows = grouping.finish();
        return new TariffCells(
                table.select(firstRows), rows.sum(grouping.groups(), firstRows.length), grouping.groups());
    }

    public int size() {
        return experience.size();
    }
}
