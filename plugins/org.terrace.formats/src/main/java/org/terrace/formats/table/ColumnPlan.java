package org.terrace.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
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
record ColumnPlan(Grid grid, int[] cells, Set<Integer> asWritten, Schema schema, List<Doubt> doubts) {
    /** A warning about guessed types, with its fix in the file, and the other one that listing the column gives. */
    record Doubt(String problemAndFix, String listing) {
        String warning(boolean userCanList) {
            return problemAndFix + (userCanList ? ", or " + listing : "") + ".";
        }
    }

    /** Reads the whole file only if there is a type to guess. */
    static ColumnPlan of(InputFile file, Grid grid, TableOptions options, Monitor monitor) throws IOException {
        Map<Integer, ColumnType> types = new TreeMap<>();
        grid.locate(options.textColumns()).forEach(cell -> types.put(cell, ColumnType.TEXT));
        for (int cell : grid.locate(options.numberColumns())) {
            if (types.put(cell, ColumnType.NUMBER) != null) {
                throw new InputException("Column " + Phrases.quote(grid.name(cell)) + " of " + file.name()
                        + " is listed both as text and as numbers. Remove it from one list.");
            }
        }
        int[] others = grid.cells().filter(cell -> !types.containsKey(cell)).toArray();
        List<Doubt> doubts = List.of();
        Set<Integer> asWritten = new HashSet<>();
        if (options.otherColumns() == TableOptions.Others.AS_WRITTEN) {
            Arrays.stream(others).forEach(asWritten::add);
            asWritten.forEach(cell -> types.put(cell, ColumnType.TEXT));
        } else if (options.otherColumns() == TableOptions.Others.TEXT) {
            Arrays.stream(others).forEach(cell -> types.put(cell, ColumnType.TEXT));
        } else if (options.otherColumns() != TableOptions.Others.SKIP && others.length > 0) {
            boolean keepsCodes = options.otherColumns() == TableOptions.Others.GUESS_CODES;
            doubts = guess(grid, others, keepsCodes, types, monitor);
        }
        if (types.isEmpty()) {
            throw new InputException("No column of " + file.name() + " is chosen. List some of "
                    + Phrases.examples(grid.cells().mapToObj(grid::name).toList())
                    + " under " + SettingMention.of("PortfolioReader.textColumns") + " or "
                    + SettingMention.of("PortfolioReader.numberColumns") + ", or set "
                    + SettingMention.to("PortfolioReader.otherColumns", "guess") + ".");
        }
        List<ColumnSpec> columns = new ArrayList<>();
        types.forEach((cell, type) -> columns.add(new ColumnSpec(grid.name(cell), type)));
        return new ColumnPlan(
                grid, types.keySet().stream().mapToInt(cell -> cell).toArray(), asWritten, new Schema(columns), doubts);
    }

    private static List<Doubt> guess(
            Grid grid, int[] cells, boolean keepsCodes, Map<Integer, ColumnType> types, Monitor monitor)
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
        Tally strays = new Tally();
        Tally kept = new Tally();
        Tally merged = new Tally();
        for (int i = 0; i < cells.length; i++) {
            ColumnType type = guesses[i].type(pass.quotesEverything());
            guesses[i].doubt(pass.quotesEverything()).ifPresent(strays::add);
            Spellings spellings = guesses[i].spellings();
            Optional<String> clash = type.isNumeric() ? spellings.clash() : Optional.empty();
            if (clash.isPresent()) {
                boolean codes = keepsCodes && spellings.couldBeCodes();
                (codes ? kept : merged).add(Phrases.quote(grid.name(cells[i])) + " has " + clash.get());
                type = codes ? ColumnType.TEXT : type;
            }
            types.put(cells[i], type);
        }
        return doubts(pass.rows().file, strays, kept, merged);
    }

    private static List<Doubt> doubts(String file, Tally strays, Tally kept, Tally merged) {
        String asText = SettingMention.of("PortfolioReader.textColumns");
        String asNumbers = SettingMention.of("PortfolioReader.numberColumns");
        List<Doubt> doubts = new ArrayList<>();
        if (!strays.isEmpty()) {
            doubts.add(new Doubt(
                    file + " has mostly numbers, yet is read as text, in " + strays.describe("column")
                            + ". Correct the values",
                    "list the column under " + asText + " or " + asNumbers));
        }
        if (!kept.isEmpty()) {
            doubts.add(new Doubt(
                    file + " has codes that would be one number, and so is read as text, in " + kept.describe("column")
                            + ". If they are numbers, spell them alike",
                    "list the column under " + asNumbers));
        }
        if (!merged.isEmpty()) {
            doubts.add(new Doubt(
                    file + " has two spellings that are read as one number in " + merged.describe("column")
                            + ". If they are different codes, give one a letter",
                    "list the column under " + asText));
        }
        return doubts;
    }
}
