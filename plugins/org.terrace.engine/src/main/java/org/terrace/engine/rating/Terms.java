package org.terrace.engine.rating;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Table;

/**
 * The right-hand side of a model. Column names are those of the table, letter for letter.
 *
 * @param baseLevels by column: a level, or for bands a number in one. Other columns take their largest level
 */
public record Terms(
        List<Variable> variables,
        List<Interaction> interactions,
        @Nullable Offset offset,
        Map<String, String> baseLevels) {
    /** A column with an effect of its own. */
    public sealed interface Variable {
        String column();
    }

    /** A variable with one relativity for each level. */
    public sealed interface Levelled extends Variable {
        Factor read(Table table);

        /** Returns the level that a user means by a text. */
        default String levelOf(String text) {
            return Factor.levelOf(text);
        }
    }

    public record Categorical(String column) implements Levelled {
        @Override
        public Factor read(Table table) {
            return Factor.of(table.column(column));
        }
    }

    public record Banded(String column, Bands bands, Trend trend) implements Levelled {
        public Banded(String column, Bands bands) {
            this(column, bands, Trend.ANY);
        }

        @Override
        public Factor read(Table table) {
            return Factor.of(table.numbers(column), bands);
        }

        /** A band is named by its label, or by any number in it. */
        @Override
        public String levelOf(String text) {
            double number = Numbers.parse(text);
            return Double.isNaN(number) ? Factor.levelOf(text) : bands.label(bands.indexOf(number));
        }
    }

    /** A number whose limits are still to be found. No model can be fitted until it has become {@link Banded}. */
    public record ToBand(String column, Trend trend) implements Variable {}

    /** A polynomial: the powers 1 to {@code degree} of a number. */
    public record Numeric(String column, int degree) implements Variable {
        public static final int HIGHEST_DEGREE = 5;

        /** Returns the numbers, NaN where missing. */
        public static double[] read(Table table, String column) {
            double[] values = table.numbers(column);
            for (int row = 0; row < values.length; row++) {
                if (Double.isInfinite(values[row])) {
                    throw table.badValue(column, row, "where a number is needed. Correct it, or band the column.");
                }
            }
            return values;
        }
    }

    /** The product of two of the variables. A numeric one enters with its first power. */
    public record Interaction(String first, String second) {
        public String name() {
            return first + ":" + second;
        }
    }

    /** A known effect: a relativity that multiplies, or a number that is added on the scale of the link. */
    public record Offset(String column, boolean isRelativity) {
        /** Returns the values on the scale of the link. */
        public double[] read(Table table) {
            return read(table, "Correct it, or set " + SettingMention.to("offsetScale", "log") + ".");
        }

        /** Takes also the fix for a relativity that is not above 0, as a sentence. */
        public double[] read(Table table, String fix) {
            double[] values = table.finiteNumbers(column);
            for (int row = 0; row < values.length; row++) {
                if (isRelativity && values[row] <= 0) {
                    throw table.badValue(column, row, "but an offset that is a relativity must be above 0. " + fix);
                }
            }
            return isRelativity ? Arrays.stream(values).map(Math::log).toArray() : values;
        }
    }

    public Terms {
        variables = List.copyOf(variables);
        interactions = List.copyOf(interactions);
        baseLevels = Map.copyOf(baseLevels);
        Set<String> columns = new HashSet<>();
        for (Variable variable : variables) {
            if (!columns.add(variable.column())) {
                throw new InputException("Column " + Phrases.quote(variable.column())
                        + " is in the model twice. Keep it as one factor, one set of bands or one numeric term.");
            }
        }
        Set<Set<String>> pairs = new HashSet<>();
        for (Interaction pair : interactions) {
            if (!columns.contains(pair.first()) || !columns.contains(pair.second())) {
                throw new IllegalArgumentException(pair.name() + " lacks a main effect");
            }
            if (pair.first().equals(pair.second()) || !pairs.add(Set.of(pair.first(), pair.second()))) {
                throw new InputException("The interaction " + Phrases.quote(pair.name())
                        + " repeats a column or another interaction. Remove it.");
            }
        }
    }

    public Terms(List<Variable> variables, List<Interaction> interactions, @Nullable Offset offset) {
        this(variables, interactions, offset, Map.of());
    }

    public static Terms of(Variable... variables) {
        return new Terms(List.of(variables), List.of(), null);
    }

    /** Returns these terms with one more variable, last among the main effects. */
    public Terms with(Variable added) {
        return withVariables(Stream.concat(variables.stream(), Stream.of(added)).toList());
    }

    /** Returns these terms with other variables, and the interactions that those still allow. */
    public Terms withVariables(List<Variable> others) {
        List<String> kept = others.stream().map(Variable::column).toList();
        return new Terms(
                others,
                interactions.stream()
                        .filter(pair -> kept.contains(pair.first()) && kept.contains(pair.second()))
                        .toList(),
                offset,
                baseLevels);
    }

    /** Returns these terms with a base level for one more column. */
    public Terms withBase(String column, String level) {
        Map<String, String> more = new HashMap<>(baseLevels);
        more.put(column, level);
        return new Terms(variables, interactions, offset, more);
    }

    /** Returns every column that the terms read. */
    public List<String> columns() {
        return Stream.concat(
                        variables.stream().map(Variable::column),
                        Stream.ofNullable(offset).map(Offset::column))
                .distinct()
                .toList();
    }
}
