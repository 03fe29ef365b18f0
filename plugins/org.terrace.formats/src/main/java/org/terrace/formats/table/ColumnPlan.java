package org.terrace.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.ColumnType;
import org.terrace.engine.table.Schema;
import org.terrace.formats.input.InputFile;
import org.terrace.formats.input.Tally;

/**
 * The columns to read from a file, with their types.
 *
 * @param cells the position of each column in a row of the file
 * @param asWritten those of the positions whose cells are kept exactly
 */
record ColumnPlan(Grid grid, int[] cells, Set<Integer> asWritten, Schema schema, List<String> warnings) {
    /** Reads the whole file only if there is a type to guess. */
    static ColumnPlan of(InputFile file, TableOptions options, Monitor monitor) throws IOException {
        Grid grid = Grid.of(file, options);
        Map<Integer, ColumnType> types = new TreeMap<>();
        grid.locate(options.textColumns()).forEach(cell -> types.put(cell, ColumnType.TEXT));
        for (int cell : grid.locate(options.numberColumns())) {
            if (types.put(cell, ColumnType.NUMBER) != null) {
                throw new InputException("Column " + Phrases.quote(grid.name(cell)) + " of " + file.name()
                        + " is listed both as text and as numbers. Remove it from one list.");
            }
        }
        int[] others = grid.cells().filter(cell -> !types.containsKey(cell)).toArray();
        List<String> warnings = new ArrayList<>();
        Set<Integer> asWritten = new HashSet<>();
        if (options.otherColumns() == TableOptions.Others.AS_WRITTEN) {
            Arrays.stream(others).forEach(asWritten::add);
            asWritten.forEach(cell -> types.put(cell, ColumnType.TEXT));
        } else if (options.otherColumns() == TableOptions.Others.TEXT) {
            Arrays.stream(others).forEach(cell -> types.put(cell, ColumnType.TEXT));
        } else if (options.otherColumns() == TableOptions.Others.GUESS && others.length > 0) {
            Tally doubts = guess(grid, others, types, monitor);
            if (!doubts.isEmpty()) {
                warnings.add(file.name() + " has mostly numbers, yet is read as text, in " + doubts.describe("column")
                        + ". Correct the values, or list the column under 'Text columns' or 'Number columns'.");
            }
        }
        if (types.isEmpty()) {
            throw new InputException("No column of " + file.name() + " is chosen. List some of "
                    + Phrases.examples(grid.cells().mapToObj(grid::name).toList())
                    + ", or set 'Other columns' (otherColumns) to GUESS.");
        }
        List<ColumnSpec> columns = new ArrayList<>();
        types.forEach((cell, type) -> columns.add(new ColumnSpec(grid.name(cell), type)));
        return new ColumnPlan(
                grid,
                types.keySet().stream().mapToInt(cell -> cell).toArray(),
                asWritten,
                new Schema(columns),
                warnings);
    }

    private static Tally guess(Grid grid, int[] cells, Map<Integer, ColumnType> types, Monitor monitor)
            throws IOException {
        TypeGuess[] guesses = Arrays.stream(cells)
                .mapToObj(cell -> new TypeGuess(grid.name(cell)))
                .toArray(TypeGuess[]::new);
        Grid.Pass pass = grid.forEachRow(
                rows -> {
                    for (int i = 0; i < cells.length; i++) {
                        guesses[i].see(rows, cells[i]);
                    }
                },
                monitor.withoutWarnings());
        Tally doubts = new Tally();
        for (int i = 0; i < cells.length; i++) {
            types.put(cells[i], guesses[i].type(pass.quotesEverything()));
            guesses[i].doubt(pass.quotesEverything()).ifPresent(doubts::add);
        }
        return doubts;
    }
}
